# Being, having and the modals.
format: 1

verbs:
  be: [être, {fr: être, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG1 (s / je.pron))"}]
  there be: il y a
  here be: voici
  cleft: {fr: clivée, cost: {en-fr: -0.3}}
  likewise: de même
  have: avoir
  have (done):
    - {fr: faire, cost: {fr-en: 1.5}}
    - fr: faire
      mainly: fr-en
      cost: -1.2
      if_fr: "(x :ARG2 (v :voice passive))"
      unless_fr: "(v :ARG1 s)"
  do: {fr: faire, cost: {fr-en: -0.1}}
  can:
    - pouvoir
    - fr: savoir faire
      cost: {en-fr: -1.5, fr-en: -0.2}
      if_en: "(x :ARG2 (v / swim.v|drive.v|ski.v|cook.v|sing.v|dance.v|skate.v))"
      if_fr: "(x :ARG2 (v / nager.v|conduire.v|skier.v|parler.v|chanter.v|danser.v|jouer.v|lire.v))"
      unless_en: "(x :tense conditional)"
    - fr: savoir faire
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG2 (v / speak.v :ARG2 y))"
      unless_en: "(x :tense conditional)"
  may: {fr: pouvoir, cost: {fr-en: 1}}
  must:
    - {fr: devoir, cost: {fr-en: 0.1}}
    - {fr: falloir, cost: {fr-en: 0.2}}
  have to:
    - fr: devoir
      cost: {fr-en: 0}
      unless_fr: ["(x :polarity -)", "(x :tense conditional)"]
      unless_en: "(x :polarity -)"
    - {fr: avoir à, cost: {fr-en: 0.1}}
    - fr: falloir
      cost: {fr-en: 0.1}
      unless_fr: ["(x :polarity -)", "(x :tense conditional)"]
      unless_en: "(x :polarity -)"
    - {fr: devoir, mainly: fr-en, cost: 2}
    - {fr: falloir, mainly: fr-en, cost: 2}
  be going to:
    - {fr: aller faire, if_fr: "(x :tense present)"}
    - {fr: aller faire, mainly: fr-en, if_fr: "(x :aspect imperfective)"}
  be about to: être sur le point
  be supposed to: censé.adj, supposé.adj
  be left:
    fr: rester
    cost: {en-fr: -1, fr-en: -0.5}
    unless_fr: "(x :ARG1 s)"
    if_fr: "(x :ARG2 (y / *.n|*.pron|*.det|*.num))"
  get done: {fr: faire, cost: {fr-en: 3}}
  be allowed to: avoir le droit

conjunctions:
  where free: {fr: là où libre, cost: -0.5}

rules:
  - en: "(x / had_better.v :tense present)"
    fr: "(x / faire_mieux.v :tense conditional)"
  - en: "(x / had_better.v :tense present :ARG2 v)"
    fr: "(x / valoir_mieux.v :tense present|conditional :ARG2 v)"
    cost: {en-fr: 3}
  - en: "(x / would_rather.v :ARG2 (v :ARG1 s))"
    fr: "(x / préférer.v :ARG1 s :ARG2 (v :ARG1 s))"
    cost: {en-fr: -1, fr-en: -0.1}
    if_fr: "(x :tense conditional)"

  - en: "(x / able.adj :ARG1 s :ARG2 (v :ARG1 s))"
    fr: "(x / pouvoir.v :ARG2 (v :ARG1 s))"
    cost: {en-fr: -0.3, fr-en: 3}
  - en: "(x / cleft.v :tense past)"
    fr: "(x / clivée.v :tense present)"
    cost: {en-fr: -0.5, fr-en: 3}

  # "Il faut" before a noun phrase.
  - en: "(x / need.v :ARG1 a :ARG2 b)"
    fr: "(x / falloir.v :ARG3 a :ARG2 b)"
    cost: {en-fr: 3}
  - en: "(x / take.v)"
    fr: "(x / falloir.v)"
    cost: {en-fr: -1, fr-en: -0.2}
    unless_en: ["(x :ARG1 s)", "(x :voice passive)"]
    if_fr: "(x :ARG2 (y / *.n))"
  - en: "(s / you.pron)"
    fr: "(s / on.pron)"
    cost: {en-fr: 3, fr-en: -0.2}
    if_fr: "(x / falloir.v|valoir_mieux.v :ARG2 (v :ARG1 s))"
    if_en: "(x / have_to.v|must.v|had_better.v :ARG2 (v :ARG1 s))"

  # "Veuillez" is "please".
  - en: "(v :mood imperative :ARG1 s :aside (p / please.intj))"
    fr: "(x / vouloir.v :mood imperative :ARG1 s :ARG2 (v :ARG1 s))"
    cost: {en-fr: 3, fr-en: -2}

  # "Shall" offers in a question, and is otherwise the future.
  - en: "(x / shall.v)"
    fr: "(x / devoir.v)"
    cost: {fr-en: 3}
    if_en: "(x :mood question)"
    if_fr: "(x :mood question)"
  - en: "(x / shall.v :tense present :ARG2 v)"
    fr: "(v :tense future)"
    cost: {en-fr: 0.5, fr-en: 3}

  # In French the perfect goes on the modal.
  - en: "(x / must.v :tense conditional :ARG2 (v :perfect +))"
    fr: "(x / devoir.v :tense conditional :perfect + :ARG2 v)"
    cost: -1
  - en: "(x / must.v :tense conditional :ARG2 (v :perfect +))"
    fr: "(x / falloir.v :tense conditional :perfect + :ARG2 v)"
    cost: {en-fr: 3, fr-en: -1}
  - en: "(x / can.v :tense conditional :ARG2 (v :perfect +))"
    fr: "(x / pouvoir.v :tense conditional :perfect + :ARG2 v)"
    cost: -1.5
  - en: "(x / may.v :tense conditional :ARG2 (v :perfect +))"
    fr: "(x / pouvoir.v :tense conditional :perfect + :ARG2 v)"
    cost: {en-fr: -1, fr-en: 3}
  - en: "(x / must.v :tense present :ARG2 (v :perfect +))"
    fr: "(x / devoir.v :tense past :ARG2 v)"
    cost: {en-fr: -1, fr-en: 0.5}
    unless_fr: ["(x :aspect imperfective)", "(x :perfect +)"]
  - en: "(x / may.v :tense present :ARG2 (v :perfect +))"
    fr: "(v :tense past :ARG1-of (m / peut-être.adv))"
    cost: {en-fr: -1, fr-en: 3}
  - en: "(x / may.v :tense present :ARG2 v)"
    fr: "(v :tense present :ARG1-of (m / peut-être.adv))"
    cost: {en-fr: -0.5, fr-en: 3}
    if_en: "(v / be.v|*.adj|have.v|know.v)"
    unless_en: ["(v :perfect +)", "(x :mood question)", "(x :polarity -)"]
  - en: "(x / may.v :tense present :polarity - :ARG2 v)"
    fr: "(v :tense present :polarity - :ARG1-of (m / peut-être.adv :scope wide))"
    cost: {en-fr: -0.5, fr-en: 3}
    if_en: "(v / be.v|*.adj|have.v|know.v|like.v|want.v)"
    unless_en: "(v :perfect +)"

  # "Could" asks politely, and tells of the past.
  - en: "(x / can.v :tense conditional)"
    fr: "(x / pouvoir.v :tense conditional)"
    mainly: en-fr
    cost: -1
    unless_en: ["(x :polarity -)", "(v :tense past :ARG2 x)",
      "(x :ARG1-of (c :ARG2 (v :tense past)))"]
  - en: "(x / can.v :tense conditional)"
    fr: "(x / pouvoir.v :tense conditional)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG1-of (c / if.conj))"

  # "Would like" is the polite "want".
  - en: "(x / like.v :tense conditional)"
    fr: "(x / vouloir.v :tense conditional)"
    cost: {en-fr: 0.1, fr-en: -0.3}
    unless_fr: "(x :ARG1-of (w / pourquoi.adv))"
  - en: "(x / need.v :ARG1 s :ARG2 (v :ARG1 s))"
    fr: "(x / devoir.v :ARG2 (v :ARG1 s))"
    cost: {en-fr: -0.3, fr-en: 3}
    unless_en: ["(x :polarity -)", "(v / sleep.v|know.v|rest.v|think.v|talk.v)"]
  - en: "(x / may.v :tense present :ARG2 v)"
    fr: "(x / se_pouvoir.v :tense present :ARG2 (v :tense present))"
    cost: {en-fr: 3}
  - en: "(x / may.v :tense conditional :ARG2 v)"
    fr: "(x / se_pouvoir.v :tense conditional :ARG2 (v :tense present))"
    cost: {en-fr: 3}
  - en: "(x / may.v :ARG2 (v :perfect +))"
    fr: "(x / se_pouvoir.v :ARG2 (v :tense past))"
    cost: {en-fr: 3}

  # "Do you mind waiting?"
  - en: "(x / mind.v :ARG1 s :ARG2 (v :ARG1 s))"
    fr: "(x / déranger.v :ARG2 s :ARG1 (v :ARG1 s))"
    cost: -1
  - en: "(x / mind.v :ARG1 s :ARG1-of (c / if.conj))"
    fr: "(x / déranger.v :ARG2 s :ARG1 (i / ce.pron) :ARG1-of (c / si.conj))"
    cost: -1
    unless_en: "(x :ARG2 y)"
  - en: "(x / mind.v :ARG1 a :ARG2 b)"
    fr: "(x / déranger.v :ARG1 b :ARG2 a)"
    cost: {en-fr: -0.5, fr-en: 3}
    if_en: "(b / *.n|*.pron)"
    unless_en: "(x :mood imperative)"
  - en: "(x / mind.v :ARG1 a)"
    fr: "(x / déranger.v :ARG1 (i / ce.pron) :ARG2 a)"
    cost: {en-fr: -0.5, fr-en: 3}
    unless_en: ["(x :mood imperative)", "(x :ARG2 y)"]
  - en: "(x / mind.v :ARG1-of (w / if.conj :ARG2 (c :tense present)))"
    fr: "(x / voir_un_inconvénient.v :ARG2 c)"
    cost: {en-fr: 1, fr-en: -1}

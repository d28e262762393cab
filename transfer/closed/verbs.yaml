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
      mainly: en-fr
      cost: -2
      if_en: "(x :ARG2 (v / repair.v|fix.v|wash.v|clean.v|paint.v|build.v|check.v|deliver.v|\
        replace.v|install.v|examine.v|translate.v|print.v|remove.v|test.v|iron.v|make.v))"
    - fr: faire
      mainly: fr-en
      cost: -1.2
      if_fr: "(x :ARG2 (v :voice passive))"
  do: {fr: faire, cost: {fr-en: -0.1}}
  can: pouvoir
  may: {fr: pouvoir, cost: {fr-en: 1}}
  must:
    - {fr: devoir, cost: {fr-en: 0.1}}
    - {fr: falloir, cost: {fr-en: 0.2}}
  have to:
    - fr: devoir
      cost: {fr-en: 0}
      unless_fr: ["(x :polarity -)", "(x :tense conditional)"]
      unless_en: "(x :polarity -)"
    - {fr: avoir à, cost: {en-fr: 0.5, fr-en: 0.1}}
    - {fr: avoir à, mainly: en-fr, cost: -2.5, if_en: "(m / must.v :ARG2 x)"}
    - fr: avoir à
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG2 (v / say.v|offer.v|lose.v :ARG2 (y / what.pron|everything.pron|all.det)))"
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
  without clause: sans que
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

  # "Il s'agit d'une erreur" says what it is.
  - en: "(x / be.v :ARG1 (i / it.pron) :ARG2 y)"
    fr: "(x / s'agir.v :ARG2 y)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(y / *.n :det indef)"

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
    if_fr: "(x / falloir.v|valoir_mieux.v|suffire.v :ARG2 (v :ARG1 s))"
    if_en: "(x / have_to.v|must.v|had_better.v :ARG2 (v :ARG1 s))"

  # "Veuillez" is "please".
  - en: "(v :mood imperative :ARG1 s :aside (p / please.intj))"
    fr: "(x / vouloir.v :mood imperative :ARG1 s :ARG2 (v :ARG1 s))"
    cost: {en-fr: 3, fr-en: -2}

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
  - en: "(x / mind.v :tense present :ARG1 s :ARG1-of (w / if.conj :ARG2 c))"
    fr: "(x / déranger.v :tense present|conditional :ARG2 s :ARG1 c)"
    mainly: fr-en
    cost: -1
    if_fr: "(c :tense t)"

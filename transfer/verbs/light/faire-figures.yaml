# Figurative phrases with "faire", into English.
format: 1

verbs:
  act like a child:
    - {fr: faire l'enfant, cost: {fr-en: -3, en-fr: 2}}
    - {fr: faire le bébé, mainly: fr-en, cost: -3}
  do all I can:
    - {fr: faire tout mon possible, cost: {fr-en: -3, en-fr: 2}}
    - {fr: faire mon possible, mainly: fr-en, cost: -3}
  do all we can:
    - {fr: faire tout notre possible, cost: {fr-en: -3, en-fr: 2}}
    - {fr: faire notre possible, mainly: fr-en, cost: -3}
  do everything possible:
    - {fr: faire tout son possible, cost: {fr-en: -3, en-fr: 2}}
    - {fr: faire tout leur possible, mainly: fr-en, cost: -3}
    - {fr: faire tout ton possible, mainly: fr-en, cost: -3}
    - {fr: faire tout votre possible, mainly: fr-en, cost: -3}
  do what is necessary: {fr: faire le nécessaire, cost: {fr-en: -3, en-fr: 2}}
  feel weird: {fr: faire bizarre, cost: {fr-en: -2, en-fr: 3}}
  fool around:
    - {fr: faire le clown, mainly: fr-en, cost: -3}
    - {fr: faire le pitre, mainly: fr-en, cost: -3}
    - {fr: faire l'andouille, mainly: fr-en, cost: -3}
    - {fr: faire le con, mainly: fr-en, cost: -3}
  have a fever: {fr: faire de la fièvre, mainly: fr-en, cost: -3}
  have a way with: {fr: savoir y faire, mainly: fr-en, cost: 0}
  in politics.adj: {fr: faire de la politique, cost: {fr-en: -2.5, en-fr: 1}}
  look old: {fr: faire vieux, cost: {fr-en: -2, en-fr: 3}}
  look young: {fr: faire jeune, cost: {fr-en: -2, en-fr: 3}}
  make a career: {fr: faire carrière, cost: {fr-en: -2, en-fr: -1.5}}
  make a fuss: {fr: faire des manières, mainly: fr-en, cost: -2}
  make do: {fr: faire au mieux, mainly: fr-en, cost: -2}
  make that face: {fr: faire cette tête, cost: {fr-en: -3, en-fr: -1.5}}
  object: {fr: faire objection, mainly: fr-en, cost: -2}
  open fire: {fr: faire feu, mainly: fr-en, cost: -2}
  picky.adj:
    - {fr: faire le difficile, mainly: fr-en, cost: -3}
    - {fr: faire la difficile, mainly: fr-en, cost: -3}
  play innocent:
    - {fr: faire l'innocent, cost: {fr-en: -3, en-fr: -1.5}}
    - {fr: faire l'innocente, mainly: fr-en, cost: -3}
  play the guitar: {fr: faire de la guitare, cost: {fr-en: -3, en-fr: 3}}
  play the piano: {fr: faire du piano, cost: {fr-en: -3, en-fr: 3}}
  play the violin: {fr: faire du violon, cost: {fr-en: -3, en-fr: 3}}
  study law: {fr: faire du droit, cost: {fr-en: -2.5, en-fr: 2}}
  take a coffee break: {fr: faire une pause café, cost: {fr-en: -2, en-fr: 2}}
  tell the difference: {fr: faire la différence entre, mainly: en-fr, cost: -1}
  tie the game: {fr: faire match nul, cost: {fr-en: -2, en-fr: 0}}
  wait in line: {fr: faire la queue, mainly: fr-en, cost: -3}
  watch out: {fr: faire gaffe, mainly: fr-en, cost: -2}

rules:
  - en: "(x / be.v)"
    fr: "(x / faire.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (s / ce.pron) :ARG2 (y / combien.det|combien.pron))"
  - en: "(x / be.v)"
    fr: "(x / faire.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (s / ce.pron) :ARG2 (y / euro.n|dollar.n|yen.n :count n))"
    unless_fr: "(x :ARG3 z)"
  - en: "(x / there_be.v :polarity - :ARG2 (y / doubt.n :number sg :quant (q / no.det)))"
    fr: "(x / faire.v :polarity - :ARG1 (s / ce.pron) :ARG2 (y / doute.n :number sg :quant (q / \
      aucun.det)))"
    mainly: fr-en
    cost: -3
  - en: "(x / there_be.v :polarity - :ARG2 (y / doubt.n :number sg :quant (q / no.det)))"
    fr: "(x / faire.v :polarity - :ARG1 (s / il.pron) :ARG2 (y / doute.n :number sg :quant (q / \
      aucun.det)))"
    mainly: fr-en
    cost: -3
  - en: "(a :tense t :ARG1 (y / weather.n :det def :number sg))"
    fr: "(x / faire.v :tense t :ARG1 (i / il.pron) :ARG2 (y / temps.n :det indef :number sg \
      :ARG1-of a))"
    mainly: fr-en
    cost: -4
    if_fr: "(a / *.adj)"
    unless_fr: "(x :aspect imperfective)"
  - en: "(a :tense past :ARG1 (y / weather.n :det def :number sg))"
    fr: "(x / faire.v :tense past :aspect imperfective :ARG1 (i / il.pron) :ARG2 (y / temps.n \
      :det indef :number sg :ARG1-of a))"
    mainly: fr-en
    cost: -4
    if_fr: "(a / *.adj)"
  - en: "(x / travel.v)"
    fr: "(x / faire.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (y / kilomètre.n|mile.n :count n) :ARG1 (s :class human|pronoun))"
    unless_fr: ["(x :ARG1-of (m / à_pied.adv))", "(s / ce.pron|il.pron|elle.pron)"]
  - en: "(x / do_the_right_thing.v)"
    fr: "(x / faire_agir.v :ARG1-of (m / bien.adv))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :tense past)"
    unless_fr: ["(x :ARG1-of (p / *.prep))", "(m :degree d)"]
  - en: "(x / do.v :ARG2 (i / it.pron) :ARG1-of (h / how.adv))"
    fr: "(x / faire_agir.v :ARG1-of (h / comment.adv))"
    mainly: fr-en
    cost: -2
  - en: "(x / act.v)"
    fr: "(x / faire_agir.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1-of (c / comme_si.conj))"
  - en: "(x / let_know.v :mood imperative :ARG2 o)"
    fr: "(x / faire_signe.v :mood imperative :ARG2 o)"
    mainly: fr-en
    cost: -2
    if_fr: "(o / je.pron|nous.pron)"
    unless_fr: "(x :ARG1-of (p / de.prep))"
  - en: "(x / feel.v :ARG2 (g / good.adj :ARG1 s))"
    fr: "(x / faire_du_bien.v :ARG1 s)"
    mainly: fr-en
    cost: -3.5
    if_fr: "(s / ce.pron)"
    unless_fr: "(x :ARG2 o)"
  - en: "(x / care.v :tense present :ARG1 o :ARG1-of (w / why.adv))"
    fr: "(x / pouvoir.v :tense present :ARG2 (f / faire.v :ARG1 (s / ce.pron) :ARG2 (w / \
      quoi.pron) :ARG3 o))"
    mainly: fr-en
    cost: -4
    if_fr: ["(x :mood question)", "(o / tu.pron|vous.pron)"]

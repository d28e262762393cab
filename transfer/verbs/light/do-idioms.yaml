# Fixed phrases with "do".
format: 1

verbs:
  do: {fr: causer, mainly: en-fr, cost: -1, if_en: "(x :ARG2 (y / damage.n))"}
  do a big favor: {fr: rendre un grand service, cost: -2}
  do a favor someone:
    - {fr: rendre un service, mainly: fr-en, cost: -1.5, if_fr: "(x :ARG2 y)"}
    - {fr: faire une faveur, mainly: fr-en, cost: -1.5, if_fr: "(x :ARG2 y)"}
    - {fr: rendre service, mainly: fr-en, cost: -1.5, if_fr: "(x :ARG2 y)"}
  do a good job:
    - {fr: faire du bon travail, cost: -2}
    - {fr: faire du bon boulot, mainly: fr-en, cost: -2}
  do a great job: {fr: faire un excellent travail, cost: -2}
  do any good: {fr: servir à quelque chose, mainly: en-fr, cost: -2}
  do good work: {fr: faire du bon travail, mainly: en-fr, cost: -2}
  do housework: {fr: faire le ménage, mainly: en-fr, cost: -1.2}
  do justice: {fr: rendre justice, cost: -1.2}
  do laundry: {fr: faire la lessive, mainly: en-fr, cost: -1.2}
  do likewise: {fr: faire de même, mainly: en-fr, cost: -1.2}
  do overtime: {fr: faire des heures supplémentaires, mainly: en-fr, cost: -1.2}
  do some shopping: {fr: faire des courses, mainly: en-fr, cost: -2}
  do the cleaning: {fr: faire le ménage, mainly: en-fr, cost: -2}
  do the ironing: {fr: faire le repassage, cost: -2}
  do the math: {fr: faire le calcul, mainly: en-fr, cost: -2}
  do the opposite: {fr: faire le contraire, cost: -2}
  do the right thing: {fr: faire ce qu'il faut, mainly: en-fr, cost: -2}
  do the same:
    - {fr: faire de même, cost: -2}
    - {fr: faire pareil, mainly: fr-en, cost: -1.2}
    - {fr: en faire autant, mainly: fr-en, cost: -2}
  do the talking: {fr: parler, mainly: en-fr, cost: -2}
  do the washing: {fr: faire la lessive, mainly: en-fr, cost: -2}
  do to:
    - fr: faire
      cost: -1.6
      if_fr: "(x :ARG3 z :ARG2 (y / ce.pron|ceci.pron|quoi.pron|rien.pron|\
        quelque_chose.pron|chose.n|mal.n))"
      if_en: "(x :ARG3 z)"
  do well:
    - fr: aller bien
      mainly: en-fr
      cost: -1.2
      if_en: "(x :progressive + :ARG1 (s / family.n|mother.n|father.n|baby.n|parent.n|patient.n|\
        wife.n|child.n|everyone.pron))"
  do wonders: {fr: faire des merveilles, cost: {en-fr: -1.2, fr-en: -2}}
  work wonders: {fr: faire des merveilles, mainly: en-fr, cost: -1.2}

rules:
  - en: "(x / do.v :ARG2 (y / job.n))"
    fr: "(x / faire.v :ARG2 (y / travail.n))"
    cost: -0.8
    if_en: "(y :ARG1-of a)"
    if_fr: "(y :det indef)"
  - en: "(x / do.v :ARG2 (y / hair.n :number sg :poss (p / i.pron|you.pron|he.pron|she.pron|\
    we.pron|they.pron)))"
    fr: "(x / se_coiffer.v)"
    mainly: en-fr
    cost: -2
  - en: "(x / do.v :ARG2 (y / makeup.n :number sg :poss (p / i.pron|you.pron|he.pron|she.pron|\
    we.pron|they.pron)))"
    fr: "(x / se_maquiller.v)"
    mainly: en-fr
    cost: -2
  - en: "(x / do.v :ARG2 o :ARG1-of (w / with.prep :ARG2 y))"
    fr: "(x / faire.v :ARG2 o :ARG1-of (w / de.prep :ARG2 y))"
    cost: -1
    if_en: "(o / what.pron)"
    if_fr: "(o / quoi.pron)"
    unless_en:
      - "(y :class human)"
      - "(y / you.pron|i.pron|he.pron|she.pron|we.pron)"
  - en: "(x / do.v :ARG2 (o / what.pron) :ARG1-of (f / for.prep :ARG2 (l / living.n :det indef \
    :number sg)))"
    fr: "(x / faire.v :ARG2 (o / quoi.pron) :ARG1-of (f / dans.prep :ARG2 (l / vie.n :det def \
      :number sg)))"
    cost: -3
  - en: "(x / do_fine.v|do_ok.v|do_okay.v|do_all_right.v|do_great.v)"
    fr: "(x / s'en_sortir.v :ARG1-of (m / bien.adv))"
    mainly: en-fr
    cost: -1
  - en: "(x / do_very_well.v|do_really_well.v)"
    fr: "(x / s'en_sortir.v :ARG1-of (m / bien.adv))"
    mainly: en-fr
    cost: -1
  - en: "(x / do.v :ARG2 o :ARG1-of (p / about.prep :ARG2 (i / it.pron)))"
    fr: "(x / faire.v :ARG2 o :ARG1-of (p / y.adv))"
    cost: -2
    if_fr: "(o / rien.pron|quelque_chose.pron|quoi.pron|grand-chose.pron)"
    if_en: "(o / nothing.pron|something.pron|anything.pron|what.pron|much.det)"
  - en: "(x / do.v :ARG2 o :ARG1-of (w / with.prep :ARG2 y))"
    fr: "(x / faire.v :ARG2 o :ARG1-of (w / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -1
    if_fr: "(y / temps.n|vie.n|argent.n|journée.n)"

# Rules that go with take-idioms.yaml: more than the verb changes.
format: 1

rules:
  - en: "(x / take.v :ARG2 (y / chance.n))"
    fr: "(x / prendre.v :ARG2 (y / risque.n))"
    mainly: en-fr
    cost: -1.6
    if_en: "(y :quant q)"
  - en: "(x / take.v :ARG2 (y / step.n))"
    fr: "(x / faire.v :ARG2 (y / pas.n))"
    cost: -1.6
  - en: "(x / take.v :ARG2 (y / class.n|lesson.n))"
    fr: "(x / prendre.v :ARG2 (y / cours.n|leçon.n))"
    cost: -0.5
    if_fr: "(y :number pl)"
    if_en: "(y :number pl)"
  - en: "(x / take.v :ARG2 (y / exam.n|test.n|examination.n))"
    fr: "(x / passer.v :ARG2 (y / examen.n))"
    cost: -1.2
  - en: "(x / take.v :ARG2 (y / word.n :number sg :poss p) :ARG1-of (f / for.prep :ARG2 (i / \
    it.pron)))"
    fr: "(x / croire_sur_parole.v :ARG2 p)"
    mainly: en-fr
    cost: -3
  - en: "(x / take.v :ARG2 (y / side.n :number sg :poss p))"
    fr: "(x / prendre.v :ARG2 (y / parti.n :number sg :poss p))"
    cost: -1.5
  - en: "(x / take.v :ARG2 (y / eye.n :number pl :poss (p / i.pron|you.pron|he.pron|she.pron|\
    we.pron|they.pron)) :ARG1-of (f / off.prep :ARG2 o))"
    fr: "(x / quitter_des_yeux.v :ARG2 o)"
    mainly: en-fr
    cost: -3
  - en: "(x / take.v :ARG2 (y / life.n :number sg :poss (p / i.pron|you.pron|he.pron|she.pron|\
    we.pron|they.pron) :ARG1-of (o / own.adj)))"
    fr: "(x / se_suicider.v)"
    mainly: en-fr
    cost: -2
  - en: "(x / take_a_good_look.v)"
    fr: "(x / regarder.v :ARG1-of (m / bien.adv))"
    mainly: en-fr
    cost: -1.5
  - en: "(x / take_the_wrong_way.v)"
    fr: "(x / prendre.v :ARG1-of (m / mal.adv))"
    mainly: en-fr
    cost: -1.5
  - en: "(x / take_a_short_rest.v|take_a_little_rest.v)"
    fr: "(x / se_reposer.v :ARG1-of (m / un_peu.adv))"
    mainly: en-fr
    cost: -1.5
  - en: "(x / take.v :ARG2 (y / time.n :det indef :number sg :ARG1-of (a / long.adj)))"
    fr: "(x / falloir.v :ARG2 (y / temps.n :det mass :number sg))"
    mainly: en-fr
    cost: -2.5
    unless_en: "(x :ARG1 s)"
  - en: "(x / take.v :ARG2 (y / time.n :det indef :number sg :ARG1-of (a / long.adj)))"
    fr: "(x / prendre.v :ARG2 (y / temps.n :det mass :number sg))"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1 s)"
  - en: "(x / take.v :ARG2 (y :poss p))"
    fr: "(x / prendre.v :ARG2 (y :det def) :ARG3 p)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(y / pouls.n|température.n|tension.n|bras.n|main.n)"
  - en: "(x / take.v :ARG2 (y / recess.n))"
    fr: "(x / faire.v :ARG2 (y / pause.n))"
    mainly: en-fr
    cost: -1.6
  - en: "(x / take.v :ARG2 (y / time.n :det indef :number sg :ARG1-of (a / long.adj) :ARG2 v))"
    fr: "(x / falloir.v :ARG2 (y / temps.n :det mass :number sg) :ARG1-of (p / pour.prep :ARG2 \
      v))"
    mainly: en-fr
    cost: -3
    unless_en: "(x :ARG1 s)"

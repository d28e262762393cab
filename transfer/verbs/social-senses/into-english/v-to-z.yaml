# French verbs of speech, thought and dealings whose neighbours choose the translation.
format: 1

rules:
  - en: "(x / kick_out_of.v :ARG2 y :ARG3 z)"
    fr: "(x / virer.v :ARG2 y :ARG1-of (p / de.prep :ARG2 z))"
    mainly: fr-en
    cost: -2
    if_fr: "(z / club.n|école.n|maison.n|bar.n|classe.n|équipe.n|lycée.n|cours.n|restaurant.n|\
      groupe.n)"
  - en: "(x / kick_out_of.v :ARG2 y :ARG3 z)"
    fr: "(x / virer.v :ARG2 y :ARG3 z)"
    mainly: fr-en
    cost: -2
    if_fr: "(z / club.n|école.n|maison.n|bar.n|classe.n|équipe.n|lycée.n|cours.n|restaurant.n|\
      groupe.n)"
  - en: "(x / mind.v)"
    fr: "(x / voir.v :ARG2 (y / inconvénient.n :det indef :number sg) :ARG1-of (k / y.adv))"
    mainly: fr-en
    cost: -3
  - en: "(x / mind.v)"
    fr: "(x / voir.v :ARG2 (y / inconvénient.n :number sg :quant (d / aucun.det)) :ARG1-of (k / \
      y.adv))"
    mainly: fr-en
    cost: -3
  - en: "(x / see.v)"
    fr: "(x / voir.v :ARG1-of (k / y.adv))"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (o1 / rien.pron))"
  - en: "(x / see.v)"
    fr: "(x / voir.v :ARG1-of (k / y.adv))"
    mainly: fr-en
    cost: -1
    unless_fr: "(x :ARG2 o1)"
  - en: "(x / show.v)"
    fr: "(x / se_voir.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (s1 / *.n))"
    unless_fr:
      - "(x :ARG1 (s1 :class human|animal))"
      - "(x :ARG1 (s1 / gens.n|couple.n))"
      - "(x :ARG2 o1)"
  - en: "(x / see.v :ARG2 (v / come.v :ARG1 y :hint-form gerund))"
    fr: "(x / voir.v :ARG2 (v / venir.v :ARG1 y))"
    mainly: fr-en
    cost: -1
    unless_fr: ["(v :tense t)", "(v :ARG1-of k)"]
  - en: "(x / see.v)"
    fr: "(x / voir_voir.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :mood imperative)"
  - en: "(x / steal.v)"
    fr: "(x / voler.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1 (s1 / voleur.n))"
    unless_fr: "(x :ARG2 o1)"
  - en: "(x / want.v)"
    fr: "(x / vouloir.v)"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :tense conditional)", "(x :polarity -)", "(x :ARG2 (o1 / *.v|*.adj|*.prep))"]
  - en: "(x / want.v)"
    fr: "(x / vouloir.v)"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :tense conditional)", "(x :ARG1-of (m1 / pourquoi.adv))"]
  - en: "(x / want.v)"
    fr: "(x / vouloir.v)"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :tense conditional)", "(x :ARG2 (v :ARG1-of (k / pourquoi.adv)))"]
  - en: "(x / want.v)"
    fr: "(x / vouloir.v)"
    mainly: fr-en
    cost: -2
    if_fr:
      - "(x :tense conditional)"
      - "(w / penser.v|croire.v|imaginer.v|se_figurer.v|savoir.v :ARG2 x :tense past)"
      - "(x :ARG1 (s1 / je.pron))"
  - en: "(x / willing.adj)"
    fr: "(x / vouloir.v :ARG1-of (k / bien.adv))"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :tense present)", "(x :ARG1 (s1 / je.pron))"]
    unless_fr: "(x :ARG2 o1)"
  - en: "(x / want.v :ARG1 s :ARG2 (v / say.v :ARG1 s :ARG2 y))"
    fr: "(x / vouloir_dire.v :ARG1 s :ARG2 y)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG1 (s1 / je.pron))"
      - "(x :ARG1-of (m1 / juste.adv|simplement.adv|seulement.adv))"
    unless_fr: "(x :tense conditional)"
  - en: "(x / want.v :ARG1 s :ARG2 (v / say.v :ARG1 s :ARG2 y))"
    fr: "(x / vouloir_dire.v :ARG1 s :ARG2 y)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :ARG1 (s1 :class human))", "(x :ARG2 (o1 / quelque_chose.pron))"]
    unless_fr: ["(x :ARG1-of (p1 / par.prep))", "(x :tense conditional)"]

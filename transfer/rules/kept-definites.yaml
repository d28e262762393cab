# Where French "le" picks out one thing, against the rules that drop it for a whole kind.
format: 1

rules:
  - en: "(x :det def)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(v / aimer.v|adorer.v|détester.v|préférer.v|étudier.v|apprendre.v :ARG2 (x :ARG1-of (a \
        / même.adj|autre.adj|premier.adj|dernier.adj)))"
  - en: "(x :det def)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(v / aimer.v|adorer.v|détester.v|préférer.v :ARG2 (x :number sg :ARG1-of (a / \
        nouveau.adj)))"
  - en: "(x :det def)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v / apprendre.v|préférer.v :ARG2 (x / vérité.n|nouvelle.n))"
  - en: "(x :det def)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v / supporter.v :ARG2 (x / douleur.n|bruit.n|chaleur.n))"
  - en: "(x :det def)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.7
    if_fr: ["(x / ennui.n :number sg)", "(v / être.v :ARG1 x :ARG2 (c :tense t))"]
  - en: "(x :det def)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(v / en.prep :ARG1 x :ARG2 (y / grève.n|sécurité.n|danger.n|retard.n))"

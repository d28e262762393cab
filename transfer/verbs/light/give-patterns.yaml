# Rules that go with give-idioms.yaml: more than the verb changes.
format: 1

rules:
  - en: "(x / give.v :ARG2 (y / room.n|space.n))"
    fr: "(x / laisser.v :ARG2 (y / place.n))"
    mainly: en-fr
    cost: -1.6
    if_en: "(y :det mass)"
  - en: "(x / give.v :ARG2 (y / room.n))"
    fr: "(x / laisser.v :ARG2 (y / place.n))"
    mainly: en-fr
    cost: -1.6
    if_en: "(y :quant (q / some.det|more.det))"
  - en: "(x / give.v :ARG2 (y / regard.n))"
    fr: "(x / transmettre.v :ARG2 (y / amitié.n))"
    mainly: en-fr
    cost: -1.6
  - en: "(x / give.v :ARG2 (y / smile.n))"
    fr: "(x / faire.v :ARG2 (y / sourire.n))"
    mainly: en-fr
    cost: -1.6
  - en: "(x / give.v :ARG2 (y / trouble.n))"
    fr: "(x / causer.v :ARG2 (y / souci.n))"
    mainly: en-fr
    cost: -1.6
    if_en: "(y :number pl)"
  - en: "(x / give.v :ARG2 (y / best.n :poss p))"
    fr: "(x / faire_de.v :ARG2 (y / mieux.n :poss p))"
    mainly: en-fr
    cost: -1.5
  - en: "(x / give.v :ARG2 (y / look.n|glance.n))"
    fr: "(x / lancer.v :ARG2 (y / regard.n))"
    mainly: en-fr
    cost: -1.6
    unless_en: "(y :ARG1-of (a / new.adj))"
  - en: "(x / give.v :ARG2 (y / hand.n))"
    fr: "(x / donner.v :ARG2 (y / coup_de_main.n))"
    mainly: en-fr
    cost: -2
    if_en: "(y :det indef)"
  - en: "(x / give.v :ARG2 (y / call.n))"
    fr: "(x / passer.v :ARG2 (y / coup_de_fil.n))"
    mainly: en-fr
    cost: -1
  - en: "(x / give.v :ARG2 (y / ring.n))"
    fr: "(x / passer.v :ARG2 (y / coup_de_fil.n))"
    mainly: en-fr
    cost: -0.2
    if_en: "(x :tense future)"

# English verbs of motion and handling in their contexts: change to collide.
format: 1

rules:
  - en: "(x / change.v :ARG2 (b / clothes.n :number pl :poss (c / i.pron|you.pron|he.pron|\
      she.pron|we.pron|they.pron)))"
    fr: "(x / se_changer.v)"
    mainly: en-fr
    cost: -4
  - en: "(x / change.v :ARG1-of (b / into.prep :ARG2 (c / pajamas.n :number pl :poss (d / i.pron|\
      you.pron|he.pron|she.pron|we.pron|they.pron))))"
    fr: "(x / mettre.v :ARG2 (e / se.pron) :ARG1-of (f / en_pyjama.adv))"
    mainly: en-fr
    cost: -4
  - en: "(x / change.v)"
    fr: "(x / se_changer.v)"
    mainly: en-fr
    cost: -2
    if_en: "(b / go.v :ARG1-of (c / to.conj :ARG2 x))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / change.v :ARG1-of (b / into.prep :ARG2 y))"
    fr: "(x / mettre.v :ARG2 y)"
    mainly: en-fr
    cost: -3
    if_en:
      - "(y / clothes.n|dress.v|uniform.adj|suit.v|swimsuit.n|jeans.n|shirt.n)"
      - "(x :ARG1 (c :class human|pronoun))"
    unless_en: "(x :ARG2 z)"
  - en: "(x / change.v :ARG2 (y / room.n :det indef :number pl))"
    fr: "(x / changer_de.v :ARG2 (y / chambre.n :det none :number sg))"
    mainly: en-fr
    cost: -4
  - en: "(x / change.v :ARG2 (b / address.n :number sg :poss (c / i.pron|you.pron|he.pron|\
      she.pron|we.pron|they.pron)))"
    fr: "(x / changer_de.v :ARG2 (d / adresse.n :det none :number sg))"
    mainly: en-fr
    cost: -3
  - en: "(x / change.v :ARG2 (b / dress.n :number sg :poss (c / i.pron|you.pron|he.pron|she.pron|\
      we.pron|they.pron)))"
    fr: "(x / changer_de.v :ARG2 (d / robe.n :det none :number sg))"
    mainly: en-fr
    cost: -3
  - en: "(x / change.v :ARG2 (b / shirt.n :number sg :poss (c / i.pron|you.pron|he.pron|she.pron|\
      we.pron|they.pron)))"
    fr: "(x / changer_de.v :ARG2 (d / chemise.n :det none :number sg))"
    mainly: en-fr
    cost: -3
  - en: "(x / chew.v :ARG1-of (b / on.prep :ARG2 y))"
    fr: "(x / ronger.v :ARG2 y)"
    mainly: en-fr
    cost: -3
    if_en: "(y / bone.n)"
  - en: "(x / chew.v :ARG1-of (b / on.prep :ARG2 y))"
    fr: "(x / mâchouiller.v :ARG2 y)"
    mainly: en-fr
    cost: -2
    unless_en: ["(y / bone.n)", "(x :ARG2 z)"]
  - en: "(x / clear.v)"
    fr: "(x / débarrasser.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / dishes.n|plate.n|dish.n))"
  - en: "(x / climb_up.v)"
    fr: "(x / grimper_à.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / tree.n|ladder.n|rope.n|pole.n))"
  - en: "(x / climb_down.v)"
    fr: "(x / descendre_de.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / tree.n|ladder.n|roof.n|wall.n))"
  - en: "(x / close.v)"
    fr: "(x / se_fermer.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG1 (b / door.n|window.n|eye.n|gate.n|lid.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / coat.v)"
    fr: "(x / recouvrir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / wall.n|floor.n|surface.n|road.n|furniture.n))"
  - en: "(x / collide.v :ARG1-of (p / with.prep :ARG2 y))"
    fr: "(x / entrer_en_collision.v :ARG1-of (p / avec.prep :ARG2 y))"
    mainly: en-fr
    cost: -3

# English verbs of motion and handling in their contexts: carry to collide.
format: 1

rules:
  - en: "(x / carry.v)"
    fr: "(x / transmettre.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / malaria.n|disease.n|virus.n|germ.n|infection.n))"
  - en: "(x / carry.v)"
    fr: "(x / transporter.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / bus.n|ship.n|truck.n|plane.n|train.n|boat.n|ferry.n|elevator.n))"
  - en: "(x / carry_out.v)"
    fr: "(x / accomplir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / duty.n|task.n|mission.n))"
  - en: "(x / carry_off.v)"
    fr: "(x / remporter.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / prize.n|award.n|medal.n|trophy.n))"
  - en: "(x / carry.v)"
    fr: "(x / porter.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG1 (b / porter.n|bellboy.n))"
  - en: "(x / carry.v)"
    fr: "(x / transporter.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / ambulance.n|helicopter.n|van.n|wagon.n))"
  - en: "(x / catch_up.v :ARG1-of (b / to.prep :ARG2 y))"
    fr: "(x / rattraper.v :ARG2 y)"
    mainly: en-fr
    cost: -3
  - en: "(x / catch.v)"
    fr: "(x / détecter.v)"
    mainly: en-fr
    cost: -2
    if_en: ["(x :ARG2 (b / cancer.n|disease.n))", "(x :ARG1-of (c / early.adv))"]
  - en: "(x / catch.v)"
    fr: "(x / prendre.v)"
    mainly: en-fr
    cost: -2.5
    if_en:
      - "(x :voice passive)"
      - "(x :ARG1-of (b / in.prep :ARG2 (c / traffic_jam.n|traffic.n|headlight.n|storm.n|trap.n|\
        net.n|shower.n|rain.n|middle.n|avalanche.n)))"
  - en: "(x / catch.v)"
    fr: "(x / attraper.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1-of (b / in.prep :ARG2 (c / mouth.n|hand.n|net.n)))"
    unless_en: "(x :voice passive)"
  - en: "(x / catch.v)"
    fr: "(x / prendre.v)"
    mainly: en-fr
    cost: -1
    if_en: ["(x :voice passive)", "(x :ARG2 (d :class human|pronoun))"]
    unless_en: ["(x :ARG2 (b / *.v))", "(x :ARG2 (c :class animal))"]
  - en: "(x / catch.v)"
    fr: "(x / comprendre.v)"
    mainly: en-fr
    cost: -2.5
    if_en:
      - "(x :polarity -)"
      - "(x :tense past)"
      - "(x :ARG2 (b / that.pron))"
      - "(x :ARG1 (c / i.pron))"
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
  - en: "(x / change.v)"
    fr: "(x / se_changer.v)"
    mainly: en-fr
    cost: -1
    if_en: ["(x :ARG1 (b / i.pron|you.pron))", "(c / while.conj :ARG2 x)"]
    unless_en: "(x :ARG2 y)"
  - en: "(x / change.v :ARG1-of (p / from.prep :ARG2 y) :ARG1-of (q / to.prep :ARG2 z))"
    fr: "(x / passer.v :ARG1-of (p / de.prep :ARG2 y) :ARG1-of (q / à.prep :ARG2 z))"
    mainly: en-fr
    cost: -3
    unless_en: "(x :ARG2 w)"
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
  - en: "(x / climb.v)"
    fr: "(x / escalader.v)"
    mainly: en-fr
    cost: -0.6
    if_en: "(x :ARG2 y)"
    unless_en: "(y / stairs.n|step.v|hill.n|tree.n|ladder.n|rope.n|slope.n)"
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
  - en: "(x / collect.v)"
    fr: "(x / aller_chercher.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (b :class human))"
  - en: "(x / collide.v :ARG1-of (p / with.prep :ARG2 y))"
    fr: "(x / entrer_en_collision.v :ARG1-of (p / avec.prep :ARG2 y))"
    mainly: en-fr
    cost: -3

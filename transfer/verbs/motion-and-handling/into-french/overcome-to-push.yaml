# English verbs of motion and handling in their contexts: overcome to push.
format: 1

rules:
  - en: "(x / overcome.v :ARG1-of (b / with.prep|by.prep :ARG2 (y :det mass)))"
    fr: "(x / submerger.v :ARG1-of (c / par.prep :ARG2 (y :det def)))"
    mainly: en-fr
    cost: -3
    if_en: "(x :voice passive)"
  - en: "(x / paint.v :ARG2 (b / picture.n :det indef :number sg :ARG1-of (c / of.prep :ARG2 y)))"
    fr: "(x / peindre.v :ARG2 y)"
    mainly: en-fr
    cost: -3
  - en: "(x / paint.v)"
    fr: "(x / vernir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / toenail.n|nail.n|fingernail.n))"
  - en: "(x / pass.v)"
    fr: "(x / réussir.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG2 (b / driving_test.n|entrance_exam.n|final.n|audition.n|inspection.n))"
  - en: "(x / pick_up.v :ARG1-of (b / on.prep :ARG2 y))"
    fr: "(x / remarquer.v :ARG2 y)"
    mainly: en-fr
    cost: -5
    unless_en: "(x :ARG2 z)"
  - en: "(x / pick_up.v :ARG2 (b / steam.n :det mass :number sg))"
    fr: "(x / accélérer.v)"
    mainly: en-fr
    cost: -5
  - en: "(x / pile_up.v)"
    fr: "(x / s'accumuler.v)"
    mainly: en-fr
    cost: -2
    unless_en: "(x :ARG2 y)"
  - en: "(x / pitch.v)"
    fr: "(x / planter.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / tent.n))"
  - en: "(x / place.v)"
    fr: "(x / mettre.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / emphasis.n))"
  - en: "(x / play.v)"
    fr: "(x / jouer_à.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / computer_game.n|board_game.n|card_game.n|softball.n|dodgeball.n|tag.n))"
  - en: "(x / play.v)"
    fr: "(x / jouer_de.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / bassoon.n|bass_guitar.n|bagpipe.n|recorder.n|french_horn.n|horn.n|\
      keyboard.n|fiddle.v))"
  - en: "(x / play.v)"
    fr: "(x / jouer_de.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 (b / and.conj|or.conj :op1 (c / piano.n|guitar.n|violin.n|flute.n)))"
  - en: "(x / play.v :ARG2 (b / game.n :det indef :number pl) :ARG1-of (c / with.prep :ARG2 y))"
    fr: "(x / se_moquer.v :ARG2 y)"
    mainly: en-fr
    cost: -6
    if_en: ["(y / i.pron)", "(x :progressive +)"]
  - en: "(x / play.v :ARG2 (y / trick.n) :ARG1-of (b / on.prep :ARG2 r))"
    fr: "(x / faire.v :ARG2 (y / farce.n) :ARG3 r)"
    mainly: en-fr
    cost: -3
  - en: "(x / prepare_for.v :ARG2 y)"
    fr: "(x / se_préparer.v :ARG1-of (b / à.prep :ARG2 y))"
    mainly: en-fr
    cost: -1.5
    if_en: "(y / one_thing.n)"
  - en: "(x / press.v)"
    fr: "(x / coller.v)"
    mainly: en-fr
    cost: -2.5
    if_en: ["(x :ARG2 (b / ear.n|nose.n|face.n))", "(x :ARG1-of (c / against.prep|to.prep))"]
  - en: "(x / pretend.v)"
    fr: "(x / prétendre.v)"
    mainly: en-fr
    cost: -2
    if_en:
      - "(x :polarity -)"
      - "(x :ARG2 (b / understand.v|know.v))"
      - "(x :ARG1 i)"
      - "(x :tense present)"
    unless_en: "(x :ARG2 (c :tense t))"
  - en: "(x / pretend.v :ARG2 (v :tense present))"
    fr: "(x / faire_agir.v :ARG1-of (b / comme_si.conj :ARG2 (v :tense past :aspect \
      imperfective)))"
    mainly: en-fr
    cost: -2
    unless_en: ["(v :perfect +)", "(v :progressive +)"]
  - en: "(x / pretend.v :ARG2 (v :tense past))"
    fr: "(x / faire_agir.v :ARG1-of (b / comme_si.conj :ARG2 (v :tense past :perfect +)))"
    mainly: en-fr
    cost: -2
    unless_en: ["(v :perfect +)", "(v :progressive +)", "(x :tense past)"]
  - en: "(x / pretend.v :ARG2 (v :tense past))"
    fr: "(x / faire_agir.v :ARG1-of (b / comme_si.conj :ARG2 (v :tense past :aspect \
      imperfective)))"
    mainly: en-fr
    cost: -2
    if_en: "(x :tense past)"
    unless_en: ["(v :perfect +)", "(v :progressive +)"]
  - en: "(x / proceed.v)"
    fr: "(x / continuer.v)"
    mainly: en-fr
    cost: -1
    unless_en: ["(x :ARG1-of (b / to.prep|with.prep|*.adv))", "(x :ARG2 y)"]
  - en: "(x / proceed.v :ARG1-of (b / to.prep :ARG2 y))"
    fr: "(x / passer.v :ARG1-of (c / à.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: "(y / question.v|step.v|topic.n|item.n|stage.v|lesson.n|chapter.n)"
  - en: "(x / pull_strings.v :ARG1-of (b / for.prep :ARG2 y))"
    fr: "(x / pistonner.v :ARG2 y)"
    mainly: en-fr
    cost: -3
  - en: "(x / pull.v|disconnect.v)"
    fr: "(x / débrancher.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG2 (b / plug.n))"
  - en: "(x / pull_down.v)"
    fr: "(x / baisser.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG2 (b / blind.n|shade.n|pants.n|curtain.n|lever.n|shutter.n))"
  - en: "(x / pull_up.v)"
    fr: "(x / prendre.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / chair.n|seat.n|stool.n))"
  - en: "(x / push.v)"
    fr: "(x / forcer.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / luck.n))"
  - en: "(x / push.v)"
    fr: "(x / coller.v)"
    mainly: en-fr
    cost: -2
    if_en: ["(x :ARG2 (b / nose.n|face.n|ear.n))", "(x :ARG1-of (c / against.prep))"]

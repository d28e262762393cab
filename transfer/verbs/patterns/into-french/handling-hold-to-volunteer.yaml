# Verbs whose translation turns on their neighbours, or changes them: handling.
format: 1

rules:
  - en: "(x / hold_it.v)"
    fr: "(x / attendre.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :mood imperative)"
  - en: "(x / hold.v)"
    fr: "(x / avoir.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / talk.n|discussion.n|conversation.n|debate.n))"
  - en: "(x / hold.v)"
    fr: "(x / détenir.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / land.n|share.n|record.n|key.n|title.n|power.n|passport.n|stock.n|\
      secret.n|patent.n|truth.n))"
  - en: "(x / hold_up.v)"
    fr: "(x / tenir_le_coup.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1 (s :class human|pronoun))"
    unless_en: ["(x :ARG2 y)", "(x :ARG1 (s / it.pron))"]
  - en: "(x / kick_off.v)"
    fr: "(x / enlever.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / shoe.n|boot.n|slipper.n|sandal.n|blanket.n))"
  - {en: "(x / knit.v)", fr: "(x / tricoter.v)", mainly: en-fr, cost: -1, if_en: "(x :ARG3 r)"}
  - en: "(x / leak_out.v)"
    fr: "(x / s'ébruiter.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (s / news.n|secret.n|information.n|story.n|rumor.n|truth.n|word.n))"
  - en: "(x / lean.v)"
    fr: "(x / pencher.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG1 (s / tower.n|tree.n|wall.n|pole.n|building.n|house.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / mop.v)"
    fr: "(x / laver.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / floor.n|kitchen.n))"
  - en: "(x / pack.v)"
    fr: "(x / faire_les_valises.v)"
    mainly: en-fr
    cost: -1.2
    unless_en: "(x :ARG2 y)"
  - en: "(x / pat.v)"
    fr: "(x / donner_une_tape.v)"
    mainly: en-fr
    cost: -1.2
    if_en: "(x :ARG2 (y :class human|pronoun))"
    unless_en: "(x :ARG2 (y / it.pron))"
  - en: "(x / pick_up.v)"
    fr: "(x / soulever.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG1 (s / magnet.n|crane.n))"
  - en: "(x / pick_up.v)"
    fr: "(x / ramasser.v)"
    mainly: en-fr
    cost: -1
    if_en: ["(x :ARG2 (y / it.pron|that.pron|this.pron))", "(x :mood imperative)"]
  - en: "(x / pull_out.v)"
    fr: "(x / sortir.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / pencil.n|pen.n|paper.n|letter.n|photo.n|map.n|card.n|cigarette.n|book.n|\
      bottle.n|camera.n|money.n|bill.n|notebook.n|watch.n))"
  - en: "(x / put.v)"
    fr: "(x / imposer.v)"
    mainly: en-fr
    cost: -2.2
    if_en: ["(x :ARG2 (y / restriction.n|limit.n|tax.n|ban.n))", "(x :ARG1-of (p / on.prep))"]
  - en: "(x / put_out.v)"
    fr: "(x / contrarier.v)"
    mainly: en-fr
    cost: -2
    if_en: ["(x :voice passive)", "(x :ARG2 (y :class human))"]
  - en: "(x / put.v)"
    fr: "(x / porter.v)"
    mainly: en-fr
    cost: -2
    if_en: ["(x :ARG2 (y / hand.n|finger.n|glass.n|cup.n))", "(x :ARG1-of (p / to.prep))"]
  - en: "(x / put_down.v)"
    fr: "(x / rabaisser.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (y / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron))"
    unless_en: "(x :mood imperative)"
  - en: "(x / raise.v)"
    fr: "(x / cultiver.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / vegetable.n|crop.n|wheat.n|corn.n|rice.n|tomato.n|flower.n|potato.n))"
  - en: "(x / ruin.v)"
    fr: "(x / abîmer.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / sofa.n|couch.n|carpet.n|rug.n|table.n|book.n|car.n|painting.n|\
      furniture.n|wall.n|floor.n|crop.n|eye.n|phone.n|suit.n|clothes.n))"
  - en: "(x / shoot.v :ARG2 y :ARG1-of (p / in.prep :ARG2 z))"
    fr: "(x / blesser_par_balle.v :ARG2 y :ARG1-of (p / à.prep :ARG2 z))"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :voice passive)"
  - en: "(x / shoot.v)"
    fr: "(x / abattre.v)"
    mainly: en-fr
    cost: -1.2
    if_en: ["(x :voice passive)", "(x :ARG2 (y :class human|pronoun))"]
    unless_en: ["(x :ARG1-of m)", "(x :ARG2 (y / it.pron))"]
  - en: "(x / stamp_out.v)"
    fr: "(x / éteindre.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 (y / fire.n|cigarette.n|flame.n))"
  - en: "(x / stick.v)"
    fr: "(x / passer.v)"
    mainly: en-fr
    cost: -2.5
    if_en: ["(x :ARG2 y)", "(x :ARG1-of (p / out_of.prep|through.prep))"]
  - en: "(x / throw_away.v)"
    fr: "(x / gâcher.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / chance.n|opportunity.n|life.n|future.n|career.n|talent.n))"
  - en: "(x / tie_up.v)"
    fr: "(x / ficeler.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / parcel.n|package.n|box.n|bundle.n|newspaper.n))"
  - en: "(x / tie_up.v)"
    fr: "(x / attacher.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / dog.n|horse.n|boat.n|hair.n))"
  - en: "(x / tighten.v)"
    fr: "(x / se_resserrer.v)"
    mainly: en-fr
    cost: -1
    unless_en: "(x :ARG2 y)"
  - en: "(x / twist.v)"
    fr: "(x / déformer.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / word.n|truth.n|fact.n|meaning.n))"
  - en: "(x / volunteer.v)"
    fr: "(x / se_porter_volontaire.v)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :ARG1 (s / i.pron|he.pron|she.pron|you.pron))"
    unless_en: "(x :ARG2 y)"

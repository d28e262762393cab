# Senses that the context chooses, into French: mind.
format: 1

nouns:
  character:
    - fr: personnage
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / in.prep :ARG2 (y / novel.n|story.n|book.n|movie.n|play.n|film.n|\
        game.n|series.n|show.n)))"
    - fr: personnage
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / novel.n|story.n|book.n|movie.n|play.n|film.n)))"
    - fr: personnage
      mainly: en-fr
      cost: -2.5
      if_en: "(x :compound (y / cartoon.n|movie.n|comic_book.n))"
    - fr: personnage
      mainly: en-fr
      cost: -3.5
      if_en: "(y / fictional.adj|strange.adj|interesting.adj|shady.adj|central.adj|minor.adj|\
        female.adj|colorful.adj|suspicious.adj :ARG1 x)"
    - {fr: personnage, mainly: en-fr, cost: -4.5, if_en: "(y / play.v|create.v :ARG2 x)"}
  feeling:
    - {fr: impression, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 y)"}
    - fr: impression
      mainly: en-fr
      cost: -1.5
      if_en: ["(y1 / get.v|have.v :ARG2 x)", "(x :det def)"]
      unless_en: "(x :ARG1-of (y3 / of.prep))"
    - fr: impression
      mainly: en-fr
      cost: -2.5
      if_en: ["(y / strange.adj|funny.adj|odd.adj|weird.adj :ARG1 x)", "(y1 / have.v :ARG2 x)"]
    - fr: sensation
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG1-of (p / in.prep :ARG2 (y / hand.n|head.n|arm.n|leg.n|foot.n|eye.n|face.n|\
        back.n|neck.n|chest.n|stomach.n|shoulder.n|knee.n|finger.n|toe.n)))"
    - fr: sensation
      mainly: en-fr
      cost: -4.5
      if_en: "(y / burning.adj|wonderful.adj|great.adj|good.adj|pleasant.adj|nice.adj|\
        horrible.adj :ARG1 x)"
      unless_en: "(x :ARG1-of (p2 / about.prep :ARG2 (y2 / this.pron)))"
    - fr: pressentiment
      mainly: en-fr
      cost: -6.2
      if_en: ["(y / bad.adj :ARG1 x)", "(y1 / have.v :ARG2 x)"]
    - fr: sensation
      mainly: en-fr
      cost: -6.5
      if_en: ["(y2 / like.v|love.v|hate.v|enjoy.v :ARG2 x)", "(x :det def :number sg)"]
      unless_en: ["(x :ARG1-of y4)", "(x :ARG2 y5)"]
  goal:
    - fr: but
      mainly: en-fr
      cost: -0.5
      if_en: "(y / score.v|kick.v|allow.v|concede.v|defend.v :ARG2 x)"
    - fr: but
      mainly: en-fr
      cost: -1.5
      if_en: "(y / own.adj :ARG1 x)"
      unless_en: "(y2 / set.v :ARG2 x)"
    - fr: objectif
      mainly: en-fr
      cost: -2.5
      if_en: "(y / achieve.v|reach.v|set.v|meet.v|attain.v|accomplish.v|pursue.v :ARG2 x)"
  memory:
    - {fr: souvenir, mainly: en-fr, cost: -0.5, if_en: "(x :ARG1-of (y / of.prep))"}
    - fr: souvenir
      mainly: en-fr
      cost: -1.5
      if_en: "(y / fond.adj|happy.adj|vague.adj|painful.adj|vivid.adj|distant.adj|pleasant.adj|\
        early.adj|sweet.adj|sad.adj|wonderful.adj|unpleasant.adj :ARG1 x)"
    - {fr: souvenir, mainly: en-fr, cost: -2.5, if_en: "(x :compound (y / childhood.n))"}
  mind:
    - {fr: avis, mainly: en-fr, cost: -0.5, if_en: "(y / change.v|speak.v :ARG2 x)"}
    - fr: tête
      mainly: en-fr
      cost: -1.5
      if_en: ["(y / in.prep|out_of.prep :ARG2 x)", "(x :poss y1)"]
    - {fr: tête, mainly: en-fr, cost: -2.5, if_en: ["(y / lose.v :ARG2 x)", "(x :poss y1)"]}
  spirit:
    - {fr: moral, mainly: en-fr, cost: -0.5, if_en: "(x :number pl :poss y1)"}
    - fr: moral
      mainly: en-fr
      cost: -1.5
      if_en: ["(y1 / good.adj|high.adj|low.adj :ARG1 x)", "(x :number pl)"]
    - fr: alcool
      mainly: en-fr
      cost: -2.5
      if_en: ["(y1 / drink.v|sell.v :ARG2 x)", "(x :number pl)"]
  thought:
    - {fr: idée, mainly: en-fr, cost: -0.5, if_en: "(x :det indef :number sg)"}
    - {fr: idée, mainly: en-fr, cost: -1.5, if_en: "(x :det def :ARG2 y1)"}
    - {fr: idée, mainly: en-fr, cost: -2.5, if_en: ["(x :ARG1-of (y1 / of.prep))", "(x :det def)"]}
    - fr: idée
      mainly: en-fr
      cost: -3.5
      if_en: "(y / mere.adj|good.adj|great.adj|scary.adj :ARG1 x)"
  wish:
    - {fr: vœu, mainly: en-fr, cost: -0.5, if_en: "(y / make.v|grant.v :ARG2 x)"}
    - {fr: vœu, mainly: en-fr, cost: -1.5, if_en: "(x :count y)"}
    - {fr: vœu, mainly: en-fr, cost: -2.5, if_en: "(y / last.adj|dying.adj :ARG1 x)"}
    - {fr: vœu, mainly: en-fr, cost: -3.5, if_en: "(y / come_true.v :ARG1 x)"}
    - {fr: vœu, mainly: en-fr, cost: -4.5, if_en: ["(y1 / get.v :ARG2 x)", "(x :poss y)"]}

rules:
  - en: "(x / thought.n :number sg)"
    fr: "(x / pensée.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: ["(y1 / in.prep :ARG2 x)", "(x :det mass)"]
  - en: "(x / thought.n :number sg :det mass)"
    fr: "(x / pensée.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: ["(y1 / in.prep :ARG2 x)", "(x :det mass)"]
  - en: "(x / knowledge.n :number sg)"
    fr: "(x / connaissance.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :poss y)"
    unless_en: "(y2 / to.prep|without.prep :ARG2 x)"
  - en: "(x / knowledge.n :number sg :det mass)"
    fr: "(x / connaissance.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :poss y)"
    unless_en: "(y2 / to.prep|without.prep :ARG2 x)"
  - en: "(x / knowledge.n :number sg)"
    fr: "(x / connaissance.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(y / basic.adj|scientific.adj|technical.adj|general.adj|medical.adj :ARG1 x)"
  - en: "(x / knowledge.n :number sg :det mass)"
    fr: "(x / connaissance.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: "(y / basic.adj|scientific.adj|technical.adj|general.adj|medical.adj :ARG1 x)"
  - en: "(x / knowledge.n :number sg)"
    fr: "(x / connaissance.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(y / acquire.v|have.v|gain.v|share.v|need.v|lack.v :ARG2 x)"
    unless_en: "(x :quant (y2 / no.det))"
  - en: "(x / knowledge.n :number sg :det mass)"
    fr: "(x / connaissance.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: "(y / acquire.v|have.v|gain.v|share.v|need.v|lack.v :ARG2 x)"
    unless_en: "(x :quant (y2 / no.det))"
  - en: "(x / mind.n :number pl)"
    fr: "(x / avis.n :number sg)"
    mainly: en-fr
    cost: -1.2
    if_en: ["(y1 / change.v :ARG2 x)", "(x :poss y)"]

# Senses that the context chooses: war.
format: 1

nouns:
  barrel:
    - fr: canon
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / fusil.n|pistolet.n|arme.n|revolver.n)))"
  bow:
    - {fr: nœud, mainly: en-fr, cost: -0.5, if_en: "(y / tie.v :ARG2 x)"}
    - {fr: nœud, mainly: en-fr, cost: -1.5, if_en: "(x :ARG1-of (p / in.prep :ARG2 (y / hair.n)))"}
    - {fr: nœud, mainly: en-fr, cost: -2.5, if_en: "(y / pink.adj|red.adj|big.adj :ARG1 x)"}
    - {fr: révérence, mainly: en-fr, cost: -3.5, if_en: "(y / take.v|make.v|give.v :ARG2 x)"}
    - {fr: révérence, mainly: en-fr, cost: -4.5, if_en: "(y / deep.adj|low.adj :ARG1 x)"}
    - fr: proue
      mainly: en-fr
      cost: -5.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / ship.n|boat.n)))"
    - {fr: archet, mainly: en-fr, cost: -6.5, if_en: "(x :compound (y / violin.n))"}
  shot:
    - {fr: coup de feu, mainly: en-fr, cost: -0.5, if_en: "(y / fire.v|hear.v :ARG2 x)"}
    - {fr: coup de feu, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / warning.n))"}
    - fr: piqûre
      mainly: en-fr
      cost: -2.5
      if_en: "(x :compound (y / flu.n|tetanus.n|insulin.n))"
    - fr: piqûre
      mainly: en-fr
      cost: -3.5
      if_en: "(y / get.v|need.v :ARG2 x)"
      unless_en: "(x :poss y2)"
    - fr: photo
      mainly: en-fr
      cost: -4.5
      if_en: ["(y / take.v :ARG2 x)", "(x :ARG1-of (y1 / of.prep))"]
    - {fr: photo, mainly: en-fr, cost: -5.5, if_en: "(x :compound (y / group.n))"}
    - fr: verre
      mainly: en-fr
      cost: -6.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / whiskey.n|vodka.n|tequila.n|rum.n|gin.n)))"
    - fr: tir
      mainly: en-fr
      cost: -7.5
      if_en: "(y / good.adj|nice.adj|great.adj|perfect.adj|bad.adj|clear.adj :ARG1 x)"
    - {fr: tir, mainly: en-fr, cost: -8.5, if_en: "(x :compound (y / penalty.n))"}
    - fr: chance
      mainly: en-fr
      cost: -9.5
      if_en: ["(y1 / take.v|miss.v|get.v|have.v :ARG2 x)", "(x :poss y)"]
    - fr: chance
      mainly: en-fr
      cost: -10.5
      if_en: "(x :ARG1-of (p / at.prep :ARG2 (y / title.n|job.n)))"

rules:
  - en: "(x / headphones.n :number pl)"
    fr: "(x / casque.n :number sg)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / écouter.v :ARG1-of (p / avec.prep|à.prep :ARG2 x))"
  - en: "(x / headphones.n :number pl)"
    fr: "(x / casque.n :number sg)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / audio.adj :ARG1 x)"

# Senses that the context chooses, into French: things.
format: 1

nouns:
  line:
    - {fr: file, mainly: en-fr, cost: -0.5, if_en: "(y / join.v|form.v :ARG2 x)"}
    - fr: file
      mainly: en-fr
      cost: -1.5
      if_en: "(y / long.adj :ARG1 x)"
      unless_en: "(y2 / draw.v :ARG2 x)"
    - {fr: file, mainly: en-fr, cost: -2.5, if_en: ["(y / in.prep :ARG2 x)", "(x :det none)"]}
    - fr: file
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / people.n|car.n|customer.n)))"
    - fr: réplique
      mainly: en-fr
      cost: -4.5
      if_en:
        - "(y2 / learn.v|forget.v|memorize.v|remember.v|rehearse.v|know.v :ARG2 x)"
        - "(x :poss y :number pl)"
    - {fr: corde, mainly: en-fr, cost: -5.5, if_en: "(x :compound (y / clothes.n|washing.n))"}
    - {fr: gamme, mainly: en-fr, cost: -6.5, if_en: "(x :compound (y / product.n))"}
    - fr: gamme
      mainly: en-fr
      cost: -7.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / product.n)))"
    - fr: queue
      mainly: en-fr
      cost: -8.5
      if_en: ["(y2 / there_be.v :ARG2 x)", "(x :det indef :number sg)"]
      unless_en: ["(x :ARG1-of (y4 / of.prep))", "(x :ARG1-of (y5 / *.adj))"]
    - {fr: queue, mainly: en-fr, cost: -9.5, if_en: "(y / cut.v|jump.v|skip.v :ARG2 x)"}
    - fr: queue
      mainly: en-fr
      cost: -10.5
      if_en:
        - "(y / at.prep :ARG2 x)"
        - "(y2 / end.n|front.n :ARG1-of (p2 / of.prep :ARG2 x))"
        - "(x :det def)"
    - {fr: corde, mainly: en-fr, cost: -11.5, if_en: "(y / hang.v :ARG1-of (p / on.prep :ARG2 x))"}
  paper:
    - fr: journal
      mainly: en-fr
      cost: -0.5
      if_en:
        - "(y2 / read.v|deliver.v|buy.v|get.v|bring.v|subscribe.v :ARG2 x)"
        - "(x :det def :number sg)"
    - fr: journal
      mainly: en-fr
      cost: -1.5
      if_en: "(x :compound (y / morning.n|evening.n|sunday.n|school.n))"
    - {fr: journal, mainly: en-fr, cost: -2.5, if_en: "(y / local.adj|daily.adj :ARG1 x)"}
    - {fr: journal, mainly: en-fr, cost: -3.5, if_en: "(x :poss (y / *.adv))"}
    - fr: journal
      mainly: en-fr
      cost: -4.5
      if_en: ["(y2 / in.prep|according_to.prep :ARG2 x)", "(x :det def :number sg)"]
    - fr: devoir
      mainly: en-fr
      cost: -5.5
      if_en:
        - "(y2 / hand_in.v|turn_in.v|submit.v|finish.v|correct.v|grade.v|write.v :ARG2 x)"
        - "(x :poss y :number sg)"
    - fr: devoir
      mainly: en-fr
      cost: -6.5
      if_en: "(x :compound (y / term.n|history.n|english.n))"
    - {fr: article, mainly: en-fr, cost: -7.5, if_en: "(y / publish.v|present.v :ARG2 x)"}
    - {fr: article, mainly: en-fr, cost: -8.5, if_en: "(x :compound (y / research.n))"}
    - {fr: article, mainly: en-fr, cost: -9.5, if_en: "(y / scientific.adj|academic.adj :ARG1 x)"}
    - fr: copie
      mainly: en-fr
      cost: -10.5
      if_en: ["(y1 / grade.v|correct.v|mark.v|collect.v :ARG2 x)", "(x :number pl)"]
    - fr: copie
      mainly: en-fr
      cost: -11.5
      if_en: "(x :compound (y / exam.n|test.n|examination.n))"
  piece:
    - fr: morceau
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / music.n|paper.n|cake.n|bread.n|meat.n|wood.n|\
        cheese.n|chalk.n|glass.n)))"
    - fr: pièce
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / puzzle.n|evidence.n|equipment.n|clothing.n|\
        art.n|jewelry.n|machinery.n)))"
    - fr: pièce
      mainly: en-fr
      cost: -2.5
      if_en: "(x :compound (y / chess.n|puzzle.n|museum.n|gold.n))"
    - fr: part
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / pie.n|pizza.n)))"
  present:
    - fr: présent
      mainly: en-fr
      cost: -0.5
      if_en: ["(y2 / in.prep|for.prep|at.prep|to.prep :ARG2 x)", "(x :det def :number sg)"]
      unless_en: ["(x :ARG1-of y4)", "(x :rel y5)", "(x :compound y6)"]
    - {fr: présent, mainly: en-fr, cost: -1.5, if_en: "(c :op1 (y / past.n) :op2 x)"}
    - fr: cadeau
      mainly: en-fr
      cost: -3.2
      if_en: "(y / open.v|buy.v|wrap.v|give.v|get.v|receive.v|send.v|like.v|bring.v|thank.v|\
        choose.v :ARG2 x)"
    - fr: cadeau
      mainly: en-fr
      cost: -4.2
      if_en: "(y / thank.v :ARG1-of (p / for.prep :ARG2 x))"
    - fr: cadeau
      mainly: en-fr
      cost: -5.2
      if_en: "(y / thanks.n|thank_you.intj :ARG1-of (p / for.prep :ARG2 x))"
  sound:
    - fr: bruit
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / footstep.n|rain.n|wave.n|wind.n|engine.n|\
        gunshot.n|traffic.n|water.n|explosion.n)))"
    - fr: bruit
      mainly: en-fr
      cost: -1.5
      if_en: "(y / strange.adj|loud.adj|weird.adj|funny.adj|odd.adj|faint.adj|sudden.adj|\
        terrible.adj|awful.adj :ARG1 x)"
    - fr: bruit
      mainly: en-fr
      cost: -2.5
      if_en: "(y / hear.v|make.v :ARG2 x)"
      unless_en: "(x :ARG1-of (p2 / of.prep :ARG2 (y2 / music.n|voice.n|bell.n|piano.n|violin.n)))"
  thing:
    - fr: affaire
      mainly: en-fr
      cost: -0.5
      if_en: "(x :number pl :poss y1)"
      unless_en: ["(x :ARG1-of (y3 / *.adj))", "(x :rel y4)"]

rules:
  - en: "(x / bag.n :number pl)"
    fr: "(x / bagages.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: ["(y / check.v|carry.v :ARG2 x)", "(x :poss y1)"]
  - {en: "(x / wood.n :number pl)", fr: "(x / bois.n :number pl)", mainly: en-fr, cost: -0.5}

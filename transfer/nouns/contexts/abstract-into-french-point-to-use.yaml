# Senses that the context chooses, into French: abstract.
format: 1

nouns:
  point:
    - {fr: intérêt, mainly: en-fr, cost: -0.5, if_en: "(x :det def :ARG2 y1)"}
    - fr: intérêt
      mainly: en-fr
      cost: -1.5
      if_en: ["(y1 / see.v :ARG2 x)", "(x :det def)"]
      unless_en: "(x :ARG1-of y3)"
    - fr: intérêt
      mainly: en-fr
      cost: -2.5
      if_en: ["(x :quant (y / no.det|any.det))", "(y1 / there_be.v|see.v :ARG2 x)"]
    - fr: intérêt
      mainly: en-fr
      cost: -3.5
      if_en: ["(x :ARG1-of (p1 / in.prep :ARG2 (y1 / life.n)))", "(x :det def)"]
    - fr: argument
      mainly: en-fr
      cost: -4.5
      if_en: "(y / good.adj|valid.adj|interesting.adj|excellent.adj|main.adj|strong.adj :ARG1 x)"
      unless_en: "(x :ARG1-of (p2 / of.prep :ARG2 (y2 / view.n)))"
    - {fr: argument, mainly: en-fr, cost: -5.5, if_en: "(y / prove.v|make.v|raise.v :ARG2 x)"}
    - fr: but
      mainly: en-fr
      cost: -6.5
      if_en:
        - "(x :ARG1-of (p1 / of.prep :ARG2 (y1 / game.n|exercise.n|life.n|story.n|meeting.n|\
          trip.n)))"
        - "(x :det def)"
    - {fr: but, mainly: en-fr, cost: -7.5, if_en: "(y / whole.adj :ARG1 x)"}
    - fr: pointe
      mainly: en-fr
      cost: -8.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / knife.n|pencil.n|needle.n|sword.n|arrow.n)))"
    - {fr: pointe, mainly: en-fr, cost: -9.5, if_en: "(y / sharp.adj :ARG1 x)"}
    - fr: stade
      mainly: en-fr
      cost: -10.5
      if_en: ["(x :quant (y / this.det|that.det))", "(y1 / at.prep :ARG2 x)"]
    - fr: question
      mainly: en-fr
      cost: -11.5
      if_en: ["(y2 / be.v :ARG2 x)", "(x :det def :number sg)"]
      unless_en: ["(x :ARG1-of y4)", "(x :ARG2 y5)", "(x :rel y6)"]
    - fr: essentiel
      mainly: en-fr
      cost: -12.5
      if_en: ["(y1 / miss.v|get.v :ARG2 x)", "(x :det def)"]
      unless_en: "(x :ARG1-of y3)"
  position:
    - fr: poste
      mainly: en-fr
      cost: -0.5
      if_en: "(y / apply_for.v|offer.v|accept.v|fill.v|hold.v|resign.v|quit.v|get.v :ARG2 x)"
    - fr: poste
      mainly: en-fr
      cost: -1.5
      if_en: "(y / vacant.adj|open.adj|available.adj|permanent.adj|senior.adj :ARG1 x)"
    - fr: poste
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / manager.n|director.n|secretary.n)))"
    - fr: poste
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG1-of (p / at.prep|in.prep|with.prep :ARG2 (y / company.n|firm.n|bank.n|\
        university.n)))"
    - fr: situation
      mainly: en-fr
      cost: -4.5
      if_en: "(y / difficult.adj|awkward.adj|embarrassing.adj|financial.adj|delicate.adj|\
        tough.adj :ARG1 x)"
    - {fr: situation, mainly: en-fr, cost: -5.5, if_en: ["(y1 / in.prep :ARG2 x)", "(x :poss y)"]}
  step:
    - fr: pas
      mainly: en-fr
      cost: -0.5
      if_en: "(y / take.v|hear.v|follow.v :ARG2 x)"
      unless_en:
        - "(x :ARG2 y2)"
        - "(y3 / necessary.adj|drastic.adj|immediate.adj|appropriate.adj|concrete.adj :ARG1 x)"
    - fr: pas
      mainly: en-fr
      cost: -1.5
      if_en: "(y / big.adj|small.adj|giant.adj|few.adj|little.adj|heavy.adj|quick.adj :ARG1 x)"
    - {fr: pas, mainly: en-fr, cost: -2.5, if_en: "(x :count y)"}
    - {fr: pas, mainly: en-fr, cost: -3.5, if_en: "(x :compound (y / dance.n))"}
    - fr: pas
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG1-of (p / toward.prep :ARG2 (y / peace.n|goal.n|success.n)))"
    - fr: marche
      mainly: en-fr
      cost: -6.2
      if_en: ["(y2 / down.prep|on.prep :ARG2 x)", "(x :number pl :det def)"]
    - fr: marche
      mainly: en-fr
      cost: -7.2
      if_en: "(y / climb.v|miss.v|climb_up.v|go_up.v|go_down.v :ARG2 x)"
    - {fr: marche, mainly: en-fr, cost: -8.2, if_en: "(y / top.adj|steep.adj|slippery.adj :ARG1 x)"}
    - {fr: marche, mainly: en-fr, cost: -9.2, if_en: "(x :compound (y / stone.n|front.n))"}
    - fr: mesure
      mainly: en-fr
      cost: -10.2
      if_en: ["(y1 / take.v :ARG2 x)", "(x :number pl :ARG2 y2)"]
    - fr: mesure
      mainly: en-fr
      cost: -11.2
      if_en:
        - "(y / necessary.adj|drastic.adj|immediate.adj|appropriate.adj|concrete.adj :ARG1 x)"
        - "(x :number pl)"
    - fr: étape
      mainly: en-fr
      cost: -11.5
      if_en: "(y / next.adj|important.adj|final.adj|last.adj :ARG1 x)"
      unless_en: "(y2 / take.v :ARG2 x)"
  trouble:
    - fr: peine
      mainly: en-fr
      cost: -2.2
      if_en: ["(y1 / take.v|save.v|spare.v :ARG2 x)", "(x :det def)"]
  turn:
    - fr: virage
      mainly: en-fr
      cost: -0.5
      if_en: "(y / sharp.adj|tight.adj|left.adj|right.adj|wrong.adj|next.adj :ARG1 x)"
    - {fr: virage, mainly: en-fr, cost: -1.5, if_en: "(y / miss.v :ARG2 x)"}
    - fr: tournure
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / event.n|phrase.n)))"
    - fr: tournure
      mainly: en-fr
      cost: -3.5
      if_en: ["(y / unexpected.adj|strange.adj|new.adj|bad.adj :ARG1 x)", "(y1 / take.v :ARG2 x)"]
    - fr: tournant
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / century.n)))"
  type:
    - fr: genre
      mainly: en-fr
      cost: -0.5
      if_en: "(x :poss y)"
      unless_en: ["(x :ARG1-of (y2 / of.prep))", "(x :compound y3)"]
    - fr: genre
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / person.n|guy.n|man.n|woman.n|girl.n|people.n|\
        thing.n)))"
  use:
    - fr: utilité
      mainly: en-fr
      cost: -0.5
      if_en: "(x :quant (y / no.det|any.det|which.det|much.det|little.det))"
    - {fr: utilité, mainly: en-fr, cost: -1.5, if_en: "(x :det def :ARG2 y1)"}
    - fr: utilité
      mainly: en-fr
      cost: -2.5
      if_en: ["(y1 / be.v :ARG1 x)", "(x :det def)"]
      unless_en: "(x :ARG1-of (y3 / of.prep))"
    - fr: utilité
      mainly: en-fr
      cost: -3.5
      if_en: "(y / of.prep :ARG2 x)"
      unless_en: "(x :ARG1-of (y2 / *.adj))"
    - fr: utilisation
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / computer.n|phone.n|cell_phone.n|internet.n|\
        energy.n|pesticide.n|plastic.n|technology.n)))"
    - fr: consommation
      mainly: en-fr
      cost: -5.5
      if_en: "(x :compound (y / drug.n|alcohol.n|energy.n|water.n|tobacco.n))"

# Senses that the context chooses, into French: abstract.
format: 1

nouns:
  view:
    - {fr: avis, mainly: en-fr, cost: -0.5, if_en: ["(y1 / in.prep :ARG2 x)", "(x :poss y)"]}
    - fr: avis
      mainly: en-fr
      cost: -1.5
      if_en: ["(y2 / share.v|express.v|give.v :ARG2 x)", "(x :poss y :number sg)"]
    - {fr: opinion, mainly: en-fr, cost: -2.5, if_en: "(x :number pl :poss y1)"}
    - fr: opinion
      mainly: en-fr
      cost: -3.5
      if_en: "(y / political.adj|different.adj|religious.adj|conservative.adj|personal.adj|\
        strong.adj|radical.adj :ARG1 x)"
    - {fr: opinion, mainly: en-fr, cost: -4.5, if_en: "(x :ARG1-of (p / on.prep|about.prep))"}
    - fr: vision
      mainly: en-fr
      cost: -5.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / life.n|world.n|future.n|history.n|thing.n)))"
      unless_en: "(y2 / have.v :ARG2 x)"
  way:
    - fr: chemin
      mainly: en-fr
      cost: -0.5
      if_en: "(x :poss y)"
      unless_en:
        - "(x :ARG2 y2)"
        - "(x :task y3)"
        - "(x :rel y4)"
        - "(x :ARG1-of (y5 / of.prep))"
        - "(y6 / own.adj :ARG1 x)"
    - fr: chemin
      mainly: en-fr
      cost: -1.5
      if_en: "(y / long.adj|short.adj|quick.adj|fast.adj|wrong.adj|right.adj :ARG1 x)"
      unless_en: ["(x :ARG2 y2)", "(x :task y3)", "(x :rel y4)", "(y5 / in.prep :ARG2 x)"]
    - fr: chemin
      mainly: en-fr
      cost: -2.5
      if_en:
        - "(y1 / block.v|lead.v|clear.v|pave.v|light.v|tell.v|remember.v|forget.v :ARG2 x)"
        - "(x :det def)"
      unless_en: ["(x :ARG2 y3)", "(x :task y4)", "(x :rel y5)"]
    - fr: chemin
      mainly: en-fr
      cost: -3.5
      if_en: ["(y1 / along.prep|on.prep :ARG2 x)", "(x :det def)"]
      unless_en: ["(x :ARG2 y3)", "(x :rel y4)"]
    - fr: chemin
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG1-of (p / to.prep :ARG2 (y :class place)))"
    - fr: chemin
      mainly: en-fr
      cost: -5.5
      if_en: "(y / rest.n|half.n|part.n :ARG1-of (p / of.prep :ARG2 x))"
    - fr: moyen
      mainly: en-fr
      cost: -8.2
      if_en:
        - "(y1 / only.adj|good.adj|easy.adj|other.adj|fast.adj|quick.adj|sure.adj|simple.adj|\
          effective.adj|cheap.adj|safe.adj :ARG1 x)"
        - "(x :ARG2 y)"
    - fr: moyen
      mainly: en-fr
      cost: -9.2
      if_en:
        - "(y1 / find.v|there_be.v|know.v|figure_out.v|discover.v|think_of.v|need.v|see.v|\
          look_for.v :ARG2 x)"
        - "(x :ARG2 y)"
    - fr: sens
      mainly: en-fr
      cost: -8.5
      if_en: "(x :quant (y / which.det|both.det|either.det))"
      unless_en: "(y2 / in.prep :ARG2 x)"
    - fr: sens
      mainly: en-fr
      cost: -9.5
      if_en: ["(y / opposite.adj|other.adj :ARG1 x)", "(y1 / go.v|look.v|face.v|turn.v :ARG2 x)"]
    - {fr: manière, mainly: en-fr, cost: -10.5, if_en: ["(y1 / own.adj :ARG1 x)", "(x :poss y)"]}

rules:
  - en: "(x / trouble.n :number sg)"
    fr: "(x / ennui.n :number pl)"
    mainly: en-fr
    cost: -1.2
    if_en: "(x :det mass)"
  - en: "(x / trouble.n :number sg :det mass)"
    fr: "(x / ennui.n :number pl :det indef)"
    mainly: en-fr
    cost: -1.2
    if_en: "(x :det mass)"
  - en: "(x / trouble.n :number sg)"
    fr: "(x / ennui.n :number pl)"
    mainly: en-fr
    cost: -1.2
    if_en: "(x :quant (y / some.det|any.det|no.det|more.det|enough.det|much.det|a_lot_of.det))"
    unless_en: "(y2 / take.v|have.v|save.v|spare.v :ARG2 x)"
  - en: "(x / trouble.n :number sg :det mass)"
    fr: "(x / ennui.n :number pl :det indef)"
    mainly: en-fr
    cost: -1.2
    if_en: "(x :quant (y / some.det|any.det|no.det|more.det|enough.det|much.det|a_lot_of.det))"
    unless_en: "(y2 / take.v|have.v|save.v|spare.v :ARG2 x)"
  - en: "(x / trouble.n :number sg)"
    fr: "(x / ennui.n :number pl)"
    mainly: en-fr
    cost: -1.2
    if_en: "(y / cause.v|make.v|avoid.v|look_for.v|want.v|ask_for.v|expect.v :ARG2 x)"
  - en: "(x / trouble.n :number sg :det mass)"
    fr: "(x / ennui.n :number pl :det indef)"
    mainly: en-fr
    cost: -1.2
    if_en: "(y / cause.v|make.v|avoid.v|look_for.v|want.v|ask_for.v|expect.v :ARG2 x)"
  - en: "(x / trouble.n :number sg)"
    fr: "(x / problème.n :number pl)"
    mainly: en-fr
    cost: -2.2
    if_en: ["(x :ARG1-of (y1 / *.prep))", "(y2 / have.v :ARG2 x)", "(x :det mass)"]
  - en: "(x / trouble.n :number sg :det mass)"
    fr: "(x / problème.n :number pl :det indef)"
    mainly: en-fr
    cost: -2.2
    if_en: ["(x :ARG1-of (y1 / *.prep))", "(y2 / have.v :ARG2 x)", "(x :det mass)"]
  - en: "(x / trouble.n :number sg)"
    fr: "(x / problème.n :number pl)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :det mass :compound y1)"
  - en: "(x / trouble.n :number sg :det mass)"
    fr: "(x / problème.n :number pl :det indef)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :det mass :compound y1)"
  - en: "(x / regard.n :number pl)"
    fr: "(x / amitiés.n :number pl)"
    mainly: en-fr
    cost: -1.2
    if_en: "(x :poss y)"
  - {en: "(x / manner.n :number pl)", fr: "(x / manière.n :number pl)", mainly: en-fr, cost: -0.5}

# Senses that the context chooses, into French: notions.
format: 1

nouns:
  standard:
    - fr: niveau
      mainly: en-fr
      cost: -0.5
      if_en: ["(y / high.adj|low.adj :ARG1 x)", "(x :number sg)"]
    - fr: niveau
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / education.n|english.n|play.n)))"
    - {fr: exigence, mainly: en-fr, cost: -2.5, if_en: "(x :number pl :poss y1)"}
    - fr: exigence
      mainly: en-fr
      cost: -3.5
      if_en: ["(y1 / high.adj|low.adj :ARG1 x)", "(x :number pl)"]
  trick:
    - fr: astuce
      mainly: en-fr
      cost: -0.5
      if_en: "(y / useful.adj|simple.adj|little.adj|neat.adj|handy.adj|clever.adj :ARG1 x)"
    - fr: astuce
      mainly: en-fr
      cost: -1.5
      if_en: ["(y1 / be.v :ARG1 x)", "(x :det def :ARG2 y2)"]
    - fr: astuce
      mainly: en-fr
      cost: -2.5
      if_en: ["(y / know.v|learn.v|find.v :ARG2 x)", "(x :ARG2 y1)"]
    - {fr: ruse, mainly: en-fr, cost: -3.5, if_en: "(y / old.adj|cheap.adj|mean.adj :ARG1 x)"}
    - {fr: ruse, mainly: en-fr, cost: -4.5, if_en: "(y / fall.v :ARG1-of (p / for.prep :ARG2 x))"}
    - {fr: ruse, mainly: en-fr, cost: -5.5, if_en: "(y / fall_for.v :ARG2 x)"}
    - fr: ruse
      mainly: en-fr
      cost: -6.5
      if_en: ["(y1 / be.v :ARG2 x)", "(x :det indef)"]
      unless_en: ["(x :ARG1-of (y3 / *.adj))", "(x :compound y4)"]
    - {fr: ruse, mainly: en-fr, cost: -7.5, if_en: "(x :det indef :ARG2 y1)"}
    - {fr: ruse, mainly: en-fr, cost: -8.5, if_en: "(x :det indef :task y1)"}
  try:
    - fr: essai
      mainly: en-fr
      cost: -0.5
      if_en: "(y / first.adj|second.adj|third.adj|last.adj|nice.adj|good.adj|free.adj :ARG1 x)"
    - {fr: essai, mainly: en-fr, cost: -1.5, if_en: "(x :quant (y / another.det))"}
    - {fr: essai, mainly: en-fr, cost: -2.5, if_en: "(x :count y)"}

rules:
  - en: "(x / matter.n :number pl)"
    fr: "(x / chose.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: ["(y2 / make.v|complicate.v|take.v :ARG2 x)", "(x :det indef)"]
    unless_en: "(x :ARG1-of (y2 / *.adj))"
  - en: "(x / stuff.n :number sg)"
    fr: "(x / affaire.n :number pl)"
    mainly: en-fr
    cost: -1.2
    if_en: "(x :poss y)"
  - en: "(x / stuff.n :number sg :det mass)"
    fr: "(x / affaire.n :number pl :det indef)"
    mainly: en-fr
    cost: -1.2
    if_en: "(x :poss y)"
  - en: "(x / stuff.n :number sg)"
    fr: "(x / truc.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :det mass)"
  - en: "(x / stuff.n :number sg :det mass)"
    fr: "(x / truc.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :det mass)"
  - en: "(x / stuff.n :number sg)"
    fr: "(x / truc.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :whole y)"
  - en: "(x / stuff.n :number sg :det mass)"
    fr: "(x / truc.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :whole y)"
  - en: "(x / stuff.n :number sg)"
    fr: "(x / truc.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :quant y)"
    unless_en: "(x :quant (y2 / this.det|that.det))"
  - en: "(x / stuff.n :number sg :det mass)"
    fr: "(x / truc.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :quant y)"
    unless_en: "(x :quant (y2 / this.det|that.det))"

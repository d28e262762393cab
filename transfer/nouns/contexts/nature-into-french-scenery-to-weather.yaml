# Senses that the context chooses, into French: nature.
format: 1

nouns:
  scenery:
    - {fr: décor, mainly: en-fr, cost: -0.5, if_en: "(y / change.n :ARG1-of (p / of.prep :ARG2 x))"}
    - {fr: décor, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / stage.n))"}
  shade:
    - fr: nuance
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / blue.n|green.n|red.n|gray.n|color.n|meaning.n|\
        pink.n|yellow.n|brown.n|purple.n)))"
    - fr: store
      mainly: en-fr
      cost: -1.5
      if_en: "(y / pull_down.v|pull.v|draw.v|lower.v|raise.v|open.v|close.v :ARG2 x)"
    - {fr: store, mainly: en-fr, cost: -2.5, if_en: "(x :compound (y / window.n))"}
  smoke:
    - fr: cigarette
      mainly: en-fr
      cost: -0.5
      if_en: ["(y1 / have.v|want.v|need.v :ARG2 x)", "(x :det indef)"]
    - fr: cigarette
      mainly: en-fr
      cost: -1.5
      if_en: ["(y1 / for.prep :ARG2 x)", "(x :det indef)"]
  soil:
    - fr: terre
      mainly: en-fr
      cost: -0.5
      if_en: "(y / rich.adj|fertile.adj|dry.adj|wet.adj|poor.adj|good.adj :ARG1 x)"
      unless_en: "(y2 / on.prep :ARG2 x)"
    - {fr: terre, mainly: en-fr, cost: -1.5, if_en: "(y / dig.v|cultivate.v :ARG2 x)"}
  space:
    - fr: place
      mainly: en-fr
      cost: -0.5
      if_en: "(y / take_up.v|make.v|save.v|leave.v|have.v|need.v :ARG2 x)"
      unless_en: ["(x :ARG1-of (y2 / *.adj))", "(x :poss y3)"]
    - fr: place
      mainly: en-fr
      cost: -1.5
      if_en: "(x :quant (y / enough.det|much.det|more.det|no.det|any.det|little.det|a_lot_of.det|\
        plenty_of.det))"
      unless_en: "(y2 / give.v :ARG2 x)"
  star:
    - fr: vedette
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / pop.n|rock.n|film.n|tv.n|television.n|soccer.n|football.n|\
        baseball.n|basketball.n|tennis.n|hockey.n|rugby.n|volleyball.n))"
    - {fr: vedette, mainly: en-fr, cost: -1.5, if_en: "(y / become.v :ARG2 x)"}
    - fr: vedette
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / show.n|movie.n|film.n|team.n)))"
    - fr: vedette
      mainly: en-fr
      cost: -3.5
      if_en: "(y / big.adj|famous.adj :ARG1 x)"
      unless_en: "(x :ARG1-of (p2 / in.prep :ARG2 (y2 / sky.n)))"
    - fr: vedette
      mainly: en-fr
      cost: -4.5
      if_en: "(v / be.v :ARG1 (s / i.pron|you.pron|he.pron|she.pron) :ARG2 x)"
    - {fr: vedette, mainly: en-fr, cost: -5.5, if_en: "(v / be.v :ARG1 (s :class human) :ARG2 x)"}
  stone:
    - {fr: noyau, mainly: en-fr, cost: -0.5, if_en: "(x :compound (y / peach.n|cherry.n|olive.n))"}
    - {fr: calcul, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / kidney.n))"}
  storm:
    - fr: orage
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / thunder.n|summer.n|lightning.n))"
  stream:
    - fr: flot
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / people.n|car.n|visitor.n|traffic.n|word.n|\
        tourist.n|refugee.n|customer.n)))"
    - fr: courant
      mainly: en-fr
      cost: -1.5
      if_en: ["(y / against.prep|with.prep :ARG2 x)", "(x :det def)"]
    - {fr: courant, mainly: en-fr, cost: -2.5, if_en: ["(y / down.prep :ARG2 x)", "(x :det def)"]}
  wave:
    - fr: onde
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / radio.n|sound.n|shock.n|light.n|brain.n))"
    - {fr: onde, mainly: en-fr, cost: -1.5, if_en: "(y / short.adj :ARG1 x)"}
    - {fr: signe, mainly: en-fr, cost: -2.5, if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / hand.n)))"}
    - {fr: signe, mainly: en-fr, cost: -3.5, if_en: "(y / give.v :ARG2 x)"}
  weather:
    - {fr: météo, mainly: en-fr, cost: -0.5, if_en: "(y :compound x)"}
    - fr: météo
      mainly: en-fr
      cost: -1.5
      if_en: ["(y1 / check.v|watch.v :ARG2 x)", "(x :det def)"]

rules:
  - en: "(x / land.n :number sg)"
    fr: "(x / terre.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :quant (y / a_lot_of.det|much.det|more.det|some.det))"
  - en: "(x / land.n :number sg :det mass)"
    fr: "(x / terre.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :quant (y / a_lot_of.det|much.det|more.det|some.det))"
  - en: "(x / land.n :number sg)"
    fr: "(x / terre.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en:
      - "(y1 / sell.v|farm.v|cultivate.v|inherit.v|own.v|have.v|leave.v :ARG2 x)"
      - "(x :poss y)"
  - en: "(x / land.n :number sg :det mass)"
    fr: "(x / terre.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en:
      - "(y1 / sell.v|farm.v|cultivate.v|inherit.v|own.v|have.v|leave.v :ARG2 x)"
      - "(x :poss y)"

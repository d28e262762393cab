# Senses that the context chooses, into French: town.
format: 1

nouns:
  area:
    - fr: domaine
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / expertise.n|research.n|study.n|interest.n|\
        science.n|life.n|knowledge.n|specialization.n)))"
    - fr: superficie
      mainly: en-fr
      cost: -1.5
      if_en:
        - "(x :ARG1-of (p1 / of.prep :ARG2 (y1 / triangle.n|circle.n|room.n|country.n|square.n|\
          land.n)))"
        - "(x :det def)"
    - {fr: superficie, mainly: en-fr, cost: -2.5, if_en: "(y / total.adj :ARG1 x)"}
    - fr: région
      mainly: en-fr
      cost: -3.5
      if_en: "(x :quant (y / this.det|that.det))"
      unless_en: "(y2 / enter.v|clear.v :ARG2 x)"
    - fr: région
      mainly: en-fr
      cost: -4.5
      if_en: "(y / rural.adj|mountainous.adj|remote.adj|coastal.adj|surrounding.adj :ARG1 x)"
    - fr: région
      mainly: en-fr
      cost: -5.5
      if_en: ["(y1 / in.prep :ARG2 x)", "(x :det def)"]
      unless_en: ["(x :ARG1-of y3)", "(x :compound y4)"]
    - fr: quartier
      mainly: en-fr
      cost: -6.5
      if_en: "(y / residential.adj|poor.adj|quiet.adj|nice.adj :ARG1 x)"
    - {fr: coin, mainly: en-fr, cost: -7.5, if_en: "(x :compound (y / picnic.n))"}
  bank:
    - fr: rive
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / river.n|lake.n|stream.n|canal.n)))"
    - fr: rive
      mainly: en-fr
      cost: -1.5
      if_en: "(y / left.adj|right.adj|opposite.adj|other.adj|south.adj|north.adj :ARG1 x)"
    - {fr: rive, mainly: en-fr, cost: -2.5, if_en: "(x :compound (y / river.n))"}
  bar:
    - fr: barre
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / iron.n|metal.n|steel.n|candy.n|gold.n|menu.n))"
    - fr: barre
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / gold.n|iron.n)))"
    - fr: barreau
      mainly: en-fr
      cost: -2.5
      if_en: ["(y1 / behind.prep :ARG2 x)", "(x :number pl)"]
    - fr: barreau
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / cage.n|cell.n|window.n)))"
    - fr: tablette
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / chocolate.n)))"
  bottom:
    - fr: bas
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / page.n|stairs.n|list.n|screen.n|hill.n|ladder.n|\
        letter.n|mountain.n|staircase.n|slope.n|sheet.n|form.n)))"
    - {fr: derrière, mainly: en-fr, cost: -1.5, if_en: "(x :poss y :number sg)"}
    - {fr: fond, mainly: en-fr, cost: -2.5, if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / heart.n)))"}
  bridge:
    - {fr: bridge, mainly: en-fr, cost: -0.5, if_en: "(x :det mass)"}
    - {fr: bridge, mainly: en-fr, cost: -1.5, if_en: "(y / play.v :ARG2 x)"}
  capital:
    - fr: majuscule
      mainly: en-fr
      cost: -0.5
      if_en: ["(y1 / in.prep :ARG2 x)", "(x :number pl)"]
  corner:
    - {fr: virage, mainly: en-fr, cost: -0.5, if_en: "(y / take.v :ARG2 x)"}
    - {fr: virage, mainly: en-fr, cost: -1.5, if_en: "(y / sharp.adj|tight.adj :ARG1 x)"}
  country:
    - fr: campagne
      mainly: en-fr
      cost: -0.5
      if_en:
        - "(y2 / live.v|grow_up.v|stay.v|move.v|retire.v|spend.v|walk.v|drive.v :ARG1-of (p2 / \
          in.prep|to.prep :ARG2 x))"
        - "(x :det def :number sg)"
      unless_en: ["(x :ARG1-of y4)", "(x :rel y5)"]
    - fr: campagne
      mainly: en-fr
      cost: -1.5
      if_en: "(y / road.n|life.n|boy.n|girl.n|home.n|doctor.n|air.n :compound x)"
  direction: {fr: sens, mainly: en-fr, cost: -0.5, if_en: "(y / opposite.adj :ARG1 x)"}
  edge:
    - fr: tranchant
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / knife.n|blade.n|sword.n|axe.n)))"
    - fr: lisière
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / forest.n|wood.n)))"
    - fr: avantage
      mainly: en-fr
      cost: -2.5
      if_en: "(y / have.v|give.v|gain.v|lose.v :ARG2 x)"
      unless_en: "(x :ARG1-of (y2 / of.prep))"

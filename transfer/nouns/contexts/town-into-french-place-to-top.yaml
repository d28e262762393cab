# Senses that the context chooses, into French: town.
format: 1

nouns:
  place:
    - fr: place
      mainly: en-fr
      cost: -0.5
      if_en:
        - "(y1 / take.v|know.v|keep.v|save.v|lose.v|find.v|give_up.v|hold.v :ARG2 x)"
        - "(x :poss y)"
    - {fr: place, mainly: en-fr, cost: -1.5, if_en: ["(y1 / in.prep :ARG2 x)", "(x :poss y)"]}
    - fr: place
      mainly: en-fr
      cost: -2.5
      if_en: "(y / change.v|trade.v|switch.v|swap.v|save.v|reserve.v :ARG2 x)"
    - fr: place
      mainly: en-fr
      cost: -3.5
      if_en: "(y / first.adj|second.adj|third.adj|fourth.adj|fifth.adj|sixth.adj|seventh.adj|\
        eighth.adj|ninth.adj|tenth.adj|last.adj|proper.adj|special.adj|important.adj :ARG1 x)"
      unless_en: ["(x :ARG2 y2)", "(x :task y3)", "(x :rel y4)", "(y5 / visit.v :ARG2 x)"]
    - fr: place
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG1-of (p / in.prep :ARG2 (y / history.n|heart.n|society.n|line.n|life.n)))"
    - fr: place
      mainly: en-fr
      cost: -5.5
      if_en: "(x :ARG1-of (p / for.prep :ARG2 (y / everyone.pron|everything.pron)))"
    - fr: lieu
      mainly: en-fr
      cost: -6.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / birth.n|work.n|residence.n|business.n|worship.n|\
        death.n)))"
    - fr: lieu
      mainly: en-fr
      cost: -7.5
      if_en: "(x :compound (y / meeting.n|gathering.n|work.n|birth.n))"
    - fr: lieu
      mainly: en-fr
      cost: -8.5
      if_en: "(y / public.adj|sacred.adj|holy.adj|safe.adj :ARG1 x)"
      unless_en: ["(x :ARG2 y2)", "(x :task y3)"]
  pool:
    - fr: billard
      mainly: en-fr
      cost: -0.5
      if_en: ["(y1 / play.v|shoot.v :ARG2 x)", "(x :det mass)"]
    - {fr: billard, mainly: en-fr, cost: -1.5, if_en: "(y / table.n|hall.n|player.n :compound x)"}
    - fr: mare
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / blood.n|water.n|mud.n)))"
  side:
    - fr: camp
      mainly: en-fr
      cost: -0.5
      if_en: "(y / choose.v|switch.v|change.v|pick.v :ARG2 x)"
    - fr: camp
      mainly: en-fr
      cost: -1.5
      if_en: ["(x :quant (y / both.det|which.det))", "(y1 / *.v :ARG1 x)"]
    - fr: bord
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / road.n|river.n|lake.n|pool.n|highway.n)))"
    - fr: face
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / coin.n|record.n|moon.n)))"
    - fr: version
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / story.n)))"
  theater:
    - fr: cinéma
      mainly: en-fr
      cost: -0.5
      if_en:
        - "(y / watch.v|see.v|show.v|play.v :ARG1-of (p / at.prep|in.prep :ARG2 x))"
        - "(y / movie.n|film.n)"
  top:
    - fr: haut
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / page.n|stairs.n|list.n|screen.n|ladder.n|\
        closet.n|wall.n|door.n|sheet.n|staircase.n)))"
    - {fr: haut, mainly: en-fr, cost: -1.5, if_en: "(y / wear.v|buy.v :ARG2 x)"}
    - {fr: haut, mainly: en-fr, cost: -2.5, if_en: "(x :compound (y / bikini.n|pajamas.n))"}
    - fr: dessus
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / table.n|desk.n|box.n|head.n|cake.n|\
        refrigerator.n|fridge.n)))"
    - fr: couvercle
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / jar.n|pot.n)))"
    - {fr: tête, mainly: en-fr, cost: -5.5, if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / class.n)))"}

rules:
  - en: "(x / direction.n :number pl)"
    fr: "(x / instruction.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(y / follow.v|read.v :ARG2 x)"
    unless_en: "(x :ARG1-of (y2 / of.prep))"
  - en: "(x / direction.n :number pl)"
    fr: "(x / chemin.n :number sg)"
    mainly: en-fr
    cost: -0.5
    if_en: "(y / ask_for.v|ask.v|give.v|get.v|need.v :ARG2 x)"

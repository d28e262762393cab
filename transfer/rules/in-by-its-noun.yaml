# The French for "in", by the noun that follows or precedes.
format: 1

rules:
  - en: "(x / in.prep)"
    fr: "(x / à.prep)"
    mainly: en-fr
    cost: -1.2
    if_en: "(x :ARG2 (y / election.n|quarter.n|semester.n|location.n|spot.n|town_hall.n|\
      city_hall.n))"
    unless_en: "(y :det indef)"
  - en: "(x / in.prep :ARG2 (y / ink.n :det mass|indef))"
    fr: "(x / à.prep :ARG2 (y / encre.n :det def))"
    mainly: en-fr
    cost: -1.5
  - en: "(x / in.prep)"
    fr: "(x / sur.prep)"
    mainly: en-fr
    cost: -1.2
    if_en: "(x :ARG2 (y / account.n|bank_account.n|savings_account.n|road.n))"
    unless_en: "(v / hole.n|bend.n|fork.n :ARG1-of x)"
  - en: "(x / in.prep)"
    fr: "(x / pendant.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x :ARG2 (y / earthquake.n|typhoon.n|hurricane.n))"
      - "(v / shake.v|collapse.v|fall.v|fall_over.v|fall_down.v :ARG1-of x)"
  - {en: "(x / in.prep)", fr: "(x / dans.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG2 (y / east.n|west.n|north.n|south.n :ARG1-of (p / of.prep)))"}
  - en: "(x / in.prep)"
    fr: "(x / en.prep)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(v / trust.n|faith.n|confidence.n|belief.n :ARG1-of x)"
      - "(x :ARG2 (y :class pronoun))"
  - en: "(x / in.prep)"
    fr: "(x / en.prep)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(v / have.v|lose.v|put.v|place.v :ARG1-of x :ARG2 (n / trust.n|faith.n|confidence.n))"
      - "(x :ARG2 (y :class pronoun))"
  - en: "(x / in.prep)"
    fr: "(x / en.prep)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(v / faith.n|belief.n :ARG1-of x)", "(x :ARG2 (y / \"God\"))"]
  - en: "(x / in.prep)"
    fr: "(x / dans.prep)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(v / change.n|investment.n :ARG1-of x)", "(x :ARG2 (y / life.n|future.n))"]
  - en: "(x / in.prep)"
    fr: "(x / entre.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(v / put.v|place.v|leave.v :ARG1-of x)"
      - "(x :ARG2 (y / hand.n :number pl :poss z))"
      - "(v :ARG2 (n / life.n|fate.n|future.n|matter.n|decision.n))"
  - en: "(x / in.prep :ARG2 (y :det indef))"
    fr: "(x / de.prep :ARG2 (y :det def))"
    mainly: en-fr
    cost: -1.5
    if_en: ["(v / specialist.n|expert.n :ARG1-of x)", "(y :number pl)"]
  - en: "(x / in.prep :ARG2 (y :det indef))"
    fr: "(x / en.prep :ARG2 (y :det none))"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(y / suit.n|uniform.n|dress.n|raincoat.n|coat.n|pajamas.n|shorts.n|bikini.n)"
      - "(n :class human :ARG1-of x)"
  - {en: "(x / in.prep)", fr: "(x / chez.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG2 (y / flower_shop.n|florist.n))"}
  - en: "(x / in.prep)"
    fr: "(x / depuis.prep)"
    mainly: en-fr
    cost: -1.4
    if_en:
      - "(n :ARG1-of x :ARG1-of (a :degree superlative))"
      - "(x :ARG2 (y / year.n|decade.n|month.n|century.n :number pl))"
    unless_en: "(y :det def)"
  - en: "(x / in.prep :ARG2 (y / presence.n :number sg :poss z))"
    fr: "(x / en_présence_de.prep :ARG2 z)"
    mainly: en-fr
    cost: -1.5
    unless_en: "(z :class pronoun)"
  - en: "(x / in.prep :ARG1 s :ARG2 (y / need.n :number sg :det mass :ARG1-of (p / of.prep :ARG2 \
      z)))"
    fr: "(x / avoir_besoin.v :ARG1 s :ARG2 z)"
    mainly: en-fr
    cost: -2
    if_en: "(x :tense t)"
  - en: "(x / in.prep :ARG2 (t / time.n :number sg :poss y))"
    fr: "(x / dans.prep :ARG2 y)"
    mainly: en-fr
    cost: -2
    if_en: "(y :class time)"
  - en: "(x / in.prep :ARG2 (y / sight.n :det mass))"
    fr: "(x / en.prep :ARG2 (y / vue.n :det none))"
    mainly: en-fr
    cost: -1.5
  - en: "(x / in.prep)"
    fr: "(x / en_durée.prep)"
    mainly: en-fr
    cost: -1.4
    if_en:
      - "(v / learn.v|finish.v|complete.v|read.v|write.v|build.v|solve.v :ARG1-of x)"
      - "(x :ARG2 (y / minute.n|hour.n|day.n|week.n|month.n|year.n))"
      - "(a / impossible.adj|possible.adj|difficult.adj|hard.adj|easy.adj :ARG1 v)"
    unless_en: "(y :det def)"
  - en: "(x / in.prep)"
    fr: "(x / à.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(v / pain.n|cramp.n|ache.n :ARG1-of x)"
      - "(x :ARG2 (y / toe.n|finger.n|ankle.n|wrist.n|elbow.n|hip.n|ear.n|tooth.n|throat.n))"
  - en: "(x / in.prep)"
    fr: "(x / pendant.prep)"
    mainly: en-fr
    cost: -1.2
    if_en: ["(v / happen.v :ARG1-of x)", "(x :ARG2 (y / meeting.n|interview.n))"]
  - {en: "(x / in.prep)", fr: "(x / à.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG2 (y / seat.n :poss z))"}
  - en: "(x / in.prep :ARG2 (y / health.n :det mass))"
    fr: "(x / en.prep :ARG2 (y / santé.n :det none))"
    mainly: en-fr
    cost: -2
  - en: "(x / in.prep)"
    fr: "(x / de.prep)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(v / deaf.adj|blind.adj|paralyzed.adj :ARG1-of x)"
      - "(x :ARG2 (y / ear.n|eye.n|leg.n|arm.n))"
  - en: "(x / in.prep :ARG2 (y / bloom.n :det mass))"
    fr: "(x / en.prep :ARG2 (y / fleur.n :det none))"
    mainly: en-fr
    cost: -2
    unless_en: "(y :ARG1-of m)"
  - en: "(x / in.prep|into.prep)"
    fr: "(x / à.prep)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(v / whisper.v|murmur.v :ARG1-of x)", "(x :ARG2 (y / ear.n))"]

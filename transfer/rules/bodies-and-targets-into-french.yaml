# Prepositions before a body part, a target or a cause, into French.
format: 1

rules:
  - en: "(x / in.prep)"
    fr: "(x / à.prep)"
    mainly: en-fr
    cost: -1.4
    if_en:
      - "(v / punch.v|kick.v|hit.v|wound.n|gunshot_wound.n :ARG1-of x)"
      - "(x :ARG2 (y / chin.n|chest.n|jaw.n|face.n|stomach.n|nose.n))"
  - en: "(x / in.prep)"
    fr: "(x / de.prep)"
    mainly: en-fr
    cost: -0.5
    if_en:
      - "(n :ARG1-of x :det def)"
      - "(n / water.n|elevator.n|air.n|idea.n|people.n|room.n|window.n|light.n|food.n|\
        furniture.n)"
      - "(x :ARG2 (y :quant q))"
  - en: "(x / in.prep)"
    fr: "(x / de.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(v / idea.n|theme.n|point.n :ARG1-of x)"
      - "(x :ARG2 (y / speech.n|book.n|essay.n))"
  - en: "(x / on.prep)"
    fr: "(x / à.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x :ARG2 (y / surface.n))"
      - "(v / float.v :ARG1-of x)"
  - en: "(x / on.prep)"
    fr: "(x / avec.prep)"
    mainly: en-fr
    cost: -1.3
    if_en:
      - "(v / harsh.adj|hard.adj|tough.adj|easy.adj :ARG1-of x)"
      - "(x :ARG2 (y :class human|pronoun))"
  - en: "(x / on.prep)"
    fr: "(x / de.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(v / frame.v :ARG1-of x)"
      - "(x :ARG2 (y / charge.n))"
  - en: "(x / for.prep)"
    fr: "(x / à.prep)"
    mainly: en-fr
    cost: -1.3
    if_en:
      - "(v / open.v :ARG1-of x)"
      - "(v :ARG2 (o / door.n))"
      - "(x :ARG2 (y / anyone.pron|stranger.n))"
  - en: "(x / for.prep)"
    fr: "(x / pour.prep)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(v / have.v :ARG1-of x)"
      - "(v :ARG2 (o / room.n|time.n))"
  - en: "(x / with.prep)"
    fr: "(x / à.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(v / nothing.pron|anything.pron|something.pron :ARG1-of x :ARG1-of (a / wrong.adj))"
      - "(x :ARG2 (y / that.pron|this.pron|it.pron))"
  - en: "(x / with.prep)"
    fr: "(x / par.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(v / busy.adj :ARG1-of x)"
      - "(x :ARG2 (y / housework.n|work.n|homework.n))"
  - en: "(x / with.prep)"
    fr: "(x / dans.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(v / explode.v|fall.v|close.v|shut.v :ARG1-of x)"
      - "(x :ARG2 (y / noise.n|bang.n|crash.n))"
  - {en: "(x / to.prep)", fr: "(x / vers.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(v / direct.v :ARG1-of x)"}
  - {en: "(x / at.prep)", fr: "(x / contre.prep)", mainly: en-fr, cost: -1.3,
     if_en: "(v / sore.adj :ARG1-of x)"}
  - {en: "(x / among.prep)", fr: "(x / entre.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(v / share.v|divide.v|split.v|discuss.v|talk_over.v :ARG1-of x)"}
  - en: "(x / from.prep)"
    fr: "(x / à.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(v / order.v :ARG1-of x)"
      - "(x :ARG2 (y :class place))"
    unless_en: "(y :number n)"
  - en: "(x / around.prep)"
    fr: "(x / dans.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(v / wander.v|stroll.v :ARG1-of x)"
      - "(x :ARG2 (y / forest.n|woods.n|street.n|museum.n|store.n))"
  - en: "(x / through.prep)"
    fr: "(x / par.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x :ARG2 (y / window.n))"
      - "(v / sneak.v|sneak_in.v|get_in.v|come_in.v|climb.v|break_in.v :ARG1-of x)"
  - en: "(x / across.prep)"
    fr: "(x / à_travers.prep)"
    mainly: en-fr
    cost: -1.4
    if_en:
      - "(x :ARG2 (y / desert.n))"
      - "(x :ARG1 (s / trip.n|journey.n|part.n|road.n))"
  - en: "(n :ARG1-of (p / like.prep :ARG2 y))"
    fr: "(n :ARG1-of (p / comme.prep :ARG2 y))"
    mainly: en-fr
    cost: -1
    if_en:
      - "(n / anyone.pron|someone.pron)"
      - "(y :class human|pronoun)"
  - en: "(x / on.prep :ARG2 (y / way.n :number sg :poss (z / i.pron|you.pron|he.pron|she.pron|\
      we.pron|they.pron)))"
    fr: "(x / en_route.adv)"
    mainly: en-fr
    cost: -1.2
    if_en: "(x :tense t)"

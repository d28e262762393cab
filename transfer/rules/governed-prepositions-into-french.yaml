# Prepositions that their verb, noun or adjective governs, into French.
format: 1

rules:
  - en: "(x / in.prep)"
    fr: "(x / chez.prep)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(v / see.v|find.v|like.v :ARG1-of x)"
      - "(x :ARG2 (y / he.pron|she.pron|you.pron|i.pron|they.pron))"
  - en: "(x / in.prep)"
    fr: "(x / à.prep)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :ARG2 (y / place.n))"
      - "(y :ARG1-of (a / right.adj|wrong.adj|same.adj))"
      - "(y :det def)"
  - en: "(x / in.prep)"
    fr: "(x / de.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x :ARG2 (y / way.n))"
      - "(y :number pl)"
    unless_en:
      - "(y :poss z)"
      - "(y :quant (q / many.det|some.det))"
  - en: "(x / in.prep)"
    fr: "(x / de.prep)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(v / player.n|student.n|boy.n|girl.n :ARG1-of x)"
      - "(v :ARG1-of (a :degree superlative))"
  - en: "(x / in.prep)"
    fr: "(x / à.prep)"
    mainly: en-fr
    cost: -1.3
    if_en:
      - "(v / punch.v|kick.v :ARG1-of x)"
      - "(x :ARG2 (y / stomach.n|face.n))"
  - en: "(x / in.prep :ARG2 (y / world.n :det def :number sg))"
    fr: "(x / à.prep :ARG2 (y / monde.n :det def :number sg))"
    mainly: en-fr
    cost: -1.3
    if_en: "(n :ARG1-of x :quant q)"
  - en: "(x / in.prep :ARG2 (y / world.n :det def :number sg))"
    fr: "(x / à.prep :ARG2 (y / monde.n :det def :number sg))"
    mainly: en-fr
    cost: -1.3
    if_en: "(n / nothing.pron|anything.pron|anyone.pron :ARG1-of x)"
  - en: "(x / in.prep :ARG2 (y / world.n :det def :number sg))"
    fr: "(x / de.prep :ARG2 (y / monde.n :det def :number sg))"
    mainly: en-fr
    cost: -1.3
    if_en: "(n :ARG1-of x :whole q)"
  - en: "(x / into.prep :ARG2 (y :det mass))"
    fr: "(x / en.prep :ARG2 (y :det none))"
    mainly: en-fr
    cost: -1.5
    if_en: "(v / turn.v|change.v|transform.v|convert.v|melt.v :ARG1-of x)"
  - en: "(x / over.prep)"
    fr: "(x / sur.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(v / scatter.v|stretch.v|extend.v :ARG1-of x)"
      - "(x :ARG2 (y / area.n|floor.n|ground.n|field.n|distance.n))"
  - en: "(x / by.prep)"
    fr: "(x / à.prep)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(v / sell.v|pay.v|rent.v|buy.v :ARG1-of x)"
      - "(x :ARG2 (y / liter.n|pound.n|kilo.n|kilogram.n|gallon.n|meter.n|hour.n|day.n|week.n|\
        month.n|dozen.n|weight.n))"
      - "(y :det def)"
  - en: "(x / by.prep)"
    fr: "(x / près_de.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(n :ARG1-of x :class place)"
      - "(x :ARG2 (y :class place))"
  - en: "(x / by.prep)"
    fr: "(x / de.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(v / punish.v :ARG1-of x)"
      - "(x :ARG2 (y / death.n))"
  - en: "(x / from.prep)"
    fr: "(x / sur.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(v / take.v :ARG1-of x)"
      - "(x :ARG2 (y / shelf.n|table.n|desk.n))"
  - en: "(x / from.prep)"
    fr: "(x / sur.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(v / download.v :ARG1-of x)"
      - "(x :ARG2 (y / website.n|site.n|internet.n))"
  - {en: "(x / from.prep)", fr: "(x / pour.prep)", mainly: en-fr, cost: -1.3,
     if_en: "(v / secret.n :ARG1-of x)"}
  - {en: "(x / from.prep)", fr: "(x / pour.prep)", mainly: en-fr, cost: -1.3,
     if_en: "(v / have.v :ARG1-of x :ARG2 (o / secret.n))"}
  - en: "(x / to.prep)"
    fr: "(x / jusque.prep)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(v / take.v :ARG1-of x)"
      - "(v :ARG2 (o / taxi.n|bus.n|train.n|cab.n|subway.n|elevator.n))"
      - "(x :ARG2 (y :class place))"
  - {en: "(x / to.prep)", fr: "(x / jusque.prep)", mainly: en-fr, cost: -1,
     if_en: "(v / pull.v|drag.v|push.v :ARG1-of x)"}
  - en: "(x / to.prep)"
    fr: "(x / avec.prep)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(v / nice.adj|kind.adj :ARG1-of x)"
      - "(x :ARG2 (y / one_thing.n|everyone.pron|people.n))"
  - en: "(x / to.prep)"
    fr: "(x / dans.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(v / welcome.intj :ARG1-of x)"
      - "(x :ARG2 (y / home.n|house.n|city.n|country.n|family.n|team.n|world.n))"
  - {en: "(x / with.prep)", fr: "(x / de.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(v / arm.v :ARG1-of x)"}
  - en: "(x / with.prep)"
    fr: "(x / par.prep)"
    mainly: en-fr
    cost: -1.3
    if_en:
      - "(v / fight.v :ARG1-of x)"
      - "(x :ARG2 (y / fire.n))"
  - en: "(x / about.prep)"
    fr: "(x / de.prep)"
    mainly: en-fr
    cost: -1.3
    if_en:
      - "(v / talk.v|speak.v :ARG1-of x)"
      - "(v :ARG1-of (w / with.prep))"
  - en: "(x / in.prep :ARG1 s :ARG2 (y / trouble.n :det mass :number sg))"
    fr: "(x / avoir.v :ARG1 s :ARG2 (y / ennui.n :det indef :number pl))"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :tense t)"
  - en: "(x / in.prep :ARG1 s :ARG2 (y / habit.n :det def :number sg))"
    fr: "(x / avoir.v :ARG1 s :ARG2 (y / habitude.n :det def :number sg))"
    mainly: en-fr
    cost: -2
    if_en: "(x :tense t)"
  - en: "(x / in.prep :ARG1 s :ARG2 (y / accident.n))"
    fr: "(x / avoir.v :ARG1 s :ARG2 (y / accident.n))"
    mainly: en-fr
    cost: -2
    if_en: "(x :tense t)"

# The French for "at", "to", "from" and rarer prepositions of place.
format: 1

rules:
  - en: "(x / at.prep)"
    fr: "(x / dans.prep)"
    mainly: en-fr
    cost: -1.2
    if_en: "(x :ARG2 (y / firm.n|company.n))"
    unless_en: "(y :poss z)"
  - {en: "(x / at.prep)", fr: "(x / à.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG2 (y / intersection.n|crossroads.n))"}
  - en: "(x / at.prep)"
    fr: "(x / en.prep)"
    mainly: en-fr
    cost: -1.2
    if_en: ["(v / quick.adj|good.adj|bad.adj :ARG1-of x)", "(x :ARG2 (y / everything.pron))"]
  - en: "(x / into.prep :ARG2 (y / town.n :det none))"
    fr: "(x / en.prep :ARG2 (y / ville.n :det none))"
    mainly: en-fr
    cost: -1.5
  - {en: "(x / into.prep)", fr: "(x / à.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG2 (y / \"Harvard\"|\"Oxford\"|\"Yale\"|\"Cambridge\"|\"Stanford\"))"}
  - en: "(x / enter.v :ARG2 y)"
    fr: "(x / entrer.v :ARG1-of (p / dans.prep :ARG2 y))"
    mainly: en-fr
    cost: -1.5
    if_en: "(y :class place)"
    unless_en: "(y :number n)"
  - en: "(x / to.prep)"
    fr: "(x / sur.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(v / crash.v|fall.v|drop.v|banish.v|exile.v :ARG1-of x)"
      - "(x :ARG2 (y / sidewalk.n|island.n|pavement.n))"
  - en: "(x / to.prep)"
    fr: "(x / dans.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(v / go_upstairs.v|go_up.v|go_downstairs.v|retire.v :ARG1-of x)"
      - "(x :ARG2 (y / room.n|bedroom.n))"
  - en: "(x / to.prep)"
    fr: "(x / à.prep)"
    mainly: en-fr
    cost: -1.4
    if_en:
      - "(v / blow.n|solution.n|answer.n :ARG1-of x)"
      - "(x :ARG2 (y / head.n|face.n|problem.n|question.n|stomach.n))"
  - en: "(x / to.prep)"
    fr: "(x / jusque.prep)"
    mainly: en-fr
    cost: -1.2
    if_en: ["(v / fight.v :ARG1-of x)", "(x :ARG2 (y / death.n|end.n))"]
  - en: "(x / to.prep)"
    fr: "(x / à.prep)"
    mainly: en-fr
    cost: -1.4
    if_en:
      - "(v / give.v|offer.v|send.v|sell.v|lend.v :ARG1-of x)"
      - "(x :ARG2 (y / whoever.pron|anyone.pron))"
  - {en: "(x / toward.prep)", fr: "(x / envers.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(v / attitude.n|remark.n|behavior.n|feeling.n|hostility.n|duty.n|kindness.n|anger.n|\
       responsibility.n :ARG1-of x)"}
  - en: "(x / toward.prep)"
    fr: "(x / envers.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x :ARG2 (y :class human|pronoun))"
      - "(v :ARG1-of x :ARG2 (n / attitude.n|remark.n|behavior.n|feeling.n|hostility.n|duty.n))"
  - en: "(x / before.prep)"
    fr: "(x / devant.prep)"
    mainly: en-fr
    cost: -1.4
    if_en: "(x :ARG2 (y / audience.n|crowd.n|judge.n|court.n|jury.n|king.n|committee.n|god.n|\
      altar.n|swine.n))"
    unless_en: "(v / arrive.v|leave.v :ARG1-of x)"
  - en: "(x / outside.prep)"
    fr: "(x / devant.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(v / wait.v|stand.v|park.v|gather.v :ARG1-of x)"
      - "(x :ARG2 (y / office.n|ticket_office.n|store.n|theater.n|door.n|gate.n|school.n|\
        station.n|restaurant.n|shop.n|house.n|building.n))"
  - {en: "(x / around.prep)", fr: "(x / vers.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG2 (y / noon.n|midnight.n|clock.n))"}
  - en: "(x / around.prep)"
    fr: "(x / en_présence_de.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x :ARG2 (y :class human))"
      - "(v / comfortable.adj|nervous.adj|shy.adj|uncomfortable.adj|uneasy.adj|feel.v|behave.v|\
        act.v|swear.v|smoke.v :ARG1-of x)"
  - {en: "(x / among.prep)", fr: "(x / entre.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG2 (y / self.pron))"}
  - {en: "(x / off.prep)", fr: "(x / hors_de.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG2 (y / premises.n|property.n))"}
  - en: "(x / through.prep)"
    fr: "(x / par.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x :ARG2 (y / window.n|door.n))"
      - "(v / enter.v|come_in.v|get_in.v|break_in.v|escape.v|gain.v|get.v|go.v|come.v|climb.v \
        :ARG1-of x)"
  - {en: "(x / through.prep)", fr: "(x / grâce_à.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG2 (y / experiment.n|research.n|training.n|exercise.n|perseverance.n|\
       education.n))"}
  - {en: "(x / under.prep)", fr: "(x / à.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG2 (y / condition.n :count n))"}
  - en: "(x / all_over.prep :ARG2 y)"
    fr: "(x / sur.prep :ARG2 (y :whole (w / tout.det)))"
    mainly: en-fr
    cost: -2
    if_en: "(y / body.n|arm.n|face.n|leg.n|back.n :poss z)"
  - en: "(x / from.prep)"
    fr: "(x / depuis.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(v / look.v|look_at.v|watch.v|observe.v|call.v :ARG1-of x)"
      - "(x :ARG2 (y / rooftop.n|roof.n|balcony.n|window.n|tower.n))"
  - {en: "(x / from.prep)", fr: "(x / sous.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG2 (y / angle.n))"}
  - en: "(x / from.prep)"
    fr: "(x / par.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(v / tired.adj|exhausted.adj :ARG1-of x)"
      - "(x :ARG2 (y / work.n|hard_work.n|walk.n|trip.n|journey.n))"
  - en: "(x / from.prep)"
    fr: "(x / dans.prep)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(v / buy.v|get.v|fetch.v :ARG1-of x)", "(x :ARG2 (y / store.n|shop.n|room.n))"]
  - en: "(x / from.prep)"
    fr: "(x / dans.prep)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(v / buy.v :ARG2 (n :ARG1-of x))", "(x :ARG2 (y / store.n|shop.n))"]
  - {en: "(x / from.prep)", fr: "(x / à_partir_de.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(x :position front :ARG2 (y / point.n))"}
  - en: "(x / to.prep)"
    fr: "(x / jusque.prep)"
    mainly: en-fr
    cost: -1.2
    if_en: ["(v / advance.v|extend.v|reach.v|stretch.v :ARG1-of x)", "(x :ARG2 (y :class place))"]
  - {en: "(x / across.prep)", fr: "(x / sur.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(v / bridge.n :ARG1-of x)"}
  - en: "(x / across.prep)"
    fr: "(x / sur.prep)"
    mainly: en-fr
    cost: -1.2
    if_en: ["(v / skid.v|slide.v|crawl.v :ARG1-of x)", "(x :ARG2 (y / floor.n|ice.n|road.n))"]
  - {en: "(x / ahead_of.prep)", fr: "(x / avant.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(v / arrive.v|finish.v|leave.v :ARG1-of x)"}
  - {en: "(x / to.prep)", fr: "(x / pour.prep)", mainly: en-fr, cost: -1.5,
     if_en: "(v / round-trip_ticket.n|one-way_ticket.n :ARG1-of x)"}
  - en: "(x / to.prep)"
    fr: "(x / dans.prep)"
    mainly: en-fr
    cost: -1.4
    if_en: ["(x :ARG2 (y / home.n|house.n :poss z))", "(w / welcome.intj|welcome.adj)"]
  - en: "(x / to.prep)"
    fr: "(x / pour.prep)"
    mainly: en-fr
    cost: -0.8
    if_en:
      - "(v / be.v :ARG2 (n :det indef :ARG1-of x))"
      - "(x :ARG2 (y / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron))"
    unless_en: "(n / letter.n|message.n|gift.n|present.n|answer.n|reply.n|invitation.n)"
  - {en: "(x / to.prep)", fr: "(x / sur.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG2 (y / \"Mars\"|\"Venus\"|\"Jupiter\"))"}
  - en: "(x / to.prep)"
    fr: "(x / par.prep)"
    mainly: en-fr
    cost: -1.2
    if_en: ["(v / draw.v|attract.v|attracted.adj :ARG1-of x)", "(x :ARG2 (y :class human))"]
    unless_en: "(v :ARG1 s :tense t)"
  - en: "(x / at.prep)"
    fr: "(x / par.prep)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(v / surprised.adj|shocked.adj|amazed.adj|astonished.adj|disappointed.adj :ARG1-of x)"
      - "(x :ARG2 (y / news.n|result.n|behavior.n|answer.n))"
  - {en: "(x / at.prep)", fr: "(x / chez.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG2 (y / \"McDonald's\"|\"Starbucks\"|\"Ikea\"|\"Google\"|\"Microsoft\"))"}
  - {en: "(x / besides.prep)", fr: "(x / à_part.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(n :ARG1-of (a / only.adj))"}

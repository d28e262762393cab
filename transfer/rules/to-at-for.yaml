# The French for "to", "at" and "for", by what governs or follows them.
format: 1

rules:
  # A person who is affected, and a goal.
  - {en: "(x / to.prep)", fr: "(x / pour.prep)", mainly: en-fr, cost: -0.2,
     if_en: ["(a / *.adj :ARG1-of x)", "(x :ARG2 (y :class human|pronoun|animal))"],
     unless_en: "(a / close.adj|similar.adj|equal.adj|open.adj|closed.adj|used_to.adj|\
       married.adj|related.adj|due.adj|next.adj|up.adj|familiar.adj|grateful.adj|known.adj|\
       visible.adj|accessible.adj|attached.adj|superior.adj|inferior.adj|opposed.adj|\
       sensitive.adj|faithful.adj|back.adj|welcome.adj|gone.adj|off.adj|late.adj)"}
  - {en: "(x / to.prep)", fr: "(x / avec.prep)", mainly: en-fr, cost: -1.2,
     if_en: [
       "(v / nice.adj|kind.adj|good.adj|rude.adj|mean.adj|cruel.adj|polite.adj|friendly.adj|\
         fair.adj|unfair.adj|generous.adj|gentle.adj|sweet.adj|nasty.adj|courteous.adj|\
         impolite.adj|honest.adj :ARG1-of x)",
       "(x :ARG2 (y :class human|animal))"]}
  - {en: "(x / to.prep)", fr: "(x / envers.prep)", mainly: en-fr, cost: -1,
     if_en: "(v / grateful.adj|thankful.adj|disrespectful.adj|respectful.adj|unfaithful.adj|\
       duty.n|obligation.n|loyalty.n|kindness.n|debt.n|cruelty.n|attitude.n :ARG1-of x)"}
  - {en: "(x / to.prep)", fr: "(x / pour.prep)", mainly: en-fr, cost: -0.8,
     if_en: "(v / surprise.n|burden.n|shock.n|threat.n|mystery.n|stranger.n|danger.n|friend.n|\
       father.n|mother.n|brother.n|sister.n|blow.n|help.n|news.n|disappointment.n|inspiration.n|\
       comfort.n|example.n|obstacle.n|nuisance.n|benefit.n|ticket.n|flight.n|train.n|bus.n|\
       mean.v|matter.v|be.v :ARG1-of x)",
     unless_en: "(v / be.v :ARG1-of x :ARG2 (n :rel r))"}
  - {en: "(x / to.prep)", fr: "(x / pour.prep)", mainly: en-fr, cost: -0.2,
     if_en: "(x :position front :ARG2 (y :class human|pronoun))"}
  - {en: "(x / to.prep)", fr: "(x / auprès_de.prep)", mainly: en-fr, cost: -1,
     if_en: "(v / apologize.v|complain.v :ARG1-of x)"}
  - {en: "(x / to.prep)", fr: "(x / vers.prep)", mainly: en-fr, cost: -0.8,
     if_en: [
       "(v / fly.v|run.v|walk.v|rush.v|swim.v|turn.v|point.v|look.v|look_up.v|crawl.v|move.v|\
         head.v|hurry.v|come.v|go.v :ARG1-of x)",
       "(x :ARG2 (y :class human|pronoun))"],
     unless_en: "(y / doctor.n|dentist.n|barber.n|it.pron|police.n)"}
  - {en: "(x / to.prep)", fr: "(x / vers.prep)", mainly: en-fr, cost: -0.8,
     if_en: [
       "(v / turn.v|point.v|look.v|face.v|head.v :ARG1-of x)",
       "(x :ARG2 (y / north.n|south.n|east.n|west.n|sky.n|door.n|window.n|wall.n))"]}
  - {en: "(x / to.prep)", fr: "(x / jusque.prep)", mainly: en-fr, cost: -0.7,
     if_en: [
       "(v / walk.v|swim.v|crawl.v|count.v|climb.v|run.v :ARG1-of x)",
       "(x :ARG2 (y / door.n|top.n|shore.n|window.n|island.n|end.n|*.num|*0|*1|*2|*3|*4|*5|*6|*7|\
         *8|*9))"]}
  - {en: "(x / to.prep)", fr: "(x / chez.prep)", mainly: en-fr, cost: -1,
     if_en: [
       "(v / go.v|come.v|return.v|move.v|travel.v|drive.v|fly.v|walk.v|run.v|take.v|bring.v|\
         send.v|get.v|go_back.v|come_back.v|rush.v|hurry.v|lead.v|ride.v :ARG1-of x)",
       "(x :ARG2 (y / doctor.n|dentist.n|barber.n|hairdresser.n|vet.n|lawyer.n|butcher.n|\
         baker.n))"]}
  - {en: "(x / to.prep)", fr: "(x / dans.prep)", mainly: en-fr, cost: -0.7,
     if_en: [
       "(v / go.v|come.v|return.v|move.v|travel.v|drive.v|fly.v|walk.v|run.v|take.v|bring.v|\
         send.v|get.v|go_back.v|come_back.v|rush.v|hurry.v|lead.v|ride.v :ARG1-of x)",
       "(x :ARG2 (y :class place :det indef))"]}
  - {en: "(x / to.prep)", fr: "(x / dans.prep)", mainly: en-fr, cost: -0.7,
     if_en: [
       "(v / go.v|come.v|return.v|move.v|travel.v|drive.v|fly.v|walk.v|run.v|take.v|bring.v|\
         send.v|get.v|go_back.v|come_back.v|rush.v|hurry.v|lead.v|ride.v :ARG1-of x)",
       "(x :ARG2 (y / room.n|bedroom.n|living_room.n|country.n|city.n|town.n|forest.n|wood.n|\
         garden.n|yard.n|store.n|restaurant.n|place.n|region.n|area.n|village.n|street.n))"],
     unless_en: ["(y :det def|none)", "(y :poss z)"]}
  - {en: "(x / to.prep)", fr: "(x / sur.prep)", mainly: en-fr, cost: -0.8,
     if_en: [
       "(v / go.v|come.v|return.v|move.v|travel.v|drive.v|fly.v|walk.v|run.v|take.v|bring.v|\
         send.v|get.v|go_back.v|come_back.v|rush.v|hurry.v|lead.v|ride.v :ARG1-of x)",
       "(x :ARG2 (y / moon.n|island.n|scene.n|roof.n|website.n|site.n|balcony.n|planet.n))"]}
  - en: "(x / to.prep :ARG2 (y / movie.n :det indef :number sg))"
    fr: "(x / à.prep :ARG2 (y / cinéma.n :det def :number sg))"
    mainly: en-fr
    cost: -1.5
    if_en: "(v / go.v|take.v|come.v :ARG1-of x)"

  # "At" a person, or a skill.
  - {en: "(x / at.prep)", fr: "(x / vers.prep)", mainly: en-fr, cost: -0.07,
     if_en: ["(v / *.v :ARG1-of x)", "(x :ARG2 (y :class human|pronoun))"]}
  - {en: "(x / at.prep)", fr: "(x / sur.prep)", mainly: en-fr, cost: -0.8,
     if_en: "(v / throw.v|shoot.v|fire.v|point.v|aim.v|jump.v :ARG1-of x)"}
  - {en: "(x / at.prep)", fr: "(x / après.prep)", mainly: en-fr, cost: -0.8,
     if_en: [
       "(v / bark.v|yell.v|shout.v|scream.v :ARG1-of x)",
       "(x :ARG2 (y :class human|animal|pronoun))"]}
  - {en: "(x / at.prep)", fr: "(x / chez.prep)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG2 (y / doctor.n|dentist.n|barber.n|hairdresser.n))"}
  - {en: "(x / at.prep)", fr: "(x / dans.prep)", mainly: en-fr, cost: -0.12,
     if_en: "(x :ARG2 (y / store.n|shop.n|restaurant.n|hotel.n|company.n|school.n|university.n))",
     unless_en: "(y :det def|none)"}
  - en: "(x / at.prep :ARG2 (y :det mass))"
    fr: "(x / à.prep :ARG2 (y :det def))"
    mainly: en-fr
    cost: -1
    if_en: "(y / lunch.n|dinner.n|breakfast.n|work.n|lunchtime.n|dawn.n|sunset.n|birth.n|speed.n)"
    unless_en: "(y :ARG1-of m)"

  # "For".
  - {en: "(x / for.prep)", fr: "(x / de.prep)", mainly: en-fr, cost: -0.8,
     if_en: "(v / cause.n|demand.n|search.n|recipe.n|request.n|check.n|bill.n :ARG1-of x)"}
  - {en: "(x / for.prep)", fr: "(x / contre.prep)", mainly: en-fr, cost: -1,
     if_en: "(v / cure.n|medicine.n|remedy.n|vaccine.n|pill.n|treatment.n|exchange.v|trade.v|\
       swap.v :ARG1-of x)",
     unless_en: "(x :ARG2 (y :class human|pronoun))"}
  - {en: "(x / for.prep)", fr: "(x / à.prep)", mainly: en-fr, cost: -0.8,
     if_en: [
       "(x :ARG2 (y / breakfast.n|lunch.n|dinner.n|supper.n|dessert.n))",
       "(v / eat.v|have.v|drink.v|take.v :ARG1-of x)"]}
  - {en: "(x / for.prep)", fr: "(x / à.prep)", mainly: en-fr, cost: -0.8,
     if_en: "(v / candidate.n|substitute.n|prepared.adj :ARG1-of x)"}
  - {en: "(x / for.prep)", fr: "(x / sur.prep)", mainly: en-fr, cost: -0.8,
     if_en: [
       "(x :ARG2 (y / mile.n|kilometer.n|meter.n))",
       "(v / walk.v|run.v|drive.v|stretch.v|extend.v|swim.v :ARG1-of x)"]}

# The French for "in" and "on", by the noun that follows.
format: 1

rules:
  # After "en", French has no article.
  - en: "(x / in.prep :ARG2 (y :det mass))"
    fr: "(x / en.prep :ARG2 (y :det none))"
    mainly: en-fr
    cost: -1.5
    unless_en: "(v / interest.v|interested.adj|involved.adj|believe.v|invest.v|specialize.v|\
        result.v|engage.v|participate.v|take_part.v|interest.n|confidence.n|belief.n|faith.n \
        :ARG1-of x)"
    if_en: "(y / harmony.n|contact.n|conflict.n|agreement.n|disagreement.n|competition.n|\
        collaboration.n|cooperation.n|production.n|construction.n|training.n|therapy.n|\
        quarantine.n|safety.n|security.n|freedom.n|balance.n|anger.n|plastic.n|gold.n|wood.n|\
        black.n|white.n|red.n|blue.n|green.n|yellow.n|pink.n|gray.n|math.n|mathematics.n|\
        physics.n|chemistry.n|biology.n|history.n|geography.n|science.n|economics.n|literature.n|\
        philosophy.n|psychology.n|business.n|politics.n|art.n|music.n|engineering.n|\
        computer_science.n|summer.n|winter.n|autumn.n|class.n|prison.n|size.n|length.n|height.n|\
        width.n|weight.n|value.n|quality.n|quantity.n|number.n|popularity.n|shape.n|color.n|\
        age.n|price.n|power.n|combat.n|progress.n|preparation.n|operation.n|session.n|\
        recession.n|crisis.n|sport.n|grammar.n)"
  - en: "(x / in.prep|into.prep :ARG2 (y :det indef))"
    fr: "(x / en.prep :ARG2 (y :det none))"
    mainly: en-fr
    cost: -1
    unless_en: ["(v / interested.adj|invest.v :ARG1-of x)", "(y :count n)"]
    if_en: "(y / piece.n|group.n|slice.n|part.n|half.n|dollar.n|euro.n|yen.n|meter.n|kilometer.n|\
        ash.n|ruin.n|flame.n|circle.n|line.n|row.n|sandal.n|jeans.n|cube.n|stage.n|category.n \
        :number pl)"
  - en: "(x / in.prep|on.prep :ARG2 (y :det indef))"
    fr: "(x / en.prep :ARG2 (y :det none))"
    mainly: en-fr
    cost: -2
    if_en:
      - "(y / boat.n|car.n|taxi.n|bus.n|train.n|plane.n|helicopter.n|canoe.n|ambulance.n|truck.n \
        :number sg)"
      - "(v / go.v|come.v|return.v|move.v|travel.v|drive.v|fly.v|walk.v|run.v|take.v|bring.v|\
        send.v|get.v|go_back.v|come_back.v|rush.v|hurry.v|lead.v|ride.v|arrive.v|leave.v|cross.v \
        :ARG1-of x)"
    unless_en: "(y :ARG1-of m)"
  - en: "(x / on.prep :ARG2 (y :det indef))"
    fr: "(x / en.prep :ARG2 (y :det none))"
    mainly: en-fr
    cost: -2
    if_en: "(y / vacation.n|holiday.n|trip.n|picnic.n|hike.n|mission.n|excursion.n|tour.n|\
        cruise.n|expedition.n|honeymoon.n|journey.n|walk.n)"
    unless_en: "(y :ARG1-of m)"
  - {en: "(x / in.prep)", fr: "(x / en.prep)", mainly: en-fr, cost: -1.2,
     if_en: [
       "(x :ARG2 (y / presence.n|absence.n|honor.n|favor.n|name.n|company.n|possession.n|\
         memory.n :poss z))",
       "(z :class pronoun)"],
     unless_en: "(y :ARG1-of m)"}
  - {en: "(x / into.prep)", fr: "(x / en_durée.prep)", mainly: en-fr, cost: -1,
     if_en: ["(v / divide.v|cut.v|split.v|break.v :ARG1-of x)", "(x :ARG2 (y :count n))"]}

  # A way of doing something, and a side.
  - {en: "(x / in.prep)", fr: "(x / de.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG2 (y / mood.n|way.n|manner.n|voice.n|tone.n|color.n :number sg))",
     unless_en: ["(y :poss z)", "(y :det mass)"]}
  - {en: "(x / on.prep)", fr: "(x / de.prep)", mainly: en-fr, cost: -1.2,
     if_en: ["(x :ARG2 (y / side.n))", "(y :number sg)"],
     unless_en: ["(y :poss z)", "(y :det def)"]}
  - {en: "(x / on.prep)", fr: "(x / de.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG2 (y / side.n :ARG1-of a))"}
  - {en: "(x / on.prep)", fr: "(x / de.prep)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG2 (y / side.n :poss z))",
     unless_en: "(v / lie.v|lie_down.v|sleep.v|fall.v|roll.v|turn.v :ARG1-of x)"}
  - {en: "(x / in.prep)", fr: "(x / de.prep)", mainly: en-fr, cost: -1,
     if_en: ["(x :ARG2 (y / life.n :poss z))", "(v :ARG1-of x :ARG1-of (m / never.adv|ever.adv))"]}
  - {en: "(x / in.prep)", fr: "(x / de.prep)", mainly: en-fr, cost: -0.8,
     if_en: "(v / increase.n|rise.n|drop.n|decrease.n|change.n|difference.n|fall.n|decline.n|\
       reduction.n|improvement.n|course.n|degree.n|lesson.n|delay.n :ARG1-of x)"}
  - {en: "(x / in.prep)", fr: "(x / de.prep)", mainly: en-fr, cost: -0.8,
     if_en: "(v / dress.v|dressed.adj|cover.v :ARG1-of x)"}
  - {en: "(x / in.prep)", fr: "(x / pour.prep)", mainly: en-fr, cost: -0.8,
     if_en: "(v / interest.n :ARG1-of x)"}

  # Places that take "à".
  - {en: "(x / in.prep)", fr: "(x / à.prep)", mainly: en-fr, cost: -0.17,
     if_en: "(x :ARG2 (y / morgue.n|attic.n|bank.n|theater.n|movie_theater.n|cinema.n|\
       cafeteria.n|basement.n|cellar.n|center.n|middle.n|market.n|supermarket.n|museum.n|zoo.n|\
       post_office.n|university.n|high_school.n|restaurant.n|hotel.n|station.n|airport.n|gym.n|\
       war.n|beginning.n|end.n|margin.n|oven.n|microwave.n|back.n|front.n|bottom.n|service.n \
       :det def))",
     unless_en: "(y :ARG1-of (a / *.adj))"}
  - {en: "(x / in.prep)", fr: "(x / à.prep)", mainly: en-fr, cost: -0.2,
     if_en: "(x :ARG2 (y / century.n|era.n|middle_ages.n|age.n))"}
  - en: "(x / in.prep :ARG2 (y / place.n|position.n :number sg :poss z))"
    fr: "(x / à.prep :ARG2 (y / place.n :number sg :poss z))"
    mainly: en-fr
    cost: -1.2
    if_en: "(z :class pronoun)"
  - {en: "(x / in.prep)", fr: "(x / à.prep)", mainly: en-fr, cost: -1,
     if_en: [
       "(x :ARG2 (y / arm.n|leg.n|head.n|face.n|chest.n|back.n|shoulder.n|stomach.n|eye.n|knee.n|\
         foot.n|neck.n))",
       "(v / shoot.v|hit.v|wound.v|injure.v|hurt.v|strike.v|pain.n|injured.adj|wounded.adj \
         :ARG1-of x)"]}
  - {en: "(x / in.prep)", fr: "(x / entre.prep)", mainly: en-fr, cost: -1,
     if_en: ["(x :ARG2 (y / hand.n :number pl))", "(x :tense t)"]}
  - {en: "(x / in.prep)", fr: "(x / sur.prep)", mainly: en-fr, cost: -0.17,
     if_en: "(x :ARG2 (y / parking_lot.n|square.n|island.n|seat.n|list.n|map.n|position.n))"}
  - {en: "(x / in.prep)", fr: "(x / sous.prep)", mainly: en-fr, cost: -0.2,
     if_en: "(x :ARG2 (y / storm.n|form.n|name.n))"}
  - {en: "(x / in.prep)", fr: "(x / par.prep)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG2 (y / weather.n|heat.n|cold.n :quant q))"}
  - en: "(x / in.prep :ARG2 (y :det indef))"
    fr: "(x / chez.prep :ARG2 (y :det def))"
    mainly: en-fr
    cost: -0.15
    if_en: "(y / child.n|adult.n|woman.n|man.n|teenager.n|human.n|patient.n :number pl)"
  - {en: "(x / in.prep)", fr: "(x / en_durée.prep)", mainly: en-fr, cost: -0.6,
     if_en: [
       "(x :ARG2 (y / second.n|minute.n|hour.n|day.n|week.n|month.n|year.n|moment.n|instant.n|\
         half_hour.n|decade.n))",
       "(v / finish.v|complete.v|do.v|solve.v|learn.v|build.v|read.v|write.v|make.v|run.v|\
         master.v|earn.v|lose.v|repair.v|fix.v|walk.v|cover.v :ARG1-of x)"],
     unless_en: ["(v :tense future)", "(y :det def)", "(y :quant (q / this.det|that.det))"]}
  - {en: "(x / in.prep)", fr: "(x / en_durée.prep)", mainly: en-fr, cost: -0.15,
     if_en: [
       "(x :ARG2 (y / second.n|minute.n|hour.n|day.n|week.n|month.n|year.n|moment.n|instant.n|\
         half_hour.n|decade.n))",
       "(v :ARG1-of x :ARG1-of (m / twice.adv|once.adv))"]}
  - {en: "(x / in.prep)", fr: "(x / au_cours_de.prep)", mainly: en-fr, cost: -0.15,
     if_en: "(x :ARG2 (y / second.n|minute.n|hour.n|day.n|week.n|month.n|year.n|moment.n|\
       instant.n|half_hour.n|decade.n :det def :ARG1-of (a / last.adj|past.adj|next.adj)))"}

  # "On" an occasion is "à" or "pendant", and on a subject is "sur".
  - {en: "(x / on.prep)", fr: "(x / à.prep)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG2 (y / arrival.n|return.n|departure.n|birthday.n|wedding.n|anniversary.n|\
       test.n|exam.n|occasion.n|blackboard.n|ceiling.n|corner.n|horizon.n|finger.n|wrist.n|\
       foot.n|top.n|bottom.n|north.n|south.n|east.n|west.n|border.n|front.n|schedule.n|\
       program.n))",
     unless_en: "(v / put.v|place.v|lay.v|sit.v|stand.v|write.v|lie.v|fall.v|step.v|sleep.v|\
       carry.v|lean.v|pat.v|land.v|climb.v|jump.v :ARG1-of x)"}
  - {en: "(x / on.prep)", fr: "(x / à.prep)", mainly: en-fr, cost: -1,
     if_en: ["(x :ARG2 (y / wall.n))", "(v / hang.v|hang_up.v :ARG1-of x)"]}
  - {en: "(x / on.prep)", fr: "(x / à.prep)", mainly: en-fr, cost: -1,
     if_en: ["(x :ARG2 (y / floor.n))", "(y :quant (q / which.det))"]}
  - {en: "(x / on.prep)", fr: "(x / pendant.prep)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG2 (y / trip.n|journey.n|vacation.n|holiday.n|flight.n|visit.n|voyage.n|\
       break.n|honeymoon.n :poss z))"}
  - {en: "(x / on.prep)", fr: "(x / temps.prep)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG2 (y / day.n|night.n|morning.n|evening.n))"}
  - {en: "(x / on.prep)", fr: "(x / dans.prep)", mainly: en-fr, cost: -0.17,
     if_en: "(x :ARG2 (y / plate.n|staircase.n|stairs.n|elevator.n|committee.n|jury.n|staff.n|\
       bag.n|armchair.n))"}
  - {en: "(x / on.prep)", fr: "(x / pour.prep)", mainly: en-fr, cost: -0.6,
     if_en: "(v / congratulation.n|compliment.v|congratulate.v|waste.v :ARG1-of x)",
     unless_en: "(y :class time)"}
  - {en: "(x / on.prep)", fr: "(x / de.prep)", mainly: en-fr, cost: -0.6,
     if_en: [
       "(v / dependent.adj|live.v|feed.v|survive.v :ARG1-of x)",
       "(x :ARG2 (y / rice.n|bread.n|pension.n|salary.n|income.n|food.n|grass.n|insect.n|water.n|\
         fruit.n|welfare.n))"]}
  - en: "(x / on.prep :ARG2 (y / this.pron|that.pron))"
    fr: "(x / là-dessus.adv)"
    mainly: en-fr
    cost: -1.2
    if_en: "(v / agree.v|work.v|clear.adj|disagree.v|right.adj|wrong.adj|opinion.n|comment.n|\
        count.v|insist.v :ARG1-of x)"
  - {en: "(x / on.prep :ARG2 (y / it.pron))", fr: "(x / dessus.adv)", mainly: en-fr, cost: -0.6,
     if_en: "(v / sit.v|stand.v|step.v|write.v|put.v|walk.v|jump.v|lie.v|place.v|climb.v \
       :ARG1-of x)"}
  - {en: "(x / in.prep :ARG2 (y / it.pron))", fr: "(x / dedans.adv)", mainly: en-fr, cost: -0.6,
     if_en: "(v / put.v|there_be.v|have.v|find.v|pour.v :ARG1-of x)"}
  - en: "(x / under.prep :ARG2 (y / it.pron))"
    fr: "(x / dessous.adv)"
    mainly: en-fr
    cost: -0.15
  - en: "(x / inside.prep :ARG2 (y / it.pron))"
    fr: "(x / à_l'intérieur.adv)"
    mainly: en-fr
    cost: -0.15

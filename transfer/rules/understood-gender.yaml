# The gender and number of "mine" and "that of", taken from the noun that they stand against.
format: 1

rules:
  - en: "(x)"
    fr: "(x :sex female)"
    mainly: en-fr
    cost: -0.4
    if_en:
      - "(x / one_thing.n :poss y)"
      - "(n / ability.n|absence.n|action.n|address.n|affair.n|alarm.n|ambition.n|ambulance.n|\
        anger.n|ankle.n|answer.n|appearance.n|apple.n|application.n|area.n|argument.n|army.n|\
        attempt.n|attention.n|attitude.n|aunt.n|authority.n|average.n|ball.n|bank.n|bass.n|\
        bathroom.n|bathtub.n|battery.n|battle.n|beach.n|beard.n|beauty.n|beer.n|bell.n|belt.n|\
        bill.n|bomb.n|boot.n|border.n|bottle.n|box.n|business.n|candle.n|cap.n|capital.n|car.n|\
        card.n|carrot.n|cause.n|cell.n|cellar.n|ceremony.n|chair.n|cheek.n|chest.n|childhood.n|\
        church.n|cigarette.n|city.n|classroom.n|cliff.n|clock.n|color.n|coming.n|company.n|\
        competition.n|complaint.n|concern.n|condition.n|conference.n|confidence.n|consequence.n|\
        conversation.n|cooking.n|cooperation.n|cow.n|crowd.n|cup.n|custom.n|dance.n|data.n|date.n|\
        deadline.n|death.n|debt.n|decision.n|destination.n|difference.n|discussion.n|disease.n|\
        dishes.n|distance.n|doll.n|door.n|dozen.n|dress.n|drill.n|drink.n|driving.n|drug.n|ear.n|\
        earth.n|economy.n|election.n|emergency.n|emotion.n|end.n|energy.n|engagement.n|entrance.n|\
        envelope.n|essay.n|excuse.n|existence.n|exit.n|expense.n|experience.n|explanation.n|\
        explosion.n|family.n|farm.n|fault.n|fence.n|final.n|flame.n|flood.n|flower.n|flu.n|flute.n|\
        food.n|forest.n|fork.n|friendship.n|garbage.n|girl.n|girlfriend.n|glasses.n|goods.n|\
        grandmother.n|grass.n|guess.n|guilt.n|guitar.n|gym.n|habit.n|half.n|hand.n|head.n|health.n|\
        heat.n|help.n|hill.n|hometown.n|honesty.n|hospitality.n|house.n|idea.n|ignorance.n|\
        illness.n|imagination.n|importance.n|impression.n|information.n|innocence.n|instruction.n|\
        intention.n|investigation.n|invitation.n|island.n|jacket.n|joke.n|key.n|kindness.n|\
        kitchen.n|knowledge.n|label.n|lady.n|lamp.n|language.n|law.n|lawn.n|left.n|leg.n|lesson.n|\
        letter.n|library.n|life.n|light.n|limit.n|line.n|lip.n|list.n|living.n|lock.n|loss.n|\
        luck.n|machine.n|maid.n|math.n|meat.n|meeting.n|memory.n|method.n|mistake.n|mom.n|mood.n|\
        moon.n|mother.n|mountain.n|mouth.n|mud.n|music.n|nation.n|negotiation.n|news.n|note.n|\
        nurse.n|offer.n|opening.n|operation.n|opinion.n|opportunity.n|option.n|page.n|pain.n|\
        part.n|party.n|patience.n|performance.n|permission.n|person.n|picture.n|pill.n|pizza.n|\
        planet.n|plant.n|plate.n|pocket.n|police.n|pool.n|population.n|position.n|possibility.n|\
        presence.n|pride.n|princess.n|priority.n|privacy.n|promise.n|property.n|proposal.n|\
        question.n|race.n|radio.n|rain.n|reason.n|recipe.n|remark.n|remote.n|request.n|\
        responsibility.n|ring.n|river.n|road.n|room.n|rope.n|rose.n|rule.n|rumor.n|safety.n|sale.n|\
        scene.n|school.n|sea.n|sentence.n|shade.n|share.n|shelf.n|shirt.n|shoe.n|shoulder.n|\
        shower.n|sister.n|situation.n|size.n|skin.n|sleeve.n|smell.n|snow.n|sock.n|solution.n|\
        song.n|soul.n|soup.n|speed.n|standard.n|star.n|station.n|statue.n|step.n|storm.n|story.n|\
        street.n|strength.n|study.n|suburb.n|suggestion.n|suitcase.n|sunglasses.n|surprise.n|\
        swimming.n|sword.n|table.n|target.n|task.n|team.n|tear.n|television.n|temperature.n|tent.n|\
        theory.n|thing.n|thought.n|throat.n|tie.n|toilet.n|towel.n|traffic.n|translation.n|\
        trigger.n|troop.n|trumpet.n|truth.n|university.n|vacation.n|value.n|van.n|victim.n|view.n|\
        visit.n|voice.n|war.n|watch.n|water.n|way.n|wealth.n|weapon.n|wheel.n|will.n|window.n|\
        woman.n|youth.n|word.n|manner.n :poss z)"
    unless_en:
      - "(v / be.v :ARG2 x)"
      - "(n :class human :ARG1-of m)"
      - "(u :poss n)"
      - "(v :ARG1 (n :class human) :ARG2 x)"
      - "(n / word.n :number pl)"
  - en: "(x)"
    fr: "(x :sex female)"
    mainly: en-fr
    cost: -0.4
    if_en:
      - "(x / one_thing.n :det def :ARG1-of (p / of.prep))"
      - "(v :ARG1 (n / population.n|economy.n|culture.n|life.n|voice.n|manner.n|work_of_art.n|\
        speed.n|quality.n|size.n|area.n))"
  - en: "(x :number sg)"
    fr: "(x :number sg)"
    mainly: en-fr
    cost: -0.3
    if_en: ["(x / one_thing.n :poss y)", "(n :number sg :poss z)"]
    unless_en: ["(m :number pl :poss u)", "(v / be.v|of.prep :ARG2 x)", "(v / be.v :ARG1 x)"]
  - en: "(x :number sg)"
    fr: "(x :number pl)"
    mainly: en-fr
    cost: -0.3
    if_en: ["(x / one_thing.n :poss y)", "(n :number pl :poss z)"]
    unless_en: ["(v / be.v :ARG2 x)", "(n :class human)"]

  # Flowers die if they have no water: si elles n'ont pas d'eau.
  - en: "(x / they.pron)"
    fr: "(x / elles.pron)"
    mainly: en-fr
    cost: -0.5
    if_en:
      - "(n / flower.n|plant.n|apple.n|car.n|house.n|shoe.n|glasses.n|rose.n|grade.n|joke.n|bee.n|\
        cow.n|leaf.n|star.n|thing.n|idea.n|question.n|key.n|photo.n|picture.n|story.n|song.n|\
        rule.n|potato.n|tomato.n|strawberry.n|orange.n|banana.n|pear.n|sock.n|boot.n|tooth.n|\
        hand.n|leg.n|ant.n|spider.n|whale.n|turtle.n|mouse.n|battery.n|pill.n|letter.n :number pl)"
      - "(w :ARG1 n :tense t)"
      - "(v :ARG1 x)"
    unless_en:
      - "(h :class human :number pl)"
      - "(v :ARG2 n)"
      - "(v :ARG2 w)"
      - "(v / be.v :ARG2 (y / *.n))"
  - en: "(x / they.pron)"
    fr: "(x / elles.pron)"
    mainly: en-fr
    cost: -0.5
    if_en:
      - "(w / *.v :ARG2 (n / flower.n|plant.n|apple.n|car.n|house.n|shoe.n|glasses.n|rose.n|\
        grade.n|joke.n|bee.n|cow.n|leaf.n|star.n|thing.n|idea.n|question.n|key.n|photo.n|picture.n|\
        story.n|song.n|rule.n|potato.n|tomato.n|strawberry.n|orange.n|banana.n|pear.n|sock.n|\
        boot.n|tooth.n|hand.n|leg.n|ant.n|spider.n|whale.n|turtle.n|mouse.n|battery.n|pill.n|\
        letter.n :number pl))"
      - "(v / *.adj :ARG1 x)"
    unless_en:
      - "(h :class human :number pl)"
      - "(w :ARG1 (s / they.pron))"
      - "(w :ARG1 x)"
      - "(v :ARG2 w)"
  - en: "(x)"
    fr: "(x :sex female)"
    mainly: en-fr
    cost: -0.3
    if_en: ["(x / one.num :of (y / they.pron))", "(n / people.n :count c)"]

  # "Everyone" is singular in French.
  - en: "(x / they.pron)"
    fr: "(x / il.pron)"
    mainly: en-fr
    cost: -1
    if_en: ["(v :ARG1 (s / everyone.pron|nobody.pron))", "(n :poss x)"]
    unless_en:
      - "(h :number pl :class human)"
      - "(w :ARG1 (o / they.pron))"
      - "(w :ARG2 (o / they.pron))"
      - "(v / like.v|love.v|hate.v|know.v|admire.v :ARG2 n)"
  - en: "(x / they.pron)"
    fr: "(x / il.pron)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(v / know.v|do.v|get.v :ARG1 (s / everyone.pron) :ARG2 c)"
      - "(m / have_to.v|must.v|can.v|want.v)"
      - "(w :ARG1 x)"
    unless_en: "(h :number pl :class human)"

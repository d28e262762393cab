# The gender of a French pronoun whose antecedent is in the same sentence. A condition sees only
# the English form, so each rule names the nouns whose usual French translation is feminine.
format: 1

rules:
  # Wash the apple before you eat it: avant de la manger.
  - en: "(x / it.pron)"
    fr: "(x / elle.pron)"
    mainly: en-fr
    cost: -2
    if_en:
      - "(v / *.v :ARG2 x)"
      - "(w / *.v :ARG2 (n :number sg))"
      - "(n / car.n|house.n|room.n|door.n|thing.n|question.n|letter.n|meeting.n|window.n|hand.n|\
        picture.n|table.n|station.n|mistake.n|key.n|answer.n|drink.n|box.n|song.n|idea.n|story.n|\
        light.n|river.n|street.n|beach.n|watch.n|road.n|water.n|school.n|company.n|city.n|list.n|\
        cup.n|head.n|situation.n|decision.n|apple.n|library.n|radio.n|town.n|opinion.n|joke.n|\
        bank.n|chair.n|dress.n|storm.n|rule.n|promise.n|food.n|bill.n|shower.n|mountain.n|shoe.n|\
        date.n|shirt.n|guitar.n|kitchen.n|class.n|sentence.n|team.n|war.n|flower.n|bottle.n|\
        suitcase.n|law.n|offer.n|beer.n|tie.n|leg.n|map.n|rope.n|proposal.n|address.n|photo.n|\
        part.n|mouth.n|line.n|play.n|rumor.n|ball.n|machine.n|language.n|clock.n|island.n|pocket.n|\
        jacket.n|opportunity.n|pair.n|bell.n|solution.n|university.n|explanation.n|music.n|moon.n|\
        smell.n|bedroom.n|stone.n|color.n|voice.n|bathroom.n|fence.n|hill.n|pool.n|invitation.n|\
        race.n|area.n|ring.n|soup.n|theory.n|temperature.n|beard.n|meat.n|copy.n|star.n|card.n|\
        drug.n|orange.n|church.n|shelf.n|towel.n|grass.n|ear.n|candle.n|excuse.n|pizza.n|weapon.n|\
        lecture.n|discussion.n|scene.n|forest.n|habit.n|banana.n|video.n|doll.n|conversation.n|\
        cow.n|plant.n|cigarette.n|suggestion.n|bee.n|reservation.n|debt.n|note.n|size.n|\
        television.n|position.n|rose.n|farm.n|disease.n|lock.n|page.n|envelope.n|fork.n|skirt.n|\
        sock.n|lawn.n|mouse.n|experience.n|tower.n|spoon.n|lesson.n|postcard.n|option.n|cap.n|\
        bathtub.n|coin.n|bullet.n|error.n|bomb.n|salad.n|translation.n|flashlight.n|sword.n|task.n|\
        motorcycle.n|arrow.n|wound.n|mission.n|frog.n|truth.n|plate.n|blanket.n|lamp.n|pie.n|\
        pear.n|peach.n|strawberry.n|cherry.n|tomato.n|potato.n|carrot.n|tooth.n|boot.n|sandal.n|\
        wheel.n|battery.n|pill.n|recipe.n|method.n|tent.n|ladder.n|saw.n|axe.n|brush.n|pan.n|\
        cage.n|chain.n|statue.n|painting.n|review.n|sauce.n|jam.n|cream.n|flour.n|order.n|fly.n|\
        spider.n|ant.n|turtle.n|goat.n|leaf.n|branch.n|seed.n|cabin.n|factory.n|shop.n|grade.n)"
    unless_en:
      - "(v / do.v|say.v|know.v|believe.v|make.v|mean.v|doubt.v|regret.v|hope.v|admit.v|deny.v|\
        prove.v|need.v|remember.v|think.v|talk.v|speak.v|agree.v|depend.v|worry.v|care.v|dream.v|\
        forget.v|discuss.v|handle.v|mention.v|tell.v|explain.v|try.v|deserve.v|be.v|go.v|enter.v|\
        swear.v|*_about.v|*_of.v|*_to.v|*_on.v|*_with.v|*_in.v|*_from.v)"
      - "(v :ARG1-of (p / *.prep :ARG2 w))"
      - "(v / like.v|love.v|hate.v|appreciate.v :ARG1-of (k / when.conj|if.conj :ARG2 w))"
      - "(v :ARG1-of (k / because.conj :ARG2 w))"
      - "(c :op1 v :op2 w)"
      - "(m :rel w)"
      - "(n :rel v)"
  - en: "(x / it.pron)"
    fr: "(x / elle.pron)"
    mainly: en-fr
    cost: -2
    if_en:
      - "(v / buy.v|sell.v|eat.v|drink.v|read.v|open.v|close.v|shut.v|take.v|use.v|fix.v|repair.v|\
        break.v|wash.v|clean.v|lift.v|carry.v|move.v|find.v|lose.v|keep.v|throw_away.v|throw.v|\
        cut.v|drive.v|wear.v|put.v|put_on.v|take_off.v|try_on.v|rent.v|borrow.v|lend.v|paint.v|\
        replace.v|return.v|send.v|bring.v|see.v|hear.v|understand.v|answer.v|solve.v|like.v|love.v|\
        lock.v|turn_on.v|turn_off.v|finish.v|sign.v|translate.v :ARG2 x)"
      - "(w :tense t :ARG1 (n :number sg))"
      - "(n / car.n|house.n|room.n|door.n|question.n|letter.n|window.n|picture.n|table.n|key.n|\
        box.n|song.n|story.n|light.n|watch.n|water.n|cup.n|apple.n|chair.n|dress.n|food.n|shirt.n|\
        guitar.n|sentence.n|bottle.n|suitcase.n|beer.n|tie.n|map.n|rope.n|photo.n|machine.n|\
        clock.n|jacket.n|music.n|stone.n|ring.n|soup.n|meat.n|card.n|pizza.n|radio.n|television.n|\
        motorcycle.n|lamp.n|pie.n)"
    unless_en: ["(v :ARG1 n)", "(c :op1 v :op2 w)", "(v :ARG1-of (k / because.conj :ARG2 w))"]

  # Open the door and leave it open: laissez-la ouverte.
  - en: "(x / it.pron)"
    fr: "(x / elle.pron)"
    mainly: en-fr
    cost: -0.8
    if_en:
      - "(m / keep.v|see.v|leave.v|make.v|hear.v|find.v :ARG2 (a :ARG1 x))"
      - "(w / *.v :ARG2 (n / car.n|house.n|room.n|door.n|window.n|box.n|light.n|table.n|kitchen.n|\
        soup.n|bottle.n|suitcase.n|shirt.n|dress.n|letter.n|radio.n|television.n :number sg))"
    unless_en: "(a :tense t)"

  # When the girls came, they were tired: elles étaient fatiguées.
  - en: "(x / they.pron)"
    fr: "(x / elles.pron)"
    mainly: en-fr
    cost: -0.4
    if_en: "(w :ARG1 (n / girl.n|woman.n|sister.n|daughter.n|mother.n|aunt.n|wife.n|lady.n|niece.n \
        :number pl) :tense t)"
    unless_en:
      - "(w :ARG2 x)"
      - "(w :ARG3 x)"
      - "(w :ARG1-of (p / *.prep :ARG2 x))"
      - "(v :ARG1 x :ARG2 w)"
      - "(m :poss x)"
      - "(h / people.n|man.n|boy.n|child.n|kid.n|friend.n|parent.n|student.n|brother.n|son.n \
        :number pl)"

  # I bought flowers and kept them: je les ai gardées.
  - en: "(x / they.pron)"
    fr: "(x / elles.pron)"
    mainly: en-fr
    cost: -0.4
    if_en: "(n / car.n|house.n|room.n|door.n|thing.n|question.n|letter.n|window.n|hand.n|picture.n|\
        table.n|mistake.n|key.n|answer.n|box.n|song.n|idea.n|story.n|light.n|street.n|road.n|\
        watch.n|city.n|cup.n|apple.n|joke.n|chair.n|dress.n|rule.n|promise.n|mountain.n|shoe.n|\
        shirt.n|flower.n|bottle.n|suitcase.n|law.n|tie.n|leg.n|photo.n|machine.n|language.n|\
        stone.n|star.n|card.n|orange.n|towel.n|candle.n|banana.n|doll.n|cow.n|plant.n|cigarette.n|\
        bee.n|rose.n|sock.n|coin.n|plate.n|pear.n|peach.n|strawberry.n|cherry.n|tomato.n|potato.n|\
        carrot.n|tooth.n|boot.n|battery.n|pill.n|leaf.n|glasses.n :number pl)"
    unless_en:
      - "(v / *.v :ARG1 x)"
      - "(v :ARG3 x)"
      - "(v :ARG1 x :ARG2 n)"
      - "(v :ARG1 n :ARG2 x)"
      - "(p / *.prep :ARG2 n)"
      - "(p / *.prep :ARG2 x)"
      - "(c :op1 (v :ARG1 x))"
      - "(w :ARG1 x :ARG1-of (k :ARG2 (v :ARG2 n)))"
      - "(m :poss x)"
      - "(m :compound n)"
      - "(c / and.conj :op1 (m / *.n))"
      - "(h :class human :number pl)"

  # My car is older than yours: que la vôtre.
  - en: "(x)"
    fr: "(x :sex female)"
    mainly: en-fr
    cost: -0.3
    if_en:
      - "(x / one_thing.n|one.num)"
      - "(n / girl.n|woman.n|sister.n|daughter.n|mother.n|aunt.n|wife.n|girlfriend.n|family.n|\
        life.n|car.n|house.n|room.n|door.n|thing.n|question.n|letter.n|meeting.n|window.n|hand.n|\
        picture.n|table.n|station.n|mistake.n|key.n|answer.n|drink.n|box.n|song.n|idea.n|story.n|\
        light.n|river.n|street.n|beach.n|watch.n|road.n|water.n|school.n|company.n|city.n|list.n|\
        cup.n|head.n|situation.n|decision.n|apple.n|library.n|radio.n|town.n|opinion.n|joke.n|\
        bank.n|chair.n|dress.n|storm.n|rule.n|promise.n|food.n|bill.n|shower.n|mountain.n|shoe.n|\
        date.n|shirt.n|guitar.n|kitchen.n|class.n|sentence.n|team.n|war.n|flower.n|bottle.n|\
        suitcase.n|law.n|offer.n|beer.n|tie.n|leg.n|map.n|rope.n|proposal.n|address.n|photo.n|\
        part.n|mouth.n|line.n|play.n|rumor.n|ball.n|machine.n|language.n|clock.n|island.n|pocket.n|\
        jacket.n|opportunity.n|pair.n|bell.n|solution.n|university.n|explanation.n|music.n|moon.n|\
        smell.n|bedroom.n|stone.n|color.n|voice.n|bathroom.n|fence.n|hill.n|pool.n|invitation.n|\
        race.n|area.n|ring.n|soup.n|theory.n|temperature.n|beard.n|meat.n|copy.n|star.n|card.n|\
        drug.n|orange.n|church.n|shelf.n|towel.n|grass.n|ear.n|candle.n|excuse.n|pizza.n|weapon.n|\
        lecture.n|discussion.n|scene.n|forest.n|habit.n|banana.n|video.n|doll.n|conversation.n|\
        cow.n|plant.n|cigarette.n|suggestion.n|bee.n|reservation.n|debt.n|note.n|size.n|\
        television.n|position.n|rose.n|farm.n|disease.n|lock.n|page.n|envelope.n|fork.n|skirt.n|\
        sock.n|lawn.n|mouse.n|experience.n|tower.n|spoon.n|lesson.n|postcard.n|option.n|cap.n|\
        bathtub.n|coin.n|bullet.n|error.n|bomb.n|salad.n|translation.n|flashlight.n|sword.n|task.n|\
        motorcycle.n|arrow.n|wound.n|mission.n|frog.n|truth.n|plate.n|blanket.n|lamp.n|pie.n|\
        pear.n|peach.n|strawberry.n|cherry.n|tomato.n|potato.n|carrot.n|tooth.n|boot.n|sandal.n|\
        wheel.n|battery.n|pill.n|recipe.n|method.n|tent.n|ladder.n|saw.n|axe.n|brush.n|pan.n|\
        cage.n|chain.n|statue.n|painting.n|review.n|sauce.n|jam.n|cream.n|flour.n|order.n|fly.n|\
        spider.n|ant.n|turtle.n|goat.n|leaf.n|branch.n|seed.n|cabin.n|factory.n|shop.n|grade.n)"
    unless_en:
      - "(m :count x)"
      - "(x :of m)"
      - "(m :compound n)"
      - "(m :times x)"
      - "(x :rel (r :ARG1 x))"
      - "(x :rel (r :ARG2 n))"
      - "(x :task r)"
      - "(v / be.v :ARG2 x :ARG1 (s :class pronoun))"
      - "(p / *.prep :ARG2 n :ARG1 x)"
      - "(p / in.prep|on.prep|at.prep|to.prep|from.prep|of.prep :ARG2 n)"
      - "(v :ARG1 x :ARG2 n)"
      - "(v :ARG2 x :ARG3 n)"
      - "(v :ARG2 x :ARG1 (n :class human))"
      - "(y :poss n)"
  - en: "(x / one_thing.n)"
    fr: "(x / celui.n :sex female)"
    mainly: en-fr
    cost: -0.3
    if_en: "(v / be.v :ARG2 x :ARG1 (s / she.pron|mother.n|sister.n|wife.n|daughter.n))"
  - en: "(x / one_thing.n)"
    fr: "(x / celui.n :sex female)"
    mainly: en-fr
    cost: -0.3
    if_en: "(v / be.v :ARG2 x :ARG1 (s / \"Mary\"))"

  # Your hands are bigger than mine: que les miennes.
  - en: "(x :number sg)"
    fr: "(x :number pl)"
    mainly: en-fr
    cost: -0.3
    if_en: ["(x / one_thing.n :poss y)", "(a :than x :ARG1 (n :number pl :poss z))"]

  # "Plus grande que celle du Japon".
  - en: "(x)"
    fr: "(x :sex female)"
    mainly: en-fr
    cost: -0.3
    if_en:
      - "(x / one_thing.n)"
      - "(a :than x :ARG1 (n / population.n|temperature.n|economy.n|area.n|culture.n|size.n|\
        height.n|length.n|speed.n|quality.n|beauty.n|skin.n|reputation.n))"
  - en: "(x)"
    fr: "(x :sex female)"
    mainly: en-fr
    cost: -0.3
    if_en:
      - "(x / one_thing.n)"
      - "(c :op2 x :op1 (n / fault.n))"

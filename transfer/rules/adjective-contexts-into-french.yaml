# Adjectives that their noun or subject chooses, into French.
format: 1

rules:
  - {en: "(x / wild.adj)", fr: "(x / fou.adj)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1 (k / night.n|party.n|evening.n|idea.n|dream.n|life.n|youth.n|weekend.n|\
       hope.n|ride.n|rumor.n|imagination.n|story.n))"}
  - {en: "(x / infectious.adj)", fr: "(x / contagieux.adj)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1 (k / laughter.n|laugh.n|smile.n|enthusiasm.n|joy.n|yawn.n|optimism.n))"}
  - en: "(x :ARG1-of (a / exact.adj) :ARG1-of (b / same.adj))"
    fr: "(x :focus (a / exactement.adv) :ARG1-of (b / même.adj))"
    mainly: en-fr
    cost: -2
  - {en: "(x / great.adj)", fr: "(x / formidable.adj)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1 (k / team.n|joke.n|weather.n|idea.n|job.n|party.n|place.n|movie.n|book.n|\
       song.n|guy.n|day.n|time.n|news.n|food.n|restaurant.n|game.n|show.n|story.n|gift.n|\
       present.n|question.n|couple.n|view.n|car.n|house.n|smile.n|trip.n|vacation.n|meal.n|\
       weekend.n|night.n|evening.n|teacher.n|coach.n|boss.n|dad.n|mom.n|kid.n|neighborhood.n))",
     unless_en: "(x :degree d)"}
  - {en: "(x / great.adj)", fr: "(x / excellent.adj)", mainly: en-fr, cost: -1.4,
     if_en: "(x :ARG1 (k / weather.n|cook.n|dancer.n|singer.n|player.n|swimmer.n|student.n|\
       shape.n|condition.n|opportunity.n|choice.n|advice.n|work.n|example.n|reputation.n))",
     unless_en: "(x :degree d)"}
  - en: "(x / great.adj :ARG1-of (p / at.prep :ARG2 y))"
    fr: "(x / doué.adj :ARG1-of (m / très.adv) :ARG2 y)"
    mainly: en-fr
    cost: -1.5
  - {en: "(x / strong.adj)", fr: "(x / solide.adj)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1 (k / ladder.n|rope.n|chair.n|table.n|bridge.n|box.n|wall.n|shelf.n|\
       branch.n|bag.n|thread.n|chain.n|foundation.n|material.n))"}
  - {en: "(x / tough.adj)", fr: "(x / résistant.adj)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1 (k / animal.n|material.n|plant.n|fabric.n))"}
  - {en: "(x / tough.adj)", fr: "(x / coriace.adj)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1 (k / meat.n|steak.n|guy.n|opponent.n|negotiator.n))"}
  - {en: "(x / tough.adj)", fr: "(x / difficile.adj)", mainly: en-fr, cost: -0.9,
     if_en: "(x :ARG1 (k / question.n|decision.n|choice.n|day.n|week.n|year.n|time.n|job.n|\
       problem.n|situation.n|test.n|exam.n|life.n|call.n|game.n))"}
  - en: "(x / helpful.adj)"
    fr: "(x / serviable.adj)"
    mainly: en-fr
    cost: -0.9
    if_en:
      - "(x :ARG1 (k :class human))"
      - "(x :tense t)"
    unless_en:
      - "(x :ARG2 y)"
      - "(x :ARG1-of (p / *.prep))"
  - {en: "(x / straightforward.adj)", fr: "(x / direct.adj)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1 (k :class human))"}
  - en: "(x / positive.adj)"
    fr: "(x / sûr.adj)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x :ARG1 (k / i.pron|you.pron|we.pron))"
      - "(x :tense t)"
  - {en: "(x / confused.adj)", fr: "(x / perdu.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (k :class human))"}
  - {en: "(x / healthy.adj)", fr: "(x / sain.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / food.n|diet.n|meal.n|breakfast.n|lifestyle.n|snack.n|habit.n|life.n|\
       environment.n|relationship.n|what.pron|it.pron|that.pron|this.pron|mind.n|choice.n))"}
  - {en: "(x / brilliant.adj)", fr: "(x / génial.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (k / that.pron|it.pron|this.pron|idea.n|plan.n))"}
  - {en: "(x / final.adj)", fr: "(x / dernier.adj)", mainly: en-fr, cost: -0.9,
     if_en: "(x :ARG1 (k / offer.n|word.n|warning.n|chance.n|question.n|chapter.n|answer.n|\
       day.n|attempt.n))",
     unless_en: "(x :tense t)"}
  - {en: "(x / basic.adj)", fr: "(x / fondamental.adj)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1 (k / right.n|principle.n|question.n|problem.n|difference.n|freedom.n))"}
  - {en: "(x / low.adj :degree comparative)", fr: "(x / inférieur.adj)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1 (k / class.n|rank.n|level.n|deck.n|lip.n|jaw.n|floor.n|part.n|half.n))",
     unless_en: "(x :tense t)"}
  - en: "(x / faint.adj|slight.adj|foggy.adj|remote.adj :degree superlative)"
    fr: "(x / moindre.adj)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1 (k / idea.n|notion.n|clue.n|chance.n|interest.n|doubt.n|intention.n))"
  - {en: "(x / asleep.adj)", fr: "(x / engourdi.adj)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1 (k / foot.n|leg.n|arm.n|hand.n))"}
  - {en: "(x / nice.adj)", fr: "(x / bon.adj)", mainly: en-fr, cost: -0.7,
     if_en: "(x :ARG1 (k / beef.n|meat.n|meal.n|dinner.n|lunch.n|breakfast.n|food.n|wine.n|\
       cake.n|coffee.n|tea.n|soup.n|day.n|evening.n|weekend.n|trip.n|surprise.n|smell.n|\
       bath.n))"}
  - {en: "(x / bright.adj)", fr: "(x / brillant.adj)", mainly: en-fr, cost: -0.9,
     if_en: "(x :ARG1 (k / student.n|future.n|career.n|idea.n|pupil.n))"}
  - en: "(y / family.n :ARG1-of (a / large.adj|big.adj))"
    fr: "(y / famille.n :ARG1-of (a / grand.adj))"
    mainly: en-fr
    cost: -1.5
  - {en: "(x / bad.adj)", fr: "(x / grave.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (k / accident.n|injury.n|wound.n|cut.n|burn.n))"}
  - {en: "(x / bad.adj)", fr: "(x / gros.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (k / cold.n|headache.n|storm.n|cough.n))",
     unless_en: "(x :tense t)"}
  - {en: "(x / formal.adj)", fr: "(x / cérémonieux.adj)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1 (k :class human))"}
  - en: "(x / quiet.adj)"
    fr: "(x / silencieux.adj)"
    mainly: en-fr
    cost: -0.9
    if_en:
      - "(x :ARG1 (k :class human))"
      - "(w / want.v|tell.v|ask.v :ARG2 x)"
  - en: "(x / dizzy.adj)"
    fr: "(x / pris_de_vertige.adj)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x :ARG1 (k :class human))"
      - "(w / become.v|get.v|grow.v :ARG2 x)"
  - {en: "(x / sore.adj)", fr: "(x / endolori.adj)", mainly: en-fr, cost: -0.4,
     if_en: "(x :ARG1 (k / muscle.n))"}
  - {en: "(x / heavy.adj)", fr: "(x / fort.adj)", mainly: en-fr, cost: -0.6,
     if_en: "(x :ARG1 (k / accent.n|rain.n|wind.n|fever.n|demand.n))"}
  - {en: "(x / heavy.adj)", fr: "(x / dense.adj)", mainly: en-fr, cost: -0.9,
     if_en: "(x :ARG1 (k / traffic.n|fog.n))"}
  - {en: "(x / heavy.adj)", fr: "(x / gros.adj)", mainly: en-fr, cost: -0.9,
     if_en: "(x :ARG1 (k / smoker.n|drinker.n|eater.n|sleeper.n|coat.n|sweater.n))"}
  - {en: "(x / light.adj)", fr: "(x / léger.adj)", mainly: en-fr, cost: -0.5,
     if_en: "(x :ARG1 (k / sleeper.n|meal.n|rain.n|breeze.n|lunch.n))"}
  - {en: "(x / poor.adj)", fr: "(x / mauvais.adj)", mainly: en-fr, cost: -0.9,
     if_en: "(x :ARG1 (k / health.n|eyesight.n|memory.n|quality.n|grade.n|performance.n|\
       result.n|condition.n|judgment.n|hearing.n|taste.n|choice.n|excuse.n|swimmer.n))"}
  - {en: "(x / fresh.adj)", fr: "(x / nouveau.adj)", mainly: en-fr, cost: -0.9,
     if_en: "(x :ARG1 (k / start.n|idea.n|approach.n|perspective.n))"}
  - {en: "(x / rough.adj)", fr: "(x / difficile.adj)", mainly: en-fr, cost: -0.9,
     if_en: "(x :ARG1 (k / day.n|night.n|week.n|time.n|year.n|childhood.n|life.n))"}
  - {en: "(x / rough.adj)", fr: "(x / approximatif.adj)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1 (k / idea.n|estimate.n|translation.n))"}
  - {en: "(x / rough.adj)", fr: "(x / agité.adj)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1 (k / sea.n))"}
  - {en: "(x / sharp.adj)", fr: "(x / vif.adj)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1 (k / pain.n|mind.n|criticism.n))"}
  - {en: "(x / sharp.adj)", fr: "(x / brusque.adj)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1 (k / turn.n|drop.n|rise.n|increase.n|decline.n))"}
  - {en: "(x / close.adj)", fr: "(x / serré.adj)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1 (k / game.n|race.n|match.n|vote.n|election.n))"}
  - {en: "(x / plain.adj)", fr: "(x / simple.adj)", mainly: en-fr, cost: -0.6,
     if_en: "(x :ARG1 (k / dress.n|food.n|truth.n|language.n))"}
  - {en: "(x / short.adj)", fr: "(x / bref.adj)", mainly: en-fr, cost: -0.3,
     if_en: "(x :ARG1 (k / visit.n|stay.n|speech.n|pause.n|silence.n))"}
  - {en: "(x / fine.adj)", fr: "(x / beau.adj)", mainly: en-fr, cost: -0.6,
     if_en: "(x :ARG1 (k / day.n|weather.n|morning.n|evening.n|view.n|example.n))"}
  - {en: "(x / wrong.adj)", fr: "(x / faux.adj)", mainly: en-fr, cost: -0.5,
     if_en: "(x :ARG1 (k / answer.n|number.n))",
     unless_en: "(x :ARG1 (k :det def))"}
  - {en: "(x / heated.adj)", fr: "(x / animé.adj)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1 (k / discussion.n|debate.n|argument.n))"}

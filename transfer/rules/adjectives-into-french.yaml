# The French for an English adjective, by its noun or its complement.
format: 1

rules:
  # Good, bad, right and wrong.
  - en: "(x / good.adj :degree comparative :ARG1 v)"
    fr: "(x / valoir_mieux.v :ARG2 v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(v / *.v)"
    unless_en: "(x :than t)"
  - {en: "(x / good.adj :degree comparative)", fr: "(x / mieux.adj)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG1 (y / it.pron|that.pron|this.pron|something.pron|nothing.pron|anything.pron|\
       *.v))"}
  - {en: "(x / good.adj)", fr: "(x / bien.adj)", mainly: en-fr, cost: -0.7,
     if_en: "(x :ARG1 (y / *.v))",
     unless_en: ["(x :degree d)", "(x :ARG1-of (m / for.prep))"]}
  - {en: "(x / good.adj)", fr: "(x / doué.adj)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG2 (y / *.v))"}
  - {en: "(x / good.adj)", fr: "(x / doué.adj)", mainly: en-fr, cost: -0.6,
     if_en: "(x :ARG1 (s :class human) :ARG2 y)",
     unless_en: "(x :degree d)"}
  - {en: "(x / good.adj)", fr: "(x / beau.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / weather.n|view.n))",
     unless_en: "(x :degree d)"}
  - {en: "(x / good.adj)", fr: "(x / sage.adj)", mainly: en-fr, cost: -0.8,
     if_en: ["(x :ARG1 (y / boy.n|girl.n|child.n))", "(v :mood imperative)"]}
  - {en: "(x / bad.adj)", fr: "(x / grave.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / accident.n|injury.n|wound.n|burn.n))"}
  - {en: "(x / bad.adj)", fr: "(x / gros.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / cold.n|cough.n|headache.n|storm.n))"}
  - {en: "(x / bad.adj)", fr: "(x / nul.adj)", mainly: en-fr, cost: -0.7,
     if_en: "(x :ARG1 (s :class human) :ARG2 y)",
     unless_en: "(x :degree d)"}
  - en: "(x / wrong.adj :ARG1 y)"
    fr: "(x / aller.v :polarity - :ARG1 y)"
    mainly: en-fr
    cost: -2.5
    if_en: ["(y / something.pron|what.pron|anything.pron)", "(x :tense t)"]
    unless_en: "(x :polarity -)"
  - {en: "(x / wrong.adj :ARG1 y)", fr: "(x / clocher.v :ARG1 y)", mainly: en-fr, cost: -1.5,
     if_en: ["(y / something.pron|what.pron|anything.pron|nothing.pron)", "(x :tense t)"]}
  - {en: "(x / wrong.adj)", fr: "(x / mauvais.adj)", mainly: en-fr, cost: -1,
     if_en: "(y :number n :ARG1-of x)",
     unless_en: "(x :tense t)"}
  - {en: "(x / wrong.adj)", fr: "(x / faux.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :tense t :ARG1 (y :number n))",
     unless_en: "(y :class human)"}
  - {en: "(x / wrong.adj)", fr: "(x / mal.adj)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG1 (y / *.v))"}
  - {en: "(x / right.adj)", fr: "(x / avoir_raison.v)", mainly: en-fr, cost: -1.5,
     if_en: "(x :tense t :ARG1 (y / and.conj))"}
  - {en: "(x / right.adj)", fr: "(x / droit_côté.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (y / side.n|hand.n|arm.n|leg.n|foot.n|eye.n|ear.n|shoulder.n|knee.n|\
       pocket.n|lane.n|wrist.n|ankle.n))",
     unless_en: "(x :tense t)"}
  - {en: "(x / right.adj)", fr: "(x / bien.adj)", mainly: en-fr, cost: -0.7,
     if_en: "(x :ARG1 (y / *.v))"}
  - {en: "(x / right.adj)", fr: "(x / normal.adj)", mainly: en-fr, cost: -0.6,
     if_en: "(x :polarity - :ARG1 (y / something.pron))"}
  - {en: "(x / correct.adj)", fr: "(x / bon.adj)", mainly: en-fr, cost: -0.6,
     if_en: "(x :ARG1 (y / answer.n|solution.n|address.n|number.n|way.n|order.n|size.n))",
     unless_en: "(x :tense t)"}
  - {en: "(x / fine.adj)", fr: "(x / beau.adj)", mainly: en-fr, cost: -0.6,
     if_en: "(x :ARG1 (y / day.n|weather.n|view.n|morning.n|building.n|example.n))"}
  - {en: "(x / fine.adj)", fr: "(x / bien.adj)", mainly: en-fr, cost: -1.2,
     if_en: "(x :tense t :ARG1 (y / that.pron|this.pron))"}
  - {en: "(x / nice.adj)", fr: "(x / gentil.adj)", mainly: en-fr, cost: -3,
     if_en: "(x :ARG2 (y :class human|pronoun|animal))"}
  - {en: "(x / nice.adj)", fr: "(x / gentil.adj)", mainly: en-fr, cost: -3,
     if_en: "(x :ARG1-of (m / on_the_part_of.prep|to.prep))"}
  - {en: "(x / nice.adj)", fr: "(x / bon.adj)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG1 (y / meal.n|dinner.n|lunch.n|breakfast.n|cup.n|bath.n|wine.n|trip.n|time.n|\
       weekend.n|holiday.n|vacation.n|nap.n|sleep.n|idea.n|smell.n|bed.n|job.n))"}
  - {en: "(x / nice.adj)", fr: "(x / agréable.adj)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG1 (y / *.v))"}
  - {en: "(x / great.adj)", fr: "(x / grand.adj)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG1 (y / man.n|woman.n|writer.n|poet.n|artist.n|scientist.n|leader.n|\
       musician.n|painter.n|composer.n|philosopher.n|success.n|pleasure.n|honor.n|importance.n|\
       number.n|deal.n|difficulty.n|danger.n|power.n|effort.n|interest.n|value.n|nation.n|\
       majority.n|loss.n|care.n|joy.n|help.n|influence.n|responsibility.n|distance.n|speed.n|\
       surprise.n|change.n|respect.n|discovery.n|achievement.n))",
     unless_en: "(x :tense t)"}
  - {en: "(x / great.adj)", fr: "(x / excellent.adj)", mainly: en-fr, cost: -0.6,
     if_en: "(x :ARG1 (y / idea.n|job.n|question.n|meal.n|news.n|teacher.n|cook.n|example.n|\
       time.n|day.n|book.n|restaurant.n))",
     unless_en: "(x :tense t)"}
  - {en: "(x / poor.adj)", fr: "(x / mauvais.adj)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG1 (y / driver.n|swimmer.n|health.n|quality.n|memory.n|eyesight.n|grade.n|\
       result.n|performance.n|condition.n|judgment.n|taste.n|choice.n|excuse.n|appetite.n|\
       harvest.n|cook.n))"}
  - {en: "(x / terrible.adj)", fr: "(x / horrible.adj)", mainly: en-fr, cost: -0.6,
     if_en: "(x :ARG1 (y / headache.n|day.n|food.n|smell.n|weather.n|cook.n|singer.n|driver.n|\
       handwriting.n|taste.n))"}

  # Size, weight and age.
  - {en: "(x / old.adj :degree comparative)", fr: "(x / grand.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (y / brother.n|sister.n))",
     unless_en: "(x :tense t)"}
  - {en: "(x / young.adj :degree comparative)", fr: "(x / petit.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (y / brother.n|sister.n))",
     unless_en: "(x :tense t)"}
  - {en: "(x / old.adj :degree superlative)", fr: "(x / aîné.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (y / brother.n|sister.n|son.n|daughter.n))",
     unless_en: "(x :tense t)"}
  - {en: "(x / old.adj)", fr: "(x / âgé.adj)", mainly: en-fr, cost: -0.6,
     if_en: "(x :degree d :ARG1 (y :class human))"}
  - {en: "(x / old.adj)", fr: "(x / âgé.adj)", mainly: en-fr, cost: -0.8,
     if_en: ["(x :ARG1-of (m / sufficiently_so.adv))", "(x :ARG1 (y :class human))"]}
  - {en: "(x / old.adj)", fr: "(x / ancien_précédent.adj)", mainly: en-fr, cost: -0.6,
     if_en: [
       "(x :ARG1 (y / job.n|boss.n|address.n|teacher.n|school.n|girlfriend.n|boyfriend.n|\
         classmate.n|colleague.n|number.n|apartment.n))",
       "(y :poss z)"],
     unless_en: "(x :tense t)"}
  - {en: "(x / big.adj)", fr: "(x / gros.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / truck.n|car.n|blow.n|risk.n|deal.n|storm.n|earthquake.n|effort.n|\
       meal.n|sum.n|budget.n|profit.n|loss.n|eater.n|lie.n|trouble.n|animal.n|box.n|suitcase.n|\
       bag.n|egg.n|spider.n|bear.n|piece.n|belly.n|stomach.n|investment.n|bill.n|check.n))"}
  - {en: "(x / large.adj)", fr: "(x / gros.adj)", mainly: en-fr, cost: -0.6,
     if_en: "(x :ARG1 (y / sum.n|amount.n|dog.n|fish.n|animal.n|profit.n|rock.n|stone.n|piece.n))"}
  - {en: "(x / large.adj)", fr: "(x / nombreux.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / family.n|audience.n|crowd.n))"}
  - {en: "(x / heavy.adj)", fr: "(x / fort.adj)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG1 (y / rain.n|rainfall.n|snowfall.n|wind.n|accent.n|storm.n))"}
  - {en: "(x / heavy.adj)", fr: "(x / gros.adj)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG1 (y / smoker.n|drinker.n|eater.n))"}
  - {en: "(x / heavy.adj)", fr: "(x / abondant.adj)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG1 (y / snow.n))"}
  - {en: "(x / heavy.adj)", fr: "(x / dense.adj)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG1 (y / traffic.n|fog.n))"}
  - {en: "(x / heavy.adj)", fr: "(x / profond.adj)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG1 (y / sleep.n))"}
  - {en: "(x / light.adj)", fr: "(x / clair.adj)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG1 (y / color.n|skin.n|hair.n|room.n))"}
  - {en: "(x / light.adj)", fr: "(x / fin.adj)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG1 (y / rain.n|snow.n))"}
  - {en: "(x / high.adj)", fr: "(x / élevé.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / price.n|cost.n|rate.n|salary.n|temperature.n|tax.n|income.n|level.n|\
       pressure.n|risk.n|standard.n|score.n|number.n|percentage.n|rent.n|wage.n|\
       blood_pressure.n))"}
  - {en: "(x / high.adj)", fr: "(x / fort.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / fever.n|wind.n|probability.n|demand.n))"}
  - {en: "(x / high.adj)", fr: "(x / grand.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / speed.n|hope.n))"}
  - {en: "(x / high.adj)", fr: "(x / aigu.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / voice.n|note.n))"}
  - {en: "(x / low.adj)", fr: "(x / faible.adj)", mainly: en-fr, cost: -0.6,
     if_en: "(x :ARG1 (y / income.n|rate.n|risk.n|salary.n|probability.n|battery.n))"}
  - {en: "(x / deep.adj)", fr: "(x / grave.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / voice.n))"}
  - {en: "(x / thin.adj)", fr: "(x / fin.adj)", mainly: en-fr, cost: -0.6,
     if_en: "(x :ARG1 (y / layer.n|slice.n|paper.n|ice.n|wall.n|line.n))"}
  - {en: "(x / soft.adj)", fr: "(x / mou.adj)", mainly: en-fr, cost: -0.6,
     if_en: "(x :ARG1 (y / bed.n|mattress.n|pillow.n|ground.n|butter.n|cheese.n))"}
  - {en: "(x / tall.adj)", fr: "(x / haut.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / building.n|tower.n|mountain.n|wall.n|fence.n|grass.n))"}
  - {en: "(x / short.adj)", fr: "(x / bref.adj)", mainly: en-fr, cost: -0.3,
     if_en: "(x :ARG1 (y / visit.n|speech.n|pause.n))"}
  - {en: "(x / slim.adj)", fr: "(x / faible.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / chance.n))"}
  - {en: "(x / strong.adj)", fr: "(x / solide.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / rope.n|bridge.n|wall.n|table.n|box.n|bone.n|evidence.n|foundation.n))"}
  - {en: "(x / full.adj)", fr: "(x / complet.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / name.n|hotel.n|flight.n|report.n|list.n|refund.n|version.n|sentence.n|\
       recovery.n))"}
  - {en: "(x / full.adj)", fr: "(x / rassasié.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :tense t :ARG1 (y :class human))",
     unless_en: "(x :ARG2 z)"}

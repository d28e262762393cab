# Verbs whose translation turns on their neighbours, or changes them: handling.
format: 1

rules:
  - en: "(x / achieve.v)"
    fr: "(x / obtenir.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / result.n|success.n|victory.n|independence.n|fame.n))"
  - en: "(x / aim_at_audience.v)"
    fr: "(x / destiner.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :voice passive)"
  - en: "(x / assemble.v)"
    fr: "(x / rassembler.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / evidence.n|data.n|information.n|team.n|troop.n|fact.n|people.n))"
  - en: "(x / break.v :ARG2 (y / word.n :poss p))"
    fr: "(x / manquer_à_quelque_chose.v :ARG2 (y / parole.n :poss p))"
    mainly: en-fr
    cost: -2.5
  - en: "(x / break_down.v)"
    fr: "(x / décomposer.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 y)"
  - en: "(x / break_down.v)"
    fr: "(x / enfoncer.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / door.n|wall.n|gate.n))"
  - en: "(x / break.v)"
    fr: "(x / violer.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / contract.n|agreement.n|treaty.n|oath.n))"
  - en: "(x / break.v :ARG1-of (p / out_of.prep :ARG2 y))"
    fr: "(x / s'évader.v :ARG1-of (p / de.prep :ARG2 y))"
    mainly: en-fr
    cost: -2
    unless_en: "(x :ARG2 y)"
  - en: "(x / build_on.v)"
    fr: "(x / s'appuyer_sur.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (y / success.n|fortune.n|experience.n|work.n|idea.n|knowledge.n))"
  - en: "(x / burn_down.v)"
    fr: "(x / se_consumer.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG1 (s / candle.n|campfire.n|fire.n))"
  - en: "(x / burn_to_the_ground.v)"
    fr: "(x / réduire_en_cendres.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 y)"
  - en: "(x / burn_down_to_the_ground.v)"
    fr: "(x / réduire_en_cendres.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 y)"
  - en: "(x / burn_with.v)"
    fr: "(x / brûler_de.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (y / anger.n|desire.n|fever.n|passion.n|curiosity.n|ambition.n|shame.n|\
      jealousy.n|impatience.n))"
  - en: "(x / burn_with.v :ARG2 (y :det mass))"
    fr: "(x / brûler_de.v :ARG2 (y :det none))"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG2 (y / anger.n|desire.n|fever.n|passion.n|curiosity.n|ambition.n|shame.n|\
      jealousy.n|impatience.n))"
  - en: "(x / catch.v :ARG2 (v :ARG1 y))"
    fr: "(x / surprendre_à.v :ARG3 y :ARG2 (v :ARG1 y))"
    mainly: en-fr
    cost: -2
    if_en: "(v / *.v)"
  - en: "(x / catch.v)"
    fr: "(x / saisir.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / name.n|word.n|meaning.n|remark.n))"
  - en: "(x / clear_up.v)"
    fr: "(x / régler.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / problem.n|matter.n|issue.n))"
  - en: "(x / clear_up.v)"
    fr: "(x / dissiper.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / misunderstanding.n|doubt.n|confusion.n))"
  - en: "(x / complete.v)"
    fr: "(x / compléter.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / sentence.n|collection.n|phrase.n|set.n))"
  - en: "(x / complete.v)"
    fr: "(x / remplir.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / form.n|questionnaire.n|application.n|survey.n))"
  - en: "(x / connect.v)"
    fr: "(x / relier.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG1 (s / road.n|bridge.n|tunnel.n|railway.n|railroad.n|canal.n|line.n|highway.n|\
      ferry.n|path.n|street.n))"
  - en: "(x / cut_out.adj :ARG1 s :ARG2 y)"
    fr: "(x / faire.v :ARG2 s :hint-voice passive :ARG1-of (p / pour.prep :ARG2 y))"
    mainly: en-fr
    cost: -2
  - en: "(x / drop_by.v)"
    fr: "(x / passer_par_chez.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 y)"
  - en: "(x / drop_by.v|stop_by.v|come_by.v :ARG2 (y / place.n|house.n :number sg :poss p))"
    fr: "(x / passer.v :ARG1-of (y / chez.prep :ARG2 p))"
    mainly: en-fr
    cost: -3
  - en: "(x / extend.v)"
    fr: "(x / prolonger.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / road.n|stay.n|visa.n|deadline.n|contract.n|line.n|visit.n|life.n|\
      vacation.n|lease.n|trip.n))"
  - en: "(x / fix.v)"
    fr: "(x / réparer.v)"
    mainly: en-fr
    cost: -0.7
    if_en: ["(x :ARG2 (y / it.pron))", "(x :ARG1 (s :class human|pronoun))"]
    unless_en: "(x :ARG1 (s / it.pron))"
  - en: "(x / grab.v)"
    fr: "(x / prendre.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / dinner.n|breakfast.n|supper.n|egg.n|milk.n|bread.n|snack.n|food.n|\
      pizza.n|burger.n|cab.n|shower.n|nap.n|bag.n|key.n|jacket.n|stuff.n|umbrella.n|pen.n|\
      something.pron))"
  - en: "(x / hang_on_depend.v)"
    fr: "(x / dépendre.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 (y / decision.n|outcome.n|result.n|answer.n|success.n|vote.n))"
  - en: "(x / hang_over.v)"
    fr: "(x / planer.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (s / smog.n|fog.n|cloud.n|smoke.n|mist.n|threat.n|silence.n|doubt.n|danger.n))"
  - en: "(x / hit.v)"
    fr: "(x / toucher.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG1 (s / bullet.n|arrow.n|ball.n|lightning.n|bomb.n|missile.n|rock.n|stone.n))"
  - en: "(x / hit.v)"
    fr: "(x / atteindre.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / target.n|mark.n|goal.n))"

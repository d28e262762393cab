# English verbs of motion and handling in their contexts: step to wait.
format: 1

rules:
  - en: "(x / step.v :ARG1-of (b / away_from.prep :ARG2 y))"
    fr: "(x / s'éloigner.v :ARG2 y)"
    mainly: en-fr
    cost: -3
  - en: "(x / step.v :ARG1-of (b / away.adv))"
    fr: "(x / s'éloigner.v)"
    mainly: en-fr
    cost: -3
  - en: "(x / stick_with.v :ARG2 (b / it.pron))"
    fr: "(x / persévérer.v)"
    mainly: en-fr
    cost: -3
  - en: "(x / stick_to.v)"
    fr: "(x / garder.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (b / job.n|diet.n|habit.n))"
  - en: "(x / stop.v)"
    fr: "(x / s'arrêter.v)"
    mainly: en-fr
    cost: -1.8
    if_en: "(x :ARG1-of (b / right_there.adv|right_here.adv|here.adv|there.adv))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / strain.v)"
    fr: "(x / fatiguer.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / eye.n))"
  - en: "(x / strain.v)"
    fr: "(x / tendre.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / rope.n|ear.n|cable.n))"
  - en: "(x / stretch.v :ARG2 (b / leg.n :number pl :poss (c / i.pron|you.pron|he.pron|she.pron|\
      we.pron|they.pron)))"
    fr: "(x / se_dégourdir_les_jambes.v)"
    mainly: en-fr
    cost: -4
  - en: "(x / strike.v :ARG2 n)"
    fr: "(x / sonner.v :ARG2 (b / horloge.n :count n))"
    mainly: en-fr
    cost: -3
    if_en: ["(n / *.num)", "(x :ARG1 (c / clock.n))"]
  - en: "(x / stub.v :ARG2 (y / toe.n :poss (b / i.pron|you.pron|he.pron|she.pron|we.pron|\
      they.pron)))"
    fr: "(x / cogner.v :ARG2 (y / orteil.n :det def) :owner (c / se.pron))"
    mainly: en-fr
    cost: -3
  - en: "(x / suit.v)"
    fr: "(x / aller_bien_à.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG1 (b / hair.n|tie.n|hat.n|dress.n|color.n|shirt.n|jacket.n|coat.n|hairstyle.n|\
      haircut.n|glasses.n|skirt.n|sweater.n|beard.n|red.n|blue.n|black.n))"
    unless_en: ["(x :ARG1-of (c / well.adv|perfectly.adv))", "(x :polarity -)"]
  - en: "(x / sustain.v)"
    fr: "(x / subir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / injury.n|damage.n|loss.n|wound.n))"
  - en: "(x / sweep.v :ARG1-of (b / through.prep :ARG2 y))"
    fr: "(x / balayer.v :ARG2 y)"
    mainly: en-fr
    cost: -3
    unless_en: "(x :ARG2 z)"
  - en: "(x / swim.v :ARG1-of (b / across.prep :ARG2 y))"
    fr: "(x / traverser.v :ARG2 y :ARG1-of (c / à_la_nage.adv))"
    mainly: en-fr
    cost: -3
  - en: "(x / test.v)"
    fr: "(x / examiner.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / eye.n|hearing.n|sight.n))"
  - en: "(x / throw.v :ARG1-of (p / out_of.prep :ARG2 (y / window.n)))"
    fr: "(x / jeter.v :ARG1-of (p / par.prep :ARG2 (y / fenêtre.n)))"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 z)"
  - en: "(x / tiptoe.v :ARG1-of (b / into.prep :ARG2 y))"
    fr: "(x / entrer.v :ARG1-of (c / dans.prep :ARG2 y) :ARG1-of (d / \
      sur_la_pointe_des_pieds.adv))"
    mainly: en-fr
    cost: -3
  - en: "(x / tiptoe.v :ARG1-of (b / out_of.prep :ARG2 y))"
    fr: "(x / sortir_de.v :ARG2 y :ARG1-of (c / sur_la_pointe_des_pieds.adv))"
    mainly: en-fr
    cost: -3
  - en: "(x / travel.v :ARG2 (b / much.det|a_lot_of.det))"
    fr: "(x / voyager.v :ARG1-of (c / beaucoup.adv))"
    mainly: en-fr
    cost: -3.5
  - en: "(x / trim.v)"
    fr: "(x / enlever.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / fat.n))"
  - en: "(x / try.v :ARG1-of (b / hard.adv :ARG1-of (c / sufficiently_so.adv)))"
    fr: "(x / faire.v :ARG2 (d / effort.n :number pl :quant (e / assez.det)))"
    mainly: en-fr
    cost: -4
    unless_en: "(x :ARG2 y)"
  - en: "(x / try.v :ARG1-of (b / again.adv))"
    fr: "(x / réessayer.v)"
    mainly: en-fr
    cost: -3
    unless_en: "(x :ARG2 y)"
  - en: "(x / turn_white.v)"
    fr: "(x / pâlir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / face.n|he.pron|she.pron|i.pron|you.pron))"
  - en: "(x / turn_off.v)"
    fr: "(x / fermer.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / hose.n|faucet.n|tap.n))"
  - en: "(x / turn.v :ARG1-of (b / away.adv))"
    fr: "(x / détourner.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 (c / face.n|head.n|eye.n))"
  - en: "(x / turn.v :ARG1-of (b / to.prep :ARG2 y))"
    fr: "(x / porter.v :ARG1-of (c / sur.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 (d / attention.n))"
  - en: "(x / turn.v :ARG1-of (b / into.prep :ARG2 y))"
    fr: "(x / se_transformer.v :ARG2 y)"
    mainly: en-fr
    cost: -2.5
    unless_en: ["(y :det mass)", "(x :ARG2 z)", "(y / street.n|road.n|driveway.n|alley.n|lane.n)"]
  - en: "(x / turn.v :ARG1-of (b / to.prep :ARG2 y))"
    fr: "(x / se_tourner.v :ARG2 y)"
    mainly: en-fr
    cost: -3
    if_en: "(y :class human)"
    unless_en: ["(x :ARG1-of (c / over.adj))", "(x :ARG2 z)"]
  - en: "(x / turn.v :ARG2 n)"
    fr: "(x / avoir.v :ARG2 (b / an.n :number pl :count n))"
    mainly: en-fr
    cost: -3
    if_en: "(n / *.num|*0|*1|*2|*3|*4|*5|*6|*7|*8|*9)"
    unless_en: "(x :progressive +)"
  - en: "(x / turn.v :tense present :progressive + :ARG1 s :ARG2 n)"
    fr: "(x / aller_faire.v :tense present :ARG2 (b / avoir.v :ARG1 s :ARG2 (c / an.n :number pl \
      :count n)))"
    mainly: en-fr
    cost: -4
    if_en: "(n / *.num|*0|*1|*2|*3|*4|*5|*6|*7|*8|*9)"
  - en: "(x / turn_down.v)"
    fr: "(x / refuser.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG2 (b / help.n|offer.n|invitation.n|request.n|proposal.n|job.n|application.n|\
      promotion.n|opportunity.n|money.n))"
  - en: "(x / turn.v :ARG1-of (b / into.prep :ARG2 (y :det mass)))"
    fr: "(x / se_transformer.v :ARG2 (y :det none))"
    mainly: en-fr
    cost: -3
    unless_en: "(x :ARG2 z)"
  - en: "(x / turn_up.v)"
    fr: "(x / réapparaître.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / key.n|wallet.n|watch.n|ring.n|book.n|bag.n|it.pron|dog.n|cat.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / turn.v :ARG1-of (b / against.prep :ARG2 y))"
    fr: "(x / se_retourner.v :ARG1-of (c / contre.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    unless_en: "(x :ARG2 z)"
  - en: "(x / turn_off.v)"
    fr: "(x / s'éteindre.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1 (b / *.n))"
    unless_en: ["(x :ARG2 y)", "(x :ARG1 (c :class human))"]
  - en: "(x / turn_over.v)"
    fr: "(x / se_retourner.v)"
    mainly: en-fr
    cost: -1.5
    unless_en: "(x :ARG2 y)"
  - en: "(x / turn.v :ARG2 (y / somersault.n))"
    fr: "(x / faire.v :ARG2 (y / saut_périlleux.n))"
    mainly: en-fr
    cost: -3
  - en: "(x / unpack.v)"
    fr: "(x / défaire.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / bag.n|suitcase.n|luggage.n|baggage.n))"
  - en: "(x / upload.v :ARG1-of (b / to.prep :ARG2 y))"
    fr: "(x / mettre.v :ARG1-of (c / sur.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 z)"
  - en: "(x / volunteer.v :ARG2 v)"
    fr: "(x / se_porter_volontaire.v :ARG1-of (b / pour.prep :ARG2 v))"
    mainly: en-fr
    cost: -2
    if_en: "(v / *.v)"
  - en: "(x / wait.v :ARG1-of (b / for.prep :ARG2 y))"
    fr: "(x / attendre.v :ARG2 y)"
    mainly: en-fr
    cost: -2
    if_en: "(y :class human|pronoun)"
    unless_en: "(x :ARG2 z)"
  - en: "(x / wait_on.v)"
    fr: "(x / attendre.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :progressive +)"
    unless_en: "(x :ARG1 (b / waiter.n|waitress.n|clerk.n|someone.pron|anyone.pron))"
  - en: "(x / wait.v :ARG1 s :ARG1-of (b / until.conj :ARG2 (v :tense present :ARG1 (c / \
      you.pron))))"
    fr: "(x / attendre.v :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: en-fr
    cost: -3
    if_en: ["(x :mood imperative)", "(v / see.v|hear.v|meet.v|taste.v)"]

# English verbs of motion and handling in their contexts: tiptoe to wrap.
format: 1

rules:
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
  - en: "(x / turn_on_someone.v)"
    fr: "(x / attaquer.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 (b / owner.n|master.n|trainer.n|keeper.n))"
  - en: "(x / turn.v :ARG1-of (b / into.prep|to.prep :ARG2 (y :det mass)))"
    fr: "(x / se_transformer.v :ARG1-of (c / en.prep :ARG2 (y :det none)))"
    mainly: en-fr
    cost: -3.5
    unless_en: "(x :ARG2 z)"
  - en: "(x / turn.v :ARG1-of (b / into.prep :ARG2 (y :det indef)))"
    fr: "(x / transformer.v :ARG1-of (c / en.prep :ARG2 (y :det none)))"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 z)"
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
  - en: "(x / walk.v :ARG1-of (b / down_the_street.adv))"
    fr: "(x / descendre.v :ARG2 (c / rue.n :det def :number sg))"
    mainly: en-fr
    cost: -3.5
    unless_en: "(x :ARG2 y)"
  - en: "(x / walk.v :ARG1-of (b / away_from.prep :ARG2 y))"
    fr: "(x / s'éloigner.v :ARG2 y)"
    mainly: en-fr
    cost: -3.5
    unless_en: "(x :ARG2 z)"
  - en: "(x / walk.v :ARG1-of (b / in_here.adv))"
    fr: "(x / entrer.v :ARG1-of (c / ici.adv))"
    mainly: en-fr
    cost: -3
    unless_en: "(x :ARG2 y)"
  - en: "(x / walk.v :ARG1-of (h / here.adv))"
    fr: "(x / venir.v :ARG1-of (h / ici.adv) :ARG1-of (b / à_pied.adv))"
    mainly: en-fr
    cost: -2
    if_en: "(c / have_to.v :ARG2 x)"
    unless_en: "(x :ARG2 y)"
  - en: "(x / walk.v :ARG1-of (p / from.prep :ARG2 y))"
    fr: "(x / venir.v :ARG1-of (p / de.prep :ARG2 y) :ARG1-of (b / à_pied.adv))"
    mainly: en-fr
    cost: -2
    if_en: "(y :class place)"
    unless_en: ["(x :ARG1-of (c / to.prep))", "(x :ARG2 z)"]
  - en: "(x / wear.v)"
    fr: "(x / porter.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (b / uniform.n))"
  - en: "(x / wrap_up.v)"
    fr: "(x / terminer.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG2 (b / work.n|meeting.n|thing.n|discussion.n|project.n|case.n|day.n|\
      interview.n))"

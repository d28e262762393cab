# English verbs of motion and handling in their contexts: spin to try.
format: 1

rules:
  - en: "(x / spin.v)"
    fr: "(x / tisser.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / web.n))"
  - en: "(x / spit_out.v :ARG2 (b / it.pron))"
    fr: "(x / cracher.v :ARG2 (c / morceau.n :det def :number sg))"
    mainly: en-fr
    cost: -3
    if_en: "(x :mood imperative)"
    unless_en: "(x :polarity -)"
  - en: "(x / split.v)"
    fr: "(x / se_séparer.v)"
    mainly: en-fr
    cost: -1.2
    if_en: "(x :ARG1 (b / we.pron|they.pron))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / split.v)"
    fr: "(x / fendre.v :ARG2 (b / se.pron))"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (c / wood.n|rock.n|log.n|ice.n|seam.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / spread_out.v)"
    fr: "(x / s'étendre.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG1 (b / landscape.n|city.n|plain.n|field.n|forest.n|sea.n|desert.n))"
  - en: "(x / stand.v)"
    fr: "(x / tenir_debout.v)"
    mainly: en-fr
    cost: -2
    if_en: "(b / can.v :ARG2 x)"
    unless_en: ["(x :ARG1-of m)", "(x :ARG2 y)"]
  - en: "(x / stand.v)"
    fr: "(x / se_lever.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :tense past)", "(x :ARG1 (b :class human|pronoun))"]
    unless_en: ["(x :ARG1-of m)", "(x :progressive +)", "(x :ARG2 y)"]
  - en: "(x / stand.v)"
    fr: "(x / rester.v)"
    mainly: en-fr
    cost: -2
    if_en: ["(x :mood imperative)", "(x :ARG1-of (b / where_free.conj))"]
  - en: "(x / stand_a_chance.v :polarity -)"
    fr: "(x / avoir.v :polarity - :ARG2 (b / chance.n :number sg :quant (c / aucun.det)))"
    mainly: en-fr
    cost: -3
    unless_en: "(x :ARG2 y)"
  - en: "(x / stand_for.v)"
    fr: "(x / signifier.v)"
    mainly: en-fr
    cost: -1.5
    unless_en:
      - "(x :ARG1 (b :class human))"
      - "(x :ARG1 (c / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron))"
  - en: "(x / stand.v :progressive + :ARG1-of (w / where.adv))"
    fr: "(x / se_tenir.v :ARG1-of (w / où.adv))"
    mainly: en-fr
    cost: -2
  - en: "(x / stand.v)"
    fr: "(x / tenir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / offer.n|invitation.n|promise.n|record.n|deal.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / stand.v :tense past)"
    fr: "(x / se_tenir.v :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(x :ARG1-of (b / by.prep|near.adv|at.prep|behind.adv|beside.prep|next_to.prep|\
        in_front_of.prep|on.adj|there.adv))"
      - "(x :ARG1 (d :class human|pronoun))"
    unless_en:
      - "(x :ARG1-of (c / for.prep|until.prep|all_day.adv|participial.prep))"
      - "(x :progressive +)"
      - "(x :perfect +)"
      - "(x :ARG2 y)"
  - en: "(x / start.v)"
    fr: "(x / démarrer.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / lawn_mower.n|machine.n|generator.n|chainsaw.n|tractor.n|bike.n|boat.n))"
  - en: "(x / start.v)"
    fr: "(x / lancer.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / rumor.n|topic.n|trend.n|debate.n|campaign.n|fashion.n|movement.n))"
  - en: "(x / starved.adj :tense past :ARG1-of (b / to_death.adv))"
    fr: "(x / mourir_de_faim.v :tense past)"
    mainly: en-fr
    cost: -4
  - en: "(x / stay_out.v)"
    fr: "(x / rester.v :ARG1-of (b / dehors.adv))"
    mainly: en-fr
    cost: -2
    unless_en: "(x :ARG2 y)"
  - en: "(x / stay.v :ARG1-of (b / with.prep :ARG2 y))"
    fr: "(x / loger.v :ARG1-of (c / chez.prep :ARG2 y))"
    mainly: en-fr
    cost: -2
    if_en: "(y / friend.n|relative.adj|uncle.n|aunt.n|grandparent.n|cousin.n|family.n)"
    unless_en: "(y :number sg :poss p)"
  - en: "(x / stay.v)"
    fr: "(x / loger.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :progressive +)", "(x :ARG1-of (b / where.adv))"]
  - en: "(x / stick_with.v :ARG2 (b / it.pron))"
    fr: "(x / persévérer.v)"
    mainly: en-fr
    cost: -3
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

# English verbs of speech, thought and dealings whose neighbours choose the translation.
format: 1

rules:
  - en: "(x / save.v)"
    fr: "(x / garder.v)"
    mainly: en-fr
    cost: -2
    if_en:
      - "(x :ARG3 r1)"
      - "(x :ARG2 (o1 / cake.n|cookie.n|ice_cream.n|food.n|pie.n|pizza.n|bread.n|coffee.n|\
        dessert.n|piece.n|slice.n|seat.n|place.n|room.n|spot.n|dinner.n|chocolate.n|candy.n|\
        beer.n|wine.n|soup.n|dance.n|rest.n|leftovers.n))"
  - en: "(x / save.v)"
    fr: "(x / garder.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (o1 / room.n|seat.n|place.n|spot.n|receipt.n|rest.n|leftovers.n))"
  - en: "(x / save.v)"
    fr: "(x / sauver.v)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :ARG2 (o1 :class human))"
    unless_en: ["(x :ARG3 (r1 / trouble.n))", "(x :ARG3 (k :class human))"]
  - en: "(x / save.v)"
    fr: "(x / gagner.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (o1 :class time))"
    unless_en:
      - "(x :ARG3 r1)"
      - "(o1 :quant (d / this.det|that.det|next.det|last.det))"
      - "(x :ARG2 (o1 / day.n))"
  - en: "(x / save.v :ARG3 r :ARG2 y)"
    fr: "(x / faire_gagner.v :ARG3 r :ARG2 y)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (o1 :class time))"
    unless_en: "(y :quant (d / this.det|that.det|next.det|last.det))"
  - en: "(x / save.v :ARG3 r :ARG2 y)"
    fr: "(x / faire_économiser.v :ARG3 r :ARG2 y)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (o1 / money.n|dollar.n|euro.n|fortune.n))"
  - en: "(x / say.v :ARG1-of (k / participial.prep :ARG2 v) :ARG1-of (p / to.prep :ARG2 (w / \
      what.pron)) :tense present)"
    fr: "(x / dire.v :tense conditional :ARG2 (w / quoi.pron) :ARG1-of (k / de.prep :ARG2 v))"
    mainly: en-fr
    cost: -2
  - en: "(x / say.v :ARG1 (s / it.pron) :ARG2 v)"
    fr: "(x / écrire.v :ARG2 v :hint-voice passive :hint-subject impersonal)"
    mainly: en-fr
    cost: -1
    if_en: ["(x :ARG2 (o1 :tense t1))", "(x :ARG1-of (m1 / here.adv))"]
  - en: "(x / scan.v)"
    fr: "(x / parcourir.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (o1 / manuscript.n|newspaper.n|list.n|horizon.n|crowd.n|headline.n|room.n|\
      article.n))"
  - en: "(x / search.v :ARG2 y :ARG1-of (p / for.prep :ARG2 z))"
    fr: "(x / chercher.v :ARG2 z :ARG1-of (p / sur.prep :ARG2 y))"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (o1 / web.n|internet.n))"
  - en: "(x / search.v :ARG1-of (p / for.prep :ARG2 y))"
    fr: "(x / chercher.v :ARG2 y)"
    mainly: en-fr
    cost: -2
    unless_en: ["(x :ARG2 o1)", "(y :class time)"]
  - en: "(x / search.v :ARG2 y :ARG1-of (p / for.prep :ARG2 z))"
    fr: "(x / chercher.v :ARG2 z :ARG1-of (p / dans.prep :ARG2 y))"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (o1 / pocket.n|bag.n|room.n|house.n|drawer.n|wood.n|forest.n|car.n|purse.n|\
      desk.n))"
    unless_en: "(z :class time)"
  - en: "(x / see.v)"
    fr: "(x / voir.v)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :ARG2 (o1 :tense t1))"
    unless_en: "(x :mood imperative)"
  - en: "(x / see.v :ARG2 (y / point.n :number sg :poss z))"
    fr: "(x / voir.v :ARG2 (y / quoi.pron :rel (v / vouloir_dire.v :tense present :ARG1 z :ARG2 \
      y)))"
    mainly: en-fr
    cost: -2.5
    if_en: "(z / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron)"
  - en: "(x / see_off.v)"
    fr: "(x / dire_au_revoir.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(u1 / to.conj :ARG2 x)"
  - en: "(x / sell.v)"
    fr: "(x / se_vendre.v)"
    mainly: en-fr
    cost: -1
    unless_en: ["(x :ARG2 o1)", "(x :ARG1 (s1 :class human))", "(x :voice passive)"]
  - en: "(x / send.v :ARG1-of (k / home.adv))"
    fr: "(x / renvoyer.v :ARG1-of (k / à_la_maison.adv))"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :ARG2 (o1 :class human))"
  - en: "(x / sentence.v :ARG1-of (p / to.prep :ARG2 (y / prison.n :det none)))"
    fr: "(x / condamner.v :ARG3 (y / prison.n :det def))"
    mainly: en-fr
    cost: -2
  - en: "(x / serve.v)"
    fr: "(x / effectuer.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (o1 / term.n))"
  - en: "(x / serve.v)"
    fr: "(x / purger.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (o1 / sentence.n))"
  - en: "(x / show.v :ARG3 r :ARG2 (y / rope.n :det def :number pl))"
    fr: "(x / apprendre_à.v :ARG3 r :ARG2 (y / ficelle.n :det def :number pl))"
    mainly: en-fr
    cost: -2.5
  - en: "(x / show_up.v)"
    fr: "(x / arriver.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1-of (m1 / just.adv))"
  - en: "(x / side_with.v|side.v :ARG2 y)"
    fr: "(x / prendre.v :ARG2 (z / parti.n :number sg :poss y))"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG2 (o1 / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron))"
  - en: "(x / sound.v|sound_ring.v :ARG1-of (k / like_that.adv))"
    fr: "(x / parler.v :ARG1-of (k / comme_ça.adv))"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1 (s1 :class human))"
    unless_en: "(x :ARG2 o1)"
  - en: "(x / sound_like.v|sound.v :ARG2 (y / fun.n :det mass :number sg) :ARG1 s)"
    fr: "(x / avoir_l'air.v :ARG2 (y / amusant.adj :ARG1 s))"
    mainly: en-fr
    cost: -2.5
  - en: "(x / spare.v)"
    fr: "(x / perdre.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :ARG2 (o1 / time.n|minute.n|moment.n|second.n))", "(o1 :task x)"]
  - en: "(x / spare.v)"
    fr: "(x / prêter.v)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :ARG2 (o1 / buck.n|dollar.n|euro.n|money.n|dime.n|cigarette.n))"
      - "(u1 / can.v :ARG2 x)"
    unless_en: "(x :ARG3 r1)"
  - en: "(x / speak.v :ARG2 (y / truth.n))"
    fr: "(x / dire.v :ARG2 (y / vérité.n))"
    mainly: en-fr
    cost: -1.5
  - en: "(x / speak.v :ARG2 (y :det mass) :ARG1-of (p / to.prep :ARG2 z))"
    fr: "(x / parler_à.v :ARG2 z :ARG1-of (p / en.prep :ARG2 (y :det none)))"
    mainly: en-fr
    cost: -2
  - en: "(x / speak.v)"
    fr: "(x / prononcer.v)"
    mainly: en-fr
    cost: -1
    if_en: ["(x :ARG2 (o1 / word.n|name.n|sentence.n))", "(x :voice passive)"]
  - en: "(x / speak_up.v)"
    fr: "(x / prendre_la_parole.v)"
    mainly: en-fr
    cost: -1.5
    unless_en:
      - "(x :mood imperative)"
      - "(u1 / can.v :ARG2 x)"
      - "(x :ARG1-of (m1 / a_little.adv|a_bit.adv|please.adv))"
  - en: "(x / spell_out.v)"
    fr: "(x / expliquer.v)"
    mainly: en-fr
    cost: -2
    if_en: ["(x :ARG2 (o1 / it.pron|this.pron|that.pron))", "(x :ARG1-of (p1 / for.prep))"]
  - en: "(x / spend.v)"
    fr: "(x / dépenser.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG2 (y :ARG1-of (p / of.prep :ARG2 (z / money.n))))"
  - en: "(x / spend.v :ARG1-of (k / too_much.adv))"
    fr: "(x / dépenser.v :ARG1-of (k / trop.adv))"
    mainly: en-fr
    cost: -2
    unless_en: "(x :ARG2 o1)"
  - en: "(x / spend.v :ARG2 (y / time.n :det mass))"
    fr: "(x / passer.v :ARG2 (y / temps.n :det mass))"
    mainly: en-fr
    cost: -2
  - en: "(x / spend.v)"
    fr: "(x / dépenser.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :ARG2 (o1 / it.pron))", "(o1 :whole k)"]
  - en: "(x / spend.v :ARG1-of (k / too_much.adv))"
    fr: "(x / dépenser.v :ARG1-of (k / trop_quantité.adv))"
    mainly: en-fr
    cost: -2
    unless_en: "(x :ARG2 o1)"
  - en: "(x / spend.v)"
    fr: "(x / dépenser.v)"
    mainly: en-fr
    cost: -1
    unless_en: "(x :ARG2 o1)"
  - en: "(x / suffer_undergo.v :ARG2 (y / enough.det))"
    fr: "(x / souffrir.v :ARG1-of (y / assez.adv))"
    mainly: en-fr
    cost: -1.5
  - en: "(x / suffer_undergo.v :ARG2 (y / enough.det))"
    fr: "(x / souffrir.v :ARG1-of (y / suffisamment.adv))"
    mainly: en-fr
    cost: -1.5
  - en: "(x / suggest.v)"
    fr: "(x / suggérer.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (o1 / *.v|*.adj|*.prep))"
    unless_en: "(x :ARG2 (o1 :tense t1))"
  - en: "(x / support.v)"
    fr: "(x / supporter.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG1 (s1 / shelf.n|floor.n|bridge.n|roof.n|beam.n|table.n|chair.n|ice.n|branch.n))"
  - en: "(x / swear.v :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / jurer.v :ARG2 (z / ce.pron :hint-form weak) :ARG3 y)"
    mainly: en-fr
    cost: -1
    if_en: "(y / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron)"
    unless_en: "(x :ARG2 o1)"

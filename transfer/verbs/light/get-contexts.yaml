# What "get" means with an object, a place or an aspect, into French.
format: 1

rules:
  - en: "(x / get_there.v)"
    fr: "(x / aller.v :ARG1-of (y / y.adv))"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1-of (m / how.adv))"
    unless_en: ["(x :tense past)", "(x :perfect +)"]
  - en: "(x / get_there.v)"
    fr: "(x / aller.v :ARG1-of (y / y.adv))"
    mainly: en-fr
    cost: -2
    if_en: "(n / way.n :ARG2 x)"
  - en: "(x / get_there.v)"
    fr: "(x / aller.v :ARG1-of (y / y.adv))"
    mainly: en-fr
    cost: -2
    if_en: "(n / way.n :ARG1-of (t / to.conj :ARG2 x))"
  - en: "(x / get_there.v)"
    fr: "(x / aller.v :ARG1-of (y / y.adv))"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1-of (m / by_bus.adv|by_car.adv|by_train.adv|by_taxi.adv|on_foot.adv|\
      from_here.adv|by.prep|from.prep))"
    unless_en: "(x :tense t)"
  - en: "(x / get_there.v)"
    fr: "(x / arriver.v :ARG1-of (y / y.adv))"
    mainly: en-fr
    cost: -0.8
    if_en: "(c / can.v :ARG2 x)"
  - en: "(x / get_here.v)"
    fr: "(x / arriver.v :ARG1-of (y / ici.adv))"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1-of (m / how.adv))"
  - en: "(x / get_tired.v :progressive + :ARG1 s)"
    fr: "(x / commencer.v :ARG2 (a / fatigué.adj :ARG1 s))"
    mainly: en-fr
    cost: -3
    unless_en: "(x :ARG2 y)"
  - en: "(x / get_tired.v :progressive + :ARG1 s :ARG2 y)"
    fr: "(x / commencer.v :ARG2 (a / en_avoir_assez.v :ARG1 s :ARG2 y))"
    mainly: en-fr
    cost: -3
  - en: "(x / get_worried.v :progressive + :ARG1 s)"
    fr: "(x / commencer.v :ARG2 (a / s'inquiéter.v :ARG1 s))"
    mainly: en-fr
    cost: -3
  - en: "(x / get_better.v)"
    fr: "(x / aller.v :ARG1-of (m / mieux.adv))"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG1 (s :class human))"
    unless_en: ["(x :ARG1-of (p / at.prep|in.prep))", "(x :mood imperative)", "(x :tense past)"]
  - en: "(x / get_paid.v :ARG1 s)"
    fr: "(x / payer.v :ARG2 s :hint-voice passive)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :tense t)"
  - en: "(x / get.v)"
    fr: "(x / avoir.v)"
    mainly: en-fr
    cost: -3.5
    if_en: "(c / can.v|may.v :mood question :ARG2 (x :ARG1 (s / i.pron|we.pron) :ARG2 (y / *.n)))"
    unless_en: ["(x :ARG3 z)", "(x :ARG1-of (m / *.prep|*.adv))", "(y / refund.n|ride.n|lift.n)"]
  - en: "(x / get.v)"
    fr: "(x / comprendre.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :tense present :polarity - :ARG1 (s / i.pron) :ARG2 (y / you.pron|he.pron|\
      she.pron))"
    unless_en: ["(x :ARG1-of (m / *.prep))", "(x :ARG3 z)", "(x :perfect +)"]
  - en: "(x / get.v)"
    fr: "(x / comprendre.v)"
    mainly: en-fr
    cost: -4
    if_en:
      - "(x :tense present :ARG2 (y / idea.n|picture.n|message.n :det def))"
      - "(x :ARG1 (s / i.pron))"
    unless_en: ["(x :ARG1-of m)", "(x :perfect +)"]
  - en: "(x / get.v)"
    fr: "(x / recevoir.v)"
    mainly: en-fr
    cost: -4
    if_en: "(x :ARG2 (y / present.n|gift.n :number pl))"
    unless_en:
      - "(x :ARG3 z)"
      - "(x :ARG1-of (f / for.prep :ARG2 (h :class human|pronoun)))"
      - "(x :mood imperative)"
      - "(x :ARG1-of (w / where.adv))"
  - en: "(x / get.v)"
    fr: "(x / recevoir.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG1-of (p / in.prep :ARG2 (m / mail.n)))"
  - en: "(x / get_from_source.v :ARG2 y :ARG3 z)"
    fr: "(x / recevoir.v :ARG2 y :ARG1-of (p / de.prep :ARG2 z))"
    mainly: en-fr
    cost: -3
    if_en: "(y / letter.n|call.n|phone_call.n|email.n|message.n|postcard.n|present.n|gift.n|\
      reply.n|answer.n|package.n|card.n|invitation.n)"
  - en: "(x / get.v)"
    fr: "(x / acheter.v)"
    mainly: en-fr
    cost: -2
    if_en:
      - "(x :ARG2 (y / pair.n|glasses.n|shoe.n|shirt.n|suit.n|jacket.n|hat.n|laptop.n|milk.n|\
        bread.n|egg.n))"
      - "(y :det indef|mass)"
    unless_en: ["(x :ARG1-of (f / from.prep))", "(x :tense present :perfect +)"]
  - en: "(x / get.v)"
    fr: "(x / prendre.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG2 (y / wallet.n|purse.n|jacket.n|hat.n|glasses.n|subway.n|flight.n|lawyer.n))"
    unless_en: ["(x :ARG3 z)", "(x :tense present :perfect +)"]
  - en: "(x / get.v)"
    fr: "(x / trouver.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG3 (z / self.pron) :ARG2 (y / lawyer.n|job.n|girlfriend.n|boyfriend.n|wife.n|\
      husband.n|apartment.n|room.n|hobby.n))"
  - en: "(x / get.v)"
    fr: "(x / trouver.v)"
    mainly: en-fr
    cost: -4
    if_en: "(x :ARG2 (y / seat.n|table.n|place.n :ARG1-of (a / good.adj)))"
    unless_en: "(x :ARG3 z)"
  - en: "(x / get.v)"
    fr: "(x / aller_chercher.v)"
    mainly: en-fr
    cost: -3.5
    if_en: "(x :ARG3 (z / you.pron) :ARG2 (y / key.n|coat.n|bag.n|towel.n|blanket.n|chair.n|\
      umbrella.n|doctor.n))"
    unless_en: "(x :tense past)"
  - en: "(x / get.v)"
    fr: "(x / avoir.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 (y / hives.n|tumor.n|lump.n|bruise.n|pimple.n|allergy.n|migraine.n|stroke.n|\
      heart_attack.n|speeding_ticket.n|parking_ticket.n|fine.n|flat_tire.n|braces.n|scar.n|\
      shiver.n|craving.n|urge.n|nightmare.n))"
    unless_en: "(x :ARG3 z)"
  - en: "(x / get.v)"
    fr: "(x / emmener.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (y / i.pron|you.pron|he.pron|she.pron|we.pron) :ARG1-of (m / there.adv|\
      to.prep))"
    unless_en: "(x :ARG3 z)"
  - en: "(x / get.v)"
    fr: "(x / mener.v)"
    mainly: en-fr
    cost: -4
    if_en: "(x :ARG2 (y / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron) :ARG1-of (m / \
      nowhere.adv|anywhere.adv|far.adv))"
  - en: "(x / get.v :ARG1-of (p / for.prep :ARG2 z))"
    fr: "(x / apporter.v :ARG3 z)"
    mainly: en-fr
    cost: -3
    if_en:
      - "(z / you.pron)"
      - "(x :ARG2 (y / something.pron|anything.pron|what.pron))"
      - "(c / can.v :ARG2 x)"
  - en: "(x / get.v)"
    fr: "(x / trouver.v)"
    mainly: en-fr
    cost: -3.5
    if_en: "(x :tense present :ARG2 (y / *.n) :ARG1-of (w / where.adv) :ARG1 (s / i.pron|we.pron))"
    unless_en: "(x :perfect +)"
  - en: "(x / get.v :ARG2 y :ARG1-of (p / off.prep :ARG2 z))"
    fr: "(x / enlever.v :ARG2 y :ARG1-of (p / de.prep :ARG2 z))"
    mainly: en-fr
    cost: -2

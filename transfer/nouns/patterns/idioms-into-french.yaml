# English idioms that turn on a noun.
format: 1

rules:
  # She is an American: the adjective.
  - en: "(v / be.v :ARG2 (x / american.n :det indef :number sg))"
    fr: "(v / américain.adj)"
    mainly: en-fr
    cost: -6.5
    unless_en: ["(x :ARG1-of m)", "(x :rel r)", "(v :ARG1 (s / it.pron|that.pron|this.pron))"]
  - en: "(v / be.v :ARG2 (x / canadian.n :det indef :number sg))"
    fr: "(v / canadien.adj)"
    mainly: en-fr
    cost: -6.5
    unless_en: ["(x :ARG1-of m)", "(x :rel r)", "(v :ARG1 (s / it.pron|that.pron|this.pron))"]
  - en: "(v / be.v :ARG2 (x / australian.n :det indef :number sg))"
    fr: "(v / australien.adj)"
    mainly: en-fr
    cost: -6.5
    unless_en: ["(x :ARG1-of m)", "(x :rel r)", "(v :ARG1 (s / it.pron|that.pron|this.pron))"]
  - en: "(v / be.v :ARG2 (x / mexican.n :det indef :number sg))"
    fr: "(v / mexicain.adj)"
    mainly: en-fr
    cost: -6.5
    unless_en: ["(x :ARG1-of m)", "(x :rel r)", "(v :ARG1 (s / it.pron|that.pron|this.pron))"]
  - en: "(v / be.v :ARG2 (x / european.n :det indef :number sg))"
    fr: "(v / européen.adj)"
    mainly: en-fr
    cost: -6.5
    unless_en: ["(x :ARG1-of m)", "(x :rel r)", "(v :ARG1 (s / it.pron|that.pron|this.pron))"]
  - en: "(v / be.v :ARG2 (x / german_person.n :det indef :number sg))"
    fr: "(v / allemand.adj)"
    mainly: en-fr
    cost: -6.5
    unless_en: ["(x :ARG1-of m)", "(x :rel r)", "(v :ARG1 (s / it.pron|that.pron|this.pron))"]
  - en: "(v / be.v :ARG2 (x / italian_person.n :det indef :number sg))"
    fr: "(v / italien.adj)"
    mainly: en-fr
    cost: -6.5
    unless_en: ["(x :ARG1-of m)", "(x :rel r)", "(v :ARG1 (s / it.pron|that.pron|this.pron))"]
  - en: "(v / be.v :ARG2 (x / russian_person.n :det indef :number sg))"
    fr: "(v / russe.adj)"
    mainly: en-fr
    cost: -6.5
    unless_en: ["(x :ARG1-of m)", "(x :rel r)", "(v :ARG1 (s / it.pron|that.pron|this.pron))"]

  # A word with, no match for, afraid of heights.
  - en: "(v / like.v :ARG1 s :ARG2 (x / word.n :det indef :number sg :ARG1-of (p / with.prep \
      :ARG2 y)))"
    fr: "(v / aimer.v :ARG1 s :ARG2 (x / dire_un_mot.v :ARG1 s :ARG2 y))"
    mainly: en-fr
    cost: -2
  - en: "(v / like.v :ARG1 s :ARG1-of (p / with.prep :ARG2 y) :ARG2 (x / word.n :det indef \
      :number sg))"
    fr: "(v / aimer.v :ARG1 s :ARG2 (x / dire_un_mot.v :ARG1 s :ARG2 y))"
    mainly: en-fr
    cost: -2
  - en: "(v / be.v :ARG1-of (p / for.prep) :ARG2 (x / match.n :number sg :quant (d / no.det)))"
    fr: "(v / faire.v :ARG1-of (p / face_à.prep) :ARG2 (x / poids.n :det def :number sg))"
    mainly: en-fr
    cost: -2.5
  - en: "(v / afraid.adj|scared.adj|frightened.adj :ARG2 (x / height.n :det indef :number pl))"
    fr: "(v / avoir_le_vertige.v)"
    mainly: en-fr
    cost: -3.5
  - en: "(v / there_be.v :ARG2 (x / hurry.n|rush.n :number sg :quant (d / no.det)))"
    fr: "(v / presser.v :ARG1 (x / rien.pron))"
    mainly: en-fr
    cost: -2.5
  - en: "(v / need.v :ARG1 s :ARG2 (x / lift.n|ride.n :det indef :number sg))"
    fr: "(v / avoir_besoin.v :ARG1 s :ARG2 (x / chauffeur.n :det indef :number sg))"
    mainly: en-fr
    cost: -1
    unless_en: "(x :ARG1-of m)"
  - en: "(x / point.n :number sg :poss y)"
    fr: "(x / argument.n :number sg :poss y)"
    mainly: en-fr
    cost: -1
    if_en: "(y2 / see.v|understand.v|get.v :ARG2 x)"
  - en: "(v / be.v :ARG2 (x / shame.n :det indef :number sg :ARG1-of (a / real.adj)))"
    fr: "(v / dommage.adj :ARG1-of (a / vraiment.adv))"
    mainly: en-fr
    cost: -2
  - en: "(v / have.v :ARG2 (x / chance.n :det indef :number sg))"
    fr: "(v / avoir.v :ARG2 (x / chance.n :number sg :quant (d / aucun.det)))"
    mainly: en-fr
    cost: -1.2
    if_en: "(v :polarity -)"
    unless_en:
      - "(v :perfect +)"
      - "(v :tense past)"
      - "(x :ARG2 y5)"
      - "(x :ARG1-of y6)"
      - "(x :task t)"
  - en: "(p / in.prep :ARG2 (x / shoe.n :number pl))"
    fr: "(p / à.prep :ARG2 (x / place.n :number sg))"
    mainly: en-fr
    cost: -2
    if_en:
      - "(x :poss y2)"
      - "(p :ARG1 (s / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron|one.pron))"
  - en: "(p / in.prep :ARG2 (x / childbirth.n :det mass :number sg))"
    fr: "(p / pendant.prep :ARG2 (x / accouchement.n :det def :number sg))"
    mainly: en-fr
    cost: -1
  - en: "(p / on.prep :ARG2 (x / air.n :det mass :number sg))"
    fr: "(p / à.prep :ARG2 (x / antenne.n :det def :number sg))"
    mainly: en-fr
    cost: -1.5
  - en: "(p / on.prep :ARG2 (x / news.n :det def :number sg))"
    fr: "(p / à.prep :ARG2 (x / information.n :det def :number pl))"
    mainly: en-fr
    cost: -2
    unless_en: "(x :ARG1-of y2)"
  - en: "(x / kind.n|sort.n :number pl)"
    fr: "(x / genre.n :number sg)"
    mainly: en-fr
    cost: -1
    if_en: ["(x :quant (y1 / this.det|that.det))", "(x :ARG1-of (p2 / of.prep))"]
  - en: "(x / sibling.n :number pl)"
    fr: "(x / frères_et_sœurs.n :number pl)"
    mainly: en-fr
    cost: -1
    if_en: "(x :number pl)"
  - en: "(x / appointment.n :poss (y / doctor.n|dentist.n :det indef :number sg))"
    fr: "(x / rendez-vous.n :det indef :ARG1-of (p / chez.prep :ARG2 (y / médecin.n :det def \
      :number sg)))"
    mainly: en-fr
    cost: -1.5
    if_en: "(y / doctor.n)"
  - en: "(x / citizenship.n :det mass :ARG1-of (a / dual.adj))"
    fr: "(x / double_nationalité.n :det def)"
    mainly: en-fr
    cost: -1.5
  - en: "(x / music.n :compound (y / rock_music.n :number sg))"
    fr: "(x / rock.n)"
    mainly: en-fr
    cost: -2.5
  - {en: "(x / way.n :ARG1-of (a / out.adv))", fr: "(x / issue.n)", mainly: en-fr, cost: -1.5}
  - en: "(v :ARG1-of (a / out.adv) :ARG2 (x / way.n))"
    fr: "(v :ARG2 (x / issue.n))"
    mainly: en-fr
    cost: -2
    if_en: "(v / be.v|there_be.v|find.v|see.v|have.v|look_for.v)"
  - en: "(x / year.n)"
    fr: "(x / année.n)"
    mainly: en-fr
    cost: -3
    if_en: "(x :count (n / million.num|billion.num))"
  - en: "(x / nonsense.n :det mass :number sg :ARG1-of (a / complete.adj|total.adj|absolute.adj|\
      utter.adj|pure.adj|sheer.adj))"
    fr: "(x / n'importe_quoi.pron)"
    mainly: en-fr
    cost: -2
    if_en: "(y2 / be.v :ARG2 x)"

  # No desire to: aucune envie de.
  - en: "(x / desire.n :quant (d / no.det) :ARG2 v)"
    fr: "(x / envie.n :quant (d / aucun.det) :ARG2 v)"
    mainly: en-fr
    cost: -2.5

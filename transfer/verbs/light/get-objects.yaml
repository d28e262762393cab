# "Get" as to receive, to fetch or to suffer, into French.
format: 1

verbs:
  get a bit of fresh air: {fr: prendre un peu l'air, mainly: en-fr, cost: -3}
  get a head start: {fr: prendre de l'avance, mainly: en-fr, cost: -3}
  get a little air: {fr: prendre un peu l'air, mainly: en-fr, cost: -3}
  get a little fresh air: {fr: prendre un peu l'air, mainly: en-fr, cost: -3}
  get on very well: {fr: s'entendre très bien, cost: {en-fr: -3, fr-en: 2}}
  get out of town: {fr: quitter la ville, cost: {en-fr: -3, fr-en: 2}}
  get tenure: {fr: être titularisé, cost: {en-fr: -2, fr-en: 0}}

rules:
  - en: "(x / get.v)"
    fr: "(x / avoir.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG2 (y / traffic_ticket.n|sting.n|bee_sting.n|black_eye.n|concussion.n|\
      fracture.n|cut.n|burn.n|blister.n))"
    unless_en: "(x :ARG3 z)"
  - en: "(x / get.v)"
    fr: "(x / avoir.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG2 (y / hand.n|arm.n|leg.n|foot.n|finger.n|jaw.n|nose.n|rib.n|wrist.n|ankle.n|\
      toe.n|tooth.n|face.n :ARG1-of (a / broken.adj)))"
  - en: "(x / get.v)"
    fr: "(x / avoir.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 y :ARG1-of (m / for_nothing.adv|for_free.adv))"
    unless_en: ["(x :ARG3 z)", "(x :tense present :perfect +)"]
  - en: "(x / get.v :ARG1 s :ARG2 y :ARG1-of (p / in.prep :ARG2 (z / eye.n :poss (o / i.pron|\
      you.pron|he.pron|she.pron|we.pron|they.pron))))"
    fr: "(x / avoir.v :ARG1 s :ARG2 y :ARG1-of (p / dans.prep :ARG2 (z / œil.n :det def)))"
    mainly: en-fr
    cost: -3
  - en: "(x / get.v)"
    fr: "(x / recevoir.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (y / standing_ovation.n|application.n|receipt.n|paycheck.n|notice.n|threat.n|\
      donation.n|text_message.n|fax.n|note.n|flower.n))"
    unless_en:
      - "(x :ARG3 z)"
      - "(c / can.v|may.v :mood question :ARG2 x)"
      - "(x :tense present :perfect +)"
      - "(x :mood imperative)"
  - en: "(x / get.v)"
    fr: "(x / acheter.v)"
    mainly: en-fr
    cost: -1.2
    if_en: "(x :ARG2 (y / *.n :det indef :ARG1-of (a / new.adj)))"
    unless_en:
      - "(y / job.n|boyfriend.n|girlfriend.n|one_thing.n|idea.n|teacher.n|boss.n|passport.n|\
        license.n|life.n|haircut.n|number.n|name.n|friend.n|doctor.n|lawyer.n|roommate.n|\
        apartment.n|place.n|assignment.n|message.n|secretary.n|look.n)"
      - "(y :class human)"
      - "(x :ARG1-of (f / from.prep))"
      - "(x :tense past)"
      - "(x :perfect +)"
  - en: "(x / get.v)"
    fr: "(x / aller_chercher.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (y / it.pron|this.pron|that.pron) :ARG1-of (f / for.prep :ARG2 (z :class \
      human|pronoun)))"
    unless_en: ["(x :tense past)", "(x :perfect +)"]
  - en: "(x / get.v)"
    fr: "(x / chercher.v)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(v / go_in.v|go_out.v|go_back.v|come_back.v|go_down.v|go_up.v|go_upstairs.v|\
        go_downstairs.v|go_home.v|run.v|stop_by.v :ARG1-of (t / to.conj :ARG2 x))"
      - "(x :ARG2 y)"
  - en: "(x / get.v)"
    fr: "(x / apporter.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :tense past :ARG3 (z / you.pron) :ARG2 (y / something.pron))"
  - en: "(x / get.v)"
    fr: "(x / avoir.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (y / something.pron :task (t / drink.v)))"
    unless_en: ["(x :ARG3 z)", "(x :mood imperative)", "(x :tense future)", "(x :tense past)"]
  - en: "(x / get_at.v)"
    fr: "(x / atteindre.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (y / *.n))"
  - en: "(x / get_done.v :ARG2 (v / burn.v :ARG2 (y :poss (p / i.pron|you.pron|he.pron|she.pron|\
      we.pron|they.pron))))"
    fr: "(x / se_brûler.v :ARG1-of (v / à.prep :ARG2 (y :det def)))"
    mainly: en-fr
    cost: -3
    if_en: "(y / hand.n|arm.n|leg.n|foot.n|finger.n|jaw.n|nose.n|rib.n|wrist.n|ankle.n|toe.n|\
      tooth.n|face.n)"
  - en: "(x / get_there.v :tense present :progressive +)"
    fr: "(x / y_arriver.v :tense present)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (s / we.pron|i.pron|you.pron))"
    unless_en: "(x :ARG1-of m)"

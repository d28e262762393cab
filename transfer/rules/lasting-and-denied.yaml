# What has lasted until now, and the verb that a negation belongs to.
format: 1

rules:
  - en: "(x :tense present :perfect + :ARG1-of (m / a_long_time.adv))"
    fr: "(x :tense present :ARG1-of (m / depuis_longtemps.adv))"
    mainly: en-fr
    cost: -2
    if_en: "(x / *.adj|*.adv|*.prep|live.v|know.v|work.v|be.v|have.v|want.v)"
    unless_en: ["(x :polarity -)", "(x :progressive +)"]
  - en: "(x :tense present :perfect + :ARG1-of (p / time.prep))"
    fr: "(x :tense present :ARG1-of (p / depuis.prep))"
    mainly: en-fr
    cost: -2
    if_en: ["(x / *.adj|*.adv|*.prep|live.v|know.v|work.v|be.v)", "(p :ARG2 (y :count n))"]
    unless_en: ["(x :polarity -)", "(y / time.n)"]
  - en: "(x :tense present :perfect + :progressive + :ARG1-of (p / time.prep))"
    fr: "(x :tense present :ARG1-of (p / depuis.prep))"
    mainly: en-fr
    cost: -2
    if_en: "(p :ARG2 (y / minute.n|hour.n|day.n|week.n|month.n|year.n|half_hour.n))"
    unless_en:
      - "(x :polarity -)"
      - "(y :quant (q / this.det|every.det|last.det|that.det))"
      - "(y :whole w)"
      - "(y :det def)"
  - en: "(x :tense present :perfect +)"
    fr: "(x :tense present)"
    mainly: en-fr
    cost: -0.6
    if_en: "(x :ARG1-of (p / from.prep :ARG2 (y / birth.n|childhood.n)))"
    unless_en: "(x :polarity -)"
  - en: "(v :ARG2 y)"
    fr: "(v :ARG2 y)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en: "(v / wait_for.v :ARG2 (y / minute.n|hour.n|half_hour.n|week.n|month.n|year.n))"
    unless_en: "(y :det def)"
  - en: "(x :tense present :perfect + :progressive + :ARG1-of (p / for.prep))"
    fr: "(x :tense present :ARG1-of (p / depuis.prep))"
    mainly: en-fr
    cost: -2.2
    if_en: "(p :ARG2 (y / half_hour.n))"
    unless_en: "(x :polarity -)"

  # "I should never have come" denies the modal.
  - en: "(x / must.v :tense conditional :ARG2 (v :perfect + :ARG1-of (m / never.adv)))"
    fr: "(x / devoir.v :tense conditional :perfect + :ARG1-of (m / jamais.adv) :ARG2 v)"
    mainly: en-fr
    cost: -1.5
  - en: "(x / be.v :ARG1 s :ARG2 (v :ARG1 (o / one.pron) :ARG1-of (m / never.adv)))"
    fr: "(x / devoir.v :ARG1-of (m / jamais.adv) :ARG2 (v :ARG1 s))"
    mainly: en-fr
    cost: -1.5
    if_en: "(s :class pronoun)"
    unless_en: ["(s / it.pron|this.pron|that.pron)", "(v :ARG1-of (a / again.adv|again_never.adv))"]
  - en: "(x :polarity - :ARG2 c)"
    fr: "(x :ARG2 (c :polarity -))"
    mainly: en-fr
    cost: -0.6
    if_en: "(x / suppose.v|guess.v :tense present :ARG1 (s / i.pron) :ARG2 (c :tense t))"
    unless_en: ["(c :polarity -)", "(c / can.v)", "(c :tense conditional)"]
  - en: "(x / want.v :polarity - :ARG2 (v :ARG1-of (m / again.adv)))"
    fr: "(x / vouloir.v :ARG1-of (m / plus_temps.adv) :ARG2 v)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :tense present)"
      - "(v / see.v|hear.v|speak.v|talk.v|talk_to.v|speak_to.v|come.v|go.v)"
  - en: "(v :tense conditional :polarity - :ARG1 s :ARG1-of (m / even.adv))"
    fr: "(x / vouloir.v :tense past :aspect imperfective :polarity - :ARG1 s :ARG1-of (m / \
      même.adv :scope wide) :ARG2 (v :ARG1 s))"
    mainly: en-fr
    cost: -1.5
    if_en: "(v / speak.v|speak_to.v|talk.v|talk_to.v|look_at.v|listen.v|read.v|answer.v)"
    unless_en: ["(w / if.conj)", "(w :ARG2 v)", "(s / i.pron|we.pron|you.pron)", "(v :perfect +)"]

  # Likelihood.
  - en: "(x / likely_to.adj :polarity - :ARG2 v)"
    fr: "(x / improbable.adj :ARG1 (v :tense present))"
    mainly: en-fr
    cost: -0.5
  - en: "(x / have_to.v :ARG1-of (m / only.adv))"
    fr: "(x / avoir_à.v :ARG1-of (m / ne_que.adv))"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (v :ARG1 (s / you.pron)))"
    unless_en: "(x :polarity -)"
  - en: "(x / may.v :ARG1-of (m / never.adv) :ARG1-of (a / again_never.adv) :tense present|\
      conditional :ARG2 (v / can.v :ARG2 w))"
    fr: "(x / se_pouvoir.v :tense present :ARG2 (v / pouvoir.v :tense present :ARG1-of (m / \
      plus_jamais.adv) :ARG2 w))"
    mainly: en-fr
    cost: -2.8
  - en: "(x / may.v :tense present|conditional :ARG2 v)"
    fr: "(v :tense present)"
    mainly: en-fr
    cost: -1.6
    if_en: "(w / afraid.adj :tense past :ARG2 x)"
    unless_en: ["(x :polarity -)", "(v :perfect +)"]

  # A skill that a second clause takes up.
  - en: "(x / can.v :ARG2 (v :ARG1 s))"
    fr: "(x / savoir_faire.v :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: en-fr
    cost: -0.7
    if_en:
      - "(c / but.conj|and.conj :op1 (a / can.v :ARG2 (u / speak.v|read.v|write.v :ARG2 (y / \
        french.n|english.n|chinese.n|japanese.n|german.n|spanish.n|russian.n|italian.n))) :op2 x)"
      - "(v / speak.v|read.v|write.v)"
    unless_en: "(x :tense future|conditional)"
  - en: "(x / can.v :ARG2 (v / do_so.v :ARG1 s))"
    fr: "(x / savoir.v :ARG1 s)"
    mainly: en-fr
    cost: -0.7
    if_en: "(c / but.conj :op1 (a / can.v :ARG2 (u / speak.v|swim.v|drive.v|ski.v|cook.v|sing.v|\
      dance.v|play.v)) :op2 x)"
    unless_en: "(x :tense future|conditional)"

  # "So" and a negative clause after a command tell its purpose.
  - en: "(c / so.conj :op1 a :op2 b)"
    fr: "(a :ARG1-of (c / pour_que.conj :ARG2 b))"
    mainly: en-fr
    cost: -1.5
    if_en: ["(a :mood imperative)", "(b :tense present|future)"]
    unless_en: "(b :mood m)"

  # A predicate that holds its own negation needs "ne".
  - en: "(x / not_far_from.prep :tense t)"
    fr: "(x / loin_de.prep :tense t :polarity -)"
    mainly: en-fr
    cost: -1.5
    unless_en: "(x :polarity -)"
  - en: "(x / not_far_from_here.adv :tense t)"
    fr: "(x / loin_de.prep :tense t :polarity - :ARG2 (y / ici.adv))"
    mainly: en-fr
    cost: -1.5
    unless_en: "(x :polarity -)"

# "May", "could", "be to" and the "can" of a skill, into French.
format: 1

rules:
  # "May" and "might".
  - en: "(x / may.v :tense present|conditional :ARG2 (w / want.v :ARG1 s :ARG2 (v :ARG1 s)))"
    fr: "(x / devoir.v :tense conditional :ARG2 (v :ARG1 s) :ARG1-of (w / peut-être.adv))"
    mainly: en-fr
    cost: -1.5
    if_en: "(s / you.pron)"
    unless_en: ["(x :polarity -)", "(u :tense past :ARG2 x)"]
  - en: "(x / may.v :tense conditional :ARG2 v)"
    fr: "(v :tense conditional :ARG1-of (x / peut-être.adv))"
    mainly: en-fr
    cost: -1
    if_en: "(v / like.v|want.v|enjoy.v|prefer.v|need.v)"
    unless_en: ["(x :polarity -)", "(v :perfect +)"]
  - en: "(x / may.v :tense present :ARG2 v)"
    fr: "(v :tense future :ARG1-of (x / peut-être.adv))"
    mainly: en-fr
    cost: -1
    if_en: "(v / need.v|have_to.v|regret.v)"
    unless_en: ["(x :polarity -)", "(x :mood question)", "(v :perfect +)"]
  - en: "(x / may.v :tense present :ARG2 (v :progressive +))"
    fr: "(v :tense present :ARG1-of (x / peut-être.adv))"
    mainly: en-fr
    cost: -1
    unless_en: ["(x :polarity -)", "(x :mood question)", "(v :perfect +)"]
  - en: "(x / may.v :tense present|conditional :ARG2 (v :progressive + :perfect +))"
    fr: "(v :tense past :aspect imperfective :ARG1-of (x / peut-être.adv))"
    mainly: en-fr
    cost: -1.6
    unless_en: ["(x :polarity -)", "(x :mood question)"]
  - en: "(x / may.v :tense present :polarity - :ARG2 v)"
    fr: "(v :tense present :polarity - :ARG1-of (x / peut-être.adv :scope wide))"
    mainly: en-fr
    cost: -0.8
    if_en: "(v / agree.v|believe.v|understand.v|realize.v|remember.v|need.v|think.v)"
    unless_en: ["(v :perfect +)", "(x :mood question)"]
  - en: "(x / may.v :tense present|conditional :ARG2 v)"
    fr: "(v :tense present)"
    mainly: en-fr
    cost: -1.5
    if_en: "(w / afraid.adj|fear.v :tense present :ARG2 x)"
    unless_en: ["(x :polarity -)", "(v :perfect +)"]
  - en: "(x / may.v)"
    fr: "(x / pouvoir.v)"
    mainly: en-fr
    cost: -0.6
    if_en: ["(x :tense present)", "(m / whenever.conj|anytime.adv|any_time.adv)"]
    unless_en: "(x :polarity -)"
  - en: "(x / need.v :tense present :polarity - :ARG2 (v :perfect +))"
    fr: "(x / avoir_besoin.v :tense past :aspect imperfective :polarity - :ARG2 v)"
    mainly: en-fr
    cost: -1
  - en: "(x / must.v :tense present :ARG2 (v :perfect +))"
    fr: "(x / devoir.v :tense past :aspect imperfective :ARG2 v)"
    mainly: en-fr
    cost: -1.2
    if_en: "(v / rich.adj|young.adj|beautiful.adj|drunk.adj|asleep.adj|tired.adj|hungry.adj|\
      crazy.adj|sick.adj|ill.adj)"
    unless_en: "(x :polarity -)"
  - en: "(x / have_to.v)"
    fr: "(x / devoir.v)"
    mainly: en-fr
    cost: -0.6
    if_en: "(x :tense present)"
    unless_en:
      - "(x :polarity -)"
      - "(n :rel x)"
      - "(x :ARG2 (v :ARG2 (y / what.pron)))"
      - "(m / only.adv)"
      - "(x :perfect +)"

  # "Could" of the past, and of a supposition.
  - en: "(x / can.v :tense past)"
    fr: "(x / pouvoir.v :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x :ARG2 (v / *.v))"
      - "(m / only.adv|nothing.pron)"
      - "(v :ARG1 (s / he.pron|she.pron|they.pron|i.pron|we.pron))"
    unless_en:
      - "(w / if.conj|unless.conj|even_if.conj|until.conj|when.conj)"
      - "(v :perfect +)"
      - "(x :mood question)"
      - "(u :ARG2 x)"
  - en: "(x / can.v :tense conditional)"
    fr: "(x / pouvoir.v :tense conditional)"
    mainly: en-fr
    cost: -1
    if_en: "(x :polarity - :ARG2 (v / live.v|ask_for.v|dream.v))"
    unless_en: ["(u :tense past)", "(v :perfect +)"]
  - en: "(x / can.v :tense conditional)"
    fr: "(x / pouvoir.v :tense conditional)"
    mainly: en-fr
    cost: -1
    if_en: "(x :polarity - :ARG2 (v / do.v :ARG2 (y :ARG1-of (m / like_that.adv|like.prep))))"
    unless_en: "(v :perfect +)"

  # "Is to", and "were to".
  - en: "(x / be.v :ARG1 s :ARG2 (v :ARG1 (o / one.pron)))"
    fr: "(x / devoir.v :ARG2 (v :ARG1 s))"
    mainly: en-fr
    cost: -1
    if_en: ["(v / *.v)", "(w / if.conj :ARG2 x)"]
  - en: "(x / be.v :ARG1 s :ARG2 (v :ARG1 (o / one.pron)))"
    fr: "(x / devoir.v :ARG2 (v :ARG1 s))"
    mainly: en-fr
    cost: -1
    if_en: ["(v / *.v)", "(s / they.pron)"]
  - en: "(x / be.v :ARG1 s :ARG2 (v :ARG2 (o / one.pron)))"
    fr: "(x / devoir.v :ARG2 (v :ARG2 s))"
    mainly: en-fr
    cost: -2.5
    if_en: "(v / *.v :voice passive)"
    unless_en: "(s / dream.n|goal.n|wish.n|aim.n|ambition.n|desire.n|hope.n)"

  # Skills.
  - en: "(x / can.v :ARG2 (v :ARG1 s))"
    fr: "(x / savoir_faire.v :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: en-fr
    cost: -0.6
    if_en: "(v / ride_a_bicycle.v|ride_a_bike.v|ride_a_horse.v|type.v|juggle.v|surf.v|count.v)"
    unless_en:
      - "(x :tense conditional|future)"
      - "(v :ARG1-of (m / *.prep|*.conj|here.adv|today.adv|now.adv))"
      - "(x :mood question :ARG2 (u :ARG1 (z / i.pron|we.pron)))"
      - "(m / anymore.adv)"
      - "(v / count.v :ARG2 y)"
  - en: "(x / can.v :ARG2 (v :ARG1 s))"
    fr: "(x / savoir_faire.v :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: en-fr
    cost: -0.6
    if_en: "(v / play.v|ride.v|use.v :ARG2 (y / tennis.n|golf.n|baseball.n|soccer.n|football.n|\
      basketball.n|poker.n|bridge.n|flute.n|banjo.n|drum.n|trumpet.n|cello.n|saxophone.n|\
      clarinet.n|harp.n|harmonica.n|trombone.n|instrument.n|horse.n|bicycle.n|bike.n|chopstick.n \
      :det def|indef|mass))"
    unless_en:
      - "(x :tense conditional|future)"
      - "(v :ARG1-of (m / *.prep|*.conj|here.adv|today.adv|now.adv|tomorrow.adv))"
      - "(x :mood question :ARG2 (u :ARG1 (z / i.pron|we.pron)))"
      - "(m / anymore.adv)"
  - en: "(x / can.v :ARG2 (v :ARG1 s))"
    fr: "(x / savoir_faire.v :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: en-fr
    cost: -0.6
    if_en: "(v / swim.v|sing.v|dance.v|cook.v :ARG1-of (m / like.prep))"
    unless_en: ["(x :tense conditional|future)", "(x :polarity -)"]
  - en: "(x / can.v :ARG2 (c :op1 (v :ARG1 s)))"
    fr: "(x / savoir_faire.v :ARG1 s :ARG2 (c :op1 (v :ARG1 s)))"
    mainly: en-fr
    cost: -0.6
    if_en: "(v / read.v|write.v|sing.v|dance.v|swim.v)"
    unless_en: ["(v :ARG1-of m)", "(x :ARG1-of m)", "(x :tense conditional|future)", "(v :ARG2 y)"]
  - en: "(x / can.v :tense present :polarity - :mood question :ARG2 v)"
    fr: "(v :tense present :polarity - :mood question)"
    mainly: en-fr
    cost: -0.6
    if_en: "(v / see.v|hear.v|understand.v :ARG1 (s / you.pron))"
  - en: "(x / can.v :tense present :polarity - :ARG1-of m :ARG2 v)"
    fr: "(v :tense present :polarity - :ARG1-of m)"
    mainly: en-fr
    cost: -0.6
    if_en: ["(v / see.v|hear.v|feel.v|remember.v)", "(m / at_all.adv|anymore.adv)"]

  # "There is nothing I can do" is "Max ne peut rien réparer".
  - en: "(x / there_be.v :tense present|past :polarity - :ARG2 (n / nothing.pron :rel (c :ARG2 \
      (v :ARG2 n))))"
    fr: "(c :polarity - :ARG2 (v :ARG2 (n / rien.pron)))"
    mainly: en-fr
    cost: -1
    if_en: "(c / can.v|want.v :tense u)"
    unless_en: ["(x :mood question)", "(w :ARG2 x)"]
  - en: "(x / there_be.v :tense present|past :polarity - :ARG1-of m :ARG2 (n / nothing.pron :rel \
      (c :ARG2 (v :ARG2 n))))"
    fr: "(c :polarity - :ARG1-of m :ARG2 (v :ARG2 (n / rien.pron)))"
    mainly: en-fr
    cost: -1
    if_en: ["(c / can.v|want.v :tense u)", "(m / *.adv)"]
    unless_en: ["(x :mood question)", "(w :ARG2 x)"]

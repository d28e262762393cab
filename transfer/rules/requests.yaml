# Requests, offers, suggestions and wishes.
format: 1

rules:
  # "Would you please" and "will you please" ask what "pourriez-vous" does.
  - en: "(v :tense conditional|future :mood question :ARG1-of (m / please.adv))"
    fr: "(p / pouvoir.v :tense conditional :mood question :ARG2 v
      :aside (m / s'il_vous_plaît.intj :hint-position end))"
    mainly: en-fr
    cost: -1.5
    unless_en: "(v / like.v|mind.v|can.v|may.v|must.v)"
    formality: formal
  - en: "(v :tense conditional|future :mood question :ARG1-of (m / please.adv))"
    fr: "(p / pouvoir.v :tense conditional :mood question :ARG2 v
      :aside (m / s'il_te_plaît.intj :hint-position end))"
    mainly: en-fr
    cost: -1.5
    unless_en: "(v / like.v|mind.v|can.v|may.v|must.v)"
    formality: informal
  - en: "(v :tense conditional|future :mood question :aside m)"
    fr: "(p / pouvoir.v :tense conditional :mood question :ARG2 v :aside m)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(m / please.intj)", "(v :ARG1 (s / you.pron))"]
    unless_en: "(v / like.v|mind.v|can.v|may.v|must.v|care.v|prefer.v)"
  - en: "(v :tense conditional|future :mood question)"
    fr: "(p / pouvoir.v :tense conditional :mood question :ARG2 v)"
    mainly: en-fr
    cost: -0.7
    if_en: "(v / tell.v|show.v|give.v|lend.v|pass.v|help.v|open.v|close.v|shut.v|bring.v|stop.v|\
      explain.v|wait.v|shut_up.v|send.v|hold.v|turn_off.v|turn_on.v|teach.v|excuse.v|repeat.v|\
      listen.v|check.v|call.v|hand.v|leave_alone.v|turn_down.v \
      :ARG1 (s / you.pron))"
    unless_en:
      - "(v :polarity -)"
      - "(v :perfect +)"
      - "(v :aside m)"
      - "(w / what.pron|who.pron|why.adv|when.adv|where.adv|how.adv|which.det|if.conj|please.adv)"
      - "(u :ARG2 v)"

  # "Voulez-vous fermer la porte, s'il vous plaît ?", "voudriez-vous bien ...".
  - en: "(x / can.v :ARG2 (v :ARG1 s))"
    fr: "(x / vouloir.v :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: fr-en
    cost: -1
    if_fr: "(x :mood question :aside (m / s'il_vous_plaît.intj|s'il_te_plaît.intj))"
  - en: "(x / can.v :ARG2 (v :ARG1 s) :aside (m / please.intj :hint-position end))"
    fr: "(x / vouloir.v :ARG1 s :ARG2 (v :ARG1 s) :ARG1-of (m / bien.adv))"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :mood question)", "(s / tu.pron|vous.pron)"]
    unless_fr: "(x :aside n)"

  # "Veuillez" is read as a command with "please", and once is enough.
  - en: "(x :mood imperative)"
    fr: "(x :mood imperative)"
    mainly: fr-en
    cost: 4
    required: fr-en
    if_fr: "(x / vouloir.v)"
  - en: "(v :aside (m / please.intj))"
    fr: "(v :aside (m / s'il_vous_plaît.intj) :aside (n / s'il_vous_plaît.intj))"
    cost: {en-fr: 5, fr-en: -7}
  - en: "(v :aside (m / please.intj))"
    fr: "(v :ARG1-of (m / s'il_vous_plaît.adv|s'il_te_plaît.adv))"
    mainly: fr-en
    cost: -1
    if_fr: "(v :mood imperative)"
  - en: "(v :aside (m / please.intj :hint-position end))"
    fr: "(v :ARG1-of (m / s'il_vous_plaît.adv|s'il_te_plaît.adv))"
    mainly: fr-en
    cost: -1
    if_fr: "(v :mood question)"

  # "Let's" proposes. It is also read as "let us", which asks leave.
  - en: "(l :mood imperative)"
    fr: "(l :mood imperative)"
    mainly: en-fr
    cost: 5
    required: en-fr
    if_en: "(l / let.v :ARG2 (v :ARG1 (w / we.pron)))"

  # "Will you have some tea?" is an offer.
  - en: "(x / have.v :tense future)"
    fr: "(x / vouloir.v :tense present)"
    mainly: en-fr
    cost: -1
    if_en: "(x :mood question :ARG1 (s / you.pron) :ARG2 (y :quant (d / some.det|another.det|some_more.det)))"
    unless_en: "(y :class time)"

  # "How about" suggests, unless it asks after something that is known.
  - en: "(x / what_about.v :ARG2 (v :ARG1 (s / we.pron)))"
    fr: "(x / que_dire_de.v :ARG1 (s / vous.pron) :ARG2 (v :ARG1 s))"
    cost: {en-fr: -1, fr-en: -2}
    if_en: "(i / i.pron)"
    formality: formal
  - en: "(x / what_about.v :ARG2 (v :ARG1 (s / we.pron)))"
    fr: "(x / que_dire_de.v :ARG1 (s / tu.pron) :ARG2 (v :ARG1 s))"
    cost: {en-fr: -1, fr-en: -2}
    if_en: "(i / i.pron)"
    formality: informal
  - en: "(x / what_about.v)"
    fr: "(x / que_dire_de.v :ARG1 (s / vous.pron))"
    cost: {en-fr: -0.5, fr-en: -1}
    if_en: "(x :ARG2 (y :det indef|mass))"
    formality: formal
  - en: "(x / what_about.v)"
    fr: "(x / que_dire_de.v :ARG1 (s / tu.pron))"
    cost: {en-fr: -0.5, fr-en: -1}
    if_en: "(x :ARG2 (y :det indef|mass))"
    formality: informal
  - en: "(x / what_about.v :mood question :ARG2 s)"
    fr: "(s :mood fragment :force question :link (c / et.conj))"
    cost: -1
    if_en: "(s / you.pron|i.pron|we.pron|he.pron|she.pron)"

  # What is wished for is in the imperfect.
  - en: "(c :tense past|conditional)"
    fr: "(c :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x / if_only.intj :ARG2 c)"
    unless_en: "(c :perfect +)"

  # Where "how" cannot exclaim, "so" does.
  - en: "(m / so.adv)"
    fr: "(m / comme_exclamatif.adv)"
    mainly: fr-en
    cost: 0.5
    if_fr: "(a / *.adj :ARG1-of m)"
  - en: "(m / so_much.adv)"
    fr: "(m / comme_exclamatif.adv)"
    mainly: fr-en
    cost: 0.5
    if_fr: "(a / *.v :ARG1-of m)"

  # "How about tonight?"
  - en: "(x / what_about.v :mood question :ARG2 s)"
    fr: "(s :mood fragment :force question :link (c / et.conj))"
    mainly: en-fr
    if_en: "(s / *.adv|*.prep)"

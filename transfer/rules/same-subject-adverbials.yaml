# A clause of time whose pronoun repeats the subject above it is an infinitive in French.
format: 1

rules:

  # "After she ate" is "après avoir mangé".
  - en: "(v :ARG1 s :ARG1-of (c / after.conj :ARG2 (w :tense present|past :ARG1 (t / i.pron))))"
    fr: "(v :ARG1 s :ARG1-of (c / après.prep :ARG2 (w :perfect + :ARG1 s)))"
    mainly: en-fr
    cost: -1.2
    if_en: "(s / i.pron)"
    unless_en:
      - "(w :perfect +)"
      - "(w :polarity -)"
  - en: "(v :ARG1 s :ARG1-of (c / after.conj :ARG2 (w :tense present|past :ARG1 (t / you.pron))))"
    fr: "(v :ARG1 s :ARG1-of (c / après.prep :ARG2 (w :perfect + :ARG1 s)))"
    mainly: en-fr
    cost: -1.2
    if_en: "(s / you.pron)"
    unless_en:
      - "(w :perfect +)"
      - "(w :polarity -)"
  - en: "(v :ARG1 s :ARG1-of (c / after.conj :ARG2 (w :tense present|past :ARG1 (t / he.pron))))"
    fr: "(v :ARG1 s :ARG1-of (c / après.prep :ARG2 (w :perfect + :ARG1 s)))"
    mainly: en-fr
    cost: -1.2
    if_en: "(s / he.pron)"
    unless_en:
      - "(w :perfect +)"
      - "(w :polarity -)"
  - en: "(v :ARG1 s :ARG1-of (c / after.conj :ARG2 (w :tense present|past :ARG1 (t / she.pron))))"
    fr: "(v :ARG1 s :ARG1-of (c / après.prep :ARG2 (w :perfect + :ARG1 s)))"
    mainly: en-fr
    cost: -1.2
    if_en: "(s / she.pron)"
    unless_en:
      - "(w :perfect +)"
      - "(w :polarity -)"
  - en: "(v :ARG1 s :ARG1-of (c / after.conj :ARG2 (w :tense present|past :ARG1 (t / we.pron))))"
    fr: "(v :ARG1 s :ARG1-of (c / après.prep :ARG2 (w :perfect + :ARG1 s)))"
    mainly: en-fr
    cost: -1.2
    if_en: "(s / we.pron)"
    unless_en:
      - "(w :perfect +)"
      - "(w :polarity -)"
  - en: "(v :ARG1 s :ARG1-of (c / after.conj :ARG2 (w :tense present|past :ARG1 (t / \
      they.pron))))"
    fr: "(v :ARG1 s :ARG1-of (c / après.prep :ARG2 (w :perfect + :ARG1 s)))"
    mainly: en-fr
    cost: -1.2
    if_en: "(s / they.pron)"
    unless_en:
      - "(w :perfect +)"
      - "(w :polarity -)"

  # The subject may be a noun.
  - en: "(v :ARG1 s :ARG1-of (c / before.conj :ARG2 (w :tense present|past :ARG1 (t / he.pron))))"
    fr: "(v :ARG1 s :ARG1-of (c / avant.prep :ARG2 (w :ARG1 s)))"
    mainly: en-fr
    cost: -1
    if_en: "(s :class human)"
    unless_en:
      - "(v :ARG2 (o :class human))"
      - "(s :class pronoun)"
      - "(s :number pl)"
      - "(p / *.prep :ARG2 (o :class human))"
  - en: "(v :ARG1 s :ARG1-of (c / after.conj :ARG2 (w :tense present|past :ARG1 (t / he.pron))))"
    fr: "(v :ARG1 s :ARG1-of (c / après.prep :ARG2 (w :perfect + :ARG1 s)))"
    mainly: en-fr
    cost: -1.2
    if_en: "(s :class human)"
    unless_en:
      - "(v :ARG2 (o :class human))"
      - "(s :class pronoun)"
      - "(s :number pl)"
      - "(p / *.prep :ARG2 (o :class human))"
      - "(w :perfect +)"
  - en: "(v :ARG1 s :ARG1-of (c / before.conj :ARG2 (w :tense present|past :ARG1 (t / \
      she.pron))))"
    fr: "(v :ARG1 s :ARG1-of (c / avant.prep :ARG2 (w :ARG1 s)))"
    mainly: en-fr
    cost: -1
    if_en: "(s :class human)"
    unless_en:
      - "(v :ARG2 (o :class human))"
      - "(s :class pronoun)"
      - "(s :number pl)"
      - "(p / *.prep :ARG2 (o :class human))"
  - en: "(v :ARG1 s :ARG1-of (c / after.conj :ARG2 (w :tense present|past :ARG1 (t / she.pron))))"
    fr: "(v :ARG1 s :ARG1-of (c / après.prep :ARG2 (w :perfect + :ARG1 s)))"
    mainly: en-fr
    cost: -1.2
    if_en: "(s :class human)"
    unless_en:
      - "(v :ARG2 (o :class human))"
      - "(s :class pronoun)"
      - "(s :number pl)"
      - "(p / *.prep :ARG2 (o :class human))"
      - "(w :perfect +)"

  # Whoever has the time or the right is the one who acts: le temps de me reposer.
  - en: "(x / one.pron)"
    fr: "(x / on.pron :hint-person je)"
    mainly: en-fr
    cost: -0.01
    if_en:
      - "(v :ARG1 x)"
      - "(n / *.n|*.pron :ARG2 v)"
      - "(w :ARG1 (s / i.pron) :ARG2 n)"
  - en: "(x / one.pron)"
    fr: "(x / on.pron :hint-person je)"
    mainly: en-fr
    cost: -0.01
    if_en:
      - "(n :task (v :ARG1 x))"
      - "(w :ARG1 (s / i.pron) :ARG2 n)"
  - en: "(x / one.pron)"
    fr: "(x / on.pron :hint-person je)"
    mainly: en-fr
    cost: -0.01
    if_en:
      - "(v :ARG1 x)"
      - "(n :poss (s / i.pron) :ARG2 v)"
  - en: "(x / one.pron)"
    fr: "(x / on.pron :hint-person nous)"
    mainly: en-fr
    cost: -0.01
    if_en:
      - "(v :ARG1 x)"
      - "(n / *.n|*.pron :ARG2 v)"
      - "(w :ARG1 (s / we.pron) :ARG2 n)"
  - en: "(x / one.pron)"
    fr: "(x / on.pron :hint-person nous)"
    mainly: en-fr
    cost: -0.01
    if_en:
      - "(n :task (v :ARG1 x))"
      - "(w :ARG1 (s / we.pron) :ARG2 n)"
  - en: "(x / one.pron)"
    fr: "(x / on.pron :hint-person nous)"
    mainly: en-fr
    cost: -0.01
    if_en:
      - "(v :ARG1 x)"
      - "(n :poss (s / we.pron) :ARG2 v)"
  - en: "(x / one.pron)"
    fr: "(x / on.pron :hint-person vous)"
    mainly: en-fr
    cost: -0.01
    formality: formal
    if_en:
      - "(v :ARG1 x)"
      - "(n / *.n|*.pron :ARG2 v)"
      - "(w :ARG1 (s / you.pron) :ARG2 n)"
  - en: "(x / one.pron)"
    fr: "(x / on.pron :hint-person vous)"
    mainly: en-fr
    cost: -0.01
    formality: formal
    if_en:
      - "(n :task (v :ARG1 x))"
      - "(w :ARG1 (s / you.pron) :ARG2 n)"
  - en: "(x / one.pron)"
    fr: "(x / on.pron :hint-person vous)"
    mainly: en-fr
    cost: -0.01
    formality: formal
    if_en:
      - "(v :ARG1 x)"
      - "(n :poss (s / you.pron) :ARG2 v)"
  - en: "(x / one.pron)"
    fr: "(x / on.pron :hint-person tu)"
    mainly: en-fr
    cost: -0.01
    formality: informal
    if_en:
      - "(v :ARG1 x)"
      - "(n / *.n|*.pron :ARG2 v)"
      - "(w :ARG1 (s / you.pron) :ARG2 n)"
  - en: "(x / one.pron)"
    fr: "(x / on.pron :hint-person tu)"
    mainly: en-fr
    cost: -0.01
    formality: informal
    if_en:
      - "(n :task (v :ARG1 x))"
      - "(w :ARG1 (s / you.pron) :ARG2 n)"
  - en: "(x / one.pron)"
    fr: "(x / on.pron :hint-person tu)"
    mainly: en-fr
    cost: -0.01
    formality: informal
    if_en:
      - "(v :ARG1 x)"
      - "(n :poss (s / you.pron) :ARG2 v)"

  # Time is needed "pour" something.
  - en: "(n :ARG1 s :ARG2 (t :ARG2 (v :ARG1 (o / one.pron))))"
    fr: "(n :ARG1 s :ARG2 t :ARG1-of (p / pour.prep :ARG2 (v :ARG1 s)))"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(n / need.v)"
      - "(t / time.n)"

  # "It is worth asking."
  - en: "(x / worth.prep :ARG1 s :ARG2 (v :ARG1 s))"
    fr: "(x / valoir_la_peine.v :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: en-fr
    cost: -1

# Articles, number and possession.
format: 1

rules:
  # A noun's possessor follows it in French.
  - en: "(x :poss y)"
    fr: "(x :det def :ARG1-of (p / de.prep :ARG2 y))"
    cost: {fr-en: 1}
    required: en-fr
    unless_en: "(y :class pronoun)"
    unless_fr: ["(y :class pronoun)", "(y :det indef|mass)"]
  - en: "(x :poss y)"
    fr: "(x :det def :ARG1-of (p / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y :class human|animal)"
    unless_fr:
      - "(y :class pronoun)"
      - "(y :rel r)"
      - "(y :ARG1-of (q / *.prep))"
      - "(y :det indef :number pl)"
      - "(x / tiers.n|quart.n|moitié.n|majorité.n|reste.n|nombre.n|ensemble.n|totalité.n)"
      - "(x :ARG1-of (a :degree superlative))"

  # A whole kind has no article in English, and the definite one in French.
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -1
    if_en: "(v / like.v|love.v|hate.v|prefer.v|study.v|learn.v :ARG2 x)"
    unless_en: ["(x :det indef :number sg)", "(v / like.v|love.v :tense conditional)"]
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -1
    if_en: "(v :ARG1 x :tense t)"
    unless_en:
      - "(x :det indef :number sg)"
      - "(x / one_thing.n)"
      - "(v :tense past :voice passive)"
  - en: "(x :det indef :number pl)"
    fr: "(x :det def :number pl)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / aimer.v|adorer.v|détester.v|préférer.v :ARG2 x)"
    unless_fr: ["(x :rel r)", "(x :ARG1-of (p / *.prep))"]
  - en: "(x :det mass :number sg)"
    fr: "(x :det def :number sg)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / aimer.v|adorer.v|détester.v|préférer.v|étudier.v|apprendre.v :ARG2 x)"
    unless_fr: ["(x :rel r)", "(x :ARG1-of (p / *.prep))"]

  # A noun may be a mass in one language only.
  - {en: "(x :det mass)", fr: "(x :det indef)", cost: 2}
  - {en: "(x :det indef)", fr: "(x :det mass)", cost: 2}

  # "Il est médecin."
  - en: "(x :det indef)"
    fr: "(x :det none)"
    required: fr-en
    cost: {en-fr: -1.5}
    if_en: ["(v / be.v :ARG2 x)", "(x :class human)"]
    unless_en:
      - "(x :ARG1-of m)"
      - "(x :rel r)"
      - "(x / man.n|woman.n|boy.n|girl.n|person.n|friend.n)"

  # The first noun of an English compound is singular.
  - en: "(x :number sg)"
    fr: "(x :number pl)"
    mainly: fr-en
    cost: -0.1
    if_fr: "(y :compound x)"

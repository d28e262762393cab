# Figurative phrases with "get", into French.
format: 1

verbs:
  get a flat: {fr: avoir une crevaison, cost: {en-fr: -2, fr-en: 1}}
  get a life: {fr: vivre un peu, cost: {en-fr: -2, fr-en: 3}}
  get a lift: {fr: se faire emmener, mainly: en-fr, cost: -3}
  get a lift home: {fr: se faire ramener, mainly: en-fr, cost: -3}
  get a ride: {fr: se faire emmener, cost: {en-fr: -3, fr-en: 0}}
  get a ride home: {fr: se faire ramener, cost: {en-fr: -3, fr-en: 0}}
  get a word in: {fr: placer un mot, cost: {en-fr: -2, fr-en: -1.5}}
  get a word in edgewise: {fr: placer un mot, mainly: en-fr, cost: -2}
  get back on topic: {fr: revenir au sujet, cost: {en-fr: -2, fr-en: -1.5}}
  get cocky: {fr: faire le malin, mainly: en-fr, cost: -1}
  get down to it: {fr: s'y mettre, mainly: en-fr, cost: -3}
  get emotional: {fr: s'émouvoir, cost: {en-fr: -1, fr-en: -1.5}}
  get nasty: {fr: dégénérer, mainly: en-fr, cost: -1}
  get off on the right foot: {fr: partir du bon pied, mainly: en-fr, cost: -3}
  get off on the wrong foot: {fr: partir du mauvais pied, mainly: en-fr, cost: -3}
  get off to a bad start: {fr: partir du mauvais pied, cost: {en-fr: -3, fr-en: -1.5}}
  get off to a good start: {fr: partir du bon pied, cost: {en-fr: -3, fr-en: -1.5}}
  get over yourself: {fr: se calmer, mainly: en-fr, cost: -2}
  get remarried: {fr: se remarier, mainly: en-fr, cost: -2}
  get right on it: {fr: s'y mettre, mainly: en-fr, cost: -3}
  get smart: {fr: faire le malin, mainly: en-fr, cost: -1}
  get some exercise: {fr: faire de l'exercice, mainly: en-fr, cost: -2}
  get through to: {fr: joindre, mainly: en-fr, cost: -2}
  get to do: {fr: avoir l'occasion, mainly: en-fr, cost: -1}
  get to it: {fr: s'y mettre, mainly: en-fr, cost: -3}
  get ugly: {fr: dégénérer, mainly: en-fr, cost: -1}
  get understand: {fr: comprendre, mainly: en-fr, cost: 4}

rules:
  - en: "(x / get_understand.v :tense present)"
    fr: "(x / comprendre.v :tense present)"
    mainly: en-fr
    cost: -1
    if_en: "(x :polarity -)"
  - en: "(x / get_lost.v :mood imperative)"
    fr: "(x / dégager.v :mood imperative)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG1 (s / you.pron))"
    unless_en: ["(x :polarity -)", "(x :ARG1-of (m / *.prep))"]
  - en: "(x / get.v :tense past :ARG2 (y / it.pron))"
    fr: "(x / comprendre.v :tense past)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (s / i.pron|you.pron))"
    unless_en:
      - "(x :ARG1-of m)"
      - "(x :ARG3 z)"
      - "(v :ARG2 x)"
      - "(c :op1 x)"
      - "(c :op2 x)"
      - "(x :polarity -)"
      - "(x :mood question)"
  - en: "(x / get.v)"
    fr: "(x / avoir.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (y / i.pron|you.pron|he.pron|she.pron|we.pron))"
    unless_en:
      - "(x :ARG3 z)"
      - "(x :ARG1-of (m / *.adv))"
      - "(x :ARG1-of (m / to.prep|into.prep|out_of.prep|off.prep|in.prep|on.prep|through.prep|\
        from.prep))"
      - "(t / to.conj :ARG2 v)"
      - "(x :tense present)"
      - "(x :mood imperative)"
  - en: "(x / get.v)"
    fr: "(x / avoir.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :tense past :ARG2 (y / it.pron|grade.n|mark.n|point.n))"
    unless_en: ["(x :ARG3 z)", "(x :perfect +)"]
  - en: "(x / get.v)"
    fr: "(x / prendre.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :tense past :ARG2 (y / year.n :count n))"
    unless_en: "(y :ARG1-of m)"
  - en: "(x / get_cold.v :progressive + :ARG1 (i / it.pron))"
    fr: "(x / commencer.v :ARG2 (f / faire_froid.v))"
    mainly: en-fr
    cost: -3

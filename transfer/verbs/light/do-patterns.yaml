# "Do" with no object, and its idioms, into French.
format: 1

verbs:
  do: {fr: faire agir, cost: {en-fr: 6.5, fr-en: -0.5}}
  do as you are told: {fr: obéir, mainly: en-fr, cost: -3}
  do as you're told: {fr: obéir, mainly: en-fr, cost: -3}
  do good business: {fr: faire de bonnes affaires, cost: {en-fr: -2, fr-en: -1.5}}
  do her best: {fr: faire de son mieux, mainly: en-fr, cost: -3}
  do the best I can: {fr: faire de mon mieux, mainly: en-fr, cost: -3}
  do the best I could: {fr: faire de mon mieux, mainly: en-fr, cost: -3}
  do the best he can: {fr: faire de son mieux, cost: {en-fr: -3, fr-en: 1}}
  do the best he could: {fr: faire de son mieux, mainly: en-fr, cost: -3}
  do the best she can: {fr: faire de son mieux, mainly: en-fr, cost: -3}
  do the best she could: {fr: faire de son mieux, mainly: en-fr, cost: -3}
  do the best that I can: {fr: faire de mon mieux, mainly: en-fr, cost: -3}
  do the best they can: {fr: faire de leur mieux, cost: {en-fr: -3, fr-en: 1}}
  do the best they could: {fr: faire de leur mieux, mainly: en-fr, cost: -3}
  do the best we can: {fr: faire de notre mieux, cost: {en-fr: -3, fr-en: 1}}
  do the best we could: {fr: faire de notre mieux, mainly: en-fr, cost: -3}
  do the best you can: {fr: faire de votre mieux, mainly: en-fr, cost: -3}
  do the best you can do: {fr: faire de votre mieux, mainly: en-fr, cost: -3}
  do the best you could: {fr: faire de votre mieux, mainly: en-fr, cost: -3}
  do the wrong thing: {fr: faire fausse route, mainly: en-fr, cost: -2}

rules:
  - en: "(x / do.v)"
    fr: "(x / faire_agir.v)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :ARG1-of (m / as.conj|like.conj|better.adv|differently.adv|otherwise.adv|\
      like_this.adv|like_that.adv|this_way.adv|that_way.adv))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / do.v)"
    fr: "(x / faire_agir.v)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :ARG1-of (m / well.adv|badly.adv :degree d))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / do.v :ARG1-of (m / badly.adv|poorly.adv))"
    fr: "(x / s'en_sortir.v :ARG1-of (m / mal.adv))"
    mainly: en-fr
    cost: -1
    unless_en: "(x :ARG2 y)"
  - en: "(x / do.v :progressive +)"
    fr: "(x / aller.v)"
    mainly: en-fr
    cost: -2
    if_en: ["(x :ARG1-of (m / well.adv :degree comparative))", "(x :ARG1 (s :class human|pronoun))"]
    unless_en: ["(x :ARG2 y)", "(m :than z)"]
  - en: "(x / do.v :ARG1-of (c / as.conj :ARG2 (v / tell.v :ARG2 o)))"
    fr: "(x / faire.v :ARG2 (w / quoi.pron :rel (v / dire.v :ARG2 w :ARG3 o)))"
    mainly: en-fr
    cost: -2
    if_en: "(o :class human|pronoun)"
    unless_en: "(x :ARG2 y)"
  - en: "(x / do.v :ARG1-of (c / as.conj :ARG2 (v / say.v)))"
    fr: "(x / faire.v :ARG2 (w / quoi.pron :rel (v / dire.v :ARG2 w)))"
    mainly: en-fr
    cost: -2
    unless_en: ["(x :ARG2 y)", "(v :ARG2 z)"]
  - en: "(c / can.v :tense conditional :ARG2 (x / do.v :ARG1-of (w / with.prep :ARG2 y) :ARG1 s))"
    fr: "(c / avoir_besoin.v :tense conditional :ARG1 s :ARG2 y :ARG1-of (w / bien.adv))"
    mainly: en-fr
    cost: -2
    unless_en: "(x :ARG2 z)"
  - en: "(x / do.v)"
    fr: "(x / commettre.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (y / crime.n|murder.n))"
  - en: "(x / do.v :ARG2 (y / job.n :number pl :poss p))"
    fr: "(x / faire.v :ARG2 (y / travail.n :number sg :poss p))"
    mainly: en-fr
    cost: -2
  - en: "(x / do.v :ARG2 (y / it.pron) :ARG1-of (h / how.adv))"
    fr: "(x / faire_agir.v :ARG1-of (h / comment.adv))"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :tense present :mood question :ARG1 (s / he.pron|she.pron|they.pron|you.pron))"

# Conjunctions, and the marks that join clauses.
format: 1

conjunctions:
  and: et
  or: ou
  but: mais
  but not: mais pas
  not only: non seulement
  so: alors, donc
  and then: puis
  yet: et pourtant
  or else: sinon
  comma: comma
  semicolon: semicolon
  colon: colon
  range: range
  after: après que
  although: bien que, quoique
  as, like: comme
  as:
    - {fr: à mesure que, cost: {en-fr: 1}}
    - fr: à mesure que
      mainly: en-fr
      cost: -3
      if_en: "(x :ARG2 (v / grow.v|get_become.v|become.v|go_by.v|go_on.v|pass.v|increase.v|rise.v))"
    - {fr: alors que, mainly: en-fr, cost: -3.5, if_en: "(x :ARG2 (v :progressive +))"}
    - fr: au moment où
      mainly: en-fr
      cost: -4
      if_en: "(x :ARG2 (v / enter.v|leave.v|walk.v|arrive.v|come_in.v|open.v|cross.v :tense past))"
  just as: {fr: au moment où, cost: {en-fr: -0.5, fr-en: 0.5}}
  regardless: peu importe question
  whether or not: que ou non
  as far as: pour autant que
  as if: comme si
  as long as: tant que, aussi longtemps que
  as soon as: dès que, aussitôt que
  because: parce que
  before: avant que
  by the time:
    - d'ici que
    - {fr: le temps que, cost: {fr-en: -2}}
    - {fr: le temps que, mainly: en-fr, cost: -3, if_en: "(x :ARG2 (c :tense past))"}
  even if: même si
  except that: sauf que
  for to: pour que sans temps
  if: si
  in case: au cas où
  no matter: quoi que
  now that: maintenant que
  once: une fois que
  provided that: à condition que, pourvu que
  since:
    - puisque
    - depuis que
    - {fr: depuis que, mainly: en-fr, cost: -3, if_en: "(v :perfect + :ARG1-of x)"}
    - étant donné que
  so that: pour que, afin que, de sorte que
  to: pour.prep, afin.prep
  unless: à moins que, sauf si
  until:
    - jusqu'à ce que
    - {fr: avant que, mainly: en-fr, cost: -2.5, if_en: "(v :polarity - :ARG1-of x)"}
    - {fr: avant que, mainly: en-fr, cost: -3.5, if_en: "(v :polarity - :ARG2 (w :ARG1-of x))"}
  when: [quand, lorsque, {fr: au moment où, cost: {fr-en: -0.5}}]
  whenever: {fr: chaque fois que, cost: -1}
  where: là où
  wherever: où que
  while: pendant que, alors que, tandis que
  whereas: {fr: alors que, cost: {fr-en: 2.5}}

rules:
  # English has no everyday word for "car".
  - en: "(a :ARG1-of (c / because.conj :ARG2 b))"
    fr: "(c / car.conj :op1 a :op2 b)"
    cost: {en-fr: 2}

  # "Au cas où" takes the conditional.
  - en: "(c :tense present)"
    fr: "(c :tense conditional)"
    cost: -1
    if_en: "(w / in_case.conj :ARG2 c)"
    if_fr: "(w / au_cas_où.conj :ARG2 c)"

  # After the verb, "donc" joins its clause to the last, or only insists.
  - {en: "(v :link (m / so.conj))", fr: "(v :ARG1-of (m / donc.adv))", cost: {en-fr: 3, fr-en: -1}}
  - en: "(c / so.conj :op2 v)"
    fr: "(c / comma.conj|et.conj :op2 (v :ARG1-of (m / donc.adv)))"
    cost: {en-fr: 3, fr-en: -2.5}
  - en: "(v)"
    fr: "(v :ARG1-of (m / donc.adv))"
    only: fr-en
    cost: -1.5
    if_fr: "(v :mood imperative)"

  # "Le temps que" takes the present subjunctive for the past too.
  - en: "(c :tense past)"
    fr: "(c :tense present)"
    cost: -1
    if_en: "(w / by_the_time.conj :ARG2 c)"
    unless_en: "(c :perfect +)"
    if_fr: "(v :tense past :ARG1-of (w / le_temps_que.conj :ARG2 c))"

  # "Alors" before a question only takes up the talk.
  - en: "(v :link (m / so.conj))"
    fr: "(v :ARG1-of (m / alors.adv))"
    mainly: fr-en
    cost: -1
    if_fr: ["(v :mood question)", "(m :position front)"]

  # What "if it were not for" and "il va sans dire" are read as outbids their single words.
  - en: "(p / without.prep)"
    fr: "(p / sans.prep)"
    mainly: en-fr
    cost: -2
    if_en: "(v :tense conditional :ARG1-of (p :position front))"
  - en: "(m / of_course.intj)"
    fr: "(m / bien_sûr.intj)"
    mainly: fr-en
    cost: -3
    if_fr: "(v :aside m)"

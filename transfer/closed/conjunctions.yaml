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
  as far as: pour autant que
  as if: comme si
  as long as: tant que, aussi longtemps que
  as soon as: dès que, aussitôt que
  because: parce que
  before: avant que
  by the time: d'ici que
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
  until: jusqu'à ce que
  when: quand, lorsque
  whenever: chaque fois que
  where: là où
  wherever: où que
  while: pendant que, alors que, tandis que
  whereas: {fr: alors que, cost: {fr-en: 2.5}}

rules:
  # English has no everyday word for "car".
  - en: "(a :ARG1-of (c / because.conj :ARG2 b))"
    fr: "(c / car.conj :op1 a :op2 b)"
    cost: {en-fr: 2}

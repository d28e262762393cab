# Fixed phrases that comment on what is said, or grade it.
format: 1

adverbs:
  admittedly: certes
  all in all:
    - tout compte fait
    - {fr: tout bien considéré, mainly: fr-en}
    - {fr: somme toute, mainly: fr-en}
  all the more: d'autant plus
  all things considered: {fr: tout compte fait, mainly: en-fr}
  among other things: [entre autres, {fr: entre autres choses, mainly: fr-en}]
  and so forth: {fr: et ainsi de suite, mainly: en-fr}
  and so on: et ainsi de suite
  and vice versa: et vice versa
  anyway: [{fr: de toutes façons, mainly: fr-en}, {fr: de toutes manières, mainly: fr-en}]
  as a result: [{fr: du coup, mainly: fr-en}, {fr: de ce fait, mainly: fr-en}]
  as far as I am concerned: {fr: en ce qui me concerne, mainly: en-fr}
  as far as I know:
    - pour autant que je sache
    - {fr: à ma connaissance, mainly: fr-en}
    - {fr: autant que je sache, mainly: fr-en}
    - {fr: d'après ce que je sais, mainly: fr-en}
  as far as I'm concerned: en ce qui me concerne
  as far as possible: dans la mesure du possible
  as it were: {fr: pour ainsi dire, mainly: en-fr}
  at any rate: {fr: en tout cas, mainly: en-fr}
  beyond doubt: {fr: sans aucun doute, mainly: en-fr}
  by and large:
    - {fr: dans l'ensemble, mainly: en-fr}
    - {fr: d'une manière générale, mainly: fr-en}
    - {fr: de manière générale, mainly: fr-en}
  by comparison: {fr: en comparaison, mainly: en-fr}
  by contrast: {fr: en revanche, mainly: en-fr}
  come to think of it: {fr: à la réflexion, mainly: en-fr}
  conversely: [inversement, {fr: à l'inverse, mainly: fr-en}]
  decidedly: décidément
  either way: dans les deux cas
  first and foremost: [{fr: avant tout, mainly: en-fr}, {fr: avant toute chose, mainly: fr-en}]
  for my part: [pour ma part, {fr: de mon côté, mainly: fr-en}]
  for some reason:
    - pour une raison quelconque
    - {fr: pour une raison ou une autre, mainly: fr-en}
    - {fr: pour une raison ou pour une autre, mainly: fr-en}
  for starters: {fr: pour commencer, mainly: en-fr}
  for sure: {fr: à coup sûr, mainly: fr-en}
  for that matter: {fr: d'ailleurs, mainly: en-fr}
  for that reason: pour cette raison
  for this reason: {fr: pour cette raison, mainly: en-fr}
  frankly speaking:
    - pour être franc
    - {fr: pour parler franchement, mainly: fr-en}
    - {fr: à franchement parler, mainly: fr-en}
  generally speaking: {fr: dans l'ensemble, mainly: en-fr}
  having said that: {fr: cela dit, mainly: en-fr}
  if need be:
    - au besoin
    - {fr: en cas de besoin, mainly: fr-en}
    - {fr: si besoin, mainly: fr-en}
    - {fr: le cas échéant, mainly: fr-en}
  if needed: {fr: au besoin, mainly: en-fr}
  if not: {fr: sinon, mainly: en-fr}
  if so: [si oui, {fr: si c'est le cas, mainly: fr-en}]
  in a nutshell: {fr: en bref, mainly: en-fr}
  in a pinch: à la rigueur
  in a way: [{fr: d'une certaine façon, mainly: fr-en}, {fr: dans un sens, mainly: fr-en}]
  in all honesty: [en toute honnêteté, {fr: en toute franchise, mainly: fr-en}]
  in all likelihood: [selon toute probabilité, {fr: selon toute vraisemblance, mainly: fr-en}]
  in all probability: {fr: selon toute probabilité, mainly: en-fr}
  in all respects: {fr: à tous égards, mainly: en-fr}
  in an emergency: en cas d'urgence
  in any case:
    - {fr: dans tous les cas, mainly: fr-en}
    - {fr: en tous cas, mainly: fr-en}
    - {fr: en tous les cas, mainly: fr-en}
    - {fr: quoi qu'il en soit, mainly: fr-en}
  in brief: {fr: en bref, mainly: en-fr}
  in case of emergency: {fr: en cas d'urgence, mainly: en-fr}
  in comparison: en comparaison
  in contrast: {fr: en revanche, mainly: en-fr}
  in every respect: {fr: à tous égards, mainly: en-fr}
  in every way:
    - à tous égards
    - {fr: en tout point, mainly: fr-en}
    - {fr: à tous points de vue, mainly: fr-en}
  in hindsight: [avec le recul, {fr: rétrospectivement, mainly: fr-en}]
  in many respects: {fr: à bien des égards, mainly: en-fr}
  in many ways: à bien des égards
  in most cases: dans la plupart des cas
  in my experience: d'après mon expérience
  in my view:
    - {fr: à mon avis, mainly: en-fr}
    - {fr: à mon sens, mainly: fr-en}
    - {fr: d'après moi, mainly: fr-en}
  in retrospect: {fr: avec le recul, mainly: en-fr}
  in some ways: à certains égards
  in summary: [en résumé, {fr: pour résumer, mainly: fr-en}, {fr: en somme, mainly: fr-en}]
  in that case: [{fr: dans ce cas-là, mainly: fr-en}, {fr: en ce cas, mainly: fr-en}]
  in that respect: {fr: à cet égard, mainly: en-fr}
  in this regard: {fr: à cet égard, mainly: en-fr}
  in this respect: à cet égard
  in truth: [en vérité, {fr: à la vérité, mainly: fr-en}]
  in your opinion:
    - à votre avis
    - {fr: à ton avis, mainly: fr-en}
    - {fr: selon vous, mainly: fr-en}
    - {fr: selon toi, mainly: fr-en}
    - {fr: d'après vous, mainly: fr-en}
    - {fr: d'après toi, mainly: fr-en}
  just about: {fr: à peu près, mainly: en-fr}
  luckily:
    - {fr: par chance, mainly: fr-en}
    - {fr: par bonheur, mainly: fr-en}
    - {fr: fort heureusement, mainly: fr-en}
  moreover: [{fr: par ailleurs, mainly: fr-en}, {fr: d'autre part, mainly: fr-en}]
  most likely: très probablement
  most of all: {fr: surtout, mainly: en-fr}
  most probably: {fr: très probablement, mainly: en-fr}
  nevertheless: {fr: malgré tout, mainly: fr-en}
  notably: notamment
  obviously: [{fr: à l'évidence, mainly: fr-en}, {fr: bien évidemment, mainly: fr-en}]
  on second thought: [à la réflexion, {fr: réflexion faite, mainly: fr-en}]
  on second thoughts: {fr: à la réflexion, mainly: en-fr}
  on the face of it: en apparence
  on top of that: [en plus, {fr: qui plus est, mainly: fr-en}]
  pretty much: {fr: pratiquement, mainly: en-fr}
  quite a bit: pas mal
  quite a lot: {fr: pas mal, mainly: en-fr}
  real (really): {fr: vraiment, mainly: en-fr}
  really:
    - {fr: super (très), mainly: fr-en}
    - {fr: hyper, mainly: fr-en}
    - {fr: rudement, mainly: fr-en}
  slightly:
    - {fr: un tantinet, mainly: fr-en}
    - {fr: un brin, mainly: fr-en}
    - {fr: un petit peu, mainly: fr-en}
  so to speak: pour ainsi dire
  strictly speaking: [à proprement parler, {fr: à strictement parler, mainly: fr-en}]
  that being said: {fr: cela dit, mainly: en-fr}
  that said: [cela dit, {fr: ceci dit, mainly: fr-en}, {fr: cela étant dit, mainly: fr-en}]
  to be frank: {fr: pour être franc, mainly: en-fr}
  to begin with: pour commencer
  to make matters worse: pour ne rien arranger
  to my knowledge: {fr: pour autant que je sache, mainly: en-fr}
  to my mind: {fr: à mon avis, mainly: en-fr}
  to my surprise: [à ma grande surprise, {fr: à ma surprise, mainly: fr-en}]
  to start with: {fr: pour commencer, mainly: en-fr}
  to sum up: {fr: en résumé, mainly: en-fr}
  to the best of my knowledge: {fr: pour autant que je sache, mainly: en-fr}
  unfortunately: [{fr: par malheur, mainly: fr-en}, {fr: hélas, mainly: fr-en}]
  very likely: {fr: très probablement, mainly: en-fr}
  what's more: {fr: en plus, mainly: en-fr}
  without doubt:
    - {fr: sans aucun doute, mainly: en-fr}
    - {fr: sans nul doute, mainly: fr-en}
    - {fr: sans le moindre doute, mainly: fr-en}

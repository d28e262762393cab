# Formulas of conversation. Each outbids the reading of its words one by one.
format: 1

interjections:
  good idea: {fr: bonne idée, cost: -1}
  good question: {fr: bonne question, cost: -1}
  good point: {fr: bien vu, cost: -1}
  good for you:
    - {fr: tant mieux pour vous, formality: formal, cost: -1}
    - {fr: tant mieux pour toi, formality: informal, cost: -2}
  too bad for you:
    - {fr: tant pis pour vous, formality: formal, cost: -1}
    - {fr: tant pis pour toi, formality: informal, cost: -2}
  no idea: {fr: aucune idée, cost: -1}
  no worries: {fr: pas de souci, cost: -1}
  no comment: {fr: sans commentaire, cost: -1}
  no kidding: {fr: sans blague, cost: -1}
  no offense:
    - {fr: sans vouloir vous offenser, formality: formal, cost: -1}
    - {fr: sans vouloir te vexer, formality: informal, cost: -2}
  no hard feelings: {fr: sans rancune, cost: -1}
  nothing special: {fr: rien de spécial, cost: -1}
  not bad: {fr: pas mal, cost: -1}
  not now: {fr: pas maintenant, cost: -1}
  not me: {fr: pas moi, cost: -1}
  not exactly: {fr: pas exactement, cost: -1}
  not so fast: {fr: pas si vite, cost: -1}
  not always: {fr: pas toujours, cost: -1}
  not necessarily: {fr: pas forcément, cost: -1}
  absolutely not: {fr: certainement pas, cost: -1}
  not in the least: {fr: pas du tout, cost: -1}
  maybe not: {fr: peut-être pas, cost: -1}
  great: {fr: génial, cost: -1}
  perfect: {fr: parfait, cost: -1}
  very well: {fr: très bien, cost: -1}
  that's it: {fr: ça y est, cost: -1}
  that's right: {fr: c'est ça, cost: -1}
  that's enough: {fr: ça suffit, cost: -1}
  that's life: {fr: c'est la vie, cost: -1}
  it's a deal: {fr: marché conclu, cost: -1}
  it depends: {fr: ça dépend, cost: -1}
  it's about time: {fr: il était temps, cost: -1}
  it can't be helped: {fr: on n'y peut rien, cost: -1}
  it's no big deal: {fr: ce n'est pas grave, cost: -1}
  it's up to you:
    - {fr: c'est à vous de voir, formality: formal, cost: -1}
    - {fr: c'est à toi de voir, formality: informal, cost: -2}
  who cares: {fr: qu'est-ce que ça peut faire, cost: -1}
  what for: {fr: pour quoi faire, cost: -1}
  what's the point: {fr: à quoi bon, cost: -1}
  how so: {fr: comment ça, cost: -1}
  what now: {fr: et maintenant, cost: -1}
  what's the matter: {fr: qu'est-ce qu'il y a, cost: -1}
  whose turn is it: {fr: à qui le tour, cost: -1}
  whose fault is it: {fr: à qui la faute, cost: -1}
  what's it about: {fr: de quoi s'agit-il, cost: -1}
  what day is it: {fr: quel jour sommes-nous, cost: -1}
  what's for dinner: {fr: qu'est-ce qu'on mange ce soir, cost: -1}
  guess what:
    - {fr: devinez quoi, formality: formal, cost: -1}
    - {fr: devine quoi, formality: informal, cost: -2}
  long time no see: {fr: ça fait longtemps, cost: -1}
  make yourself at home:
    - {fr: faites comme chez vous, formality: formal, cost: -1}
    - {fr: fais comme chez toi, formality: informal, cost: -2}
  after you:
    - {fr: après vous, formality: formal, cost: -1}
    - {fr: après toi, formality: informal, cost: -2}
  same to you:
    - {fr: vous de même, formality: formal, cost: -1}
    - {fr: toi de même, formality: informal, cost: -2}
  suit yourself:
    - {fr: comme vous voudrez, formality: formal, cost: -1}
    - {fr: comme tu voudras, formality: informal, cost: -2}
  mind your own business:
    - {fr: mêlez-vous de vos affaires, formality: formal, cost: -1}
    - {fr: mêle-toi de tes affaires, formality: informal, cost: -2}
  take it easy: {fr: du calme, cost: -1}
  get well soon: {fr: bon rétablissement, cost: -1}
  welcome back: {fr: bon retour parmi nous, cost: -1}
  have a nice evening: {fr: bonne soirée, cost: -1}
  have a nice vacation: {fr: bonnes vacances, cost: -1}
  hang in there: {fr: bon courage, cost: -1}
  happy Easter: {fr: joyeuses Pâques, cost: -1}
  my condolences: {fr: mes condoléances, cost: -1}
  my apologies: {fr: toutes mes excuses, cost: -1}
  see you next time: {fr: à la prochaine, cost: -1}
  ladies and gentlemen: {fr: mesdames et messieurs, cost: -1}
  hands up: {fr: haut les mains, cost: -1}
  hands off: {fr: bas les pattes, cost: -1}
  here we go: {fr: c'est parti, cost: -1}
  here we go again: {fr: ça recommence, cost: -1}
  let's face it: {fr: soyons réalistes, cost: -1}
  shame on you:
    - {fr: honte à vous, formality: formal, cost: -1}
    - {fr: honte à toi, formality: informal, cost: -2}
  for God's sake: {fr: pour l'amour de Dieu, cost: -1}
  God knows: {fr: Dieu seul le sait, cost: -1}
  better late than never: {fr: mieux vaut tard que jamais, cost: -1}
  easier said than done: {fr: plus facile à dire qu'à faire, cost: -1}
  the sooner the better: {fr: le plus tôt sera le mieux, cost: -1}
  so far so good: {fr: jusqu'ici tout va bien, cost: -1}
  you never know: {fr: on ne sait jamais, cost: -1}
  time will tell: {fr: l'avenir le dira, cost: -1}
  come what may: {fr: advienne que pourra, cost: -1}
  so to speak: {fr: pour ainsi dire, cost: -1}
  it seems: {fr: semble-t-il, cost: -1}
  weather permitting: {fr: si le temps le permet, cost: -1}
  if you don't mind:
    - {fr: si ça ne vous dérange pas, formality: formal, cost: -1}
    - {fr: si ça ne te dérange pas, formality: informal, cost: -2}
  thanks a million: {fr: mille mercis, cost: -1}
  God bless you:
    - {fr: que Dieu vous bénisse, formality: formal, cost: -1}
    - {fr: que Dieu te bénisse, formality: informal, cost: -2}
  I swear: {fr: je le jure, cost: -1}
  I promise: {fr: c'est promis, cost: -1}

# Fixed phrases for the circumstances of an action.
format: 1

adverbs:
  aimlessly: sans but
  as a family: en famille
  as a gift: en cadeau
  as a last resort: en dernier recours
  as a precaution: par précaution
  as a present: {fr: en cadeau, mainly: en-fr}
  as a team: en équipe
  as a whole: dans son ensemble
  as follows: comme suit
  as such: en tant que tel
  bare-handed: à mains nues
  carefully: [{fr: avec attention, mainly: fr-en}, {fr: avec prudence, mainly: fr-en}]
  effortlessly: [sans effort, {fr: sans peine, mainly: fr-en}]
  endlessly: {fr: sans cesse, mainly: en-fr}
  firsthand: de première main
  flat out: {fr: à fond, mainly: en-fr}
  for better or for worse: pour le meilleur et pour le pire
  for better or worse: {fr: pour le meilleur et pour le pire, mainly: en-fr}
  for good reason: à juste titre
  for no reason: [sans raison, {fr: sans aucune raison, mainly: fr-en}]
  for no reason at all: {fr: sans raison, mainly: en-fr}
  for short: pour faire court
  for the better: en mieux
  for the most part: [pour la plupart, {fr: pour l'essentiel, mainly: fr-en}]
  for the worse: en pire
  full time: [{fr: à plein temps, mainly: en-fr}, {fr: à temps plein, mainly: fr-en}]
  half-heartedly: sans conviction
  halfheartedly: {fr: sans conviction, mainly: en-fr}
  head-on: [de front, {fr: de plein fouet, mainly: fr-en}]
  heartily: {fr: de bon cœur, mainly: en-fr}
  in itself: en soi
  incessantly: {fr: sans cesse, mainly: en-fr}
  like a log:
    - comme un loir
    - {fr: comme une souche, mainly: fr-en}
    - {fr: à poings fermés, mainly: fr-en}
  like crazy:
    - comme un fou
    - {fr: comme une folle, mainly: fr-en}
    - {fr: comme des fous, mainly: fr-en}
  like mad: {fr: comme un fou, mainly: en-fr}
  live (on air): {fr: en direct, mainly: fr-en}
  needlessly: inutilement
  one way or another: {fr: d'une manière ou d'une autre, mainly: en-fr}
  one way or the other: {fr: d'une manière ou d'une autre, mainly: en-fr}
  part time: [{fr: à temps partiel, mainly: en-fr}, {fr: à mi-temps, mainly: fr-en}]
  properly: [{fr: comme il faut, mainly: fr-en}, {fr: comme il se doit, mainly: fr-en}]
  recklessly: imprudemment
  relentlessly: {fr: sans relâche, mainly: en-fr}
  reluctantly: [{fr: à contre-cœur, mainly: fr-en}, {fr: de mauvaise grâce, mainly: fr-en}]
  rightly: {fr: à juste titre, mainly: en-fr}
  somehow or other:
    - {fr: d'une manière ou d'une autre, mainly: en-fr}
    - {fr: d'une façon ou d'une autre, mainly: fr-en}
  tirelessly: [sans relâche, {fr: inlassablement, mainly: fr-en}]
  to the naked eye: {fr: à l'œil nu, mainly: en-fr}
  unnecessarily: {fr: inutilement, mainly: en-fr}
  whole-heartedly: {fr: de tout cœur, mainly: en-fr}
  willingly: [{fr: de bon cœur, mainly: fr-en}, {fr: de bonne grâce, mainly: fr-en}]
  willy-nilly: bon gré mal gré
  with all her might: {fr: de toutes ses forces, mainly: en-fr}
  with all his might: de toutes ses forces
  with all his strength: {fr: de toutes ses forces, mainly: en-fr}
  with all my heart: de tout mon cœur
  with all my might: de toutes mes forces
  with all my strength: {fr: de toutes mes forces, mainly: en-fr}
  with both hands: à deux mains
  with care: avec soin
  with ease: avec aisance
  with good reason: {fr: à juste titre, mainly: en-fr}
  with her eyes closed: {fr: les yeux fermés, mainly: en-fr}
  with her own eyes: {fr: de ses propres yeux, mainly: en-fr}
  with his bare hands: {fr: à mains nues, mainly: en-fr}
  with his eyes closed: {fr: les yeux fermés, mainly: en-fr}
  with his mouth full: {fr: la bouche pleine, mainly: en-fr}
  with his own eyes: de ses propres yeux
  with my bare hands: {fr: à mains nues, mainly: en-fr}
  with my eyes closed: les yeux fermés
  with my own eyes: de mes propres yeux
  with one hand: [d'une main, {fr: d'une seule main, mainly: fr-en}]
  with the naked eye: à l'œil nu
  with your eyes closed: {fr: les yeux fermés, mainly: en-fr}
  with your mouth full: la bouche pleine
  with your own eyes: [de vos propres yeux, {fr: de tes propres yeux, mainly: fr-en}]
  without a word:
    - sans un mot
    - {fr: sans dire un mot, mainly: fr-en}
    - {fr: sans mot dire, mainly: fr-en}
  without exception: sans exception
  without hesitation: sans hésitation
  without question: sans conteste
  without reason: {fr: sans raison, mainly: en-fr}
  without saying a word: {fr: sans un mot, mainly: en-fr}

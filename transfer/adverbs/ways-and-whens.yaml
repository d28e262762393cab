# English and French adverbs: ways of doing things, and times.
format: 1

adverbs:
  a little while: {fr: un petit moment, mainly: en-fr}
  a long way away: {fr: loin, mainly: en-fr, cost: -0.8}
  a long way off: {fr: loin, mainly: en-fr, cost: -0.8}
  a number of times: {fr: un certain nombre de fois, cost: -0.8}
  a week before: une semaine plus tôt
  a week earlier: {fr: une semaine plus tôt, mainly: en-fr}
  about here: {fr: par ici, mainly: en-fr}
  against the rules: {fr: contraire aux règles, mainly: fr-en, cost: -0.8}
  all afternoon: {fr: toute l'après-midi, mainly: fr-en}
  all day: {fr: tout le jour, mainly: fr-en, cost: -0.8}
  all the way home: {fr: jusqu'à la maison, cost: -0.8}
  almost always: presque toujours
  as a joke: {fr: par plaisanterie, mainly: fr-en}
  as a precaution:
    - {fr: par mesure de sécurité, mainly: fr-en, cost: -0.8}
    - {fr: par mesure de précaution, mainly: fr-en, cost: -0.8}
  at bay: {fr: à distance, mainly: en-fr}
  at least once: {fr: au moins une fois, cost: -0.8}
  at rush hour:
    - {fr: à l'heure de pointe, cost: -0.8}
    - {fr: aux heures de pointe, mainly: fr-en, cost: -0.8}
  at the table: à table
  before long: [{fr: avant peu, mainly: fr-en}, {fr: d'ici peu, mainly: fr-en}]
  by cab: {fr: en taxi, mainly: en-fr}
  for this once: {fr: pour cette fois, mainly: en-fr, cost: -0.8}
  frankly: {fr: pour le dire franchement, mainly: fr-en, cost: -0.8}
  God willing: {fr: si Dieu le veut, cost: {fr-en: -0.8}}
  hardly ever: [{fr: pratiquement jamais, mainly: fr-en}, {fr: quasiment jamais, mainly: fr-en}]
  here and there: [{fr: ci et là, mainly: fr-en, cost: -0.8}, {fr: de-ci de-là, mainly: fr-en}]
  in ages: {fr: depuis une éternité, mainly: fr-en, cost: -0.8}
  in amazement: {fr: avec étonnement, mainly: en-fr}
  in astonishment: avec étonnement
  in chorus: {fr: en chœur, mainly: en-fr}
  in different ways: {fr: de différentes façons, cost: -0.8}
  in full blossom: {fr: en fleurs, mainly: en-fr, cost: -0.8}
  in her defense: {fr: pour sa défense, mainly: en-fr, cost: -0.8}
  in her free time: {fr: pendant son temps libre, mainly: en-fr, cost: -0.8}
  in her spare time: {fr: pendant son temps libre, mainly: en-fr, cost: -0.8}
  in his defense: {fr: pour sa défense, cost: -0.8}
  in his free time: {fr: pendant son temps libre, mainly: en-fr, cost: -0.8}
  in his spare time: {fr: pendant son temps libre, cost: -0.8}
  in mind: à l'esprit
  in my defense: {fr: pour ma défense, cost: -0.8}
  in my free time: {fr: pendant mon temps libre, mainly: en-fr, cost: -0.8}
  in my spare time: {fr: pendant mon temps libre, cost: -0.8}
  in self-defense: {fr: par légitime défense, mainly: fr-en, cost: -0.8}
  in several ways: {fr: de plusieurs façons, cost: -0.8}
  in surprise: avec surprise
  in the bag: dans la poche
  in the city: {fr: en ville, mainly: en-fr}
  in the wind: au vent
  in your free time: {fr: pendant votre temps libre, mainly: en-fr, cost: -0.8}
  in your spare time:
    - {fr: pendant votre temps libre, cost: -0.8}
    - {fr: pendant ton temps libre, mainly: fr-en, cost: -0.8}
  just in case: {fr: juste au cas où, mainly: fr-en, cost: -0.8}
  just this once: {fr: juste pour cette fois, cost: -0.8}
  long long ago: {fr: il y a très longtemps, mainly: en-fr, cost: -0.8}
  much earlier:
    - {fr: beaucoup plus tôt, cost: {fr-en: -0.8}}
    - {fr: bien plus tôt, mainly: fr-en, cost: -0.8}
  much later:
    - {fr: beaucoup plus tard, cost: {fr-en: -0.8}}
    - {fr: bien plus tard, mainly: fr-en, cost: -0.8}
  on camelback: {fr: à dos de chameau, cost: {fr-en: -0.8}}
  on Halloween: [à Halloween, {fr: la nuit d'Halloween, mainly: fr-en, cost: -0.8}]
  on muleback:
    - {fr: à dos de mulet, cost: {fr-en: -0.8}}
    - {fr: à dos de mule, mainly: fr-en, cost: -0.8}
  on waking up: {fr: au réveil, cost: {en-fr: -0.8}}
  over here: {fr: de ce côté-ci, mainly: fr-en, cost: -0.8}
  over there: {fr: de ce côté-là, mainly: fr-en, cost: -0.8}
  right now: {fr: à la seconde, mainly: fr-en, cost: -0.8}
  sometimes: {fr: quelque fois, mainly: fr-en}
  the other night: [{fr: l'autre soir, cost: {en-fr: -0.8}}, {fr: l'autre nuit, mainly: fr-en}]
  this once: {fr: pour cette fois, cost: {fr-en: -0.8}}
  to put it bluntly:
    - {fr: pour le dire brutalement, cost: -0.8}
    - {fr: pour parler sans détour, mainly: fr-en, cost: -0.8}
  to tell you the truth: {fr: à vrai dire, mainly: en-fr, cost: -0.8}
  too many times: {fr: trop de fois, cost: -0.8}
  too soon: trop tôt
  under her breath: {fr: à voix basse, mainly: en-fr, cost: -0.8}
  under his breath: {fr: à voix basse, mainly: en-fr, cost: -0.8}
  under my breath: {fr: à voix basse, mainly: en-fr, cost: -0.8}
  under the influence:
    - {fr: en état d'ébriété, cost: {fr-en: -0.8}}
    - {fr: en état d'ivresse, mainly: fr-en, cost: -0.8}
  under your breath: {fr: à voix basse, mainly: en-fr, cost: -0.8}
  very badly: {fr: comme un pied, cost: {fr-en: -0.8}}
  very many times: {fr: de très nombreuses fois, cost: -0.8}
  with arms folded: {fr: les bras croisés, mainly: en-fr, cost: -0.8}
  with her arms crossed: {fr: les bras croisés, mainly: en-fr, cost: -0.8}
  with her arms folded: {fr: les bras croisés, mainly: en-fr, cost: -0.8}
  with her head held high: {fr: la tête haute, mainly: en-fr, cost: -0.8}
  with his arms crossed: {fr: les bras croisés, mainly: en-fr, cost: -0.8}
  with his arms folded: {fr: les bras croisés, cost: -0.8}
  with his head held high: {fr: la tête haute, mainly: en-fr, cost: -0.8}
  with honors: avec mention
  with my arms folded: {fr: les bras croisés, mainly: en-fr, cost: -0.8}
  with my head held high: {fr: la tête haute, mainly: en-fr, cost: -0.8}
  with your head held high: {fr: la tête haute, cost: -0.8}
  within earshot: {fr: à portée de voix, cost: {fr-en: -0.8}}
  within reason: {fr: dans les limites du raisonnable, cost: {fr-en: -0.8}}
  without any help:
    - {fr: par ses propres moyens, cost: -0.8}
    - {fr: par mes propres moyens, mainly: fr-en, cost: -0.8}
    - {fr: par tes propres moyens, mainly: fr-en, cost: -0.8}
    - {fr: par vos propres moyens, mainly: fr-en, cost: -0.8}
  without hesitation: {fr: sans hésiter, mainly: fr-en}

# Set phrases with "faire", into English.
format: 1

verbs:
  add up: {fr: faire le compte, mainly: fr-en, cost: -1}
  blow up: {fr: faire exploser, mainly: fr-en, cost: -1.5}
  come all this way:
    - {fr: faire tout ce chemin, cost: {fr-en: -3, en-fr: -1.5}}
    - {fr: faire tout le chemin, mainly: fr-en, cost: -3}
  dial the wrong number:
    - {fr: faire un mauvais numéro, cost: {fr-en: -3, en-fr: 0}}
    - {fr: faire un faux numéro, mainly: fr-en, cost: -3}
  do a headstand: {fr: faire le poirier, cost: {fr-en: -2, en-fr: -1.5}}
  do a lot of good: {fr: faire beaucoup de bien, cost: {fr-en: -4, en-fr: -1.5}}
  do the shopping:
    - {fr: faire mon marché, mainly: fr-en, cost: -2}
    - {fr: faire son marché, mainly: fr-en, cost: -2}
    - {fr: faire le marché, mainly: fr-en, cost: -2}
  drop: {fr: faire tomber, mainly: fr-en, cost: -1.5}
  exercise: {fr: faire d'exercice, mainly: fr-en, cost: -2}
  freezing cold.adj:
    - {fr: faire un froid de canard, cost: {fr-en: -3, en-fr: 0}}
    - {fr: faire un froid de loup, mainly: fr-en, cost: -3}
    - {fr: faire un froid glacial, mainly: fr-en, cost: -3}
  get a bargain:
    - {fr: faire une affaire, cost: {fr-en: -2, en-fr: -1.5}}
    - {fr: faire une bonne affaire, mainly: fr-en, cost: -2}
  get hives: {fr: faire de l'urticaire, cost: {fr-en: -2, en-fr: 0}}
  go the rest of the way: {fr: faire le reste du chemin, cost: {fr-en: -2, en-fr: -1.5}}
  grill: {fr: faire griller, mainly: fr-en, cost: -2.5}
  have allergies: {fr: faire des allergies, cost: {fr-en: -2, en-fr: 2}}
  look miserable:
    - {fr: faire une gueule d'enterrement, cost: {fr-en: -3, en-fr: 2}}
    - {fr: faire une tête d'enterrement, mainly: fr-en, cost: -3}
  make a point:
    - {fr: faire un point d'honneur, mainly: fr-en, cost: -3}
    - {fr: mettre un point d'honneur, mainly: fr-en, cost: -3}
    - {fr: se faire un point d'honneur, mainly: fr-en, cost: -3}
  measure up: {fr: faire le poids, cost: {fr-en: -1.5, en-fr: -1.5}}
  mistaken.adj: {fr: faire erreur, mainly: fr-en, cost: -2.5}
  nod to:
    - {fr: faire signe de la tête, cost: {fr-en: -3, en-fr: 1}}
    - {fr: faire un signe de tête, mainly: fr-en, cost: -3}
    - {fr: faire un signe de la tête, mainly: fr-en, cost: -3}
  on a diet.adj:
    - {fr: faire la diète, mainly: fr-en, cost: -2}
    - {fr: faire régime, mainly: fr-en, cost: -2}
    - {fr: être à la diète, mainly: fr-en, cost: -2}
    - {fr: faire un régime, mainly: fr-en, cost: -2.5}
  overdo it: {fr: en faire trop, mainly: fr-en, cost: -2.5}
  part of the furniture.adj: {fr: faire partie des meubles, cost: {fr-en: -3, en-fr: -1.5}}
  party:
    - {fr: faire la nouba, mainly: fr-en, cost: -2}
    - {fr: faire la bringue, mainly: fr-en, cost: -2}
    - {fr: faire la java, mainly: fr-en, cost: -2}
    - {fr: faire la noce, mainly: fr-en, cost: -2}
  play a joke:
    - {fr: faire une blague à, mainly: fr-en, cost: -3}
    - {fr: faire une farce, mainly: fr-en, cost: -3}
    - {fr: jouer un tour, mainly: fr-en, cost: -3}
  ride a bicycle:
    - {fr: faire de la bicyclette, cost: {fr-en: -2.5, en-fr: 2}}
    - {fr: faire de bicyclette, mainly: fr-en, cost: -2.5}
    - {fr: faire de vélo, mainly: fr-en, cost: -2.5}
  roller-skate:
    - {fr: faire du patin à roulettes, cost: {fr-en: -2, en-fr: -1.5}}
    - {fr: faire du roller, mainly: fr-en, cost: -2}
  rule: {fr: faire la loi, mainly: fr-en, cost: -1}
  scare away: {fr: faire fuir, mainly: fr-en, cost: -2.5}
  take a nap:
    - {fr: faire un roupillon, mainly: fr-en, cost: -2}
    - {fr: piquer un roupillon, mainly: fr-en, cost: -2}
    - {fr: faire un petit somme, mainly: fr-en, cost: -2}
    - {fr: piquer un somme, mainly: fr-en, cost: -2}
  take a vote: {fr: faire un vote, mainly: fr-en, cost: -2}
  tell the difference:
    - {fr: faire la différence entre, mainly: fr-en, cost: -3.5}
    - {fr: faire la distinction entre, mainly: fr-en, cost: -3.5}
  under investigation.adj: {fr: faire l'objet d'une enquête, cost: {fr-en: -3, en-fr: -1.5}}
  under suspicion.adj: {fr: faire l'objet de soupçons, cost: {fr-en: -3, en-fr: -1.5}}
  wait: {fr: faire le pied de grue, mainly: fr-en, cost: -2}
  wave: {fr: faire signe de la main, mainly: fr-en, cost: -3}
  work wonders: {fr: faire des miracles, mainly: fr-en, cost: -2}
  wreak havoc: {fr: faire des ravages, cost: {fr-en: -2, en-fr: -1.5}}

rules:
  - en: "(x / on_a_diet.adj :tense present)"
    fr: "(x / faire_un_régime.v :tense present)"
    mainly: fr-en
    cost: -4
  - en: "(x / freezing_cold.adj :ARG1 (i / it.pron))"
    fr: "(x / faire_un_froid_de_canard.v|faire_un_froid_de_loup.v|faire_un_froid_glacial.v)"
    mainly: fr-en
    cost: -4
  - en: "(x / bake.v)"
    fr: "(x / faire_cuire.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (y / pain.n|gâteau.n|tarte.n|biscuit.n))"
  - en: "(x / cook.v)"
    fr: "(x / faire_cuire.v)"
    mainly: fr-en
    cost: -1.5
    unless_fr: ["(x :ARG1-of m)", "(x :ARG2 (y / et.conj))", "(x :ARG2 (y :ARG1-of n))"]

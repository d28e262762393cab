# Fixed phrases with "se faire", "se mettre", "se rendre" and "s'en".
format: 1

verbs:
  behave: {fr: se tenir bien, mainly: fr-en, cost: -1.2}
  come to blows: {fr: en venir aux mains, cost: -1.2}
  come to the point: {fr: en venir au fait, cost: -1.2}
  commit suicide: {fr: se donner la mort, mainly: fr-en, cost: -1.2}
  face the facts: {fr: se rendre à l'évidence, cost: -1.2}
  fine.adj: {fr: se porter bien, mainly: fr-en, cost: -1.2}
  get angry:
    - {fr: se mettre en rogne, mainly: fr-en, cost: -1.2}
    - {fr: se mettre en boule, mainly: fr-en, cost: -1.2}
  get bored: {fr: se faire chier, mainly: fr-en, cost: -1.2}
  get going:
    - {fr: se mettre en marche, mainly: fr-en, cost: -1.2}
    - {fr: se mettre en chemin, mainly: fr-en, cost: -1.2}
  get hurt: {fr: se faire du mal, mainly: fr-en, cost: -1.2}
  get in trouble:
    - {fr: se mettre dans les ennuis, mainly: fr-en, cost: -1.2}
    - {fr: se mettre dans le pétrin, mainly: fr-en, cost: -1.2}
  get old:
    - {fr: se faire vieux, mainly: fr-en, cost: -1.2}
    - {fr: se faire vieille, mainly: fr-en, cost: -1.2}
  get out: {fr: se sortir, mainly: fr-en, cost: -0.3}
  get started: {fr: s'y mettre, mainly: fr-en, cost: -0.3}
  get used: {fr: se faire à, mainly: fr-en, cost: -0.3}
  glad.adj:
    - {fr: se faire un plaisir, mainly: fr-en, cost: -1.2}
    - {fr: se faire une joie, mainly: fr-en, cost: -1.2}
  grow a beard: {fr: se laisser pousser la barbe, cost: -1.2}
  hold hands:
    - {fr: se tenir la main, cost: -1.2}
    - {fr: se tenir par la main, mainly: fr-en, cost: -1.2}
  keep a low profile:
    - {fr: faire profil bas, cost: -1.2}
    - {fr: se faire discret, mainly: fr-en, cost: -1.2}
  kneel: {fr: se mettre à genoux, mainly: fr-en, cost: -1.2}
  know a lot: {fr: s'y connaître, mainly: fr-en, cost: -0.3}
  leave it at that: {fr: en rester là, cost: -1.2}
  let it happen: {fr: se laisser faire, mainly: fr-en, cost: -1.2}
  line up: {fr: se mettre en rang, mainly: fr-en, cost: -1.2}
  make friends:
    - {fr: se faire des amis, cost: -1.2}
    - {fr: se faire d'amis, cost: {en-fr: -2.6, fr-en: -1.2}, if_en: "(x :polarity -)"}
  make money: {fr: se faire de l'argent, mainly: fr-en, cost: -1.2}
  pose as: {fr: se faire passer, cost: {en-fr: -0.3, fr-en: -1.2}}
  run for office: {fr: se porter candidat, cost: -1.2}
  sit down to eat: {fr: se mettre à table, cost: -1.2}
  stand: {fr: se tenir debout, mainly: fr-en, cost: -1.2}
  stand by: {fr: se tenir prêt, mainly: fr-en, cost: -1.2}
  stand up: {fr: se mettre debout, mainly: fr-en, cost: -1.2}
  stand up straight: {fr: se tenir droit, cost: -1.2}
  stick to: {fr: s'en tenir, mainly: fr-en, cost: -0.3}
  strip:
    - {fr: se mettre à poil, mainly: fr-en, cost: -1.2}
    - {fr: se mettre tout nu, mainly: fr-en, cost: -1.2}
  take shelter: {fr: se mettre à l'abri, mainly: fr-en, cost: -1.2}
  try hard:
    - {fr: se donner du mal, mainly: fr-en, cost: -1.2}
    - {fr: se donner beaucoup de mal, mainly: fr-en, cost: -1.2}
  volunteer:
    - {fr: se porter volontaire, mainly: fr-en, cost: -1.2}
    - {fr: se porter volontaires, mainly: fr-en, cost: -1.2}
  vouch: {fr: se porter garant, mainly: fr-en, cost: -1.2}
  worry:
    - {fr: se faire du souci, mainly: fr-en, cost: -1.2}
    - {fr: se faire de souci, mainly: fr-en, cost: -1.2}
    - {fr: se faire des soucis, mainly: fr-en, cost: -1.2}
    - {fr: se faire de soucis, mainly: fr-en, cost: -1.2}
    - {fr: se faire du mauvais sang, mainly: fr-en, cost: -1.2}
    - {fr: se faire de la bile, mainly: fr-en, cost: -1.2}
    - {fr: se faire de bile, mainly: fr-en, cost: -1.2}

rules:
  - en: "(x / happen.v :ARG1 y)"
    fr: "(x / se_passer_impersonnel.v :ARG2 y)"
    mainly: fr-en
    cost: -0.8
  - en: "(x / happen_to.v :ARG1 y :ARG2 o)"
    fr: "(x / arriver_impersonnel.v :ARG2 y :ARG3 o)"
    mainly: fr-en
    cost: -1.5
  - en: "(x / happen.v :ARG1 y)"
    fr: "(x / arriver_impersonnel.v :ARG2 y)"
    mainly: fr-en
    cost: -1
    if_fr: "(y / quelque_chose.pron|rien.pron|accident.n|quoi.pron)"
    unless_fr: "(x :ARG3 o)"

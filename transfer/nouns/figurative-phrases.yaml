# English and French nouns: phrases that do not mean what their words do.
format: 1

nouns:
  bed of roses: long fleuve tranquille
  best regards: {fr: meilleures salutations, mainly: fr-en}
  best seller: meilleure vente
  control freak: maniaque du contrôle
  cop out: excuse facile
  cream of the crop: dessus du panier
  daydream: {fr: rêve éveillé, mainly: fr-en}
  dirty work: sale boulot
  display of affection: [manifestation d'affection, {fr: démonstration d'affection, mainly: fr-en}]
  dry spell: période de sécheresse
  feast for the eyes: plaisir pour les yeux
  flash in the pan: feu de paille
  girl thing: truc de filles
  goodbye kiss: baiser d'adieu
  horse of a different color: autre paire de manches
  hot weather: fortes chaleurs
  last straw: goutte d'eau qui fait déborder le vase
  loophole: {fr: trou dans la législation, mainly: fr-en}
  man of my word: {fr: homme de parole, mainly: en-fr}
  nerves of steel: nerfs d'acier
  night's rest: nuit de repos
  night's sleep: nuit de sommeil
  old age: {fr: vieux jours, mainly: fr-en}
  picnic: {fr: partie de plaisir, mainly: fr-en}
  piece of friendly advice: conseil d'ami
  rough patch: mauvaise passe
  score to settle: {fr: compte à régler, cost: {fr-en: -1.5}}
  spitting image: portrait craché
  squall: coup de tabac
  stamp of approval: aval
  start of surprise: mouvement de recul
  tip of the iceberg:
    - partie visible de l'iceberg
    - {fr: partie émergée de l'iceberg, mainly: fr-en}
  tricks of the trade: ficelles du métier
  trustworthy person: personne de confiance
  ups and downs: {fr: hauts et des bas, mainly: fr-en}
  wolf in sheep's clothing: loup déguisé en agneau
  woman of her word: femme de parole

# Singular in one language and plural in the other.
rules:
  - en: "(x / old_age.n :number sg)"
    fr: "(x / vieux_jours.n :number pl)"
    mainly: fr-en
    cost: -0.7
  - en: "(x / old_age.n :det mass :number sg)"
    fr: "(x / vieux_jours.n :det indef :number pl)"
    mainly: fr-en
    cost: -0.7
  - en: "(x / hot_weather.n :number sg)"
    fr: "(x / fortes_chaleurs.n :number pl)"
    mainly: fr-en
    cost: -0.7
  - en: "(x / hot_weather.n :det mass :number sg)"
    fr: "(x / fortes_chaleurs.n :det indef :number pl)"
    mainly: fr-en
    cost: -0.7
  - en: "(x / hot_weather.n :number sg)"
    fr: "(x / fortes_chaleurs.n :number pl)"
    mainly: en-fr
    cost: -0.7
  - en: "(x / hot_weather.n :det mass :number sg)"
    fr: "(x / fortes_chaleurs.n :det indef :number pl)"
    mainly: en-fr
    cost: -0.7

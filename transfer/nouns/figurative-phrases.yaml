# English and French nouns: phrases that do not mean what their words do.
format: 1

nouns:
  bad company: {fr: mauvaises fréquentations, cost: {en-fr: -0.7}}
  bed of roses: {fr: long fleuve tranquille, cost: {fr-en: -0.7}}
  best regards: {fr: meilleures salutations, mainly: fr-en, cost: {fr-en: -0.7}}
  best seller: {fr: meilleure vente, cost: {fr-en: -0.7}}
  common man: {fr: homme de la rue, cost: {en-fr: -0.7}}
  control freak: {fr: maniaque du contrôle, cost: {fr-en: -0.7}}
  cop out: {fr: excuse facile, cost: {en-fr: -0.7}}
  cream of the crop: {fr: dessus du panier, cost: {fr-en: -0.7}}
  daydream: {fr: rêve éveillé, mainly: fr-en, cost: {fr-en: -0.7}}
  dirty work: {fr: sale boulot, cost: {fr-en: -0.7}}
  display of affection:
    - {fr: manifestation d'affection, cost: {fr-en: -0.7}}
    - {fr: démonstration d'affection, mainly: fr-en}
  dry spell: {fr: période de sécheresse, cost: {en-fr: -0.7}}
  end of the world: {fr: fin du monde, cost: {en-fr: -0.7}}
  feast for the eyes: {fr: plaisir pour les yeux, cost: {fr-en: -0.7}}
  flash in the pan: {fr: feu de paille, cost: {fr-en: -0.7}}
  girl thing: {fr: truc de filles, cost: {fr-en: -0.7}}
  goodbye kiss: {fr: baiser d'adieu, cost: {fr-en: -0.7}}
  horse of a different color: {fr: autre paire de manches, cost: {en-fr: -0.7}}
  last straw: {fr: goutte d'eau qui fait déborder le vase, cost: {fr-en: -0.7}}
  life of the party: {fr: boute-en-train, cost: {en-fr: -0.7}}
  loophole: {fr: trou dans la législation, mainly: fr-en, cost: {fr-en: -0.7}}
  loose cannon: {fr: électron libre, cost: {en-fr: -0.7}}
  man of my word: {fr: homme de parole, mainly: en-fr, cost: {en-fr: -0.7}}
  nerves of steel: {fr: nerfs d'acier, cost: {fr-en: -0.7}}
  night's rest: {fr: nuit de repos, cost: {fr-en: -0.7}}
  night's sleep: {fr: nuit de sommeil, cost: {fr-en: -0.7}}
  old age: {fr: vieux jours, mainly: fr-en, cost: {fr-en: -0.7}}
  old news: {fr: histoire ancienne, cost: {en-fr: -0.7}}
  picnic: {fr: partie de plaisir, mainly: fr-en, cost: {fr-en: -0.7}}
  piece of friendly advice: {fr: conseil d'ami, cost: {fr-en: -0.7}}
  pins and needles: {fr: fourmillements, cost: {en-fr: -0.7}}
  purse strings: {fr: cordons de la bourse, cost: {en-fr: -0.7}}
  rough patch: {fr: mauvaise passe, cost: {en-fr: -0.7}}
  score to settle: {fr: compte à régler, cost: {fr-en: -1.5}}
  spitting image: {fr: portrait craché, cost: {fr-en: -0.7}}
  squall: {fr: coup de tabac, cost: {fr-en: -0.7}}
  stamp of approval: {fr: aval, cost: {en-fr: -0.7}}
  tip of the iceberg:
    - {fr: partie visible de l'iceberg, cost: {fr-en: -0.7}}
    - {fr: partie émergée de l'iceberg, mainly: fr-en, cost: {fr-en: -0.7}}
  tricks of the trade: {fr: ficelles du métier, cost: {fr-en: -0.7}}
  trustworthy person: {fr: personne de confiance, cost: {fr-en: -0.7}}
  ups and downs: {fr: hauts et des bas, mainly: fr-en, cost: {fr-en: -0.7}}
  wolf in sheep's clothing: {fr: loup déguisé en agneau, cost: {fr-en: -0.7}}
  woman of her word: {fr: femme de parole, cost: {en-fr: -0.7}}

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
  - en: "(x / bad_company.n :number sg)"
    fr: "(x / mauvaises_fréquentations.n :number pl)"
    mainly: en-fr
    cost: -0.7
  - en: "(x / bad_company.n :det mass :number sg)"
    fr: "(x / mauvaises_fréquentations.n :det indef :number pl)"
    mainly: en-fr
    cost: -0.7
  - en: "(x / bad_company.n :number sg)"
    fr: "(x / mauvaises_fréquentations.n :number pl)"
    mainly: fr-en
    cost: -0.7
  - en: "(x / bad_company.n :det mass :number sg)"
    fr: "(x / mauvaises_fréquentations.n :det indef :number pl)"
    mainly: fr-en
    cost: -0.7

# French nouns: phrases that do not mean what their words do.
format: 1

nouns:
  autre paire de manches: {is: f, head: 1 2}
  aval: m
  baiser d'adieu: {is: m, also: [baiser d'Adieu]}
  boute-en-train: m human
  compte à régler: m
  conseil d'ami: m
  cordons de la bourse: m pl
  coup de tabac: m
  démonstration d'affection: f
  dessus du panier: m
  électron libre: {is: m human, head: 1 2}
  excuse facile: {is: f, head: 1 2}
  femme de parole: f human
  feu de paille: m
  ficelles du métier: f pl
  fin du monde: f
  fourmillements: m pl
  goutte d'eau qui fait déborder le vase: f
  hauts et des bas: m pl
  histoire ancienne: {is: f mass, head: 1 2}
  homme de la rue: m human
  long fleuve tranquille: {is: m, head: 1 2 3}
  loup déguisé en agneau: {is: m, head: 1 2}
  maniaque du contrôle: m f human
  manifestation d'affection: f
  mauvaise passe: {is: f, head: 1 2}
  mauvaises fréquentations: f pl
  meilleure vente: {is: f, head: 1 2}
  meilleures salutations: f pl
  nerfs d'acier: m pl
  nuit de repos: f
  nuit de sommeil: f
  partie de plaisir: f
  partie émergée de l'iceberg: {is: f, head: 1 2}
  partie visible de l'iceberg: {is: f, head: 1 2}
  période de sécheresse: f time
  personne de confiance: f human
  plaisir pour les yeux: m
  portrait craché: {is: m, head: 1 2}
  rêve éveillé: {is: m, head: 1 2}
  sale boulot: {is: m count mass, head: 1 2}
  trou dans la législation: m
  truc de filles: {is: m, also: [truc de fille]}
  vieux jours: m pl time

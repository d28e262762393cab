# English and French nouns: senses.
format: 1

nouns:
  aroma: arôme
  bang: [{fr: détonation, cost: {fr-en: 1}}, boum]
  bark, barking: aboiement
  beam: [poutre, {fr: rayon, cost: {fr-en: 3}}, faisceau]
  beep: bip
  black: noir
  blue: bleu
  brightness: luminosité, éclat
  brown: marron
  buzz: bourdonnement
  clarity: clarté
  click: clic, déclic
  commotion: [agitation, {fr: tumulte, cost: {fr-en: 1}}]
  dark: [{fr: noir, cost: {fr-en: 1}}, {fr: obscurité, cost: {fr-en: 1}}]
  daylight: lumière du jour
  din: vacarme, tumulte, boucan
  dot: {fr: point, cost: {fr-en: 1}}
  echo: écho
  emptiness, vacuum: {fr: vide, cost: {fr-en: 1}}
  flash: éclair, flash
  fragrance: [{fr: parfum, cost: {fr-en: 3}}, {fr: senteur, cost: {fr-en: 1}}]
  freshness, coolness: fraîcheur
  glow, glimmer: lueur
  gray: gris
  green: vert
  howl: hurlement
  lighting: éclairage
  moonlight: clair de lune
  odor: {fr: odeur, cost: {fr-en: 1}}
  pink: rose couleur
  purple: violet
  red: rouge
  ringtone, ringing: sonnerie
  roar: rugissement, grondement
  scent: [{fr: parfum, cost: {fr-en: 1}}, senteur]
  silhouette: silhouette
  siren, mermaid: sirène
  spark: étincelle
  stench, stink: puanteur
  stripe: rayure
  sunlight, sunshine: [lumière du soleil, {fr: soleil, cost: {fr-en: 1}}]
  texture: texture
  thud: bruit sourd
  tint, hue: teinte
  uproar:
    - {fr: vacarme, cost: {fr-en: 1}}
    - {fr: tumulte, cost: {fr-en: 2}}
    - {fr: boucan, cost: {fr-en: 1}}
  vibration: vibration
  void: vide
  warmth: {fr: chaleur, cost: {fr-en: 1}}
  whistle: sifflet, sifflement
  white: blanc
  yellow: jaune

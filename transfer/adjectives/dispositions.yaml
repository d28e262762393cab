# English and French adjectives: what people are like, and how they feel.
format: 1

adjectives:
  all set: {fr: prêt, mainly: en-fr}
  bored stiff: {fr: mort d'ennui, mainly: en-fr}
  cantankerous: acariâtre
  cold-hearted: {fr: sans cœur, mainly: en-fr}
  condescending: condescendant
  dazed: hébété
  dead drunk: ivre mort
  deadpan: pince-sans-rire
  deep in debt: très endetté
  deranged: dérangé
  down-to-earth: terre-à-terre
  dressed up: endimanché
  dyslexic: dyslexique
  engrossed: absorbé
  exhausted: {fr: vanné, mainly: fr-en}
  faint of heart: timoré
  faint-hearted: {fr: timoré, mainly: en-fr}
  fast asleep: {fr: profondément endormi, mainly: en-fr}
  flat broke: complètement fauché
  forgetful: {fr: oublieux, mainly: fr-en}
  full of promise: {fr: prometteur, mainly: en-fr}
  good-natured: {fr: facile à vivre, mainly: en-fr}
  grief-stricken: accablé de chagrin
  grumpy: {fr: bougon, mainly: fr-en}
  half asleep: à moitié endormi
  half-hearted: peu enthousiaste
  half-naked: à moitié nu
  hammered: {fr: bourré, mainly: en-fr}
  hefty: [balaise, {fr: balèze, mainly: fr-en}]
  homeschooled: [scolarisé à la maison, {fr: scolarisé à domicile, mainly: fr-en}]
  hot-tempered: {fr: colérique, mainly: en-fr}
  ignorant: {fr: ignare, mainly: fr-en}
  ill-mannered: {fr: mal élevé, mainly: en-fr}
  impressionable: impressionnable
  in her fifties: {fr: quinquagénaire, mainly: en-fr}
  in her forties: {fr: quadragénaire, mainly: en-fr}
  in her sixties: {fr: sexagénaire, mainly: en-fr}
  in her thirties: {fr: trentenaire, mainly: en-fr}
  in his fifties: quinquagénaire
  in his forties: quadragénaire
  in his sixties: sexagénaire
  in his thirties: trentenaire
  indisposed: indisposé
  infatuated: entiché
  inveterate: invétéré
  kind-hearted: {fr: généreux, mainly: en-fr}
  level-headed: pondéré
  licensed: agréé
  light-headed: {fr: étourdi, mainly: en-fr}
  like-minded: {fr: du même avis, mainly: en-fr}
  lonely: {fr: esseulé, mainly: fr-en}
  lonesome: {fr: seul, mainly: en-fr}
  methodical: méthodique
  naive: {fr: ingénu, mainly: fr-en}
  native (to): originaire
  non-native: [non natif, {fr: non-natif, mainly: fr-en}]
  nonchalant: nonchalant
  nuts: {fr: foldingue, mainly: fr-en}
  of the same opinion: du même avis
  one-eyed: borgne
  out of the woods: tiré d'affaire
  overemotional: trop émotif
  overworked: {fr: surchargé de travail, mainly: fr-en}
  panic-stricken: pris de panique
  plastered: {fr: bourré, mainly: en-fr}
  quick-tempered: {fr: colérique, mainly: en-fr}
  ready: {fr: paré, mainly: fr-en}
  reborn: régénéré
  resourceful: {fr: plein de ressources, mainly: fr-en}
  rested: reposé
  retired: {fr: pensionné, mainly: fr-en}
  scared stiff: {fr: mort de peur, mainly: en-fr}
  sedated: sous sédatif
  self-made: autodidacte
  self-sufficient: autosuffisant
  self-taught: {fr: autodidacte, mainly: en-fr}
  shaken: {fr: ébranlé, mainly: fr-en}
  short-tempered: colérique
  sick and tired: {fr: las, mainly: en-fr}
  single-minded: {fr: résolu, mainly: en-fr}
  sloshed: {fr: bourré, mainly: en-fr}
  smiling: souriant
  smitten: épris
  solitary: {fr: solitaire, mainly: en-fr}
  sound asleep: profondément endormi
  stark naked: complètement nu
  staunch: {fr: fervent, mainly: en-fr}
  stiff: {fr: ankylosé, mainly: fr-en}
  strong-willed: {fr: volontaire, mainly: en-fr}
  stubborn: {fr: buté, mainly: fr-en}
  stupid: {fr: abruti, mainly: fr-en}
  suicidal: suicidaire
  swamped: {fr: débordé, mainly: en-fr}
  tactless: indélicat
  telepathic: télépathe
  tenured: titularisé
  thick-skinned: {fr: insensible, mainly: en-fr}
  thin-skinned: {fr: susceptible, mainly: en-fr}
  tired out: {fr: épuisé, mainly: en-fr}
  tongue-tied: {fr: muet, mainly: en-fr}
  two-faced: {fr: hypocrite, mainly: en-fr}
  tyrannical: tyrannique
  unfit: inapte
  unwise: {fr: imprudent, mainly: en-fr}
  warm-hearted: {fr: chaleureux, mainly: en-fr}
  well-liked: apprécié
  well-mannered: bien élevé
  well-read: {fr: cultivé, mainly: en-fr}
  wide awake: bien réveillé
  worried sick: mort d'inquiétude

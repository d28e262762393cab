# French nouns: senses.
format: 1

nouns:
  aboiement: m
  agitation: f count mass
  arôme: m
  bip: m
  blanc: {is: m count mass, cost: 1}
  boucan: m
  boum: m
  bourdonnement: m
  bruit sourd: {is: m, head: 1 2}
  clair de lune: m mass
  clarté: f mass
  clic: m
  déclic: m
  écho: m
  éclairage: m mass
  éclat: m mass
  étincelle: f
  faisceau: m
  flash: m
  fraîcheur: f mass
  gris: {is: m count mass, cost: 1}
  grondement: m
  hurlement: m h
  jaune: {is: m count mass, cost: 1}
  lueur: f
  lumière du jour: f mass
  lumière du soleil: f mass
  luminosité: f mass
  marron: {is: m count mass, cost: 1}
  noir: {is: m mass, cost: 1}
  poutre: f
  puanteur: f
  rose (couleur): {is: m count mass, cost: 2}
  rouge: {is: m count mass, cost: 1}
  rugissement: m
  senteur: f
  sifflement: m
  sifflet: m
  silhouette: f
  sirène: f
  sonnerie: f
  teinte: f
  texture: f
  tumulte: m
  vacarme: m
  vert: {is: m count mass, cost: 1}
  vibration: f
  vide: {is: m count mass, cost: 1}
  violet: {is: m count mass, cost: 1}

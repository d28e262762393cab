# French nouns: weather.
format: 1

nouns:
  air frais: {is: m mass, head: 1 2}
  aurore: f mass time
  avalanche: f
  braise: f
  brise: {is: f, cost: 1}
  bruine: f mass
  brume: f count mass
  canicule: f
  chute de neige: f count mass
  coup de vent: m
  crépuscule: m mass time
  cyclone: m
  dégel: m
  déluge: m
  émanation: f
  feu de forêt: m
  flocon: m
  flocon de neige: m
  glissement de terrain: m
  goutte de pluie: f
  grêle: f mass
  humidité: f mass
  mousson: f
  neige fondue: {is: f mass, head: 1 2}
  précipitation: f
  rafale: f
  raz-de-marée: {is: m, like: prix}
  rosée: f mass
  saison des pluies: f time
  secousse: f
  séisme: m
  smog: m mass
  suie: f mass
  tombée de la nuit: f mass time
  tornade: f
  tourbillon: m
  tremblement: m
  tsunami: m
  vague de chaleur: f
  verglas: m mass sg

# English and French nouns: farming.
format: 1

nouns:
  agriculture, farming: agriculture
  barley: orge
  barn: grange
  breeding: élevage
  bull: taureau
  calf: [veau, {fr: mollet, mainly: fr-en}]
  chicken: [poulet, {fr: poule, cost: {fr-en: 1}}]
  compost: compost
  corn: maïs
  cow: vache
  crop: [{fr: récolte, cost: {fr-en: 1}}, {fr: culture, mainly: en-fr}]
  donkey: âne
  duck: canard
  ewe: brebis
  farm, farmhouse: ferme
  farmer: fermier, agriculteur, fermière, agricultrice
  fence: [clôture, {fr: palissade, mainly: fr-en}, {fr: grillage, mainly: fr-en}]
  fertilizer: engrais
  field: [champ, {fr: domaine, cost: {en-fr: 1}}, {fr: terrain, cost: {fr-en: 2}}]
  flock: [{fr: troupeau, cost: {fr-en: 1}}, volée]
  foal, colt: poulain
  goat: chèvre
  goose: oie
  harvest: récolte, moisson
  hay: foin
  haystack: botte de foin, meule de foin
  hen: poule
  henhouse, chicken coop: poulailler
  herd: troupeau
  hive, beehive: ruche
  hoe: houe
  horse: cheval
  horseshoe: fer à cheval
  hose: [tuyau d'arrosage, {fr: tuyau, cost: {fr-en: 1}}]
  irrigation: irrigation
  lamb: agneau
  lawn mower: [tondeuse, {fr: tondeuse à gazon, mainly: fr-en}]
  leash: laisse
  manure: fumier
  mare: jument
  mower: {fr: tondeuse, cost: {fr-en: 1}}
  oat: avoine
  paddock, enclosure: enclos
  pasture: pâturage
  pig: [cochon, {fr: porc, cost: {fr-en: 2}}]
  piglet: porcelet
  pigsty: porcherie
  pitchfork: fourche
  plantation: plantation
  plow: charrue
  poultry: volaille
  rake: râteau
  ram: bélier
  rein: rêne
  rice field, paddy: rizière
  rooster: coq
  rye: seigle
  scarecrow: épouvantail
  seed: [graine, {fr: pépin, mainly: fr-en}]
  sheep, mutton: mouton
  slaughterhouse: abattoir
  soybean, soy: soja
  spade: bêche
  stable: écurie, étable
  stallion: étalon
  sugar cane: canne à sucre
  tractor: tracteur
  veal: {fr: veau, cost: {fr-en: 1}}
  vegetable garden: potager
  watering can: arrosoir
  wheat: blé
  wheelbarrow: brouette
  whip: fouet
  yield: rendement

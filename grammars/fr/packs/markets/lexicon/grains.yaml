# French market reports: cereals, oilseeds, pulses and what is made of them.
format: 1

terms:
  blé: m goods mass
  blé dur: {is: m goods mass, head: 1 2}
  blé d'hiver: m goods mass
  blé de printemps: m goods mass
  blé de force rouge d'hiver: m goods mass
  blé de force roux de printemps: m goods mass
  blé tendre rouge d'hiver: {is: m goods mass, head: 1 2 3}
  blé blanc: {is: m goods mass, head: 1 2}
  blé tendre: {is: m goods mass, head: 1 2}
  blé fourrager: {is: m goods mass, head: 1 2}
  blé de mouture: m goods mass
  blé autre que le blé dur: {is: m goods mass, head: 1 2}
  maïs: m goods mass
  maïs-grain: m goods mass
  maïs à ensilage: m goods mass
  maïs sucré: {is: m goods mass, head: 1 2}
  orge: f goods mass
  orge fourragère: {is: f goods mass, head: 1 2}
  orge brassicole: {is: f goods mass, head: 1 2}
  malt: m goods mass
  avoine: f goods singular mass
  seigle: m goods mass
  seigle d'automne: m goods mass
  sorgho: m goods mass
  millet: m goods mass
  sarrasin: m goods mass
  triticale: m goods mass
  riz: m goods mass
  riz paddy: {is: m goods mass, head: 1 2}
  riz usiné: {is: m goods mass, head: 1 2}
  riz brun: {is: m goods mass, head: 1 2}
  brisures de riz: f goods plural
  riz à grain long: m goods mass
  riz à grain moyen: m goods mass
  riz à grain court: m goods mass
  riz à grain moyen et court: m goods mass
  céréales: f goods plural
  céréales secondaires: f goods plural
  céréales fourragères: f goods plural
  céréales mélangées: f goods plural
  petites céréales: f goods plural
  culture céréalière: {is: f goods, head: 1 2}
  grande culture: {is: f goods, head: 1 2}
  culture spéciale: {is: f goods, head: 1 2}
  culture commerciale: {is: f goods, head: 1 2}
  culture de couverture: f goods
  oléagineux: m goods
  canola: m goods mass
  colza: m goods mass
  soja: {is: m goods singular mass, also: [soya]}
  lin: m goods mass
  tournesol: m goods mass
  graines de coton: f goods plural
  arachide: f goods
  graines de moutarde: f goods plural
  alpiste des Canaries: m goods mass
  carthame: m goods mass
  coprah: m goods mass
  palmiste: m goods mass
  chanvre: m goods mass
  légumineuse: f goods
  pois sec: {is: m goods, head: 1 2}
  pois: m goods
  lentille: f goods
  pois chiche: {is: m goods, head: 1 2}
  haricot sec: {is: m goods, head: 1 2}
  haricot: m goods
  féverole: f goods
  graines: f goods plural
  semences: f goods plural
  tourteau: m goods mass
  tourteaux protéiques: m goods plural
  tourteau de soja: m goods mass
  farine de poisson: f goods mass
  huile: f goods mass
  huile végétale: {is: f goods mass, head: 1 2}
  huile de soja: f goods mass
  huile de palme: f goods mass
  huile d'olive: f goods mass
  huile de coco: f goods mass
  farine: f goods mass
  semoule: f goods mass
  son: m goods mass
  amidon: m goods mass
  pâtes alimentaires: f goods plural
  drêches de distillerie: f goods plural
  éthanol: m goods mass
  biodiesel: m goods mass
  biocarburants: m goods plural
  diesel renouvelable: {is: m goods mass, head: 1 2}
  édulcorant: m goods
  glucose: m goods mass
  dextrose: m goods mass
  sirop de maïs à haute teneur en fructose: m goods mass
  protéines: f goods plural
  foin: m goods mass
  paille: f goods mass
  ensilage: m goods mass
  luzerne: f goods mass
  fourrage: m goods mass
  aliments pour animaux: m goods plural
  ancienne récolte: {is: f goods, head: 1 2}
  nouvelle récolte: {is: f goods, head: 1 2}
  criblures: f goods plural

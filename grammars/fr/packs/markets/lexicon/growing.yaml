# French market reports: the weather, the fields and the calendar.
format: 1

terms:
  conditions météorologiques: f plural
  temps sec: m singular
  temps pluvieux: m singular
  temps froid: m singular
  temps chaud: m singular
  sécheresse: f
  manque d'eau: m
  pluie: f
  précipitations: f plural
  humidité: f
  humidité du sol: f
  inondations: f plural
  gel: m
  grêle: f
  chaleur: f
  neige: f
  couverture de neige: f
  tempête: f
  ouragan: m
  mousson: f
  température: f
  destruction par l'hiver: f
  irrigation: f
  réserves d'eau d'irrigation: f plural
  eau: f
  sol: m
  terres: f plural
  condition: f
  état des cultures: m singular
  condition de croissance: f
  cote: f
  levée: f
  germination: f
  floraison: f
  pollinisation: f
  épiaison: f
  maturité: f
  développement: m
  germination sur pied: f
  verse: f
  dommages: m plural
  stress: m
  travaux des champs: m plural
  rotation: f
  maladie: f
  éclosion (de maladie): f binds:bare
  ravageur: m
  mauvaise herbe: {is: f, head: 1 2}
  rouille: f
  fusariose: f
  influenza aviaire: {is: f, head: 1 2}
  peste porcine africaine: {is: f, head: 1 2 3}
  fièvre aphteuse: {is: f, head: 1 2}
  ESB: f
  jour: m period within:during
  semaine: f period within:during
  mois: m period within:during
  trimestre: m period within:à
  année: f period within:during
  décennie: f period within:during
  période: f period within:during
  saison: f period within:during
  séance: f period within:during
  campagne agricole: {is: f period within:during, head: 1 2}
  campagne de commercialisation: f period within:during
  année civile: {is: f period within:during, head: 1 2}
  exercice: m period within:during
  campagne commerciale: {is: f period within:during, head: 1 2}
  saison de croissance: f period within:during
  saison du barbecue: f period within:during
  premier semestre: {is: m period within:à, head: 1 2}
  second semestre: {is: m period within:à, head: 1 2}
  premier trimestre: {is: m period within:à, head: 1 2}
  deuxième trimestre: {is: m period within:à, head: 1 2}
  troisième trimestre: {is: m period within:à, head: 1 2}
  quatrième trimestre: {is: m period within:à, head: 1 2}
  printemps: m period within:à
  été: m period within:during
  automne: m period within:à
  hiver: m period within:during
  début: m period within:à
  milieu: m period within:à
  fin: f period within:à
  clôture: f period within:à
  fois: f period
  court terme: {is: m period within:à, head: 1 2}
  long terme: {is: m period within:à, head: 1 2}
  date: f period within:à
  fin de semaine: f period within:during
  temps des récoltes: m period within:à
  moitié (de période): f period

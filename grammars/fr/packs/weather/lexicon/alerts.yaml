# French bulletins: alerts, and the sites that they are issued for.
format: 1

hazards:
  blizzard (danger):
  bourrasques de neige (danger):
  brouillard (danger):
  bruine verglaçante (danger):
  chaleur (danger):
  chaleur et d'humidité accablantes (danger):
  chaleur extrême (danger):
  coups de vent (danger):
  embruns verglaçants (danger):
  froid (danger):
  froid extrême (danger):
  gel (danger):
  grains (danger):
  humidex (danger):
  neige (danger):
  niveau élevé de l'eau (danger):
  onde de tempête (danger):
  orages (danger):
  orages violents (danger):
  ouragan (danger):
  pluie (danger):
  pluie verglaçante (danger):
  poudrerie (danger):
  poussée d'air arctique (danger):
  qualité de l'air (danger):
  refroidissement soudain (danger):
  refroidissement éolien (danger):
  smog (danger):
  submersion côtière (danger):
  tempête (danger):
  tempête de poussière (danger):
  tempête hivernale (danger):
  tempête tropicale (danger):
  tornade (danger):
  trombes marines (danger):
  tsunami (danger):
  vent (danger):
  vent Les Suêtes (danger):
  vent Wreckhouse (danger):
  vents de force ouragan (danger):
  vents forts (danger):

notices:
  alerte: f
  avertissement: m
  avis: m
  bulletin: m
  veille: f
  avertissement météorologique: m whole
  avis météorologique: m whole
  bulletin d'information sur les cyclones tropicaux: m whole
  bulletin météorologique spécial: m whole
  bulletin spécial sur la qualité de l'air: m whole
  avis de conditions routières hivernales: m whole

statuses:
  annulé:
  émis:
  maintenu:
  terminé:

fixed statuses:
  en vigueur:

colours:
  jaune:
  orange:
  rouge:

sites:
  Aéroport:
  Aprt int.: {concept: aéroport_international.wx.n}
  Parc:
  Parc national:
  Parc Olympique:
  Parc provincial:
  Route:

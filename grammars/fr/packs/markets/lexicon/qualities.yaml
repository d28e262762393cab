# French market reports: adjectives.
format: 1

qualities:
  fort: before
  faible: before
  modéré:
  modeste:
  léger: before
  net: before
  considérable:
  important:
  grand: before
  mineur:
  marginal:
  stable: sense=steady
  prévu:
  attendu:
  inchangé: sense=steady
  ferme:
  mou:
  actif:
  vif:
  lent:
  léthargique:
  calme:
  contrasté:
  irrégulier:
  volatil:
  haussier: h
  baissier:
  restreint:
  abondant:
  rare:
  limité:
  suffisant:
  excessif:
  bon: before
  meilleur: before
  excellent: before
  passable:
  médiocre:
  élevé:
  bas:
  robuste:
  favorable:
  défavorable:
  sec:
  humide:
  chaud:
  frais:
  froid:
  grave:
  opportun:
  tardif:
  hâtif: h
  rapide:
  graduel:
  concurrentiel:
  attrayant:
  abordable:
  cher:
  rentable:
  positif:
  négatif:
  étroit:
  large:
  dynamique:
  prudent:
  incertain:
  notable:
  normal:
  disponible:
  terminé:
  généralisé:
  continu:
  persistant:
  soutenu:
  décevant:
  inattendu:
  semblable:
  record:
  quasi record: {head: 2}
  moyen:
  annuel moyen: {head: 1 2}
  moyen pondéré: {head: 1 2}
  total:
  global:
  combiné:
  net (de frais):
  brut:
  mondial:
  étranger:
  intérieur:
  international:
  national:
  régional:
  provincial:
  local:
  fédéral:
  officiel:
  commercial:
  industriel:
  résiduel:
  agricole:
  économique:
  technique:
  spéculatif:
  saisonnier:
  quotidien:
  hebdomadaire:
  mensuel:
  trimestriel:
  annuel:
  quinquennal:
  décennal:
  historique:
  actuel:
  récent: before
  précédent:
  antérieur:
  à venir:
  suivant:
  provisoire:
  initial:
  définitif:
  réel:
  consécutif:
  supplémentaire:
  cumulatif:
  restant:
  en attente:
  rapproché:
  éloigné:
  exportable:
  potentiel:
  depuis le début de l'année: {like: marron}
  d'une année à l'autre:
  par habitant:
  à la ferme:
  de gros:
  de détail:
  au comptant:
  à long terme:
  à court terme:
  sous inspection fédérale:
  compensatoire:
  sur la base de la matière grasse:
  sur la base des solides non gras:
  réduit par la sécheresse:
  touché par la sécheresse:
  à la hausse:
  à la baisse:
  autre: ordinal
  nouveau: before
  même: ordinal
  principal: before
  clé:
  premier: ordinal
  deuxième: ordinal
  troisième: ordinal
  quatrième: ordinal
  cinquième: ordinal
  dernier: ordinal
  prochain: ordinal
  deuxième plus important: {is: before, head: 3}
  troisième plus important: {is: before, head: 3}
  supérieur à la moyenne:
  inférieur à la moyenne:
  supérieur à la normale:
  inférieur à la normale:
  supérieur aux prévisions:
  inférieur aux prévisions:
  plus fort que prévu: {head: 2}
  plus faible que prévu: {head: 2}
  meilleur que prévu:
  plus lent que prévu: {head: 2}
  lourd:
  léger (de poids):
  biologique:
  frais (non congelé):
  congelé:
  vivant:
  habillé:
  maigre:
  jaune:
  rouge:
  vert:
  irrigué:
  sevré:
  de race pure:
  de qualité supérieure:
  de bonne qualité:
  de qualité inférieure:
  à haute teneur en protéines:
  à haute teneur en huile:
  exportateur:
  importateur:
  producteur:
  concurrent:
  en développement:
  de l'Ouest:
  de l'Est:
  du Nord:
  du Sud:
  américain:
  canadien:
  mexicain:
  brésilien:
  argentin:
  australien:
  chinois:
  japonais:
  indien:
  russe:
  ukrainien:
  européen:
  asiatique:
  sud-américain:
  nord-américain:
  malaisien:
  indonésien:
  de l'Ouest canadien:
  de l'Est du Canada:
  supérieur: takes:object via:à
  inférieur: takes:object via:à
  attribuable: takes:object via:à
  proche: takes:object via:de
  conforme: takes:object via:à
  comparable: takes:object via:à
  égal: takes:object via:à
  assujetti: takes:object via:à
  fondé sur: takes:object via:none
  fini:
  brut (non transformé):
  de poids léger:
  de poids lourd:
  intermédiaire:
  exhaustif:
  divers: before
  individuel:
  probable:
  possible:
  soutenu (vif):
  sélectif:
  réticent:
  peu animé:
  porteur:
  pléthorique:
  idéal:
  bénéfique:
  non testé:
  préconditionné:
  vacciné:
  non sevré:
  croisé:
  lié: takes:object via:à
  tributaire: takes:object via:de

# French adjectives: less common attributes.
format: 1

adjectives:
  abdominal:
  acoustique:
  ahuri:
  analogique:
  anodin:
  anorexique:
  apathique:
  archéologique:
  assorti:
  attachant:
  blindé:
  blême:
  capital:
  cardiovasculaire:
  casher: {like: marron}
  cassant:
  catégorique:
  chatouilleux:
  chétif:
  clandestin:
  collaboratif:
  complaisant:
  conséquent:
  crépu:
  câlin:
  de fortune:
  dédaigneux:
  défaitiste:
  délirant:
  dérisoire:
  détrempé:
  efféminé:
  en série:
  fantomatique:
  flasque:
  flatteur:
  fonctionnel:
  futuriste:
  futé:
  fâcheux:
  fébrile:
  gonflable:
  grand public: {like: marron, head: 2}
  hygiénique:
  hyperactif:
  hypnotique:
  imaginable:
  immonde:
  immuable:
  implacable:
  impopulaire:
  inadmissible:
  incassable:
  incomparable:
  inconstitutionnel:
  indiscipliné:
  indécent:
  infatigable:
  infect:
  infiltré:
  infime:
  inné:
  insatisfaisant:
  insistant:
  insolite:
  insonorisé:
  intuitif:
  invraisemblable:
  invulnérable:
  inébranlable:
  irréprochable:
  issu: pp:de
  malveillant:
  manipulateur:
  marécageux:
  miteux:
  méconnaissable:
  médico-légal:
  noisette: {like: marron}
  paranormal:
  peu attrayant:
  peu conventionnel:
  peu orthodoxe:
  peu pratique:
  peu professionnel:
  peu recommandable:
  poignant:
  promotionnel:
  prépayé:
  punissable:
  putride:
  pâteux:
  radieux:
  rancunier:
  rigoureux:
  réglo: {like: marron}
  rêche:
  stagnant:
  strident:
  surprotecteur:
  taciturne:
  torse nu: {like: marron, head: 2}
  trimestriel:
  troué:
  turbulent:
  télévisé:
  ténu:
  vaillant:
  velu:
  vertébral:
  vorace:
  échu:
  épique:

# English and French nouns: affairs.
format: 1

nouns:
  animal abuse: maltraitance animale
  animal cruelty: {fr: maltraitance animale, cost: {fr-en: 1}}
  aristocracy: aristocratie
  armed forces: forces armées
  arrest warrant: mandat d'arrêt
  atrocity: atrocité
  bill law: projet de loi
  birth rate: taux de natalité
  birthrate: {fr: taux de natalité, cost: {fr-en: 1}}
  boycott: boycott
  bullet wound: {fr: blessure par balle, cost: {fr-en: 1}}
  capital punishment: peine capitale
  child abuse: maltraitance des enfants
  concession: concession
  court case: affaire judiciaire
  crime rate: taux de criminalité
  criminal record: casier judiciaire
  death row: couloir de la mort
  deployment: déploiement
  district attorney: {fr: procureur, mainly: en-fr}
  drunk driving: conduite en état d'ivresse, alcool au volant
  ex-con: ancien détenu
  false alarm: fausse alerte
  felon: {fr: criminel, mainly: en-fr}
  fire brigade: {fr: pompiers, mainly: en-fr}
  fire department: {fr: pompiers, mainly: en-fr}
  foreign affairs: affaires étrangères
  foreign policy: politique étrangère
  free speech: {fr: liberté d'expression, cost: {fr-en: 1}}
  freedom of speech: liberté d'expression
  grievance: grief
  gunshot wound: blessure par balle
  handgun: arme de poing
  head of state: chef d'État
  industrialization: industrialisation
  intelligence service: service de renseignement
  legalization: légalisation
  life sentence: peine à perpétuité
  looter: pillard
  mandate: {fr: mandat, mainly: en-fr}
  murder weapon: arme du crime
  nuclear weapon: arme nucléaire
  overpopulation: surpopulation
  parking ticket: {fr: contravention, mainly: en-fr}
  peace talks: pourparlers de paix, négociations de paix
  perjury: parjure
  persecution: persécution
  poaching: braconnage
  police department: {fr: police, mainly: en-fr}
  police force: {fr: police, mainly: en-fr}
  political party: parti politique
  prison sentence: peine de prison
  proclamation: proclamation
  provocation: provocation
  public prosecutor: {fr: procureur, mainly: en-fr}
  reckless driver: chauffard
  reconciliation: réconciliation
  repression: répression
  rescue party: équipe de secours
  rescue team: {fr: équipe de secours, cost: {fr-en: 1}}
  rescue worker: {fr: sauveteur, mainly: en-fr}
  right to vote: droit de vote
  rivalry: rivalité
  search party: équipe de recherche
  search warrant: mandat de perquisition
  secret service: services secrets
  security camera: caméra de sécurité, caméra de surveillance
  sexual harassment: harcèlement sexuel
  social issue: problème de société
  speeding ticket: amende pour excès de vitesse
  surveillance camera:
    - {fr: caméra de sécurité, cost: {fr-en: 1}}
    - {fr: caméra de surveillance, cost: {fr-en: 1}}
  talks: pourparlers

rules:
  - {en: "(x / secret_service.n :number sg)", fr: "(x / services_secrets.n :number pl)"}
  - {en: "(x / fire_department.n :number sg)", fr: "(x / pompiers.n :number pl)", mainly: en-fr}
  - {en: "(x / fire_brigade.n :number sg)", fr: "(x / pompiers.n :number pl)", mainly: en-fr}

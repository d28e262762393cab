# French nouns: work.
format: 1

nouns:
  adhésion: f count mass
  administration: f count mass
  affaire: f
  agence: f
  application: f
  architecte: m f human
  assistant: m human
  assistante: f human
  association: f
  atelier: m place
  avocat: m human
  avocate: f human
  boucher: m human
  boulanger: m human
  boulot: m count mass
  brevet: m
  bureau: m place
  cabinet: m
  candidature: f
  capitaine: m human
  carrière: f
  chantier: m place
  charge de travail: f
  chasseur: m human
  chauffeur: m human
  chef: m human
  chômage: m mass
  collaboration: f count mass
  collègue: m f human
  compagnie: f count mass
  comptabilité: f mass
  conducteur: m human
  congé: m
  congé maladie: m mass
  contrat: m
  convention: f
  corvée: f
  cuisinier: m human
  cuisinière: f human
  date limite: {is: f, head: 1 2}
  délai: m
  démission: f
  dentiste: m f human
  département: m
  devoir: m
  directeur: m human
  directrice: f human
  docteur: m human
  domaine: m
  droit d'auteur: m count mass
  échéance: f
  échec: m count mass
  effort: m count mass
  embauche: f mass
  emploi: m
  emploi à temps partiel: m
  employé: m human
  employée: f human
  entraînement: m mass count
  entrepôt: m place
  entreprise: f
  entretien: m
  entretien d'embauche: m
  entrevue: f
  équipe: f
  équipement: m mass count
  établissement: m
  expérience: f count mass
  expert: m human
  expertise: f mass
  filiale: f
  formation: f mass count
  garde: m human
  gardien: m human
  gestion: f mass
  grève: f
  guide: m f human
  heures supplémentaires: f pl
  hiérarchie: f h
  industrie: f
  infirmier: m human
  infirmière: f human
  ingénieur: m human
  interview: f
  job: m
  jour de congé: m
  journaliste: m f human
  labeur: m mass
  licenciement: m
  lieu de travail: m place
  main-d'œuvre: {is: f mass, also: [main d'œuvre]}
  marin: m human
  marketing: m mass
  matériel: m mass
  mécanicien: m human
  médecin: m human
  métier: m
  obligation: f
  occupation: f
  ouvrier: m human
  partenariat: m
  patron: m human
  patronne: f human
  pêcheur: m human
  performance: f
  personnel: m mass
  pilote: m f human
  plan: m
  planification: f mass
  poste: m
  poste vacant: {is: m, head: 1 2}
  production: f count mass
  productivité: f mass
  profession: f
  projet: m
  promotion: f count mass
  propriétaire: m f human
  prototype: m
  qualification: f
  quartier général: {is: m place, head: 1 2}
  rayon: m
  rendez-vous: m
  représentation: f
  responsabilité: f count mass
  retraite: f mass count
  réunion: f
  scientifique: m f human
  séance: f
  secrétaire: m f human
  séminaire: m
  serveur: m human
  serveuse: f human
  service: m count mass
  session: f
  spécialité: f
  stage: m
  succès: m count mass
  surveillance: f mass
  syndicat: m
  tâche: f
  terrain: m place count mass
  tracas: m count mass
  traducteur: m human
  traductrice: f human
  travail: m count mass
  travail d'équipe: m mass
  travailleur: m human
  union: f
  usine: f place
  voyage d'affaires: {is: m, also: [voyage d'affaire]}

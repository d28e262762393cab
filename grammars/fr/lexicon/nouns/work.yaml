# French nouns: work.
format: 1

nouns:
  administration: f count mass
  affaire: f
  agence: f
  application: f
  architecte: m f human
  assistant: m human
  assistante: f human
  association: f
  avocat: m human
  avocate: f human
  boucher: m human
  boulanger: m human
  boulot: m
  bureau: m place
  candidature: f
  capitaine: m human
  carrière: f
  chasseur: m human
  chauffeur: m human
  chef: m human
  chômage: m mass
  collègue: m f human
  compagnie: f
  conducteur: m human
  congé: m
  contrat: m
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
  échéance: f
  échec: m count mass
  effort: m count mass
  emploi: m
  employé: m human
  employée: f human
  entraînement: m mass
  entreprise: f
  entretien: m
  entrevue: f
  équipe: f
  équipement: m mass
  expérience: f count mass
  expert: m human
  formation: f mass
  garde: m human
  gardien: m human
  grève: f
  guide: m f human
  industrie: f
  infirmier: m human
  infirmière: f human
  ingénieur: m human
  interview: f
  job: m
  jour de congé: m
  journaliste: m f human
  marin: m human
  matériel: m mass
  mécanicien: m human
  médecin: m human
  métier: m
  obligation: f
  ouvrier: m human
  patron: m human
  patronne: f human
  pêcheur: m human
  performance: f
  personnel: m mass
  pilote: m f human
  plan: m
  poste: m
  production: f count mass
  profession: f
  projet: m
  promotion: f
  propriétaire: m f human
  rayon: m
  rendez-vous: m
  représentation: f
  responsabilité: f count mass
  retraite: f mass
  réunion: f
  scientifique: m f human
  séance: f
  secrétaire: m f human
  serveur: m human
  serveuse: f human
  service: m
  session: f
  spécialité: f
  succès: m count mass
  syndicat: m
  tâche: f
  terrain: m place
  traducteur: m human
  traductrice: f human
  travail: m count mass
  travailleur: m human
  union: f
  usine: f place

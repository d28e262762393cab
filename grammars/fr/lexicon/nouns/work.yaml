# French nouns: work.
format: 1

nouns:
  affaire: f
  architecte: m f human
  assistant: m human
  assistante: f human
  avocat: m human
  avocate: f human
  boucher: m human
  boulanger: m human
  boulot: m
  bureau: m place
  capitaine: m human
  carrière: f
  chasseur: m human
  chauffeur: m human
  chef: m human
  collègue: m f human
  compagnie: f
  conducteur: m human
  contrat: m
  cuisinier: m human
  cuisinière: f human
  dentiste: m f human
  devoir: m
  directeur: m human
  directrice: f human
  docteur: m human
  échec: m count mass
  effort: m count mass
  emploi: m
  employé: m human
  employée: f human
  entreprise: f
  entretien: m
  équipe: f
  expérience: f count mass
  expert: m human
  garde: m human
  gardien: m human
  grève: f
  guide: m f human
  industrie: f
  infirmier: m human
  infirmière: f human
  ingénieur: m human
  journaliste: m f human
  marin: m human
  mécanicien: m human
  médecin: m human
  métier: m
  ouvrier: m human
  patron: m human
  patronne: f human
  pêcheur: m human
  personnel: m mass
  pilote: m f human
  plan: m
  profession: f
  projet: m
  propriétaire: m f human
  rendez-vous: m
  responsabilité: f count mass
  réunion: f
  scientifique: m f human
  secrétaire: m f human
  serveur: m human
  serveuse: f human
  service: m
  succès: m count mass
  tâche: f
  traducteur: m human
  traductrice: f human
  travail: m count mass
  travailleur: m human
  usine: f place

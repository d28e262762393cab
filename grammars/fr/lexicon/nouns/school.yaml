# French nouns: school.
format: 1

nouns:
  académie: f place
  algèbre: f mass
  amphithéâtre: m place
  anatomie: f mass
  année scolaire: {is: f time, head: 1 2}
  apprentissage: m mass
  arabe: m mass sg
  archéologie: f mass
  architecture: f mass
  arithmétique: f mass
  astronomie: f mass
  auditorium: m place
  auto-école: {is: f place, head: 2}
  bal de fin d'année: m
  biologie: {is: f mass, also: [Biologie]}
  botanique: {is: f mass, cost: 1}
  bourse: {is: f, also: [Bourse]}
  bulletin: m
  bus scolaire: {is: m, head: 1 2}
  cahier: m
  calcul infinitésimal: {is: m mass, head: 1 2}
  calculatrice: f
  campus: m place
  cartable: m
  case: f
  casier: m
  chimie: {is: f mass, also: [Chimie]}
  classe: f
  collège: m place
  conférence: f
  cour de récréation: f place
  cours: m
  crayon: m
  devoirs: m pl
  dictée: f count mass
  dictionnaire: m
  diplôme: m
  diplômé: {is: m human, cost: 1}
  diplômée: {is: f human, cost: 1}
  doctorat: m
  dortoir: m place
  doyen: m human
  doyenne: f human
  échantillon: m
  école: f place
  école primaire: {is: f place, head: 1 2}
  écolier: m human
  écolière: f human
  écologie: f mass
  éducation: f mass count
  élève: m f human
  enseignant: m human
  enseignante: f human
  enseignement: m mass
  étude: f
  étudiant: m human
  étudiant de deuxième année: m human
  étudiant de première année: m human
  étudiante: f human
  examen: m
  examen d'entrée: m
  exemple: m
  exercice: m count mass
  fac: f place
  faculté: f place
  formule: f
  frais de scolarité: m pl
  génétique: {is: f mass, cost: 1}
  géographie: f mass
  géologie: f mass
  géométrie: f mass
  grec: m mass sg
  informatique: {is: f mass, cost: 1}
  ingénierie: f mass
  institut: m place
  instruction: f
  internat: m place
  interrogation: f
  jardin d'enfants: m place
  labo: m place
  laboratoire: m place
  latin: m mass sg
  leçon: f
  licence: f
  linguistique: {is: f mass, cost: 1}
  lycée: m place
  lycéen: m human
  lycéenne: f human
  manuel scolaire: {is: m, head: 1 2}
  master: m
  maternelle: {is: f place, cost: 1}
  mathématiques: {is: f pl, also: [Mathématiques]}
  maths: {is: f pl, also: [math]}
  mémoire (texte): {is: m, cost: 1}
  méthode: f
  microscope: m
  pensionnat: m place
  philosophie: f count mass
  physique: {is: f mass, also: [Physique]}
  pratique: f count mass
  précepteur: m human
  professeur: m human
  professeure: f human
  proviseur: m human
  psychologie: f mass
  quiz: m
  recherche: f count mass
  récréation: f count mass
  remise des diplômes: f count mass
  salle de classe: f place
  science: {is: f count mass, also: [Science]}
  semestre: m
  sociologie: f mass
  sortie scolaire: {is: f, head: 1 2}
  statistique: f
  stylo: m
  sujet: m
  télescope: {is: m, also: [téléscope]}
  terrain de jeu: m place
  test: m
  théologie: f mass
  théorie: f
  tome: m
  trimestre: m
  université: {is: f place, also: [Université]}
  vacances d'été: f pl

# French nouns: school.
format: 1

nouns:
  apprentissage: m mass
  arabe: m mass
  biologie: f mass
  bourse: f
  bulletin: m
  cahier: m
  calculatrice: f
  campus: m place
  casier: m
  chimie: f mass
  classe: f
  collège: m place
  conférence: f
  cours: m
  crayon: m
  devoirs: m pl
  dictionnaire: m
  diplôme: m
  dortoir: m place
  échantillon: m
  école: f place
  éducation: f mass
  élève: m f human
  enseignant: m human
  enseignante: f human
  enseignement: m mass
  étude: f
  étudiant: m human
  étudiante: f human
  examen: m
  exemple: m
  exercice: m count mass
  fac: f place
  faculté: f place
  formule: f
  géographie: f mass
  grec: m mass
  instruction: f
  labo: m place
  laboratoire: m place
  latin: m mass
  leçon: f
  lycée: m place
  mathématiques: f pl
  maths: f pl
  méthode: f
  microscope: m
  philosophie: f count mass
  physique: f mass
  pratique: f count mass
  professeur: m human
  psychologie: f mass
  recherche: f count mass
  salle de classe: f place
  science: f count mass
  semestre: m
  statistique: f
  stylo: m
  sujet: m
  télescope: m
  test: m
  théorie: f
  université: f place

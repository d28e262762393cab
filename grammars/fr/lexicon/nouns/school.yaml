# French nouns: school.
format: 1

nouns:
  cahier: m
  chimie: f mass
  classe: f
  conférence: f
  cours: m
  crayon: m
  devoirs: m pl
  dictionnaire: m
  école: f place
  éducation: f mass
  élève: m f human
  enseignant: m human
  enseignante: f human
  étude: f
  étudiant: m human
  étudiante: f human
  examen: m
  exemple: m
  exercice: m count mass
  instruction: f
  leçon: f
  lycée: m place
  mathématiques: f pl
  méthode: f
  physique: f mass
  professeur: m human
  recherche: f count mass
  salle de classe: f place
  science: f count mass
  stylo: m
  sujet: m
  test: m
  théorie: f
  université: f place

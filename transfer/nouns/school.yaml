# English and French nouns: school.
format: 1

nouns:
  chemistry: chimie
  class: [classe, {fr: cours, cost: 1}]
  classroom: salle de classe
  conference, lecture: conférence
  course: cours
  dictionary: dictionnaire
  education: éducation
  exam, examination: examen
  example: exemple
  exercise: exercice
  experiment: {fr: expérience, cost: 1}
  high school: lycée
  history: {fr: histoire, cost: 1}
  homework: devoirs
  instruction: instruction
  lesson: leçon
  mathematics, math: mathématiques
  method: méthode
  notebook: cahier
  pen: stylo
  pencil: crayon
  physics: physique
  professor: {fr: professeur, cost: 1}
  pupil: élève
  research: recherche
  school: école
  science: science
  student: [étudiant, étudiante, {fr: élève, cost: 1}]
  study: étude
  subject, topic: sujet
  teacher: professeur, enseignant, enseignante
  test: test
  theory: théorie
  university, college: université

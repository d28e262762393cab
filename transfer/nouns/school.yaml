# English and French nouns: school.
format: 1

nouns:
  chemistry: chimie
  class: [classe, {fr: cours, cost: {fr-en: 1}}]
  classroom: salle de classe
  conference, lecture: conférence
  course: cours
  dictionary: dictionnaire
  education: éducation
  exam, examination: examen
  example: exemple
  exercise: exercice
  experiment: {fr: expérience, cost: {fr-en: 1}}
  high school: lycée
  history: {fr: histoire, cost: {fr-en: 1}}
  homework: devoirs
  instruction: instruction
  lesson: leçon
  mathematics, math: mathématiques
  method: méthode
  notebook: cahier
  pen: stylo
  pencil: crayon
  physics: physique
  professor: {fr: professeur, cost: {fr-en: 1}}
  pupil: {fr: élève, cost: {fr-en: 1}}
  research: recherche
  school: école
  science: science
  student: étudiant, étudiante, élève
  study: étude
  subject, topic: sujet
  teacher: professeur, enseignant, enseignante
  test: test
  theory: théorie
  university, college: université

# Nouns that are singular in one language and plural in the other.
rules:
  - en: "(x / homework.n :number sg)"
    fr: "(x / devoirs.n :number pl)"
  - en: "(x / mathematics.n :number sg)"
    fr: "(x / mathématiques.n :number pl)"
  - en: "(x / math.n :number sg)"
    fr: "(x / mathématiques.n :number pl)"
    cost: {fr-en: 1}

# English and French nouns: school.
format: 1

nouns:
  Arabic: arabe
  biology: biologie
  calculator: calculatrice
  campus: campus
  chemistry: chimie
  class: [classe, {fr: cours, cost: {fr-en: 1}}]
  classroom: salle de classe
  college: [{fr: université, cost: {fr-en: 1}}, fac, faculté]
  conference, lecture: conférence
  course: cours
  dictionary: dictionnaire
  diploma: {fr: diplôme, cost: {fr-en: 1}}
  dormitory, dorm: dortoir
  education: éducation
  exam, examination: examen
  example: exemple
  exercise: exercice
  formula: formule
  geography: géographie
  grade: [{fr: note, cost: {fr-en: 1}}, {fr: classe, cost: {fr-en: 1}}]
  Greek: grec
  high school: lycée
  history: {fr: histoire, cost: {fr-en: 1}}
  homework: devoirs
  instruction: instruction
  laboratory, lab: laboratoire, labo
  Latin: latin
  learning: apprentissage
  lesson: leçon
  locker: casier
  math: [maths, {fr: mathématiques, cost: {fr-en: 1}}]
  mathematics: mathématiques
  method: méthode
  microscope: microscope
  middle school, junior high school: collège
  notebook: cahier, carnet
  pen: stylo
  pencil: crayon
  philosophy: philosophie
  physics: physique
  practice: [pratique, {fr: entraînement, cost: {fr-en: 1}}]
  professor: {fr: professeur, cost: {fr-en: 1}}
  psychology: psychologie
  pupil: {fr: élève, cost: {fr-en: 1}}
  report card: bulletin
  research, search: recherche
  sample: échantillon
  scholarship: bourse
  school: école
  science: science
  semester: semestre
  statistic: statistique
  student: étudiant, étudiante, élève
  study: étude
  subject: sujet, matière
  teacher: professeur, enseignant, enseignante, instituteur, institutrice, prof
  teaching: enseignement
  telescope: télescope
  test: test
  theory: théorie
  topic: {fr: sujet, cost: {fr-en: 1}}
  university: université

# Nouns that are singular in one language and plural in the other.
rules:
  - en: "(x / homework.n :number sg)"
    fr: "(x / devoirs.n :number pl)"
  - en: "(x / math.n :number sg)"
    fr: "(x / maths.n :number pl)"
  - en: "(x / math.n :number sg)"
    fr: "(x / mathématiques.n :number pl)"
    cost: {en-fr: 1, fr-en: 1}
  - en: "(x / mathematics.n :number sg)"
    fr: "(x / mathématiques.n :number pl)"

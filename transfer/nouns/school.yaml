# English and French nouns: school.
format: 1

nouns:
  academy: académie
  algebra: algèbre
  anatomy: anatomie
  Arabic: arabe
  archaeology: archéologie
  architecture: architecture
  arithmetic: [arithmétique, {fr: calcul, cost: {fr-en: 1}}]
  astronomy: astronomie
  auditorium: auditorium, amphithéâtre
  bachelor's degree: licence
  biology: biologie
  boarding school: internat, pensionnat
  botany: botanique
  calculator: calculatrice
  calculus: calcul infinitésimal
  campus: campus
  chemistry: chimie
  class: [cours, classe, {fr: cours, mainly: en-fr, cost: -3, if_en: "(x :compound y)"}]
  classroom: salle de classe
  college: [{fr: université, cost: {fr-en: 1}}, fac, faculté]
  computer science: informatique
  conference: conférence
  course:
    - {fr: cours, cost: {fr-en: 1}}
    - {fr: parcours, cost: {fr-en: 1}}
    - {fr: plat, cost: {fr-en: 1}}
  curriculum: {fr: programme, cost: {fr-en: 1}}
  dean: doyen, doyenne
  dictation: dictée
  dictionary: dictionnaire
  diploma: {fr: diplôme, cost: {fr-en: 1}}
  dissertation: [{fr: thèse, cost: {fr-en: 1}}, mémoire texte]
  doctorate, PhD: doctorat
  dormitory, dorm: dortoir
  driving school: auto-école
  ecology: écologie
  economics: {fr: économie, cost: {fr-en: 2}}
  education, upbringing: éducation
  elementary school, primary school: école primaire
  engineering: ingénierie
  entrance exam, entrance examination: examen d'entrée
  exam, examination: examen
  example: exemple
  exercise: exercice
  experiment:
    - {fr: expérience, cost: {fr-en: 1}}
    - fr: expérience
      if_fr: "(v / mener.v|réaliser.v|effectuer.v :ARG2 x)"
      mainly: fr-en
      cost: -1
  faculty: {fr: faculté, cost: {fr-en: 1}}
  field trip: sortie scolaire
  formula: formule
  freshman: étudiant de première année
  genetics: génétique
  geography: géographie
  geology: géologie
  geometry: géométrie
  grade: [{fr: note, cost: {fr-en: 1}}, {fr: classe, cost: {fr-en: 1}}]
  graduate: diplômé, diplômée
  graduation: remise des diplômes
  Greek: grec
  high school: lycée
  high school student: lycéen, lycéenne
  history:
    - {fr: histoire, cost: {fr-en: 1}}
    - fr: histoire
      if_fr: "(v / étudier.v|enseigner.v :ARG2 x)"
      mainly: fr-en
      cost: -1
  homework: devoirs
  institute: institut
  instruction: instruction
  kindergarten: maternelle, jardin d'enfants
  laboratory, lab: laboratoire, labo
  Latin: latin
  learning: apprentissage
  lecture: [{fr: conférence, cost: {fr-en: 1}}, {fr: cours, cost: {fr-en: 2}}]
  lesson: [leçon, {fr: cours, cost: {fr-en: 3}}]
  linguistics: linguistique
  locker: casier
  master's degree: [master, {fr: maîtrise, cost: {fr-en: 1}}]
  math: [maths, {fr: mathématiques, cost: {fr-en: 1}}]
  mathematics: mathématiques
  method: méthode, procédé
  microscope: microscope
  middle school, junior high school: collège
  notebook: [cahier, carnet, {fr: calepin, mainly: fr-en}]
  pen: stylo
  pencil: crayon
  philosophy: philosophie
  physics: physique
  playground: cour de récréation, terrain de jeu
  practice: [pratique, {fr: entraînement, cost: {fr-en: 2}}]
  principal, headmaster: [proviseur, {fr: directeur, cost: {fr-en: 2}}]
  professor: {fr: professeur, cost: {fr-en: 1}}
  prom: [bal de fin d'année, {fr: bal, cost: {fr-en: 2}}]
  psychology: psychologie
  pupil: {fr: élève, cost: {fr-en: 1}}
  quiz: [interrogation, quiz, {fr: interro, mainly: fr-en}]
  recess: récréation
  report card:
    - bulletin
    - {fr: carnet de notes, mainly: fr-en}
    - {fr: bulletin scolaire, mainly: fr-en}
  research, search: recherche
  sample: échantillon
  scholarship, stock market, stock exchange: bourse
  school: école
  school bus: [bus scolaire, {fr: autobus scolaire, mainly: fr-en}]
  school year: année scolaire
  schoolbag, satchel: cartable
  schoolbook: manuel scolaire
  schoolboy: écolier
  schoolgirl: écolière
  science: science
  semester: semestre
  sociology: sociologie
  statistic: statistique
  student: étudiant, étudiante, élève
  study: [étude, {fr: bureau, cost: {fr-en: 2}}]
  subject: sujet, matière
  summer vacation: vacances d'été
  syllabus: {fr: programme, cost: {fr-en: 4}}
  teacher: professeur, enseignant, enseignante, instituteur, institutrice, prof, professeure
  teaching: enseignement
  telescope: télescope
  test:
    - {fr: examen, cost: {fr-en: 2}}
    - test
    - {fr: épreuve, cost: {fr-en: 2}}
    - {fr: essai, mainly: fr-en, cost: 2}
  theology: théologie
  theory: théorie
  topic: {fr: sujet, cost: {fr-en: 1}}
  tuition: frais de scolarité
  tutor: [{fr: tuteur, cost: {fr-en: 1}}, {fr: tutrice, cost: {fr-en: 1}}, précepteur]
  university: université

# Nouns that are singular in one language and plural in the other.

rules:
  - en: "(x / homework.n :number sg)"
    fr: "(x / devoirs.n :number pl)"
  - en: "(x / homework.n :number sg :det mass)"
    fr: "(x / devoirs.n :number pl :det indef)"
  - en: "(x / math.n :number sg)"
    fr: "(x / mathématiques.n :number pl)"
    cost: {en-fr: 1, fr-en: 1}
  - en: "(x / math.n :number sg :det mass)"
    fr: "(x / mathématiques.n :number pl :det indef)"
    cost: {en-fr: 1, fr-en: 1}
  - en: "(x / math.n :number sg)"
    fr: "(x / maths.n :number pl)"
  - en: "(x / math.n :number sg :det mass)"
    fr: "(x / maths.n :number pl :det indef)"
  - en: "(x / mathematics.n :number sg)"
    fr: "(x / mathématiques.n :number pl)"
  - en: "(x / mathematics.n :number sg :det mass)"
    fr: "(x / mathématiques.n :number pl :det indef)"
  - en: "(x / research.n :number sg)"
    fr: "(x / recherche.n :number pl)"
  - en: "(x / research.n :number sg :det mass)"
    fr: "(x / recherche.n :number pl :det indef)"
  - en: "(x / summer_vacation.n :number sg)"
    fr: "(x / vacances_d'été.n :number pl)"
  - en: "(x / tuition.n :number sg)"
    fr: "(x / frais_de_scolarité.n :number pl)"
  - en: "(x / tuition.n :number sg :det mass)"
    fr: "(x / frais_de_scolarité.n :number pl :det indef)"

# English and French nouns: studies.
format: 1

nouns:
  area code: indicatif
  basics: rudiments
  bedtime story: {fr: histoire, mainly: en-fr}
  camcorder: caméscope
  cell phone number: numéro de portable
  children's book: livre pour enfants
  college student: [{fr: étudiant, mainly: en-fr}, {fr: étudiante, mainly: en-fr}]
  computer game: jeu sur ordinateur
  dating site: {fr: site de rencontres, cost: {fr-en: 1}}
  dating website: site de rencontres
  domain name: nom de domaine
  elementary school teacher: [{fr: instituteur, mainly: en-fr}, {fr: institutrice, mainly: en-fr}]
  email message: {fr: courriel, mainly: en-fr}
  exchange student: étudiant en échange
  favorite: favori
  final exam: examen final
  front page: première page
  fundamentals: {fr: rudiments, cost: {fr-en: 1}}
  ghost story: histoire de fantômes
  graduate student: {fr: doctorant, mainly: en-fr}
  grammar mistake: faute de grammaire
  grammatical error: {fr: faute de grammaire, cost: {fr-en: 1}}
  grammatical mistake: {fr: faute de grammaire, cost: {fr-en: 2}}
  greeting card: carte de vœux
  gym teacher: professeur de gym
  higher education: [enseignement supérieur, {fr: études supérieures, mainly: fr-en}]
  instruction manual: mode d'emploi, manuel d'instructions
  internet connection: connexion Internet
  junior high school student: collégien, collégienne
  kanji: kanji
  language school: école de langues
  law school: faculté de droit
  law student: étudiant en droit, étudiante en droit
  library card: carte de bibliothèque, carte de lecteur
  medical school: faculté de médecine
  medical student: étudiant en médecine, étudiante en médecine
  middle school student: [{fr: collégien, cost: {fr-en: 1}}, {fr: collégienne, cost: {fr-en: 1}}]
  national holiday: fête nationale
  newscast: journal télévisé
  night school: cours du soir
  nursery school: {fr: maternelle, mainly: en-fr}
  paperback: livre de poche
  photo album: album de photos, album photo
  photograph album: [{fr: album de photos, cost: {fr-en: 1}}, {fr: album photo, cost: {fr-en: 1}}]
  physical education: éducation physique
  picture book: livre d'images
  postal code: {fr: code postal, cost: {fr-en: 2}}
  radio program: {fr: émission de radio, cost: {fr-en: 1}}
  radio show: émission de radio
  RAM memory: mémoire vive
  school teacher: [{fr: instituteur, mainly: en-fr}, {fr: institutrice, mainly: en-fr}]
  schoolteacher: [{fr: instituteur, mainly: en-fr}, {fr: institutrice, mainly: en-fr}]
  screenshot: capture d'écran
  slip of the tongue: lapsus
  social media: réseaux sociaux
  social studies: sciences sociales
  speech contest: concours d'éloquence
  spelling error: {fr: faute d'orthographe, cost: {fr-en: 1}}
  spelling mistake: faute d'orthographe
  spring break: {fr: vacances de printemps, cost: {fr-en: 1}}
  spring vacation: vacances de printemps
  stanza: strophe
  start of the school year: rentrée
  student card: {fr: carte d'étudiant, cost: {fr-en: 1}}
  student ID: carte d'étudiant
  summer holiday: {fr: vacances d'été, mainly: en-fr}
  syntax: syntaxe
  teacher's pet: chouchou du professeur
  television program:
    - {fr: émission de télévision, cost: {fr-en: 3}}
    - {fr: émission de télé, cost: {fr-en: 3}}
    - {fr: programme de télévision, cost: {fr-en: 3}}
  television show:
    - {fr: émission de télévision, cost: {fr-en: 1}}
    - {fr: émission de télé, cost: {fr-en: 1}}
    - {fr: programme de télévision, cost: {fr-en: 1}}
  thank-you letter:
    - {fr: mot de remerciement, cost: {fr-en: 1}}
    - {fr: lettre de remerciement, cost: {fr-en: 1}}
  thank-you note: mot de remerciement, lettre de remerciement
  trick question: question piège
  TV program:
    - {fr: émission de télévision, cost: {fr-en: 2}}
    - {fr: émission de télé, cost: {fr-en: 2}}
    - {fr: programme de télévision, cost: {fr-en: 2}}
  TV series: série télévisée
  TV show: émission de télévision, émission de télé, programme de télévision
  university student: [{fr: étudiant, mainly: en-fr}, {fr: étudiante, mainly: en-fr}]
  user manual:
    - {fr: mode d'emploi, cost: {fr-en: 1}}
    - {fr: manuel d'instructions, cost: {fr-en: 1}}
  video camera: {fr: caméscope, cost: {fr-en: 1}}
  voice message: message vocal
  weather report: bulletin météo
  webpage: {fr: page web, mainly: en-fr}
  winter break: {fr: vacances d'hiver, cost: {fr-en: 1}}
  winter vacation: vacances d'hiver
  wording: formulation
  yearbook: album de promotion
  zoology: zoologie

rules:
  - {en: "(x / winter_vacation.n :number sg)", fr: "(x / vacances_d'hiver.n :number pl)"}
  - en: "(x / winter_vacation.n :number sg :det mass)"
    fr: "(x / vacances_d'hiver.n :number pl :det indef)"
  - en: "(x / winter_break.n :number sg)"
    fr: "(x / vacances_d'hiver.n :number pl)"
    cost: {fr-en: 1}
  - en: "(x / winter_break.n :number sg :det mass)"
    fr: "(x / vacances_d'hiver.n :number pl :det indef)"
    cost: {fr-en: 1}
  - {en: "(x / spring_vacation.n :number sg)", fr: "(x / vacances_de_printemps.n :number pl)"}
  - en: "(x / spring_vacation.n :number sg :det mass)"
    fr: "(x / vacances_de_printemps.n :number pl :det indef)"
  - en: "(x / spring_break.n :number sg)"
    fr: "(x / vacances_de_printemps.n :number pl)"
    cost: {fr-en: 1}
  - en: "(x / spring_break.n :number sg :det mass)"
    fr: "(x / vacances_de_printemps.n :number pl :det indef)"
    cost: {fr-en: 1}
  - en: "(x / summer_holiday.n :number sg)"
    fr: "(x / vacances_d'été.n :number pl)"
    mainly: en-fr
  - en: "(x / summer_holiday.n :number sg :det mass)"
    fr: "(x / vacances_d'été.n :number pl :det indef)"
    mainly: en-fr
  - {en: "(x / social_media.n :number sg)", fr: "(x / réseaux_sociaux.n :number pl)"}
  - en: "(x / social_media.n :number sg :det mass)"
    fr: "(x / réseaux_sociaux.n :number pl :det indef)"

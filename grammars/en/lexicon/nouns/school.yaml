# English nouns: school.
format: 1

nouns:
  academy: place
  algebra: mass
  anatomy: mass
  Arabic: mass sg
  archaeology: mass
  architecture: mass
  arithmetic: mass
  astronomy: mass
  auditorium: place
  bachelor's degree:
  biology: mass
  boarding school: place
  botany: mass
  calculator:
  calculus: mass
  campus: place
  chemistry: mass
  class: count mass
  classroom: place
  college: place count mass
  computer science: mass
  conference:
  course:
  curriculum:
  dean: human
  dictation: count mass
  dictionary:
  diploma:
  dissertation:
  doctorate:
  dorm: place
  dormitory: place
  driving school: place
  ecology: mass
  economics: mass
  education: mass
  elementary school: place
  engineering: {is: mass, cost: 1}
  entrance exam:
  entrance examination:
  exam:
  examination: count mass
  example:
  exercise: count mass
  experiment:
  faculty:
  field trip:
  formula:
  freshman: human
  genetics: mass
  geography: mass
  geology: mass
  geometry: mass
  grade:
  graduate: {is: human, cost: 1}
  graduation: count mass
  Greek: mass sg
  headmaster: human
  high school: place
  high school student: human
  history: count mass
  homework: mass sg
  institute: place
  instruction: count mass
  junior high school: place
  kindergarten: place
  lab: place
  laboratory: place
  Latin: mass sg
  learning: {is: mass, cost: 1}
  lecture:
  lesson:
  linguistics: mass
  locker:
  master's degree:
  math: {is: mass sg, also: [maths]}
  mathematics: mass sg
  method:
  microscope:
  middle school: place
  notebook:
  pen:
  pencil:
  PhD:
  philosophy: count mass
  physics: mass
  playground: place
  practice: count mass
  primary school: place
  principal: {is: human, cost: 1}
  professor: human
  prom:
  psychology: mass
  pupil: human
  quiz:
  recess: count mass
  report card:
  research: mass sg
  sample:
  satchel:
  scholarship:
  school: place count mass
  school bus:
  school year: time
  schoolbag:
  schoolbook:
  schoolboy: male human
  schoolgirl: female human
  science: count mass
  semester:
  sociology: mass
  statistic:
  student: human
  study: count mass
  subject:
  summer vacation:
  syllabus:
  teacher: human
  teaching: {is: mass, cost: 1}
  telescope:
  test:
  theology: mass
  theory: count mass
  topic:
  tuition: mass
  tutor: human
  university: place

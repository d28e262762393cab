# English nouns: school.
format: 1

nouns:
  Arabic: mass
  biology: mass
  calculator:
  campus: place
  chemistry: mass
  class: count mass
  classroom: place
  college: place
  conference:
  course:
  dictionary:
  diploma:
  dorm: place
  dormitory: place
  education: mass
  exam:
  examination:
  example:
  exercise: count mass
  experiment:
  formula:
  geography: mass
  grade:
  Greek: mass
  high school: place
  history: mass
  homework: mass
  instruction:
  junior high school: place
  lab: place
  laboratory: place
  Latin: mass
  learning: {is: mass, cost: 1}
  lecture:
  lesson:
  locker:
  math: {is: mass, also: [maths]}
  mathematics: mass
  method:
  microscope:
  middle school: place
  notebook:
  pen:
  pencil:
  philosophy: count mass
  physics: mass
  practice: count mass
  professor: human
  psychology: mass
  pupil: human
  report card:
  research: mass
  sample:
  scholarship:
  school: place
  science: count mass
  semester:
  statistic:
  student: human
  study:
  subject:
  teacher: human
  teaching: {is: mass, cost: 1}
  telescope:
  test:
  theory:
  topic:
  university: place

# English nouns: school.
format: 1

nouns:
  chemistry: mass
  class: count mass
  classroom: place
  college: place
  conference:
  course:
  dictionary:
  education: mass
  exam:
  examination:
  example:
  exercise: count mass
  experiment:
  high school: place
  history: mass
  homework: mass
  instruction:
  lecture:
  lesson:
  math: mass
  mathematics: mass
  method:
  notebook:
  pen:
  pencil:
  physics: mass
  professor: human
  pupil: human
  research: mass
  school: place
  science: count mass
  student: human
  study:
  subject:
  teacher: human
  test:
  theory:
  topic:
  university: place

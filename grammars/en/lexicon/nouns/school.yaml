# English nouns: school.
format: 1

nouns:
  school: place
  student: human

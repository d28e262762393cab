# English and French nouns: school.
format: 1

nouns:
  school: école
  student: étudiant, étudiante, élève

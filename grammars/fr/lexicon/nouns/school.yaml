# French nouns: school.
format: 1

nouns:
  école: f place
  élève: m f human
  étudiant: m human
  étudiante: f human

format: 1
nouns:
  cow: vache
  dog: chien
  hen: poule
  river: rivière, fleuve
verbs:
  see: voir
  sleep: dormir
adjectives:
  black: noir
  red: rouge

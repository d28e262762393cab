# French nouns: words that serve for a less common sense of another.
format: 1

nouns:
  bidon: m
  bretelles: f pl
  droitier: m human
  filière: f
  locaux: m pl place
  naze: m f human
  paravent: m
  paye: f
  puritain: m human
  puritaine: f human
  restant: m

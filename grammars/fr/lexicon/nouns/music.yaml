# French nouns: music.
format: 1

nouns:
  album: m
  ballet: m count mass
  batteur: m human
  cassette: f
  CD: {is: m, like: prix}
  chant: m mass
  compositeur: m human
  compositrice: f human
  disque: m
  enregistrement: m
  flûte: f
  guitariste: m f human
  jazz: m mass
  mélodie: f
  micro: m
  opéra: m count mass
  orchestre: m
  pianiste: m f human
  record: m
  rock: m mass
  ruban adhésif: {is: m, head: 1 2}
  saxophone: m
  symphonie: f
  tambour: m
  tango: m
  trombone: m
  trompette: f
  violoncelle: m

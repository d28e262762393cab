# French nouns: music.
format: 1

nouns:
  accordéon: m
  album: m
  audition: f
  auteur-compositeur: {is: m human, head: 1 2}
  ballade: f
  ballet: m count mass
  bande originale: {is: f, head: 1 2}
  banjo: m
  basse: {is: f, cost: 1}
  basson: m
  battement: m
  batteur: m human
  blues: m mass sg
  cantique: m
  cassette: f
  CD: {is: m, like: prix}
  chant: m mass count
  chœur: m
  chorale: f
  clarinette: f
  comédie musicale: {is: f, head: 1 2}
  compositeur: m human
  compositrice: f human
  concerto: m
  contrebasse: f
  cornemuse: f
  disque: m
  DJ: {is: m human, like: prix}
  duo: m
  enregistrement: m
  fanfare: f
  flûte: f
  guitariste: m f human
  harmonica: m
  harpe: f h
  hautbois: m h
  instrument de musique: m
  jazz: m mass sg
  karaoké: m mass
  mélodie: f
  micro: m
  musique classique: {is: f mass, head: 1 2}
  opéra: m count mass
  orchestre: m
  partition: f
  pianiste: m f human
  pop: f mass
  quatuor: m
  rap: m mass
  récital: m
  record: m
  refrain: m
  rock: m mass
  ruban adhésif: {is: m count mass, head: 1 2}
  saxophone: m
  solo: m
  sonate: f
  soprano: m f human
  symphonie: f
  tambour: m
  tango: m
  tempo: m
  ténor: m human
  trio: m
  trombone: m
  trompette: f
  tuba: m
  ukulélé: m
  valse: f
  violoncelle: m
  violoncelliste: m f human
  violoniste: m f human

# French nouns: leisure.
format: 1

nouns:
  acteur: m human
  actrice: f human
  art: m count mass
  artiste: m f human
  auteur: m human
  balle: f
  ballon: m
  baseball: {is: m mass, also: [base-ball]}
  chanson: f
  chanteur: m human
  chanteuse: f human
  club: m
  concert: m
  course: f
  danse: f count mass
  danseur: m human
  danseuse: f human
  dessin: m count mass
  échecs: m pl
  écrivain: m human
  émission: f
  fête: f
  film: m
  football: m mass
  gagnant: m human
  gagnante: f human
  golf: m mass
  guitare: f count mass
  hockey: m mass h
  image: f
  instrument: m
  jeu: m
  joueur: m human
  joueuse: f human
  lecteur: m human
  lectrice: f human
  match: m
  musicien: m human
  musicienne: f human
  musique: f count mass
  passe-temps: m
  peintre: m f human
  peinture: f count mass
  photo: f
  piano: m count mass
  pique-nique: m
  poète: m human
  rôle: m
  scène: f
  spectacle: m
  sport: m count mass
  tableau: m
  tennis: m mass sg
  victoire: f
  violon: m count mass

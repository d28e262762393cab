# French forecasts: places.
format: 1

areas:
  bourrasques de neige les plus fortes: f pl dans
  brise de mer près de la côte: f dans
  cols: m pl dans
  côte: f
  Détroit: m
  eau: f
  endroits à découvert: m pl
  endroits à découvert près de la côte: m pl
  endroits abrités: m pl dans
  endroits exposés: m pl dans
  fleuve: m
  fond de la vallée: m dans
  frontière: f
  Grands Lacs: m pl
  Hautes-Terres: f pl
  intérieur: m dans
  lac: m
  littoral: m
  montagnes: f pl
  région de la capitale nationale: f dans
  secteur central: m
  secteurs avec forte neige: m pl dans
  secteurs avec forte pluie: m pl dans
  secteurs côtiers: m pl
  secteurs de l'intérieur: m pl
  secteurs exposés de la côte: m pl dans
  secteurs périphériques: m pl dans
  secteurs ruraux: m pl dans
  secteurs urbains: m pl dans
  sommet: m
  terrains bas: m pl bare en
  terrains bas dans l'intérieur: m pl bare en
  terrains élevés: m pl bare en
  terrains montagneux: m pl bare en
  vallées: f pl dans
  vents soufflant du large: {is: m pl dans, also: [vents du large]}
  ville: f bare en

sections:
  secteur: {forms: {secteur: sg, secteurs: pl}}

# Words that go with a name.
titles:
  baie: f
  baie (de): f de
  bassin: m
  bras: m
  côte: f
  côte (de): f de
  détroit: m de
  fleuve: m
  frontière: f de
  golfe: m de
  île: f
  lac: m
  mont: m
  monts: m pl
  péninsule: f de
  rivière: f
  secteur (nommé): m dans de
  vallée: f dans de

names:
  Juan de Fuca: m place

places:
  à l'intérieur des terres: {also: [à l'intérieur]}
  ailleurs:
  là où les vents soufflent du large:
  sous les vents du large:

place prepositions:
  à l'est (de):
  à l'ouest (de):
  au nord (de):
  au sud (de):
  # The bulletins misspell this one.
  dans certains secteurs le long (de): {also: [dans certain secteurs le long]}
  le long (de):
  loin (de):
  près (d'un lieu):

altitudes:
  au-dessous (de):
  au-dessus (de):

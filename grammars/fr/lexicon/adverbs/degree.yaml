# French adverbs: degree.
format: 1

adverbs:
  absolument: degree mid
  assez: degree
  complètement: degree mid
  entièrement: degree
  extrêmement: degree
  incroyablement: degree
  légèrement: degree mid
  parfaitement: degree mid
  particulièrement: degree
  plutôt: degree
  presque: degree mid
  profondément: degree mid
  relativement: degree
  si: degree
  tellement: degree
  terriblement: degree
  totalement: degree mid
  très: degree
  trop: degree
  un peu: degree mid
  vraiment: degree mid

# French adverbs: degree.
format: 1

adverbs:
  à fond:
  à moitié: degree mid
  à peu près: [degree mid, {is: manner, generating cost: 0.1}]
  absolument: degree mid
  affreusement: degree
  agréablement: degree manner
  approximativement: degree manner
  assez: degree
  autant: mid
  bizarrement: degree manner sentence
  comparativement: degree
  complètement: degree mid
  considérablement: degree mid
  dangereusement: degree manner
  de moins en moins: degree mid
  de plus en plus: degree mid
  désespérément: degree mid manner
  donc: sentence mid
  drôlement: degree
  en partie: degree mid
  en quelque sorte: degree mid
  énormément: degree mid
  entièrement: degree mid
  équitablement:
  essentiellement: degree mid
  étonnamment: degree sentence
  étrangement: degree manner sentence
  exceptionnellement: degree
  excessivement: degree
  exclusivement: mid manner
  extraordinairement: degree
  extrêmement: degree
  follement: degree manner
  fort (très): degree
  grandement: degree mid
  hautement: h degree
  horriblement: degree
  immensément: degree
  incroyablement: degree
  infiniment: degree
  inhabituellement: degree
  justement: mid sentence
  largement: degree mid
  légèrement: degree mid
  merveilleusement: degree manner
  minutieusement:
  modérément: degree
  parfaitement: degree mid
  particulièrement: degree mid
  partiellement: degree mid
  pleinement: degree mid
  plus ou moins: degree mid
  plutôt: degree mid
  potentiellement: degree
  pratiquement: degree mid
  précisément: degree mid manner
  presque: degree mid
  principalement: degree mid
  profondément: degree mid
  purement: degree
  quasiment: degree mid
  quelque peu: degree mid
  raisonnablement: degree
  réellement: degree mid
  relativement: degree
  remarquablement: degree
  ridiculement: degree
  sensiblement: degree mid
  sévèrement: degree manner
  si: degree
  spécialement: degree mid
  strictement: degree mid
  suffisamment: degree mid
  surtout: mid sentence degree
  tant: mid
  tellement: degree mid
  terriblement: degree
  totalement: degree mid
  tout à fait: degree mid
  très: degree
  trop: degree
  un peu: degree mid
  uniquement: mid
  vachement: degree mid
  véritablement: degree mid
  vraiment: degree mid

# French adverbs: sentence.
format: 1

adverbs:
  à la place: sentence when
  à mon avis: sentence when
  à première vue: sentence when
  à propos: sentence
  à vrai dire: sentence
  apparemment: sentence mid
  après tout: sentence when
  assurément: mid
  au cas où: sentence when
  au contraire: sentence
  au fait: sentence
  au mieux: sentence
  au moins: sentence when degree
  au pire: sentence
  aussi: mid manner
  autrement: sentence manner
  autrement dit: sentence
  avant tout: sentence when
  avec un peu de chance: sentence
  bien entendu: sentence when
  bien sûr: sentence when
  bref: sentence
  cependant: [sentence mid, {is: when, generating cost: 0.1}]
  certainement: mid sentence
  comme d'habitude: sentence when
  comme prévu: sentence when
  comme toujours: sentence when
  curieusement: sentence
  d'ailleurs: sentence
  d'un autre côté: sentence
  d'un côté: sentence
  d'une certaine manière: sentence
  d'une manière ou d'une autre: sentence mid when
  d'une part: sentence
  dans ce cas: sentence when
  dans l'ensemble: sentence
  de même: sentence manner
  de plus: sentence
  de préférence: sentence when
  de toute évidence: sentence mid
  de toute façon: sentence when
  de toute manière: sentence when
  deuxièmement: sentence
  du moins: sentence when
  effectivement: sentence mid
  également: mid
  en bref: sentence
  en conclusion: sentence
  en d'autres termes: sentence
  en échange: sentence when
  en effet: sentence mid
  en fait: sentence
  en général: sentence
  en gros: sentence mid
  en moyenne: sentence when
  en outre: sentence
  en particulier: sentence manner
  en pratique: sentence
  en principe: sentence
  en réalité: sentence mid
  en règle générale: sentence
  en retour: sentence when
  en revanche: sentence
  en théorie: sentence
  en tout cas: sentence when
  en un mot: sentence
  en un sens: sentence
  éventuellement: mid
  évidemment: sentence mid
  forcément: mid degree
  franchement: sentence manner
  heureusement: sentence
  honnêtement: sentence manner mid
  idéalement: sentence
  indubitablement: sentence mid
  inévitablement: mid sentence
  ironiquement: sentence
  malheureusement: sentence mid
  manifestement: sentence mid
  même: mid
  néanmoins: sentence mid
  nécessairement: mid degree
  par conséquent: sentence
  par contre: sentence
  par exemple: sentence when
  par-dessus tout: sentence manner
  pareillement: sentence manner
  personnellement: sentence manner mid
  peut-être: mid sentence
  pour changer: sentence when
  pour être honnête: sentence
  pour une fois: sentence when
  pourtant: [sentence mid, {is: when, generating cost: 0.1}]
  premièrement: sentence
  prétendument: mid sentence
  probablement: mid sentence
  quand même: [mid, {is: when, generating cost: 0.1}]
  s'il te plaît: sentence when
  s'il vous plaît: sentence when
  sans aucun doute: sentence mid
  sans doute: sentence mid
  selon moi: sentence when
  seulement: mid
  si nécessaire: sentence when
  si possible: sentence when
  sinon: sentence
  soi-disant: mid sentence
  sûrement: mid
  tout au plus: sentence when
  tout d'abord: sentence when
  tout de même: [mid, {is: when, generating cost: 0.1}]
  toutefois: sentence
  troisièmement: sentence
  visiblement: mid degree
  vraisemblablement: sentence mid

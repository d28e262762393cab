# French adverbs: sentence.
format: 1

adverbs:
  à la place: sentence
  apparemment: sentence mid
  au fait: sentence
  au moins: sentence when
  aussi: mid
  bien sûr: sentence
  cependant: sentence
  certainement: mid
  de toute façon: sentence when
  donc: sentence mid
  également: mid
  en fait: sentence
  évidemment: sentence mid
  franchement: sentence
  heureusement: sentence
  honnêtement: sentence
  malheureusement: sentence
  même: mid
  par exemple: sentence
  personnellement: sentence
  peut-être: mid sentence
  pourtant: sentence
  probablement: mid
  s'il te plaît: sentence when
  s'il vous plaît: sentence when
  seulement: mid
  simplement: mid
  sinon: sentence
  sûrement: mid
  toutefois: sentence

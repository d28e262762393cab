# French adverbs: manner.
format: 1

adverbs:
  à la nage:
  à pied:
  en courant:
  à voix haute:
  attentivement:
  beaucoup: mid
  bien: mid
  bruyamment:
  calmement:
  clairement:
  correctement:
  couramment:
  différemment:
  directement:
  doucement:
  dur:
  ensemble:
  exactement:
  exprès:
  facilement:
  fort:
  lentement:
  librement:
  mal: mid
  mieux: mid
  par cœur:
  par hasard:
  patiemment:
  poliment:
  prudemment:
  rapidement:
  régulièrement:
  sérieusement:
  soigneusement:
  tranquillement:
  trop (quantité): mid
  vite: mid

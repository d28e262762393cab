# English nouns: war.
format: 1

nouns:
  ambush:
  ammunition: mass
  arrow:
  blast:
  bow:
  bullet:
  camp: place
  cannon:
  conflict: count mass
  defense: {is: count mass, also: [defence]}
  gunshot:
  helmet:
  massacre:
  medal:
  navy:
  pistol:
  rank:
  resistance: mass
  rifle:
  shooting: {cost: 1}
  shot:
  trigger:

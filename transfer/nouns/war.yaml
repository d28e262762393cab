# English and French nouns: war.
format: 1

nouns:
  ambush: embuscade
  ammunition: munition
  arrow: flèche
  bow: arc
  bullet: {fr: balle, cost: {fr-en: 1}}
  camp: camp
  cannon: canon
  conflict: conflit
  defense: défense
  gunshot, shot: coup de feu, tir, détonation
  helmet: casque
  massacre: massacre
  medal: médaille
  navy: marine
  pistol: {fr: pistolet, cost: {fr-en: 1}}
  rank: rang, grade
  resistance: résistance
  rifle: fusil
  shooting: fusillade
  trigger: gâchette, détente

# Nouns that are singular in one language and plural in the other.
rules:
  - en: "(x / ammunition.n :number sg)"
    fr: "(x / munition.n :number pl)"

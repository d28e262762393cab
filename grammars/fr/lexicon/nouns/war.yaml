# French nouns: war.
format: 1

nouns:
  arc: m
  arme à feu: f
  camp: m place
  canon: m
  casque: m
  conflit: m count mass
  coup de feu: m
  défense: f count mass
  détente: f
  détonation: f
  embuscade: f
  flèche: f
  flingue: m
  fusil: m
  fusillade: f
  gâchette: f
  grade: m
  marine: f
  massacre: m
  médaille: f
  munition: f
  pistolet: m
  rang: m
  résistance: f mass
  tir: m

# French nouns: languages.
format: 1

nouns:
  basque: m mass
  bulgare: m mass
  cantonais: m mass
  catalan: m mass
  coréen: m mass
  danois: m mass
  espéranto: m mass
  finnois: m mass
  gallois: m mass
  hébreu: m mass
  hindi: m mass
  hongrois: m h mass
  indonésien: m mass
  irlandais: m mass
  islandais: m mass
  mandarin: m mass
  néerlandais: m mass
  norvégien: m mass
  persan: m mass
  polonais: m mass
  portugais: m mass
  roumain: m mass
  sanskrit: m mass
  suédois: m mass
  swahili: m mass
  tchèque: m mass
  thaï: m mass
  turc: m mass
  ukrainien: m mass
  vietnamien: m mass

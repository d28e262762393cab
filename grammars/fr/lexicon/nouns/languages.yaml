# French nouns: languages.
format: 1

nouns:
  basque: m mass sg
  bulgare: m mass sg
  cantonais: m mass sg
  catalan: m mass sg
  coréen: m mass sg
  danois: m mass sg
  espéranto: m mass sg
  finnois: m mass sg
  gallois: m mass sg
  hébreu: m mass sg
  hindi: m mass sg
  hongrois: m h mass sg
  indonésien: m mass sg
  irlandais: m mass sg
  islandais: m mass sg
  mandarin: m mass sg
  néerlandais: m mass sg
  norvégien: m mass sg
  persan: m mass sg
  polonais: m mass sg
  portugais: m mass sg
  roumain: m mass sg
  sanskrit: m mass sg
  suédois: m mass sg
  swahili: m mass sg
  tchèque: m mass sg
  thaï: m mass sg
  turc: m mass sg
  ukrainien: m mass sg
  vietnamien: m mass sg

# English and French nouns: languages.
format: 1

nouns:
  Basque: basque
  Bulgarian: bulgare
  Cantonese: cantonais
  Catalan: catalan
  Czech: tchèque
  Danish: danois
  Dutch: néerlandais
  Esperanto: espéranto
  Finnish: finnois
  Hebrew: hébreu
  Hindi: hindi
  Hungarian: hongrois
  Icelandic: islandais
  Indonesian: indonésien
  Irish: irlandais
  Korean: coréen
  Mandarin: mandarin
  Norwegian: norvégien
  Persian, Farsi: persan
  Polish: polonais
  Portuguese: portugais
  Romanian: roumain
  Sanskrit: sanskrit
  Swahili: swahili
  Swedish: suédois
  Thai: thaï
  Turkish: turc
  Ukrainian: ukrainien
  Vietnamese: vietnamien
  Welsh: gallois

# English nouns: languages.
format: 1

nouns:
  Basque: mass sg
  Bulgarian: mass sg
  Cantonese: mass sg
  Catalan: mass sg
  Czech: mass sg
  Danish: mass sg
  Dutch: mass sg
  Esperanto: mass sg
  Farsi: mass sg
  Finnish: mass sg
  Hebrew: mass sg
  Hindi: mass sg
  Hungarian: mass sg
  Icelandic: mass sg
  Indonesian: mass sg
  Irish: mass sg
  Korean: mass sg
  Mandarin: mass sg
  Norwegian: mass sg
  Persian: mass sg
  Polish: {is: mass sg, cost: 1}
  Portuguese: mass sg
  Romanian: mass sg
  Sanskrit: mass sg
  Swahili: mass sg
  Swedish: mass sg
  Thai: mass sg
  Turkish: mass sg
  Ukrainian: mass sg
  Vietnamese: mass sg
  Welsh: mass sg

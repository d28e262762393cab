# English nouns: languages.
format: 1

nouns:
  Basque: mass
  Bulgarian: mass
  Cantonese: mass
  Catalan: mass
  Czech: mass
  Danish: mass
  Dutch: mass
  Esperanto: mass
  Farsi: mass
  Finnish: mass
  Hebrew: mass
  Hindi: mass
  Hungarian: mass
  Icelandic: mass
  Indonesian: mass
  Irish: mass
  Korean: mass
  Mandarin: mass
  Norwegian: mass
  Persian: mass
  Polish: {is: mass, cost: 1}
  Portuguese: mass
  Romanian: mass
  Sanskrit: mass
  Swahili: mass
  Swedish: mass
  Thai: mass
  Turkish: mass
  Ukrainian: mass
  Vietnamese: mass
  Welsh: mass

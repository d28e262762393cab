# English nouns: nationalities.
format: 1

nouns:
  African: {is: human, cost: 1}
  Algerian: {is: human, cost: 1}
  Arab: {is: human, cost: 1}
  Asian: {is: human, cost: 1}
  Australian: {is: human, cost: 1}
  Austrian: {is: human, cost: 1}
  Belgian: {is: human, cost: 1}
  Brazilian: {is: human, cost: 1}
  Briton: human
  Chinese (person): {is: human, cost: 1}
  Cuban: {is: human, cost: 1}
  Dane: human
  Dutchman: male human
  Egyptian: {is: human, cost: 1}
  English (people): {is: pl human, cost: 0.5}
  Englishwoman: female human
  European: {is: human, cost: 1}
  Finn: human
  French (people): {is: pl human, cost: 0.5}
  Frenchwoman: female human
  German (person): human
  Greek (person): human
  Hungarian (person): human
  Indian: {is: human, cost: 1}
  Iranian: {is: human, cost: 1}
  Irishman: male human
  Israeli: {is: human, cost: 1}
  Italian (person): human
  Japanese (person): {is: human, cost: 1}
  Korean (person): human
  Londoner: human
  Mexican: {is: human, cost: 1}
  Moroccan: {is: human, cost: 1}
  Native American: human
  New Yorker: human
  Norwegian (person): human
  Parisian: {is: human, cost: 1}
  Pole (person): human
  Portuguese (person): {is: human, cost: 1}
  Quebecer: human
  Roman: {is: human, cost: 1}
  Russian (person): human
  Scot: human
  Scotsman: male human
  Spaniard: human
  Swede: human
  Swiss: {is: human, cost: 1}
  Texan: {is: human, cost: 1}
  Turk: human
  Ukrainian (person): human
  Viking: human
  Westerner: human

# English nouns: family.
format: 1

nouns:
  affair:
  ancestor: human
  aunt: female human
  babysitter: {is: human, also: [baby-sitter]}
  bride: female human
  brother: male human
  companion: human
  couple:
  cousin: human
  dad: male human
  darling: human
  daughter: female human
  divorce: count mass
  elder: human
  engagement:
  family:
  father: male human
  father-in-law: male human
  fiancé: male human
  fiancée: female human
  funeral:
  grandchild: human
  granddaughter: female human
  grandfather: male human
  grandmother: female human
  grandparent: human
  grandson: male human
  honeymoon:
  housewife: female human
  husband: male human
  lover: human
  marriage:
  mom: {is: female human, also: [mum]}
  mother: female human
  mother-in-law: female human
  nephew: male human
  niece: female human
  old age: mass
  orphan: human
  parent: human
  relationship:
  relative: human
  sister: female human
  son: male human
  stepfather: male human
  stepmother: female human
  sweetheart: human
  twin: human
  uncle: male human
  wedding:
  widow: female human
  widower: male human
  wife: female human

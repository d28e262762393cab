# English nouns: family.
format: 1

nouns:
  adolescence: mass
  adultery: mass
  adulthood: mass
  affair:
  ancestor: human
  aunt: female human
  baby bottle:
  babysitter: {is: human, also: [baby-sitter]}
  bachelor: human
  bride: female human
  bridegroom: male human
  bridesmaid: female human
  brother: male human
  brother-in-law: male human
  burial:
  clan:
  coffin:
  companion: human
  couple:
  cousin: human
  crib:
  custody: mass
  dad: male human
  daddy: male human
  darling: human
  daughter: female human
  daughter-in-law: female human
  daycare: place
  descendant: human
  diaper:
  divorce: count mass
  elder: human
  engagement:
  ex: human
  ex-husband: male human
  ex-wife: female human
  family: count mass
  father: male human
  father-in-law: male human
  fiancé: male human
  fiancée: female human
  folks: pl human
  funeral:
  godfather: male human
  godmother: female human
  godson: male human
  grandchild: human
  granddaughter: female human
  grandfather: male human
  grandma: female human
  grandmother: female human
  grandpa: male human
  grandparent: human
  grandson: male human
  granny: female human
  great-grandfather: male human
  great-grandmother: female human
  groom: male human
  guardian: human
  half-brother: male human
  half-sister: female human
  hearse:
  heir: human
  heiress: female human
  heritage: count mass
  honeymoon:
  household:
  housewife: female human
  husband: male human
  in-laws: pl human
  infant: human
  inheritance: count mass
  legacy: count mass
  lover: human
  lullaby:
  mama: female human
  marriage: count mass
  mom: {is: female human, also: [mum]}
  mommy: {is: female human, also: [mummy]}
  mother: female human
  mother-in-law: female human
  motherhood: mass
  nanny: female human
  nappy:
  nephew: male human
  newborn: human
  newlywed: human
  niece: female human
  nursery: place
  offspring:
  old age: mass
  only child: human
  orphan: human
  orphanage: place
  parent: human
  relationship:
  relative: human
  sister: female human
  sister-in-law: female human
  son: male human
  son-in-law: male human
  spouse: human
  stepbrother: male human
  stepdaughter: female human
  stepfather: male human
  stepmother: female human
  stepsister: female human
  stepson: male human
  stroller:
  sweetheart: human
  toddler: human
  twin: human
  uncle: male human
  upbringing:
  urn:
  wedding:
  wedding anniversary:
  wedding dress:
  wedding ring:
  widow: female human
  widower: male human
  wife: female human

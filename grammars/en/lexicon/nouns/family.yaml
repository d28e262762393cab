# English nouns: family.
format: 1

nouns:
  aunt: female human
  brother: male human
  couple:
  cousin: human
  dad: male human
  daughter: female human
  family:
  father: male human
  granddaughter: female human
  grandfather: male human
  grandmother: female human
  grandson: male human
  husband: male human
  marriage:
  mom: {is: female human, also: [mum]}
  mother: female human
  nephew: male human
  niece: female human
  parent: human
  relationship:
  sister: female human
  son: male human
  twin: human
  uncle: male human
  wedding:
  wife: female human

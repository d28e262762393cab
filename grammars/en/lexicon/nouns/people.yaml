# English nouns: people.
format: 1

nouns:
  adult: human
  age: count mass
  American: human
  baby: human
  beginner: human
  birth: count mass
  boy: male human
  boyfriend: {is: male human, also: [boy friend]}
  Canadian: human
  child: human
  childhood: count mass
  coward: human
  criminal: human
  crowd:
  death: count mass
  enemy: human
  Englishman: male human
  first name:
  fool: human
  foreigner: human
  Frenchman: male human
  friend: human
  genius: human
  gentleman: male human
  girl: female human
  girlfriend: {is: female human, also: [girl friend]}
  group:
  guest: human
  guy: male human
  hero: male human
  heroine: female human
  idiot: human
  kid: human
  lady: female human
  liar: human
  life: count mass
  man: male human
  member: human
  name:
  neighbor: {is: human, also: [neighbour]}
  partner: human
  passenger: human
  people: pl human
  person: human
  stranger: human
  survivor: human
  suspect: human
  teenager: human
  thief: human
  tourist: human
  user: human
  victim: human
  visitor: human
  volunteer: human
  witness: human
  woman: female human
  youth: count mass

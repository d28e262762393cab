# English nouns: society.
format: 1

nouns:
  agreement: count mass
  angel: human
  argument: count mass
  army:
  attack:
  authority: count mass
  battle: count mass
  ceremony:
  citizen: human
  committee:
  complaint:
  court: place
  crime: count mass
  crisis: count mass
  culture: count mass
  danger: count mass
  election:
  favor: {also: [favour]}
  fight:
  freedom: count mass
  ghost: human
  god: human
  government: count mass
  help: mass sg
  investigation: count mass
  judge: human
  justice: mass
  king: male human
  law: count mass
  liberty: count mass
  mayor: human
  minister: human
  murder: count mass
  nation:
  order: count mass
  organization: {also: [organisation]}
  peace: mass
  permission: mass
  police: pl
  police officer: human
  policeman: male human
  policy: count mass
  politics: mass
  population:
  power: count mass
  president: {is: human, also: [President]}
  priest: human
  prince: male human
  princess: female human
  prisoner: human
  queen: female human
  religion: count mass
  right:
  rule:
  safety: mass sg
  security: mass
  society: count mass
  soldier: human
  state:
  support: mass
  tradition: count mass
  trial:
  violence: mass
  war: count mass

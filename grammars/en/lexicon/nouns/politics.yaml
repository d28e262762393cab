# English nouns: politics.
format: 1

nouns:
  activist: human
  advocate: {is: human, cost: 1}
  alliance:
  ambassador: human
  amendment:
  anarchy: mass
  anthem:
  aristocrat: human
  assembly:
  asylum: count mass
  ballot:
  baron: male human
  bureaucracy: count mass
  campaign:
  capitalism: mass
  censorship: mass
  census:
  citizenship: mass
  city hall: place
  civilization: {is: count mass, also: [civilisation]}
  coalition:
  colony:
  commission:
  communism: mass
  communist: {is: human, cost: 1}
  congress: {also: [Congress]}
  congressman: human
  conservative: {is: human, cost: 1}
  constitution: {also: [Constitution]}
  consulate: place
  council:
  count (noble): {is: male human, cost: 2}
  countess: female human
  coup:
  crown:
  custom:
  decree:
  defender: human
  delegate: human
  delegation:
  democracy: count mass
  democrat: {is: human, also: [Democrat]}
  demonstration:
  demonstrator: human
  dictator: human
  dictatorship:
  diplomacy: mass
  discrimination: count mass
  duchess: female human
  duke: male human
  dynasty:
  earl: male human
  embassy: place
  emperor: male human
  empire:
  empress: female human
  environmentalist: human
  equality: mass
  exile: count mass
  fascism: mass
  federation:
  feminism: mass
  feminist: {is: human, cost: 1}
  globalization: {is: mass, also: [globalisation]}
  homeland: place
  human right:
  immigration: mass
  independence: mass
  inequality: count mass
  institution:
  kingdom: place
  league:
  liberal: {is: human, cost: 1}
  lord: male human
  majesty: count mass
  member of parliament: human
  middle class:
  ministry:
  monarch: human
  monarchy:
  nationalism: mass
  nationality:
  Nazi: human
  nobility: mass
  nomination:
  opposition: count mass
  oppression: mass
  pact:
  parliament:
  patriot: human
  pharaoh: male human
  poll:
  presidency:
  prime minister: {is: human, also: [Prime Minister]}
  privilege:
  propaganda: mass
  protest:
  protester: human
  public opinion: mass
  racism: mass
  rebellion: count mass
  referendum:
  regime:
  reign:
  republic:
  republican: {is: human, cost: 1, also: [Republican]}
  revolt:
  revolution: count mass
  revolutionary: {is: human, cost: 1}
  riot:
  senate:
  senator: human
  settler: human
  slavery: mass
  socialism: mass
  socialist: {is: human, cost: 1}
  sovereignty: mass
  statesman: male human
  sultan: male human
  summit:
  survey:
  territory: count mass place
  throne:
  town hall: place
  treaty:
  tyranny: count mass
  unity: mass
  uprising:
  vice president: {is: human, also: [vice-president]}
  vote:
  voter: human
  welfare: mass
  working class:

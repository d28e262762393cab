# English nouns: politics.
format: 1

nouns:
  campaign:
  city hall: place
  colony:
  commission:
  congress:
  crown:
  custom:
  democracy: count mass
  demonstration:
  dictator: human
  embassy: place
  equality: mass
  independence: mass
  institution:
  kingdom: place
  nationality:
  opposition: count mass
  parliament:
  poll:
  privilege:
  protest:
  revolution:
  slavery: mass
  survey:
  territory: count mass place
  throne:
  town hall: place
  treaty:
  vote:
  voter: human

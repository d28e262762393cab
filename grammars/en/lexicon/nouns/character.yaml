# English nouns: character.
format: 1

nouns:
  ambition: count mass
  bravery: mass
  caution: mass
  charm: count mass
  conduct: mass
  conscience: count mass
  courtesy: mass
  determination: mass
  dignity: mass
  discretion: mass
  generosity: mass
  guts: pl
  hospitality: mass
  ignorance: mass
  innocence: mass
  instinct: count mass
  intelligence: mass
  laziness: mass
  loyalty: mass
  madness: count mass
  merit: count mass
  morale: mass
  nerve: count mass
  nonsense: mass
  perfection: mass
  personality: count mass
  politeness: mass
  prejudice: count mass
  reputation:
  rudeness: mass
  sincerity: mass
  skill: count mass
  stupidity: mass
  style: count mass
  temper: count mass
  vigilance: mass
  virtue: count mass
  weakness: count mass
  will: {is: count mass, cost: 2}
  wisdom: mass

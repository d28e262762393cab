# English nouns: thought.
format: 1

nouns:
  aim:
  analysis:
  assumption:
  belief:
  calculation: count mass
  clue:
  common sense: mass
  concentration: mass
  consideration: count mass
  conviction:
  distraction:
  forecast:
  guess: {cost: 1}
  hint:
  hypothesis:
  illusion:
  inspiration: count mass
  judgment: {is: count mass, also: [judgement]}
  motive:
  observation:
  point of view:
  prediction:
  prophecy:
  reflection: count mass
  riddle:
  target:
  understanding: count mass
  viewpoint:
  vision: count mass

# English nouns: thought.
format: 1

nouns:
  aim:
  amnesia: mass
  analogy:
  analysis:
  assumption:
  awareness: mass
  belief:
  calculation: count mass
  cliché: {also: [cliche]}
  clue:
  commitment:
  common sense: mass
  comprehension: mass
  concentration: mass
  consciousness: mass
  consideration: count mass
  conviction:
  daydream:
  definition:
  directive:
  distraction:
  doctrine:
  enigma:
  fantasy: count mass
  forecast:
  glimpse:
  guess: {cost: 1}
  guideline:
  hallucination:
  hint:
  hypothesis:
  ideology:
  illusion:
  indication:
  insight:
  inspiration: count mass
  intellect: count mass
  intent: count mass
  interpretation:
  IQ:
  judgment: {is: count mass, also: [judgement]}
  legend:
  logic: mass
  meditation: count mass
  misconception:
  motive:
  myth:
  mythology: count mass
  objective: {cost: 1}
  oblivion: mass
  observation:
  omen:
  outlook:
  overview:
  perception: count mass
  point of view:
  prediction:
  preview:
  prophecy: count mass
  reasoning: {is: count mass, cost: 1}
  recollection:
  reflection: count mass
  reminder:
  resolution:
  revelation:
  riddle:
  sanity: mass
  scenario:
  scheme:
  speculation: count mass
  stereotype:
  superstition: count mass
  target:
  understanding: count mass
  viewpoint:
  vision: count mass

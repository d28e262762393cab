# English nouns: writing.
format: 1

nouns:
  ad:
  advertisement:
  advertising: mass
  Bible:
  blackboard:
  brochure:
  chalk: mass
  commercial: {cost: 1}
  composition:
  content: count mass
  diary:
  draft:
  edition:
  eraser:
  essay:
  fairy tale:
  handwriting: mass
  ink: mass
  label:
  literature: mass
  manual:
  manuscript:
  masterpiece:
  notice: {cost: 1}
  original: {cost: 1}
  paperwork: mass
  phone book:
  poetry: mass
  press:
  reading: {is: count mass, cost: 1}
  sheet:
  signature:
  summary:
  tag:
  tale:
  telegram:
  textbook:
  theme:
  thesis:
  typewriter:
  writing: {is: mass, cost: 1}

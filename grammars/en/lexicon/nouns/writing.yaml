# English nouns: writing.
format: 1

nouns:
  ad:
  advertisement:
  advertising: mass sg
  agenda:
  archive:
  atlas:
  autobiography:
  autograph:
  ballpoint pen:
  banner:
  best-seller: {also: [bestseller]}
  Bible:
  binder:
  biography:
  blackboard:
  booklet:
  bookmark:
  broadcast:
  brochure:
  business card:
  catalog: {also: [catalogue]}
  certificate:
  chalk: mass
  chart:
  checklist:
  classic: {cost: 1}
  comic: {cost: 1}
  comic book:
  commercial: {cost: 1}
  composition:
  content: count mass
  correspondence: mass
  cover: {cost: 1, generating cost: -1}
  crayon:
  CV:
  detective novel:
  detective story:
  diagram:
  diary:
  draft:
  edition:
  editor: human
  editorial: {cost: 1}
  encyclopedia: {also: [encyclopaedia]}
  episode:
  eraser:
  essay:
  excerpt:
  extract: {cost: 1}
  fable:
  fairy tale:
  fiction: mass
  flyer:
  footnote:
  fountain pen:
  graffiti: mass
  graph:
  guidebook:
  haiku:
  handwriting: mass
  headline:
  ID:
  ID card:
  identity card:
  illustration:
  index:
  index card:
  initial: {cost: 1}
  ink: mass
  inscription:
  inventory:
  journal:
  journalism: mass
  label:
  leaflet:
  literature: mass
  love letter:
  manga:
  manual:
  manuscript:
  marker:
  masterpiece:
  media: pl
  memo:
  misprint:
  notice: {cost: 1, generating cost: -1}
  original: {cost: 1}
  outline:
  pamphlet:
  paper clip:
  paperwork: mass
  pencil case:
  pencil sharpener:
  phone book:
  photocopy:
  placard:
  podcast:
  poetry: mass
  postage: mass
  postcode:
  poster:
  preface:
  press:
  press release:
  profile:
  prose: mass
  publisher: human
  reading: {is: count mass, cost: 1}
  register: {cost: 1}
  resume: {cost: 2, also: [résumé]}
  review:
  rhyme:
  ruler:
  science fiction: mass
  sheet:
  sheet of paper:
  short story:
  signature:
  signpost:
  sketch:
  sticker:
  subscription:
  subtitle:
  summary:
  tabloid:
  tag:
  tale:
  telegram:
  textbook:
  theme:
  thesis:
  transcript:
  typewriter:
  typo:
  verse:
  writing: {is: mass, cost: 1}
  zip code:

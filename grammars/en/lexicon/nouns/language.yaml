# English nouns: language.
format: 1

nouns:
  accent:
  advice: mass
  answer:
  article:
  book:
  call:
  card:
  chapter:
  Chinese: mass
  comment:
  conversation: count mass
  copy:
  discussion: count mass
  document:
  English: mass
  envelope:
  excuse:
  explanation:
  French: mass
  German: mass
  grammar: count mass
  information: mass
  invitation:
  Italian: mass
  Japanese: mass
  joke:
  language: count mass
  letter:
  lie: {cost: 1}
  list:
  magazine:
  mail: mass
  meaning: count mass
  message:
  news: mass
  newspaper:
  note:
  novel:
  page:
  poem:
  postcard:
  promise:
  proposal:
  question:
  reply:
  report:
  request:
  response:
  rumor: {also: [rumour]}
  Russian: mass
  secret:
  sense: count mass
  sentence:
  sign:
  silence: mass
  Spanish: mass
  speech:
  stamp:
  story: {also: [storey]}
  suggestion:
  text:
  title:
  translation: count mass
  version:
  warning:
  word:

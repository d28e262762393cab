# English nouns: language.
format: 1

nouns:
  accent:
  advice: mass sg
  answer:
  article:
  book:
  call:
  card:
  chapter:
  Chinese: mass sg
  comment:
  conversation: count mass
  copy:
  discussion: count mass
  document:
  English: mass sg
  envelope:
  excuse:
  explanation:
  French: mass sg
  German: mass sg
  grammar: count mass
  information: mass sg
  invitation:
  Italian: mass sg
  Japanese: mass sg
  joke:
  language: count mass
  letter:
  lie: {cost: 0.5, generating cost: -0.5}
  list:
  magazine:
  mail: mass sg
  meaning: count mass
  message:
  news: mass sg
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
  Russian: mass sg
  secret:
  sense: count mass
  sentence:
  sign:
  silence: mass count
  Spanish: mass sg
  speech: count mass
  stamp:
  story: {also: [storey]}
  suggestion:
  text:
  title:
  translation: count mass
  version:
  warning:
  word:

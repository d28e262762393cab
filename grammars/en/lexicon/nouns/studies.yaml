# English nouns: studies.
format: 1

nouns:
  area code:
  basics: pl
  bedtime story:
  camcorder:
  cell phone number:
  children's book:
  college student: human
  computer game:
  dating site:
  dating website:
  domain name:
  elementary school teacher: human
  email message:
  exchange student: human
  favorite: {cost: 2}
  final exam:
  front page:
  fundamentals: pl
  ghost story:
  graduate student: human
  grammar mistake:
  grammatical error:
  grammatical mistake:
  greeting card:
  gym teacher: human
  higher education: mass
  instruction manual:
  internet connection:
  junior high school student: human
  kanji:
  language school: place
  law school: place count mass
  law student: human
  library card:
  medical school: place count mass
  medical student: human
  middle school student: human
  national holiday:
  newscast:
  night school: count mass
  nursery school: count mass
  paperback:
  photo album:
  photograph album:
  physical education: mass
  picture book:
  postal code:
  radio program:
  radio show:
  RAM (memory): mass
  school teacher: human
  schoolteacher: human
  screenshot:
  slip of the tongue:
  social media: mass
  social studies: pl
  speech contest:
  spelling error:
  spelling mistake:
  spring break: count mass
  spring vacation: count mass
  stanza:
  start of the school year: {head: 1}
  student card:
  student ID:
  summer holiday: count mass
  syntax:
  teacher's pet: human
  television program:
  television show:
  thank-you letter:
  thank-you note:
  trick question:
  TV program:
  TV series:
  TV show:
  university student: human
  user manual:
  video camera:
  voice message:
  weather report:
  webpage:
  winter break: count mass
  winter vacation: count mass
  wording:
  yearbook:
  zoology: mass

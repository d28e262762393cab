# English nouns: business.
format: 1

nouns:
  admission fee:
  application form:
  backup plan:
  bank clerk: human
  bank employee: human
  bank teller: human
  board of directors:
  branch office: place
  business hours: pl
  business model:
  business partner: human
  car dealer: human
  caterer: human
  checking account:
  clearance sale:
  clientele:
  coordinator: human
  customer service: count mass
  debit card:
  down payment:
  dream job:
  driving instructor: human
  editor-in-chief: human
  entrance fee:
  family business:
  family doctor: human
  food product:
  full-time job:
  garbage collector: human
  garbage man: human
  general practitioner: human
  good deal:
  handyman: human
  hard worker: human
  head office: place
  insurance company:
  insurance policy:
  job hunting:
  job offer:
  job search:
  labor union:
  life insurance: count mass
  line of work:
  living conditions: pl
  main office: place
  mass production: mass
  maternity leave: count mass
  membership fee:
  negotiator: human
  night shift:
  odd job:
  office hours: pl
  opening hours: pl
  overwork: mass
  paid vacation: count mass
  pay cut:
  pay raise:
  person in charge: human
  press conference:
  profit margin:
  race car driver: human
  racing driver: human
  repairman: human
  room service: mass
  safe deposit box:
  safety deposit box:
  salary increase:
  sales (bargains): {is: pl, cost: 2, generating cost: -2}
  sales team:
  savings account:
  share price:
  small business:
  small change: mass
  stock price:
  supermodel: human
  tax return:
  time off: mass
  tour guide: human
  trade deficit:
  trade union:
  traveler's check:
  unemployed person: human
  volunteer work: mass
  week off:
  working conditions: pl
  working hours: pl

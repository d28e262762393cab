# English nouns: notions of law, medicine and the mind.
format: 1

nouns:
  accomplishment:
  adversity: mass
  aerobics: mass
  alignment:
  allegiance: count mass
  anthropology: mass
  apnea: mass
  bereavement: count mass
  bias: count mass
  bigamy: mass
  blockade:
  broadband: mass
  catchphrase:
  chemo: mass
  cirrhosis: mass
  clarification: count mass
  commandment:
  confinement: mass
  congregation:
  culmination:
  debauchery: mass
  defiance: mass
  delinquency: mass
  derision: mass
  disapproval: mass
  disdain: mass
  dishonesty: mass
  displeasure: mass
  distortion:
  domination: mass
  eagerness: mass
  eloquence: mass
  excavation:
  extortion: mass
  extraction:
  extremism: mass
  faction:
  familiarity: mass
  finding: {cost: 1}
  flashback:
  forte:
  fusion: count mass
  gait:
  gallop:
  gibberish: mass
  gratification: mass
  guile: mass
  healthcare: mass
  hereafter: {is: sg, cost: 1}
  heredity: mass
  hogwash: mass
  hubbub:
  humankind: mass
  incarceration: count mass
  inexperience: mass
  inhibition:
  initiation:
  input: mass
  insistence: mass
  insolence: mass
  interaction:
  intimacy: mass
  jolt:
  killing: {cost: 1}
  kinship: mass
  knack:
  libel: mass
  magnetism: mass
  malnutrition: mass
  manslaughter: mass
  maternity: mass
  midlife crisis:
  mileage: mass
  misconduct: mass
  narrative:
  numbness: mass
  overdraft:
  perspiration: mass
  piracy: mass
  playoff:
  poise: mass
  preschool: count mass
  pretense:
  profanity: count mass
  prosecution:
  psychotherapy: mass
  pushup: {also: [push-up]}
  quorum:
  reggae: mass
  relativity: mass
  repentance: mass
  rerun:
  sacrament:
  safeguard:
  schizophrenia: mass
  seance:
  seduction: mass
  segregation: mass
  sham:
  shingles: mass
  shorthand: mass
  slumber: mass
  smirk:
  sorority:
  stature: count mass
  stride:
  suppertime: mass
  sweet talk: mass
  tax evasion: mass
  techno: mass
  terminology: count mass
  thrift: mass
  throng:
  touchdown:
  trance:
  travesty:
  typhoid: mass
  unhappiness: mass
  unrest: mass
  usage: count mass
  vertigo: mass
  vibe:
  warfare: mass
  wartime: mass
  wear: {is: mass, cost: 2}
  work ethic:

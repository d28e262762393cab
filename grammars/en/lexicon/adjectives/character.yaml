# English adjectives: character.
format: 1

adjectives:
  active: opinion
  adventurous: opinion
  affectionate: opinion
  alert: opinion
  ambitious: opinion
  assertive:
  astute: opinion
  attentive: plain pp:to opinion
  awkward: plain it_inf opinion
  benevolent: opinion
  biased: opinion
  blunt: opinion
  bold: opinion
  brave: opinion
  callous:
  candid: opinion
  careful: plain pp:with inf opinion
  caring: opinion
  cautious: opinion
  charismatic: opinion
  charitable: opinion
  civilized: {is: opinion, also: [civilised]}
  clever: opinion
  compassionate: opinion
  competent: opinion
  competitive: opinion
  conscientious: opinion
  considerate: opinion
  cooperative: opinion
  cordial:
  courageous: opinion
  courteous: opinion
  creative: opinion
  cultured: opinion
  curious: it_that plain inf pp:about opinion
  daring: opinion
  decent: opinion
  demanding: opinion
  dependable: opinion
  dependent: plain pp:on opinion
  devout: opinion
  dignified:
  diligent: opinion
  diplomatic: opinion
  disciplined: opinion
  discreet: opinion
  disorganized: {is: opinion, also: [disorganised]}
  docile: opinion
  dynamic: opinion
  easygoing: opinion
  eccentric: opinion
  educated: opinion
  eloquent: opinion
  energetic: opinion
  experienced: opinion
  extroverted: opinion
  faithful: plain pp:to opinion
  fearless: opinion
  forgetful: opinion
  frank: plain pp:with opinion
  friendly: [plain pp:to opinion, {is: pp:with opinion, cost: 0.1}]
  frugal: opinion
  gallant:
  generous: plain pp:with opinion
  gentle: plain pp:with opinion
  gifted: opinion
  graceful: opinion
  gracious: opinion
  hardworking: opinion
  helpful: plain it_inf opinion
  heroic: opinion
  honest: plain pp:with opinion
  honorable: {is: opinion, also: [honourable]}
  hospitable: opinion
  humble: opinion
  humorous: opinion
  idealistic: opinion
  idle: opinion
  illiterate: opinion
  imaginative: opinion
  impartial: opinion
  impatient: plain inf opinion
  impulsive: opinion
  incorrigible:
  independent: plain pp:of opinion
  indulgent: opinion
  inexperienced: opinion
  ingenious: opinion
  insecure: opinion
  insensitive: opinion
  intelligent: opinion
  introverted: opinion
  inventive: opinion
  irrational: opinion
  kind: plain it_inf pp:to opinion
  lenient: opinion
  lively: opinion
  loving: opinion
  loyal: plain pp:to opinion
  materialistic:
  mature: opinion
  merciful: opinion
  meticulous: opinion
  mischievous: opinion
  modest: opinion
  naive: opinion
  narrow-minded: opinion
  neutral: opinion
  nice: plain it_inf inf pp:to tough opinion
  noble: opinion
  nosy: opinion
  obedient: opinion
  objective: opinion
  observant: opinion
  open-minded: opinion
  opinionated:
  organized: {is: opinion, also: [organised]}
  outgoing: opinion
  overconfident:
  passive: opinion
  patient: plain pp:with opinion
  perceptive: opinion
  persistent: opinion
  persuasive: opinion
  petty:
  pious: opinion
  playful: opinion
  polite: plain it_inf pp:to opinion
  possessive: opinion
  pragmatic: opinion
  prejudiced:
  presumptuous:
  proficient: opinion
  protective: opinion
  prudent:
  prudish:
  puritanical:
  qualified: plain pp:for inf opinion
  rash:
  rational: opinion
  realistic: opinion
  rebellious: opinion
  refined: opinion
  relentless:
  reserved: opinion
  resilient:
  resourceful: opinion
  respectable: opinion
  respectful: plain pp:of opinion
  romantic: opinion
  sane: opinion
  scrupulous:
  secretive: opinion
  selfless: opinion
  sensible: opinion
  shrewd: opinion
  shy: opinion
  sincere: opinion
  skilled: plain pp:at opinion
  skillful: opinion
  smart: plain it_inf opinion
  sneaky:
  snide:
  sociable: opinion
  sophisticated: opinion
  spoiled: opinion
  spontaneous: opinion
  strict: plain pp:with opinion
  studious: opinion
  subjective: opinion
  submissive:
  superstitious: opinion
  supportive: opinion
  sympathetic: opinion
  tactful: opinion
  talented: opinion
  talkative: opinion
  tenacious: opinion
  tender: opinion
  thorough: opinion
  thoughtful: opinion
  thoughtless:
  thrifty: opinion
  timid: opinion
  tolerant: opinion
  tough: plain tough opinion
  trustworthy: opinion
  truthful: opinion
  unambitious: opinion
  unbiased: opinion
  understanding: {is: opinion, cost: 1}
  unrealistic: opinion
  unreasonable: plain it_inf opinion
  unscrupulous:
  unselfish: opinion
  untalented:
  unworthy: plain pp:of opinion
  versatile: opinion
  vigilant: opinion
  virtuous: opinion
  watchful:
  welcoming: opinion
  well-behaved: opinion
  wise: plain it_inf opinion
  witty: opinion
  worthy: plain pp:of opinion

# English nouns: changes.
format: 1

nouns:
  acquisition:
  adaptation:
  adjustment:
  admission: count mass
  adoption: count mass
  alert:
  assessment:
  blackout:
  blunder:
  breakthrough:
  breakup:
  calamity:
  cancellation:
  carelessness: mass
  chase: {cost: 1}
  checkup:
  cleaning: {is: mass, cost: 1}
  closing: {cost: 1}
  closure:
  collapse:
  confirmation: count mass
  conquest:
  conservation: mass
  consultation:
  continuation:
  correction:
  deadlock:
  debris: mass
  demolition:
  destruction: mass
  disruption:
  distribution: count mass
  division: count mass
  drowning: {is: count mass, cost: 1}
  estimate:
  evacuation:
  evaluation:
  evolution: count mass
  expansion: count mass
  exploitation: mass
  exploration: count mass
  extension:
  extinction: mass
  famine: count mass
  feat:
  fluke:
  foundation:
  hazard:
  identification: count mass
  imitation: count mass
  innovation: count mass
  inspection:
  installation:
  intervention:
  introduction:
  intrusion:
  launch:
  maintenance: mass
  manufacture: mass
  manufacturing: {is: mass, cost: 1}
  merger:
  mishap:
  modification:
  neglect: mass
  negligence: mass
  outage:
  oversight:
  peril: count mass
  presentation:
  preservation: mass
  prevention: mass
  publication: count mass
  pursuit:
  quest:
  ravage: {cost: 1}
  reduction:
  reform:
  registration: count mass
  rehearsal:
  release: count mass
  renewal:
  renovation:
  repetition: count mass
  replacement:
  reproduction: count mass
  restoration:
  selection:
  separation: count mass
  sequel:
  setback:
  sharing: {is: mass, cost: 1}
  shipwreck:
  starvation: count mass
  stimulation: count mass
  substitute:
  suite:
  transfer:
  transformation:
  transition:
  transmission:
  triumph:
  turning point:
  update:
  variation:
  verification:
  washing: {is: mass, cost: 1}
  withdrawal:
  wreckage: mass

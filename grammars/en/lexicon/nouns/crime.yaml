# English nouns: crime.
format: 1

nouns:
  abduction:
  abuse: count mass
  accomplice: human
  accusation:
  accused: {is: human, cost: 2}
  aggression: count mass
  alibi:
  arrest:
  arson: mass
  assassin: human
  assassination:
  assault: count mass
  attacker: human
  bail: mass
  ban:
  bandit: human
  beating: {cost: 1}
  betrayal: count mass
  blackmail: mass
  blackmailer: human
  break-in:
  bribery: mass
  burglar: human
  burglary:
  captivity: mass
  cellmate: human
  charge:
  commissioner: human
  con man: human
  conspiracy:
  convict: {is: human, cost: 1}
  corruption: mass
  courthouse: place
  courtroom: place
  crime scene: place
  crook: human
  culprit: human
  curfew:
  death penalty:
  defendant: human
  delinquent: human
  detention: count mass
  drug dealer: human
  dungeon: place
  espionage: mass
  execution: count mass
  executioner: human
  eyewitness: human
  fingerprint:
  fraud: count mass
  fugitive: human
  gangster: human
  gendarme: human
  hacker: human
  handcuff:
  harassment: mass
  heist:
  hideout: place
  holdup:
  homicide: count mass
  hostage: human
  imprisonment: mass
  informant: human
  informer: human
  injustice: count mass
  inmate: human
  interrogation:
  juror: human
  jury:
  kidnapper: human
  kidnapping: {cost: 1}
  killer: human
  lawsuit:
  legislation: mass
  loot: mass
  mafia:
  magistrate: human
  murderer: human
  offender: human
  offense: {also: [offence]}
  outlaw: human
  pardon: {is: count mass, cost: 1}
  parole: mass
  patrol:
  penalty:
  pickpocket: human
  pirate: human
  plot:
  police car:
  police station: place
  prohibition:
  prosecutor: human
  prostitution: mass
  punishment: count mass
  raid:
  rape: count mass
  rapist: human
  regulation:
  robber: human
  robbery: count mass
  sabotage: mass
  sanction:
  scam:
  scandal:
  self-defense: {is: mass, also: [self-defence]}
  serial killer: human
  sheriff: human
  shoplifting: mass
  smuggler: human
  smuggling: {is: mass, cost: 1}
  speeding: {is: mass, cost: 1}
  swindler: human
  terrorism: mass
  terrorist: human
  terrorist attack:
  testimony: count mass
  theft: count mass
  torture: count mass
  trace:
  treason: count mass
  vandalism: mass
  verdict:
  violation:
  warrant:

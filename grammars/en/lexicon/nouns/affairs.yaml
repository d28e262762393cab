# English nouns: affairs.
format: 1

nouns:
  animal abuse: mass
  animal cruelty: mass
  aristocracy:
  armed forces: pl
  arrest warrant:
  atrocity:
  bill (law): {cost: 2, generating cost: -2}
  birth rate:
  birthrate:
  boycott:
  bullet wound:
  capital punishment: mass
  child abuse: mass
  concession:
  court case:
  crime rate:
  criminal record:
  death row:
  deployment:
  district attorney: human
  drunk driving: mass
  ex-con: human
  false alarm:
  felon: human
  fire brigade:
  fire department:
  foreign affairs: pl
  foreign policy:
  free speech: mass
  freedom of speech: mass
  grievance:
  gunshot wound:
  handgun:
  head of state: human
  industrialization: mass
  intelligence service:
  legalization:
  life sentence:
  looter: human
  mandate:
  murder weapon:
  nuclear weapon:
  overpopulation: mass
  parking ticket:
  peace talks: pl
  perjury: mass
  persecution:
  poaching: mass
  police department:
  police force:
  political party:
  prison sentence:
  proclamation:
  provocation:
  public prosecutor: human
  reckless driver: human
  reconciliation:
  repression:
  rescue party:
  rescue team:
  rescue worker: human
  right to vote: {cost: 3, generating cost: -3}
  rivalry:
  search party:
  search warrant:
  secret service:
  security camera:
  sexual harassment: mass
  social issue:
  speeding ticket:
  surveillance camera:
  talks: {is: pl, cost: 2, generating cost: -2}

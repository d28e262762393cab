# English nouns: illness.
format: 1

nouns:
  ache:
  addiction: count mass
  alcoholism: mass
  appendicitis: mass
  arthritis: mass
  asthma: mass
  backache:
  bleeding: {is: count mass, cost: 1}
  blindness: mass
  blister:
  bronchitis: mass
  bump:
  cavity:
  chickenpox: {is: mass, also: [chicken pox]}
  cholera: mass
  cholesterol: mass
  concussion:
  constipation: mass
  cramp:
  cut: {cost: 0.5, generating cost: -0.5}
  diabetes: mass
  diarrhea: {is: count mass, also: [diarrhoea]}
  disability:
  disorder: count mass
  drunkenness: mass
  earache:
  food poisoning: mass
  fracture:
  germ:
  handicap:
  hay fever: mass
  heartburn: mass
  hemorrhage: count mass
  indigestion: count mass
  inflammation: count mass
  influenza: mass
  insomnia: count mass
  itch:
  jet lag: mass
  leukemia: mass
  lump:
  malaria: mass
  measles: mass
  nervous breakdown:
  nosebleed:
  obesity: mass
  overdose:
  pandemic:
  paralysis: mass
  parasite:
  plague: count mass
  rash: {cost: 1}
  rheumatism: mass
  seasickness: mass
  seizure:
  sickness: count mass
  side effect:
  smallpox: mass
  sore throat:
  splinter:
  sprain:
  stroke:
  sunburn: count mass
  swelling: {is: count mass, cost: 1}
  syndrome:
  trauma: count mass
  tumor: {also: [tumour]}
  ulcer:
  wart:

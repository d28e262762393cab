# English nouns: land.
format: 1

nouns:
  abyss: place
  archipelago: place
  bay: place
  boulder:
  canyon: place
  cape: place
  cavern: place
  clay: mass
  clearing: {is: place, cost: 1}
  continent: place
  coral: count mass
  crater: place
  creek: place
  dirt: mass
  dune: place
  filth: mass
  flow: count mass
  foam: mass
  glacier: place
  gravel: mass
  grove: place
  gulf: place
  hilltop: place
  lagoon: place
  lava: mass
  marsh: place
  mountain range: place
  North Pole: place
  oasis: place
  ore: count mass
  peak: place
  peninsula: place
  pit:
  plain: {is: place, cost: 1}
  plateau: place
  prairie: place
  quarry: place
  rainforest: {is: place, also: [rain forest]}
  ravine: place
  reef: place
  ridge: place
  rift:
  riverbank: place
  sea level: mass
  seashore: place
  seaside: place
  seawater: mass
  South Pole: place
  strait: place
  swamp: place
  terrain: mass
  torrent:
  vegetation: mass
  waterfall: place
  wilderness: place
  wildlife: mass

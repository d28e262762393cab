# English nouns: religion.
format: 1

nouns:
  abbey: place
  afterlife:
  alien: {is: human, cost: 1}
  altar:
  apocalypse:
  apostle: human
  ark:
  astrology: mass
  atheist: human
  baptism: count mass
  believer: human
  bishop: male human
  blasphemy: count mass
  Buddhism: mass
  Buddhist: {is: human, cost: 1}
  cardinal: male human
  cathedral: place
  Catholic: {is: human, cost: 1}
  cemetery: place
  chapel: place
  Christian: {is: human, cost: 1}
  Christianity: mass
  cross:
  cult:
  demon: human
  devil: human
  dragon: animal
  elf: human
  eternity: count mass
  fairy: female human
  flying saucer:
  giant: human
  goddess: female human
  gospel:
  grave:
  graveyard: place
  heaven: {is: count mass place, also: [Heaven]}
  hell: count mass place
  Hindu: {is: human, cost: 1}
  horoscope:
  imam: human
  immortality: mass
  incense: mass
  Islam: mass
  Jew: human
  Judaism: mass
  karma: mass
  magic: mass
  martyr: human
  Mass (service): {cost: 1}
  mermaid: female human
  missionary: human
  monastery: place
  monk: male human
  monster:
  mosque: place
  Muslim: {is: human, cost: 1}
  nun: female human
  ogre: human
  pagoda: place
  paradise: count mass place
  parish: place
  parish priest: male human
  pastor: human
  pilgrim: human
  pilgrimage:
  pope: {is: male human, also: [Pope]}
  potion:
  prayer: count mass
  preacher: human
  prophet: human
  Protestant: {is: human, cost: 1}
  rabbi: human
  reincarnation: count mass
  resurrection:
  rite:
  ritual:
  saint: human
  salvation: mass
  sanctuary: place
  sect:
  shrine: place
  sin: count mass
  sinner: human
  sorcerer: male human
  spell: {cost: 1}
  steeple:
  superhero: human
  synagogue: place
  taboo:
  temple: place
  tomb:
  UFO:
  unicorn: animal
  vampire: human
  wand:
  werewolf: human
  witch: female human
  witchcraft: mass
  wizard: male human
  worship: {is: mass, cost: 1}
  zombie: human

# English names: landmarks and history.
format: 1

names:
  Beatles: the pl human
  Black Sea: the place
  Caribbean: the place
  Colosseum: the place
  Dead Sea: the place
  Eastern Europe: place
  French Revolution: the time
  Golden Gate Bridge: the place
  Great Barrier Reef: the place
  Great Wall: the place
  Himalayas: the pl place
  Honshu: place
  Industrial Revolution: the time
  Kyushu: place
  Lake Biwa: place
  Mona Lisa: the
  NATO: place
  Niagara Falls: place
  Nobel Prize: the
  North Sea: the place
  Red Sea: the place
  Renaissance: the time
  Roman Empire: the place
  Southeast Asia: place
  Titanic: the
  UNESCO: place

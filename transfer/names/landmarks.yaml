# English and French names: landmarks and history.
format: 1

names:
  Beatles: Beatles
  Black Sea: mer Noire
  Caribbean: Caraïbes
  Colosseum: Colisée
  Dead Sea: mer Morte
  Eastern Europe: Europe de l'Est
  French Revolution: Révolution française
  Golden Gate Bridge: pont du Golden Gate
  Great Barrier Reef: Grande Barrière de corail
  Great Wall: Grande Muraille
  Himalayas: Himalaya
  Honshu: Honshu
  Industrial Revolution: révolution industrielle
  Kyushu: Kyushu
  Lake Biwa: lac Biwa
  Mona Lisa: Joconde
  NATO: OTAN
  Niagara Falls: chutes du Niagara
  Nobel Prize: prix Nobel
  North Sea: mer du Nord
  Red Sea: mer Rouge
  Renaissance: Renaissance
  Roman Empire: Empire romain
  Southeast Asia: Asie du Sud-Est
  Titanic: Titanic
  UNESCO: UNESCO

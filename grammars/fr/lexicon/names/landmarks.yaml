# French names: landmarks and history.
format: 1

names:
  Asie du Sud-Est: f the en place
  Beatles: m pl the human
  Caraïbes: f pl the dans place
  Colisée: m the place
  Empire romain: m the dans place
  Europe de l'Est: f the en place
  Grande Barrière de corail: f the place
  Grande Muraille: f the place
  Himalaya: m the dans place
  Honshu: m place
  Joconde: f the
  Kyushu: m place
  OTAN: f the place
  Renaissance: f the time
  Révolution française: f the time
  Titanic: m the
  UNESCO: f the place
  chutes du Niagara: f pl the place
  lac Biwa: m the place
  mer Morte: f the dans place
  mer Noire: f the dans place
  mer Rouge: f the dans place
  mer du Nord: f the dans place
  pont du Golden Gate: m the place
  prix Nobel: m the
  révolution industrielle: f the time

# French names: institutions, feasts and places of more than one word.
format: 1

names:
  aéroport de Narita: m the place
  aéroport du Kansai: {is: m the place, also: [aéroport de Kansai]}
  Alpes françaises: f pl the dans place
  Alpes suisses: f pl the dans place
  ambassade américaine: f the place
  ambassade britannique: f the place
  ambassade de France: f the place
  ambassade du Japon: f the place
  Ancien Testament: m the dans
  Antilles: f pl the place
  Armée du salut: f the
  Asie centrale: f the en place
  Banque d'Angleterre: f the place
  Banque de Tokyo: f the place
  Banque du Japon: f the place
  César: m human
  Congrès: m the
  corpus Tatoeba: m the dans
  État de New York: m the dans place
  Europe centrale: f the en place
  Europe de l'Ouest: f the en place
  Europe du Nord: f the en place
  fête des mères: f the time
  fête des pères: f the time
  FMI: m the
  Fonds monétaire international: m the
  gare d'Osaka: f the place
  gare de Kyoto: f the place
  gare de Tokyo: f the place
  Hokkaïdo: f place
  hôtel de ville: m the place
  hôtel Hilton: {is: m the place, also: [Hôtel Hilton]}
  jour de l'Indépendance: m the time
  Madère: f place
  McDonald's: m place
  mère Teresa: f human
  Mont Everest: m the place
  Mont Fuji: m the place
  Normands: m pl the human
  Nouveau Testament: m the dans
  Nouvel An: m the time
  océan atlantique: m the dans place
  océan pacifique: m the dans place
  Pôle Nord: m the place
  Pôle Sud: m the place
  prince Guillaume: m the human
  réveillon du Nouvel An: m the time
  Révolution Industrielle: f the time
  rue du Parc: f the dans place
  Saint Valentin: f the time
  tour de Tokyo: {is: f the place, also: [Tour de Tokyo]}
  Union Européenne: f the dans place
  université d'Oxford: f the place
  université de Cambridge: f the place
  université de Tokyo: f the place
  université Harvard: f the place

# English and French names: institutions, feasts and places of more than one word.
format: 1

names:
  American Embassy: ambassade américaine
  Atlantic Ocean: {fr: océan atlantique, mainly: fr-en}
  Bank of England: Banque d'Angleterre
  Bank of Japan: Banque du Japon
  Bank of Tokyo: Banque de Tokyo
  British Embassy: ambassade britannique
  Caesar: César
  Cambridge University: université de Cambridge
  Central Asia: Asie centrale
  Central Europe: Europe centrale
  Channel: {fr: Manche, mainly: en-fr}
  City Hall: hôtel de ville
  Congress: Congrès
  European Union: {fr: Union Européenne, mainly: fr-en}
  Father's Day: {fr: fête des pères, mainly: fr-en}
  French Alps: Alpes françaises
  French Embassy: ambassade de France
  Harvard University: université Harvard
  Hilton Hotel: hôtel Hilton
  Hokkaido: {fr: Hokkaïdo, mainly: fr-en}
  IMF: FMI
  Independence Day: jour de l'Indépendance
  Industrial Revolution: {fr: Révolution Industrielle, mainly: fr-en}
  International Monetary Fund: Fonds monétaire international
  island of Elba: {fr: île d'Elbe, mainly: en-fr}
  Japanese Embassy: ambassade du Japon
  Kansai Airport: aéroport du Kansai
  Kyoto Station: gare de Kyoto
  Madeira: Madère
  McDonald's: McDonald's
  Mother Teresa: mère Teresa
  Mother's Day: {fr: fête des mères, mainly: fr-en}
  Mount Everest: {fr: Mont Everest, mainly: fr-en}
  Mount Fuji: {fr: Mont Fuji, mainly: fr-en}
  Narita Airport: aéroport de Narita
  New Testament: Nouveau Testament
  New Year: Nouvel An
  New Year's Eve: {fr: réveillon du Nouvel An, mainly: fr-en}
  New York State: État de New York
  Normans: Normands
  North Pole: Pôle Nord
  Northern Europe: Europe du Nord
  Old Testament: Ancien Testament
  Osaka Station: gare d'Osaka
  Oxford University: université d'Oxford
  Pacific Ocean: {fr: océan pacifique, mainly: fr-en}
  Park Street: rue du Parc
  Prince William: prince Guillaume
  Salvation Army: Armée du salut
  South Pole: Pôle Sud
  States: {fr: États-Unis, mainly: en-fr}
  Swiss Alps: Alpes suisses
  Tatoeba Corpus: corpus Tatoeba
  Tokyo Station: gare de Tokyo
  Tokyo Tower: tour de Tokyo
  Tokyo University: université de Tokyo
  Valentine's Day: {fr: Saint Valentin, mainly: fr-en}
  West Indies: Antilles
  Western Europe: Europe de l'Ouest

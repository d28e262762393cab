# English and French names: regions.
format: 1

names:
  Africa: Afrique
  Alaska: Alaska
  Alberta: Alberta
  Alps: Alpes
  Alsace: Alsace
  America: Amérique
  Andes: Andes
  Antarctica: Antarctique
  Arctic: Arctique
  Arizona: Arizona
  Asia: Asie
  Atlantic: Atlantique
  Atlantic Ocean: océan Atlantique
  Bali: Bali
  Bavaria: Bavière
  British Columbia: Colombie-Britannique
  Brittany: Bretagne
  Burgundy: Bourgogne
  California: Californie
  Catalonia: Catalogne
  Central America: Amérique centrale
  CIA: CIA
  Colorado: Colorado
  Corsica: Corse
  Danube: Danube
  Eiffel Tower: tour Eiffel
  English Channel: Manche
  Europe: Europe
  European Union: Union européenne
  Far East: Extrême-Orient
  FBI: FBI
  Florida: Floride
  Gaul: Gaule
  Hawaii: Hawaï
  Hokkaido: Hokkaido
  Illinois: Illinois
  Indian Ocean: océan Indien
  Jupiter: Jupiter
  Kansas: Kansas
  Kentucky: Kentucky
  Labrador: Labrador
  Latin America: Amérique latine
  Loire: Loire
  Louisiana: Louisiane
  Louvre: Louvre
  Manitoba: Manitoba
  Massachusetts: Massachusetts
  Mediterranean: Méditerranée
  Michigan: Michigan
  Middle East: Moyen-Orient
  Milky Way: Voie lactée
  Minnesota: Minnesota
  Mississippi: Mississippi
  Mont Blanc: mont Blanc
  Mount Everest: mont Everest
  Mount Fuji: mont Fuji
  Neptune: Neptune
  Nevada: Nevada
  New Brunswick: Nouveau-Brunswick
  Newfoundland: Terre-Neuve
  Nile: Nil
  Normandy: Normandie
  North America: Amérique du Nord
  Nova Scotia: Nouvelle-Écosse
  Nunavut: Nunavut
  Oceania: Océanie
  Ohio: Ohio
  Okinawa: Okinawa
  Ontario: Ontario
  Oregon: Oregon
  Pacific: Pacifique
  Pacific Ocean: océan Pacifique
  Pennsylvania: Pennsylvanie
  Pluto: Pluton
  Provence: Provence
  Pyrenees: Pyrénées
  Quebec: Québec
  Red Cross: Croix-Rouge
  Rhine: Rhin
  Rockies: Rocheuses
  Sahara: Sahara
  Saskatchewan: Saskatchewan
  Saturn: Saturne
  Scandinavia: Scandinavie
  Seine: Seine
  Siberia: Sibérie
  Sicily: Sicile
  South America: Amérique du Sud
  Statue of Liberty: statue de la Liberté
  Tahiti: Tahiti
  Texas: Texas
  Thames: Tamise
  Tibet: Tibet
  Tuscany: Toscane
  UN: ONU
  United Nations: Nations unies
  Venus: Vénus
  White House: Maison-Blanche
  Yukon: Yukon

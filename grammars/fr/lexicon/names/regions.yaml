# French names: regions.
format: 1

names:
  Afrique: f the en place
  Alaska: m the en place
  Alberta: f the en place
  Alpes: f pl the dans place
  Alsace: f the en place
  Amérique: f the en place
  Amérique centrale: f the en place
  Amérique du Nord: f the en place
  Amérique du Sud: f the en place
  Amérique latine: f the en place
  Andes: f pl the dans place
  Antarctique: m the en place
  Arctique: m the dans place
  Arizona: m the en place
  Asie: f the en place
  Atlantique: m the dans place
  Bali: m place
  Bavière: f the en place
  Bourgogne: f the en place
  Bretagne: f the en place
  Californie: f the en place
  Catalogne: f the en place
  CIA: f the place
  Colombie-Britannique: f the en place
  Colorado: m the place
  Corse: f the en place
  Croix-Rouge: f the place
  Danube: m the dans place
  Europe: f the en place
  Extrême-Orient: m the en place
  FBI: m the place
  Floride: f the en place
  Gaule: f the en place
  Hawaï: m place
  Hokkaido: m place
  Illinois: m the en place
  Jupiter: f place
  Kansas: m the place
  Kentucky: m the place
  Labrador: m the place
  Loire: f the dans place
  Louisiane: f the en place
  Louvre: m the place
  Maison-Blanche: {is: f the place, also: [Maison Blanche]}
  Manche: f the dans place
  Manitoba: m the place
  Massachusetts: m the place
  Méditerranée: f the en place
  Michigan: m the place
  Minnesota: m the place
  Mississippi: m the dans place
  mont Blanc: m the place
  mont Everest: m the place
  mont Fuji: {is: m the place, also: [Mont Fuji]}
  Moyen-Orient: m the place
  Nations unies: {is: f pl the place, also: [Nations Unies]}
  Neptune: f place
  Nevada: m the place
  Nil: m the dans place
  Normandie: f the en place
  Nouveau-Brunswick: m the place
  Nouvelle-Écosse: f the en place
  Nunavut: m the place
  océan Atlantique: m the dans place
  océan Indien: m the dans place
  océan Pacifique: m the dans place
  Océanie: f the en place
  Ohio: m the en place
  Okinawa: m place
  Ontario: m the en place
  ONU: f the place
  Oregon: m the en place
  Pacifique: m the dans place
  Pennsylvanie: f the en place
  Pluton: f place
  Provence: f the en place
  Pyrénées: f pl the dans place
  Québec: m the place
  Rhin: m the dans place
  Rocheuses: f pl the dans place
  Sahara: m the dans place
  Saskatchewan: f the en place
  Saturne: f place
  Scandinavie: f the en place
  Seine: f the dans place
  Sibérie: f the en place
  Sicile: f the en place
  statue de la Liberté: f the place
  Tahiti: m place
  Tamise: f the dans place
  Terre-Neuve: m place
  Texas: m the place
  Tibet: m the place
  Toscane: f the en place
  tour Eiffel: {is: f the place, also: [Tour Eiffel]}
  Union européenne: f the dans place
  Vénus: f place
  Voie lactée: f the dans place
  Yukon: m the place

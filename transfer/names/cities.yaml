# English and French names: cities.
format: 1

names:
  Algiers: Alger
  Amsterdam: Amsterdam
  Ankara: Ankara
  Antwerp: Anvers
  Athens: Athènes
  Atlanta: Atlanta
  Baghdad: Bagdad
  Bangkok: Bangkok
  Barcelona: Barcelone
  Beijing: Pékin
  Beirut: Beyrouth
  Berlin: Berlin
  Bern: Berne
  Bordeaux: Bordeaux
  Boston: Boston
  Brussels: Bruxelles
  Budapest: Budapest
  Buenos Aires: Buenos Aires
  Cairo: Caire
  Calgary: Calgary
  Cambridge: Cambridge
  Chicago: Chicago
  Copenhagen: Copenhague
  Dakar: Dakar
  Dallas: Dallas
  Damascus: Damas
  Detroit: Détroit
  Dover: Douvres
  Dublin: Dublin
  Edinburgh: Édimbourg
  Edmonton: Edmonton
  Frankfurt: Francfort
  Geneva: Genève
  Genoa: Gênes
  Halifax: Halifax
  Hamburg: Hambourg
  Harvard: Harvard
  Havana: La Havane
  Helsinki: Helsinki
  Hiroshima: Hiroshima
  Hollywood: Hollywood
  Hong Kong: Hong Kong
  Honolulu: Honolulu
  Istanbul: Istanbul
  Jerusalem: Jérusalem
  Kobe: Kobe
  Kyiv: Kiev
  Kyoto: Kyoto
  Las Vegas: Las Vegas
  Lille: Lille
  Lisbon: Lisbonne
  Liverpool: Liverpool
  London: Londres
  Los Angeles: Los Angeles
  Lyon: Lyon
  Madrid: Madrid
  Manchester: Manchester
  Marseille: Marseille
  Mecca: La Mecque
  Melbourne: Melbourne
  Miami: Miami
  Milan: Milan
  Montreal: Montréal
  Moscow: Moscou
  Munich: Munich
  Nagasaki: Nagasaki
  Nagoya: Nagoya
  Nantes: Nantes
  Naples: Naples
  New Orleans: La Nouvelle-Orléans
  New York: New York
  Osaka: Osaka
  Oslo: Oslo
  Ottawa: Ottawa
  Oxford: Oxford
  Paris: Paris
  Philadelphia: Philadelphie
  Prague: Prague
  Rio de Janeiro: Rio de Janeiro
  Rome: Rome
  San Francisco: San Francisco
  Seattle: Seattle
  Seoul: Séoul
  Shanghai: Shanghai
  Stockholm: Stockholm
  Strasbourg: Strasbourg
  Sydney: Sydney
  Tehran: Téhéran
  The Hague: La Haye
  Tokyo: Tokyo
  Toronto: Toronto
  Toulouse: Toulouse
  Tunis: Tunis
  Vancouver: Vancouver
  Venice: Venise
  Vienna: Vienne
  Warsaw: Varsovie
  Washington: Washington
  Winnipeg: Winnipeg
  Yokohama: Yokohama
  Zurich: Zurich

# English names: cities.
format: 1

names:
  Algiers: place
  Amsterdam: place
  Ankara: place
  Antwerp: place
  Athens: place
  Atlanta: place
  Baghdad: place
  Bangkok: place
  Barcelona: place
  Beijing: place
  Beirut: place
  Berlin: place
  Bern: place
  Bordeaux: place
  Boston: place
  Brussels: place
  Budapest: place
  Buenos Aires: place
  Cairo: place
  Calgary: place
  Cambridge: place
  Chicago: place
  Copenhagen: place
  Dakar: place
  Dallas: place
  Damascus: place
  Detroit: place
  Dover: place
  Dublin: place
  Edinburgh: place
  Edmonton: place
  Frankfurt: place
  Geneva: place
  Genoa: place
  Halifax: place
  Hamburg: place
  Harvard: place
  Havana: place
  Helsinki: place
  Hiroshima: place
  Hollywood: place
  Hong Kong: place
  Honolulu: place
  Istanbul: place
  Jerusalem: place
  Kobe: place
  Kyiv: {is: place, also: [Kiev]}
  Kyoto: place
  Las Vegas: place
  Lille: place
  Lisbon: place
  Liverpool: place
  London: place
  Los Angeles: place
  Lyon: place
  Madrid: place
  Manchester: place
  Marseille: place
  Mecca: place
  Melbourne: place
  Miami: place
  Milan: place
  Montreal: {is: place, also: [Montréal]}
  Moscow: place
  Munich: place
  Nagasaki: place
  Nagoya: place
  Nantes: place
  Naples: place
  New Orleans: place
  New York: place
  Osaka: place
  Oslo: place
  Ottawa: place
  Oxford: place
  Paris: place
  Philadelphia: place
  Prague: place
  Rio de Janeiro: place
  Rome: place
  San Francisco: place
  Seattle: place
  Seoul: place
  Shanghai: place
  Stockholm: place
  Strasbourg: place
  Sydney: place
  Tehran: place
  The Hague: place
  Tokyo: place
  Toronto: place
  Toulouse: place
  Tunis: place
  Vancouver: place
  Venice: place
  Vienna: place
  Warsaw: place
  Washington: place
  Winnipeg: place
  Yokohama: place
  Zurich: place

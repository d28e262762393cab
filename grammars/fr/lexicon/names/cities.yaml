# French names: cities.
format: 1

names:
  Alger: m place
  Amsterdam: m place
  Ankara: m place
  Anvers: m place
  Athènes: m place
  Atlanta: m place
  Bagdad: m place
  Bangkok: m place
  Barcelone: m place
  Berlin: m place
  Berne: m place
  Beyrouth: m place
  Bordeaux: m place
  Boston: m place
  Bruxelles: m place
  Budapest: m place
  Buenos Aires: m place
  Caire: m the place
  Calgary: m place
  Cambridge: m place
  Chicago: m place
  Copenhague: m place
  Dakar: m place
  Dallas: m place
  Damas: m place
  Détroit: m place
  Douvres: m place
  Dublin: m place
  Édimbourg: m place
  Edmonton: m place
  Francfort: m place
  Gênes: m place
  Genève: f place
  Halifax: m place
  Hambourg: m h place
  Harvard: m place
  Helsinki: m place
  Hiroshima: m place
  Hollywood: m h place
  Hong Kong: m h place
  Honolulu: m place
  Istanbul: m place
  Jérusalem: m place
  Kiev: m place
  Kobe: m place
  Kyoto: m place
  La Havane: f place
  La Haye: f place
  La Mecque: f place
  La Nouvelle-Orléans: f place
  Las Vegas: m place
  Lille: m place
  Lisbonne: m place
  Liverpool: m place
  Londres: m place
  Los Angeles: m place
  Lyon: m place
  Madrid: m place
  Manchester: m place
  Marseille: m place
  Melbourne: m place
  Miami: m place
  Milan: m place
  Montréal: m place
  Moscou: m place
  Munich: m place
  Nagasaki: m place
  Nagoya: m place
  Nantes: m place
  Naples: m place
  New York: m place
  Osaka: m place
  Oslo: m place
  Ottawa: m place
  Oxford: m place
  Paris: m place
  Pékin: m place
  Philadelphie: m place
  Prague: m place
  Rio de Janeiro: m place
  Rome: f place
  San Francisco: m place
  Seattle: m place
  Séoul: m place
  Shanghai: m place
  Stockholm: m place
  Strasbourg: m place
  Sydney: m place
  Téhéran: m place
  Tokyo: m place
  Toronto: m place
  Toulouse: m place
  Tunis: m place
  Vancouver: m place
  Varsovie: m place
  Venise: m place
  Vienne: m place
  Washington: m place
  Winnipeg: m place
  Yokohama: m place
  Zurich: m place

# French names: places.
format: 1

names:
  Afrique: f the en place
  Alberta: f the en place
  Allemagne: f the en place
  Alpes: f pl the dans place
  Amérique: f the en place
  Angleterre: f the en place
  Asie: f the en place
  Australie: f the en place
  Belgique: f the en place
  Boston: m place
  Brésil: m the place
  Bruxelles: m place
  Canada: m the place
  Chine: f the en place
  Colombie-Britannique: f the en place
  Égypte: f the en place
  Espagne: f the en place
  États-Unis: m pl the place
  Europe: f the en place
  France: f the en place
  Genève: f place
  Inde: f the en place
  Italie: f the en place
  Japon: m the place
  Londres: m place
  Manitoba: m the place
  Mexique: m the place
  Montréal: m place
  New York: m place
  Nouveau-Brunswick: m the place
  Nouvelle-Écosse: f the en place
  Ontario: m the en place
  Ottawa: m place
  Paris: m place
  Pays-Bas: m pl the place
  Portugal: m the place
  Québec: m the place
  Rome: f place
  Royaume-Uni: m the place
  Russie: f the en place
  Saskatchewan: f the en place
  Suisse: f the en place
  Tokyo: m place
  Toronto: m place
  Vancouver: m place

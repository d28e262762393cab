# English and French names: places.
format: 1

names:
  Africa: Afrique
  Alberta: Alberta
  Alps: Alpes
  America: Amérique
  Asia: Asie
  Australia: Australie
  Belgium: Belgique
  Boston: Boston
  Brazil: Brésil
  British Columbia: Colombie-Britannique
  Brussels: Bruxelles
  Canada: Canada
  China: Chine
  Egypt: Égypte
  England: Angleterre
  Europe: Europe
  France: France
  Geneva: Genève
  Germany: Allemagne
  India: Inde
  Italy: Italie
  Japan: Japon
  London: Londres
  Manitoba: Manitoba
  Mexico: Mexique
  Montreal: Montréal
  Netherlands: Pays-Bas
  New Brunswick: Nouveau-Brunswick
  New York: New York
  Nova Scotia: Nouvelle-Écosse
  Ontario: Ontario
  Ottawa: Ottawa
  Paris: Paris
  Portugal: Portugal
  Quebec: Québec
  Rome: Rome
  Russia: Russie
  Saskatchewan: Saskatchewan
  Spain: Espagne
  Switzerland: Suisse
  Tokyo: Tokyo
  Toronto: Toronto
  United Kingdom: Royaume-Uni
  United States: États-Unis
  Vancouver: Vancouver

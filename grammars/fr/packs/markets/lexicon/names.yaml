# French market reports: places and bodies that reports name.
format: 1

names:
  UE: f the dans place
  UE-25: f the dans place
  UE-27: f the dans place
  UE-15: f the dans place
  ex-URSS-12: f the dans place
  ex-Union soviétique: f the dans place
  région de la mer Noire: f the dans place
  Prairies: f pl the dans place
  Ouest canadien: m the dans place
  Est du Canada: m the dans place
  Canada atlantique: m the place
  Maritimes: f pl the dans place
  Île-du-Prince-Édouard: f the place
  Midwest: m the dans place
  Corn Belt: f the dans place
  Grandes Plaines: f pl the dans place
  Plaines du Sud: f pl the dans place
  Plaines du Nord: f pl the dans place
  Nord-Ouest du Pacifique: m the dans place
  golfe du Mexique: m the dans place
  Iowa: m the en place
  Nebraska: m the place
  Oklahoma: m the en place
  Montana: m the place
  Indiana: m the en place
  Dakota du Nord: m the place
  Dakota du Sud: m the place
  Arkansas: m the en place
  Afrique du Nord: f the en place
  Afrique de l'Ouest: f the en place
  Afrique subsaharienne: f the en place
  Asie du Sud-Est: f the en place
  Asie du Sud: f the en place
  Asie centrale: f the en place
  Europe de l'Est: f the en place
  Caraïbes: f pl the dans place
  hémisphère Sud: m the dans place
  hémisphère Nord: m the dans place
  Moldavie: f the en place
  Turkménistan: m the place
  Émirats arabes unis: m pl the place
  Burkina Faso: m the place
  Bénin: m the place
  USDA: m the
  NASS: m the
  Statistique Canada: m
  AAC: m
  Agriculture et Agroalimentaire Canada: m
  Commission canadienne des grains: f the
  Commission canadienne du blé: f the
  Bourse de Chicago: f the
  CME: m the
  Bureau du recensement: m the
  CCC: f the
  ICE: m the
  Foreign Agricultural Service: m the
  National Agricultural Statistics Service: m the

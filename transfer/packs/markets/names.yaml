# Market reports: places and bodies that reports name.
format: 1

names:
  EU: UE
  EU-25: UE-25
  EU-27: UE-27
  EU-15: UE-15
  FSU-12: ex-URSS-12
  former Soviet Union: ex-Union soviétique
  Black Sea: région de la mer Noire
  Prairies: Prairies
  Western Canada: Ouest canadien
  Eastern Canada: Est du Canada
  Atlantic Canada: Canada atlantique
  Maritimes: Maritimes
  Prince Edward Island: Île-du-Prince-Édouard
  Midwest: Midwest
  Corn Belt: Corn Belt
  Plains: Grandes Plaines
  Southern Plains: Plaines du Sud
  Northern Plains: Plaines du Nord
  Pacific Northwest: Nord-Ouest du Pacifique
  Gulf: golfe du Mexique
  Iowa: Iowa
  Nebraska: Nebraska
  Oklahoma: Oklahoma
  Montana: Montana
  Indiana: Indiana
  North Dakota: Dakota du Nord
  South Dakota: Dakota du Sud
  Arkansas: Arkansas
  North Africa: Afrique du Nord
  West Africa: Afrique de l'Ouest
  Sub-Saharan Africa: Afrique subsaharienne
  Southeast Asia: Asie du Sud-Est
  South Asia: Asie du Sud
  Central Asia: Asie centrale
  Eastern Europe: Europe de l'Est
  Caribbean: Caraïbes
  Southern Hemisphere: hémisphère Sud
  Northern Hemisphere: hémisphère Nord
  Moldova: Moldavie
  Turkmenistan: Turkménistan
  United Arab Emirates: Émirats arabes unis
  Burkina Faso: Burkina Faso
  Benin: Bénin
  USDA: USDA
  NASS: NASS
  Statistics Canada: Statistique Canada
  AAFC: AAC
  Agriculture and Agri-Food Canada: Agriculture et Agroalimentaire Canada
  Canadian Grain Commission: Commission canadienne des grains
  Canadian Wheat Board: Commission canadienne du blé
  Chicago Board of Trade: Bourse de Chicago
  CME: CME
  Census Bureau: Bureau du recensement
  Commodity Credit Corporation: CCC
  ICE: ICE
  Foreign Agricultural Service: Foreign Agricultural Service
  National Agricultural Statistics Service: National Agricultural Statistics Service

# English market reports: places and bodies that reports name.
format: 1

names:
  EU: the place
  EU-25: the place
  EU-27: the place
  EU-15: the place
  FSU-12: the place
  former Soviet Union: {is: the place, also: [FSU]}
  Kazakhstan: {is: place, also: [Kazakstan]}
  Black Sea: {is: the place, also: [Black Sea region]}
  Prairies: {is: the pl place, also: [Prairie, Canadian Prairies]}
  Western Canada: {is: place, also: [western Canada]}
  Eastern Canada: {is: place, also: [eastern Canada]}
  Atlantic Canada: place
  Maritimes: the pl place
  Prince Edward Island: place
  Midwest: the place
  Corn Belt: the place
  Plains: {is: the pl place, also: [Great Plains]}
  Southern Plains: the pl place
  Northern Plains: the pl place
  Pacific Northwest: the place
  Gulf: the place
  Iowa: place
  Nebraska: place
  Oklahoma: place
  Montana: place
  Indiana: place
  North Dakota: place
  South Dakota: place
  Arkansas: place
  North Africa: place
  West Africa: place
  Sub-Saharan Africa: place
  Southeast Asia: place
  South Asia: place
  Central Asia: place
  Eastern Europe: place
  Caribbean: the place
  Southern Hemisphere: the place
  Northern Hemisphere: the place
  Moldova: place
  Turkmenistan: place
  United Arab Emirates: the pl place
  Burkina Faso: place
  Benin: place
  USDA: the
  NASS:
  Statistics Canada: {also: [StatCan, StatsCan]}
  AAFC:
  Agriculture and Agri-Food Canada:
  Canadian Grain Commission: the
  Canadian Wheat Board: the
  Chicago Board of Trade: {is: the, also: [CBOT]}
  CME: the
  Census Bureau: the
  Commodity Credit Corporation: {is: the, also: [CCC]}
  ICE: {also: [ICE Futures]}
  Foreign Agricultural Service: {is: the, also: [FAS]}
  National Agricultural Statistics Service: the

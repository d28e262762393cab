# English names: regions.
format: 1

names:
  Africa: place
  Alaska: place
  Alberta: place
  Alps: the pl place
  Alsace: place
  America: place
  Andes: the pl place
  Antarctica: place
  Arctic: the place
  Arizona: place
  Asia: place
  Atlantic: the place
  Atlantic Ocean: the place
  Bali: place
  Bavaria: place
  British Columbia: place
  Brittany: place
  Burgundy: place
  California: place
  Catalonia: place
  Central America: place
  CIA: the place
  Colorado: place
  Corsica: place
  Danube: the place
  Eiffel Tower: the place
  English Channel: the place
  Europe: place
  European Union: the place
  Far East: the place
  FBI: the place
  Florida: place
  Gaul: place
  Hawaii: place
  Hokkaido: place
  Illinois: place
  Indian Ocean: the place
  Jupiter: place
  Kansas: place
  Kentucky: place
  Labrador: place
  Latin America: place
  Loire: the place
  Louisiana: place
  Louvre: the place
  Manitoba: place
  Massachusetts: place
  Mediterranean: the place
  Michigan: place
  Middle East: the place
  Milky Way: the place
  Minnesota: place
  Mississippi: the place
  Mont Blanc: place
  Mount Everest: {is: place, also: [Mt. Everest]}
  Mount Fuji: {is: place, also: [Mt. Fuji]}
  Neptune: place
  Nevada: place
  New Brunswick: place
  Newfoundland: place
  Nile: the place
  Normandy: place
  North America: place
  Nova Scotia: place
  Nunavut: place
  Oceania: place
  Ohio: place
  Okinawa: place
  Ontario: place
  Oregon: place
  Pacific: the place
  Pacific Ocean: the place
  Pennsylvania: place
  Pluto: place
  Provence: place
  Pyrenees: the pl place
  Quebec: {is: place, also: [Québec]}
  Red Cross: the place
  Rhine: the place
  Rockies: the pl place
  Sahara: the place
  Saskatchewan: place
  Saturn: place
  Scandinavia: place
  Seine: the place
  Siberia: place
  Sicily: place
  South America: place
  Statue of Liberty: the place
  Tahiti: place
  Texas: place
  Thames: the place
  Tibet: place
  Tuscany: place
  UN: the place
  United Nations: the pl place
  Venus: place
  White House: the place
  Yukon: place

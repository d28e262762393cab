# English names: places.
format: 1

names:
  Africa: place
  Alberta: place
  Alps: the pl place
  America: place
  Asia: place
  Australia: place
  Belgium: place
  Boston: place
  Brazil: place
  British Columbia: place
  Brussels: place
  Canada: place
  China: place
  Egypt: place
  England: place
  Europe: place
  France: place
  Geneva: place
  Germany: place
  India: place
  Italy: place
  Japan: place
  London: place
  Manitoba: place
  Mexico: place
  Montreal: {is: place, also: [Montréal]}
  Netherlands: the pl place
  New Brunswick: place
  New York: place
  Nova Scotia: place
  Ontario: place
  Ottawa: place
  Paris: place
  Portugal: place
  Quebec: {is: place, also: [Québec]}
  Rome: place
  Russia: place
  Saskatchewan: place
  Spain: place
  Switzerland: place
  Tokyo: place
  Toronto: place
  United Kingdom: the place
  United States: the pl place
  Vancouver: place

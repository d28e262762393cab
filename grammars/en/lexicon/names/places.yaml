# English names: places.
format: 1

names:
  Canada: place
  Toronto: place
  United States: the pl place

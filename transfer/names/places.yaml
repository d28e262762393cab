# English and French names: places.
format: 1

names:
  Canada: Canada
  Toronto: Toronto
  United States: États-Unis

# French names: places.
format: 1

names:
  Canada: m the place
  États-Unis: m pl the place
  Toronto: m place

# French bulletins: the date and time of issue.
format: 1

zones:
  HNT:
  HAT:
  HNA:
  HAA:
  HNE:
  HAE:
  HNC:
  HAC:
  HNR:
  HAR:
  HNP:
  HAP:

months:
  janvier:
  février:
  mars:
  avril:
  mai:
  juin:
  juillet:
  août:
  septembre:
  octobre:
  novembre:
  décembre:

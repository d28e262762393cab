# English bulletins: alerts, and the sites that they are issued for.
format: 1

hazards:
  air quality (hazard):
  arctic outflow (hazard):
  blizzard (hazard):
  blowing snow (hazard):
  coastal flooding (hazard):
  cold (hazard):
  dust storm (hazard):
  extreme cold (hazard):
  extreme heat (hazard):
  flash freeze (hazard):
  fog (hazard):
  freezing drizzle (hazard):
  freezing rain (hazard):
  freezing spray (hazard):
  frost (hazard):
  gale (hazard):
  heat (hazard):
  high heat and humidity (hazard):
  high water level (hazard):
  humidex (hazard):
  hurricane (hazard):
  hurricane force wind (hazard):
  Les Suêtes wind (hazard): {also: [Les Suetes wind]}
  rainfall (hazard):
  severe thunderstorm (hazard):
  smog (hazard):
  snow squall (hazard): {also: [snowsquall]}
  snowfall (hazard):
  squall (hazard):
  storm (hazard):
  storm surge (hazard):
  strong wind (hazard):
  thunderstorm (hazard):
  tornado (hazard):
  tropical storm (hazard):
  tsunami (hazard):
  waterspout (hazard):
  wind (hazard):
  wind chill (hazard):
  winter storm (hazard):
  Wreckhouse wind (hazard):

notices:
  advisory: {forms: {advisory: sg, advisories: pl}}
  alert: {forms: {alert: sg, alerts: pl}}
  statement: {forms: {statement: sg, statements: pl}}
  warning: {forms: {warning: sg, warnings: pl}}
  watch: {forms: {watch: sg, watches: pl}}
  special air quality statement: whole sg
  special weather statement: whole sg
  tropical cyclone information statement: whole sg
  weather advisory: whole sg
  weather warning: whole sg
  winter weather travel advisory: whole sg

statuses:
  cancelled:
  continued:
  ended:
  in effect:
  issued:

colours:
  yellow:
  orange:
  red:

sites:
  Airport:
  Highway:
  Int'l Aprt: {concept: international_airport.wx.n}
  National Park:
  Olympic Park:
  Park:
  Provincial Park:

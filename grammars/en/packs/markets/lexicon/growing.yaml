# English market reports: the weather, the fields and the calendar.
format: 1

terms:
  weather: mass singular
  dry weather: mass singular
  wet weather: mass singular
  cold weather: mass singular
  hot weather: mass singular
  drought: mass count
  dryness: mass
  rain: mass count
  rainfall: {is: mass singular, also: [precipitation]}
  moisture: mass
  soil moisture: mass
  flooding: {is: mass singular, also: [flood]}
  frost: {is: mass count, also: [freeze]}
  hail: mass
  heat: mass
  snow: mass
  snow cover: mass
  storm:
  hurricane:
  monsoon: unique
  temperature:
  winterkill: mass
  irrigation: mass
  irrigation supplies: plural
  water: mass
  soil: mass count
  land: mass singular
  condition:
  crop condition: bulk
  growing condition:
  rating:
  emergence: mass
  germination: mass
  flowering: mass
  pollination: mass
  heading: mass
  maturity: mass
  development: mass
  sprouting: mass
  lodging: mass
  damage: mass singular
  stress: mass
  fieldwork: {is: mass singular, also: [field work]}
  rotation: mass count
  disease: mass count
  outbreak:
  pest:
  weed:
  rust: mass
  fusarium: mass
  avian influenza: {is: mass, also: [bird flu]}
  African swine fever: mass
  foot-and-mouth disease: mass
  BSE: mass
  day: period unique
  week: period unique
  month: period unique
  quarter: period unique
  year: period unique
  decade: period unique
  period: period unique
  season: period unique
  session: period unique
  crop year: period unique
  marketing year: period unique
  calendar year: period unique
  fiscal year: period unique
  trade year: period unique
  growing season: period unique
  grilling season: {is: period unique, also: [barbecue season]}
  first half: period unique
  second half: period unique
  first quarter: {is: period unique, also: [first-quarter]}
  second quarter: {is: period unique, also: [second-quarter]}
  third quarter: {is: period unique, also: [third-quarter]}
  fourth quarter: {is: period unique, also: [fourth-quarter]}
  spring: period unique
  summer: period unique
  fall: {is: period unique, also: [autumn]}
  winter: period unique
  start: {is: period unique within:at, also: [beginning]}
  middle: period unique
  end: period unique within:at
  close: period unique within:at
  time (occasion): period unique
  short term: {is: period unique, also: [near term]}
  long term: period unique
  date: period unique within:on
  weekend: period unique within:on
  harvest time: period unique
  half: period unique

# English adjectives: setting.
format: 1

adjectives:
  abandoned:
  adjacent:
  aerial:
  alien: {cost: 0.5}
  arctic:
  arid:
  barren:
  celestial:
  central:
  cloudless:
  cloudy:
  coastal:
  continental:
  cosmic:
  distant: plain pp:from
  domestic:
  east: {is: attributive, cost: 1}
  eastern:
  endangered:
  exotic:
  exterior: attributive
  external:
  extinct:
  extraterrestrial:
  faraway:
  fertile:
  flooded:
  foggy:
  front: {is: attributive, cost: 1}
  global:
  haunted:
  heavenly:
  indoor: attributive
  inhabited:
  inner: attributive
  interior: attributive
  internal:
  isolated: plain pp:from
  located:
  lunar:
  marine:
  misty:
  mountainous:
  municipal:
  native:
  near: {cost: 1}
  nearby: attributive
  neighboring: attributive
  north: {is: attributive, cost: 1}
  northern:
  offline:
  one-way:
  online:
  outdoor: attributive
  outer: attributive
  overcast:
  polar:
  polluted:
  populated:
  provincial:
  rainy:
  rear: attributive
  regional:
  remote: plain pp:from
  residential:
  rocky:
  rural:
  sandy:
  shady:
  situated:
  snowy:
  solar:
  south: {is: attributive, cost: 1}
  southern:
  starry:
  sterile:
  stormy:
  sunny:
  surrounding: attributive
  temperate:
  terrestrial:
  top: {is: attributive, cost: 1}
  tropical:
  underground:
  underwater:
  uninhabited:
  universal:
  unobstructed:
  upper: attributive
  urban:
  volcanic:
  west: {is: attributive, cost: 1}
  western:
  wild:
  windy:
  worldwide:

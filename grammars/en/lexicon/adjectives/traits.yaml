# English adjectives: traits of people and things.
format: 1

adjectives:
  afflicted: pp:with
  afraid of heights: predicative
  apprehensive:
  arithmetic: {is: attributive, cost: 1}
  best-selling: {also: [bestselling]}
  blind as a bat:
  bushy:
  computer-savvy:
  cute as a button: predicative
  equitable:
  exhilarating:
  fully booked:
  fully clothed:
  fully dressed:
  hard-headed: {also: [hardheaded]}
  high-end:
  low-stress:
  lush:
  Mayan:
  of age: predicative
  pungent:
  queasy:
  ready to use:
  roundabout: {is: attributive, cost: 0.3}
  scared of heights: predicative
  self-heating:
  self-inflicted:
  soaked to the skin:
  startling:
  tangled:
  tech-savvy:
  threadbare:
  unmistakable:

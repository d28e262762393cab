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
  equitable:
  exhilarating:
  fully booked:
  fully clothed:
  fully dressed:
  hard-headed: {also: [hardheaded]}
  heated:
  high-end:
  low-stress:
  lush:
  Mayan:
  of age: predicative
  out of line: predicative
  pungent:
  queasy:
  ready to use:
  scared of heights: predicative
  self-inflicted:
  soaked to the skin:
  startling:
  tangled:
  tech-savvy:
  threadbare:
  unmistakable:
  wet to the skin:

# English formulas and sayings.
format: 1

interjections:
  I have no idea: {cost: 3}
  I hope not:
  I hope to see you again: {cost: 3}
  don't mention it:
  fancy meeting you here:
  happy Thanksgiving:
  it's a small world:
  it's no good:
  let's go: {cost: 3}
  only God knows: {also: [God only knows]}
  stuff happens: {also: [these things happen]}
  thank you kindly:
  what's new with you:
  yeah right:

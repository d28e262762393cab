# English formulas and sayings.
format: 1

interjections:
  I have no idea: {cost: 3}
  I hope to see you again: {cost: 3}
  don't mention it:
  fancy meeting you here:
  happy Thanksgiving:
  haste makes waste:
  it's a small world:
  it's no good:
  my lips are sealed:
  no problem at all:
  only God knows: {also: [God only knows]}
  stuff happens: {also: [these things happen]}
  thank you kindly:
  that's more like it: {also: [this is more like it, now this is more like it]}
  the die is cast:
  the early bird gets the worm: {also: [the early bird catches the worm]}
  the night is still young:
  tough luck: {also: [hard luck]}
  what's new with you:
  who's next: {also: [who is next]}
  yeah right:

# English interjections: reactions and leave-takings.
format: 1

interjections:
  charity begins at home:
  fair enough:
  go right ahead:
  good riddance:
  got it: {cost: 0.5}
  hats off:
  honesty is the best policy:
  is that so:
  let bygones be bygones:
  let sleeping dogs lie:
  no wonder:
  none of your business:
  nothing to worry about:
  phew:
  practice makes perfect:
  seeing is believing:
  thank you all:
  thank you all so much:
  thank you all very much:
  thanks everyone:
  thanks very much:
  that was a close call:
  that was a close one:
  that was close:
  the more the merrier:
  the pleasure is mine:
  the pleasure's all mine: {also: [the pleasure is all mine]}
  time flies:
  understood:
  yuck:
  yum:

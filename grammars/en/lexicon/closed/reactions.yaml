# English interjections: reactions and leave-takings.
format: 1

interjections:
  charity begins at home:
  don't worry: {cost: 1}
  fair enough:
  go right ahead:
  good riddance:
  got it: {cost: 0.5}
  hats off:
  honesty is the best policy:
  is that so:
  it's all Greek to me:
  it's been a long time:
  it's been a while:
  it's not the end of the world:
  let bygones be bygones:
  let sleeping dogs lie:
  no pain no gain:
  no wonder:
  none of your business:
  nothing to worry about:
  on your marks:
  phew:
  practice makes perfect:
  see you around:
  seeing is believing:
  strike while the iron is hot:
  thank you all:
  thank you all so much:
  thank you all very much:
  thanks everyone:
  thanks very much:
  that was a close call:
  that was a close one:
  that was close:
  that's all Greek to me:
  that's nonsense: {cost: 0.5}
  the more the merrier:
  the pleasure is mine:
  the pleasure's all mine: {also: [the pleasure is all mine]}
  time flies:
  understood:
  what goes around comes around:
  you can't be too careful:
  yuck:
  yum:

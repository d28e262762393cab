# English adverbs: phrases of manner and circumstance.
format: 1

adverbs:
  all the way through:
  anyplace: where
  appropriately:
  arguably: mid
  as he pleases:
  as I please:
  as it is: {is: sentence, cost: 1.5}
  as many times as necessary:
  as you please:
  at a high temperature:
  at a loss for words: where
  at a low temperature:
  at face value:
  at gunpoint:
  at knifepoint:
  at room temperature: where
  because of me:
  because of you:
  belatedly:
  believe it or not: sentence
  bluntly:
  brazenly:
  by the lake: where
  by the river: where
  by trial and error:
  by word of mouth:
  down below: where
  drastically:
  during the day: when
  exceedingly: degree
  far from here: where
  fifty-fifty:
  for future reference: sentence
  for her own good:
  for his own good:
  for my own good:
  for next to nothing:
  for old times' sake:
  for the life of me:
  for the record: sentence
  for your information: sentence
  for your own good:
  from all over: {cost: 0.3}
  from all over the world:
  from around the world:
  from bad to worse:
  from day to day:
  from everywhere:
  from here:
  from nowhere:
  from that day on: when
  from the bottom of my heart:
  from today on: when
  from tomorrow on: when
  from year to year:
  gropingly:
  healthily:
  in a different light:
  in a friendly way:
  in a good light:
  in a new light:
  in a short time: when
  in childhood: when
  in critical condition: where
  in excellent condition: where
  in fair condition: where
  in midair: where
  in mint condition: where
  in my haste:
  in one piece: where
  in plain sight: where
  in poor condition: where
  in recent days: when
  in recent months: when
  in recent weeks: when
  in serious condition: where
  in so little time: when
  in stable condition: where
  in such a short time: when
  in the dead of night: when
  in the last few days: when
  in the least: {cost: 0.3}
  in the nick of time: when
  in the stock market: where
  inappropriately:
  like it or not: sentence
  long story short: sentence
  lost for words: where
  metaphorically:
  miserably:
  more closely:
  near here: where
  needless to say: sentence
  nimbly:
  no matter what: sentence manner
  not far from here: where
  off the record:
  off the top of my head:
  on a clear day: when
  on a rainy day: when
  on par: where
  on rainy days: when
  on the stock market: where
  on the tip of my tongue: where
  on thin ice: where
  on top of it all: sentence
  once in a blue moon: when
  out of bounds: where
  out of nowhere:
  pressed for money: where
  pressed for time: where
  red-handed:
  set in stone: where
  soberly:
  strange as it may seem: sentence
  the right way: {cost: 0.7}
  to her liking: where
  to his liking: where
  to make a long story short: sentence
  to my liking: where
  to your liking: where
  too closely:
  too many: {is: where, cost: 1.5}
  uncontrollably:
  under sedation: where
  unofficially: mid manner
  up to the task: where
  very closely:
  very recently: when
  wholly: degree mid
  wide open: where
  with a grain of salt:
  with age:
  with her bare hands:
  with their bare hands:
  with your bare hands:
  without a hitch:

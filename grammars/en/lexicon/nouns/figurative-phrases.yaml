# English nouns: phrases that do not mean what their words do.
format: 1

nouns:
  bed of roses: {head: 1}
  best seller:
  control freak: human
  cop out: {also: [cop-out]}
  cream of the crop: {head: 1}
  dirty work: mass
  display of affection: {head: 1}
  dry spell: time
  feast for the eyes: {head: 1}
  flash in the pan: {head: 1}
  girl thing:
  goodbye kiss:
  horse of a different color: {head: 1}
  hot weather: mass
  last straw:
  man of my word: {is: male human, head: 1}
  nerves of steel: pl
  night's rest:
  night's sleep:
  piece of friendly advice: {head: 1}
  rough patch:
  score to settle: {head: 1}
  spitting image:
  squall:
  stamp of approval: {head: 1}
  start of surprise: {head: 1}
  tip of the iceberg: {head: 1}
  tricks of the trade: pl
  trustworthy person: human
  wolf in sheep's clothing: {head: 1}
  woman of her word: {is: female human, head: 1}

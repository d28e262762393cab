# English nouns: phrases that do not mean what their words do.
format: 1

nouns:
  bad company: mass
  bed of roses: {head: 1}
  best seller:
  common man: human
  control freak: human
  cop out: {also: [cop-out]}
  cream of the crop: {head: 1}
  dirty work: mass
  display of affection: {head: 1}
  dry spell: time
  end of the world: {head: 1}
  feast for the eyes: {head: 1}
  flash in the pan: {head: 1}
  girl thing:
  goodbye kiss:
  horse of a different color: {head: 1}
  last straw:
  life of the party: {is: human, head: 1}
  loose cannon: human
  man of my word: {is: male human, head: 1}
  nerves of steel: pl
  night's rest:
  night's sleep:
  old news: mass
  piece of friendly advice: {head: 1}
  pins and needles: pl
  purse strings: pl
  rough patch:
  score to settle: {head: 1}
  spitting image:
  squall:
  stamp of approval: {head: 1}
  tip of the iceberg: {head: 1}
  tricks of the trade: pl
  trustworthy person: human
  wolf in sheep's clothing: {head: 1}
  woman of her word: {is: female human, head: 1}

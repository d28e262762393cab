# Fixed phrases for a part of the day, an amount or a fine point.
format: 1

adverbs:
  any old way:
  at a discount:
  at all hours: when
  at auction:
  at lightning speed:
  at the end of the day: when
  before bed: when
  before bedtime: when
  behind their backs:
  early in the afternoon: when
  en masse:
  from dawn till dusk: when
  from dawn to dusk: when
  from dawn until dusk: when
  from space: manner where
  haphazardly:
  in a flash:
  in a foul mood: where
  in a great mood: where
  in a rush: {is: manner, cost: 0.3}
  in a terrible mood: where
  in abundance:
  in bad weather: when
  in disbelief:
  in droves:
  in excess: {is: manner, cost: 0.3}
  in fine weather: when
  in good weather: when
  in great numbers:
  in hand: where
  in large numbers:
  in large quantities:
  in plain English:
  in riddles:
  in simple terms:
  in spite of myself:
  in stages:
  in the early afternoon: when
  in the early evening: when
  in the early morning: when
  in the late afternoon: when
  in turns:
  inside out:
  late in the afternoon: when
  late in the evening: when
  late in the morning: when
  on medication: where
  out of practice: where
  out of the corner of her eye:
  out of the corner of his eye:
  out of the corner of my eye:
  seriously (gravely): {is: degree mid, cost: 1}
  so-so: manner where
  wholesale:

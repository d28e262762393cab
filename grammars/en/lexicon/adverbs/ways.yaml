# Fixed phrases that say how.
format: 1

adverbs:
  as a joke:
  at a glance: when
  at any price:
  at close range:
  at half price:
  at high speed:
  at point-blank range:
  at the top of her voice:
  at the top of his lungs:
  at the top of his voice:
  at the top of my lungs:
  at this rate: when
  at top speed:
  at will:
  at your own risk:
  bit by bit:
  by a hair:
  by all means: sentence
  by any chance: when
  by birth: {is: manner, cost: 0}
  by credit card:
  by default:
  by definition: manner sentence
  by ear: {is: manner, cost: 0.6}
  by half:
  by law:
  by motorcycle:
  by name:
  by profession:
  by sea:
  by surprise:
  by the dozen:
  by trade:
  from experience: {is: manner, cost: 0}
  from memory: {is: manner, cost: 0}
  in a loud voice:
  in a whisper:
  in alphabetical order:
  in bad faith: manner where
  in black and white: manner where
  in bold:
  in capital letters:
  in color: manner where
  in confidence:
  in depth:
  in earnest:
  in good faith: manner where
  in greater detail:
  in haste:
  in ink:
  in installments:
  in jest:
  in large part:
  in moderation:
  in more detail:
  in pairs:
  in pen:
  in pencil:
  in real life: when
  in real time:
  in reverse: {is: manner, cost: 0.5}
  in self-defense:
  in slow motion:
  in the flesh:
  inadvertently: manner mid
  knowingly: manner mid
  on a daily basis: when
  on a large scale:
  on a regular basis:
  on a whim:
  on an empty stomach:
  on demand:
  on impulse:
  on one condition:
  on paper:
  on principle:
  on request:
  one after another:
  one after the other:
  one at a time:
  to a certain extent: when
  to a great extent:
  to a large extent:
  to no avail:
  to perfection:
  to some degree: when
  to some extent: when
  to the letter: {is: manner, cost: 0.5}
  unintentionally: manner mid
  unwittingly: manner mid
  up to a point: when
  upon request:
  word for word:

# How to guess what a glossary leaves unsaid about an English term. See docs/glossaries.md.
format: 1

# English words pass freely from class to class, so theirs is the weaker evidence.
weight: 1

# A first word that tells the class and is no part of the term, with any tags that it implies.
markers: {to: verbs, the: nouns, a: nouns, an: nouns}
articles of names: {the: the}

# The longest ending tells the class of a word that is not known.
endings:
  nouns: tion sion ment ness ity ance ence ism ist er or age ure ware ship hood ing ogy ic al ant
    ent ive ary
  verbs: ize ise ify ate
  adjectives: ous ful less able ible ive ic al ish ed ing ary ant ent proof free
  adverbs: ly wise wards

# A noun's head is the last word before the first of these: "cost per click".
links: of per on in for to with by at from
head: last
# A phrase that begins with one of these is an adjective or an adverb: "in stock".
modifying: in on off out at by under without
particles: up down out off in on over back away around through along about together forward
prepositions: on in to for with of from at about into by against over upon onto

plurals:
  sure: "[bdfghklmprtwy]s ies [^aeiou]es"
  likely: "[^siu]s"
  singulars: {ies: y, sses: ss, xes: x, ches: ch, shes: sh, zzes: z, s: _}
invariable: {adjectives: beautiful}

# A term has the uses that its translation has. A new word gets a use's first tag.
uses:
  nouns: {counted: count, uncounted: mass}
  verbs: {alone: intr, object: np pp, clause: that, infinitive: inf}
usual uses: counted uncounted alone object

from the translation: human animal place time unit state mid when where sentence degree
from the head: human animal place time unit
never from a model: sg pl particle the

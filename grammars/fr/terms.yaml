# How to guess what a glossary leaves unsaid about a French term. See docs/glossaries.md.
format: 1

weight: 1.25

# A first word that tells the class and is no part of the term, with any tags that it implies.
markers: {le: nouns m, la: nouns f, un: nouns m, une: nouns f, l': nouns, les: nouns}
articles of names: {le: the m, la: the f en, l': the en, les: the pl dans}
# These are part of a verb, and leave it no direct object.
verb prefixes: {se: reflexive, s': reflexive}

# The longest ending tells the class of a word that is not known.
endings:
  nouns: tion sion ment age eur euse ure ité isme iste ance ence ie ier oir ette ique ant ent aire
    al el if ien é
  verbs: er ir ifier plier opier
  adjectives: able ible ique eux if al el ant ent aire é ien ais ois
  adverbs: ment amment emment (?:ique|ive|euse|elle|ale|able|ible|aire|ée|ère)ment

# The longest ending tells the gender of a noun that is not known. The rest have the first.
genders:
  m: age ège ème [oô]me aume sme iste aste logue mètre scope phone graphe gramme type cide ptère
    stère ctère oire aire acle icle icule odule [aiu]ble [tdcvfb]re ène [iy]de yle [fv]ice site code
    uge xe nge cle gle rme yme ple ware ium
  f: e [stx]ion nion té tié aison ure ière ine ence ance ette elle ade ude ie ique euse trice esse
    ise ille ée

# The words before the first of these agree with the head: "cartes mères de rechange".
links: de du des d' à au aux en pour par sur sous sans avec dans contre entre hors et ou
head: first
agreement: "yes"
before the head: before ordinal
# A phrase that begins with one of these is an adjective or an adverb: "en ligne".
modifying: en à au aux de d' sans hors sur sous par
prepositions: de à sur en avec pour dans contre par vers

plurals:
  sure: "[eé]s ons [ae]nts eurs eaux [ie]ls ifs ets"
  likely: "[sx]"
  singulars: {eaux: eau, aux: al, eux: eu, s: _}
invariable: {nouns: prix, adjectives: marron}

# A term has the uses that its translation has. A new word gets a use's first tag.
uses:
  nouns: {counted: count, uncounted: mass}
  verbs: {alone: intr, object: np pp dat, clause: que que_subj, infinitive: "inf:de"}
usual uses: counted uncounted alone object

from the translation: human animal place time unit state mid when where sentence degree
from the head: human animal place time unit h être
never from a model: sg pl h particle reflexive with_en with_y inverts the

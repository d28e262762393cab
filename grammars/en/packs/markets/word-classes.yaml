# The sections of the pack's lexicon files. Concepts are marked `mk`, so that none of them
# replaces a general word or its translation.
format: 1

classes:
  terms:
    category: MkNoun
    suffix: mk.n
    inflection: noun
    defaults: count factor numbers=both within:in written:of governs:none
  qualities:
    category: MkAdjective
    suffix: mk.adj
    inflection: adjective
    defaults: graded=quality applies=any sense=other takes:nothing
  actions:
    category: MkVerb
    suffix: mk.v
    inflection: verb
    defaults: takes:nothing sense=other marked:none reading=known
  outlooks: {category: MkModal, suffix: mk.v}
  manners: {category: MkAdverb, suffix: mk.adv, defaults: "stands:mid"}
  relations:
    category: MkPreposition
    suffix: mk.prep
    defaults: via=none reading=known attach=noun|verb pause=no
  set phrases: {category: MkSetPhrase, suffix: mk.adv, defaults: attach=noun|verb}
  links: {category: MkLink, suffix: mk.conj, defaults: "bond:subordinate pause=no"}
  gerundials: {category: MkGerundial, suffix: mk.conj}
  quantifiers: {category: MkDeterminer, suffix: mk.det}
  subjects: {category: MkPronoun, suffix: mk.pron}
  directions: {category: MkDirection, suffix: mk.adv}
  passings: {category: MkPassing, suffix: mk.adv}
  trends: {category: MkTrend, suffix: mk.n}
  grades: {category: MkGrade, suffix: mk.n}
  units:
    category: MkUnit
    suffix: mk.n
    inflection: noun
    defaults: measures:extent abbreviated=no
  bounds: {category: MkBound, suffix: mk.adv}
  shares: {category: MkShare, suffix: mk.n}
  mints: {category: MkMint, suffix: mk.adj}
  qualifiers: {category: MkQualifier, suffix: mk.n}
  moments: {category: MkMoment, suffix: mk.adv}
  pointers: {category: MkPointer, suffix: mk.det}
  phases: {category: MkPhase, suffix: mk.n}
  compass: {category: MkCompass, suffix: mk.n}

tags:
  # What a noun is about
  goods: {topic: goods}                           # wheat, steers
  quantity: {topic: measure}                      # production, prices
  movement: {topic: change}                       # increase, decline
  factor: {topic: factor}                         # drought, tariffs
  party: {topic: party}                           # packers, exporters
  area: {topic: area}                             # region, market
  period: {topic: period}                         # week, crop year
  singular: {num: sg, numbers: one}
  plural: {num: pl, numbers: one}

  # What follows a verb: nothing, object, state, event, clause, pushed or urged
  takes: {needs: $}
  marked: {marker: $}                             # the word before its object or infinitive

  # How the amounts after a word are meant
  change: {sense: change}                         # rose by, to, from
  direction: {sense: direction}                   # unchanged from
  level: {sense: level}                           # sold at, between

  # Where an adverb stands
  stands: {stands: $}                             # mid, degree, front or focus

  # What a conjunction joins: phrases, clauses or subordinate
  bond: {bond: $}
  pause: {pause: "yes"}                           # a comma comes before it

  # What a unit measures: money, percent, extent or time
  measures: {measures: $}
  abbreviated: {abbreviated: "yes"}

  # Nouns, beside `count` and `mass`. nouns.rvg explains them.
  unique: {countable: unique}
  bulk: {countable: bulk, numbers: one}
  within: {within: $}                             # in, on or at
  written: {written: $}                           # demand for, increase in
  governs: {governs: $}                           # read too: imports by, prices for

  # Adjectives
  classing: {graded: plain}                       # says which, not how: global, weekly
  variety: {graded: plain, applies: goods}        # belongs to the goods: organic wheat prices

  # An object with no article is indefinite: provide opportunities
  new: {reading: new}
  of: {topic: $}                                  # the topics that a preposition or a trend takes

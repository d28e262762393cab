# The sections of the pack's lexicon files. Concepts are marked `mk`, so that none of them
# replaces a general word or its translation.
format: 1

classes:
  terms:
    category: MkNoun
    suffix: mk.n
    inflection: noun
    requires: gender
    defaults: count factor numbers=both within:dans binds:goods
  qualities:
    category: MkAdjective
    suffix: mk.adj
    inflection: adjective
    defaults: after sense=other takes:nothing
  actions:
    category: MkVerb
    suffix: mk.v
    inflection: verb
    defaults: takes:nothing sense=other marked:none via:none clitic=none avoir softened=no lasts=no
  manners: {category: MkAdverb, suffix: mk.adv, defaults: "stands:mid"}
  relations: {category: MkPreposition, suffix: mk.prep, defaults: "via:none attach=noun|verb pause=no"}
  set phrases: {category: MkSetPhrase, suffix: mk.adv, defaults: attach=noun|verb}
  links: {category: MkLink, suffix: mk.conj, defaults: "bond:subordinate pause=no"}
  gerundials: {category: MkGerundial, suffix: mk.conj, defaults: shape=infinitive}
  quantifiers: {category: MkDeterminer, suffix: mk.det, defaults: then=noun}
  subjects: {category: MkPronoun, suffix: mk.pron}
  directions: {category: MkDirection, suffix: mk.adv}
  grades: {category: MkGrade, suffix: mk.n}
  units:
    category: MkUnit
    suffix: mk.n
    inflection: noun
    requires: gender
    defaults: measures:extent rated:article
  bounds: {category: MkBound, suffix: mk.adv}
  shares: {category: MkShare, suffix: mk.n}
  mints: {category: MkMint, suffix: mk.adj}
  moments: {category: MkMoment, suffix: mk.adv, defaults: bare}
  pointers: {category: MkPointer, suffix: mk.det}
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
  rated: {rated: $}                               # its "per": article, par, à or slash

  # Nouns
  within: {within: $}                             # its "in": dans, sur, à, de or during
  binds: {binds: $}                               # its complement is bare, or has an article

  # Verbs, prepositions and adjectives
  via: {via: $}                                   # de or à before the object
  se: {clitic: se, auxiliary: être}
  softened: {softened: "yes"}                     # devrait, pourrait
  lasts: {lasts: "yes"}                           # était, devait
  of: {topic: $}                                  # the topics that a preposition takes

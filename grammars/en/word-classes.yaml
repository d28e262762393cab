# The sections of a lexicon file, and the tags that an entry may carry. See docs/lexicon.md.
format: 1

classes:
  nouns: {category: Noun, suffix: n, inflection: noun, defaults: count thing}
  names: {category: Name, names: "yes", defaults: sg bare unsexed}
  verbs:
    category: Verb
    suffix: v
    inflection: verb
    defaults: intr passive no_particle no_split
  adjectives:
    category: Adjective
    suffix: adj
    inflection: adjective
    defaults: plain quality precedes
  adverbs: {category: Adverb, suffix: adv, defaults: manner}
  numbers: {category: Number, suffix: num, defaults: pl}
  auxiliaries: {category: Auxiliary, inflection: verb}
  modals: {category: Modal, suffix: v}
  pronouns: {category: Pronoun, suffix: pron, defaults: pn=s3 pronoun=no}
  reflexives: {category: Reflexive, suffix: pron}
  question pronouns: {category: WhPronoun, suffix: pron}
  question adverbs: {category: WhAdverb, suffix: adv, defaults: attach=verb}
  determiners: {category: Determiner, suffix: det, defaults: quantifies=amount adverbial=no}
  prepositions: {category: Preposition, suffix: prep, defaults: where takes=np}
  subordinators: {category: Subordinator, suffix: conj}
  conjunctions: {category: Conjunction, suffix: conj}
  interjections: {category: Interjection, suffix: intj}

tags:
  # Nouns and names
  sg: {num: sg}
  pl: {num: pl}                                   # people, trousers: the lemma is the plural
  count: {countable: count}
  mass: {countable: mass}                         # `count mass` for a noun that is both
  human: {kind: human, hint: class human}
  animal: {kind: animal, hint: class animal}
  place: {kind: place, hint: class place}
  time: {kind: time, hint: class time}
  unit: {kind: unit, hint: class unit}
  thing: {kind: thing}
  male: {sex: male}
  female: {sex: female}
  unsexed: {sex: male female}
  the: {article: the}                             # the United States
  bare: {article: none}

  # Frames of verbs. The subject is ARG1 unless the frame says otherwise.
  intr: {frame: intr}                             # sleep
  np: {frame: np}                                 # see ARG2
  pp: {frame: pp, marker: $}                      # listen to ARG2; also proud of ARG2
  np_pp: {frame: np_pp, marker: $}                # give ARG2 to ARG3
  np_np: {frame: np_np}                           # give ARG3 ARG2
  that: {frame: that}                             # think that ARG2; also sure that ARG2
  np_that: {frame: np_that}                       # tell ARG3 that ARG2
  wh: {frame: wh}                                 # wonder whether ARG2
  np_wh: {frame: np_wh}                           # ask ARG3 whether ARG2
  inf: {frame: inf}                               # try to ARG2; also ready to ARG2
  ing: {frame: ing}                               # enjoy ARG2-ing
  np_inf: {frame: np_inf}                         # persuade ARG3 to ARG2, which ARG3 does
  promise: {frame: promise}                       # promise ARG3 to ARG2, which ARG1 does
  want: {frame: want}                             # want [you to leave] (ARG2)
  believe: {frame: believe}                       # believe [him to be ill], like `that`
  let: {frame: let}                               # let [him go] (ARG2)
  raising: {frame: raising}                       # begin to ARG2: no ARG1; also likely to
  raising_ing: {frame: raising_ing}               # keep ARG2-ing: no ARG1
  seem: {frame: seem}                             # seem to ARG2, it seems that ARG2: no ARG1
  adj: {frame: adj}                               # [it] remains [strong] (ARG2): no ARG1
  np_adj: {frame: np_adj}                         # find [it easy] (ARG2)
  weather: {frame: weather}                       # it rains: no ARG1
  pp_ing: {frame: pp_ing, marker: $}              # succeed in ARG2-ing, like `inf`
  np_pp_ing: {frame: np_pp_ing, marker: $}        # prevent ARG3 from ARG2-ing, like `np_inf`
  to_pp: {frame: to_pp, marker: $}                # talk to ARG3 about ARG2
  to_that: {frame: to_that}                       # explain to ARG3 that ARG2, or why ARG2
  for_np: {frame: for_np, marker: $}              # ask ARG3 for ARG2, like `np_np`
  bare_inf: {frame: bare_inf}                     # help ARG2, like `inf` with no "to"
  np_bare: {frame: np_bare}                       # help ARG3 ARG2, like `np_inf` with no "to"
  np_ing: {frame: np_ing}                         # see [him running] (ARG2), like `let`
  np_done: {frame: np_done}                       # have [it repaired] (ARG2)
  pp_inf: {frame: pp_inf, marker: $}              # wait for [him to come] (ARG2), like `want`
  demand: {frame: demand}                         # suggest [that he go] (ARG2), like `want`
  np_name: {frame: np_name}                       # call ARG2 ARG3, elect her president
  irrealis: {frame: irrealis}                     # wish [he were here] (ARG2), beside `that`
  so: {frame: so}                                 # think so
  affects: {frame: affects}                       # it bothers ARG2 to ARG1, or that ARG1
  go_do: {frame: go_do}                           # go see him: go (in order to) see him
  as_if: {frame: as_if}                           # it looks like ARG2, a clause: no ARG1
  it_np: {frame: it_np}                           # it takes (ARG3) ARG2: no ARG1
  that_self: {frame: that_self}                   # I think that I ...: ARG2 shares the subject
  like_that: {frame: like_that}                   # feel like ARG2, a clause

  # Other properties of verbs
  particle: {particle: $}                         # give (up)
  no_particle: {particle: none}
  split: {splits: "yes"}                          # its object is written first: let the cat in
  no_split: {splits: "no"}
  passive: {passive: "yes"}
  no_passive: {passive: "no"}
  state: {hint: class state}                      # know, want: French takes the imperfect

  # Frames of adjectives, beside pp, that, inf and raising
  plain: {frame: intr}
  tough: {frame: tough}                           # he is easy to please, it is easy to please him
  it_inf: {frame: it_inf}                         # it is important to ARG1
  it_that: {frame: it_that}                       # it is clear that ARG1
  attributive: {use: attributive}                 # main: only before a noun
  predicative: {use: predicative, follows: "yes"} # asleep: never before a noun
  precedes: {follows: "no"}

  # The order of adjectives before a noun, from first to last
  ordinal: {order: ordinal}                       # first, last, other, same
  opinion: {order: opinion}
  size: {order: size}
  quality: {order: quality}
  age: {order: age}
  colour: {order: colour}
  origin: {order: origin}                         # French, wooden, medical

  # Where an adverb stands
  manner: {slot: manner}                          # after the verb phrase: quickly, well
  mid: {slot: mid}                                # before the main verb: often, already
  when: {slot: when}                              # last or first: today
  where: {slot: where}                            # last, or after `be`: here
  sentence: {slot: sentence}                      # first, with a comma: fortunately
  degree: {slot: degree}                          # before an adjective or adverb: very

  # Closed classes. Other features are set directly, as in `case=nom`.
  personal: {pronoun: "yes", hint: class pronoun}
  nominal: {attach: noun}                         # a preposition that only follows a noun: of
  verbal: {attach: verb}                          # one that only modifies a verb: during

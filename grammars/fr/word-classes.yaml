# The sections of a lexicon file, and the tags that an entry may carry. See docs/lexicon.md.
format: 1

classes:
  nouns: {category: Noun, suffix: n, inflection: noun, requires: gender, defaults: count thing}
  names: {category: Name, names: "yes", defaults: sg bare city}
  verbs:
    category: Verb
    suffix: v
    inflection: verb
    defaults: intr avoir passive not_reflexive no_particle no_split inverts=no bound=none agrees=yes
  adjectives:
    category: Adjective
    suffix: adj
    inflection: adjective
    defaults: plain after grades=plus
  adverbs: {category: Adverb, suffix: adv, defaults: manner}
  numbers: {category: Number, suffix: num, defaults: pl}
  comparatives: {category: Comparative, suffix: adj, defaults: before}
  auxiliaries:
    category: Verb
    inflection: verb
    defaults: not_reflexive no_particle no_split no_passive bound=none
  pronouns: {category: Pronoun, suffix: pron, defaults: pn=s3 sg pronoun=no}
  possessives: {category: Possessive, suffix: pron}
  reflexives: {category: Reflexive}
  emphatics: {category: Self}
  echoes: {category: Echo}
  relatives: {category: Relative}
  question pronouns: {category: WhPronoun, suffix: pron}
  question adverbs: {category: WhAdverb, suffix: adv, defaults: attach=verb}
  question determiners: {category: WhDeterminer}
  articles: {category: Article}
  indefinite articles: {category: Indefinite}
  determiners: {category: Determiner, suffix: det, defaults: quantifies=amount adverbial=no}
  prepositions: {category: Preposition, suffix: prep, defaults: where takes=np}
  subordinators: {category: Subordinator, suffix: conj, defaults: mood=indicative marker=none}
  conjunctions: {category: Conjunction, suffix: conj}
  interjections: {category: Interjection, suffix: intj}

tags:
  h: {onset: consonant}                           # no elision before it: héros, onze, yaourt

  # Nouns and names
  m: {gender: masc, hint: masculine +}
  f: {gender: fem, hint: gender fem}              # `m f` for élève
  sg: {num: sg}
  pl: {num: pl}                                   # gens, vacances: the lemma is the plural
  count: {countable: count}
  mass: {countable: mass}                         # takes du, de la; `count mass` for both
  human: {kind: human, hint: class human}
  animal: {kind: animal, hint: class animal}
  place: {kind: place, hint: class place}
  time: {kind: time, hint: class time}
  unit: {kind: unit, hint: class unit}
  thing: {kind: thing}
  the: {article: the}                             # le Canada
  bare: {article: none}
  city: {locative: à}                             # à Paris; with `the`, au Canada
  en: {locative: en}                              # en France, en Iran
  dans: {locative: dans}                          # dans les Alpes

  # Frames of verbs. The subject is ARG1 unless the frame says otherwise.
  # `inf`, `np_inf`, `dat_inf`, `promise` and `raising` take the infinitive's preposition.
  intr: {frame: intr}                             # dormir
  np: {frame: np}                                 # voir ARG2
  pp: {frame: pp, marker: $}                      # penser à ARG2 (à lui); also fier de ARG2
  dat: {frame: dat}                               # parler à ARG2 (lui parler)
  np_pp: {frame: np_pp, marker: $}                # accuser ARG2 de ARG3
  np_dat: {frame: np_dat}                         # donner ARG2 à ARG3 (lui donner)
  que: {frame: que}                               # penser que ARG2; also sûr que ARG2
  que_subj: {frame: que_subj}                     # regretter que ARG2, subjunctive; content que
  dat_que: {frame: dat_que}                       # dire à ARG3 que ARG2
  np_que: {frame: np_que}                         # avertir ARG3 que ARG2
  wh: {frame: wh}                                 # savoir si ARG2
  dat_wh: {frame: dat_wh}                         # demander à ARG3 si ARG2
  inf: {frame: inf, marker: $}                    # vouloir ARG2, essayer de ARG2; prêt à ARG2
  np_inf: {frame: np_inf, marker: $}              # persuader ARG3 de ARG2, which ARG3 does
  dat_inf: {frame: dat_inf, marker: $}            # permettre à ARG3 de ARG2, which ARG3 does
  promise: {frame: promise, marker: $}            # promettre à ARG3 de ARG2, which ARG1 does
  want: {frame: want}                             # vouloir [que tu partes] (ARG2, no tense)
  let: {frame: let}                               # laisser [Marie partir] (ARG2)
  raising: {frame: raising, marker: $}            # commencer à ARG2: no ARG1
  seem: {frame: seem}                             # sembler ARG2, il semble que ARG2: no ARG1
  must: {frame: must}                             # il faut ARG2, il faut que ARG2: no ARG1
  adj: {frame: adj}                               # [il] reste [fort] (ARG2): no ARG1
  attribute: {frame: attribute}                   # devenir ARG2, a noun that is no object
  np_adj: {frame: np_adj}                         # trouver [cela facile] (ARG2)
  weather: {frame: weather}                       # il pleut: no ARG1
  que_doubt: {frame: que_doubt}                   # with `que`: ne pas penser que, subjunctive
  dat_pp: {frame: dat_pp, marker: $}              # parler à ARG3 de ARG2
  ce_que: {frame: ce_que, marker: $}              # s'attendre à [ce qu'il vienne] (ARG2, no tense)
  purpose: {frame: purpose}                       # venir (pour) voir: a verb of motion
  cause: {frame: cause}                           # faire [rire Marie] (ARG2), like `let`
  np_name: {frame: np_name}                       # appeler ARG2 ARG3, l'élire présidente
  it_np: {frame: it_np}                           # il (ARG3) faut ARG2, il reste ARG2: no ARG1
  it_de: {frame: it_de}                           # il suffit de ARG2, il s'agit de ARG2: no ARG1
  it_subjunctive: {frame: it_subjunctive}         # il se peut que ARG2: no ARG1
  it_subject: {frame: it_subject, marker: $}      # il se passe ARG1; `it_subject:à` adds a dative
  affects: {frame: affects, marker: $}            # ça gêne ARG2 de ARG1; `affects:à` for plaire

  # Other properties of verbs
  avoir: {auxiliary: avoir}
  être: {auxiliary: être}                         # with a direct object it is avoir all the same
  reflexive: {reflexive: "yes"}                   # (se) lever
  invariable: {agrees: "no"}                      # its se is not the object: elle s'est demandé
  not_reflexive: {reflexive: "no"}
  particle: {particle: $}                         # avoir (faim)
  no_particle: {particle: none}
  split: {splits: "yes"}                          # its object is written first: garder ça (en tête)
  no_split: {splits: "no"}
  passive: {passive: "yes"}
  no_passive: {passive: "no"}
  inverts: {inverts: "yes"}                       # dois-je, suis-je
  literary: {inverts: literary}                   # puis-je, and also je ne peux, with no pas
  with_en: {bound: en}                            # (s'en) aller, (en) vouloir
  with_y: {bound: "y"}                            # (s'y) connaître
  state: {hint: class state}                      # savoir, vouloir: no English progressive

  # Frames of adjectives, beside pp, que, que_subj and inf
  plain: {frame: intr}
  tough: {frame: tough}                           # il est facile à lire, il est facile de le lire
  it_inf: {frame: it_inf}                         # il est important de ARG1
  it_que: {frame: it_que}                         # il est clair que ARG1
  it_que_subj: {frame: it_que_subj}               # il est possible que ARG1, subjunctive
  attributive: {use: attributive}                 # only beside a noun

  # Where an adjective stands beside its noun
  after: {side: after}
  before: {side: before}                          # petit, beau
  ordinal: {side: ordinal}                        # first of all: premier, autre, même

  # Where an adverb stands
  manner: {slot: manner}                          # after the verb: lentement
  mid: {slot: mid}                                # before a participle too: souvent, déjà, bien
  negative: {slot: negative}                      # like pas, with ne: jamais, plus
  when: {slot: when}                              # last or first: hier
  where: {slot: where}                            # last, or after être: ici
  sentence: {slot: sentence}                      # first, with a comma: heureusement
  degree: {slot: degree}                          # before an adjective or adverb: très

  # Closed classes. Other features are set directly, as in `case=nom`.
  personal: {pronoun: "yes", hint: class pronoun}
  owner: {hint: class pronoun}
  verbal: {attach: verb}                          # a preposition that only modifies a verb
  measure: {quantifies: measure}                  # a determiner that takes de: beaucoup

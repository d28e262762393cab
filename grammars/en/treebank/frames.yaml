# How UD English dependencies show the lexicon's frames. See docs/treebank.md.
format: 1

classes: {VERB: verbs Verb, ADJ: adjectives Adjective}
markers: case mark

# What a dependent is, by the first line that fits. `self` is the word itself, and `unclear`
# belongs to no frame, so such a use is passed over.
complements:
  self Voice=Pass: unclear
  self has=expl|aux:pass|fixed|csubj: unclear
  self lemma=be|have|do: unclear
  self: ""
  compound:prt: particle:$
  obj: np
  iobj: np
  # The treebank does not tell complements from adjuncts, so only likely prepositions are taken.
  obl after marker=to|for|with|about|of|on|from|into|at: pp:$
  ccomp marker=whether|if: wh
  ccomp marker=that: that
  xcomp marker=to: inf
  xcomp VerbForm=Ger|Part !Tense=Past !marked: ing
  xcomp VerbForm=Inf !marked: bare
  xcomp ADJ !marked: adj
  xcomp NOUN|PROPN !marked: name
  xcomp|ccomp: unclear

# A verb with no complement is left out: its object may be shared, or just understood.
frames:
  verbs:
    np: np
    np np: np_np
    pp: pp
    np pp: np_pp
    that: that
    np that: np_that
    wh: wh
    np wh: np_wh
    inf: inf
    np inf: np_inf
    ing: ing
    np ing: np_ing
    bare: bare_inf
    np bare: np_bare
    adj: adj
    np adj: np_adj
    np name: np_name
  adjectives:
    pp: pp
    that: that
    inf: inf

# Other frames that look the same in a treebank. `to_pp:to` stands only for the marker to.
covered:
  pp: to_pp to_pp:to
  np_pp: for_np
  that: demand seem irrealis to_that it_that
  inf: raising seem tough it_inf
  np_inf: want believe promise
  ing: raising_ing
  bare_inf: go_do
  np_bare: let

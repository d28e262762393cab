# How UD French dependencies show the lexicon's frames. See docs/treebank.md.
format: 1

classes: {VERB: verbs Verb, ADJ: adjectives Adjective}
markers: case mark
# The start of a reflexive verb's key, by the verb's first letter.
keys: {aâeéèêiîoôu: "(s')", _: "(se) "}

# What a dependent is, by the first line that fits. `self` is the word itself, and `unclear`
# belongs to no frame, so such a use is passed over.
complements:
  self VerbForm=Part Tense=Past !has=aux:tense: unclear
  self has=aux:pass|aux:caus|expl:subj|expl:pass|expl:comp|fixed: unclear
  self lemma=être|avoir|falloir: unclear
  self: ""
  expl:pv: reflexive
  obj|iobj lemma=soi|se: unclear
  obj !marked: np
  iobj !lemma=en|y: pp:à
  iobj|obj: unclear
  obl:arg marked: pp:$
  obl:arg: unclear
  ccomp marker=que Mood=Sub: subjunctive
  ccomp marker=que: que
  ccomp marker=si: wh
  xcomp VerbForm=Inf marked: inf:$
  xcomp VerbForm=Inf: inf
  xcomp ADJ !marked: adj
  xcomp NOUN|PROPN !marked: attribute
  xcomp|ccomp|csubj: unclear

# A verb with no complement is left out: its object may be shared, or just understood.
frames:
  verbs:
    np: np
    pp: pp
    np pp: np_pp
    que: que
    subjunctive: que_subj
    wh: wh
    inf: inf
    np inf: np_inf
    np que: np_que
    adj: adj
    np adj: np_adj
    attribute: attribute
    np attribute: np_name
  adjectives:
    pp: pp
    que: que
    subjunctive: que_subj
    inf: inf

# Other frames that look the same in a treebank. `dat:à` stands only for the marker à.
covered:
  pp: dat:à it_de:de affects dat_pp
  np_pp: np_dat:à
  que: que_subj seem dat_que
  que_subj: que want must
  wh: dat_wh
  inf: raising seem must purpose promise dat_inf let cause tough:à
  np_inf: let cause
  adj: seem

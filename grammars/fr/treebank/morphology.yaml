# The lexicon's words as the dependency parser sees them. See docs/treebank.md.
format: 1

# A category of the lexicon, with any conditions, and its universal tags. The first line wins.
categories:
  Verb lemma=être: AUX VERB
  Verb lemma=avoir: AUX VERB
  Verb: VERB
  Noun: NOUN
  Name: PROPN
  Adjective: ADJ
  Comparative: ADJ
  Adverb: ADV
  WhAdverb: ADV
  Number: NUM
  # An object clitic has a tag of its own, so that it is taken for no subject.
  Pronoun case=nom: PRON
  Pronoun case=strong: PRON
  Pronoun: CLITIC
  Reflexive: CLITIC
  Relative: PRON
  WhPronoun: PRON
  Article: DET
  Indefinite: DET
  Determiner: DET
  Possessive: DET
  WhDeterminer: DET
  Preposition: ADP
  Subordinator: SCONJ
  Conjunction: CCONJ
  Interjection: INTJ

# Each value, and the tags or the lexicon's values that show it. A word that shows none is free.
features:
  gender: {masculine: gender=masc, feminine: gender=fem}
  number: {singular: num=sg pn=s1 pn=s2 pn=s3, plural: num=pl pn=p1 pn=p2 pn=p3}
  person: {first: pn=s1 pn=p1, second: pn=s2 pn=p2, third: pn=s3 pn=p3 NOUN PROPN}

agreement:
  det: gender number
  amod: gender number
  nsubj: number person

# The first pass over a Sequoia tree, which evens out its annotation. See docs/treebank.md.
format: 1

words:
  PONCT-OPEN: -LRB- [ -LSB-
  PONCT-CLOSE: -RRB- ] -RSB-
  PONCT-STOP: '. ! ? ... … : ;'

rules:
  # Clitics and auxiliaries take scope over the complements, so the verbal nucleus is opened.
  nucleus: clause|COORD [a* x=VN[v+] b*] => ^[a v b]
  # A full stop that was filed under the last phrase belongs to the sentence.
  buried stop: _ [a* x=phrase[b+ p=PONCT-STOP]] => ^[a ^x[b] p]
  final stop: SENT [a+ p=PONCT-STOP] => TEXT[Sint[a] p]
  # (voir rubrique 4)
  brackets of one phrase: _ [a+ o=PONCT-OPEN x=!PONCT c=PONCT-CLOSE b*] => ^[a PAREN[o x c] b]
  brackets of several: _ [a+ o=PONCT-OPEN x=!verb|PONCT-OPEN+ c=PONCT-CLOSE b*]
    => ^[a PAREN[o ASIDE[x] c] b]
  # Brackets stand beside the phrase that they enclose, where the annotators put them inside it.
  brackets inside: _ [a+ x=phrase[o=PONCT-OPEN y=!PONCT-OPEN+ c=PONCT-CLOSE] b*]
    => ^[a PAREN[o ^x[y] c] b]

# English verbs: senses.
format: 1

verbs:
  feel: np that adj
  find: np that np_adj
  hear: intr np that let
  hide: intr np
  listen: intr pp:to
  look: intr
  look (at): pp:at
  look (for): pp:for
  observe: np
  ring: intr
  search: intr pp:for
  see: intr np that wh let
  seek: np
  shine: intr
  show: np np_np np_pp:to that wh np_wh
  smell: np
  stare: pp:at
  taste: np
  touch: np
  watch: intr np let

# English verbs: speech.
format: 1

verbs:
  accuse: np np_pp:of
  admit: np that
  advise: np np_inf
  announce: np that
  answer: intr np that
  apologize: {is: intr, also: [apologise]}
  argue: intr
  ask: intr np np_np wh np_wh np_inf inf
  ask (for): pp:for
  assure: np_that
  beg: np np_inf
  blame: np
  call: intr np
  call (back): intr np particle:back
  chat: intr
  claim: that inf
  complain: intr pp:about
  confess: intr np that
  confirm: np that
  congratulate: np
  contact: np
  convince: np np_inf np_that
  criticize: {is: np, also: [criticise]}
  declare: np that believe
  demand: np
  deny: np that
  describe: np
  discuss: np
  excuse: np
  explain: intr np np_pp:to that wh
  express: np
  greet: np
  indicate: np that
  inform: np np_that np_pp:of
  insist: intr pp:on
  insult: np
  interrupt: np
  introduce: np np_pp:to
  joke: intr
  lie: intr pp:to
  mention: np that
  note: np that
  order: np np_inf
  persuade: np np_inf np_that
  phone: intr np
  pray: intr
  present: np np_pp:to
  print: np
  promise: np that np_that inf promise np_np
  pronounce: np
  propose: np np_pp:to inf
  publish: np
  read: intr np np_pp:to that
  recommend: np np_pp:to
  remind: np_that np_inf
  repeat: intr np that
  reply: intr pp:to that
  report: np that believe
  require: np
  reveal: np that
  say: np that believe wh np_pp:to
  scream: intr
  shout: intr
  shut (up): intr particle:up
  sign: intr np
  speak: intr np pp:to
  speak (about): pp:about pp:of
  spell: np
  suggest: np that ing
  swear: intr that inf
  talk: intr pp:to
  talk (about): pp:about
  tell: np np_np np_pp:to np_that np_wh np_inf
  thank: np np_pp:for
  threaten: np inf
  translate: intr np
  warn: np np_that
  whisper: intr np
  write: intr np np_np np_pp:to that
  write (down): np particle:down
  write (to): pp:to
  yell: intr

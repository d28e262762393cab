# English verbs: speech.
format: 1

verbs:
  accuse: np np_pp:of np_pp_ing:of
  admit: intr np that ing pp_ing:to to_that
  advise: np np_inf ing np_that that
  announce: np that np_pp:to to_that wh
  answer: intr np that
  apologize: {is: intr pp:for pp_ing:for, also: [apologise]}
  argue: intr pp:with that
  argue (about): [pp:about, {is: pp:over, cost: 0.1}]
  ask: intr np np_np wh np_wh np_inf inf that demand
  ask (about): pp:about
  ask (for): pp:for for_np:for
  ask (out): np particle:out split
  assure: np np_that np_pp:of that
  beg: intr np np_inf demand
  beg (for): pp:for
  blame: np
  call: intr np np_name
  call (back): intr np particle:back
  call (for): pp:for
  call (off): np particle:off
  call (on): {is: pp:on, cost: 1}
  call (out): intr np particle:out
  call (up): np particle:up
  chat: intr pp:with
  claim: np that inf np_pp:from
  complain: intr pp:about that pp_ing:about to_pp:about
  confess: intr np that pp_ing:to ing np_pp:to to_that
  confirm: np that to_that intr wh
  congratulate: [np np_pp:on np_pp_ing:on, {is: np_pp:for, cost: 0.1}]
  contact: np
  convince: np np_inf np_that np_pp:of
  criticize: {is: np np_pp_ing:for np_pp:for, also: [criticise]}
  declare: np that believe np_adj to_that
  demand: np that inf demand np_pp:of
  deny: intr np that ing np_np
  describe: np np_pp:to wh to_that
  discuss: np np_pp:with wh
  enter (on): {is: np_pp:on, cost: 0.5}
  excuse: np np_pp:for np_pp_ing:for
  explain: intr np np_pp:to that wh to_that
  express: np
  greet: np
  hold (the line): intr particle:the_line
  indicate: np that np_pp:to to_that wh
  inform: np np_that np_pp:of
  insist: intr pp:on pp_ing:on demand that
  insult: np
  interrupt: intr np
  introduce: np np_pp:to
  joke: intr
  kid: intr np
  lie: intr pp:to to_pp:about
  mention: np that np_pp:to to_that
  note: np that
  order: intr np np_inf np_np demand
  persuade: np np_inf np_that np_pp:of
  phone: intr np
  point: intr np
  point (at): [pp:at, {is: pp:to, cost: 0.1}]
  point (out): np that wh to_that particle:out
  pray: intr that
  present: [np np_pp:to, {is: for_np:with, cost: 0.1}]
  print: np
  promise: [intr np that np_that inf np_np, {is: promise, generating cost: 1}]
  pronounce: np
  propose: np np_pp:to inf that demand ing to_that
  publish: np
  read: intr np np_pp:to that np_np wh
  recommend: [np np_pp:to that ing demand to_that, {is: np_inf, generating cost: 2}]
  remind: [np_that np_inf for_np:of np_wh np, {is: for_np:about, cost: 0.1}]
  repeat: intr np that to_that np_pp:to wh
  reply: intr pp:to that to_that
  report: np that believe np_pp:to to_that
  require: np np_inf that demand state
  respond: intr pp:to
  reveal: np that np_pp:to to_that wh
  say: intr np that believe wh np_pp:to so to_that
  say (goodbye): intr pp:to particle:goodbye
  say (hello): intr pp:to particle:hello
  say (hi): intr pp:to particle:hi
  say (no): intr pp:to particle:no
  say (thank you): intr pp:to particle:thank_you
  say (yes): intr pp:to particle:yes
  scream: intr that np
  scream (at): pp:at
  shout: intr np that to_that np_pp:to
  shout (at): pp:at
  shut (up): intr particle:up
  sign: intr np
  sign (up): intr pp:for particle:up
  speak: intr np
  speak (about): [pp:about to_pp:about, {is: pp:of, cost: 0.1}]
  speak (out): intr particle:out
  speak (to): [pp:to, {is: pp:with, cost: 0.1}]
  speak (up): intr particle:up
  spell: np np_pp:for
  suggest: np that ing np_pp:to demand to_that
  swear: intr np that inf np_that to_that np_np np_pp:to
  talk: intr
  talk (about): [pp:about pp_ing:about to_pp:about, {is: pp:of, cost: 0.1}]
  talk (back): intr pp:to particle:back
  talk (over): np particle:over split
  talk (to): [pp:to, {is: pp:with, cost: 0.1}]
  tell: intr np np_np np_pp:to np_that np_wh np_inf wh that
  tell (a lie): intr pp:to particle:a_lie
  tell (apart): np particle:apart split
  tell (lies): intr pp:to particle:lies
  tell (off): np particle:off
  thank: np np_pp:for np_pp_ing:for
  threaten: np inf np_pp:with raising that
  translate: intr np np_pp:into
  warn: [np np_that np_pp:of np_inf intr that, {is: np_pp:about, cost: 0.1}]
  warn (about): pp:about
  whisper: intr np np_pp:to that to_that
  write: intr np np_np np_pp:to that np_that wh
  write (back): intr pp:to particle:back
  write (down): np particle:down
  write (to): pp:to
  yell: intr np that to_that
  yell (at): pp:at

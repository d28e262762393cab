# Fixed phrases for an occasion, a length of time or a way somewhere.
format: 1

adverbs:
  a bit longer:
  a little longer:
  a long time: {is: manner, cost: 0.3}
  a while longer:
  against her will:
  against his will:
  against my will:
  against your will:
  all day tomorrow: when
  all day yesterday: when
  amicably:
  at birth: when
  at Christmas: when
  at Easter: when
  at her side: where
  at his side: where
  at lunchtime: when
  at my expense:
  at my own pace:
  at my side: where
  at that very moment: when
  at your own pace:
  at your side: where
  before my eyes:
  before my very eyes:
  behind her back:
  behind his back:
  behind my back:
  behind your back:
  by her side: where
  by his side: where
  by my side: where
  by your side: where
  during the night: when
  for a very long time:
  for quite a while:
  for quite some time:
  for some time:
  forthwith: when
  hysterically:
  in a long time: when
  in a relationship: {is: where, cost: 0.5}
  in a sweat: where
  in ages: when
  in full bloom: where
  in her own way:
  in his own way:
  in my own way:
  in passing: when
  in position: {is: where, cost: 0.3}
  in that way:
  in the night: when
  in this manner:
  in this way:
  in your own way:
  internationally: manner degree
  of her own accord:
  of her own free will:
  of his own accord:
  of his own free will:
  of my own accord:
  of my own free will:
  on her back: where
  on her stomach: where
  on her way to school: when where
  on her way to work: when where
  on his back: where
  on his stomach: where
  on his way to school: when where
  on his way to work: when where
  on my back: where
  on my stomach: where
  on my toes:
  on my way to school: when where
  on my way to work: when where
  on that condition:
  on the cheek:
  on the way out: when
  on the way there: when
  on the way to school: when where
  on the way to work: when where
  on tiptoes:
  on your back: where
  on your stomach: where
  on your toes:
  on your way to school: when where
  on your way to work: when where
  out of pity:
  posthumously:
  stubbornly: manner mid
  successively:
  that much: {is: manner, cost: 0.5}
  this instant: when
  this minute: when
  this time tomorrow: when
  this very moment: when
  truthfully: manner sentence
  under my nose: where
  uneasily:
  without her knowledge:
  without his knowledge:
  without my knowledge:
  wrongfully: manner mid

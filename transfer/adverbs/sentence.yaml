# English and French adverbs: sentence.
format: 1

adverbs:
  also, too also, as well: aussi, également
  anyway: de toute façon
  apparently: apparemment
  at least: au moins
  by the way: au fait
  certainly: certainement
  even: même
  for example: par exemple
  fortunately, luckily: heureusement
  frankly: franchement
  honestly: honnêtement
  however: cependant, pourtant, toutefois
  in fact, actually: en fait
  instead: à la place
  maybe, perhaps: peut-être
  obviously: évidemment
  of course: bien sûr
  only: seulement
  otherwise: sinon
  personally: personnellement
  please: [{fr: s'il vous plaît, formality: formal}, {fr: s'il te plaît, formality: informal}]
  probably: probablement
  simply: simplement
  surely: sûrement
  therefore: donc
  unfortunately: malheureusement

# English and French adverbs: degree.
format: 1

adverbs:
  a little, a bit: un peu
  absolutely: absolument
  almost, nearly: presque
  completely: complètement
  deeply: profondément
  entirely: entièrement
  extremely: extrêmement
  incredibly: incroyablement
  particularly, especially: particulièrement
  perfectly: parfaitement
  quite, fairly: assez
  rather: plutôt
  really: vraiment
  relatively: relativement
  slightly: légèrement
  so: si, tellement
  terribly: terriblement
  too: trop
  totally: totalement
  very: très

# English adverbs: degree.
format: 1

adverbs:
  a bit: degree
  a little: degree manner
  absolutely: degree mid
  almost: degree mid
  completely: degree mid manner
  deeply: degree manner
  entirely: degree
  especially: degree
  extremely: degree
  fairly: degree
  incredibly: degree
  nearly: degree mid
  particularly: degree
  perfectly: degree manner
  quite: degree
  rather: degree
  really: degree mid
  relatively: degree
  slightly: degree manner
  so: degree
  terribly: degree
  too: degree
  totally: degree mid
  very: degree

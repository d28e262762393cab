# English adverbs: degree.
format: 1

adverbs:
  a bit: degree
  a great deal:
  a little: degree manner
  a little bit: degree manner
  absolutely: degree mid
  almost: degree mid
  altogether: degree
  amazingly: degree sentence
  approximately: [degree mid, {is: manner, generating cost: 0.1}]
  awfully: degree
  chiefly: mid
  comparatively: degree
  completely: degree mid manner
  considerably: degree manner
  dangerously: degree manner
  deeply: degree manner
  desperately: degree mid manner
  enormously: degree manner
  entirely: degree mid
  equally: degree manner
  especially: degree mid sentence
  essentially: degree mid
  exceptionally: degree
  excessively: degree
  exclusively: mid manner
  extraordinarily: degree
  extremely: degree
  fairly: degree manner
  fully: degree mid
  genuinely: degree mid
  greatly: degree mid manner
  half: {is: degree, cost: 1}
  highly: degree mid manner
  horribly: degree
  immensely: degree
  increasingly: degree manner
  incredibly: degree
  infinitely: degree
  kind of: degree mid
  largely: degree mid
  less and less: degree manner
  madly: degree manner
  mainly: mid
  merely: mid
  moderately: degree
  more and more: degree manner
  more or less: degree mid
  mostly: degree mid
  nearly: degree mid
  oddly: degree manner sentence
  overly: degree
  partially: degree mid
  particularly: degree mid
  partly: degree mid
  perfectly: degree manner
  pleasantly: degree manner
  potentially: degree
  practically: degree mid
  precisely: degree mid manner
  pretty: {is: degree, cost: 0.5}
  primarily: mid
  purely: degree
  quite: degree mid
  rather: degree mid
  really: degree mid
  reasonably: degree
  relatively: degree
  remarkably: degree
  ridiculously: degree
  roughly: [degree mid, {is: manner, generating cost: 0.1}]
  scarcely: mid degree
  severely: degree manner
  significantly: degree manner
  slightly: degree manner
  so: {is: degree sentence, cost: 0.3}
  so much:
  solely: mid manner
  somewhat: degree
  sort of: degree mid
  strangely: degree manner sentence
  strictly: degree mid
  sufficiently: degree manner
  surprisingly: degree sentence
  terribly: degree manner
  thoroughly: degree manner
  too: degree
  totally: degree mid
  tremendously: degree manner
  truly: degree mid
  unbelievably: degree
  unusually: degree
  utterly: degree
  very: degree
  virtually: degree mid
  widely: degree mid manner
  wonderfully: degree manner

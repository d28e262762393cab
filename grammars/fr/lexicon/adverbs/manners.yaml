# French adverbs: less common adverbs of manner and degree.
format: 1

adverbs:
  amoureusement:
  conjointement:
  cordialement:
  de surcroît: sentence
  en descente:
  en double:
  en montée:
  en trois exemplaires:
  en vrac:
  insupportablement: degree
  invariablement:
  musicalement:
  par surcroît: sentence
  rationnellement:
  scandaleusement: degree
  scolairement:
  suprêmement: degree
  à perpétuité:

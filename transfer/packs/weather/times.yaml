# Forecasts: times.
format: 1

nouns:
  # The French grammar takes the first as a part of the day, and the second after a preposition.
  morning.wx: matin.wx, le matin.wx
  evening.wx: soir.wx, le soir.wx
  afternoon.wx: après-midi.wx, l'après-midi.wx

  dawn.wx: l'aube.wx
  midnight.wx: minuit.wx
  noon.wx: midi.wx

  Monday.wx: lundi.wx
  Tuesday.wx: mardi.wx
  Wednesday.wx: mercredi.wx
  Thursday.wx: jeudi.wx
  Friday.wx: vendredi.wx
  Saturday.wx: samedi.wx
  Sunday.wx: dimanche.wx
  tomorrow.wx: demain.wx

  night.wx: soir et nuit.wx
  normals for the period.wx: normales de la période.wx
  today (period).wx: aujourd'hui (période).wx
  tonight (period).wx: ce soir et cette nuit.wx

prepositions:
  after.wx: après.wx
  before.wx: avant.wx
  by.wx: d'ici.wx
  near (time).wx, towards.wx: vers.wx
  until.wx: jusqu'à (temps).wx

adverbs:
  afterwards.wx: par la suite.wx
  at times.wx: par moments.wx
  at times (degree).wx, occasionally.wx: parfois.wx
  during the day.wx: au cours de la journée.wx
  early.wx: tôt.wx
  in minutes.wx: en quelques minutes.wx
  late.wx: tard.wx
  later.wx: plus tard.wx
  overnight.wx: au cours de la nuit.wx
  today.wx: aujourd'hui.wx
  tonight.wx: cette nuit.wx
  locally.wx: localement.wx
  early in the day.wx: en début de journée.wx
  late in the day.wx: en fin de journée.wx

rules:
  - en: "(x / near_time.wx.prep :ARG2 (y / noon.wx.n))"
    fr: "(x / en_mi-journée.wx.adv)"
    cost: -0.5
  - en: "(x / before.wx.prep :ARG2 (y / morning.wx.n))"
    fr: "(x / en_fin_de_nuit.wx.adv)"
    cost: -0.5

  # A temperature reaches its mark "by morning".
  - en: "(x / by.wx.prep :ARG2 (y / morning.wx.n))"
    fr: "(x / au_cours_de_la_nuit.wx.adv)"
    if_en: "(v / rising.wx.v|falling.wx.v :ARG1-of x)"
    if_fr: "(v / à_la_hausse.wx.v|à_la_baisse.wx.v :ARG2 q :ARG1-of x)"
    cost: -0.5

  # "Par la suite" adds nothing to "then".
  - en: "(x / then.wx.conj :op2 y)"
    fr: "(x / puis.wx.conj :op2 (y :ARG1-of (z / par_la_suite.wx.adv)))"
    mainly: fr-en
    cost: -0.5

# Forecasts: verbs of change, and conjunctions.
format: 1

verbs:
  becoming.wx:
    - devenant.wx
    - {fr: se changeant.wx, if_fr: "(y / brumeux.wx.adj :ARG1-of x)", cost: {fr-en: -0.5}}
  beginning.wx: débutant.wx
  changing.wx: se changeant.wx
  developing.wx:
    - se formant.wx
    - fr: débutant.wx
      if_en: "(y / blizzard.wx.n|blizzard_conditions.wx.n :ARG1-of x)"
      if_fr: "(y / blizzard.wx.n|conditions_de_blizzard.wx.n :ARG1-of x)"
      cost: -1.5
  diminishing.wx, tapering.wx: diminuant.wx
  dissipating.wx: se dissipant.wx
  ending.wx: cessant.wx
  falling.wx: à la baisse.wx
  increasing.wx: augmentant.wx
  lifting.wx: se levant.wx
  lowering.wx: descendant.wx
  redeveloping.wx: se reformant.wx
  retreating.wx: se retirant.wx
  rising.wx: à la hausse.wx, montant.wx
  spreading inland.wx: se déplaçant vers l'intérieur.wx
  continuing.wx: se poursuivant.wx
  easing.wx: faiblissant.wx
  improving.wx: s'améliorant.wx
  intensifying.wx: s'intensifiant.wx
  reduced.wx: réduite.wx
  shifting.wx: {fr: devenant.wx, mainly: en-fr}

conjunctions:
  and.wx: et.wx
  and with.wx: et avec.wx
  except.wx: sauf.wx
  followed by.wx: {fr: suivi.wx, cost: {fr-en: 1}}
  or.wx: ou.wx
  sequence.wx: sequence.wx

  # What comes after a change of sky is "suivi de". English has "with" after "becoming", unless
  # the precipitation is steady.
  then.wx:
    - puis.wx
    - fr: suivi.wx
      if_en: "(x :op1 (y / becoming.wx.v|increasing_cloudiness.wx.n))"
      cost: {en-fr: -1.5, fr-en: 0}
  with.wx:
    - avec.wx
    - fr: suivi.wx
      if_en: "(x :op1 (y / becoming.wx.v))"
      if_fr: "(x :op1 (y / devenant.wx.v) :op2 (z / probabilité.wx.n|risque.wx.n|averses.wx.n))"
      cost: -1.5

rules:
  # The same, where the showers open a longer phrase.
  - en: "(x / with.wx.conj)"
    fr: "(x / suivi.wx.conj)"
    if_fr: "(x :op1 (y / devenant.wx.v) :op2 (c :op1 (z / probabilité.wx.n|averses.wx.n)))"
    mainly: fr-en
    cost: -0.5

  - en: "(x / lowering.wx.v :ARG2 (p / near_place.wx.prep))"
    fr: "(x / descendant.wx.v :ARG1-of (p / près_d'un_lieu.wx.prep))"
    cost: -0.5

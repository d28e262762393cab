# Forecasts: where one English sentence is two French ones.
format: 1

rules:
  # The sky that follows some weather has a sentence of its own, except after fog.
  - en: "(x / then.wx.conj)"
    fr: "(x / par_la_suite.wx.conj)"
    if_en: "(x :op2 (y :class sky))"
    unless_en: "(x :op1 (f / fog.wx.n|fog_patches.wx.n|ice_fog.wx.n))"
    cost: {en-fr: -2, fr-en: 0}
  - en: "(x / then.wx.conj)"
    fr: "(x / par_la_suite.wx.conj)"
    if_en: "(x :op2 (w / with.wx.conj :op1 (y :class sky)))"
    unless_en: "(x :op1 (f / fog.wx.n|fog_patches.wx.n|ice_fog.wx.n))"
    cost: {en-fr: -2, fr-en: 0}

  # So has whatever follows weather that only ends.
  - en: "(x / then.wx.conj)"
    fr: "(x / par_la_suite.wx.conj)"
    if_en: "(x :op1 (y :ARG1-of (e / ending.wx.v)))"
    cost: {en-fr: -1, fr-en: 0}

  # A fair sky turns into one that brings weather.
  - en: "(x / then.wx.conj)"
    fr: "(x / puis_devenant.wx.conj)"
    if_en: "(x :op1 (f / sunny.wx.adj|clear.wx.adj|a_few_clouds.wx.n)
               :op2 (w / with.wx.conj :op1 (y :class sky)))"
    cost: {en-fr: -3, fr-en: 0}

  - en: "(x / with.wx.conj)"
    fr: "(x / point.wx.conj)"
    if_en: "(x :op1 (h / high.wx.n|low.wx.n) :op2 (t / temperature.wx.n))"
    cost: {en-fr: -1, fr-en: 0}

  # A chance that has no time of its own, after weather that came and went.
  - en: "(x / then.wx.conj :op2 y)"
    fr: "(x / puis.wx.conj :op2 (y :ARG1-of (z / par_la_suite.wx.adv)))"
    if_en: ["(y / chance.wx.n)", "(x :op1 (w :ARG1-of (c :op2 (e / ending.wx.v))))"]
    unless_en: "(y :ARG1-of t)"
    cost: {en-fr: -0.5, fr-en: 0}

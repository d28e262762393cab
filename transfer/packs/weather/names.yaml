# Forecasts: names that change with their title. Any other passes through.
format: 1

rules:
  - en: '(x / lake.wx.n :name (n / "Erie"))'
    fr: '(x / lac.wx.n :name (n / "Érié"))'
    cost: -0.5
  - en: '(x / lake.wx.n :name (n / "Superior"))'
    fr: '(x / lac.wx.n :name (n / "Supérieur"))'
    cost: -0.5
  - en: '(x / bay.wx.n :name (n / "Georgian"))'
    fr: '(x / baie.wx.n :name (n / "Georgienne"))'
    cost: -0.5
  - en: '(x / coast.wx.n :name (n / "Atlantic"))'
    fr: '(x / côte.wx.n :name (n / "Atlantique"))'
    cost: -0.5
  - en: '(x / strait_of.wx.n :name (n / "Georgia"))'
    fr: '(x / détroit.wx.n :name (n / "Georgia"))'
    cost: -3
  - en: '(x / river.wx.n :name (n / "St. Lawrence"))'
    fr: '(x / fleuve.wx.n :name (n / "Saint-Laurent"))'
    cost: -0.5
  - en: '(x / "Bay St. Lawrence")'
    fr: '(x / baie.wx.n :name (n / "St. Lawrence"))'
    if_en: "(p / from_to.wx.prep :ARG3 x)"
    cost: -0.5

  # A forecast's London is in Ontario.
  - en: '(x / "London")'
    fr: '(x / "London")'
    if_en: "(p / *.wx.prep :ARG2 x)"
    cost: {en-fr: -3, fr-en: 0}

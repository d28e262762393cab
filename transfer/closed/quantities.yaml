# Symbols of units, ranges and dates in digits.
format: 1

nouns:
  kg_symbol: kg_symbol
  g_symbol: g_symbol
  mg_symbol: mg_symbol
  km_symbol: km_symbol
  m_symbol: m_symbol
  cm_symbol: cm_symbol
  mm_symbol: mm_symbol
  l_symbol: l_symbol
  ml_symbol: ml_symbol
  ha_symbol: ha_symbol
  lb_symbol: lb_symbol
  oz_symbol: oz_symbol
  kw_symbol: kw_symbol
  kwh_symbol: kwh_symbol
  kpa_symbol: kpa_symbol
  mb_symbol: mo_symbol
  gb_symbol: go_symbol
  mph_symbol: mph_symbol
  kmh_symbol: kmh_symbol
  celsius_symbol: celsius_symbol
  fahrenheit_symbol: fahrenheit_symbol
  cent_symbol: cent_symbol
  tonne: {fr: tonne, cost: {fr-en: 0.5}}
  numeric date: date numérique

conjunctions:
  between (ends): entre (bornes)

prepositions:
  from (to year): de (à année)
  from (to amount): de (à montant)

rules:
  # It is 25°C: il fait 25 °C.
  - en: "(x / be.v :ARG1 (i / it.pron) :ARG2 y)"
    fr: "(x / faire_température.v :ARG2 y)"
    cost: -1.5
    if_en: "(y / celsius_symbol.n|fahrenheit_symbol.n)"
    if_fr: "(y / celsius_symbol.n|fahrenheit_symbol.n|degré.n :count n)"

  # On 2026-05-03: le 2026-05-03.
  - en: "(p / on.prep :ARG2 (d / numeric_date.n))"
    fr: "(p / temps.prep :ARG2 (d / date_numérique.n))"
    cost: -1

# French symbols of units. They have no plural, and measures.rvg reads them only after a number.
format: 1

nouns:
  kg: {is: m unit sg countable=symbol, concept: kg_symbol.n}
  g: {is: m unit sg countable=symbol, concept: g_symbol.n}
  mg: {is: m unit sg countable=symbol, concept: mg_symbol.n}
  km: {is: m unit sg countable=symbol, concept: km_symbol.n}
  m: {is: m unit sg countable=symbol, concept: m_symbol.n}
  cm: {is: m unit sg countable=symbol, concept: cm_symbol.n}
  mm: {is: m unit sg countable=symbol, concept: mm_symbol.n}
  L: {is: m unit sg countable=symbol, concept: l_symbol.n}
  mL: {is: m unit sg countable=symbol, concept: ml_symbol.n, also: [ml]}
  ha: {is: m unit sg countable=symbol, concept: ha_symbol.n}
  lb: {is: f unit sg countable=symbol, concept: lb_symbol.n}
  oz: {is: f unit sg countable=symbol, concept: oz_symbol.n}
  kW: {is: m unit sg countable=symbol, concept: kw_symbol.n}
  kWh: {is: m unit sg countable=symbol, concept: kwh_symbol.n}
  kPa: {is: m unit sg countable=symbol, concept: kpa_symbol.n}
  Mo: {is: m unit sg countable=symbol, concept: mo_symbol.n}
  Go: {is: m unit sg countable=symbol, concept: go_symbol.n}
  mi/h: {is: m unit sg countable=symbol, concept: mph_symbol.n}
  km/h: {is: m unit sg countable=symbol, concept: kmh_symbol.n}
  °C: {is: m unit sg countable=symbol, concept: celsius_symbol.n}
  °F: {is: m unit sg countable=symbol, concept: fahrenheit_symbol.n}
  ¢: {is: m unit sg countable=symbol, concept: cent_symbol.n}

verbs:
  faire (température): it_np state

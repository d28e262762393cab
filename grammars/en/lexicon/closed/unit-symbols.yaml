# English symbols of units. They have no plural, and measures.rvg reads them only after a number.
format: 1

nouns:
  kg: {is: unit sg countable=symbol, concept: kg_symbol.n}
  g: {is: unit sg countable=symbol, concept: g_symbol.n}
  mg: {is: unit sg countable=symbol, concept: mg_symbol.n}
  km: {is: unit sg countable=symbol, concept: km_symbol.n}
  m: {is: unit sg countable=symbol, concept: m_symbol.n}
  cm: {is: unit sg countable=symbol, concept: cm_symbol.n}
  mm: {is: unit sg countable=symbol, concept: mm_symbol.n}
  L: {is: unit sg countable=symbol, concept: l_symbol.n}
  mL: {is: unit sg countable=symbol, concept: ml_symbol.n, also: [ml]}
  ha: {is: unit sg countable=symbol, concept: ha_symbol.n}
  lb: {is: unit sg countable=symbol, concept: lb_symbol.n, also: [lbs]}
  oz: {is: unit sg countable=symbol, concept: oz_symbol.n}
  kW: {is: unit sg countable=symbol, concept: kw_symbol.n}
  kWh: {is: unit sg countable=symbol, concept: kwh_symbol.n}
  kPa: {is: unit sg countable=symbol, concept: kpa_symbol.n}
  MB: {is: unit sg countable=symbol, concept: mb_symbol.n}
  GB: {is: unit sg countable=symbol, concept: gb_symbol.n}
  mph: {is: unit sg countable=symbol, concept: mph_symbol.n}
  km/h: {is: unit sg countable=symbol, concept: kmh_symbol.n, also: [kph]}
  °C: {is: unit sg countable=symbol, concept: celsius_symbol.n}
  °F: {is: unit sg countable=symbol, concept: fahrenheit_symbol.n}
  ¢: {is: unit sg countable=symbol, concept: cent_symbol.n}
  tonne: unit

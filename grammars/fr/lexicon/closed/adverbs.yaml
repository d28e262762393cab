# French adverbs that belong to one construction. Most have another entry for their common use.
format: 1

adverbs:
  # Before a noun phrase (focus), a preposition or a clause (limiting), or a number (numeral).
  seulement: slot=focus|limiting|numeral
  uniquement: slot=focus|limiting
  même: slot=focus|limiting
  juste: slot=focus|limiting
  surtout: slot=focus|limiting
  presque: slot=focus|limiting|numeral
  exactement: slot=focus|limiting|numeral
  peu (de temps): slot=limiting
  longtemps: slot=limiting|anchor
  environ: {is: slot=numeral, also: [à peu près, approximativement]}
  près de: slot=numeral
  au moins: slot=numeral
  au plus: slot=numeral
  plus de: slot=numeral
  moins de: slot=numeral

  # Before a comparative.
  beaucoup (plus): {is: slot=differential, also: [bien]}
  encore (plus): slot=differential
  un peu: slot=differential
  légèrement: slot=differential

  # Short enough to come before a noun with their adjective: un très bon livre.
  très: slot=short
  si: slot=short
  trop: slot=short
  assez: slot=short

  # Comparatives.
  bien: {is: slot=compared, forms: {mieux: slot=compared}}
  beaucoup: {is: slot=compared, forms: {plus: slot=compared}, also: [davantage], cost: 0.5}
  peu: {is: slot=compared, forms: {moins: slot=compared}}

  # After the "que" of a comparison.
  jamais (auparavant): slot=standard
  d'habitude (que): slot=standard
  avant (que): slot=standard
  prévu: slot=standard
  nécessaire: slot=standard

  # After a preposition.
  ici: slot=anchor
  là: slot=anchor
  là-bas: slot=anchor
  maintenant: slot=anchor
  alors: slot=anchor
  très longtemps: [slot=anchor, {is: when, cost: 0.3}]
  midi: slot=anchor
  minuit: slot=anchor

  # Quantifiers that float away from their noun phrase: nous chantons tous.
  tous (flottant): {is: mid, also: [toutes], cost: 0.3}
  tous les deux: {is: mid, also: [toutes les deux, tous deux, toutes deux]}

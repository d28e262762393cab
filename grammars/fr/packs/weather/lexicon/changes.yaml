# French forecasts: verbs of change, as invariable participles, and conjunctions.
format: 1

changes:
  à la baisse: temperature comfort to:nothing|amount
  à la hausse: temperature comfort to:nothing|amount
  augmentant: wind to:nothing|amount
  cessant: weather
  débutant: weather
  descendant: height to:nothing|amount|region
  devenant: to:value
  diminuant: [wind to:nothing|amount, weather to:phenomenon]
  faiblissant: weather wind
  montant: height to:nothing|amount
  réduite: distance to:nothing|amount
  s'améliorant: distance to:nothing|amount
  s'intensifiant: weather
  se changeant: weather to:phenomenon
  se déplaçant vers l'intérieur: weather
  se dissipant: weather
  se formant: weather
  se levant: weather
  se poursuivant: weather
  se reformant: weather
  se retirant: weather to:region

links:
  avec: link=accompanying
  et: link=adding
  et avec: link=accompanying
  ou: link=choosing
  puis: link=following
  sauf: link=excepting
  suivi: link=ensuing

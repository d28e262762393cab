# English forecasts: verbs of change, and conjunctions.
format: 1

changes:
  becoming: to:value
  beginning: weather
  changing: weather to:phenomenon
  continuing: weather
  developing: weather
  diminishing: wind to:nothing|amount
  dissipating: weather
  easing: {is: weather wind, also: [weakening]}
  ending: weather
  falling: temperature comfort to:nothing|amount
  improving: distance to:nothing|amount
  increasing: wind to:nothing|amount
  intensifying: weather
  lifting: weather
  lowering: height to:nothing|amount|region
  redeveloping: weather
  reduced: distance to:nothing|amount
  retreating: weather to:region
  rising: temperature comfort height to:nothing|amount
  shifting: wind to:amount
  spreading inland: {is: weather, also: [moving inland]}
  tapering: {is: weather to:phenomenon, also: [tapering off]}

links:
  and: link=adding
  and with: link=accompanying
  except: link=excepting
  followed by: link=ensuing
  or: link=choosing
  then: {is: link=following, also: [and then]}
  with: link=accompanying

# English forecasts: verbs of change, and conjunctions.
format: 1

changes:
  becoming: to:value
  beginning: weather
  changing: weather to:phenomenon
  developing: weather
  diminishing: wind to:nothing|amount
  dissipating: weather
  ending: weather
  falling: temperature comfort to:nothing|amount
  increasing: wind to:nothing|amount
  lifting: weather
  lowering: height to:nothing|amount|region
  redeveloping: weather
  retreating: weather to:region
  rising: temperature comfort height to:nothing|amount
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

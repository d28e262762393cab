# French days, months and hours, in the uses that times.rvg gives them.
format: 1

nouns:
  lundi: m time sg countable=weekday
  mardi: m time sg countable=weekday
  mercredi: m time sg countable=weekday
  jeudi: m time sg countable=weekday
  vendredi: m time sg countable=weekday
  samedi: m time sg countable=weekday
  dimanche: m time sg countable=weekday
  janvier: m time sg countable=month
  février: m time sg countable=month
  mars: m time sg countable=month
  avril: m time sg countable=month
  mai: m time sg countable=month
  juin: m time sg countable=month
  juillet: m time sg countable=month
  août: m time sg countable=month
  septembre: m time sg countable=month
  octobre: m time sg countable=month
  novembre: m time sg countable=month
  décembre: m time sg countable=month

adverbs:
  aujourd'hui: slot=day
  demain: slot=day
  hier: slot=day
  du matin: slot=meridiem
  de l'après-midi: slot=meridiem
  du soir: slot=meridiem
  pile: {is: slot=meridiem, also: [précises]}

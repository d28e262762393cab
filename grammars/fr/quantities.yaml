# What the check of quantities knows of French. See docs/quantities.md.
format: 1

# Words that a figure may become, by value. Neighbouring words add up: vingt et un.
words:
  0: zéro minuit et
  1: un une premier première
  2: deux deuxième second seconde
  3: trois troisième
  4: quatre quatrième
  5: cinq cinquième
  6: six sixième
  7: sept septième
  8: huit huitième
  9: neuf neuvième
  10: dix dixième dizaine
  11: onze onzième
  12: douze douzième midi minuit douzaine
  13: treize treizième
  14: quatorze quatorzième
  15: quinze quinzième quart
  16: seize seizième
  20: vingt vingtième
  30: trente trentième demie demi
  40: quarante
  50: cinquante
  60: soixante
  80: quatre-vingt quatre-vingts
  100: cent

# The rest are regular expressions, with blanks between the alternatives and `_` for a blank.
scales:
  3: milliers? mille
  6: millions? M(?=[$€£])
  9: milliards? G(?=[$€£])

marks:
  $: \$ dollars? piastres?
  €: € euros?
  £: £ livres?
  "%": "% pour_cent pourcent"

units:
  cm: cm centimètres?
  mm: mm millimètres?
  km: km kilomètres?
  kg: kg kilo(?:gramme)?s?
  lb: lb
  t: t tonnes?
  ha: ha hectares?
  ac: acres?
  bu: boisseaux?
  cwt: quinta(?:l|ux)

# Between a scale and its unit: trois millions de tonnes
partitive: de_ d'
range: à et - –
afternoon: après-midi soir
morning: du_matin

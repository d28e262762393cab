# Adjectives that name whatever has their quality: "l'impossible" is "the impossible".
format: 1

nouns:
  impossible (thing): impossible (chose)
  unthinkable (thing): impensable (chose)
  inevitable (thing): inévitable (chose)
  unexpected (thing): imprévisible (chose)
  irreparable (thing): irréparable (chose)

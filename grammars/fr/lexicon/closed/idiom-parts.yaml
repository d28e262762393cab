# French words that translate idioms of adjectives and adverbs.
format: 1

verbs:
  aller (très bien): intr être particle:très_bien no_passive
  avoir (des préjugés): intr state particle:des_préjugés
  avoir (la gentillesse): inf:de particle:la_gentillesse no_passive
  avoir (tort): inf:de state particle:tort
  être (reconnaissant): dat state particle:reconnaissant no_passive

prepositions:
  au beau milieu (de): takes=de
  en marge (de): takes=de
  en plein milieu (de): takes=de
  en terme (de): takes=de
  par dessus: where
  tout comme: where
  tout le long (de): takes=de
  trop près (de): takes=de
  à la moitié (de): {is: takes=de, cost: 1}

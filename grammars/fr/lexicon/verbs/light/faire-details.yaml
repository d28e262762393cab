# "Faire" and "prendre" with an adverb or a fixed object, into English.
format: 1

verbs:
  faire (davantage ta connaissance): intr particle:davantage_ta_connaissance
  faire (davantage votre connaissance): intr particle:davantage_votre_connaissance
  faire (plus ample connaissance): intr particle:plus_ample_connaissance
  prendre (en défaut): np split particle:en_défaut
  prendre (en main): np split particle:en_main
  prendre (la tête de): pp:de particle:la_tête

# "Get" with a place, and "have got", into French.
format: 1

verbs:
  (s')agiter: intr reflexive
  obtenir (satisfaction): intr particle:satisfaction

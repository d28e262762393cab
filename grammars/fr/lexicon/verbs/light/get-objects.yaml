# "Get" as to receive, to fetch or to suffer, into French.
format: 1

verbs:
  (s')entendre (très bien): {is: intr pp:avec particle:très_bien reflexive, cost: 1}
  être (titularisé): intr particle:titularisé state

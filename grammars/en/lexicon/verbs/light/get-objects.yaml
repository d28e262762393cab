# "Get" as to receive, to fetch or to suffer, into French.
format: 1

verbs:
  get (a bit of fresh air): intr particle:a_bit_of_fresh_air
  get (a head start): intr particle:a_head_start
  get (a little air): intr particle:a_little_air
  get (a little fresh air): intr particle:a_little_fresh_air
  get (on very well): intr pp:with particle:on_very_well
  get (out of town): intr particle:out_of_town
  get (tenure): intr particle:tenure

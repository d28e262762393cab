# "Be" with a state, a place or a set phrase, into French.
format: 1

verbs:
  avoir (de gros ennuis): intr particle:de_gros_ennuis state
  avoir (un budget serré): intr particle:un_budget_serré state
  revenir (tout de suite): intr être particle:tout_de_suite
  souffrir (beaucoup): {is: intr state particle:beaucoup, cost: 1}
  tenir (une piste): intr state particle:une_piste
  être (redevable): dat particle:redevable state
  être (tout ouïe): intr particle:tout_ouïe state

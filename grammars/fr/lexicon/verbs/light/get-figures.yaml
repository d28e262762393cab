# Figurative phrases with "get", into French.
format: 1

verbs:
  (s')émouvoir: intr reflexive
  (se) faire (emmener): intr particle:emmener reflexive invariable
  (se) faire (ramener): intr particle:ramener reflexive invariable
  avoir (une crevaison): intr particle:une_crevaison state
  partir (du bon pied): intr être particle:du_bon_pied
  partir (du mauvais pied): intr être particle:du_mauvais_pied
  placer (un mot): intr particle:un_mot
  revenir (au sujet): intr être particle:au_sujet
  vivre (un peu): {is: intr particle:un_peu, cost: 1}

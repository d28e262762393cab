# Set phrases and patterns with "make", into French.
format: 1

verbs:
  (se) faire (quelques amis): intr particle:quelques_amis reflexive invariable
  culpabiliser: np intr
  faire (tout le possible): intr inf:pour particle:tout_le_possible
  foncer (vers): {is: pp:vers, cost: 0.5}
  gagner (de quoi bien vivre): intr particle:de_quoi_bien_vivre
  être (bien clair): intr particle:bien_clair state

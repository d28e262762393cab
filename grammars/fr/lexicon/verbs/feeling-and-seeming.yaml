# French verbs: feeling and seeming.
format: 1

verbs:
  aller (bien à): dat être state particle:bien
  avoir (l'air bien): intr state particle:l'air_bien
  avoir (meilleur goût): intr state particle:meilleur_goût
  avoir (très bon goût): intr state particle:très_bon_goût
  dire (quelque chose): dat state particle:quelque_chose
  donner (l'impression): que inf:de state particle:l'impression
  ressentir (cela): intr state particle:cela
  ressentir (la même chose): intr state particle:la_même_chose
  (se) sentir (capable): pp:de inf:de particle:capable reflexive
  sentir (très bon): intr state particle:très_bon
  sentir (très mauvais): intr state particle:très_mauvais

format: 1

verbs:
  aller (au paradis): intr particle:au_paradis être
  aller (là-bas): intr particle:là-bas être
  (s')amplifier: intr reflexive
  arriver (en cours): intr particle:en_cours être
  arriver (à l'école): intr particle:à_l'école être
  attirer (des ennuis): dat particle:des_ennuis
  attraper (un coup de soleil): intr particle:un_coup_de_soleil
  attraper (un rhume): intr particle:un_rhume
  avoir (le dessus): intr pp:sur particle:le_dessus
  avoir (vent): pp:de particle:vent
  disparaître (de ma vue): intr particle:de_ma_vue
  (s'y) faire: intr reflexive with_y
  (se) faire (agresser): intr particle:agresser reflexive invariable
  (se) faire (arnaquer): intr particle:arnaquer reflexive invariable
  (se) faire (attraper): intr particle:attraper reflexive invariable
  (se) faire (avoir): intr particle:avoir reflexive invariable
  (se) faire (choper): intr particle:choper reflexive invariable
  (se) faire (d'idées): intr reflexive invariable particle:d'idées
  (se) faire (des idées): intr particle:des_idées reflexive invariable
  (se) faire (dépister): intr particle:dépister reflexive invariable
  (se) faire (embaucher): intr particle:embaucher reflexive invariable
  (se) faire (engueuler): intr particle:engueuler reflexive invariable
  (se) faire (gronder): intr particle:gronder reflexive invariable
  (se) faire (larguer): intr particle:larguer reflexive invariable
  (se) faire (licencier): intr particle:licencier reflexive invariable
  (se) faire (mordre): intr particle:mordre reflexive invariable
  (se) faire (pincer): intr particle:pincer reflexive invariable
  (se) faire (piquer): intr particle:piquer reflexive invariable
  (se) faire (punir): intr particle:punir reflexive invariable
  (se) faire (remarquer): intr particle:remarquer reflexive invariable
  (se) faire (renverser): intr particle:renverser reflexive invariable
  (se) faire (renvoyer): intr particle:renvoyer reflexive invariable
  (se) faire (tabasser): intr particle:tabasser reflexive invariable
  (se) faire (tatouer): intr particle:tatouer reflexive invariable
  (se) faire (tirer dessus): intr particle:tirer_dessus reflexive invariable
  (se) faire (écraser): intr particle:écraser reflexive invariable
  finir (le travail): intr particle:le_travail
  (se) laisser (avoir): intr particle:avoir reflexive invariable
  mettre (au clair): np particle:au_clair
  (se) mettre (en forme): intr particle:en_forme reflexive
  mettre (les choses au clair): intr particle:les_choses_au_clair
  (se) mettre (à l'aise): intr particle:à_l'aise reflexive
  (se) mettre (à): {is: pp:à reflexive, cost: 1}
  monter (à bord): intr être particle:à_bord
  partir (tôt): intr particle:tôt être
  passer (aux choses sérieuses): intr être particle:aux_choses_sérieuses
  passer (une bonne nuit): intr particle:une_bonne_nuit
  prendre (l'air): intr particle:l'air
  prendre (l'habitude): pp:de inf:de particle:l'habitude
  prendre (le coup): intr pp:avec particle:le_coup
  prendre (le téléphone): intr particle:le_téléphone
  prendre (un coup de soleil): intr particle:un_coup_de_soleil
  préparer (le dîner): intr particle:le_dîner
  ramener (à la maison): np split particle:à_la_maison
  (s'en) remettre: intr reflexive with_en
  (se) remettre (au travail): intr particle:au_travail reflexive
  (se) remettre (ensemble): intr particle:ensemble reflexive
  reprendre (le travail): intr particle:le_travail
  (se) ressaisir: intr reflexive
  revenir (à): pp:à être
  (se) sentir (seul): intr particle:seul reflexive
  sortir (d'ici): intr particle:d'ici être
  sortir (de là): intr particle:de_là être
  sortir (de prison): intr particle:de_prison être
  sortir (quelqu'un de): {is: np_pp:de, cost: 0.5}
  soûler: np
  (s'en) tirer: intr reflexive with_en
  tirer (au clair): np particle:au_clair
  (s'en) tirer (à bon compte): intr particle:à_bon_compte reflexive with_en
  (se) tromper (sur): pp:sur reflexive
  trouver (le temps): intr inf:de particle:le_temps
  venir (ici): intr particle:ici être

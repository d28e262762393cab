format: 1

verbs:
  assumer (la responsabilité): intr pp:de particle:la_responsabilité
  (s')attribuer (le mérite): pp:de invariable particle:le_mérite reflexive
  (se) changer (les idées): intr invariable particle:les_idées reflexive
  choisir (la facilité): intr particle:la_facilité
  croire (sur parole): np split particle:sur_parole
  (se) défouler (sur): pp:sur reflexive
  entrer (en fonction): intr particle:en_fonction être
  faire (de pause): intr particle:de_pause
  faire (de sieste): intr particle:de_sieste
  faire (prisonnier): np particle:prisonnier
  faire (une sieste): intr particle:une_sieste
  (se) jeter (à l'eau): intr particle:à_l'eau reflexive
  peser (sur): pp:sur
  porter (le chapeau): intr pp:pour particle:le_chapeau
  prendre (au pied de la lettre): np split particle:au_pied_de_la_lettre
  prendre (autant de temps): intr particle:autant_de_temps
  prendre (beaucoup de temps): intr particle:beaucoup_de_temps
  prendre (bien soin): pp:de particle:bien_soin
  prendre (congé): pp:de intr particle:congé
  prendre (courage): intr particle:courage
  (se) prendre (d'affection): pp:pour particle:d'affection reflexive
  prendre (d'assaut): np particle:d'assaut
  prendre (de médicaments): intr particle:de_médicaments
  prendre (de risques): intr particle:de_risques
  prendre (des médicaments): intr particle:des_médicaments
  prendre (forme): intr particle:forme
  prendre (grand soin): pp:de particle:grand_soin
  prendre (la liberté): inf:de particle:la_liberté
  prendre (la parole): intr particle:la_parole
  prendre (le temps): inf:de particle:le_temps
  prendre (les devants): intr particle:les_devants
  prendre (parti): intr particle:parti
  prendre (plus de temps): intr particle:plus_de_temps
  prendre (position): intr particle:position
  prendre (racine): intr particle:racine
  prendre (si longtemps): intr particle:si_longtemps
  prendre (tant au sérieux): np split particle:tant_au_sérieux
  prendre (tant de temps): intr particle:tant_de_temps
  prendre (trop au sérieux): np split particle:trop_au_sérieux
  prendre (trop de temps): intr particle:trop_de_temps
  prendre (très au sérieux): np split particle:très_au_sérieux
  prendre (une bouchée): intr pp:de particle:une_bouchée
  prendre (une éternité): intr particle:une_éternité
  prendre (à cœur): np split particle:à_cœur
  prendre (à la légère): np split particle:à_la_légère
  prendre (à part): np split particle:à_part
  profiter (de l'occasion): inf:pour particle:de_l'occasion
  quitter (des yeux): np split particle:des_yeux
  regarder (de plus près): intr np split particle:de_plus_près
  (se) relayer (pour): inf:pour reflexive
  remporter (la palme): intr particle:la_palme
  (se) réfugier: intr reflexive
  saisir (l'occasion): inf:pour particle:l'occasion

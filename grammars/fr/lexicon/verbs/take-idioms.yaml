format: 1

verbs:
  assumer (la responsabilité): intr pp:de particle:la_responsabilité
  (s')attribuer (le mérite): pp:de invariable particle:le_mérite reflexive
  choisir (la facilité): intr particle:la_facilité
  croire (sur parole): np particle:sur_parole
  entrer (en fonction): intr particle:en_fonction être
  faire (de pause): intr particle:de_pause
  faire (de sieste): intr particle:de_sieste
  faire (prisonnier): np particle:prisonnier
  faire (une sieste): intr particle:une_sieste
  (se) jeter (à l'eau): intr particle:à_l'eau reflexive
  peser (sur): pp:sur
  prendre (au pied de la lettre): np particle:au_pied_de_la_lettre
  prendre (bien soin): pp:de particle:bien_soin
  prendre (congé): intr pp:de particle:congé
  (se) prendre (d'affection): pp:pour particle:d'affection reflexive
  prendre (forme): intr particle:forme
  prendre (grand soin): pp:de particle:grand_soin
  prendre (la liberté): inf:de particle:la_liberté
  prendre (la parole): intr particle:la_parole
  prendre (le temps): inf:de particle:le_temps
  prendre (les devants): intr particle:les_devants
  prendre (parti): intr particle:parti
  prendre (position): intr particle:position
  prendre (racine): intr particle:racine
  prendre (une bouchée): intr pp:de particle:une_bouchée
  prendre (une éternité): intr particle:une_éternité
  prendre (à cœur): np particle:à_cœur
  prendre (à la légère): np particle:à_la_légère
  prendre (à part): np particle:à_part
  quitter (des yeux): np particle:des_yeux
  ramener (à la maison): np particle:à_la_maison
  regarder (de plus près): intr np particle:de_plus_près
  (se) réfugier: intr reflexive

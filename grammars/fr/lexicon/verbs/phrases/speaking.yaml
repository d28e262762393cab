# French verbs and verb phrases: speaking.
format: 1

verbs:
  blesser (par balle): np particle:par_balle
  crier (dessus): dat particle:dessus
  dire (ça pour rire): intr particle:ça_pour_rire
  engager (des poursuites): intr pp:contre particle:des_poursuites
  fonctionner (à): pp:à
  gueuler (dessus): dat particle:dessus
  hurler (dessus): dat particle:dessus
  (se) lire: intr reflexive
  marcher (dessus): dat particle:dessus
  punir (de mort): np particle:de_mort
  raconter (des craques): intr dat particle:des_craques
  (se) reporter: pp:à reflexive
  traiter (de tous les noms): np particle:de_tous_les_noms
  (se) tromper (d'adresse): intr particle:d'adresse reflexive
  (se) tromper (d'avion): intr particle:d'avion reflexive
  (se) tromper (de bus): intr particle:de_bus reflexive
  (se) tromper (de chambre): intr particle:de_chambre reflexive
  (se) tromper (de chemin): intr particle:de_chemin reflexive
  (se) tromper (de date): intr particle:de_date reflexive
  (se) tromper (de jour): intr particle:de_jour reflexive
  (se) tromper (de personne): intr particle:de_personne reflexive
  (se) tromper (de porte): intr particle:de_porte reflexive
  (se) tromper (de route): intr particle:de_route reflexive
  (se) tromper (de train): intr particle:de_train reflexive
  voter (non): intr particle:non
  voter (oui): intr particle:oui

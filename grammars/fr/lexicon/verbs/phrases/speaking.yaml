# French verbs and verb phrases: speaking.
format: 1

verbs:
  attirer (d'ennuis): dat particle:d'ennuis
  blesser (par balle): np split particle:par_balle
  crier (au secours): intr particle:au_secours
  crier (dessus): dat particle:dessus
  crier (à l'aide): intr particle:à_l'aide
  dire (ça pour rire): intr particle:ça_pour_rire
  engager (des poursuites): intr pp:contre particle:des_poursuites
  fonctionner (à): pp:à
  gueuler (dessus): dat particle:dessus
  hurler (dessus): dat particle:dessus
  marcher (aussi vite): intr particle:aussi_vite
  marcher (dessus): dat particle:dessus
  marcher (à): {is: pp:à, cost: 0.5}
  marier (à): np_pp:à
  (se) permettre (d'être d'un autre avis): intr particle:d'être_d'un_autre_avis reflexive
  punir (de mort): np split particle:de_mort
  raconter (des craques): intr dat particle:des_craques
  (se) reporter: pp:à reflexive
  (se) soigner: intr reflexive
  traiter (de tous les noms): np split particle:de_tous_les_noms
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

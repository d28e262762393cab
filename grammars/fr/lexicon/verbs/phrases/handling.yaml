# French verbs and verb phrases: handling.
format: 1

verbs:
  accorder (de la valeur): pp:à state particle:de_la_valeur
  (s')appauvrir: intr reflexive
  (s')appuyer (sur): pp:sur reflexive
  battre (le fer tant qu'il est chaud): intr particle:le_fer_tant_qu'il_est_chaud
  brûler (de): pp:de
  casser (les pieds): dat particle:les_pieds
  (se) consumer: intr reflexive
  couper (les cheveux en quatre): intr particle:les_cheveux_en_quatre
  (se) dégager: intr reflexive
  élever (la voix): intr particle:la_voix
  ficher (la chair de poule): dat particle:la_chair_de_poule
  ficher (la trouille): dat particle:la_trouille
  foutre (la chair de poule): dat particle:la_chair_de_poule
  foutre (la trouille): dat particle:la_trouille
  (se) gonfler: intr reflexive
  jeter (hors): np_pp:de split particle:hors
  jeter (un regard): intr dat pp:sur particle:un_regard
  (se) jeter (dans): pp:dans reflexive
  (se) jeter (des coups d'œil): intr invariable particle:des_coups_d'œil reflexive
  (se) lever (du pied gauche): intr particle:du_pied_gauche reflexive
  (se) ménager: intr reflexive
  mettre (bas): intr np particle:bas
  mettre (en gage): np split particle:en_gage
  mettre (sous sédatif): np split particle:sous_sédatif
  (se) mettre (de mon côté): intr particle:de_mon_côté reflexive
  (se) mettre (de son côté): intr particle:de_son_côté reflexive
  (se) mettre (de ton côté): intr particle:de_ton_côté reflexive
  (se) mettre (de votre côté): intr particle:de_votre_côté reflexive
  (se) mettre (en travers de mon chemin): intr particle:en_travers_de_mon_chemin reflexive
  (se) mettre (en travers de notre chemin): intr particle:en_travers_de_notre_chemin reflexive
  (se) mettre (en travers de votre chemin): intr particle:en_travers_de_votre_chemin reflexive
  (se) mettre (à courir): intr particle:à_courir reflexive
  (se) mettre (à sourire): intr particle:à_sourire reflexive
  prendre (comme): np_pp:comme
  prendre (du bon temps): intr particle:du_bon_temps
  prendre (le risque): intr particle:le_risque
  prendre (soin de vous): intr particle:soin_de_vous
  prendre (un bol d'air): intr particle:un_bol_d'air
  prendre (un bol d'air frais): intr particle:un_bol_d'air_frais
  remettre (à demain): np split particle:à_demain
  remettre (à neuf): np split particle:à_neuf
  remettre (à plus tard): np split particle:à_plus_tard
  remettre (ça à une autre fois): intr particle:ça_à_une_autre_fois
  remuer (ciel et terre): intr particle:ciel_et_terre
  (se) répandre (vite): intr particle:vite reflexive
  (se) resserrer: intr reflexive
  tirer (dessus): dat particle:dessus
  tirer (le gros lot): intr particle:le_gros_lot
  tirer (mon chapeau): intr dat particle:mon_chapeau
  tirer (à sa fin): intr particle:à_sa_fin

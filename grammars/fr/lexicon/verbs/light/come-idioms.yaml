format: 1

verbs:
  arriver (en retard): intr particle:en_retard être
  arriver (à l'heure): intr particle:à_l'heure être
  arriver (à la conclusion): que particle:à_la_conclusion être
  arriver (à son terme): intr particle:à_son_terme être
  arriver (à un accord): intr particle:à_un_accord être
  entrer (en jeu): intr particle:en_jeu être
  faire (du chemin): intr particle:du_chemin
  laisser (passer): np particle:passer
  laisser (rentrer): np particle:rentrer
  laisser (à désirer): intr state particle:à_désirer
  parvenir (à un accord): intr particle:à_un_accord
  parvenir (à une conclusion): intr particle:à_une_conclusion
  prendre (une décision): intr particle:une_décision
  rester (alité): intr particle:alité être
  rester (au lit): intr particle:au_lit être
  rester (calme): intr particle:calme être
  rester (couché): intr particle:couché être
  rester (immobile): intr particle:immobile être
  rester (planté là): intr particle:planté_là être
  rester (plantée là): intr particle:plantée_là être
  rester (plantées là): intr particle:plantées_là être
  rester (plantés là): intr particle:plantés_là être
  rester (tranquille): intr particle:tranquille être
  rester (à distance): intr pp:de particle:à_distance être
  rester (à voir): intr particle:à_voir être
  revenir (à la raison): intr particle:à_la_raison être
  tomber (au sol): intr particle:au_sol être
  tomber (bien): intr particle:bien être
  tomber (d'accord): intr particle:d'accord être
  tomber (dans le panneau): intr particle:dans_le_panneau être
  tomber (dans les pommes): intr particle:dans_les_pommes être
  tomber (en panne d'essence): intr particle:en_panne_d'essence être
  tomber (en panne sèche): intr particle:en_panne_sèche être
  tomber (en ruine): intr particle:en_ruine être
  tomber (mal): intr particle:mal être
  tomber (par terre): intr particle:par_terre être
  tomber (à pic): intr particle:à_pic être
  tomber (à terre): intr particle:à_terre être
  toucher (à sa fin): intr particle:à_sa_fin
  venir (en tête): intr dat particle:en_tête être
  venir (à bout): pp:de particle:à_bout être
  venir (à la rescousse): intr particle:à_la_rescousse être
  voir (le jour): intr particle:le_jour

format: 1

verbs:
  avoir (un faible): pp:pour particle:un_faible state
  donner (du fil à retordre): dat particle:du_fil_à_retordre
  donner (du mal): dat particle:du_mal
  donner (la chair de poule): dat particle:la_chair_de_poule
  donner (leur accord): intr particle:leur_accord
  donner (ma démission): intr particle:ma_démission
  donner (ma langue au chat): intr particle:ma_langue_au_chat
  donner (mal à la tête): dat particle:mal_à_la_tête
  donner (mon accord): intr particle:mon_accord
  donner (raison): dat particle:raison
  donner (sa démission): intr particle:sa_démission
  donner (sa langue au chat): intr particle:sa_langue_au_chat
  donner (son accord): intr particle:son_accord
  donner (ta démission): intr particle:ta_démission
  donner (ton accord): intr particle:ton_accord
  donner (tort): dat particle:tort
  donner (un bain): dat particle:un_bain
  donner (un baiser): dat particle:un_baiser
  donner (un coup de fil): intr dat particle:un_coup_de_fil
  donner (un coup de téléphone): intr dat particle:un_coup_de_téléphone
  donner (un petit coup de main): dat particle:un_petit_coup_de_main
  donner (votre accord): intr particle:votre_accord
  donner (votre démission): intr particle:votre_démission
  faire (baisser): np particle:baisser
  faire (bon voyage): intr particle:bon_voyage
  faire (un bisou): dat particle:un_bisou
  faire (un câlin): dat particle:un_câlin
  filer (un coup de main): dat particle:un_coup_de_main
  mener (la vie dure): dat particle:la_vie_dure
  mettre (en lumière): np particle:en_lumière
  porter (assistance): dat particle:assistance
  porter (atteinte): pp:à particle:atteinte
  porter (attention): pp:à particle:attention
  porter (bonheur): intr dat particle:bonheur
  porter (chance): intr dat particle:chance
  porter (la barbe): intr state particle:la_barbe
  porter (la culotte): intr particle:la_culotte
  porter (leurs fruits): intr particle:leurs_fruits
  porter (malheur): intr dat particle:malheur
  porter (plainte): intr pp:contre particle:plainte
  porter (préjudice): dat particle:préjudice
  porter (secours): dat particle:secours
  porter (ses fruits): intr particle:ses_fruits
  porter (sur): {is: pp:sur state, cost: 0.5}
  porter (à ébullition): np split particle:à_ébullition
  pousser (un cri): intr particle:un_cri
  pousser (un soupir): intr particle:un_soupir
  prendre (quelques verres): intr particle:quelques_verres
  prêter (attention): intr pp:à particle:attention
  ramener (à la vie): np split particle:à_la_vie
  rendre (compte): pp:de particle:compte
  rendre (dingue): np split particle:dingue
  rendre (la monnaie): intr particle:la_monnaie
  rendre (la pareille): intr dat particle:la_pareille
  rendre (une visite): dat particle:une_visite
  (y) réfléchir: intr with_y
  traduire (en justice): np split particle:en_justice
  venir (en aide): dat particle:en_aide être

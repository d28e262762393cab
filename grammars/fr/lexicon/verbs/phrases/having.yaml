# French verbs and verb phrases: having.
format: 1

verbs:
  appeler (de l'aide): intr particle:de_l'aide
  appeler (à faire): inf:à
  (en) appeler: pp:à with_en
  avoir (beaucoup de chemin à parcourir): intr state particle:beaucoup_de_chemin_à_parcourir
  avoir (connaissance): pp:de state particle:connaissance
  avoir (de leurs nouvelles): intr particle:de_leurs_nouvelles
  avoir (de mes nouvelles): intr particle:de_mes_nouvelles
  avoir (de ses nouvelles): intr particle:de_ses_nouvelles
  avoir (de tes nouvelles): intr particle:de_tes_nouvelles
  avoir (de vos nouvelles): intr particle:de_vos_nouvelles
  avoir (fort à faire): intr state particle:fort_à_faire
  avoir (grand choix): intr state particle:grand_choix
  avoir (idée): que wh pp:de state particle:idée
  avoir (l'air en pleine forme): intr state particle:l'air_en_pleine_forme
  avoir (l'effet inverse): intr particle:l'effet_inverse
  avoir (l'écume aux lèvres): intr particle:l'écume_aux_lèvres
  avoir (la moindre idée): intr state particle:la_moindre_idée
  avoir (la tête qui tournait): intr state particle:la_tête_qui_tournait
  avoir (le pressentiment): que state particle:le_pressentiment
  avoir (mal partout): intr state particle:mal_partout
  avoir (mieux à faire): intr state particle:mieux_à_faire
  avoir (plaisir): inf:à state particle:plaisir
  avoir (très bonne mine): intr state particle:très_bonne_mine
  avoir (très envie): pp:de state particle:très_envie
  avoir (très faim): intr state particle:très_faim
  avoir (un avis tranché): pp:sur state particle:un_avis_tranché
  avoir (un avis très tranché): pp:sur state particle:un_avis_très_tranché
  avoir (un bon pressentiment): intr pp:pour state particle:un_bon_pressentiment
  avoir (un coup de chance): intr particle:un_coup_de_chance
  avoir (un indice): intr state particle:un_indice
  avoir (un mauvais pressentiment): intr pp:pour state particle:un_mauvais_pressentiment
  avoir (un peu froid): intr state particle:un_peu_froid
  avoir (une drôle d'odeur): intr state particle:une_drôle_d'odeur
  (en) avoir (la moindre idée): intr state particle:la_moindre_idée with_en
  conduire (comme un pied): intr particle:comme_un_pied
  décrocher (le gros lot): intr particle:le_gros_lot
  déposer (le bilan): intr particle:le_bilan
  (se) déposer: intr reflexive
  devoir (de plates excuses): dat state particle:de_plates_excuses
  devoir (des excuses): dat state particle:des_excuses
  faire (affaire): intr pp:avec particle:affaire
  faire (atterrir): np particle:atterrir
  faire (ce qu'il fallait): intr particle:ce_qu'il_fallait
  faire (comme bon te semble): intr particle:comme_bon_te_semble
  faire (comme bon vous semble): intr particle:comme_bon_vous_semble
  faire (comme il te plaira): intr particle:comme_il_te_plaira
  faire (comme il vous plaira): intr particle:comme_il_vous_plaira
  faire (comme vous voulez): intr particle:comme_vous_voulez
  faire (court): intr particle:court
  faire (davantage connaissance): pp:avec intr particle:davantage_connaissance
  faire (de mon mieux): intr particle:de_mon_mieux
  faire (de plus en plus sombre): weather particle:de_plus_en_plus_sombre
  faire (de quelqu'un): {is: np_pp:de, cost: 2}
  faire (de votre mieux): intr particle:de_votre_mieux
  faire (gagner du temps): dat particle:gagner_du_temps
  faire (l'ascension): pp:de particle:l'ascension
  faire (l'objet): pp:de state particle:l'objet
  faire (la plonge): intr particle:la_plonge
  faire (les cents pas): intr particle:les_cents_pas
  faire (machine arrière): intr particle:machine_arrière
  faire (pitié): intr dat particle:pitié
  faire (plus chaud): weather particle:plus_chaud
  faire (plus d'exercice): intr particle:plus_d'exercice
  faire (quelques vérifications): intr particle:quelques_vérifications
  faire (résonner): np particle:résonner
  faire (signe de la main): intr dat particle:signe_de_la_main
  faire (sonner): np particle:sonner
  faire (tache): intr particle:tache
  faire (à manger): intr dat particle:à_manger
  (s'en) faire (des amis): intr particle:des_amis reflexive with_en invariable
  (se) faire (faire): np particle:faire reflexive invariable
  (se) faire (prendre en photo): intr particle:prendre_en_photo reflexive invariable
  (se) faire (raser): intr particle:raser reflexive invariable
  (se) faire (rembourser): intr particle:rembourser reflexive invariable
  (se) faire (surprendre): pp:par particle:surprendre reflexive invariable
  (se) faire (tremper jusqu'aux os): intr particle:tremper_jusqu'aux_os reflexive invariable
  gagner (le gros lot): intr particle:le_gros_lot
  garder (en secret): np split particle:en_secret
  garder (entre nous): np split particle:entre_nous
  garder (la maison): intr particle:la_maison
  garder (les yeux fermés): intr particle:les_yeux_fermés
  garder (les yeux ouverts): intr particle:les_yeux_ouverts
  garder (mon sang-froid): intr particle:mon_sang-froid
  garder (son sang-froid): intr particle:son_sang-froid
  garder (votre sang-froid): intr particle:votre_sang-froid
  obtenir (de l'aide): intr particle:de_l'aide
  passer (du coq à l'âne): intr particle:du_coq_à_l'âne
  passer (inaperçue): intr être particle:inaperçue
  passer (inaperçus): intr être particle:inaperçus
  passer (la douane): intr particle:la_douane
  passer (par chez): pp:à
  passer (par ici): intr être particle:par_ici
  passer (par là): intr être particle:par_là
  passer (un très bon moment): intr particle:un_très_bon_moment
  (se) passer (comme prévu): intr particle:comme_prévu reflexive
  recevoir (de ses nouvelles): intr particle:de_ses_nouvelles
  recevoir (de tes nouvelles): intr particle:de_tes_nouvelles
  recevoir (de vos nouvelles): intr particle:de_vos_nouvelles
  relayer: np np_dat
  (se) tenir (droite): intr particle:droite reflexive
  (se) tenir (droites): intr particle:droites reflexive
  (se) tenir (droits): intr particle:droits reflexive
  (se) tenir (éloignée): intr pp:de particle:éloignée reflexive
  (se) tenir (éloignés): intr pp:de particle:éloignés reflexive
  tenir (de quelqu'un): np_pp:de state
  tenir (en respect): np split particle:en_respect
  tenir (secret): np split particle:secret
  tenir (votre position): intr particle:votre_position
  trouver (la sortie): intr pp:de particle:la_sortie
  trouver (une issue): intr pp:à particle:une_issue
  trouver (à quelqu'un): {is: np_dat state, cost: 1.5}
  trouver (à redire): intr pp:à particle:à_redire

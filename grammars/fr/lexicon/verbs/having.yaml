# French verbs: having.
format: 1

verbs:
  abandonner: intr np
  aider: intr np np_inf:à np_pp:avec inf:à
  (s')amuser: intr inf:à reflexive
  appeler: intr np np_name
  avoir (à l'esprit): np state split particle:à_l'esprit
  avoir (accès): pp:à state particle:accès
  avoir (de la fièvre): intr state particle:de_la_fièvre
  avoir (des difficultés): inf:à state particle:des_difficultés
  avoir (des raisons): inf:de state particle:des_raisons
  avoir (des relations sexuelles): intr pp:avec particle:des_relations_sexuelles
  avoir (du mal): inf:à state particle:du_mal
  avoir (en commun): np state split particle:en_commun
  avoir (en tête): np state split particle:en_tête
  avoir (foi): pp:en state particle:foi
  avoir (l'occasion): inf:de state particle:l'occasion
  avoir (le béguin): pp:pour state particle:le_béguin
  avoir (le choix): intr state particle:le_choix
  avoir (le courage): inf:de state particle:le_courage
  avoir (le culot): inf:de state particle:le_culot
  avoir (le droit): inf:de state particle:le_droit
  avoir (le sentiment): que state particle:le_sentiment
  avoir (le temps): intr inf:de state particle:le_temps
  avoir (mal à la gorge): intr state particle:mal_à_la_gorge
  avoir (mal à la tête): intr state particle:mal_à_la_tête
  avoir (mal au dos): intr state particle:mal_au_dos
  avoir (mal au ventre): intr state particle:mal_au_ventre
  avoir (mal aux dents): intr state particle:mal_aux_dents
  avoir (rendez-vous): intr pp:avec state particle:rendez-vous
  avoir (un rhume): intr state particle:un_rhume
  conduire: intr np
  déposer: np
  dire (un mot): dat particle:un_mot
  donner (un coup de main): intr dat particle:un_coup_de_main
  embrasser: np
  essayer: intr np inf:de
  faire (un cauchemar): intr particle:un_cauchemar
  faire (un rêve): intr particle:un_rêve
  gagner (de quoi vivre): intr particle:de_quoi_vivre
  (s')intéresser: pp:à reflexive
  jeter (un œil): [intr pp:à particle:un_œil, {is: pp:sur particle:un_œil, generating cost: 2}]
  laisser (tranquille): np split particle:tranquille
  maigrir: intr
  (se) marrer: intr reflexive
  (s')offenser: intr reflexive
  (s')offusquer: intr reflexive
  organiser (une fête): intr particle:une_fête
  passer (du bon temps): intr particle:du_bon_temps
  passer (du temps): intr inf:à particle:du_temps
  passer (un bon moment): intr particle:un_bon_moment
  passer (un coup de fil): intr dat particle:un_coup_de_fil
  payer (en liquide): intr particle:en_liquide
  perdre (du poids): intr particle:du_poids
  perdre (du temps): intr inf:à particle:du_temps
  perdre (la face): intr particle:la_face
  perdre (le contrôle): intr pp:de particle:le_contrôle
  perdre (le fil): pp:de particle:le_fil
  prendre (des congés): intr particle:des_congés
  prendre (des mesures): intr particle:des_mesures
  prendre (des risques): intr particle:des_risques
  prendre (du repos): intr particle:du_repos
  prendre (du temps): intr particle:du_temps
  prendre (en otage): np split particle:en_otage
  prendre (la fuite): intr particle:la_fuite
  prendre (le contrôle): intr pp:de particle:le_contrôle
  prendre (longtemps): intr particle:longtemps
  prendre (par la main): np split particle:par_la_main
  prendre (personnellement): np split particle:personnellement
  prendre (place): intr particle:place
  prendre (un jour de congé): intr particle:un_jour_de_congé
  prendre (un risque): intr particle:un_risque
  prendre (une profonde inspiration): intr particle:une_profonde_inspiration
  rendre (hommage): dat particle:hommage
  rendre (service): intr dat particle:service
  renoncer: intr pp:à inf:à
  respirer (profondément): intr particle:profondément
  tenter (le coup): intr particle:le_coup
  tuer (le temps): intr particle:le_temps

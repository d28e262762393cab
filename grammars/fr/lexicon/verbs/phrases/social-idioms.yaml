# Idioms and governed prepositions of speech, thought and dealings.
format: 1

verbs:
  appeler (un chat un chat): intr particle:un_chat_un_chat
  avoir (de nos nouvelles): intr particle:de_nos_nouvelles
  (en) avoir (l'air): intr state with_en particle:l'air
  avoir (un drôle de goût): intr state particle:un_drôle_de_goût
  avoir (une vue d'ensemble): intr state particle:une_vue_d'ensemble
  baisser (la garde): intr particle:la_garde
  (se) blottir (les uns contre les autres): intr particle:les_uns_contre_les_autres reflexive
  choisir (entre): pp:entre
  compter (dessus): intr particle:dessus
  (se) confondre (en excuses): intr particle:en_excuses reflexive
  connaître (des jours meilleurs): intr particle:des_jours_meilleurs
  (se) conserver (longtemps): intr particle:longtemps reflexive
  considérer (que c'est fait): intr particle:que_c'est_fait
  demander (de ses nouvelles): intr particle:de_ses_nouvelles
  demander (de vos nouvelles): intr particle:de_vos_nouvelles
  demander (grâce): intr particle:grâce
  devoir (une fière chandelle): dat state particle:une_fière_chandelle
  dire (le contraire): intr particle:le_contraire
  donner (de la confiture aux cochons): intr particle:de_la_confiture_aux_cochons
  donner (des frissons): dat particle:des_frissons
  donner (le ton): intr particle:le_ton
  donner (rendez-vous): dat particle:rendez-vous
  (se) douter (de quelque chose): intr state particle:de_quelque_chose reflexive
  (en) décider (autrement): intr with_en particle:autrement
  (se) décider (pour): pp:pour reflexive
  (se) déranger: intr reflexive
  entendre (les mouches voler): intr particle:les_mouches_voler
  entendre (une mouche voler): intr particle:une_mouche_voler
  envoyer (promener): np particle:promener
  faire (ce qu'il convenait de faire): intr particle:ce_qu'il_convenait_de_faire
  faire (ce qu'il convient de faire): intr particle:ce_qu'il_convient_de_faire
  faire (ce qu'il convient): intr particle:ce_qu'il_convient
  faire (des siennes): intr particle:des_siennes
  faire (perdre): np_dat particle:perdre
  faire (prêter serment): dat particle:prêter_serment
  faire (signe de): dat_inf:de particle:signe
  faire (simple): intr particle:simple
  faire (son âge): intr state particle:son_âge
  faire (ton âge): intr state particle:ton_âge
  faire (votre âge): intr state particle:votre_âge
  finir (l'université): intr particle:l'université
  finir (le lycée): intr particle:le_lycée
  fixer (du regard): np split particle:du_regard
  gagner (à la loterie): intr particle:à_la_loterie
  garder (au sec): np split particle:au_sec
  garder (le lit): intr particle:le_lit
  guetter: np
  laisser (dans l'ignorance): np split particle:dans_l'ignorance
  (se) laisser (tromper): intr particle:tromper reflexive
  lire (sur les lèvres): intr particle:sur_les_lèvres
  louper (le réveil): intr particle:le_réveil
  menacer (de mort): np split particle:de_mort
  menacer (de pleuvoir): weather particle:de_pleuvoir
  (s')occuper (bien): pp:de particle:bien reflexive
  payer (ma part): intr particle:ma_part
  penser (à mal): intr state particle:à_mal
  perdre (la boule): intr particle:la_boule
  pointer (du doigt): np split particle:du_doigt
  raconter (de conneries): intr particle:de_conneries
  raconter (des conneries): intr particle:des_conneries
  raconter (n'importe quoi): intr particle:n'importe_quoi
  rassembler (mes esprits): intr particle:mes_esprits
  recevoir (l'ordre): inf:de particle:l'ordre
  recevoir (une balle): intr particle:une_balle
  regarder (aux alentours): intr particle:aux_alentours
  (se) regarder (dans le miroir): intr particle:dans_le_miroir reflexive
  regarder (trop la télévision): intr particle:trop_la_télévision
  rendre (son dernier soupir): intr particle:son_dernier_soupir
  (se) ressembler (beaucoup): intr state invariable particle:beaucoup reflexive
  (se) ressembler (tellement): intr state invariable particle:tellement reflexive
  rester (dans son coin): intr être particle:dans_son_coin
  retrouver (le chemin): intr pp:de particle:le_chemin
  (y) réfléchir (davantage): intr with_y particle:davantage
  répondre (par): {is: np, cost: 1}
  saluer (de la main): np split particle:de_la_main
  saluer (de ma part): np split particle:de_ma_part
  (en) savoir (beaucoup): pp:sur state with_en particle:beaucoup
  savoir (tout): pp:sur state particle:tout
  sembler (normal): intr state particle:normal
  (se) soucier (de savoir): wh state particle:de_savoir reflexive
  souffler (un peu): intr particle:un_peu
  tenir (en alerte): np split particle:en_alerte
  toucher (un point sensible): intr particle:un_point_sensible
  virer (au blanc): intr particle:au_blanc
  virer (au jaune): intr particle:au_jaune
  virer (au rouge): intr particle:au_rouge
  virer (au vert): intr particle:au_vert
  voir (voir): np wh intr particle:voir
  (s'en) vouloir: pp:de inf:de with_en state invariable reflexive
  éclater (en larmes): intr particle:en_larmes
  émouvoir (aux larmes): np split particle:aux_larmes
  être (à l'heure): intr state particle:à_l'heure

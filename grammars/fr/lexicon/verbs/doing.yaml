# French verbs: doing.
format: 1

verbs:
  (s')assurer: intr que pp:de inf:de reflexive
  avoir (du sens): intr state particle:du_sens
  commettre: np
  compenser: np
  confectionner: np np_dat
  (se) contenter: pp:de reflexive
  (se) débrouiller: intr reflexive
  fabriquer: np
  faire (amende honorable): intr particle:amende_honorable
  faire (de la place): intr dat pp:pour particle:de_la_place
  faire (de la prison): intr particle:de_la_prison
  faire (des affaires): intr pp:avec particle:des_affaires
  (se) faire (des amis): intr particle:des_amis reflexive invariable
  faire (des progrès): intr particle:des_progrès
  faire (du bien): intr dat affects:à particle:du_bien
  faire (du bruit): intr particle:du_bruit
  faire (du sport): intr particle:du_sport
  faire (en sorte): que_subj inf:de que particle:en_sorte
  faire (l'affaire): intr particle:l'affaire
  faire (l'amour): intr dat particle:l'amour
  faire (l'école buissonnière): intr particle:l'école_buissonnière
  faire (l'idiot): intr particle:l'idiot
  faire (la grimace): intr particle:la_grimace
  faire (la lessive): intr particle:la_lessive
  faire (la paix): intr pp:avec particle:la_paix
  faire (la vaisselle): intr particle:la_vaisselle
  faire (le ménage): intr particle:le_ménage
  faire (le mort): intr particle:le_mort
  faire (place): intr pp:à particle:place
  faire (semblant): intr inf:de que particle:semblant
  faire (un effort): intr inf:pour particle:un_effort
  faire (une différence): intr particle:une_différence
  (se) faire (une règle): inf:de particle:une_règle reflexive invariable
  faire (usage): pp:de particle:usage
  gagner: intr np
  joindre (les deux bouts): intr particle:les_deux_bouts
  jouer (un tour): dat particle:un_tour
  mettre (le bazar): intr particle:le_bazar
  (se) moquer: pp:de reflexive
  passer (un appel): intr particle:un_appel
  prendre (rendez-vous): intr pp:avec particle:rendez-vous
  profiter (au maximum): pp:de particle:au_maximum
  (se) réconcilier: intr pp:avec reflexive
  refaire: np
  rendre (adjectif): np_adj
  sécher (les cours): intr particle:les_cours
  utiliser: np

# Set phrases with "have" and "take", into French.
format: 1

verbs:
  (se) faire (masser): intr particle:masser reflexive invariable
  avoir (beaucoup de soucis): intr particle:beaucoup_de_soucis state
  avoir (d'autres chats à fouetter): intr particle:d'autres_chats_à_fouetter state
  déjeuner (tôt): {is: intr particle:tôt, cost: 1}
  dîner (tôt): {is: intr particle:tôt, cost: 1}
  emmener (faire un tour): np split particle:faire_un_tour
  endosser (toute la responsabilité): intr pp:de particle:toute_la_responsabilité
  faire (une radio): intr particle:une_radio
  fumer (une cigarette): {is: intr particle:une_cigarette, cost: 1}
  prendre (au mot): np split particle:au_mot
  procéder (étape par étape): intr particle:étape_par_étape
  rire (un bon coup): intr particle:un_bon_coup

adjectives:
  titulaire: plain

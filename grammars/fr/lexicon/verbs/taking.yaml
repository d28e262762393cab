# French verbs: taking.
format: 1

verbs:
  (s')abriter: intr reflexive
  aller (chercher): np np_dat être particle:chercher
  assumer: np
  avoir (pitié): intr pp:de state particle:pitié
  (se) charger: pp:de reflexive
  conserver: np
  convaincre: np np_inf:de np_que np_pp:de
  (se) débarrasser: pp:de reflexive
  décrocher: intr np
  démonter: np
  emmener: np
  entrer (en vigueur): intr être particle:en_vigueur
  faire: np np_dat cause
  faire (attendre): np particle:attendre
  faire (savoir): dat dat_que dat_wh np_dat particle:savoir
  garder: np np_adj
  garder (à l'esprit): np que split particle:à_l'esprit
  garder (le contact): intr pp:avec particle:le_contact
  garder (le silence): intr particle:le_silence
  garder (un œil): pp:sur particle:un_œil
  lâcher: intr np
  lâcher (prise): intr particle:prise
  laisser (échapper): np particle:échapper
  laisser (en paix): np split particle:en_paix
  laisser (entrer): np particle:entrer
  laisser (partir): intr np particle:partir
  laisser (sortir): np particle:sortir
  monter (la garde): intr particle:la_garde
  obtenir: np np_dat
  partir (pour): pp:pour être
  passer: intr np np_dat purpose être
  prendre (au sérieux): np split particle:au_sérieux
  prendre (effet): intr particle:effet
  prendre (en charge): np particle:en_charge
  prendre (en compte): np particle:en_compte
  prendre (en considération): np particle:en_considération
  prendre (le relais): intr particle:le_relais
  prendre (note): pp:de particle:note
  prendre (par surprise): np split particle:par_surprise
  prendre (pour): np_pp:pour
  prendre (pour acquis): np split particle:pour_acquis
  (se) procurer: np no_passive reflexive
  profiter: intr pp:de
  quitter (l'école): intr particle:l'école
  quitter (la maison): intr particle:la_maison
  quitter (la ville): intr particle:la_ville
  quitter (le travail): intr particle:le_travail
  recevoir: np
  (se) relayer: intr reflexive
  rester (en contact): intr pp:avec être particle:en_contact
  suivre: {is: intr np, cost: 0.7}
  tenir: np intr
  (se) tenir (à l'écart): intr pp:de particle:à_l'écart reflexive
  tenir (au courant): np split particle:au_courant
  tenir (compagnie): dat particle:compagnie
  tenir (de): pp:de state
  tenir (informé): np split particle:informé
  tenir (pour acquis): np split particle:pour_acquis
  tirer (fierté): pp:de particle:fierté
  trouver: np que np_adj np_dat wh que_doubt
  (se) venger: intr pp:de reflexive

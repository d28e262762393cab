# French verbs: taking.
format: 1

verbs:
  (s')abriter: intr reflexive
  acheter: intr np np_dat
  amener: np np_inf:à
  apporter: np np_dat
  assumer: np
  avoir (pitié): pp:de state particle:pitié
  (se) charger: pp:de reflexive
  conserver: np
  (se) débarrasser: pp:de reflexive
  démonter: np
  emmener: np
  entrer (en vigueur): intr être particle:en_vigueur
  faire (attendre): np particle:attendre
  faire (savoir): dat dat_que dat_wh np_dat particle:savoir
  garder: np np_adj
  garder (à l'esprit): np que particle:à_l'esprit
  garder (le contact): intr pp:avec particle:le_contact
  garder (le silence): intr particle:le_silence
  garder (un œil): pp:sur particle:un_œil
  jeter (un œil): intr pp:à particle:un_œil
  lâcher (prise): intr particle:prise
  laisser (en paix): np particle:en_paix
  laisser (entrer): np particle:entrer
  laisser (partir): intr np particle:partir
  laisser (sortir): np particle:sortir
  laisser (tranquille): np particle:tranquille
  monter (la garde): intr particle:la_garde
  obtenir: np
  partir (pour): pp:pour être
  prendre: np np_dat
  prendre (au sérieux): np particle:au_sérieux
  prendre (effet): intr particle:effet
  prendre (en charge): np particle:en_charge
  prendre (en compte): np particle:en_compte
  prendre (en considération): np particle:en_considération
  prendre (le relais): intr particle:le_relais
  prendre (note): pp:de particle:note
  prendre (par surprise): np particle:par_surprise
  prendre (pour): np_pp:pour
  prendre (pour acquis): np particle:pour_acquis
  (se) procurer: np no_passive reflexive
  profiter: intr pp:de
  (se) relayer: intr reflexive
  rester (en contact): intr pp:avec être particle:en_contact
  tenir (compagnie): dat particle:compagnie
  tenir (de): pp:de state
  tenir (pour acquis): np particle:pour_acquis
  tirer (fierté): pp:de particle:fierté
  (se) venger: intr pp:de reflexive

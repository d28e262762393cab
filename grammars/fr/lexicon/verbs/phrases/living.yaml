# French verbs and verb phrases: living.
format: 1

verbs:
  aboyer (après): pp:après
  aboyer (dessus): dat particle:dessus
  (s')accommoder: pp:de reflexive
  (s')accoutumer: pp:à inf:à reflexive
  affréter: np
  aménager: np
  (s')amonceler: intr reflexive
  apposer: np
  (s')assagir: intr reflexive
  attendre (avec beaucoup d'impatience): np particle:avec_beaucoup_d'impatience
  attendre (mieux): intr pp:de state particle:mieux
  attiser: np
  bafouiller: np intr
  boire (moins): intr particle:moins
  bousiller: np
  buter: intr
  capoter: intr
  chahuter: np intr
  chanter (comme un pied): intr particle:comme_un_pied
  charrier: np intr
  chipoter: intr
  clamer: np que
  clôturer: np
  cogiter: intr
  colporter: np
  commérer: intr
  compulser: np
  concurrencer: np
  confesser: np que
  (se) confesser: intr reflexive
  contre-vérifier: np
  contrer: np
  contusionner: np
  corroborer: np
  cracher (dessus): dat particle:dessus
  (se) dandiner: intr reflexive
  déambuler: intr
  déboucler: np
  (se) décoller: intr reflexive
  décomposer: np
  dégouliner: intr
  délimiter: np
  dénommer: np_name np
  dénuder: np
  dépecer: np
  dépénaliser: np
  désoler: np affects
  dessécher: np
  devancer: np
  dévêtir: np
  dorer: np intr
  ébranler: np
  (s')ébruiter: intr reflexive
  écoper: pp:de
  éjecter: np
  endoctriner: np
  endosser: np
  enfourcher: np
  enjoliver: np
  (s')enlacer: intr reflexive
  enrager: intr
  enrober: np np_pp:de
  (s')entretuer: intr reflexive
  (s')envoler (en fumée): intr particle:en_fumée reflexive
  escompter: np que inf
  être (agréable): intr state particle:agréable
  être (bien utile): intr particle:bien_utile
  être (clair): intr particle:clair
  être (pris de vertige): intr state particle:pris_de_vertige
  exhaler: np intr
  extrader: np
  ficeler: np
  flancher: intr
  flinguer: np
  fuiter: intr
  fumer (moins): intr particle:moins
  gaver: np np_pp:de
  (se) gaver: intr pp:de reflexive
  griser: np
  habiter (tout près): intr state particle:tout_près
  hausser (le ton): intr particle:le_ton
  inculquer: np np_dat
  infirmer: np
  ingérer: np
  (s')interposer: intr reflexive
  jouer (aux jeux vidéo): intr particle:aux_jeux_vidéo
  jouer (avec): pp:avec
  jouer (le tout pour le tout): intr particle:le_tout_pour_le_tout
  jouer (à action ou vérité): intr particle:à_action_ou_vérité
  laper: np
  mâchouiller: np
  miser: np intr np_pp:sur pp:sur
  monopoliser: np
  mordre (à l'appât): intr particle:à_l'appât
  mordre (à l'hameçon): intr particle:à_l'hameçon
  occasionner: np np_dat
  octroyer: np np_dat
  offusquer: np
  orthographier: np
  parler (en bien): pp:de particle:en_bien
  parler (en mal): pp:de particle:en_mal
  parler (moins fort): intr particle:moins_fort
  parler (pour toi): intr particle:pour_toi
  parler (pour vous): intr particle:pour_vous
  parler (pour vous-mêmes): intr particle:pour_vous-mêmes
  pelleter: np intr
  perdurer: intr
  péricliter: intr
  pinailler: intr
  préchauffer: np
  prénommer: np_name
  préparer (à déjeuner): intr dat particle:à_déjeuner
  préparer (à dîner): intr dat particle:à_dîner
  préparer (à manger): intr dat particle:à_manger
  primer (sur): pp:sur
  quémander: np
  quérir: np
  radoter: intr
  ravitailler: np np_pp:en
  réaménager: np
  recaler: np
  réchapper: pp:de
  rediriger: np
  redoubler: intr
  régir: np
  regonfler: np
  réimprimer: np
  rejouer: np intr
  relativiser: np
  remédier: pp:à
  renfiler: np
  réprouver: np
  ressasser: np
  restituer: np np_dat
  resurgir: intr
  retoucher: np
  saborder: np
  scolariser: np
  scolariser (à domicile): np split particle:à_domicile
  siffloter: intr np
  sommeiller: intr
  subtiliser: np np_dat
  tambouriner: intr
  teinter: np
  temporiser: intr
  touiller: np
  tracter: np
  transiger: intr
  trépasser: intr
  truffer: np np_pp:de
  tyranniser: np
  valoriser: np
  (se) vautrer: intr reflexive
  véhiculer: np
  vivre (séparément): intr pp:de state particle:séparément
  voguer: intr

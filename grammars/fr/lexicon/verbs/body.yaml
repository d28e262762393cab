# French verbs: body.
format: 1

verbs:
  (s')accroupir: intr reflexive
  acquiescer: intr
  affamer: intr np
  (s')agenouiller: intr reflexive
  allaiter: intr np
  amputer: np
  apaiser: np
  (s')assoupir: intr reflexive
  assourdir: np
  aveugler: np
  avoir (du chagrin): intr state particle:du_chagrin
  avoir (le hoquet): intr particle:le_hoquet
  avorter: intr
  baigner: np
  (se) baigner: intr reflexive
  bâiller: intr
  bander: np
  baver: intr
  boiter: intr
  broncher: intr
  bronzer: intr
  câliner: np
  chatouiller: intr np
  cligner (des yeux): intr particle:des_yeux
  coiffer: np
  contracter: np
  cracher: intr np
  déguiser: np np_pp:en
  démanger: intr
  démettre: np
  déshabiller: np
  (se) déshabiller: intr reflexive
  désinfecter: np
  dessoûler: intr
  diagnostiquer: np
  digérer: np
  disloquer: np
  dormir (trop longtemps): intr particle:trop_longtemps
  (se) doucher: intr reflexive
  droguer: np
  (se) droguer: intr reflexive
  endurer: np
  engourdir: np
  enlacer: intr np
  étancher: np
  étreindre: np
  (s')étreindre: intr reflexive
  éveiller: np
  exercer: intr np
  faire (de l'exercice): intr particle:de_l'exercice
  faire (l'expérience): pp:de particle:l'expérience
  faire (la sieste): intr particle:la_sieste
  faire (pipi): intr particle:pipi
  faire (sursauter): np particle:sursauter
  faire (un clin d'œil): intr dat particle:un_clin_d'œil
  faire (un régime): intr particle:un_régime
  fatiguer: np
  flairer: intr np
  fouler: np
  fracturer: np
  frémir: intr
  friser: intr np
  frissonner: intr
  froncer (les sourcils): intr particle:les_sourcils
  (se) gargariser: intr reflexive
  greffer: np
  grelotter: intr
  haleter: intr h
  halluciner: intr
  hausser (les épaules): intr h particle:les_épaules
  hocher: np h
  hocher (la tête): intr h particle:la_tête
  hospitaliser: np
  hypnotiser: np
  incinérer: np
  (s')incliner: intr reflexive
  infecter: np
  inhaler: intr np
  injecter: np
  jeûner: intr
  lécher: np
  loucher: intr
  mâcher: intr np
  masser: np
  mourir (de faim): intr être particle:de_faim
  panser: np
  paralyser: np
  peigner: np
  péter: intr
  piquer: intr np np_dat
  pisser: intr
  prendre (un bain de soleil): intr particle:un_bain_de_soleil
  prescrire: np np_dat
  rechuter: intr
  recracher: np
  renifler: intr np
  roter: intr
  rougir: intr
  somnoler: intr
  soulager: np
  stériliser: np
  subir: np
  sucer: intr np
  suer: intr
  (se) suicider: intr reflexive
  surmener: np
  (se) surmener: intr reflexive
  tatouer: np
  transpirer: intr
  transplanter: np
  tressaillir: intr
  tresser: np
  uriner: intr
  vacciner: np

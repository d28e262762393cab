# French adverbs: manner.
format: 1

adverbs:
  à bas prix:
  à cheval:
  à contrecœur: manner mid
  à haute voix:
  à l'envers:
  à l'improviste: manner mid
  à l'unanimité:
  à la hâte:
  à la légère:
  à la main:
  à la nage:
  à pied:
  à plein temps:
  à reculons:
  à temps partiel:
  à tort: manner mid
  à tout prix:
  à toute vitesse:
  à vélo:
  à voix basse:
  à voix haute:
  abondamment: manner mid
  accidentellement: manner mid
  activement: manner mid
  aimablement: manner mid
  ainsi: manner sentence mid
  amèrement: manner degree
  anonymement:
  anxieusement:
  attentivement:
  au hasard:
  au téléphone: manner where
  audacieusement:
  automatiquement: manner mid
  autrement: sentence manner
  avec certitude:
  avec colère:
  avec difficulté:
  avec impatience: manner mid
  avec plaisir:
  avec précaution: manner mid
  avec précision:
  avec succès: manner mid
  aveuglément:
  bas: {cost: 1.5}
  beaucoup: mid
  bêtement:
  bien: mid
  bravement:
  brièvement: manner mid
  brusquement:
  brutalement:
  bruyamment:
  calmement:
  chaleureusement: manner mid
  chaudement: manner mid
  clairement: manner mid sentence degree
  comme ça:
  confortablement:
  consciemment:
  correctement:
  côte à côte:
  courageusement:
  couramment:
  cruellement:
  d'urgence:
  de cette façon:
  de côté:
  de justesse:
  de près: manner mid
  de travers:
  délibérément: manner mid
  différemment:
  difficilement:
  directement:
  discrètement:
  distinctement:
  doucement:
  douloureusement:
  droit:
  dur:
  durement:
  efficacement:
  élégamment:
  en arrière:
  en avant:
  en avion:
  en bateau:
  en bus:
  en conséquence:
  en courant:
  en détail:
  en deux:
  en douceur:
  en espèces:
  en ligne:
  en liquide:
  en métro:
  en personne:
  en privé:
  en public:
  en secret: manner mid
  en silence:
  en taxi:
  en toute sécurité:
  en train:
  en vain:
  en voiture:
  ensemble:
  étroitement: manner mid
  exactement: manner degree mid
  explicitement:
  exprès:
  face à face:
  facilement:
  faussement: manner mid
  fermement: manner mid
  férocement:
  fidèlement:
  fièrement:
  fort:
  froidement:
  furieusement:
  gaiement:
  généreusement:
  gentiment: manner mid
  gracieusement:
  graduellement: manner mid when
  gratuitement:
  grossièrement:
  habilement:
  haut: manner h
  humblement: manner mid
  impatiemment: manner mid
  impoliment:
  inconsciemment:
  incorrectement:
  indépendamment:
  indirectement:
  individuellement:
  injustement:
  instinctivement: manner mid
  intelligemment:
  intentionnellement: manner mid
  joliment:
  joyeusement: manner mid
  judicieusement:
  lentement:
  librement:
  lourdement: manner mid
  magnifiquement: manner degree
  main dans la main:
  mal: mid
  manuellement:
  mieux: mid
  miraculeusement: manner mid
  mutuellement: manner degree
  mystérieusement: manner mid
  naturellement: manner sentence degree
  négativement:
  négligemment:
  nerveusement:
  normalement: manner mid sentence
  ouvertement: manner mid
  pacifiquement:
  paisiblement:
  par accident:
  par cœur:
  par écrit:
  par erreur:
  par hasard:
  par la poste:
  par ordre alphabétique:
  par téléphone:
  pas à pas:
  passionnément:
  patiemment:
  petit à petit: manner when
  peu à peu: manner mid when
  pieds nus:
  poliment:
  positivement:
  pour le plaisir:
  pour rien:
  précipitamment:
  progressivement: manner mid when
  proprement:
  prudemment:
  publiquement:
  rapidement: manner mid
  régulièrement: manner mid
  respectueusement:
  sagement:
  sans arrêt:
  sans encombre:
  sans faute:
  sans problème:
  secrètement: manner mid
  séparément:
  sérieusement: manner degree sentence mid
  silencieusement:
  soigneusement:
  spécifiquement: manner mid
  spontanément:
  stupidement:
  tendrement:
  timidement:
  tout droit:
  tout simplement: mid degree
  tranquillement:
  tristement: manner sentence
  trop (quantité): mid
  un par un:
  vaguement: manner mid degree
  vigoureusement:
  violemment:
  vite: mid
  vivement: manner mid
  volontairement:
  volontiers: manner mid

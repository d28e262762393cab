# French adverbs: manner.
format: 1

adverbs:
  à bas prix:
  à contrecœur: manner mid
  à haute voix:
  à l'envers:
  à l'improviste: manner mid
  à l'unanimité:
  à la hâte:
  à la légère:
  à la nage:
  à plein temps:
  à reculons:
  à temps partiel:
  à tort: manner mid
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
  audacieusement:
  automatiquement: manner mid
  autrement: sentence manner
  avec colère:
  avec impatience: manner mid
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
  en conséquence:
  en courant:
  en douceur:
  en ligne:
  en privé:
  en public:
  en secret: manner mid
  en silence:
  en toute sécurité:
  ensemble:
  étroitement: manner mid
  exactement: manner degree mid
  explicitement:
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
  par ordre alphabétique:
  pas à pas:
  passionnément:
  patiemment:
  petit à petit: manner when
  peu à peu: manner mid when
  pieds nus:
  poliment:
  positivement:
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

# French adverbs: manner.
format: 1

adverbs:
  à bas prix:
  à haute voix:
  à l'envers:
  à l'improviste: manner mid
  à l'unanimité:
  à la hâte:
  à la légère:
  à la nage:
  à part:
  à plein temps:
  à reculons:
  à temps partiel:
  à tort: manner mid
  à voix haute:
  abondamment: manner mid
  accidentellement: manner mid
  activement: manner mid
  ainsi: manner sentence mid
  aisément: manner mid
  amplement: degree mid
  anonymement:
  anormalement: degree
  atrocement: degree
  automatiquement: manner mid
  avec précision:
  avec succès: manner mid
  aveuglément:
  bas: {cost: 1.5}
  beaucoup: mid
  bien: mid
  brièvement: manner mid
  brusquement:
  brutalement:
  bruyamment:
  carrément: degree mid
  catégoriquement: manner mid
  clairement: manner mid sentence degree
  comme ça: manner where
  confortablement:
  convenablement:
  correctement:
  côte à côte: manner where
  couramment:
  d'urgence:
  de ce côté:
  de cette façon:
  de justesse:
  de près: manner mid
  de travers:
  décemment:
  délicatement:
  délicieusement: degree
  différemment:
  directement:
  discrètement:
  distinctement:
  doucement:
  douloureusement:
  droit:
  dur:
  efficacement:
  élégamment:
  en arrière:
  en avant:
  en conséquence:
  en courant:
  en diagonale:
  en douceur:
  en ligne:
  en secret: manner mid
  en toute sécurité:
  ensemble: manner where
  étroitement: manner mid
  exactement: manner degree mid
  explicitement:
  expressément:
  face à face: manner where
  facilement:
  faussement: manner mid
  fermement: manner mid
  férocement:
  fixement:
  fort:
  fortement: degree mid
  furtivement:
  gracieusement:
  graduellement: manner mid when
  gravement: degree manner mid
  grièvement: degree mid
  habilement:
  haut: manner h
  incorrectement:
  indépendamment:
  indirectement:
  individuellement:
  instinctivement: manner mid
  intensément: manner degree
  intensivement:
  intrinsèquement: degree
  lentement:
  librement:
  lisiblement:
  lourdement: manner mid
  magnifiquement: manner degree
  main dans la main:
  mal: mid
  manuellement:
  mieux: mid
  miraculeusement: manner mid
  mortellement: degree manner
  mutuellement: manner degree
  mystérieusement: manner mid
  naturellement: manner sentence degree
  négativement:
  nettement: degree mid
  normalement: manner mid sentence
  ouvertement: manner mid
  pacifiquement:
  paisiblement:
  par accident:
  par là:
  par ordre alphabétique:
  pas à pas:
  petit à petit: manner when
  peu à peu: manner mid when
  pieds nus:
  positivement:
  précipitamment:
  progressivement: manner mid when
  proprement:
  publiquement:
  rapidement: manner mid
  régulièrement: manner mid
  sacrément: degree
  sans arrêt:
  sans encombre:
  sans escale:
  sans problème:
  secrètement: manner mid
  séparément:
  sérieusement: manner degree sentence mid
  silencieusement:
  spécifiquement: manner mid
  spontanément:
  systématiquement: mid manner
  tout droit:
  tranquillement:
  trop (quantité): mid
  un par un:
  vaguement: manner mid degree
  vigoureusement:
  violemment:
  vite: [manner, {is: mid, generating cost: 0.3}]
  vivement: manner mid

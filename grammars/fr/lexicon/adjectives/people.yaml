# French adjectives: people.
format: 1

adjectives:
  à bout de souffle:
  à la retraite:
  absent: plain pp:de
  adolescent:
  adopté:
  adoptif:
  adulte:
  affamé:
  aîné:
  aisé: plain tough
  alcoolique:
  alcoolisé:
  allergique: plain pp:à
  anonyme:
  apparenté: plain pp:à
  apte:
  armé:
  assis:
  assoiffé:
  asthmatique:
  athlétique:
  au chômage:
  au régime:
  autiste:
  autorisé: inf:à
  aveugle:
  barbu:
  bien-aimé:
  bienvenu:
  bilingue:
  blessé:
  bloqué:
  boiteux:
  bouclé:
  bourré:
  bronzé:
  capable: plain inf:de pp:de
  célèbre: plain pp:pour
  célibataire:
  chanceux: plain inf:de it_que_subj
  chargé: plain inf:de pp:de
  chauve:
  claustrophobe:
  coincé:
  connu: plain pp:pour
  contagieux:
  coupable: plain pp:de
  couronné de succès:
  daltonien:
  dans le pétrin:
  de retour:
  de service:
  debout:
  décédé:
  désarmé:
  diabétique:
  disparu:
  divorcé:
  dodu:
  droitier:
  éméché:
  éminent:
  en avance:
  en bonne santé:
  en danger:
  en difficulté:
  en faillite:
  en forme:
  en grève:
  en larmes:
  en mesure: inf:de
  en retard: [plain pp:pour, {is: pp:à, cost: 0.1}]
  en sécurité:
  en sueur:
  en surpoids:
  en vacances:
  en vie:
  enceinte:
  endetté:
  endolori:
  endormi:
  enflé:
  engourdi:
  enroué:
  épuisé:
  erroné: plain it_inf inf:de
  essoufflé:
  éveillé:
  fameux:
  fatigué: plain pp:de
  fauché:
  femelle:
  féminin:
  fiancé:
  fiévreux:
  fin:
  fini:
  frêle:
  frisé:
  gaucher:
  gay:
  gonflé:
  gratuit:
  grave:
  habillé:
  handicapé: h
  homosexuel:
  immortel:
  immunisé: plain pp:contre
  impliqué: plain pp:dans
  incapable: plain inf:de pp:de
  infecté:
  influent:
  innocent: plain pp:de
  invincible:
  ivre:
  jumeau:
  levé:
  libre: plain inf:de pp:de
  lié: plain pp:à
  maigre:
  malade:
  malchanceux:
  mâle:
  malsain:
  manquant:
  marié: [plain pp:à, {is: pp:avec, cost: 0.1}]
  masculin:
  matinal:
  mineur:
  mort:
  mortel:
  muet:
  musclé:
  myope:
  nauséeux:
  nouveau-né:
  nul:
  obèse:
  obligé: plain inf:de
  occupé: plain pp:avec inf:à
  paralysé:
  parti:
  pauvre:
  perdu:
  pieds nus: {like: marron}
  piégé:
  poilu:
  ponctuel:
  populaire:
  potelé:
  précoce:
  présent:
  prêt: [plain inf:à pp:pour, {is: pp:à, cost: 0.1}]
  pris de vertiges:
  prospère:
  raide:
  raisonnable:
  rauque:
  renommé:
  réputé:
  responsable: plain pp:de
  retraité:
  réussi:
  réveillé:
  riche:
  rigide:
  robuste:
  roux:
  ruiné:
  sain:
  sain et sauf:
  sans abri:
  sans danger:
  sans emploi:
  sans le sou:
  sauf:
  séparé:
  sérieux:
  seul:
  sobre:
  solitaire:
  somnolent:
  souffrant:
  soûl: {also: [saoul]}
  sourd:
  sportif:
  supérieur: plain pp:à
  svelte:
  tardif:
  terminé:
  usé:
  végétalien:
  végétarien:
  vêtu:
  veuf:
  vivant:
  vulnérable:

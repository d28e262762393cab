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
  affairé: plain inf:de
  affamé:
  aîné:
  alcoolique:
  alcoolisé:
  allergique: plain pp:à
  anonyme:
  apparenté: plain pp:à
  apte: plain inf:à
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
  défunt:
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
  essoufflé:
  étourdi:
  éveillé:
  exténué:
  fait: [pp:de, {is: pp:en, cost: 0.1}]
  fameux:
  fatigué: plain pp:de
  fauché:
  femelle:
  féminin:
  fiancé:
  fiévreux:
  fini:
  fortuné:
  frêle:
  frisé:
  gaucher:
  gay:
  gonflé:
  grassouillet:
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
  maigrichon:
  malade:
  malchanceux:
  mâle:
  malsain:
  manquant:
  marié: [plain pp:à, {is: pp:avec, cost: 0.1}]
  masculin:
  matinal:
  mort:
  mortel:
  muet:
  musclé:
  myope:
  nauséeux:
  nouveau-né:
  obèse:
  obligé: plain inf:de
  occupé: plain pp:avec inf:à
  paralysé:
  parti: {cost: 0.6}
  paumé:
  pauvre:
  perdu:
  pieds nus: {like: marron}
  piégé:
  piètre: before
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
  robuste:
  roux:
  ruiné:
  sain:
  sain et sauf:
  sans abri:
  sans emploi:
  sans le sou:
  séparé:
  sérieux:
  seul:
  seul (unique): ordinal attributive
  sobre:
  solitaire:
  somnolent:
  souffrant:
  soûl: {also: [saoul]}
  sourd:
  sportif:
  svelte:
  tardif:
  terminé:
  végétalien:
  végétarien:
  veinard: plain inf:de que_subj
  vêtu:
  veuf:
  vivant:
  vulnérable:

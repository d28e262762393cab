# French adjectives: people.
format: 1

adjectives:
  à bout de souffle:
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
  armé: plain pp:de
  assis:
  assoiffé:
  asthmatique:
  athlétique:
  autiste:
  aveugle:
  barbu:
  bien cuit:
  bien habillé:
  bien informé:
  bien-aimé:
  bienvenu:
  bilingue:
  blessé:
  boiteux:
  bouclé:
  bourré:
  bronzé:
  calé: plain pp:en
  capable: plain inf:de pp:de
  célèbre: [plain pp:pour after, {is: before attributive, cost: 0.3}]
  célibataire:
  chanceux: plain inf:de it_que_subj
  chauve:
  claustrophobe:
  connu: plain pp:pour
  contagieux:
  coupable: plain pp:de
  couronné de succès:
  d'âge moyen:
  daltonien:
  dans l'incapacité: inf:de
  debout:
  décédé:
  défunt: [after, {is: before attributive, cost: 0.3}]
  désarmé:
  diabétique:
  divorcé:
  dodu:
  droitier:
  éméché:
  éminent: [after, {is: before attributive, cost: 0.3}]
  en avance:
  en bonne santé:
  en forme:
  en mesure: inf:de
  en retard: [plain pp:pour, {is: pp:à, cost: 0.1}]
  en sueur:
  en surpoids:
  en vie:
  enceinte:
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
  fameux: [after, {is: before attributive, cost: 0.3}]
  fatigué: plain pp:de inf:de
  femelle:
  féminin:
  fiancé: [plain pp:à, {is: pp:avec, cost: 0.1}]
  fiévreux:
  fortuné:
  frêle:
  frisé:
  gaucher:
  gay:
  gonflé:
  grassouillet:
  gratuit:
  grave: [after, {is: before attributive, cost: 0.3}]
  habillé: plain pp:de
  handicapé: h
  homosexuel:
  immortel:
  immunisé: plain pp:contre
  incapable: plain inf:de pp:de
  infecté:
  influent:
  innocent: plain pp:de
  invincible:
  ivre:
  jumeau:
  levé:
  libre: [plain inf:de pp:de after, {is: before attributive, cost: 0.3}]
  lié: plain pp:à
  maigre: [after, {is: before attributive, cost: 0.3}]
  maigrichon:
  malade:
  malchanceux:
  mâle:
  malsain:
  marié: [plain pp:à, {is: pp:avec, cost: 0.1}]
  masculin:
  matinal:
  mort:
  mortel:
  muet:
  musclé:
  myope:
  nauséeux:
  nourricier:
  nouveau-né:
  obèse:
  occupé: plain pp:avec inf:à
  paralysé:
  paumé:
  pauvre: [after, {is: before attributive, cost: 0.3}]
  perdu:
  pieds nus: {like: marron}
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
  raisonnable: plain it_inf
  rauque:
  renommé:
  réputé:
  responsable: plain pp:de
  réussi:
  réveillé:
  riche: [plain pp:en after, {is: before attributive, cost: 0.3}]
  robuste:
  roux:
  sain: plain it_inf
  séparé: plain pp:de
  sérieux: [after, {is: before attributive, cost: 0.3}]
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
  végétalien:
  végétarien:
  veinard: plain inf:de que_subj
  vêtu: plain pp:de
  veuf:
  vivant:
  vulnérable: plain pp:à

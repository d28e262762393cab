# French adjectives: people.
format: 1

adjectives:
  absent:
  actif:
  affamé:
  agressif:
  aimable:
  allergique: plain pp:à
  ambitieux:
  amical:
  assoiffé:
  aveugle:
  bête:
  blessé:
  capable: plain inf:de pp:de
  célèbre:
  célibataire:
  chanceux:
  coupable: plain pp:de
  courageux:
  cruel:
  curieux:
  doué:
  égoïste:
  en retard:
  enceinte:
  endormi:
  épuisé:
  fatigué: plain pp:de
  fidèle:
  fou:
  généreux:
  gentil:
  gratuit:
  grave:
  grossier:
  honnête:
  idiot:
  impatient:
  impoli:
  incapable: inf:de
  innocent:
  intelligent:
  ivre:
  libre: plain inf:de
  malade:
  malin:
  marié: plain pp:à
  méchant:
  mort:
  naïf:
  occupé:
  paresseux:
  patient:
  pauvre:
  perdu:
  poli:
  ponctuel:
  populaire:
  présent:
  prêt: plain inf:à pp:pour
  prudent:
  raisonnable:
  responsable: plain pp:de
  réveillé:
  riche:
  sage:
  sain:
  sérieux:
  seul:
  sincère:
  solitaire:
  somnolent:
  soûl: {also: [saoul]}
  sourd:
  strict:
  stupide:
  sympa:
  tardif:
  têtu:
  timide:
  vivant:

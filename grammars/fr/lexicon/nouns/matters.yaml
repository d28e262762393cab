# French nouns: matters.
format: 1

nouns:
  agencement: m
  amitiés: f pl
  approvisionnement: m
  archet: m
  arrière-pensée: {is: f, head: 2}
  aspiration: f
  balivernes: f pl
  baromètre: m
  basketball: m mass
  bide: m
  bidule: m
  bouleversement: m
  bridge: m mass
  brin: m
  capuchon: m
  carapace: f
  change: {is: m mass, cost: 3, generating cost: -3}
  chimère: f
  claquement: m
  clause: f
  clignement: m
  coche: f
  complexité: f
  confidence: f
  courroie: f
  craquement: m
  cynisme: m mass
  datte: f
  désavantage: m
  dot: f
  écaille: f
  échiquier: m
  éclaboussure: f
  écrou: m
  embouchure: f
  enseigne: f
  épi: m
  essentiel: {is: m, cost: 1, generating cost: -1}
  éventualité: f
  exutoire: m
  faible: {is: m, cost: 3, generating cost: -3}
  fainéantise: f mass
  fonctionnalité: f
  fonctionnement: m mass
  fourniture: f
  fracas: m
  gag: m
  gaieté: f mass
  gigot: m
  gisement: m
  guillemet: m
  héroïsme: m mass
  honoraires: m pl
  housse: f
  hublot: m
  idioties: f pl
  impuissance: f mass
  inattention: f mass
  inauguration: f
  indiscrétion: f
  infériorité: f mass
  infidélité: f
  insuffisance: f
  intervenant: m human
  krach: m
  libre-échange: {is: m mass, head: 2}
  lime: f
  lisière: f
  localisation: f
  look: m
  manie: f
  manigance: f
  massue: f
  méchanceté: f mass
  mécontentement: m mass
  merci: {is: f, cost: 3, generating cost: -3}
  monture: f
  obus: m
  odorat: m
  office: {is: m, cost: 1, generating cost: -1}
  originalité: f mass
  otite: f
  pale: {is: f, cost: 2, generating cost: -2}
  pelage: m
  pelote: f
  penchant: m
  pépite: f
  physique (corps): {is: m, cost: 1, generating cost: -1}
  plongeoir: m
  propagation: f
  proue: f
  pseudonyme: m
  pullover: m
  rancard: m
  raseur: m human
  rebondissement: m
  recul: m mass
  règles: {is: f pl, cost: 3, generating cost: -3}
  renaissance: f
  renouveau: m
  restes: {is: m pl, cost: 0.5}
  révérence: f
  revirement: m
  rigueur: f mass
  risée: f
  rondelle: f
  savoir: {is: m mass, cost: 2}
  semi-marathon: {is: m, head: 2}
  set: m
  solde: {is: m, cost: 0.5, generating cost: -0.5}
  sollicitude: f mass
  sornettes: f pl
  toupet: m mass
  tournure: f
  tranchant: {is: m, cost: 2, generating cost: -2}
  yard: m unit
  yo-yo: {is: m, head: 2}

# French adjectives: what things are like.
format: 1

adjectives:
  accrocheur:
  accrédité:
  adaptable:
  adhésif:
  adverse:
  affilié: plain pp:à
  ahurissant:
  alambiqué:
  allié:
  amniotique:
  appétissant:
  auditif:
  avarié:
  barbant:
  bien conçu:
  bien fait:
  bien écrit:
  chahuté:
  champêtre:
  chancelant:
  chimérique:
  chronophage:
  cinq étoiles: {like: marron, head: 2}
  climatisé:
  concluant:
  contre-productif:
  contusionné:
  convivial:
  corallien:
  couvert de suie:
  criblé: pp:de
  croyable:
  cursif:
  de grande portée:
  de pointe:
  de toute une vie:
  difficile à trouver: {head: 1}
  durement gagné: {head: 2}
  débordant:
  déchirant:
  déconcertant:
  délabré:
  dénudé:
  dénué: pp:de
  dépareillé:
  déplorable:
  désespérant:
  détaxé:
  effroyable:
  en cage:
  en forme de cœur:
  en état de naviguer:
  enfumé:
  enragé:
  entraînant:
  estival:
  exhaustif:
  exécrable:
  fait main:
  fallacieux:
  fluorescent:
  garé en double file:
  glauque:
  gratis:
  grinçant:
  hirsute:
  hiérarchique:
  horripilant:
  hors-service: {like: marron}
  hors-sujet: {like: marron}
  hydraulique:
  hâlé:
  ignifuge:
  impraticable:
  inadapté: plain pp:à
  inarrêtable:
  inaugural:
  inconditionnel:
  infaillible:
  infantile:
  inopiné:
  inopportun:
  insaisissable:
  insoluble:
  instrumental:
  intimidant:
  introuvable:
  intégral:
  invaincu:
  inventé de toutes pièces:
  inédit:
  journalier:
  licite:
  limpide:
  macabre:
  mal payé:
  mariné:
  miniature:
  modique:
  muni: pp:de
  méconnu:
  naze:
  non dit:
  non ouvert:
  non remboursable:
  non-fumeur: {like: marron}
  néfaste:
  pare-balles: {like: marron}
  passé de mode:
  peu cher:
  peu concluant:
  peu connu:
  peu naturel:
  pointillé:
  potentiellement mortel: {head: 2}
  probant:
  propice:
  pété:
  redoutable:
  remis à neuf:
  rhétorique:
  rénal:
  réversible:
  salace:
  sans alcool:
  sans avenir:
  sans défenses:
  sans gluten:
  sans sucre:
  sterling: {like: marron}
  subalterne:
  subit:
  suggestif:
  sur liste rouge:
  sur-dimensionné:
  suranné:
  surdimensionné:
  surpeuplé:
  teinté:
  thermal:
  tiré par les cheveux:
  tout juste sorti du four: {head: 3}
  tout neuf:
  tout noir:
  trop cher:
  truffé: pp:de
  très bon marché: {like: marron}
  ultrasecret:
  voyant:
  à charge:
  à prix raisonnable:
  âpre:
  éclatant:
  écœurant:
  énigmatique:
  éprouvant:
  équilatéral:

# French adjectives: feelings.
format: 1

adjectives:
  à cran:
  abasourdi:
  accoutumé: pp:à
  accro: plain pp:à
  affolé:
  agacé: que_subj plain pp:par
  agité:
  allongé:
  amoureux: plain pp:de
  amusé:
  anéanti:
  anxieux: plain inf:de
  apeuré:
  attaché: plain pp:à
  attiré: plain pp:par
  au courant: plain pp:de que que_subj
  bouche bée: {like: marron}
  bouleversé: plain que_subj
  calme: [after, {is: before attributive, cost: 0.3}]
  certain: [it_que plain que pp:de inf:de before, {is: after attributive, cost: 0.3}]
  choqué: plain pp:par inf:de que_subj
  concentré:
  concerné: plain que_subj
  confiant: plain que
  confus:
  conscient: plain que pp:de
  content: plain inf:de que_subj pp:de
  contrarié: plain pp:par que_subj
  convaincu: plain que pp:de que_subj
  couché:
  craintif:
  d'humeur: plain inf:à pp:à
  de bonne humeur:
  de mauvaise humeur:
  débordé: plain pp:de
  décidé: plain inf:à
  découragé:
  déçu: [plain pp:par que_subj inf:de, {is: pp:de, cost: 0.1}]
  défavorable:
  dégoûté: plain pp:de
  déprimé:
  désemparé:
  désespéré:
  désireux: plain inf:de
  désolé: plain inf:de que_subj pp:pour
  désorienté:
  détendu:
  déterminé: plain inf:à
  dévasté:
  dévoué: plain pp:à
  disposé: plain inf:à
  distrait:
  douteux: plain it_que_subj
  effrayé: plain pp:par inf:de que_subj
  embarrassé: pp:par plain inf:de
  émotif:
  émotionnel:
  ému: plain pp:par
  en colère: [que_subj plain pp:contre, {is: pp:après, cost: 0.1}]
  enchanté: plain inf:de que_subj
  enclin: plain inf:à pp:à
  énervé:
  enthousiasmé: plain inf:de que_subj
  enthousiaste: plain inf:de pp:pour
  envieux: plain pp:de
  étendu:
  étonné: [plain pp:par inf:de que_subj, {is: pp:de, cost: 0.1}]
  excité: que_subj plain pp:par inf:de
  extatique:
  fâché: que_subj plain pp:contre
  fasciné: plain pp:par
  favorable: plain pp:à
  fier: [plain pp:de inf:de que_subj after, {is: before attributive, cost: 0.3}]
  flatté: plain que_subj
  fou de joie:
  frénétique:
  friand: pp:de
  frustré: plain pp:par
  furieux: [que_subj plain pp:contre, {is: pp:après, cost: 0.1}]
  gai:
  gêné: pp:par que_subj plain inf:de
  grincheux:
  grognon:
  habitué: pp:à inf:à
  hésitant:
  heureux: [plain inf:de que_subj pp:de after, {is: before attributive, cost: 0.3}]
  honoré: plain inf:de
  horrifié:
  humilié:
  hystérique:
  impressionné: plain pp:par
  impuissant:
  incertain: plain pp:de
  inconfortable:
  inconscient: plain pp:de que que_subj
  indécis:
  indifférent: plain pp:à
  indigné:
  ingrat:
  inquiet: [plain pp:pour que_subj, {is: pp:de, cost: 0.1}]
  insatisfait: plain pp:de
  insouciant:
  intéressé: plain pp:par inf:de
  intrigué: plain pp:par
  irrité: plain pp:par
  jaloux: plain pp:de
  joyeux: [after, {is: before attributive, cost: 0.3}]
  las: plain pp:de
  lugubre:
  lunatique:
  mal à l'aise:
  malheureux: [after, {is: before attributive, cost: 0.3}]
  mécontent: plain pp:de
  méfiant:
  mélancolique:
  misérable:
  morose:
  mort d'ennui:
  mort de fatigue:
  mort de peur:
  motivé:
  navré: plain inf:de que_subj
  né:
  nerveux: plain inf:de
  nostalgique:
  obsédé: plain pp:par
  offensé: plain pp:par
  opposé: plain pp:à
  optimiste:
  outré:
  paranoïaque:
  partisan: plain pp:de
  passionné: plain pp:de
  perplexe:
  persuadé: plain que pp:de que_subj
  perturbé:
  pessimiste:
  peu impressionné:
  peureux:
  plein d'espoir:
  préoccupé: plain pp:par que_subj
  préparé: plain pp:à inf:à
  pressé: plain inf:de
  rassuré:
  ravi: plain inf:de que_subj pp:de
  reconnaissant: inf:de que_subj plain pp:pour
  résolu: plain inf:à
  réticent: plain inf:à
  sans défense:
  sans espoir:
  sans voix:
  satisfait: que_subj plain pp:de
  sceptique:
  secoué:
  sensible: plain pp:à
  sentimental:
  serein:
  sidéré:
  soucieux: plain que_subj
  soulagé: plain que_subj inf:de
  soupçonneux:
  sous le choc:
  stressé:
  stupéfait: plain pp:par inf:de que_subj
  submergé:
  sûr: plain que pp:de inf:de wh tough
  surpris: [plain inf:de que_subj pp:par, {is: pp:de, cost: 0.1}]
  suspect:
  suspicieux:
  tendu:
  tenté: plain inf:de
  terrifié: plain pp:par
  touché: plain pp:par
  tranquille:
  triste: [plain inf:de que_subj it_que_subj it_inf after, {is: before attributive, cost: 0.3}]
  troublé: plain pp:par
  vexé:

# French adjectives: temper.
format: 1

adjectives:
  agressif: plain pp:avec
  antipathique:
  arrogant:
  autoritaire:
  avare:
  avide: plain pp:de inf:de
  bête:
  brut:
  brutal:
  cinglé: plain it_inf
  coquin:
  corrompu:
  crédule:
  cruel: [plain pp:avec it_inf after, {is: before attributive, cost: 0.3}]
  cupide:
  cynique:
  débile: plain it_inf inf:de
  déloyal:
  dément:
  désobéissant:
  détestable:
  diabolique:
  dingue: plain it_inf
  effronté:
  égoïste: plain it_inf
  éhonté:
  enfantin:
  entêté:
  fainéant:
  féroce: [after, {is: before attributive, cost: 0.3}]
  fou: plain pp:de it_inf
  gourmand:
  grossier: [pp:avec plain it_inf after, {is: before attributive, cost: 0.3}]
  hautain: h
  hostile: plain pp:à
  hypocrite:
  idiot: plain it_inf
  ignorant: plain pp:de
  immature:
  impitoyable:
  impoli: plain pp:avec it_inf
  imprudent: plain it_inf
  inamical:
  incompétent:
  infidèle: plain pp:à
  insensé: plain it_inf
  insolent:
  intolérant:
  irrespectueux:
  irresponsable: plain it_inf
  irritable:
  lâche:
  mal élevé: plain it_inf
  maladroit:
  maléfique:
  malfaisant:
  malhonnête:
  malpoli: plain it_inf
  méchant: [plain pp:avec after, {is: before attributive, cost: 0.3}]
  négligent: plain it_inf
  obstiné:
  odieux:
  paresseux:
  pingre:
  pointilleux:
  prétentieux:
  puéril:
  raciste:
  radin:
  rude: [after, {is: before attributive, cost: 0.3}]
  rusé:
  sans cœur:
  sarcastique:
  sévère: plain pp:avec
  sexiste:
  snob:
  sournois:
  stupide: [plain it_inf inf:de after, {is: before attributive, cost: 0.3}]
  susceptible:
  taré: plain it_inf
  tatillon:
  téméraire:
  têtu:
  vain: [after, {is: before attributive, cost: 0.3}]
  vaniteux:
  vicieux:
  vilain: before
  vulgaire: [after, {is: before attributive, cost: 0.3}]
  zinzin: plain it_inf

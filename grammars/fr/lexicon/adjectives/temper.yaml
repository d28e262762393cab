# French adjectives: temper.
format: 1

adjectives:
  agressif:
  antipathique:
  arrogant:
  autoritaire:
  avare:
  bête:
  brut:
  brutal:
  cinglé: plain it_inf
  coquin:
  corrompu:
  crédule:
  cruel: plain pp:avec it_inf
  cupide:
  cynique:
  déloyal:
  dément:
  désobéissant:
  détestable:
  diabolique:
  dingue: plain it_inf
  effronté:
  égoïste:
  éhonté:
  enfantin:
  féroce:
  fou: plain pp:de it_inf
  gourmand:
  grossier: plain it_inf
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
  infidèle:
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
  méchant: plain pp:avec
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
  rude:
  rusé:
  sans cœur:
  sarcastique:
  sévère: plain pp:avec
  sexiste:
  snob:
  sournois:
  stupide: plain it_inf inf:de
  susceptible:
  tatillon:
  téméraire:
  têtu:
  vain:
  vaniteux:
  vicieux:
  vilain: before
  vulgaire:

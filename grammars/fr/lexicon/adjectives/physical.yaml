# French adjectives: physical.
format: 1

adjectives:
  âgé:
  amer:
  ancien:
  bas:
  brillant:
  bruyant:
  carré:
  cassé:
  chaud:
  court:
  cru:
  doux:
  droit:
  dur: plain tough
  élevé:
  énorme:
  ensoleillé:
  épais:
  épicé:
  étroit:
  faible:
  fermé:
  ferme:
  fort:
  fragile:
  frais:
  froid:
  grand: before
  gros: before
  haut: h
  humide:
  immense:
  invisible:
  jeune: before
  large:
  léger:
  lent:
  lisse:
  lointain:
  long: before
  lourd:
  mince:
  minuscule:
  moderne:
  mou:
  mouillé:
  mûr:
  neuf: {cost: 1}
  nouveau: before
  nu:
  nuageux:
  ouvert:
  petit: before
  plat:
  plein: plain pp:de
  pluvieux:
  proche: plain pp:de
  profond:
  propre:
  pur:
  rapide:
  récent:
  rond:
  salé:
  sale:
  sauvage:
  sec:
  serré:
  silencieux:
  solide:
  sucré:
  tranchant:
  vide:
  vieux: before
  visible:

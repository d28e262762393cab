# French adjectives: truth.
format: 1

adjectives:
  abstrait:
  ambigu:
  apparent: [plain it_que_subj after, {is: before attributive, cost: 0.3}]
  artificiel:
  authentique: [after, {is: before attributive, cost: 0.3}]
  clair: plain it_que
  cohérent:
  cohérent (avec): pp:avec
  compréhensible: plain it_que_subj
  concevable:
  concis:
  concret:
  contradictoire:
  contrefait:
  controversé:
  convaincant:
  correct: plain it_inf
  crédible:
  définitif:
  déroutant:
  détaillé:
  discutable:
  erroné: plain it_inf inf:de
  éventuel: [after, {is: before attributive, cost: 0.3}]
  évident: plain it_que
  exact:
  explicite:
  faux: [before, {is: after attributive, cost: 0.3}]
  fictif:
  hypothétique:
  illogique:
  imaginaire:
  impensable: plain it_que_subj
  implicite:
  impossible: plain tough it_que_subj
  imprécis:
  imprévisible:
  improbable: plain it_que_subj
  incohérent:
  incompréhensible:
  inconcevable: plain it_que_subj
  incorrect: plain it_inf inf:de
  indéniable: it_que plain it_que_subj
  inévitable: plain it_que_subj
  inexact:
  inexplicable:
  inimaginable:
  irréel:
  logique: it_que_subj plain it_inf
  mal: {is: plain it_inf inf:de, like: marron}
  net: plain it_que_subj
  obscur:
  plausible:
  possible: plain it_inf it_que_subj
  potentiel:
  précis:
  prévisible:
  probable: plain it_que
  réel: [after, {is: before attributive, cost: 0.3}]
  spécifique:
  susceptible (de): raising:de
  théorique:
  trompeur:
  vague: [after, {is: before attributive, cost: 0.3}]
  véritable: [plain it_que_subj before, {is: after attributive, cost: 0.3}]
  virtuel:
  vrai: [plain it_que before, {is: after attributive, cost: 0.3}]

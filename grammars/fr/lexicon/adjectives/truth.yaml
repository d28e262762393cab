# French adjectives: truth.
format: 1

adjectives:
  abstrait:
  ambigu:
  apparent: plain it_que_subj
  artificiel:
  authentique:
  clair: plain it_que
  cohérent:
  compréhensible: plain it_que_subj
  concevable:
  concis:
  concret:
  contradictoire:
  contrefait:
  controversé:
  convaincant:
  correct:
  crédible:
  définitif:
  déroutant:
  détaillé:
  discutable:
  éventuel:
  évident: plain it_que
  exact:
  explicite:
  faux:
  fictif:
  hypothétique:
  illogique:
  imaginaire:
  impensable: plain it_que_subj
  implicite:
  impossible: plain tough it_que_subj
  imprécis:
  imprévisible:
  imprévu:
  improbable: plain it_que_subj
  incohérent:
  incompréhensible:
  inconcevable: plain it_que_subj
  indéniable: plain it_que_subj
  inévitable: plain it_que_subj
  inexact:
  inexplicable:
  inimaginable:
  irréel:
  logique:
  mal: {is: plain it_inf inf:de, like: marron}
  obscur:
  plausible:
  possible: plain it_inf it_que_subj
  potentiel:
  précis:
  prévisible:
  probable: plain it_que
  réel:
  spécifique:
  théorique:
  trompeur:
  vague:
  virtuel:
  vrai: plain it_que

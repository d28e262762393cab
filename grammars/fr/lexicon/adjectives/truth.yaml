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
  erroné: plain it_inf inf:de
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
  improbable: plain it_que_subj
  incohérent:
  incompréhensible:
  inconcevable: plain it_que_subj
  incorrect: plain it_inf inf:de
  indéniable: plain it_que_subj
  inévitable: plain it_que_subj
  inexact:
  inexplicable:
  inimaginable:
  irréel:
  logique:
  mal: {is: plain it_inf inf:de, like: marron}
  net: plain it_que_subj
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
  véritable: plain it_que_subj
  virtuel:
  vrai: plain it_que

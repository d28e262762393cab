# French adjectives: judgment.
format: 1

adjectives:
  affreux:
  agréable: plain tough
  amusant:
  attirant:
  beau: before
  bizarre:
  bon: before plain it_inf grades=irregular
  bon marché:
  charmant:
  cher:
  clair: plain it_que
  commun:
  complexe:
  compliqué:
  confortable:
  correct:
  courant:
  coûteux:
  dangereux: plain tough
  dégoûtant:
  délicieux:
  désagréable:
  difficile: plain tough
  disponible:
  douloureux:
  drôle:
  efficace:
  élégant:
  ennuyeux:
  essentiel: plain it_inf
  étonnant:
  étrange: plain it_que_subj
  évident: plain it_que
  exact:
  excellent:
  facile: plain tough
  familier:
  fantastique:
  fascinant:
  faux:
  favori:
  fiable:
  formidable:
  génial:
  habituel:
  horrible:
  illégal:
  important: plain it_inf it_que_subj
  impossible: plain tough it_que_subj
  improbable: plain it_que_subj
  inattendu:
  incroyable:
  inhabituel:
  injuste:
  intéressant: plain tough
  inutile: plain it_inf
  joli: before
  juste:
  laid:
  légal:
  logique:
  magnifique:
  mauvais: before
  merveilleux:
  mignon:
  naturel:
  nécessaire: plain it_inf it_que_subj
  négatif:
  normal: plain it_inf it_que_subj
  ordinaire:
  parfait:
  passionnant:
  positif:
  possible: plain it_inf it_que_subj
  pratique:
  précieux:
  précis:
  préféré:
  probable: plain it_que
  puissant:
  rare:
  réel:
  ridicule:
  simple:
  spécial:
  suffisant:
  supplémentaire:
  surprenant: plain it_que_subj
  terrible:
  unique:
  urgent:
  utile: plain it_inf
  violent:
  vrai: plain it_que

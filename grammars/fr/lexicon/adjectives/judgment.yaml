# French adjectives: judgment.
format: 1

adjectives:
  absurde: plain it_inf
  acceptable:
  adapté: plain pp:à
  additionnel:
  adéquat:
  admirable:
  affreux:
  amusant: plain tough it_inf
  approprié: plain pp:pour it_inf
  atroce:
  bien: {is: plain it_inf it_que_subj tough, like: marron}
  bizarre: plain it_que_subj
  bon: plain it_inf pp:en it_que_subj before grades=irregular
  bon marché:
  catastrophique:
  cher:
  comique:
  commun:
  convenable:
  courant:
  coûteux:
  dégueulasse:
  dépassé:
  déplacé:
  désagréable:
  désastreux:
  dommage: {is: plain it_inf it_que_subj, like: marron}
  douloureux: plain it_inf
  dramatique:
  drôle: plain it_que_subj
  efficace:
  en sécurité:
  épouvantable:
  équitable: plain it_inf it_que_subj
  étrange: plain it_que_subj it_inf
  excellent:
  extraordinaire:
  fabuleux:
  familier: plain pp:avec
  fantastique:
  favori:
  fiable:
  formidable:
  génial: plain it_inf it_que_subj
  grotesque:
  habituel:
  hilarant:
  honteux: plain inf:de h
  horrible:
  idéal:
  ignoble:
  illégal: plain it_inf
  impair: plain it_que_subj
  impardonnable:
  imparfait:
  impeccable:
  impressionnant:
  imprévu:
  inacceptable: plain it_que_subj it_inf
  inadéquat:
  inapproprié:
  inattendu:
  incroyable: plain it_que_subj
  inexcusable:
  inhabituel: plain it_inf it_que_subj
  injuste: plain it_inf it_que_subj
  inoubliable:
  insuffisant:
  insupportable:
  intolérable:
  ironique: plain it_que_subj
  irrésistible:
  juridique: plain it_inf
  juste: plain it_inf it_que_subj inf:de
  lamentable:
  légal: plain it_inf
  magique:
  marrant: plain it_inf tough
  mauvais: plain pp:en it_inf inf:de before
  médiocre:
  mémorable:
  méprisable:
  merveilleux: plain it_inf it_que_subj
  minable:
  miraculeux:
  mystérieux:
  naturel: plain it_inf it_que_subj
  négatif:
  normal: plain it_inf it_que_subj
  nul:
  obscène:
  obsolète:
  offensant:
  onéreux:
  ordinaire:
  pacifique:
  paisible:
  parfait:
  pathétique:
  pénible: plain it_inf
  périmé:
  phénoménal:
  pitoyable:
  plaisant:
  positif:
  précieux:
  préféré:
  puissant:
  rare: plain it_que_subj it_inf
  regrettable: plain it_que_subj
  remarquable:
  ridicule: plain it_inf
  rigolo: plain it_que_subj
  sans danger:
  satisfaisant:
  sauf:
  scandaleux:
  sensationnel:
  sinistre:
  spécial:
  spectaculaire:
  suffisant:
  super: plain it_inf it_que_subj
  supplémentaire:
  supportable:
  terrible:
  tolérable:
  tragique:
  unique:
  urgent:
  violent:

# French adjectives: judgment.
format: 1

adjectives:
  à la mode:
  absurde: plain it_inf
  acceptable:
  adapté: plain pp:à
  adéquat:
  admirable:
  adorable:
  affreux:
  agaçant:
  agréable: plain tough it_inf inf:de
  alarmant:
  amusant: plain tough
  approprié: plain pp:pour it_inf
  atroce:
  attirant:
  attrayant:
  beau: before
  bien: {is: plain it_inf it_que_subj tough, like: marron}
  bizarre: plain it_que_subj
  bon: plain it_inf pp:en pp:pour it_que_subj before grades=irregular
  bon marché:
  branché:
  catastrophique:
  charmant:
  cher:
  chic:
  choquant:
  clair: plain it_que
  comique:
  commun:
  confortable:
  convenable:
  cool:
  correct:
  courant:
  coûteux:
  décevant:
  décourageant:
  dégoûtant:
  dégueulasse:
  délicieux:
  démodé:
  dépassé:
  déplacé:
  déprimant:
  dérangeant:
  désagréable:
  désastreux:
  divertissant:
  dommage: {is: plain it_inf it_que_subj, like: marron}
  douillet:
  douloureux: plain it_inf
  dramatique:
  drôle: plain it_que_subj
  éblouissant:
  efficace:
  effrayant:
  élégant:
  embarrassant: plain it_inf
  embêtant:
  émouvant:
  encourageant:
  énervant:
  ennuyeux: plain it_inf
  époustouflant:
  épouvantable:
  épuisant:
  équitable: plain it_inf it_que_subj
  étonnant:
  étrange: plain it_que_subj it_inf
  évident: plain it_que
  exact:
  excellent:
  exceptionnel:
  excitant:
  exquis:
  extraordinaire:
  fabuleux:
  fade:
  familier: plain pp:avec
  fantastique:
  fascinant:
  fastidieux:
  fatigant:
  faux:
  favori:
  fiable:
  flippant:
  formidable:
  frustrant:
  génial: plain it_inf it_que_subj
  glorieux:
  grandiose:
  gratifiant:
  grotesque:
  habituel:
  hideux: h
  hilarant:
  horrible:
  humiliant:
  idéal:
  ignoble:
  illégal: plain it_inf
  impardonnable:
  imparfait:
  impeccable:
  impressionnant:
  inacceptable: plain it_que_subj it_inf
  inadéquat:
  inapproprié:
  inattendu:
  incorrect: plain it_inf inf:de
  incroyable: plain it_que_subj
  inexcusable:
  inhabituel: plain it_inf it_que_subj
  inintéressant:
  injuste: plain it_inf it_que_subj
  inoubliable:
  inquiétant:
  insipide:
  inspirant:
  insuffisant:
  insultant:
  insupportable:
  intéressant: plain tough
  intolérable:
  intrigant:
  ironique: plain it_que_subj
  irrésistible:
  irritant:
  joli: before
  juridique: plain it_inf
  juste: plain it_inf it_que_subj inf:de
  laid:
  lamentable:
  légal: plain it_inf
  logique:
  luxueux:
  magique:
  magnifique:
  majestueux:
  mal: {is: plain it_inf inf:de, like: marron}
  marrant: plain it_inf tough
  mauvais: plain pp:en pp:pour before
  médiocre:
  mémorable:
  menaçant:
  méprisable:
  merveilleux: plain it_inf it_que_subj
  mignon:
  minable:
  miraculeux:
  moche:
  monotone:
  mystérieux:
  naturel: plain it_inf it_que_subj
  négatif:
  normal: plain it_inf it_que_subj
  obscène:
  obsolète:
  offensant:
  ordinaire:
  ordonné:
  pacifique:
  paisible:
  palpitant:
  parfait:
  passionnant:
  pathétique:
  pénible: plain it_inf
  périmé:
  phénoménal:
  pitoyable:
  pittoresque:
  plaisant:
  positif:
  précieux:
  précis:
  préféré:
  prometteur:
  puissant:
  rafraîchissant:
  rangé:
  rare: plain it_que_subj it_inf
  rassurant:
  ravissant:
  réconfortant:
  réel:
  regrettable: plain it_que_subj
  relaxant:
  remarquable:
  reposant:
  répugnant:
  révoltant:
  ridicule: plain it_inf
  satisfaisant:
  savoureux:
  scandaleux:
  séduisant:
  sensationnel:
  sexy:
  sinistre:
  soigné:
  spécial:
  spectaculaire:
  splendide:
  stimulant:
  stressant:
  stupéfiant: plain it_que_subj
  sublime:
  suffisant:
  super: plain it_inf it_que_subj
  superbe:
  supplémentaire:
  supportable:
  surprenant: plain it_que_subj
  tentant:
  terne:
  terrible:
  terrifiant:
  tolérable:
  touchant:
  tragique:
  troublant:
  unique:
  urgent:
  vieux jeu: {like: marron}
  violent:
  vrai: plain it_que

# French adjectives: judgment.
format: 1

adjectives:
  absurde: plain it_inf
  acceptable: plain it_inf
  adapté: plain pp:à
  additionnel:
  adéquat:
  admirable:
  affreux: [it_que_subj plain it_inf after, {is: before attributive, cost: 0.3}]
  amusant: plain tough it_inf
  approprié: plain pp:pour it_inf
  atroce:
  bien: {is: plain it_inf it_que_subj tough grades=irregular, like: marron}
  bizarre: it_inf plain it_que_subj
  bon: plain it_inf pp:en it_que_subj before grades=irregular
  bon marché:
  bouché:
  catastrophique:
  cher: plain it_inf
  comique:
  commun:
  convenable:
  courant: plain it_inf
  coûteux:
  dégueulasse:
  dépassé:
  déplacé:
  désagréable:
  désastreux:
  dommage: {is: plain it_inf it_que_subj, like: marron}
  douloureux: [plain it_inf after, {is: before attributive, cost: 0.3}]
  dramatique:
  drôle: [it_inf plain it_que_subj after, {is: before attributive, cost: 0.3}]
  efficace:
  en sécurité:
  mieux: {is: plain it_inf it_que_subj grades=irregular use=predicative, like: marron, cost: 0.5}
  épouvantable: [after, {is: before attributive, cost: 0.3}]
  équitable: plain it_inf it_que_subj
  étrange: [plain it_que_subj it_inf after, {is: before attributive, cost: 0.3}]
  excellent: [before, {is: after attributive, cost: 0.3}]
  extraordinaire: [after, {is: before attributive, cost: 0.3}]
  fabuleux: [after, {is: before attributive, cost: 0.3}]
  familier: plain pp:avec
  fantastique: [after, {is: before attributive, cost: 0.3}]
  favori:
  fiable:
  formidable: [it_que_subj plain it_inf after, {is: before attributive, cost: 0.3}]
  génial: plain it_inf it_que_subj
  grotesque:
  habituel:
  hilarant:
  honteux: it_que_subj it_inf pp:de plain inf:de h
  horrible: [plain it_inf after, {is: before attributive, cost: 0.3}]
  idéal: plain it_inf
  ignoble:
  illégal: plain it_inf
  impair: plain it_que_subj
  impardonnable:
  imparfait:
  impeccable:
  impressionnant: [after, {is: before attributive, cost: 0.3}]
  imprévu:
  inacceptable: plain it_que_subj it_inf
  inadéquat:
  inapproprié: plain it_inf
  inattendu:
  incroyable: [it_inf plain it_que_subj after, {is: before attributive, cost: 0.3}]
  inexcusable:
  inhabituel: plain it_inf it_que_subj
  injuste: pp:avec plain it_inf it_que_subj
  inoubliable:
  insuffisant:
  insupportable:
  intolérable:
  ironique: plain it_que_subj
  irrésistible:
  juridique: plain it_inf
  juste: [plain it_inf it_que_subj inf:de after, {is: before attributive, cost: 0.3}]
  lamentable:
  légal: plain it_inf
  magique:
  marrant: plain it_inf tough
  mauvais: plain pp:en it_inf inf:de before
  médiocre:
  mémorable:
  méprisable:
  merveilleux: [plain it_inf it_que_subj after, {is: before attributive, cost: 0.3}]
  minable:
  miraculeux:
  mystérieux: [after, {is: before attributive, cost: 0.3}]
  naturel: plain it_inf it_que_subj
  négatif:
  normal: plain it_inf it_que_subj
  nul: plain pp:en
  obscène:
  obsolète:
  offensant:
  onéreux:
  ordinaire:
  pacifique:
  paisible:
  parfait: [after, {is: before attributive, cost: 0.3}]
  pathétique:
  pénible: [plain it_inf after, {is: before attributive, cost: 0.3}]
  périmé:
  phénoménal:
  pitoyable:
  plaisant:
  positif:
  précieux: [after, {is: before attributive, cost: 0.3}]
  préféré:
  puissant: [after, {is: before attributive, cost: 0.3}]
  rare: [plain it_que_subj it_inf after, {is: before attributive, cost: 0.3}]
  regrettable: plain it_que_subj
  remarquable: [plain it_que_subj after, {is: before attributive, cost: 0.3}]
  ridicule: [plain it_inf after, {is: before attributive, cost: 0.3}]
  rigolo: plain it_que_subj
  sans danger: plain it_inf tough
  satisfaisant:
  sauf:
  scandaleux:
  sensationnel:
  sinistre: [after, {is: before attributive, cost: 0.3}]
  spécial:
  spectaculaire:
  suffisant:
  super: [plain it_inf it_que_subj after, {is: before attributive, cost: 0.3}]
  supplémentaire:
  supportable:
  sûr (pour): pp:pour
  terrible: [it_que_subj plain it_inf after, {is: before attributive, cost: 0.3}]
  tolérable:
  tragique: [after, {is: before attributive, cost: 0.3}]
  unique: [after, {is: before attributive, cost: 0.3}]
  urgent: it_que_subj plain it_inf
  violent: [after, {is: before attributive, cost: 0.3}]

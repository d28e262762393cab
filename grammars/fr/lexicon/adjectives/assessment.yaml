# French adjectives: assessment.
format: 1

adjectives:
  abordable:
  absolu: [after, {is: before attributive, cost: 0.3}]
  accessible: plain pp:à
  accidentel:
  aisé: plain tough
  anormal:
  approximatif:
  ardu:
  audible:
  avantageux:
  banal:
  basique:
  bénéfique:
  bénéfique (à): pp:à
  caractéristique: plain pp:de
  classique:
  comestible:
  commode: plain it_inf
  compatible: plain pp:avec
  complexe:
  compliqué: plain tough
  confidentiel:
  conseillé: plain it_inf
  considérable:
  constructif:
  conventionnel:
  critique:
  crucial: plain it_inf it_que_subj
  dangereux: [plain tough pp:pour after, {is: before attributive, cost: 0.3}]
  de base:
  de valeur:
  décisif:
  décontracté:
  défectueux:
  défendu: plain it_inf
  délibéré:
  délicat:
  dénué de sens:
  désirable: plain it_inf it_que_subj
  difficile: [plain tough after, {is: before attributive, cost: 0.3}]
  disponible: plain pp:pour
  drastique:
  durable:
  élémentaire:
  essentiel: it_que_subj plain it_inf pp:à
  éthique:
  excessif:
  extrême: [after, {is: before attributive, cost: 0.3}]
  facile: plain tough
  facultatif:
  faisable:
  fatal:
  fondamental:
  formel:
  frappant:
  fructueux:
  futile:
  hors de propos: h
  hors sujet: h
  illisible:
  imbattable:
  immoral:
  impératif: plain it_inf it_que_subj
  important: [plain it_inf it_que_subj pp:pour after, {is: before attributive, cost: 0.3}]
  inaccessible:
  incommode:
  incompatible: plain pp:avec
  incurable:
  indispensable: plain it_inf it_que_subj pp:à
  indisponible:
  inefficace:
  inestimable:
  inférieur: plain pp:à
  informel:
  innovant:
  inoffensif:
  insignifiant:
  instructif:
  intense: [after, {is: before attributive, cost: 0.3}]
  intensif:
  intentionnel:
  interdit: plain it_inf
  intime:
  inutile: plain it_inf
  invalide:
  involontaire:
  irremplaçable:
  irréversible:
  justifié:
  légitime: [after, {is: before attributive, cost: 0.3}]
  lisible:
  lucratif:
  majeur:
  mineur:
  modéré:
  moral:
  nécessaire: plain it_inf it_que_subj pp:à
  négligeable:
  nocif: plain pp:pour
  notable:
  nuisible: plain pp:à
  obligatoire: plain it_inf
  optimal:
  optionnel:
  original:
  perceptible:
  périlleux:
  pertinent:
  peu commun:
  peu fiable:
  potable:
  pratique: plain pp:pour it_inf
  préférable: plain it_inf it_que_subj
  problématique:
  productif:
  profitable:
  radical:
  réalisable:
  relatif:
  relatif (à): pp:à
  rentable:
  répandu:
  révolutionnaire:
  risqué: plain it_inf
  sans importance:
  sans précédent:
  sans valeur:
  sécurisé:
  significatif:
  simple: [plain tough after, {is: before attributive, cost: 0.3}]
  souhaitable: plain it_inf it_que_subj
  standard:
  substantiel:
  subtil: [after, {is: before attributive, cost: 0.3}]
  superficiel:
  supérieur: plain pp:à
  suprême:
  toxique:
  trivial:
  typique: plain pp:de
  ultime: [after, {is: before attributive, cost: 0.3}]
  utile: plain it_inf pp:à
  valable:
  valide:
  vénéneux:
  venimeux:
  vital: plain it_inf it_que_subj
  volontaire:

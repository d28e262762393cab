# French adjectives: assessment.
format: 1

adjectives:
  abordable:
  absolu:
  abstrait:
  accessible:
  accidentel:
  ambigu:
  anormal:
  apparent: plain it_que_subj
  approximatif:
  ardu:
  artificiel:
  audible:
  authentique:
  avantageux:
  banal:
  basique:
  bénéfique:
  caractéristique: plain pp:de
  classique:
  cohérent:
  comestible:
  commode: plain it_inf
  compatible: plain pp:avec
  complexe:
  compliqué: plain tough
  compréhensible: plain it_que_subj
  concevable:
  concis:
  concret:
  confidentiel:
  conseillé: plain it_inf
  considérable:
  constructif:
  contradictoire:
  contrefait:
  controversé:
  convaincant:
  conventionnel:
  crédible:
  critique:
  crucial: plain it_inf it_que_subj
  dangereux: plain tough pp:pour
  de base:
  de valeur:
  décisif:
  défectueux:
  défendu: plain it_inf
  définitif:
  délibéré:
  délicat:
  dénué de sens:
  déroutant:
  désirable: plain it_inf it_que_subj
  détaillé:
  difficile: plain tough pp:pour
  discutable:
  disponible: plain pp:pour
  drastique:
  durable:
  élémentaire:
  essentiel: plain it_inf pp:à
  éthique:
  éventuel:
  excessif:
  explicite:
  extrême:
  facile: plain tough pp:pour
  facultatif:
  faisable:
  fatal:
  fictif:
  flou:
  fondamental:
  formel:
  frappant:
  fructueux:
  futile:
  hors de propos:
  hors sujet:
  hypothétique:
  illisible:
  illogique:
  imaginaire:
  imbattable:
  immoral:
  impensable: plain it_que_subj
  impératif: plain it_inf it_que_subj
  implicite:
  important: plain it_inf it_que_subj pp:pour
  impossible: plain tough it_que_subj
  imprécis:
  imprévisible:
  imprévu:
  improbable: plain it_que_subj
  inaccessible:
  incohérent:
  incommode:
  incompatible: plain pp:avec
  incompréhensible:
  inconcevable: plain it_que_subj
  incurable:
  indéniable: plain it_que_subj
  indispensable: plain it_inf it_que_subj pp:à
  indisponible:
  inefficace:
  inestimable:
  inévitable: plain it_que_subj
  inexact:
  inexplicable:
  inférieur: plain pp:à
  informel:
  inimaginable:
  innovant:
  inoffensif:
  insignifiant:
  instructif:
  intense:
  intensif:
  intentionnel:
  interdit: plain it_inf
  intime:
  inutile: plain it_inf
  invalide:
  involontaire:
  irréel:
  irremplaçable:
  irréversible:
  justifié:
  légitime:
  lisible:
  lucratif:
  majeur:
  modéré:
  moral:
  nécessaire: plain it_inf it_que_subj pp:à
  négligeable:
  nocif: plain pp:pour
  notable:
  nuisible: plain pp:à
  obligatoire: plain it_inf
  obscur:
  onéreux:
  optimal:
  optionnel:
  original:
  perceptible:
  périlleux:
  pertinent:
  peu commun:
  peu fiable:
  plausible:
  possible: plain it_inf it_que_subj
  potable:
  potentiel:
  pratique: plain pp:pour
  préférable: plain it_inf it_que_subj
  prévisible:
  probable: plain it_que
  problématique:
  productif:
  profitable:
  radical:
  réalisable:
  relatif:
  rentable:
  répandu:
  révolutionnaire:
  risqué: plain it_inf
  sans importance:
  sans précédent:
  sans valeur:
  sécurisé:
  significatif:
  simple: plain tough
  souhaitable: plain it_inf it_que_subj
  spécifique:
  standard:
  substantiel:
  subtil:
  superficiel:
  superflu: plain it_inf
  suprême:
  théorique:
  toxique:
  trivial:
  trompeur:
  typique: plain pp:de
  ultime:
  uni:
  utile: plain it_inf pp:pour pp:à
  vague:
  valable:
  valide:
  vénéneux:
  venimeux:
  véritable: plain it_que_subj
  virtuel:
  vital: plain it_inf it_que_subj
  volontaire:

# French adjectives: circumstances.
format: 1

adjectives:
  à la retraite:
  au chômage:
  au régime:
  autorisé: inf:à
  bien payé:
  bloqué:
  coincé:
  dans le besoin:
  dans le pétrin:
  de retour:
  de service:
  disparu:
  en bon état:
  en congé:
  en construction:
  en danger:
  en difficulté:
  en état d'arrestation:
  en faillite:
  en flammes:
  en fleur:
  en grève:
  en larmes:
  en mauvais état:
  en ruine:
  en service:
  en stock:
  en vacances:
  en vue:
  endetté:
  fauché:
  fautif:
  fini:
  hors de portée: h
  hors de vue: h
  impliqué: plain pp:dans
  manquant:
  mieux loti:
  obligé: plain inf:de
  parti: {cost: 0.6}
  piégé:
  retraité:
  ruiné:
  sain et sauf: {head: 1 3}
  sans abri:
  sans emploi:
  sans le sou:
  sous pression:
  terminé:

# English and French adjectives: circumstances.
format: 1

adjectives:
  allowed: autorisé
  at fault: fautif
  away: {fr: absent, cost: {fr-en: 1}}
  back: de retour
  bankrupt: en faillite, ruiné
  better off: mieux loti
  broke: fauché
  finished, done: fini, terminé
  gone: parti
  homeless: sans abri
  in a position: {fr: en mesure, cost: {fr-en: 1}}
  in bad condition, in poor condition: en mauvais état
  in bloom: en fleur
  in charge: {fr: responsable, cost: {fr-en: 1}}
  in danger: en danger
  in debt: endetté
  in fashion: {fr: à la mode, cost: {fr-en: 2}}
  in flames: en flammes
  in good condition: en bon état
  in need: dans le besoin
  in pain: {fr: avoir mal.v, cost: {fr-en: -0.3}}
  in ruins: en ruine
  in shape: {fr: en forme, cost: {fr-en: 1}}
  in sight: en vue
  in stock: en stock
  in style: {fr: à la mode, cost: {fr-en: 2}}
  in tears: en larmes
  in trouble: dans le pétrin, en difficulté
  in use: en service
  involved: impliqué
  missing:
    - manquant, disparu, manquer.v
    - {fr: disparu, if_en: "(x :ARG1 (y :class human))", mainly: en-fr, cost: -4}
  obliged, obligated: obligé
  on a diet: au régime
  on duty: de service
  on leave: en congé
  on strike: en grève
  on vacation, on holiday: en vacances
  out of breath: {fr: "essoufflé, à bout de souffle", cost: {fr-en: 1}}
  out of fashion, out of style: {fr: démodé, cost: {fr-en: 1}}
  out of place: {fr: déplacé, cost: {fr-en: 1}}
  out of reach: hors de portée
  out of sight: hors de vue
  penniless: sans le sou
  retired: à la retraite, retraité
  safe and sound: sain et sauf
  short of: {fr: être à court.v, cost: {fr-en: -0.3}}
  stuck: coincé, bloqué
  trapped: [piégé, {fr: coincé, cost: {fr-en: 1}}]
  under arrest: en état d'arrestation
  under construction: en construction
  under pressure: sous pression
  unemployed, jobless, out of work: au chômage, sans emploi
  well paid: bien payé
  well-off: {fr: aisé, cost: {fr-en: 1}}

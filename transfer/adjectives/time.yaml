# English and French adjectives: time.
format: 1

adjectives:
  abrupt: brusque
  advanced: avancé
  canceled: annulé
  chronic: chronique
  consecutive: consécutif
  constant: constant
  contemporary: contemporain
  continual: continuel
  continuous: continu
  delayed: retardé
  due: [dû, {fr: prévu, cost: {fr-en: 1}}]
  elapsed: écoulé
  endless: sans fin, interminable
  eternal, everlasting: éternel
  everyday: [{fr: quotidien, cost: {fr-en: 1}}, de tous les jours]
  expired: [expiré, {fr: périmé, cost: {fr-en: 2}}]
  fleeting, ephemeral: éphémère
  full-time: à plein temps, à temps plein
  future: futur
  gradual: progressif, graduel
  hasty: hâtif, précipité
  historic, historical: historique
  hourly: horaire
  immediate: immédiat
  imminent: imminent
  incessant: incessant
  incomplete: incomplet
  infinite: infini
  initial: initial
  instant, instantaneous: instantané
  irregular: irrégulier
  latest: {fr: dernier, cost: {fr-en: 1}}
  live: [{fr: en direct, mainly: en-fr}, {fr: vivant, cost: {fr-en: 2}}]
  long-term: à long terme
  medieval: médiéval
  monthly: mensuel
  nocturnal, nightly: nocturne
  occasional: occasionnel
  ongoing, under way, in progress: en cours
  over: {fr: "fini, terminé", cost: {fr-en: 2}}
  part-time: à temps partiel, à mi-temps
  past: passé
  periodic: périodique
  permanent: permanent
  perpetual: perpétuel
  planned: prévu
  preceding: {fr: précédent, cost: {fr-en: 1}}
  prehistoric: préhistorique
  preliminary: préliminaire
  premature: prématuré
  primitive: primitif
  prior: préalable, antérieur
  prompt: prompt
  provisional: provisoire
  remaining: restant
  repetitive: répétitif
  scheduled: {fr: prévu, cost: {fr-en: 2}}
  seasonal: saisonnier
  short-term: à court terme
  simultaneous: simultané
  subsequent: ultérieur
  successive: successif
  temporary: [temporaire, {fr: provisoire, cost: {fr-en: 1}}]
  timely: opportun
  unfinished: inachevé
  up to date: à jour
  upcoming, forthcoming: [à venir, {fr: prochain, cost: {fr-en: 1}}]
  weekly: hebdomadaire
  yearly: {fr: annuel, cost: {fr-en: 1}}

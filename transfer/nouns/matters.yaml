# English and French nouns: matters.
format: 1

nouns:
  aid: {fr: aide, mainly: en-fr}
  aspiration: aspiration
  assurance: {fr: assurance, cost: {fr-en: 1}}
  barometer: baromètre
  bead: {fr: perle, mainly: en-fr}
  birdcage: {fr: cage à oiseaux, cost: {fr-en: 1}}
  blink: clignement
  bore: raseur
  cheerfulness: gaieté
  chessboard: échiquier
  clap: claquement
  clause: clause
  clipping: coupure de presse
  companionship: {fr: compagnie, mainly: en-fr}
  complexity: complexité
  contrary: {fr: contraire, mainly: en-fr}
  cynicism: cynisme
  discontent: {fr: mécontentement, cost: {fr-en: 1}}
  disrespect: manque de respect
  dissatisfaction: mécontentement
  dollhouse: maison de poupée
  domain: {fr: domaine, cost: {fr-en: 3}}
  dowry: dot
  drums: {fr: batterie, cost: {fr-en: 2}}
  entry: {fr: entrée, cost: {fr-en: 6}}
  estuary: embouchure
  eventuality: éventualité
  fit: {fr: crise, mainly: fr-en, cost: 2}
  flop: bide
  fondness: penchant
  framework: {fr: cadre, cost: {fr-en: 3}}
  freeze: {fr: gel, cost: {fr-en: 2}}
  functioning: fonctionnement
  gag: gag
  gall: {fr: culot, mainly: en-fr}
  gamble: {fr: pari, mainly: en-fr}
  gel: {fr: gel, cost: {fr-en: 1}}
  gig: {fr: concert, mainly: en-fr}
  gist: {fr: essentiel, mainly: en-fr}
  glitch: {fr: problème, mainly: en-fr}
  gorge: {fr: gorge, cost: {fr-en: 1}}
  half-marathon: semi-marathon
  halt: {fr: arrêt, mainly: en-fr}
  helplessness: impuissance
  heroism: héroïsme
  hindsight: recul
  inattention: inattention
  inauguration: inauguration
  indiscretion: indiscrétion
  inferiority: infériorité
  infidelity: infidélité
  insufficiency: insuffisance
  lateness: {fr: retard, cost: {fr-en: 1}}
  laughingstock: {fr: risée, cost: {fr-en: 1}}
  layout: agencement
  meanness: méchanceté
  miscalculation: erreur de calcul
  moral: {fr: morale, cost: {fr-en: 1}}
  must: {fr: nécessité, mainly: en-fr}
  nugget: pépite
  originality: originalité
  physique: physique corps
  porthole: hublot
  pseudonym: {fr: pseudonyme, cost: {fr-en: 1}}
  quirk: manie
  rebirth: renaissance
  regards: {fr: amitiés, mainly: en-fr}
  remains: {fr: restes, mainly: en-fr}
  removal: {fr: retrait, mainly: en-fr}
  repayment: {fr: remboursement, cost: {fr-en: 1}}
  resumption: {fr: reprise, cost: {fr-en: 1}}
  revival: renouveau
  rigor: rigueur
  rip-off: {fr: arnaque, mainly: en-fr}
  ruckus: {fr: vacarme, mainly: en-fr}
  shoebox: boîte à chaussures
  solicitude: sollicitude
  spin: {fr: tour, mainly: en-fr}
  splash: éclaboussure
  spread: propagation
  standpoint: {fr: point de vue, mainly: en-fr}
  sunbathing: bain de soleil
  sunbeam: {fr: rayon de soleil, cost: {fr-en: 1}}
  tantrum: {fr: crise de colère, cost: {fr-en: 1}}
  tense: {fr: temps, cost: {fr-en: 2}}
  twist: rebondissement
  upheaval: bouleversement
  wash: {fr: lavage, mainly: en-fr}
  whereabouts: {fr: localisation, mainly: en-fr}
  whiff: {fr: bouffée, mainly: en-fr}
  whole: {fr: ensemble, cost: {fr-en: 0.5}}
  windsurfing: planche à voile
  yo-yo: yo-yo

rules:
  - {en: "(x / change_of_clothes.n :number sg)", fr: "(x / vêtements_de_rechange.n :number pl)"}
  - {en: "(x / nonsense.n :number sg)", fr: "(x / balivernes.n :number pl)", mainly: fr-en}
  - en: "(x / nonsense.n :number sg :det mass)"
    fr: "(x / balivernes.n :number pl :det indef)"
    mainly: fr-en
  - {en: "(x / nonsense.n :number sg)", fr: "(x / idioties.n :number pl)", mainly: fr-en}
  - en: "(x / nonsense.n :number sg :det mass)"
    fr: "(x / idioties.n :number pl :det indef)"
    mainly: fr-en
  - {en: "(x / nonsense.n :number sg)", fr: "(x / sornettes.n :number pl)", mainly: fr-en}
  - en: "(x / nonsense.n :number sg :det mass)"
    fr: "(x / sornettes.n :number pl :det indef)"
    mainly: fr-en
  - {en: "(x / whereabouts.n :number pl)", fr: "(x / localisation.n :number sg)", mainly: en-fr}
  - {en: "(x / drums.n :number pl)", fr: "(x / batterie.n :number sg)", cost: {fr-en: 2}}
  - {en: "(x / tense.n :number sg)", fr: "(x / temps.n :number pl)", cost: {fr-en: 2}}
  - {en: "(x / period.n :number sg)", fr: "(x / règles.n :number pl)", mainly: fr-en}
  - {en: "(x / fee.n :number sg)", fr: "(x / honoraires.n :number pl)", mainly: fr-en}
  - en: "(x / higher_education.n :number sg)"
    fr: "(x / études_supérieures.n :number pl)"
    mainly: fr-en
  - en: "(x / higher_education.n :number sg :det mass)"
    fr: "(x / études_supérieures.n :number pl :det indef)"
    mainly: fr-en
  - {en: "(x / christmas_vacation.n :number sg)", fr: "(x / vacances_de_noël.n :number pl)"}
  - en: "(x / christmas_vacation.n :number sg :det mass)"
    fr: "(x / vacances_de_noël.n :number pl :det indef)"
  - {en: "(x / lost_and_found.n :number sg)", fr: "(x / objets_trouvés.n :number pl)"}
  - en: "(x / lost_and_found.n :number sg :det mass)"
    fr: "(x / objets_trouvés.n :number pl :det indef)"

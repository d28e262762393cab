# English and French nouns: events, habits and states of affairs.
format: 1

nouns:
  abomination: abomination
  acid rain: pluie acide
  activation: activation
  acupuncture: acupuncture
  adage: adage
  addiction: {fr: assuétude, mainly: fr-en}
  advancement: avancement
  advertising agency:
    - {fr: agence de publicité, cost: {fr-en: -0.8}}
    - {fr: agence de pub, mainly: fr-en, cost: -0.8}
  aftershock: {fr: réplique, mainly: en-fr}
  airmail: poste aérienne
  archetype: archétype
  ardor: ardeur
  aurora borealis: aurore boréale
  aversion: aversion
  backgammon: backgammon
  bad luck:
    - {fr: poisse, mainly: fr-en}
    - {fr: guigne, mainly: fr-en}
    - {fr: schcoumoune, mainly: fr-en}
    - {fr: scoumoune, mainly: fr-en}
  baseness: bassesse
  basic human right: {fr: droit humain fondamental, cost: -0.8}
  bender: {fr: beuverie, mainly: en-fr}
  blocked nose: {fr: nez bouché, mainly: en-fr}
  boat ride: {fr: trajet en bateau, mainly: en-fr}
  boat trip: {fr: trajet en bateau, cost: {fr-en: -0.8}}
  body search:
    - {fr: fouille au corps, cost: {fr-en: -0.8}}
    - {fr: fouille corporelle, mainly: fr-en}
  boiling point: point d'ébullition
  boom: [boom, {fr: essor, mainly: fr-en}]
  breakthrough: {fr: avancée, mainly: fr-en}
  breath of fresh air:
    - {fr: bol d'air frais, cost: -0.8}
    - {fr: bol d'air, mainly: fr-en}
    - {fr: bouffée d'air frais, mainly: fr-en, cost: -0.8}
  breather: {fr: pause, mainly: en-fr}
  bug: {fr: bug, mainly: fr-en}
  candlelight: {fr: lumière des bougies, cost: {fr-en: -0.8}}
  cash donation: {fr: don en espèces, cost: {fr-en: -0.8}}
  casualness: désinvolture
  change in scenery: {fr: changement de décor, mainly: en-fr, cost: -0.8}
  claustrophobia: claustrophobie
  clear conscience: conscience tranquille
  cleverness: {fr: intelligence, mainly: en-fr}
  cloning: clonage
  cockfighting: {fr: combats de coqs, cost: {fr-en: -0.8}}
  completion: achèvement
  conjecture: conjecture
  construction crew: {fr: équipe de chantier, cost: {fr-en: -0.8}}
  corporal punishment: châtiment corporel
  corpus: corpus
  CPR: réanimation
  criminal record: {fr: antécédents judiciaires, mainly: fr-en}
  critical thinking: [pensée critique, {fr: esprit critique, mainly: fr-en}]
  croaking: coassement
  crock: {fr: tissu de mensonges, cost: {fr-en: -0.8}}
  daily grind: train-train
  day off: {fr: jour de vacances, mainly: fr-en, cost: -0.8}
  day shift: {fr: équipe de jour, cost: {fr-en: -0.8}}
  deforestation: déforestation
  degree Celsius: degré Celsius
  degree Fahrenheit: degré Fahrenheit
  denial: {fr: dénégation, mainly: fr-en}
  diction: diction
  disco: disco
  disuse: désuétude
  dodgeball: ballon prisonnier
  donation: {fr: donation, mainly: fr-en}
  dual citizenship: double nationalité
  dual nationality: {fr: double nationalité, mainly: en-fr}
  educated guess: supposition éclairée
  effrontery: effronterie
  electronics: électronique
  empathy: empathie
  emphasis: {fr: accent, mainly: en-fr}
  excitement: {fr: effervescence, mainly: fr-en}
  experimentation: expérimentation
  eyesight problem: {fr: problème de vue, cost: {fr-en: -0.8}}
  fair: {fr: kermesse, mainly: fr-en}
  finishing touch: {fr: dernière touche, mainly: fr-en}
  flair: flair
  fling: passade
  flower arrangement: arrangement floral
  flu shot: {fr: vaccin contre la grippe, cost: {fr-en: -0.8}}
  fluidity: fluidité
  food budget: budget nourriture
  foot massage: {fr: massage des pieds, cost: {fr-en: -0.8}}
  foreign trade: commerce extérieur
  full body search: {fr: fouille au corps, mainly: en-fr, cost: -0.8}
  fundamentals: {fr: fondamentaux, mainly: fr-en}
  fundraiser: {fr: collecte de fonds, cost: {fr-en: -0.8}}
  furlough: {fr: permission, mainly: en-fr}
  gap: {fr: lacune, mainly: fr-en}
  good old days: {fr: bon vieux temps, cost: -0.8}
  good old times: {fr: bon vieux temps, mainly: en-fr, cost: -0.8}
  guilty conscience: mauvaise conscience
  gusto: entrain
  half-life: demi-vie
  halt: {fr: halte, mainly: fr-en}
  hard times: temps difficiles
  havoc: {fr: chaos, mainly: en-fr}
  headache: {fr: mal de crâne, mainly: fr-en, cost: -0.8}
  hitch: [{fr: accroc, mainly: en-fr}, {fr: anicroche, mainly: fr-en}]
  home team: équipe locale
  human right: {fr: droit humain, mainly: fr-en}
  hydropower: {fr: énergie hydraulique, mainly: en-fr}
  hype: [battage, {fr: battage médiatique, mainly: fr-en}]
  hypoxia: hypoxie
  indictment: inculpation
  infatuation: {fr: engouement, mainly: en-fr}
  insurance plan: régime d'assurance
  investigation: {fr: investigation, mainly: fr-en}
  investment: {fr: placement, mainly: fr-en}
  journey: {fr: périple, mainly: fr-en}
  kabuki: kabuki
  late fee: {fr: frais de retard, cost: {fr-en: -0.8}}
  latest fashion: dernier cri
  life insurance: {fr: assurance-vie, mainly: fr-en}
  losing streak: {fr: série noire, mainly: en-fr}
  luck: {fr: baraka, mainly: fr-en}
  luster: {fr: éclat, mainly: en-fr}
  mahjong: {fr: mahjong, mainly: fr-en}
  malaria: {fr: malaria, mainly: fr-en}
  mantra: mantra
  market price: {fr: prix du marché, cost: {fr-en: -0.8}}
  medical history: antécédents médicaux
  midterm: partiel
  money-back guarantee: {fr: garantie de remboursement, cost: {fr-en: -0.8}}
  monotony: monotonie
  New Year's Eve party: {fr: réveillon, cost: {en-fr: -0.8}}
  night shift: {fr: équipe de nuit, mainly: fr-en, cost: -0.8}
  no-brainer: {fr: évidence, mainly: en-fr}
  normality: normalité
  northern hemisphere: hémisphère nord
  northern lights: {fr: aurore boréale, mainly: en-fr}
  nothingness: néant
  occupational hazard:
    - {fr: risque du métier, cost: {fr-en: -0.8}}
    - {fr: risque professionnel, mainly: fr-en}
  occurrence: {fr: événement, mainly: en-fr}
  one-time offer: offre unique
  open relationship: [relation libre, {fr: relation ouverte, mainly: fr-en}]
  opening address: discours d'ouverture
  opening speech: {fr: discours d'ouverture, mainly: en-fr}
  outrage: {fr: outrage, mainly: fr-en}
  Pandora's box: {fr: boîte de Pandore, cost: {fr-en: -0.8}}
  parking ticket: {fr: contredanse, mainly: fr-en}
  party: [{fr: nouba, mainly: fr-en}, {fr: bringue, mainly: fr-en}]
  peck: {fr: bisou, mainly: en-fr}
  philandering: {fr: infidélité, mainly: en-fr}
  pilot error: {fr: erreur de pilotage, cost: {fr-en: -0.8}}
  plagiarism: plagiat
  precedence: préséance
  pseudoscience: pseudo-science
  puberty: puberté
  rally: meeting
  record high: {fr: plus haut historique, cost: {fr-en: -0.8}}
  record low:
    - {fr: plus bas historique, cost: {fr-en: -0.8}}
    - {fr: record à la baisse, mainly: fr-en, cost: -0.8}
  recrimination: récrimination
  recurrence: récurrence
  refrain: rengaine
  rehabilitation: [réhabilitation, {fr: rééducation, mainly: fr-en}]
  retail: {fr: vente au détail, cost: {fr-en: -0.8}}
  rhetoric: rhétorique
  Richter scale: {fr: échelle de Richter, cost: {fr-en: -0.8}}
  ripe old age: {fr: âge avancé, cost: {en-fr: -0.8}}
  room service: {fr: service d'étage, mainly: fr-en}
  run of bad luck: {fr: série noire, cost: {en-fr: -0.8}}
  runny nose: {fr: nez qui coule, cost: {fr-en: -0.8}}
  sale: {fr: promo, mainly: fr-en}
  salsa: salsa
  school festival: {fr: fête de l'école, cost: {fr-en: -0.8}}
  sec: {fr: seconde, mainly: en-fr}
  sense of smell: {fr: sens de l'odorat, mainly: fr-en, cost: -0.8}
  shortcoming: {fr: défaut, mainly: en-fr}
  simulation: simulation
  sit-up: abdo
  sore throat: {fr: angine, mainly: fr-en}
  sound: {fr: sonorité, mainly: fr-en}
  southern hemisphere: hémisphère sud
  speech: {fr: élocution, mainly: fr-en}
  staple food: {fr: aliment de base, cost: {fr-en: -0.8}}
  stock market: {fr: marché des valeurs mobilières, mainly: fr-en, cost: -0.8}
  stock price: {fr: cours des actions, mainly: fr-en, cost: -0.8}
  streak of bad luck: {fr: série noire, mainly: en-fr, cost: -0.8}
  stuffed-up nose: {fr: nez bouché, mainly: en-fr}
  stuffy nose: nez bouché
  subsistence: subsistance
  subtlety: subtilité
  swerve: embardée
  taunt: raillerie
  taxman: fisc
  tenure: titularisation
  term: {fr: vocable, mainly: fr-en}
  tetanus shot: {fr: vaccin contre le tétanos, cost: {fr-en: -0.8}}
  traffic accident: {fr: accident de voirie, mainly: fr-en, cost: -0.8}
  transplant: {fr: transplantation, mainly: fr-en}
  trifle: [futilité, {fr: broutille, mainly: fr-en}, {fr: bagatelle, mainly: fr-en}]
  true love: véritable amour
  ups and downs: {fr: hauts et bas, cost: -0.8}
  variable: variable
  vision problem: {fr: problème de vue, mainly: en-fr}
  vogue: vogue
  water power: énergie hydraulique
  way of speaking:
    - {fr: façon de parler, cost: -0.8}
    - {fr: manière de parler, mainly: fr-en, cost: -0.8}
  way of talking: {fr: façon de parler, mainly: en-fr, cost: -0.8}
  way of thinking:
    - {fr: façon de penser, cost: -0.8}
    - {fr: manière de penser, mainly: fr-en, cost: -0.8}
  wishful thinking: vœu pieux
  work holiday visa: {fr: visa vacances-travail, mainly: en-fr, cost: -0.8}
  working holiday visa: {fr: visa vacances-travail, cost: {en-fr: -0.8}}

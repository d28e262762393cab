# English and French nouns: events.
format: 1

nouns:
  access: accès
  achievement: [{fr: réussite, cost: {fr-en: 1}}, réalisation, {fr: exploit, cost: {fr-en: 1}}]
  act: acte
  arrangement: arrangement, disposition
  assistance: [{fr: aide, cost: {fr-en: 1}}, assistance]
  bad luck: malchance
  blow, knock: coup
  breakdown: panne
  burden: fardeau
  care: soin
  catastrophe: {fr: catastrophe, cost: {fr-en: 1}}
  collision: collision
  contribution: contribution
  cooperation: coopération
  crash:
    - {fr: accident, cost: {fr-en: 1}}
    - crash
    - {fr: krach, mainly: fr-en}
    - {fr: fracas, mainly: fr-en}
  creation: création
  damage: dégât, dommage
  decline: [déclin, {fr: baisse, cost: {fr-en: 2}}, {fr: diminution, cost: {fr-en: 1}}]
  decrease: baisse, diminution
  defeat: défaite
  delivery: livraison
  dilemma: dilemme
  disappearance: disparition
  disaster: désastre, catastrophe
  discovery: découverte
  disposal: {fr: disposition, cost: {fr-en: 1}}
  drop: [goutte, {fr: baisse, cost: {fr-en: 1}}]
  encounter: {fr: rencontre, cost: {fr-en: 1}}
  ending: {fr: fin, cost: {fr-en: 1}}
  escape: [évasion, {fr: fuite, cost: {fr-en: 1}}]
  evil: {fr: mal, cost: {fr-en: 1}}
  exchange: [échange, {fr: change, mainly: fr-en}]
  expectation, wait: attente
  fall drop: chute
  fiasco: fiasco
  growth: croissance
  harm: mal, tort
  haste: [{fr: hâte, cost: {fr-en: 1}}, {fr: précipitation, mainly: fr-en}]
  hurry: hâte
  improvement: amélioration
  incident: incident
  interruption: interruption
  invention: invention
  leak: fuite
  load: charge, chargement
  measure, measurement: mesure
  mess: désordre, pagaille, bazar, bordel, pétrin
  misfortune: malheur
  move: [{fr: mouvement, cost: {fr-en: 1}}, déménagement]
  opening: ouverture
  ordeal, hardship: épreuve
  participation: participation
  precaution: précaution
  preparation: préparation, préparatif
  procedure: procédure
  protection: protection
  reaction: réaction
  repair: réparation
  rescue: [sauvetage, {fr: secours, cost: {fr-en: 1}}]
  rise: [{fr: hausse, cost: {fr-en: 1}}, montée]
  sacrifice: sacrifice
  shock: choc
  shortage: pénurie
  struggle: lutte
  survival: survie
  touch: [{fr: contact, cost: {fr-en: 1}}, toucher]
  tragedy: [tragédie, {fr: drame, cost: {fr-en: 1}}]
  waste: [gaspillage, gâchis, {fr: perte, cost: {fr-en: 1}}, {fr: déchet, cost: {fr-en: 2}}]
  welcome: accueil, bienvenue

rules:
  - en: "(x / damage.n :number sg)"
    fr: "(x / dégât.n :number pl)"
  - en: "(x / damage.n :number sg :det mass)"
    fr: "(x / dégât.n :number pl :det indef)"
  - en: "(x / damage.n :number sg)"
    fr: "(x / dommage.n :number pl)"
    cost: {en-fr: 1, fr-en: 2}
  - en: "(x / damage.n :number sg :det mass)"
    fr: "(x / dommage.n :number pl :det indef)"
    cost: {en-fr: 1, fr-en: 2}

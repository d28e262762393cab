# English and French nouns: abstract.
format: 1

nouns:
  abandonment: abandon
  ability, capacity: capacité
  absence: absence
  action: action
  activity: activité
  advantage: avantage
  appearance: apparence, apparition
  being creature: être
  bond: [{fr: lien, cost: {fr-en: 1}}, {fr: obligation, cost: {fr-en: 1}}]
  case: [cas, étui, {fr: affaire, cost: {fr-en: 5}}, {fr: caisse, cost: {fr-en: 4}}]
  catch: [{fr: prise, cost: {fr-en: 2}}, {fr: piège, cost: {fr-en: 1}}]
  cause: cause
  challenge: défi
  chance:
    - {fr: chance, cost: {fr-en: 1}}
    - {fr: occasion, cost: {fr-en: 2}}
    - hasard
    - {fr: possibilité, cost: {fr-en: 1}}
    - {fr: chance, mainly: fr-en, cost: -1, if_fr: "(x :det indef)"}
  change:
    - changement
    - monnaie
    - fr: monnaie
      if_en: "(v / keep.v|have.v|give.v :ARG2 x)"
      unless_en: "(x :det indef)"
      mainly: en-fr
      cost: -3
  coincidence: [coïncidence, {fr: hasard, mainly: fr-en, cost: 1}]
  coming: venue
  condition: [condition, {fr: état, cost: {fr-en: 1}}]
  consequence: conséquence
  control: contrôle
  deed: [{fr: acte, cost: {fr-en: 1}}, {fr: action, cost: {fr-en: 3}}]
  detail: détail
  development: développement
  difference: différence
  difficulty: difficulté
  effect: effet
  emergency, urgency: urgence
  error: {fr: erreur, cost: {fr-en: 1}}
  event: événement
  evidence: [{fr: preuve, cost: {fr-en: 1}}, {fr: indice, cost: {fr-en: 1}}]
  explosion, blast: explosion
  fact: fait
  fault: [faute, {fr: défaut, cost: {fr-en: 1}}, {fr: tort, cost: {fr-en: 1}}]
  hold: [{fr: prise, cost: {fr-en: 3}}, emprise]
  importance: importance
  increase: augmentation, hausse
  influence: influence
  kind, sort: genre, sorte
  lack: manque
  manner:
    - {fr: manière, cost: {fr-en: 1}}
    - {fr: façon, cost: {fr-en: 1}}
    - {fr: moyen, cost: {fr-en: 1}}
    - {fr: chemin, cost: {fr-en: 2}}
  miracle: miracle
  mission: mission
  mistake: [erreur, {fr: faute, cost: {fr-en: 1}}]
  misunderstanding: malentendu
  mode: mode manière
  model: modèle, mannequin, maquette
  movement: mouvement
  mystery: mystère
  obviousness: évidence
  operation:
    - opération
    - {fr: opération chirurgicale, mainly: fr-en}
    - {fr: intervention chirurgicale, mainly: fr-en}
  opportunity: [occasion, opportunité, {fr: possibilité, cost: {fr-en: 2}}]
  permanence: permanence
  point:
    - point
    - {fr: argument, cost: {fr-en: 1}}
    - {fr: but, cost: {fr-en: 3}}
    - {fr: intérêt, cost: {fr-en: 1}}
  position: [position, {fr: poste, cost: {fr-en: 1}}]
  possibility: possibilité
  presence, attendance: présence
  pressure: pression
  problem: [problème, {fr: souci, mainly: fr-en, cost: 1}]
  progress: progrès
  progression: progression
  proof: preuve
  reality: réalité
  reason: [raison, {fr: motif, cost: {fr-en: 2}}]
  recourse: recours
  regard: {fr: égard, cost: {fr-en: 1}}
  resource: ressource
  result: résultat
  risk: risque
  situation: situation
  solution: solution
  source: source
  spite: dépit
  step: [étape, pas, {fr: marche, cost: {fr-en: 1}}]
  succession: succession
  trap: piège
  trouble: [{fr: problème, cost: {fr-en: 1}}, ennui, peine]
  truth: vérité
  turn: tour
  type: [type, {fr: genre, cost: {fr-en: 3}}]
  use: [usage, utilisation, {fr: utilité, cost: {fr-en: 1}}]
  way:
    - façon
    - manière
    - moyen
    - {fr: chemin, cost: {fr-en: 1}}
    - voie
    - fr: chemin
      if_en: "(v / show.v|lose.v|find.v|know.v|ask.v :ARG2 x)"
      unless_en: "(x :det indef)"
      mainly: en-fr
      cost: -6
    - fr: moyen
      if_en: "(v / find.v :ARG2 (x :det indef))"
      mainly: en-fr
      cost: -7

# Nouns that are singular in one language and plural in the other.

rules:
  - en: "(x / evidence.n :number sg)"
    fr: "(x / preuve.n :number pl)"
    cost: {fr-en: 1}
  - en: "(x / evidence.n :number sg :det mass)"
    fr: "(x / preuve.n :number pl :det indef)"
    cost: {fr-en: 1}
  - en: "(x / evidence.n :number sg)"
    fr: "(x / indice.n :number pl)"
    cost: {en-fr: 1, fr-en: 1}
  - en: "(x / evidence.n :number sg :det mass)"
    fr: "(x / indice.n :number pl :det indef)"
    cost: {en-fr: 1, fr-en: 1}
  - en: "(x / progress.n :number sg)"
    fr: "(x / progrès.n :number pl)"
  - en: "(x / progress.n :number sg :det mass)"
    fr: "(x / progrès.n :number pl :det indef)"

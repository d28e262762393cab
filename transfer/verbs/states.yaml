# English and French verbs: states.
format: 1

verbs:
  abound: abonder
  approximate: avoisiner
  belong: appartenir, faire partie
  border: {fr: border, cost: {fr-en: 2}}
  characterize: caractériser
  coexist: coexister
  comprise: [{fr: comprendre, cost: {fr-en: 2}}, {fr: comporter, cost: {fr-en: 1}}]
  concern: concerner
  consist: [{fr: se composer, cost: {fr-en: -0.3}}, consister]
  constitute: constituer
  contain: contenir
  cost: [coûter, {fr: valoir, mainly: fr-en}]
  denote: [{fr: signifier, cost: {fr-en: 2}}, {fr: dénoter, cost: {fr-en: 1}}]
  depend: dépendre
  deserve, merit: mériter
  embody: incarner
  entail: {fr: "impliquer, entraîner", cost: {fr-en: 2}}
  exist: exister
  feature: {fr: "présenter, comporter", cost: {fr-en: 2}}
  fit:
    - {fr: aller à, cost: {fr-en: 0.7}}
    - {fr: convenir, cost: {fr-en: 1}}
    - {fr: rentrer, cost: {fr-en: 2}}
    - {fr: tenir dans, cost: {fr-en: -0.3}}
  fit in: {fr: s'intégrer, cost: {fr-en: 0.7}}
  include: [inclure, {fr: comprendre, cost: {fr-en: 2}}, comporter]
  lack: {fr: manquer de, cost: {fr-en: -0.3}}
  look like:
    - {fr: ressembler, cost: {en-fr: -0.3}}
    - {fr: avoir l'air de, cost: {en-fr: -0.3, fr-en: -1.5}}
  match: [{fr: correspondre, cost: {fr-en: 1}}, {fr: aller avec, cost: {fr-en: 0.7}}]
  matter:
    - importer
    - {fr: compter, cost: {fr-en: 1}}
    - {fr: avoir de l'importance, cost: {fr-en: -1.5}}
  necessitate: {fr: nécessiter, cost: {fr-en: 1}}
  outweigh: {fr: dépasser, cost: {fr-en: 2}}
  overlap: [{fr: se chevaucher, cost: {fr-en: -0.3}}, {fr: chevaucher, cost: {fr-en: 1}}]
  own, possess: posséder
  pertain: {fr: se rapporter, cost: {fr-en: -0.3}}
  predominate: prédominer
  range: {fr: varier, cost: {fr-en: 1}}
  represent: représenter
  resemble: {fr: ressembler, cost: {fr-en: 1}}
  signify: [{fr: signifier, cost: {fr-en: 2}}, dénoter]
  span: [{fr: couvrir, cost: {fr-en: 2}}, enjamber]
  subsist: subsister
  suffice: suffire
  suit: [convenir, {fr: aller à, cost: {fr-en: -0.3}}]
  surround: entourer, environner
  symbolize: symboliser
  weigh: peser

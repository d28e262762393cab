# English and French verbs: states.
format: 1

verbs:
  abound: abonder
  belong: appartenir, faire partie
  border: {fr: border, cost: {fr-en: 2}}
  characterize: caractériser
  coexist: coexister
  comprise: [{fr: comprendre, cost: {fr-en: 2}}, {fr: comporter, cost: {fr-en: 1}}]
  concern: concerner
  consist: se composer, consister
  constitute: constituer
  contain: contenir
  cost: [coûter, {fr: valoir, only: fr-en}]
  denote: [{fr: signifier, cost: {fr-en: 2}}, {fr: dénoter, cost: {fr-en: 1}}]
  depend: dépendre
  deserve, merit: mériter
  embody: incarner
  entail: [{fr: impliquer, cost: {fr-en: 2}}, {fr: entraîner, cost: {fr-en: 2}}]
  exist: exister
  feature: [{fr: présenter, cost: {fr-en: 2}}, {fr: comporter, cost: {fr-en: 2}}]
  fit:
    - {fr: aller à, cost: {fr-en: 1}}
    - {fr: convenir, cost: {fr-en: 1}}
    - {fr: rentrer, cost: {fr-en: 2}}
  fit in: {fr: s'intégrer, cost: {fr-en: 1}}
  include: [inclure, {fr: comprendre, cost: {fr-en: 2}}, comporter]
  lack: manquer de
  look like: ressembler, avoir l'air de
  match: [{fr: correspondre, cost: {fr-en: 1}}, {fr: aller avec, cost: {fr-en: 1}}]
  matter: [importer, {fr: compter, cost: {fr-en: 1}}, avoir de l'importance]
  necessitate: {fr: nécessiter, cost: {fr-en: 1}}
  outweigh: {fr: dépasser, cost: {fr-en: 2}}
  overlap: [se chevaucher, {fr: chevaucher, cost: {fr-en: 1}}]
  own, possess: posséder
  pertain: se rapporter
  predominate: prédominer
  range: {fr: varier, cost: {fr-en: 1}}
  represent: représenter
  resemble: {fr: ressembler, cost: {fr-en: 1}}
  signify: [{fr: signifier, cost: {fr-en: 2}}, dénoter]
  span: [{fr: couvrir, cost: {fr-en: 2}}, enjamber]
  subsist: subsister
  suffice: suffire
  suit: convenir, aller à
  surround: entourer
  symbolize: symboliser
  weigh: peser

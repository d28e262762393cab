# Being, having and the modals.
format: 1

verbs:
  be: être
  there be: il y a
  have: avoir
  do: {fr: faire, cost: {fr-en: -0.1}}
  can: pouvoir
  may: {fr: pouvoir, cost: {fr-en: 1}}
  must: [devoir, {fr: falloir, cost: {fr-en: 0.2}}]
  have to: [{fr: devoir, cost: {fr-en: 0.3}}, {fr: falloir, cost: {fr-en: 0.1}}]
  be going to: aller faire

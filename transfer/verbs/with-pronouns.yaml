# French verbs of which "en" or "y" is a part.
format: 1

verbs:
  go away: {fr: s'en aller, cost: {en-fr: -0.1}}
  leave: {fr: s'en aller, cost: {en-fr: 2}}
  worry: {fr: s'en faire, mainly: fr-en}
  get by, manage: {fr: s'en sortir, cost: {en-fr: 1}}
  make it: {fr: y arriver, cost: {en-fr: -0.3}}
  finish: {fr: en finir, mainly: fr-en}

adjectives:
  tired:
    fr: en avoir assez.v, en avoir marre.v
    cost: {en-fr: -0.2, fr-en: -0.2}
    if_en: "(x :ARG2 y)"
    if_fr: "(x :ARG2 y)"

# Pairs that are chosen anywhere one way, and only in a context the other way.
format: 1

adjectives:
  cold: {fr: avoir froid.v, mainly: fr-en, cost: 6}
  hot: {fr: avoir chaud.v, mainly: fr-en, cost: 6}
  right: {fr: avoir raison.v, mainly: fr-en, cost: 6}
  wrong: {fr: avoir tort.v, mainly: fr-en, cost: 6}

adverbs:
  only: {fr: seul seulement.adj, mainly: fr-en, cost: 6}
  yet: {fr: déjà, mainly: en-fr, cost: 6}

determiners:
  much: {fr: grand-chose.pron, mainly: fr-en, cost: 6}

nouns:
  rest: {fr: repos, mainly: fr-en, cost: 6}

prepositions:
  by: {fr: d'ici, mainly: fr-en, cost: 6}

verbs:
  ask: {fr: demander à, mainly: fr-en, cost: 6}
  cheat on test: {fr: tricher à, mainly: fr-en, cost: 6}
  crawl with: {fr: grouiller de, mainly: fr-en, cost: 6}
  die to: {fr: mourir d'envie, mainly: fr-en, cost: 6}
  end in: {fr: se solder, mainly: fr-en, cost: 6}
  fail to: {fr: manquer de faire, mainly: fr-en, cost: 6}
  feel like: {fr: avoir envie, mainly: fr-en, cost: 6}
  get the wrong idea: {fr: se faire d'idées, mainly: fr-en, cost: 6}
  go without saying:
    - {fr: aller de soi, mainly: fr-en, cost: 6}
    - {fr: aller sans dire, mainly: fr-en, cost: 6}
  grow on: {fr: plaire de plus en plus, mainly: fr-en, cost: 6}
  have a fever: {fr: avoir de fièvre, mainly: fr-en, cost: 6}
  have nightmares: {fr: faire de cauchemars, mainly: fr-en, cost: 6}
  help doing: {fr: s'empêcher, mainly: fr-en, cost: 6}
  know about: {fr: savoir, mainly: fr-en, cost: 6}
  live on: {fr: vivre de, mainly: fr-en, cost: 6}
  look through: {fr: parcourir, mainly: fr-en, cost: 6}
  make a difference: {fr: faire de différence, mainly: fr-en, cost: 6}
  make a scene: {fr: faire de scène, mainly: fr-en, cost: 6}
  make an effort: {fr: faire d'effort, mainly: fr-en, cost: 6}
  make friends: {fr: se faire d'amis, mainly: fr-en, cost: 6}
  make noise: {fr: faire de bruit, mainly: fr-en, cost: 6}
  make progress: {fr: faire de progrès, mainly: fr-en, cost: 6}
  make sense: {fr: avoir de sens, mainly: fr-en, cost: 6}
  make waves: {fr: faire de vagues, mainly: fr-en, cost: 6}
  need: {fr: avoir besoin, mainly: fr-en, cost: 6}
  run for: {fr: se présenter, mainly: en-fr, cost: 6}
  see through: {fr: percer à jour, mainly: fr-en, cost: 6}
  speak for: {fr: parler au nom, mainly: fr-en, cost: 6}
  study for: {fr: réviser pour, mainly: fr-en, cost: 6}
  take a break: {fr: faire de pause, mainly: fr-en, cost: 6}
  take a nap: {fr: faire de sieste, mainly: fr-en, cost: 6}
  tell: {fr: dire à, mainly: fr-en, cost: 6}

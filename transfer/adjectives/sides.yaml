# English and French adjectives: the sides in a conflict.
format: 1

adjectives:
  hostile: {fr: ennemi, mainly: fr-en}

rules:
  - en: "(x :compound (y / enemy.n :number sg))"
    fr: "(x :ARG1-of (y / ennemi.adj))"
    mainly: fr-en
    cost: -0.8
    unless_fr: "(y :tense t)"

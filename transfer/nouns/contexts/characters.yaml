# Senses that the context chooses: characters.
format: 1

nouns:
  bitch:
    - {fr: chienne, mainly: fr-en, cost: -0.5, if_fr: "(y :vocative x)"}
    - {fr: chienne, mainly: fr-en, cost: -0.5, if_fr: "(y / sale.adj :ARG1 x)"}

# Senses that the context chooses: weather.
format: 1

rules:
  - en: "(x / precipitation.n :number sg)"
    fr: "(x / précipitation.n :number pl)"
    mainly: fr-en
    cost: -0.5
  - en: "(x / precipitation.n :number sg :det mass)"
    fr: "(x / précipitation.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5

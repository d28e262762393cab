# Determiners. Articles are attributes, which rules/nouns.yaml deals with.
format: 1

determiners:
  this, that: ce
  every, each: chaque
  a lot of, many, much: beaucoup
  several: plusieurs
  a few: quelques
  few: peu
  a little: un peu
  more: plus
  enough: assez
  too many, too much: trop
  all: tout
  last: dernier
  next: prochain
  which: quel
  how many: combien

rules:
  - en: "(x :number pl :quant (d / some.det))"
    fr: "(x :number pl :det indef)"
    cost: {fr-en: 1}
  - en: "(x :number sg :quant (d / some.det))"
    fr: "(x :number sg :det mass)"
    cost: {fr-en: 1}
  - en: "(x :quant (d / another.det))"
    fr: "(x :det indef :ARG1-of (a / autre.adj))"
    cost: -0.5
    if_fr: "(x :number sg)"

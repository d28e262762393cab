# Determiners. Articles are attributes, which rules/nouns.yaml deals with.
format: 1

determiners:
  this: ce
  that:
    - {fr: ce, cost: {fr-en: 0.1}}
    - ce là
    - {fr: ce là, mainly: en-fr, cost: -2.5, if_en: "(y / one_thing.n|day.n|night.n :quant x)"}
  every, each: chaque
  a lot of, many, much: beaucoup
  many: {fr: de nombreux, cost: {en-fr: 2}}
  plenty of: [{fr: beaucoup, cost: {fr-en: 2.5}}, plein, {fr: des tas, mainly: fr-en}]
  a great deal of: énormément
  a number of: un certain nombre
  quite a few: pas mal
  dozens of: des dizaines
  hundreds of: des centaines
  thousands of: des milliers
  millions of: des millions
  several: [plusieurs, {fr: divers, cost: {en-fr: 2}}]
  a few: quelques
  a couple of: {fr: quelques, mainly: en-fr}
  some:
    - {fr: certains, cost: {en-fr: 0.5}}
    - {fr: certains, mainly: en-fr, cost: -2, if_en: "(v :ARG1 (y :quant x :number pl) :tense t)"}
    - {fr: une partie, cost: {en-fr: -1, fr-en: 0.5}}
    - {fr: quelque, mainly: fr-en}
    - {fr: quelques, mainly: fr-en, cost: 1.5}
  part: une partie
  few: peu
  not many: {fr: peu, cost: {fr-en: 1}}
  little: peu
  very few: très peu
  very little: très peu
  a little, a bit of: un peu
  more: plus, davantage
  some more: {fr: plus, cost: {fr-en: 2.5}}
  more and more: de plus en plus
  less: moins
  fewer: moins
  most: la plupart, la majeure partie
  less and less: de moins en moins
  fewer and fewer: de moins en moins
  far too much: beaucoup trop
  far too many: beaucoup trop
  all kinds of: toutes sortes
  half: la moitié
  enough: assez, suffisamment
  so much: tant, tellement, autant
  so many: tant, tellement, autant
  as much: autant
  twice as much: deux fois plus
  either: {fr: chaque, cost: {fr-en: 2.5}}
  too many: {fr: trop, cost: {fr-en: -0.3}}
  too much: {fr: trop, cost: {fr-en: -0.3}}
  all: tout
  both: les deux
  what a: quel exclamatif
  last: dernier, passé
  next: prochain
  which: quel
  every: {fr: tout chaque, cost: {en-fr: 2}}
  how many: combien

adjectives:
  few: quelques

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
  - en: "(x / another.det)"
    fr: "(x / celui.n :number sg :det indef :ARG1-of (a / autre.adj))"
    mainly: en-fr
  - {en: "(d / very_little.det)", fr: "(d / si_peu.det)", mainly: fr-en}
  - {en: "(d / very_few.det)", fr: "(d / si_peu.det)", mainly: fr-en}

  # "Many" is commoner than "a lot of" before a plural subject, and "much" under negation.
  - en: "(d / many.det)"
    fr: "(d / beaucoup.det)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(v :ARG1 (x :quant d :number pl) :tense t)"
  - en: "(d / much.det)"
    fr: "(d / beaucoup.det)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(v :polarity - :ARG2 (x :quant d :number sg))"
  - en: "(d / many.det)"
    fr: "(d / beaucoup.det)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(v :polarity - :ARG2 (x :quant d :number pl))"

  # After a negation, "de" belongs to the quantifier and not to the noun.
  - {en: "(d / so_much.det)", fr: "(d / autant.det|tant.det)", mainly: fr-en, cost: -0.3}
  - {en: "(d / so_many.det)", fr: "(d / autant.det|tant.det)", mainly: fr-en, cost: -0.3}
  - {en: "(d / enough.det)", fr: "(d / assez.det|suffisamment.det)", mainly: fr-en, cost: -0.3}

  # Both, such and every.
  - en: "(x :whole (d / both.det))"
    fr: "(x :count (n / deux.num))"
    cost: {fr-en: 0.4}
    unless_en: "(v / be.v :ARG2 x :ARG1 s)"
  - {en: "(x :whole (d / both.det))", fr: "(x :count (n / deux.num))", mainly: en-fr, cost: 2}
  - en: "(x :whole (d / such.det))"
    fr: "(x :ARG1-of (t / tel.adj))"
    cost: {fr-en: -0.5}
    if_fr: "(x :det indef)"
  - en: "(x :det mass :whole (d / such.det))"
    fr: "(x :det indef :ARG1-of (t / tel.adj))"
    cost: {fr-en: -0.4}
  - en: "(x :whole (d / such.det) :ARG1-of a)"
    fr: "(x :ARG1-of (a :ARG1-of (s / si.adv)))"
    cost: -1
    if_en: "(a / *.adj)"
    if_fr: "(x :det indef|mass)"
  - en: "(x :whole (d / such.det) :ARG1-of a)"
    fr: "(x :ARG1-of (a :ARG1-of (s / aussi_degré.adv|tellement.adv)))"
    cost: {en-fr: 1, fr-en: -1.5}
    if_en: "(a / *.adj)"
    if_fr: "(x :det indef|mass)"
  - en: "(x :number sg :quant (d / every.det))"
    fr: "(x :number pl :det def :whole (d / tout.det))"
    cost: -0.5
    if_en: "(x / day.n|morning.n|evening.n|night.n|afternoon.n|sunday.n|saturday.n|monday.n)"
    if_fr: "(x :class time)"
    unless_fr: "(x :rel r)"

# Senses that the context chooses, into English: food.
format: 1

nouns:
  wand:
    - fr: baguette
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / magicien.n|fée.n|sorcier.n)))"
    - {fr: baguette, mainly: fr-en, cost: -0.5, if_fr: "(y / agiter.v :ARG2 x)"}

rules:
  - en: "(x / grape.n :number pl)"
    fr: "(x / raisin.n :number sg)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :det mass)"
  - en: "(x / grape.n :number pl :det indef)"
    fr: "(x / raisin.n :number sg :det mass)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :det mass)"
  - en: "(x / grape.n :number pl)"
    fr: "(x / raisin.n :number sg)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :det def)"
    unless_fr: "(x :ARG1-of y2)"
  - en: "(x / grape.n :number pl :det indef)"
    fr: "(x / raisin.n :number sg :det mass)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :det def)"
    unless_fr: "(x :ARG1-of y2)"
  - en: "(x / candy.n :number sg)"
    fr: "(x / bonbon.n :number pl)"
    mainly: fr-en
    cost: -0.5
    unless_fr:
      - "(x :count y1)"
      - "(y2 / quelques.adj :ARG1 x)"
      - "(x :quant (y3 / combien.det|plusieurs.det))"
  - en: "(x / candy.n :number sg :det mass)"
    fr: "(x / bonbon.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
    unless_fr:
      - "(x :count y1)"
      - "(y2 / quelques.adj :ARG1 x)"
      - "(x :quant (y3 / combien.det|plusieurs.det))"
  - en: "(x / fruit.n :number sg)"
    fr: "(x / fruit.n :number pl)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :det indef)"
    unless_fr: ["(x :ARG1-of (y2 / *.adj))", "(x :ARG1-of (y3 / de.prep))"]
  - en: "(x / fruit.n :number sg :det mass)"
    fr: "(x / fruit.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :det indef)"
    unless_fr: ["(x :ARG1-of (y2 / *.adj))", "(x :ARG1-of (y3 / de.prep))"]
  - en: "(x / fruit.n :number sg)"
    fr: "(x / fruit.n :number pl)"
    mainly: fr-en
    cost: -0.5
    if_fr: ["(y1 / aimer.v|adorer.v|préférer.v|détester.v :ARG2 x)", "(x :det def)"]
  - en: "(x / fruit.n :number sg :det mass)"
    fr: "(x / fruit.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
    if_fr: ["(y1 / aimer.v|adorer.v|préférer.v|détester.v :ARG2 x)", "(x :det def)"]
  - en: "(x / fruit.n :number sg)"
    fr: "(x / fruit.n :number pl)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :quant (y / beaucoup.det|plus.det|trop.det|assez.det|peu.det))"
  - en: "(x / fruit.n :number sg :det mass)"
    fr: "(x / fruit.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :quant (y / beaucoup.det|plus.det|trop.det|assez.det|peu.det))"
  - en: "(x / cereal.n :number sg)"
    fr: "(x / céréale.n :number pl)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / manger.v|prendre.v|aimer.v|acheter.v :ARG2 x)"
  - en: "(x / cereal.n :number sg :det mass)"
    fr: "(x / céréale.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / manger.v|prendre.v|aimer.v|acheter.v :ARG2 x)"
  - en: "(x / cereal.n :number sg)"
    fr: "(x / céréale.n :number pl)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / bol.n|boîte.n :compound x)"
  - en: "(x / cereal.n :number sg :det mass)"
    fr: "(x / céréale.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / bol.n|boîte.n :compound x)"
  - en: "(x / cereal.n :number sg)"
    fr: "(x / céréale.n :number pl)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / bol.n|boîte.n :ARG1-of (p / de.prep :ARG2 x))"
  - en: "(x / cereal.n :number sg :det mass)"
    fr: "(x / céréale.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / bol.n|boîte.n :ARG1-of (p / de.prep :ARG2 x))"

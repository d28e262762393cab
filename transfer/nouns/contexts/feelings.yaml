# Senses that the context chooses: feelings.
format: 1

nouns:
  blood pressure:
    - {fr: tension, mainly: fr-en, cost: -0.5, if_fr: "(x :poss y :number sg)"}
    - fr: tension
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / prendre.v|mesurer.v|vérifier.v :ARG2 x)"
    - {fr: tension, mainly: fr-en, cost: -0.5, if_fr: "(y / problème.n :compound x)"}
    - fr: tension
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / problème.n :ARG1-of (p / de.prep :ARG2 x))"
  fun: {fr: plaisir, mainly: en-fr, cost: -0.5, if_en: "(y / for.prep :ARG2 x)"}
  mercy:
    - {fr: merci, mainly: en-fr, cost: -0.5, if_en: ["(y1 / at.prep :ARG2 x)", "(x :det def)"]}
    - {fr: merci, mainly: en-fr, cost: -1.5, if_en: ["(y1 / at.prep :ARG2 x)", "(x :poss y)"]}
  recognition:
    - fr: reconnaissance
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / vocal.adj|facial.adj|international.adj|officiel.adj :ARG1 x)"
    - fr: reconnaissance
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / mériter.v|obtenir.v|chercher.v :ARG2 x)"
  sentence:
    - fr: peine
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / prison.n|mort.n|an.n|emprisonnement.n))"
    - fr: peine
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / prison.n|mort.n|an.n|emprisonnement.n)))"
    - fr: peine
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / purger.v|prononcer.v|réduire.v|infliger.v :ARG2 x)"
    - {fr: peine, mainly: fr-en, cost: -0.5, if_fr: "(y / lourd.adj|léger.adj|maximal.adj :ARG1 x)"}
  sorrow:
    - {fr: peine, mainly: fr-en, cost: -0.5, if_fr: "(y / partager.v|cacher.v|noyer.v :ARG2 x)"}
    - {fr: peine, mainly: fr-en, cost: -0.5, if_fr: "(y / profond.adj|immense.adj :ARG1 x)"}
  voltage:
    - fr: tension
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / haut.adj|électrique.adj :ARG1 x)"
      unless_fr: "(x :poss y2)"

rules:
  - {en: "(x / remorse.n :number sg)", fr: "(x / remords.n :number pl)", mainly: en-fr, cost: -0.5}
  - en: "(x / remorse.n :number sg :det mass)"
    fr: "(x / remords.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
  - {en: "(x / remorse.n :number sg)", fr: "(x / remords.n :number pl)", mainly: fr-en, cost: -0.5}
  - en: "(x / remorse.n :number sg :det mass)"
    fr: "(x / remords.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
  - en: "(x / suffering.n :number sg)"
    fr: "(x / souffrance.n :number pl)"
    mainly: fr-en
    cost: -0.5
  - en: "(x / suffering.n :number sg :det mass)"
    fr: "(x / souffrance.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5

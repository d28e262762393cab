# Senses that the context chooses, into English: body.
format: 1

nouns:
  back: {fr: derrière, mainly: fr-en, cost: -0.5, if_fr: "(y :compound x)"}
  fur:
    - fr: poil
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / chat.n|chien.n)))"
    - {fr: poil, mainly: fr-en, cost: -0.5, if_fr: "(y / doux.adj|soyeux.adj :ARG1 x)"}
  gorge:
    - fr: gorge
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y / profond.adj|étroit.adj :ARG1 x)", "(x :det indef)"]
  head: {fr: crâne, mainly: fr-en, cost: -0.5, if_fr: ["(y / à.prep :ARG2 x)", "(x :det def)"]}
  luck:
    - {fr: veine, mainly: fr-en, cost: -0.5, if_fr: "(x :det mass)"}
    - {fr: veine, mainly: fr-en, cost: -0.5, if_fr: "(y / en.prep :ARG2 x)"}
    - {fr: veine, mainly: fr-en, cost: -0.5, if_fr: "(x :quant (y / quel.det))"}
    - {fr: veine, mainly: fr-en, cost: -0.5, if_fr: "(y / coup.n :ARG1-of (p / de.prep :ARG2 x))"}
  tongue:
    - fr: langue
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / tirer.v|mordre.v|brûler.v|tenir.v|délier.v|perdre.v|avaler.v|montrer.v|\
        se_brûler.v|donner.v :ARG2 x)"
    - {fr: langue, mainly: fr-en, cost: -0.5, if_fr: "(y / bout.n :ARG1-of (p / de.prep :ARG2 x))"}
  vote:
    - fr: voix
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(y / obtenir.v|recueillir.v|compter.v|remporter.v|recevoir.v|gagner.v :ARG2 x)"
        - "(x :number pl)"
    - fr: voix
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :count y)"
      unless_fr: "(y2 / entendre.v :ARG2 x)"
    - fr: voix
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / majorité.n :ARG1-of (p / de.prep :ARG2 x))"

rules:
  - en: "(x / hair.n :number sg)"
    fr: "(x / cheveu.n :number pl)"
    mainly: fr-en
    cost: -1.2
    unless_fr: ["(x :count y1)", "(y2 / quelques.adj :ARG1 x)"]
  - en: "(x / hair.n :number sg :det mass)"
    fr: "(x / cheveu.n :number pl :det indef)"
    mainly: fr-en
    cost: -1.2
    unless_fr: ["(x :count y1)", "(y2 / quelques.adj :ARG1 x)"]

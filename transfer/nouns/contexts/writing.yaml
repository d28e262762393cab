# Senses that the context chooses: writing.
format: 1

nouns:
  cover:
    - fr: couvercle
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / pot.n|box.n|jar.n|pan.n)))"
    - {fr: abri, mainly: en-fr, cost: -1.5, if_en: "(y / take.v|seek.v|find.v :ARG2 x)"}
    - {fr: abri, mainly: en-fr, cost: -2.5, if_en: ["(y / for.prep :ARG2 x)", "(x :det mass)"]}
    - {fr: housse, mainly: en-fr, cost: -3.5, if_en: "(x :compound (y / seat.n|cushion.n|sofa.n))"}
  draft:
    - {fr: courant d'air, mainly: en-fr, cost: -0.5, if_en: "(y / feel.v|there_be.v :ARG2 x)"}
    - {fr: courant d'air, mainly: en-fr, cost: -1.5, if_en: "(y / cold.adj :ARG1 x)"}
    - fr: version
      mainly: en-fr
      cost: -2.5
      if_en: "(y / first.adj|final.adj|second.adj :ARG1 x)"
  essay: {fr: rédaction, mainly: fr-en, cost: -0.5}
  notice:
    - {fr: préavis, mainly: en-fr, cost: -0.5, if_en: "(y / give.v :ARG2 x)"}
    - {fr: préavis, mainly: en-fr, cost: -1.5, if_en: "(y / without.prep :ARG2 x)"}
    - {fr: préavis, mainly: en-fr, cost: -2.5, if_en: "(y / short.adj|prior.adj :ARG1 x)"}
    - {fr: préavis, mainly: en-fr, cost: -3.5, if_en: "(x :poss (y :class time))"}
    - {fr: affiche, mainly: en-fr, cost: -4.5, if_en: "(y / put_up.v|post.v|read.v :ARG2 x)"}
    - fr: affiche
      mainly: en-fr
      cost: -5.5
      if_en: "(x :ARG1-of (p / on.prep :ARG2 (y / board.n|wall.n|door.n)))"
  review: {fr: revue, mainly: fr-en, cost: -0.5, if_fr: "(y / en.prep :ARG2 x)"}
  ruler:
    - fr: dirigeant
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / country.n|kingdom.n|world.n|empire.n|nation.n)))"
    - fr: dirigeant
      mainly: en-fr
      cost: -1.5
      if_en: "(y / absolute.adj|wise.adj|cruel.adj|powerful.adj|supreme.adj|great.adj :ARG1 x)"
    - {fr: dirigeant, mainly: en-fr, cost: -2.5, if_en: "(y / govern.v|rule.v|die.v :ARG1 x)"}
  sheet:
    - fr: feuille
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / paper.n|metal.n)))"
    - fr: feuille
      mainly: en-fr
      cost: -1.5
      if_en: "(x :compound (y / answer.n|paper.n|balance.n|score.n))"
    - {fr: feuille, mainly: en-fr, cost: -2.5, if_en: "(y / blank.adj :ARG1 x)"}
    - fr: plaque
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / glass.n|ice.n|steel.n)))"

rules:
  - {en: "(x / content.n :number pl)", fr: "(x / contenu.n :number sg)", mainly: en-fr, cost: -0.5}
  - en: "(x / content.n :number pl :det indef)"
    fr: "(x / contenu.n :number sg :det mass)"
    mainly: en-fr
    cost: -0.5

# Senses that the context chooses: vehicles.
format: 1

nouns:
  gear:
    - fr: vitesse
      mainly: en-fr
      cost: -0.5
      if_en: "(y / first.adj|second.adj|third.adj|fourth.adj|fifth.adj|sixth.adj|seventh.adj|\
        eighth.adj|ninth.adj|tenth.adj|low.adj|high.adj|top.adj|reverse.adj :ARG1 x)"
    - {fr: vitesse, mainly: en-fr, cost: -1.5, if_en: "(y / shift.v|change.v|switch.v :ARG2 x)"}
    - {fr: engrenage, mainly: en-fr, cost: -2.5, if_en: "(y / turn.v|grind.v :ARG1 x)"}
    - fr: matériel
      mainly: en-fr
      cost: -3.5
      if_en: "(x :compound (y / fishing.n|camping.n|climbing.n|diving.n|ski.n))"
  horn:
    - {fr: corne, mainly: en-fr, cost: -0.5, if_en: "(x :number pl)"}
    - fr: corne
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / bull.n|cow.n|goat.n|rhinoceros.n|deer.n|\
        unicorn.n)))"
    - fr: corne
      mainly: en-fr
      cost: -2.5
      if_en: "(x :compound (y / rhino.n|rhinoceros.n|bull.n))"
    - {fr: cor, mainly: en-fr, cost: -3.5, if_en: "(y / play.v :ARG2 x)"}

# Senses that the context chooses: crime.
format: 1

nouns:
  abuse:
    - {fr: maltraitance, mainly: en-fr, cost: -0.5, if_en: "(x :compound (y / elder.n))"}
    - fr: maltraitance
      mainly: en-fr
      cost: -1.5
      if_en: "(y / physical.adj|domestic.adj :ARG1 x)"
  charge:
    - fr: accusation
      mainly: en-fr
      cost: -0.5
      if_en: "(y / deny.v|drop.v|face.v|dismiss.v :ARG2 x)"
    - {fr: accusation, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / murder.n))"}
    - fr: accusation
      mainly: en-fr
      cost: -2.5
      if_en: "(y / criminal.adj|false.adj|serious.adj :ARG1 x)"
    - fr: charge
      mainly: en-fr
      cost: -3.5
      if_en: "(y / electric.adj|electrical.adj|positive.adj|negative.adj|explosive.adj :ARG1 x)"
    - fr: charge
      mainly: en-fr
      cost: -4.5
      if_en: "(y / battery.n :ARG1-of (p / of.prep :ARG2 x))"
    - {fr: supplément, mainly: en-fr, cost: -5.5, if_en: "(y / extra.adj|additional.adj :ARG1 x)"}
  payment:
    - fr: règlement
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / facture.n|dette.n)))"
    - fr: règlement
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / par.prep|en.prep :ARG2 (y / chèque.n|espèces.n)))"
  settlement:
    - fr: règlement
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / conflit.n|crise.n|différend.n)))"
    - {fr: règlement, mainly: fr-en, cost: -0.5, if_fr: "(y / pacifique.adj :ARG1 x)"}
  term:
    - {fr: mandat, mainly: fr-en, cost: -0.5, if_fr: "(x :poss y)"}
    - fr: mandat
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / second.adj|deuxième.adj|premier.adj|présidentiel.adj :ARG1 x)"
    - {fr: mandat, mainly: fr-en, cost: -0.5, if_fr: "(y / fin.n :ARG1-of (p / de.prep :ARG2 x))"}
    - {fr: mandat, mainly: fr-en, cost: -0.5, if_fr: "(y / présidentiel.adj :ARG1 x)"}
    - {fr: mandat, mainly: fr-en, cost: -0.5, if_fr: "(y / achever.v|terminer.v :ARG2 x)"}

rules:
  - en: "(x / charge.n :number sg)"
    fr: "(x / frais.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :compound (y / service.n|delivery.n|admission.n|cancellation.n))"
  - en: "(x / charge.n :number sg)"
    fr: "(x / frais.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(y / there_be.v|pay.v|include.v :ARG2 x)"
  - en: "(x / charge.n :number pl)"
    fr: "(x / frais.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :compound (y / service.n|delivery.n|bank.n|cancellation.n))"
  - en: "(x / charge.n :number pl)"
    fr: "(x / frais.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(y / pay.v|include.v :ARG2 x)"
  - en: "(x / rule.n :number pl)"
    fr: "(x / règlement.n :number sg)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :det def)"
    unless_fr: ["(x :ARG1-of (y2 / de.prep))", "(y3 / pacifique.adj :ARG1 x)"]

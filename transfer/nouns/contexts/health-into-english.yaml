# Senses that the context chooses, into English: health.
format: 1

nouns:
  bruise:
    - fr: bleu
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :det indef)"
      unless_fr: ["(y2 / être.v :ARG1 x)", "(x :ARG1-of (y3 / *.adj))"]
    - {fr: bleu, mainly: fr-en, cost: -0.5, if_fr: "(x :number pl)"}
    - {fr: bleu, mainly: fr-en, cost: -0.5, if_fr: "(x :count y)"}
  force:
    - fr: force
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y1 / armé.adj|militaire.adj|spécial.adj|américain.adj :ARG1 x)", "(x :number pl)"]
    - fr: force
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / gravité.n|police.n|nature.n|attraction.n))"
    - fr: force
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / gravité.n|police.n|nature.n|attraction.n)))"
    - fr: force
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / par.prep|de.prep :ARG2 x)"
      unless_fr: ["(x :poss y2)", "(x :ARG1-of (y3 / de.prep))", "(x :ARG1-of (y4 / *.adj))"]
    - fr: force
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / utiliser.v|employer.v|recourir.v :ARG2 x)"
    - {fr: force, mainly: fr-en, cost: -0.5, if_fr: "(y / brut.adj :ARG1 x)"}
  illness:
    - {fr: maladie, mainly: fr-en, cost: -0.5, if_fr: "(x :poss y)"}
    - {fr: maladie, mainly: fr-en, cost: -0.5, if_fr: "(y / grave.adj|long.adj|mental.adj :ARG1 x)"}
    - fr: maladie
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / cause.n|raison.n :ARG1-of (p / de.prep :ARG2 x))"
    - {fr: maladie, mainly: fr-en, cost: -0.5, if_fr: "(y / pour.prep :ARG2 x)"}
  occasion:
    - {fr: reprise, mainly: fr-en, cost: -0.5, if_fr: ["(y1 / à.prep :ARG2 x)", "(x :number pl)"]}
  regime:
    - fr: régime
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / militaire.adj|communiste.adj|politique.adj|autoritaire.adj|ancien.adj|\
        démocratique.adj :ARG1 x)"
    - {fr: régime, mainly: fr-en, cost: -0.5, if_fr: "(y / renverser.v :ARG2 x)"}
    - {fr: régime, mainly: fr-en, cost: -0.5, if_fr: "(y / chute.n :ARG1-of (p / de.prep :ARG2 x))"}
  resumption:
    - fr: reprise
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / négociation.n|travail.n|combat.n|cours.n)))"
  rookie:
    - fr: bleu
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y1 / être.v :ARG2 x)", "(x :det indef)"]
      unless_fr: "(x :ARG1-of (y3 / *.adj))"
  wound:
    - fr: blessure
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / saigner.v|guérir.v|cicatriser.v :ARG1 x)"
    - fr: blessure
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / panser.v|nettoyer.v|bander.v|soigner.v|désinfecter.v|rouvrir.v|guérir.v :ARG2 \
        x)"
    - fr: blessure
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / profond.adj|ouvert.adj|mortel.adj :ARG1 x)"

rules:
  - en: "(x / strength.n :number sg)"
    fr: "(x / force.n :number pl)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :poss y :whole y1)"
  - en: "(x / strength.n :number sg :det mass)"
    fr: "(x / force.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :poss y :whole y1)"
  - en: "(x / strength.n :number sg)"
    fr: "(x / force.n :number pl)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / reprendre.v|retrouver.v|perdre.v|garder.v :ARG2 x)"
  - en: "(x / strength.n :number sg :det mass)"
    fr: "(x / force.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / reprendre.v|retrouver.v|perdre.v|garder.v :ARG2 x)"
  - en: "(x / drug.n :number pl)"
    fr: "(x / drogue.n :number sg)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :det mass)"
  - en: "(x / drug.n :number pl :det indef)"
    fr: "(x / drogue.n :number sg :det mass)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :det mass)"
  - en: "(x / drug.n :number pl)"
    fr: "(x / drogue.n :number sg)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :det def)"
    unless_fr: ["(x :ARG1-of y2)", "(x :rel y3)"]
  - en: "(x / drug.n :number pl :det indef)"
    fr: "(x / drogue.n :number sg :det mass)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :det def)"
    unless_fr: ["(x :ARG1-of y2)", "(x :rel y3)"]
  - en: "(x / drug.n :number pl)"
    fr: "(x / drogue.n :number sg)"
    mainly: fr-en
    cost: -0.5
    if_fr: ["(y / trafic.n :compound x)", "(x :det none)"]
  - en: "(x / drug.n :number pl :det indef)"
    fr: "(x / drogue.n :number sg :det mass)"
    mainly: fr-en
    cost: -0.5
    if_fr: ["(y / trafic.n :compound x)", "(x :det none)"]
  - en: "(x / drug.n :number pl)"
    fr: "(x / drogue.n :number sg)"
    mainly: fr-en
    cost: -0.5
    if_fr: ["(y / trafic.n :ARG1-of (p / de.prep :ARG2 x))", "(x :det none)"]
  - en: "(x / drug.n :number pl :det indef)"
    fr: "(x / drogue.n :number sg :det mass)"
    mainly: fr-en
    cost: -0.5
    if_fr: ["(y / trafic.n :ARG1-of (p / de.prep :ARG2 x))", "(x :det none)"]

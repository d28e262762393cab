# A French adjective that English has only as a noun: transport scolaire, school transportation.
format: 1

rules:
  - en: "(x :compound (y / food.n :number sg))"
    fr: "(x :ARG1-of (y / alimentaire.adj))"
    mainly: fr-en
  - en: "(x :compound (y / bank.n :number sg))"
    fr: "(x :ARG1-of (y / bancaire.adj))"
    mainly: fr-en
  - en: "(x :compound (y / budget.n :number sg))"
    fr: "(x :ARG1-of (y / budgétaire.adj))"
    mainly: fr-en
  - en: "(x :compound (y / brain.n :number sg))"
    fr: "(x :ARG1-of (y / cérébral.adj))"
    mainly: fr-en
  - en: "(x :compound (y / climate.n :number sg))"
    fr: "(x :ARG1-of (y / climatique.adj))"
    mainly: fr-en
  - en: "(x :compound (y / energy.n :number sg))"
    fr: "(x :ARG1-of (y / énergétique.adj))"
    mainly: fr-en
  - en: "(x :compound (y / family.n :number sg))"
    fr: "(x :ARG1-of (y / familial.adj))"
    mainly: fr-en
  - en: "(x :compound (y / railroad.n :number sg))"
    fr: "(x :ARG1-of (y / ferroviaire.adj))"
    mainly: fr-en
  - en: "(x :compound (y / real_estate.n :number sg))"
    fr: "(x :ARG1-of (y / immobilier.adj))"
    mainly: fr-en
  - en: "(x :compound (y / computer.n :number sg))"
    fr: "(x :ARG1-of (y / informatique.adj))"
    mainly: fr-en
  - en: "(x :compound (y / muscle.n :number sg))"
    fr: "(x :ARG1-of (y / musculaire.adj))"
    mainly: fr-en
  - en: "(x :compound (y / oil.n :number sg))"
    fr: "(x :ARG1-of (y / pétrolier.adj))"
    mainly: fr-en
  - en: "(x :compound (y / police.n :number sg))"
    fr: "(x :ARG1-of (y / policier.adj))"
    mainly: fr-en
  - en: "(x :compound (y / advertising.n :number sg))"
    fr: "(x :ARG1-of (y / publicitaire.adj))"
    mainly: fr-en
  - en: "(x :compound (y / road.n :number sg))"
    fr: "(x :ARG1-of (y / routier.adj))"
    mainly: fr-en
  - en: "(x :compound (y / blood.n :number sg))"
    fr: "(x :ARG1-of (y / sanguin.adj))"
    mainly: fr-en
  - en: "(x :compound (y / school.n :number sg))"
    fr: "(x :ARG1-of (y / scolaire.adj))"
    mainly: fr-en
  - en: "(x :compound (y / phone.n :number sg))"
    fr: "(x :ARG1-of (y / téléphonique.adj))"
    mainly: fr-en

# French adjectives with no noun, where English has a noun and not "one".
format: 1

rules:
  # Un canadien, les japonais: a nationality written without its capital.
  - en: "(x / canadian.n)"
    fr: "(x / celui.n :ARG1-of (a / canadien.adj))"
    mainly: fr-en
    cost: -1
    unless_fr: "(x :det def :number sg)"
  - en: "(x / american.n)"
    fr: "(x / celui.n :ARG1-of (a / américain.adj))"
    mainly: fr-en
    cost: -1
    unless_fr: "(x :det def :number sg)"
  - en: "(x / japanese_person.n)"
    fr: "(x / celui.n :ARG1-of (a / japonais.adj))"
    mainly: fr-en
    cost: -1
    unless_fr: "(x :det def :number sg)"
  - en: "(x / frenchman.n)"
    fr: "(x / celui.n :ARG1-of (a / français.adj))"
    mainly: fr-en
    cost: -1
    unless_fr: "(x :det def :number sg)"
  - en: "(x / german_person.n)"
    fr: "(x / celui.n :ARG1-of (a / allemand.adj))"
    mainly: fr-en
    cost: -1
    unless_fr: "(x :det def :number sg)"
  - en: "(x / italian_person.n)"
    fr: "(x / celui.n :ARG1-of (a / italien.adj))"
    mainly: fr-en
    cost: -1
    unless_fr: "(x :det def :number sg)"
  - en: "(x / chinese_person.n)"
    fr: "(x / celui.n :ARG1-of (a / chinois.adj))"
    mainly: fr-en
    cost: -1
    unless_fr: "(x :det def :number sg)"
  - en: "(x / russian_person.n)"
    fr: "(x / celui.n :ARG1-of (a / russe.adj))"
    mainly: fr-en
    cost: -1
    unless_fr: "(x :det def :number sg)"
  - en: "(x / australian.n)"
    fr: "(x / celui.n :ARG1-of (a / australien.adj))"
    mainly: fr-en
    cost: -1
    unless_fr: "(x :det def :number sg)"
  - en: "(x / european.n)"
    fr: "(x / celui.n :ARG1-of (a / européen.adj))"
    mainly: fr-en
    cost: -1
    unless_fr: "(x :det def :number sg)"
  - en: "(x / mexican.n)"
    fr: "(x / celui.n :ARG1-of (a / mexicain.adj))"
    mainly: fr-en
    cost: -1
    unless_fr: "(x :det def :number sg)"
  - en: "(x / korean_person.n)"
    fr: "(x / celui.n :ARG1-of (a / coréen.adj))"
    mainly: fr-en
    cost: -1
    unless_fr: "(x :det def :number sg)"
  - en: "(x / spaniard.n)"
    fr: "(x / celui.n :ARG1-of (a / espagnol.adj))"
    mainly: fr-en
    cost: -1
    unless_fr: "(x :det def :number sg)"
  - en: "(x / englishman.n)"
    fr: "(x / celui.n :ARG1-of (a / anglais.adj))"
    mainly: fr-en
    cost: -1
    unless_fr: "(x :det def :number sg)"
  - en: "(x / african.n)"
    fr: "(x / celui.n :ARG1-of (a / africain.adj))"
    mainly: fr-en
    cost: -1
    unless_fr: "(x :det def :number sg)"

  # Un faux, l'original, le principal.
  - {en: "(x / fake.n)", fr: "(x / celui.n :ARG1-of (a / faux.adj))", mainly: fr-en, cost: -1}
  - en: "(x / original.n)"
    fr: "(x / celui.n :ARG1-of (a / original.adj))"
    mainly: fr-en
    cost: -1
  - en: "(x / principal.n)"
    fr: "(x / celui.n :ARG1-of (a / principal.adj))"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / école.n|collège.n|lycée.n)))"
  - en: "(x / beauty.n :det mass :number sg)"
    fr: "(x / celui.n :det def :number sg :ARG1-of (a / beau.adj))"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / pour.prep|de.prep :ARG2 x)"
  - en: "(x / asian.n)"
    fr: "(x / celui.n :ARG1-of (a / asiatique.adj))"
    mainly: fr-en
    cost: -1
    unless_fr: "(x :det def :number sg)"

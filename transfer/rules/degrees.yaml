# Degrees of adjectives and adverbs.
format: 1

rules:
  # "Aussi" before an adjective is "so" where "also" would make no sense.
  - {en: "(m / so.adv)", fr: "(m / aussi_degré.adv)", only: fr-en, cost: 0.4}
  - en: "(m / so.adv)"
    fr: "(m / aussi_degré.adv)"
    only: fr-en
    cost: -0.6
    if_fr: "(a :ARG1-of m)"
    unless_fr: "(a :tense t)"
  - en: "(m / so.adv)"
    fr: "(m / aussi_degré.adv)"
    only: fr-en
    cost: -0.6
    if_fr: "(a :ARG1-of m :polarity -)"
  - en: "(m / so.adv)"
    fr: "(m / aussi_degré.adv)"
    only: fr-en
    cost: -0.6
    if_fr: "(a :ARG1-of m :ARG1-of (w / pourquoi.adv))"

  # "Assez" is "enough" where it is doubted or denied.
  - en: "(m / sufficiently_so.adv)"
    fr: "(m / assez.adv)"
    only: fr-en
    cost: -0.3
    if_fr: "(a :ARG1-of m :polarity -)"
  - en: "(m / sufficiently_so.adv)"
    fr: "(m / assez.adv)"
    only: fr-en
    cost: -0.3
    if_fr: ["(a :ARG1-of m)", "(v :mood question)"]
  - {en: "(m / sufficiently_so.adv)", fr: "(m / suffisamment.adv)", only: fr-en, cost: -0.3}

  # These English adverbs have a comparative of their own.
  - en: "(m / long.adv)"
    fr: "(m / longtemps.adv)"
    only: fr-en
    cost: -0.5
    if_fr: "(m :degree d)"
  - en: "(m / long.adv)"
    fr: "(m / longtemps.adv)"
    only: fr-en
    cost: -0.5
    if_fr: "(m :ARG1-of k)"
  - {en: "(m / fast.adv)", fr: "(m / vite.adv)", only: fr-en, cost: -0.3, if_fr: "(m :degree d)"}
  - {en: "(m / close.adv)", fr: "(m / près.adv)", only: fr-en, cost: -0.5, if_fr: "(m :degree d)"}
  - {en: "(m / soon.adv)", fr: "(m / vite.adv)", only: en-fr, cost: -0.5, if_en: "(m :degree d)"}
  - {en: "(m / soon.adv)", fr: "(m / tôt.adv)", only: en-fr, cost: -0.5, if_en: "(m :ARG1-of k)"}
  - en: "(m / soon.adv :degree equal :than (p / possible.adj))"
    fr: "(m / dès_que_possible.adv)"
    cost: -1

  # With "un", "plus" is a comparative.
  - en: "(a :degree comparative)"
    fr: "(a :degree superlative)"
    only: fr-en
    required: fr-en
    if_fr: "(x :det indef :ARG1-of a)"

  # Before a noun of quality, "great" is a degree.
  - en: "(a / great.adj)"
    fr: "(a / grand.adj)"
    only: en-fr
    cost: -0.5
    if_en: "(x :det mass :ARG1-of a)"

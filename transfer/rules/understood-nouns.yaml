# An adjective with no noun, or with only "one".
format: 1

rules:
  # Les riches: rich people.
  - en: "(x / people.n :det indef)"
    fr: "(x / celui.n :det def)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x :number pl :ARG1-of (a / riche.adj|pauvre.adj|aveugle.adj|sourd.adj|malade.adj|\
        blessé.adj|vivant.adj|faible.adj|fort.adj|jeune.adj|vieux.adj|âgé.adj|handicapé.adj|\
        innocent.adj|méchant.adj|paresseux.adj|timide.adj|fou.adj|affamé.adj|puissant.adj|\
        célibataire.adj))"
    unless_fr: ["(a :degree d)", "(x :whole w)", "(x :count n)"]
  - en: "(x / person.n)"
    fr: "(x / celui.n)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x :number sg :ARG1-of (a / riche.adj|pauvre.adj|aveugle.adj|sourd.adj|malade.adj|\
        blessé.adj|faible.adj|handicapé.adj|innocent.adj|paresseux.adj|timide.adj|fou.adj|\
        diabétique.adj|romantique.adj|responsable.adj|coupable.adj|autoritaire.adj|optimiste.adj|\
        pessimiste.adj|égoïste.adj|sentimental.adj|sportif.adj|idéaliste.adj|ingrat.adj|\
        inconscient.adj|obsédé.adj))"
    unless_fr: "(a :degree d)"

  # "The impossible" is one thing.
  - en: "(x :number pl)"
    fr: "(x :number sg)"
    mainly: en-fr
    cost: -0.3
    if_en: "(x / one_thing.n :det def :ARG1-of (a / impossible.adj|absurd.adj|unknown.adj|\
        unexpected.adj|inevitable.adj|obvious.adj|essential.adj))"

  # "Our class is a small one" is "our class is small".
  - en: "(v / be.v :tense t :ARG1 s :ARG2 (x / one_thing.n :det indef :number sg :ARG1-of a))"
    fr: "(a :tense t :ARG1 s)"
    mainly: en-fr
    cost: -0.5
    if_en: "(a / *.adj)"
    unless_en: ["(s :class pronoun)", "(s / that.pron|this.pron)", "(v :tense past)"]

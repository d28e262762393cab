# French "on": we, you, they or one.
format: 1

rules:
  # It is "we" in any clause with a tense, even that of a verb above.
  - en: "(x / we.pron)"
    fr: "(x / on.pron)"
    mainly: fr-en
    cost: -0.1
    if_fr: "(m / pouvoir.v|devoir.v|aller_faire.v|venir_de.v|faire_mieux.v|commencer.v|continuer.v|\
        risquer.v|finir_par.v :ARG2 (v :ARG1 x))"
  - en: "(x / we.pron)"
    fr: "(x / on.pron)"
    mainly: fr-en
    cost: -0.1
    if_fr: "(m :tense t :ARG2 (c / *.conj :op1 (v :ARG1 x)))"
    unless_fr: "(m / falloir.v)"

  # A general truth has "you", all through the sentence.
  - en: "(x / you.pron)"
    fr: "(x / on.pron)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(m / pouvoir.v :polarity - :tense present :ARG2 (v :ARG1 (y / on.pron)))"
    unless_fr: ["(z / nous.pron|tu.pron|vous.pron|je.pron)", "(z / ici.adv|maintenant.adv)"]
  - en: "(x / you.pron)"
    fr: "(x / on.pron)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(v :ARG1-of (m / jamais.adv) :tense present :ARG1 (y / on.pron))"
    unless_fr: "(z / nous.pron|tu.pron|vous.pron|je.pron|se.pron)"
  - en: "(x / you.pron)"
    fr: "(x / on.pron)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(c / quand.conj|lorsque.conj :ARG2 (v :tense present :ARG1 (y / on.pron)))"
    unless_fr: "(z / nous.pron|tu.pron|vous.pron|je.pron)"
  - en: "(x / you.pron)"
    fr: "(x / on.pron)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(v / dire.v|appeler.v|nommer.v|écrire.v|prononcer.v|épeler.v|utiliser.v|traduire.v \
        :ARG1 x :tense present :ARG1-of (m / comment.adv))"
  - en: "(x / you.pron)"
    fr: "(x / on.pron)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(n / *.n :det indef :rel (m / pouvoir.v :ARG2 (v :ARG1 x)))"

  # People elsewhere, or those who act on us, are "they".
  - en: "(x / they.pron)"
    fr: "(x / on.pron)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(v / parler.v :ARG1 x :tense present :ARG2 y :ARG1-of (p / dans.prep))"
  - en: "(x / they.pron)"
    fr: "(x / on.pron)"
    mainly: fr-en
    cost: -0.45
    if_fr: "(v :ARG1 x :tense t :ARG2 (y / je.pron|nous.pron))"
  - en: "(x / they.pron)"
    fr: "(x / on.pron)"
    mainly: fr-en
    cost: -0.15
    if_fr: "(v :ARG1 x :tense t :ARG3 (y / je.pron|nous.pron))"

# Wishes about the past, and adverbs that a negation or a superlative changes.
format: 1

rules:
  # Wishes about the past.
  - en: "(x / wish.v :tense present :ARG2 (c :tense past :perfect + :hint-that omitted))"
    fr: "(x / aimer.v|souhaiter.v|vouloir.v :tense conditional :ARG2 (c :perfect +))"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1 (s / je.pron))"
    unless_fr:
      - "(c :ARG1 s)"
      - "(x :perfect +)"
      - "(c :ARG1-of (m / avant.prep|d'ici.prep|pour.prep))"
  - en: "(x / wish.v :tense present :ARG2 (c :tense past :perfect + :hint-that omitted))"
    fr: "(x / souhaiter.v|vouloir.v :tense conditional :perfect + :ARG2 (c :perfect +))"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :ARG1 (s / je.pron))"
    unless_fr: "(c :ARG1 s)"
  - en: "(x / wish.v :tense present :ARG2 (c :tense past :perfect + :hint-that omitted))"
    fr: "(x / souhaiter.v|vouloir.v :tense conditional :perfect + :ARG2 c)"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(x :ARG1 (s / je.pron))", "(c / *.v|*.adj|*.adv :ARG1 y)"]
    unless_fr: ["(c :ARG1 s)", "(c :perfect +)", "(c :tense t)", "(x :polarity -)"]
  - en: "(x / wish.v :tense present :ARG2 (c / have_to.v :polarity - :tense past :hint-that \
      omitted))"
    fr: "(x / aimer.v|souhaiter.v :tense conditional :ARG2 (c / avoir_à.v :polarity -))"
    mainly: fr-en
    cost: -1
    unless_fr: "(x :perfect +)"
  - en: "(x :tense conditional)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(w / si_seulement.intj :ARG2 (x / arrêter.v|s'arrêter.v|cesser.v|se_taire.v|venir.v|\
      écouter.v|partir.v|se_dépêcher.v))"

  # Negations.
  - en: "(x / can.v :polarity - :ARG2 (v :polarity -))"
    fr: "(x / pouvoir.v :polarity - :ARG2 (v :polarity -))"
    mainly: fr-en
    cost: -1
    if_fr: "(v :ARG2 (y / rien.pron))"
  - {en: "(x / ever.adv)", fr: "(x / jamais.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(n :rel (v :ARG1-of x) :ARG1-of (a :degree superlative))"}
  - en: "(x / still.adv :scope wide)"
    fr: "(x / toujours.adv)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(v / pouvoir.v :polarity - :ARG1-of x)"
      - "(v :ARG2 (c / comprendre.v|croire.v|se_rappeler.v|se_souvenir.v))"
  - en: "(x / go.v :ARG1 s :ARG1-of (p / to.conj :hint-form bare :ARG2 (v :ARG1 s)))"
    fr: "(x / aller_faire.v :ARG2 (v :ARG1 s))"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :tense present)", "(v :ARG1-of (m / temps.prep :ARG2 (y :number pl :whole w)))"]
    unless_fr: "(v / faire_les_courses.v)"
  - en: "(v / go_shopping.v :tense t)"
    fr: "(x / aller_faire.v :tense t :ARG2 (v / faire_les_courses.v))"
    mainly: fr-en
    cost: -1.2
    if_fr: "(v :ARG1-of (m / temps.prep :ARG2 (y :number pl :whole w)))"
    unless_fr: ["(x :polarity -)", "(x :mood question)"]
  - en: "(x / be_about_to.v :ARG1-of (m / just.adv) :ARG2 v)"
    fr: "(x / aller_faire.v :ARG1-of (m / juste.adv) :ARG2 v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(v / commencer.v|partir.v|sortir.v)"
  - en: "(x / shall.v :tense present :mood question)"
    fr: "(x / devoir.v :tense present :mood question)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG2 (v :ARG1 (s / je.pron) :ARG3 (y / tu.pron|vous.pron)))"
    unless_fr:
      - "(x :polarity -)"
      - "(v / dire.v|rappeler.v|répéter.v|expliquer.v)"
      - "(m / pourquoi.adv|combien_de_fois.adv)"
  - en: "(x / may.v)"
    fr: "(x / pouvoir.v)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x :tense present :ARG2 (v / être.v :ARG1 (s :class human) :ARG2 (y :det indef)))"
    unless_fr: ["(x :polarity -)", "(x :mood question)", "(s :class pronoun)", "(s :number n)"]
  - en: "(x :tense present :perfect + :progressive +)"
    fr: "(x :tense past)"
    mainly: fr-en
    cost: -1
    if_fr: "(x / boire.v :ARG1 (s / tu.pron|vous.pron))"
    unless_fr:
      - "(x :aspect imperfective)"
      - "(x :perfect +)"
      - "(x :ARG2 y)"
      - "(x :ARG1-of m)"
      - "(w :ARG2 x)"

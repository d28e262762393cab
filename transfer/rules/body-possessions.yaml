# What the subject loses or risks, and health, whose owner English names.
format: 1

rules:
  - en: "(x :poss (y / he.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(v / perdre.v|risquer.v|retrouver.v :ARG1 (s :class human :masculine +) :ARG2 (x / \
        esprit.n|mémoire.n|vie.n|appétit.n|équilibre.n|vue.n))"
    unless_fr: "(x :ARG1-of a)"
  - en: "(x :poss (y / she.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(v / perdre.v|risquer.v|retrouver.v :ARG1 (s :class human :gender fem) :ARG2 (x / \
        esprit.n|mémoire.n|vie.n|appétit.n|équilibre.n|vue.n))"
    unless_fr: "(x :ARG1-of a)"
  - en: "(x :poss (y / i.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(v / devoir.v|devoir_argent.v :ARG1 (s / je.pron) :ARG2 (x / vie.n))"

  # Health is that of whoever is addressed.
  - en: "(x :poss (y / you.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(a / bon.adj|mauvais.adj|dangereux.adj|nocif.adj|néfaste.adj|bénéfique.adj|\
        excellent.adj|indispensable.adj|essentiel.adj :ARG1-of (p / pour.prep :ARG2 (x / \
        santé.n)))"
    unless_fr: "(x :ARG1-of m)"
  - en: "(x :poss (y / you.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(a / bon.adj|mauvais.adj|dangereux.adj|nocif.adj|néfaste.adj|bénéfique.adj :ARG2 (x / \
        santé.n))"
    unless_fr: "(x :ARG1-of m)"

# French verbs of speech, thought and dealings whose neighbours choose the translation.
format: 1

rules:
  - en: "(x / leak.v :ARG1-of (p / from.prep :ARG2 y))"
    fr: "(x / s'échapper.v :ARG2 y)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (s1 / gaz.n|essence.n|eau.n|huile.n|air.n|liquide.n))"
  - en: "(x / help.v :ARG2 (y / it.pron))"
    fr: "(x / empêcher.v :ARG2 (y / se.pron))"
    mainly: fr-en
    cost: -2
    if_fr: "(u1 / pouvoir.v :ARG2 x)"
    unless_fr: "(x :ARG3 r1)"
  - en: "(x / employ.v)"
    fr: "(x / employer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / personnel.n|main-d'œuvre.n|monde.n))"
  - en: "(x / use.v)"
    fr: "(x / employer.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (o1 / ce.pron|ceci.pron))"
  - en: "(x / use.v :ARG1-of (p / for.prep :ARG2 (y / what.pron)))"
    fr: "(x / employer.v :ARG1-of (p / à.prep :ARG2 (y / quoi.pron)))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 o1)"
  - en: "(x / borrow.v :ARG3 y)"
    fr: "(x / emprunter.v :ARG1-of (p / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -1
    if_fr: ["(y :class human)", "(x :ARG2 o1)"]
    unless_fr: "(x :ARG3 r1)"
  - en: "(x / mad.adj)"
    fr: "(x / en_vouloir.v)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :ARG2 (o1 :class human|pronoun))", "(x :tense present)"]
    unless_fr: "(u1 :ARG2 x)"
  - en: "(x / blame.v :ARG2 (y / self.pron))"
    fr: "(x / en_vouloir.v :ARG2 (y / se.pron))"
    mainly: fr-en
    cost: -1.5
  - en: "(x / take.v)"
    fr: "(x / encaisser.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / choc.n|coup.n|critique.n))"
  - en: "(x / get_angry.v :ARG1-of (p / over.prep))"
    fr: "(x / s'énerver.v :ARG1-of (p / pour.prep))"
    mainly: fr-en
    cost: -1.5
  - en: "(x / get_bored.v)"
    fr: "(x / s'ennuyer.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(u1 / commencer.v|finir_par.v :ARG2 x)"
  - en: "(x / miss.v :ARG2 y)"
    fr: "(x / s'ennuyer.v :ARG1-of (p / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -2
    if_fr: "(y :class human|pronoun)"
  - en: "(x / teach.v :ARG2 y)"
    fr: "(x / enseigner.v :ARG1-of (p / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(y :class human)"
    unless_fr: ["(x :ARG2 o1)", "(x :ARG3 r1)"]
  - en: "(x / obvious.adj :ARG1 (s / it.pron))"
    fr: "(x / s'entendre.v :ARG1 (s / ce.pron))"
    mainly: fr-en
    cost: -2
    unless_fr: ["(x :ARG2 o1)", "(x :ARG1-of m1)"]
  - en: "(x / hear.v)"
    fr: "(x / entendre_dire.v)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :ARG2 o1)"
  - en: "(x / talk_about.v :ARG3 y :ARG2 z)"
    fr: "(x / entretenir.v :ARG2 y :ARG1-of (p / de.prep :ARG2 z))"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (o1 / je.pron|tu.pron|vous.pron|nous.pron))"
  - en: "(x / send.v :ARG1-of (p / to.prep :ARG2 (y / prison.n :det none :number sg)))"
    fr: "(x / envoyer.v :ARG1-of (p / en_prison.adv))"
    mainly: fr-en
    cost: -1.5
  - en: "(x / have.v)"
    fr: "(x / éprouver.v|ressentir.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / sentiment.n|difficulté.n|peine.n|mal.n))"
  - en: "(x / hope_for.v)"
    fr: "(x / espérer.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (o1 / quoi.pron|tout.pron|*.n))"
  - en: "(x / hope.v :ARG2 (k / so.pron))"
    fr: "(x / espérer.v :ARG1-of (k / bien.adv))"
    mainly: fr-en
    cost: -2
    unless_fr: "(x :ARG2 o1)"
  - en: "(x / estimate.v :ARG1-of (p / at.prep))"
    fr: "(x / estimer.v :ARG1-of (p / à.prep))"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (o1 / *.n))"
  - en: "(x / value.v)"
    fr: "(x / estimer.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (o1 :class human|pronoun))"
    unless_fr: ["(x :ARG3 r1)", "(x :ARG2 (o1 / ce.pron|ceci.pron))", "(x :ARG1-of (p1 / à.prep))"]
  - en: "(x / bring_up.v)"
    fr: "(x / évoquer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG1 (s1 :class human|pronoun))"
      - "(x :ARG2 (o1 / sujet.n|question.n|problème.n|idée.n|possibilité.n))"
  - en: "(x / require.v)"
    fr: "(x / exiger.v)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :ARG2 (o1 / *.n))", "(x :ARG1 (s1 / *.n))"]
    unless_fr:
      - "(x :ARG1 (s1 :class human))"
      - "(x :ARG1 (s1 / gouvernement.n|syndicat.n|police.n|entreprise.n|foule.n))"
  - en: "(x / export.v :ARG1-of (p / to.prep))"
    fr: "(x / exporter.v :ARG1-of (p / en.prep|dans.prep|à.prep))"
    mainly: fr-en
    cost: -1
  - en: "(x / display.v)"
    fr: "(x / exposer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1-of (p1 / dans.prep|à.prep :ARG2 (z1 / vitrine.n|musée.n|galerie.n)))"
  - en: "(x / express.v :ARG2 s :hint-voice passive)"
    fr: "(x / exprimer.v :ARG1 s :ARG2 (y / se.pron))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (s1 / *.n))"
    unless_fr: "(x :ARG1 (s1 :class human|animal))"
  - en: "(x / express.v :ARG2 s :hint-voice passive)"
    fr: "(x / s'exprimer.v :ARG1 s)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (s1 / *.n))"
    unless_fr: "(x :ARG1 (s1 :class human|animal))"

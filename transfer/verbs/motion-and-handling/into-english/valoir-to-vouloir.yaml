# French verbs of motion and handling in their contexts: valoir to vouloir.
format: 1

rules:
  - en: "(x / worthless.adj)"
    fr: "(x / valoir.v :polarity - :ARG2 (b / rien.pron))"
    mainly: fr-en
    cost: -3
  - en: "(x / come_to_do.v :ARG1 s :ARG2 v)"
    fr: "(x / venir.v :ARG1 s :ARG1-of (b / à_faire.prep :ARG2 v))"
    mainly: fr-en
    cost: -3
    if_fr: "(v / aimer.v|comprendre.v|apprécier.v|croire.v|penser.v|connaître.v|détester.v)"
  - en: "(x / happen_to_do.v :ARG2 (v :ARG1 s))"
    fr: "(x / venir.v :ARG1 s :ARG1-of (b / à_faire.prep :ARG2 (v :ARG1 s)))"
    mainly: fr-en
    cost: -3
    if_fr: "(c / si.conj :ARG2 x)"
  - en: "(x / come_running.v)"
    fr: "(x / venir.v :ARG1-of (b / en_courant.adv))"
    mainly: fr-en
    cost: -3.5
  - en: "(x / come_by_something.v :ARG2 y)"
    fr: "(x / venir.v :ARG1-of (b / en_possession_de.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
  - en: "(x / lock.v)"
    fr: "(x / verrouiller.v :ARG2 (b / se.pron))"
    mainly: fr-en
    cost: -1.5
    unless_fr: "(x :ARG1 (c :class human))"
  - en: "(x / pour.v :ARG3 r)"
    fr: "(x / verser.v :ARG1-of (b / à.prep :ARG2 r))"
    mainly: fr-en
    cost: -3
    if_fr: ["(r :class human)", "(x :ARG2 (c / tasse.n|verre.n|café.n|thé.n|vin.n|eau.n))"]
  - en: "(x / pay.v)"
    fr: "(x / verser.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / argent.n|dollar.n|euro.n|yen.n|fortune.n|somme.n|salaire.n|liquide.n|\
      combien.pron|acompte.n|pension.n|caution.n))"
  - en: "(x / drain.v)"
    fr: "(x / vider.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / énergie.n|batterie.n))"
  - en: "(x / break.v)"
    fr: "(x / violer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / règle.n|loi.n|promesse.n))"
  - en: "(x / experience.v)"
    fr: "(x / vivre.v)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :tense past)"
      - "(x :ARG2 (b / celui.n|ce.pron|quoi.pron|rien.pron|quelque_chose.pron|séisme.n|\
        tremblement_de_terre.n))"
  - en: "(x / live_on.v :ARG2 y)"
    fr: "(x / vivre.v :ARG2 y)"
    mainly: fr-en
    cost: -3
    if_fr: "(y / allocation.n)"
  - en: "(x / steal.v :ARG2 (y / it.pron))"
    fr: "(x / voler_dérober.v :ARG2 (y / il.pron|elle.pron))"
    mainly: fr-en
    cost: -2
  - en: "(x / steal.v)"
    fr: "(x / voler_dérober.v)"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(x :ARG2 (b / *.n))", "(x :ARG3 r)"]
  - en: "(x / fly.v)"
    fr: "(x / voler_dérober.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1-of (b / en.prep|à_travers.prep|au-dessus_de.prep|vers.prep|haut.adv|\
      bas.adv))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / drive_at.v :tense present :progressive + :ARG1 s :ARG2 (w / what.pron))"
    fr: "(x / vouloir.v :tense present :ARG1 s :ARG2 (b / venir_origine.v :ARG1 s :ARG2 (c / \
      ce.pron) :ARG1-of (w / où.adv)))"
    mainly: fr-en
    cost: -5
    if_fr: "(x :mood question)"

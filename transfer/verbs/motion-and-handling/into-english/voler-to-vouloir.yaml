# French verbs of motion and handling in their contexts: voler to vouloir.
format: 1

rules:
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

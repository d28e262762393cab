# The person for whom or to whom a thing is done, and people who do it to each other.
format: 1

rules:
  - en: "(x / each_other.pron)"
    fr: "(x / se.pron :hint-form mutual)"
    cost: {en-fr: -0.1, fr-en: 0.5}
  - en: "(x / each_other.pron)"
    fr: "(x / se.pron)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :form mutual)"
  - en: "(x / each_other.pron)"
    fr: "(x / se.pron)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(v / aimer.v|connaître.v|voir.v|parler_à.v|parler.v|aider.v|embrasser.v|détester.v|\
      regarder.v|comprendre.v|écrire_à.v|rencontrer.v|haïr.v|ressembler.v|revoir.v|saluer.v|\
      téléphoner.v|appeler.v|faire_confiance.v|adorer.v|insulter.v|croiser.v|\
      quitter.v|éviter.v|soutenir.v|respecter.v|mentir.v|manquer_à.v|étreindre.v :ARG2 x :ARG1 s)"
    unless_fr:
      - "(s / tu.pron|je.pron|il.pron|elle.pron)"
      - "(s :number sg)"
      - "(v :mood imperative :ARG1 (s / vous.pron))"
  - en: "(x / each_other.pron)"
    fr: "(x / se.pron)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(v / souhaiter.v|dire.v|écrire.v|envoyer.v|donner.v|offrir.v|raconter.v|promettre.v|\
        parler_de.v|lancer.v|prêter.v :ARG3 x :ARG1 s)"
    unless_fr: ["(s / tu.pron|je.pron|il.pron|elle.pron|vous.pron)", "(s :number sg)"]

  # "I would never do that to you."
  - en: "(x :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x :ARG3 y)"
    mainly: en-fr
    cost: -0.6
    if_en: ["(x / *.v :ARG2 z)", "(y :class human)"]
    unless_en: "(x / take.v|bring.v|lead.v|drive.v|attract.v|compare.v|prefer.v|go.v|come.v|be.v|\
      marry.v|leave.v|have.v|want.v|try.v)"
  - en: "(x / do.v :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / faire.v :ARG3 y)"
    cost: -0.8
    if_fr: "(x :ARG2 (z / quoi.pron|ce.pron|rien.pron|quelque_chose.pron))"
    unless_fr: "(x :ARG1 (s / ce.pron))"
  - en: "(p / for.prep)"
    fr: "(p / à.prep)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x / acheter.v|tricoter.v|préparer.v|cuisiner.v|construire.v|trouver.v|réserver.v|\
        confectionner.v :ARG2 z :ARG1-of p)"
      - "(p :ARG2 (y :class human))"

  # French says what one is told: "je vous le dirai".
  - en: "(x / tell.v :ARG2 y)"
    fr: "(x / dire.v :ARG2 (z / ce.pron :hint-form weak) :ARG3 y)"
    cost: {en-fr: -0.5, fr-en: -1}
    if_en: "(y :class human)"
    unless_en: ["(x :ARG3 w)", "(x :mood imperative)", "(x :ARG1-of (p / about.prep))",
      "(y :rel r)", "(x :ARG1-of (p / where.conj|where_free.conj))",
      "(x :voice passive)"]
    if_fr: "(z :form weak)"
  - en: "(x / tell.v :ARG2 y)"
    fr: "(x / dire.v :ARG2 (z / il.pron) :ARG3 y)"
    mainly: fr-en
    cost: -2

  # An "en" that English leaves unsaid.
  - en: "(x)"
    fr: "(x :ARG2 (y / en.pron))"
    mainly: fr-en
    cost: -1
    if_fr: "(x / finir.v|terminer.v)"
  - en: "(n)"
    fr: "(n :ARG1-of (p / de.prep :ARG2 (y / ce.pron)))"
    mainly: fr-en
    cost: -1
    if_fr: ["(n / occasion.n|temps.n|droit.n|moyen.n|courage.n|force.n|possibilité.n|chance.n|\
      preuve.n|raison.n|cause.n)", "(y :form weak)"]
  - en: "(x / any.det)"
    fr: "(x / en.pron)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(v :ARG2 x :ARG1-of (m / jamais.adv|plus_temps.adv))"

  # "What's in the box?"
  - en: "(p :tense t :mood question :ARG1 (w / what.pron))"
    fr: "(x / il_y_a.v :tense t :mood question :ARG2 (w / quoi.pron) :ARG1-of p)"
    cost: -0.3
    if_en: "(p / in.prep|on.prep|inside.prep|under.prep|behind.prep|for.prep :tense present)"
    if_fr: "(p / dans.prep|sur.prep|sous.prep|derrière.prep)"

  # "What did you tell Tom?"
  - en: "(x :hint-dative shifted)"
    fr: "(x)"
    mainly: fr-en
    cost: -0.01
    if_fr: "(x / dire.v|demander.v|donner.v :ARG2 (z / quoi.pron) :ARG3 y)"
    unless_fr: "(y :class pronoun)"

  # "Faites-le-moi savoir."
  - en: "(x / let_know.v :ARG2 y)"
    fr: "(x / faire.v :ARG2 (v / savoir.v :ARG1 y :ARG2 (z / il.pron|ce.pron)))"
    mainly: fr-en
    cost: -2.5

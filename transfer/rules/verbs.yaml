# Verbs whose arguments or heads differ.
format: 1

rules:
  - en: "(x / miss.v :ARG1 a :ARG2 b)"
    fr: "(x / manquer_à.v :ARG1 b :ARG2 a)"
    cost: {en-fr: 0.3, fr-en: -0.5}

  # English says the manner of a motion in the verb, and French its path.
  - en: "(x / swim.v :ARG1-of (p / across.prep :ARG2 y))"
    fr: "(x / traverser.v :ARG2 y :ARG1-of (m / à_la_nage.adv))"
    cost: -1
  - en: "(x / walk.v :ARG1-of (p / across.prep :ARG2 y))"
    fr: "(x / traverser.v :ARG2 y :ARG1-of (m / à_pied.adv))"
    cost: -1
  - en: "(x / run.v :ARG1-of (p / across.prep :ARG2 y))"
    fr: "(x / traverser.v :ARG2 y :ARG1-of (m / en_courant.adv))"
    cost: -1

  # Where French has no passive, an unnamed agent is "on".
  - en: "(x)"
    fr: "(x :ARG1 (a / on.pron))"
    cost: {en-fr: 2, fr-en: 3}
    if_en: "(x :voice passive)"
    unless_en: "(x :ARG1 y)"
    if_fr: "(x :ARG2 y :tense t)"
  - en: "(x)"
    fr: "(x :ARG1 (a / on.pron))"
    mainly: en-fr
    cost: -2
    if_en: "(x :voice passive :subject impersonal)"
    unless_en: "(x :ARG1 y)"

  # English puts a short recipient first, and drops "that" after its commonest verbs.
  - en: "(x :hint-dative shifted)"
    fr: "(x)"
    mainly: fr-en
    cost: -0.01
    if_fr: "(x :ARG3 (y / *.pron) :ARG2 z)"
    unless_fr: ["(z :class pronoun)", "(y / personne.pron)"]
  - en: "(c :hint-that omitted)"
    fr: "(c)"
    mainly: fr-en
    cost: -0.01
    if_fr: "(x / penser.v|croire.v|savoir.v|espérer.v|supposer.v|dire.v|sûr.adj|content.adj|\
      désolé.adj|avoir_peur.v|parier.v|imaginer.v|ignorer.v|promettre.v :ARG2 (c :tense t))"

  # An "on" that acts on the speaker or the hearer is nobody in particular.
  - en: "(x :hint-voice passive)"
    fr: "(x :ARG1 (a / on.pron))"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :ARG3 (y / je.pron|tu.pron|vous.pron|nous.pron) :tense past)"
  - en: "(x :hint-voice passive)"
    fr: "(x :ARG1 (a / on.pron))"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :ARG2 (y / je.pron|nous.pron))"
  - en: "(x / seem.v :tense present :hint-subject impersonal :ARG2 c)"
    fr: "(x / dire.v :tense conditional :ARG1 (a / on.pron) :ARG2 c)"
    cost: {en-fr: 3, fr-en: -1}
    if_fr: "(c :tense t)"
  - en: "(x / look_like.v :tense present :ARG1 (a / it.pron))"
    fr: "(x / dire.v :tense conditional :ARG1 (a / on.pron))"
    cost: {en-fr: 3, fr-en: -1}
    if_fr: "(x :ARG2 (y / *.n))"
  - en: "(x / they.pron)"
    fr: "(x / on.pron)"
    cost: {en-fr: 3, fr-en: -0.3}
    if_fr: "(v / dire.v :ARG1 x :tense present)"
    if_en: "(v / say.v :ARG1 x)"

  # "Je n'arrive pas à dormir" is "I can't sleep".
  - en: "(x / can.v :ARG2 (v :ARG1 s))"
    fr: "(x / arriver_à_faire.v :ARG1 s :ARG2 (v :ARG1 s))"
    cost: {en-fr: 3, fr-en: -0.5}
    if_fr: "(x :tense present)"
  - en: "(x / can.v :ARG2 (v / believe.v :ARG1 s))"
    fr: "(x / arriver_à_faire.v :ARG1 s :ARG2 (v / croire.v :ARG1 s))"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :polarity -)"

  # An adverb after "aller" belongs to what is going to happen.
  - en: "(x :ARG2 (v :ARG1-of m))"
    fr: "(x :ARG1-of m :ARG2 v)"
    cost: {en-fr: 3, fr-en: -0.1}
    if_fr: ["(x / aller_faire.v)", "(m / bientôt.adv|maintenant.adv|immédiatement.adv|encore.adv)"]
    if_en: "(x / be_going_to.v)"

  # "It has been a year since ..."
  - en: "(x / be.v :tense present :perfect + :ARG1 (i / it.pron))"
    fr: "(x / faire.v :tense present :ARG1 (i / ce.pron))"
    cost: -1
    if_en: "(x :ARG2 (y :class time :det indef))"
    if_fr: "(x :ARG2 (y :class time))"
  - en: "(x / be.v :tense present :perfect + :ARG1 (i / it.pron))"
    fr: "(x / faire.v :tense present :ARG1 (i / ce.pron))"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (y :class time :count n))"

  # One tells someone, and says something.
  - {en: "(x / tell.v)", fr: "(x / dire.v)", mainly: fr-en, cost: -0.3, if_fr: "(x :ARG3 y)"}

  # "Elle est devenue médecin."
  - en: "(x :det indef)"
    fr: "(x :det none)"
    mainly: en-fr
    cost: -1
    if_en: "(v / become.v|remain.v :ARG2 (x :class human))"
    unless_en: ["(x :ARG1-of m)", "(x :rel r)", "(x / man.n|woman.n)"]

  - en: "(x / good.adj)"
    fr: "(x / doué.adj)"
    cost: -0.5
    if_en: "(x :ARG2 (v / *.v))"
    if_fr: "(x :ARG2 y)"
  - en: "(x / be.v :polarity - :ARG2 (u / use.n :number sg :quant (d / no.det)))"
    fr: "(x / servir_à.v :polarity - :ARG2 (u / rien.pron))"
    cost: -2
  - en: "(x / be.v :ARG2 (y / pity.n|shame.n :det indef :number sg))"
    fr: "(x / dommage.adj)"
    cost: {en-fr: -2, fr-en: 0.5}

# Verbs whose translation moves their arguments, or takes in another word.
format: 1

rules:
  # The one who feels is the subject in English and the object in French.
  - en: "(x / like.v :ARG1 a :ARG2 b)"
    fr: "(x / plaire.v :ARG1 b :ARG2 a)"
    cost: {en-fr: 1.5, fr-en: -0.5}

  # One language has the negation in the verb.
  - en: "(x / dislike.v)"
    fr: "(x / aimer.v :polarity -)"
    mainly: en-fr
    cost: -0.3
    unless_en: "(x :polarity -)"
  - en: "(x / care.v :polarity - :ARG2 y)"
    fr: "(x / se_ficher.v :ARG2 y)"
    cost: {en-fr: -0.3, fr-en: 0}
    unless_fr: "(x :polarity -)"
  - en: "(x / care.v :polarity -)"
    fr: "(x / se_ficher.v :ARG2 (c / ce.pron))"
    cost: -0.5
    unless_en: "(x :ARG2 y)"
    unless_fr: "(x :polarity -)"

  # An event in one language is a state in the other.
  - en: "(x / born.adj :tense past)"
    fr: "(x / naître.v :tense past)"
    cost: -1
    unless_fr: "(x :aspect imperfective)"
  - {en: "(x / born.adj)", fr: "(x / naître.v)", cost: {en-fr: 1, fr-en: 0}}
  - en: "(x / sit.v :progressive +)"
    fr: "(x / assis.adj)"
    cost: -0.5
    if_fr: "(x :tense t)"
  - {en: "(x / stand.v :progressive +)", fr: "(x / debout.adj)", cost: -0.5, if_fr: "(x :tense t)"}
  - en: "(x / lie_recline.v :progressive +)"
    fr: "(x / allongé.adj)"
    cost: -0.5
    if_fr: "(x :tense t)"

  # A verb and an adverb for one verb.
  - {en: "(x / misunderstand.v)", fr: "(x / comprendre.v :ARG1-of (m / mal.adv))", cost: -0.5}
  - {en: "(x / misjudge.v)", fr: "(x / juger.v :ARG1-of (m / mal.adv))", cost: -0.5}
  - {en: "(x / misinterpret.v)", fr: "(x / interpréter.v :ARG1-of (m / mal.adv))", cost: -0.5}
  - {en: "(x / misbehave.v)", fr: "(x / se_conduire.v :ARG1-of (m / mal.adv))", cost: -0.5}
  - {en: "(x / go_wrong.v)", fr: "(x / tourner.v :ARG1-of (m / mal.adv))", cost: -0.5}
  - en: "(x / go.v :ARG1-of (m / well.adv))"
    fr: "(x / se_passer.v :ARG1-of (m / bien.adv))"
    cost: -0.7
    unless_en: "(x :ARG1 (y :class human))"

  # With nowhere to go to, "aller" cannot stand alone.
  - en: "(x / go.v)"
    fr: "(x / partir.v)"
    mainly: en-fr
    cost: -0.2
    unless_en: "(x :ARG1-of (m / *.prep|*.adv|*.conj))"

  # "Ignorer" a fact is not to know it.
  - en: "(x / know.v :polarity -)"
    fr: "(x / ignorer.v)"
    mainly: fr-en
    cost: -0.3
    unless_fr: ["(x :polarity -)", "(x :mood imperative)", "(x :ARG2 (y :class human))"]

  # Names, worth, use and subject matter.
  - en: "(x / be.v :ARG1 (n / name.n :number sg :poss a) :ARG2 y)"
    fr: "(x / s'appeler.v :ARG1 a :ARG2 y)"
    cost: -0.5
    unless_en: "(y / what.pron)"
  - en: "(x / be.v :ARG1 (n / name.n :number sg :poss a) :ARG2 (w / what.pron))"
    fr: "(x / s'appeler.v :ARG1 a :ARG1-of (w / comment.adv))"
    cost: {en-fr: 0.3, fr-en: -0.5}
  - en: "(x / be.v :ARG1 (n / name.n :number sg :poss a) :ARG2 y)"
    fr: "(x / se_nommer.v :ARG1 a :ARG2 y)"
    mainly: fr-en
    cost: -0.5
  - {en: "(x / worth.prep)", fr: "(x / valoir.v)"}
  - en: "(x / use.v :hint-voice passive :ARG2 a :ARG1-of (p / for.prep :ARG2 b))"
    fr: "(x / servir_à.v :ARG1 a :ARG2 b)"
    mainly: fr-en
    cost: -0.3
  - {en: "(x / about.prep :ARG1 (i / it.pron))", fr: "(x / s'agir.v)", cost: -0.3}

  # "Il nous faut une carte" is a need, and "il nous faut une heure" is how long it takes.
  - en: "(x / need.v :ARG1 a :ARG2 b)"
    fr: "(x / falloir.v :ARG3 a :ARG2 b)"
    mainly: fr-en
    cost: -0.5
    unless_fr: "(b :class time)"

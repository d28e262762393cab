# Verbs whose translation moves their arguments, or takes in another word.
format: 1

rules:
  # The one who feels is the subject in English and the object in French.
  - en: "(x / like.v :ARG1 a :ARG2 b)"
    fr: "(x / plaire.v :ARG1 b :ARG2 a)"
    cost: {en-fr: 1.5, fr-en: -0.5}
  - en: "(x / mind.v :ARG1 a :ARG2 b)"
    fr: "(x / déranger.v :ARG1 b :ARG2 a)"
    only: en-fr
    cost: -0.5
  - en: "(x / mind.v :ARG1 a)"
    fr: "(x / déranger.v :ARG1 (c / ce.pron) :ARG2 a)"
    only: en-fr
    cost: -0.5
    unless_en: "(x :ARG2 b)"
  - en: "(x / need.v :ARG1 a :ARG2 b)"
    fr: "(x / falloir.v :ARG3 a :ARG2 b)"
    cost: {en-fr: 1.5, fr-en: -0.5}

  # "Se ficher" has the negation in it.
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

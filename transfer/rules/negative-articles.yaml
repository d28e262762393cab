# "Any" and "no" are mostly an indefinite article, which is "de" after a negation.
format: 1

rules:
  - {en: "(x :number pl :quant (d / any.det))", fr: "(x :number pl :det indef)", cost: {fr-en: 1.5}}
  - {en: "(x :number sg :quant (d / any.det))", fr: "(x :number sg :det mass)", cost: {fr-en: 1.5}}
  - en: "(x :number sg :quant (d / any.det))"
    fr: "(x :number sg :det indef)"
    cost: {en-fr: 0.7, fr-en: 3}
    if_fr: "(v :polarity - :ARG2 x)"
  - en: "(x :quant (d / any.det))"
    fr: "(x :det mass)"
    mainly: fr-en
    cost: -0.1
    if_fr: "(v / avoir.v :polarity - :ARG2 x)"
  - en: "(x :number pl :quant (d / any.det))"
    fr: "(x :number pl :det indef)"
    mainly: fr-en
    cost: -0.1
    if_fr: "(v / avoir.v :polarity - :ARG2 x)"
  - en: "(x :number pl :quant (d / no.det))"
    fr: "(x :number pl :det indef)"
    cost: {en-fr: -0.2, fr-en: -0.05}
    if_en: "(v :ARG2 x)"
    if_fr: "(v / il_y_a.v|avoir.v|rester.v :polarity - :ARG2 x)"
  - en: "(x :number sg :quant (d / no.det))"
    fr: "(x :number sg :det mass)"
    cost: {en-fr: -0.2, fr-en: -0.05}
    if_en: "(v :ARG2 x)"
    if_fr: "(v / il_y_a.v|avoir.v|rester.v :polarity - :ARG2 x)"
  - en: "(x :number sg :quant (d / no.det))"
    fr: "(x :number sg :det indef)"
    cost: {en-fr: -0.1, fr-en: -0.05}
    if_en: "(v / be.v|there_be.v :ARG2 x)"
    if_fr: "(v / il_y_a.v :polarity - :ARG2 x)"
  - en: "(x :number pl :quant (d / no.det))"
    fr: "(x :number sg :quant (d / aucun.det))"
    cost: {fr-en: 3}
  - en: "(v :polarity - :ARG2 (x :number sg :quant (d / no_more.det)))"
    fr: "(v :ARG1-of (d / plus_temps.adv) :ARG2 (x :number sg :det mass))"
    cost: {fr-en: -0.4}
    if_fr: "(v / il_y_a.v|avoir.v|rester.v)"
  - en: "(v :polarity - :ARG2 (x :number pl :quant (d / no_more.det)))"
    fr: "(v :ARG1-of (d / plus_temps.adv) :ARG2 (x :number pl :det indef))"
    cost: {fr-en: -0.4}
    if_fr: "(v / il_y_a.v|avoir.v|rester.v)"
  - en: "(x :quant (d / no.det))"
    fr: "(x :det indef|mass)"
    mainly: fr-en
    cost: 1
    if_fr: "(v :polarity - :ARG2 x)"

  # "Je n'ai pas le temps de".
  - en: "(x / time.n :quant (d / no.det))"
    fr: "(x / temps.n :det def)"
    mainly: en-fr
    cost: -1
    if_en: "(v / have.v|there_be.v :ARG2 (x :ARG2 w))"
  - en: "(x / choice.n :quant (d / no.det))"
    fr: "(x / choix.n :det def)"
    mainly: en-fr
    cost: -0.7
    if_en: "(v / have.v :ARG2 x)"
    unless_en: "(x :ARG1-of a)"

  # "There is still no answer."
  - en: "(v :ARG1-of (m / still.adv) :ARG2 (x :number pl :quant (d / no.det)))"
    fr: "(v :ARG1-of (m / encore.adv|toujours.adv :scope wide) :ARG2 (x :number pl :det indef))"
    mainly: fr-en
    cost: -2
    if_fr: "(v / il_y_a.v :polarity -)"
  - en: "(v :ARG1-of (m / still.adv) :ARG2 (x :number sg :quant (d / no.det)))"
    fr: "(v :ARG1-of (m / encore.adv|toujours.adv :scope wide) :ARG2 (x :number sg :det mass|\
      indef))"
    mainly: fr-en
    cost: -2
    if_fr: "(v / il_y_a.v :polarity -)"
  - en: "(x / have.v :tense past)"
    fr: "(x / avoir.v :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :ARG2 (y / idea.n :quant (d / no.det)))"
    unless_en: "(x :perfect +)"

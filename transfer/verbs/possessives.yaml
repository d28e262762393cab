# Idioms with a possessive that can only be the subject's.
format: 1

rules:
  # In both languages.
  - en: "(x / do.v|try.v :ARG2 (b / best.n :poss p))"
    fr: "(x / faire_de.v :ARG2 (b / mieux.n :poss p))"
    cost: -2
  - en: "(x / catch.v :ARG2 (b / breath.n :poss p))"
    fr: "(x / reprendre.v :ARG2 (b / souffle.n :poss p))"
    cost: -1

  # In French alone.
  - en: "(x / retire.v)"
    fr: "(x / prendre.v :ARG2 (y / retraite.n :number sg
      :poss (p / je.pron|tu.pron|il.pron|elle.pron|nous.pron|vous.pron|ils.pron)))"
    mainly: fr-en
    cost: -1
  - en: "(x / pack.v)"
    fr: "(x / faire.v :ARG2 (y / valise.n|bagage.n :number pl
      :poss (p / je.pron|tu.pron|il.pron|elle.pron|nous.pron|vous.pron|ils.pron)))"
    mainly: fr-en
    cost: -1
  - en: "(x / earn_a_living.v)"
    fr: "(x / gagner.v :ARG2 (y / vie.n :number sg
      :poss (p / je.pron|tu.pron|il.pron|elle.pron|nous.pron|vous.pron|ils.pron)))"
    mainly: fr-en
    cost: -1

  # In English alone.
  - en: "(x / change.v :ARG2 (y / mind.n :number sg
      :poss (p / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron)))"
    fr: "(x / changer_d'avis.v)"
    mainly: en-fr
    cost: -1
  - en: "(x / make_up.v :ARG2 (y / mind.n :number sg
      :poss (p / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron)))"
    fr: "(x / se_décider.v)"
    mainly: en-fr
    cost: -1
  - en: "(x / lose.v :ARG2 (y / mind.n :number sg
      :poss (p / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron)))"
    fr: "(x / perdre_la_tête.v)"
    mainly: en-fr
    cost: -1
  - en: "(x / lose.v :ARG2 (y / temper.n :number sg
      :poss (p / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron)))"
    fr: "(x / se_mettre_en_colère.v)"
    mainly: en-fr
    cost: -1
  - en: "(x / lose.v :ARG2 (y / way.n :number sg
      :poss (p / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron)))"
    fr: "(x / se_perdre.v)"
    mainly: en-fr
    cost: -1
  - en: "(x / hold.v :ARG2 (y / tongue.n :number sg
      :poss (p / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron)))"
    fr: "(x / se_taire.v)"
    mainly: en-fr
    cost: -1
  - en: "(x / earn.v|make.v :ARG2 (y / living.n :number sg
      :poss (p / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron)))"
    fr: "(x / gagner_de_quoi_vivre.v)"
    mainly: en-fr
    cost: -1
  - en: "(x / go_become.v :ARG2 (c / crazy.adj :ARG1 a))"
    fr: "(x / perdre_la_tête.v :ARG1 a)"
    mainly: fr-en
    cost: -0.5

  # Into English, the possessive follows the subject.
  - en: "(x / change.v :ARG2 (y / mind.n :number sg :poss (p / i.pron)))"
    fr: "(x / changer_d'avis.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG1 (s / je.pron))"
  - en: "(x / change.v :ARG2 (y / mind.n :number sg :poss (p / you.pron)))"
    fr: "(x / changer_d'avis.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG1 (s / tu.pron|vous.pron))"
  - en: "(x / change.v :ARG2 (y / mind.n :number sg :poss (p / he.pron)))"
    fr: "(x / changer_d'avis.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG1 (s / il.pron))"
  - en: "(x / change.v :ARG2 (y / mind.n :number sg :poss (p / she.pron)))"
    fr: "(x / changer_d'avis.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG1 (s / elle.pron))"
  - en: "(x / change.v :ARG2 (y / mind.n :number sg :poss (p / we.pron)))"
    fr: "(x / changer_d'avis.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG1 (s / nous.pron|on.pron))"
  - en: "(x / change.v :ARG2 (y / mind.n :number sg :poss (p / they.pron)))"
    fr: "(x / changer_d'avis.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG1 (s / ils.pron|elles.pron))"
  - en: "(x / change.v :ARG2 (y / mind.n :number sg :poss (p / he.pron)))"
    fr: "(x / changer_d'avis.v)"
    mainly: fr-en
    cost: -1.5
    unless_fr: "(x :ARG1 (s :class pronoun))"

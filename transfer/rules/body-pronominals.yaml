# French pronominal verbs that English says with a part of the subject's own body.
format: 1

rules:
  - en: "(x / blow.v :ARG2 (n / nose.n :number sg :poss (p / i.pron)))"
    fr: "(x / se_moucher.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1 (s / je.pron))"
  - en: "(x / blow.v :ARG2 (n / nose.n :number sg :poss (p / you.pron)))"
    fr: "(x / se_moucher.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1 (s / tu.pron|vous.pron|on.pron))"
  - en: "(x / blow.v :ARG2 (n / nose.n :number sg :poss (p / she.pron)))"
    fr: "(x / se_moucher.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1 (s / elle.pron))"
  - en: "(x / blow.v :ARG2 (n / nose.n :number sg :poss (p / we.pron)))"
    fr: "(x / se_moucher.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1 (s / nous.pron))"
  - en: "(x / blow.v :ARG2 (n / nose.n :number sg :poss (p / they.pron)))"
    fr: "(x / se_moucher.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1 (s / ils.pron|elles.pron|et.conj))"
  - en: "(x / blow.v :ARG2 (n / nose.n :number sg :poss (p / they.pron)))"
    fr: "(x / se_moucher.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1 (s :number pl))"
  - en: "(x / blow.v :ARG2 (n / nose.n :number sg :poss (p / she.pron)))"
    fr: "(x / se_moucher.v)"
    mainly: fr-en
    cost: -0.9
    if_fr: "(x :ARG1 (s :gender fem))"
    unless_fr: "(s :masculine +)"
  - en: "(x / blow.v :ARG2 (n / nose.n :number sg :poss (p / he.pron)))"
    fr: "(x / se_moucher.v)"
    mainly: fr-en
    cost: -0.8
  - en: "(x / do.v :ARG2 (n / hair.n :number sg :poss (p / i.pron)))"
    fr: "(x / se_coiffer.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1 (s / je.pron))"
  - en: "(x / do.v :ARG2 (n / hair.n :number sg :poss (p / you.pron)))"
    fr: "(x / se_coiffer.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1 (s / tu.pron|vous.pron|on.pron))"
  - en: "(x / do.v :ARG2 (n / hair.n :number sg :poss (p / she.pron)))"
    fr: "(x / se_coiffer.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1 (s / elle.pron))"
  - en: "(x / do.v :ARG2 (n / hair.n :number sg :poss (p / we.pron)))"
    fr: "(x / se_coiffer.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1 (s / nous.pron))"
  - en: "(x / do.v :ARG2 (n / hair.n :number sg :poss (p / they.pron)))"
    fr: "(x / se_coiffer.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1 (s / ils.pron|elles.pron|et.conj))"
  - en: "(x / do.v :ARG2 (n / hair.n :number sg :poss (p / they.pron)))"
    fr: "(x / se_coiffer.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1 (s :number pl))"
  - en: "(x / do.v :ARG2 (n / hair.n :number sg :poss (p / she.pron)))"
    fr: "(x / se_coiffer.v)"
    mainly: fr-en
    cost: -0.9
    if_fr: "(x :ARG1 (s :gender fem))"
    unless_fr: "(s :masculine +)"
  - en: "(x / do.v :ARG2 (n / hair.n :number sg :poss (p / he.pron)))"
    fr: "(x / se_coiffer.v)"
    mainly: fr-en
    cost: -0.8

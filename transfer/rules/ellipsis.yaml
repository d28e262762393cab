# What is left out after a verb.
format: 1

pronouns:
  so: {fr: oui, cost: {en-fr: 0.3}}
  not so: non

rules:
  # A verb phrase that is left out is "le faire" or "l'être", and nothing after these two.
  - {en: "(x / can.v :ARG2 (v / do_so.v :ARG1 s))", fr: "(x / pouvoir.v :ARG1 s)", cost: -0.4}
  - en: "(x / want.v :ARG1 s :ARG2 (v / do_so.v :ARG1 s))"
    fr: "(x / vouloir.v :ARG1 s)"
    cost: {en-fr: -0.2, fr-en: 0.1}
    unless_fr: "(x :ARG2 y)"
  - en: "(x / do_so.v)"
    fr: "(x / faire.v :ARG2 (c / ce.pron :hint-form weak))"
    cost: {fr-en: 3}
    if_fr: "(c :form weak)"
  - en: "(x / be_so.v)"
    fr: "(x / être.v :ARG2 (c / ce.pron :hint-form weak))"
    cost: {fr-en: -1}
    if_fr: "(c :form weak)"
  - en: "(x :ARG2 (s / so.pron))"
    fr: "(x :ARG2 (s / ce.pron :hint-form weak))"
    cost: {fr-en: -1}
    if_fr: ["(x / penser.v|croire.v|espérer.v|supposer.v)", "(s :form weak)"]
  - en: "(x / like.v)"
    fr: "(x / vouloir.v)"
    cost: {en-fr: -1, fr-en: 3}
    unless_en: "(x :ARG2 y)"
    if_fr: "(w / si.conj :ARG2 x)"

  # A second clause that differs only in its subject: "et d'autres non", "et elle non plus".
  - en: "(v / do_so.v|be_so.v :tense t :polarity -)"
    fr: "(v / non_pas.v)"
    only: en-fr
    cost: -1
    if_en: "(c / and.conj|but.conj :op1 a :op2 (v :ARG1 s))"
    unless_en: ["(s :class pronoun)", "(a :ARG1 s)", "(a :polarity -)"]
  - en: "(v / do_so.v :tense present :polarity -)"
    fr: "(v / non_pas.v)"
    mainly: fr-en
    if_fr: "(c :op1 (a / *.v :tense present) :op2 v)"
    unless_fr: "(a / être.v)"
  - en: "(v / do_so.v :tense past :polarity -)"
    fr: "(v / non_pas.v)"
    mainly: fr-en
    if_fr: "(c :op1 (a / *.v :tense past) :op2 v)"
    unless_fr: "(a / être.v)"
  - en: "(v / be_so.v :tense present :polarity -)"
    fr: "(v / non_pas.v)"
    mainly: fr-en
    if_fr: "(c :op1 (a / *.adj|*.prep|être.v :tense present) :op2 v)"
  - en: "(v / be_so.v :tense past :polarity -)"
    fr: "(v / non_pas.v)"
    mainly: fr-en
    if_fr: "(c :op1 (a / *.adj|*.prep|être.v :tense past) :op2 v)"
  - en: "(v / do_so.v|be_so.v :tense t :ARG1-of (m / either.adv))"
    fr: "(v / de_même.v)"
    only: en-fr
    cost: -1

  # "Moi non plus, je ne comprends pas."
  - en: "(v :ARG1-of (m / either.adv :hint-position end))"
    fr: "(v :aside (m / moi_non_plus.intj))"
    mainly: fr-en
    cost: -1
    if_fr: "(v :polarity -)"
  - en: "(v :ARG1-of (m / also.adv))"
    fr: "(v :aside (m / moi_aussi.intj))"
    mainly: fr-en
    cost: -1
    if_fr: "(v :ARG1 (s / je.pron))"
  - en: "(v / likewise.v)"
    fr: "(v / de_même.v)"
    cost: -1
    if_en: "(c :op2 v)"
    if_fr: "(c :op2 v)"

  # "Mais Marie, si".
  - en: "(v / do_so.v|be_so.v :tense t)"
    fr: "(v / si_fait.v)"
    only: en-fr
    cost: -1
    if_en: "(c / but.conj :op1 (a :polarity -) :op2 (v :ARG1 s))"
    unless_en: ["(s :class pronoun)", "(a :ARG1 s)", "(v :polarity -)"]
  - en: "(v / do_so.v :tense present)"
    fr: "(v / si_fait.v)"
    mainly: fr-en
    if_fr: "(c :op1 (a / *.v :tense present) :op2 v)"
    unless_fr: "(a / être.v)"
  - en: "(v / do_so.v :tense past)"
    fr: "(v / si_fait.v)"
    mainly: fr-en
    if_fr: "(c :op1 (a / *.v :tense past) :op2 v)"
    unless_fr: "(a / être.v)"
  - en: "(v / be_so.v :tense present)"
    fr: "(v / si_fait.v)"
    mainly: fr-en
    if_fr: "(c :op1 (a / *.adj|*.prep|*.adv|être.v :tense present) :op2 v)"
  - en: "(v / be_so.v :tense past)"
    fr: "(v / si_fait.v)"
    mainly: fr-en
    if_fr: "(c :op1 (a / *.adj|*.prep|*.adv|être.v :tense past) :op2 v)"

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

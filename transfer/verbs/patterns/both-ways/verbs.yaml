# Verbs whose translation turns on their neighbours, or changes them.
format: 1

rules:
  - en: "(x / cross.v :ARG2 (y / mind.n :number sg :poss r))"
    fr: "(x / traverser_l'esprit.v :ARG2 r)"
    cost: -2.5
  - en: "(x / worth_reading.adj :ARG1 s)"
    fr: "(x / mériter.v :ARG1 s :ARG2 (v / lire.v :ARG2 s :hint-voice passive))"
    cost: -2
  - en: "(x / worth_seeing.adj :ARG1 s)"
    fr: "(x / mériter.v :ARG1 s :ARG2 (v / voir.v :ARG2 s :hint-voice passive))"
    cost: -2
  - en: "(x / worth_visiting.adj :ARG1 s)"
    fr: "(x / mériter.v :ARG1 s :ARG2 (v / visiter.v :ARG2 s :hint-voice passive))"
    cost: -2
  - en: "(x / worth_mentioning.adj :ARG1 s)"
    fr: "(x / mériter.v :ARG1 s :ARG2 (v / mentionner.v :ARG2 s :hint-voice passive))"
    cost: -2

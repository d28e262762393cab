# Words that are otherwise translated only in a context, or only the other way.
format: 1

rules:
  - en: "(x / wanted_by_police.adj :ARG1 y :ARG2 s)"
    fr: "(x / rechercher.v :ARG1 s :ARG2 y :hint-voice passive)"
    mainly: en-fr
    cost: 6

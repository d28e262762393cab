# Adverbs that a neighbour chooses, into French.
format: 1

rules:
  - {en: "(x / at_once.adv)", fr: "(x / à_la_fois.adv)", mainly: en-fr, cost: -1.5,
     if_en: "(v :ARG1-of x :ARG2 (o :count n))"}
  - {en: "(x / at_once.adv)", fr: "(x / à_la_fois.adv)", mainly: en-fr, cost: -1.5,
     if_en: "(v :ARG1-of x :ARG2 (o :quant (q / many.det|several.det)))"}
  - {en: "(x / at_once.adv)", fr: "(x / à_la_fois.adv)", mainly: en-fr, cost: -1.5,
     if_en: "(v :ARG1-of x :ARG2 (o / everything.pron))"}
  - {en: "(x / at_once.adv)", fr: "(x / à_la_fois.adv)", mainly: en-fr, cost: -1.5,
     if_en: "(v :ARG1-of x :ARG2 (o / place.n :number pl))"}
  - {en: "(x / at_once.adv)", fr: "(x / à_la_fois.adv)", mainly: en-fr, cost: -1.5,
     if_en: "(v :ARG1-of x :ARG1 (s / everyone.pron))"}
  - {en: "(x / kind_of.adv)", fr: "(x / plutôt.adv)", mainly: en-fr, cost: -1,
     if_en: "(v / handsome.adj|cute.adj|nice.adj|pretty.adj|fun.adj|cool.adj|good.adj|\
       funny.adj|interesting.adj|happy.adj|glad.adj|beautiful.adj|attractive.adj|easy.adj|\
       comforting.adj :ARG1-of x)"}
  - {en: "(x / very_much.adv)", fr: "(x / très.adv)", mainly: en-fr, cost: -1.5,
     if_en: "(v / *.adj :ARG1-of x)"}
  - {en: "(x / very.adv)", fr: "(x / absolument.adv)", mainly: en-fr, cost: -1,
     if_en: "(v / delighted.adj :ARG1-of x)"}
  - en: "(x / pleased.adj :ARG1-of (m / very.adv))"
    fr: "(x / content.adj :ARG1-of (m / très.adv))"
    mainly: en-fr
    cost: -1

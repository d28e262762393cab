# Adverbs that join their verb or adjective in one expression.
format: 1

rules:
  - en: "(v / go_home.v)"
    fr: "(v / rentrer.v :ARG1-of (p / chez.prep :ARG2 (y / je.pron|tu.pron|il.pron|elle.pron|\
        nous.pron|vous.pron|ils.pron|elles.pron)))"
    mainly: fr-en
    cost: -2.8
  - en: "(v / come.v :ARG1-of (p / home.adv))"
    fr: "(v / rentrer.v|revenir.v :ARG1-of (p / à_la_maison.adv))"
    mainly: fr-en
    cost: -0.9
    if_fr: "(v :ARG1-of (m / tard.adv|tôt.adv|bientôt.adv))"
  - {en: "(x / all_the_time.adv)", fr: "(x / en_permanence.adv)", mainly: fr-en, cost: -0.5,
     if_fr: "(v / *.v :ARG1-of x)"}
  - {en: "(x / for_sure.adv)", fr: "(x / à_coup_sûr.adv)", mainly: en-fr, cost: -0.6,
     if_en: "(v :tense future :ARG1-of x)"}
  - en: "(v :ARG1-of (x / just.adv))"
    fr: "(v :ARG1-of (x / simplement.adv))"
    mainly: en-fr
    cost: -0.4
    if_en: "(v :mood imperative)"
  - en: "(v / take.v :ARG1-of (x / seriously.adv))"
    fr: "(v / prendre.v :ARG1-of (x / au_sérieux.adv))"
    mainly: en-fr
    cost: -1
  - {en: "(x / seriously.adv)", fr: "(x / au_sérieux.adv)", mainly: fr-en, cost: 0}
  - {en: "(x / at_the_last_minute.adv)", fr: "(x / à_la_dernière_minute.adv)", cost: -0.8}
  - {en: "(x / at_the_same_time.adv)", fr: "(x / en_même_temps.adv)", cost: -0.8}
  - {en: "(x / for_the_first_time.adv)", fr: "(x / pour_la_première_fois.adv)", cost: -0.8}
  - {en: "(x / fond.adj)", fr: "(x / aimer.v)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG2 y)",
     unless_en: "(x :ARG1-of (m / very.adv))"}
  - en: "(x / fond.adj :ARG1-of (m / very.adv))"
    fr: "(x / aimer.v :ARG1-of (m / beaucoup.adv))"
    mainly: en-fr
    cost: -1.5
  - en: "(x / sorry.adj :ARG1-of (m / so.adv))"
    fr: "(x / désolé.adj :ARG1-of (m / vraiment.adv))"
    mainly: en-fr
    cost: -0.8
  - {en: "(x / so.adv)", fr: "(x / tellement.adv)", mainly: en-fr, cost: -0.6,
     if_en: "(v / heartless.adj|comfortable.adj|in_trouble.adj|in_love.adj :ARG1-of x)",
     unless_en: "(v :result r)"}
  - {en: "(x / wise.adj)", fr: "(x / avisé.adj)", mainly: fr-en, cost: 0}

# More places where a negation bears on something else, and so leaves the article.
format: 1

rules:
  - en: "(x)"
    fr: "(x :hint-article kept)"
    mainly: en-fr
    cost: -0.01
    if_en:
      - "(m / worry.v|worry_about.v|like.v|care_about.v|apologize.v|dare.v|ashamed.adj|worried.adj|\
        scared.adj :ARG2 (v / *.v :ARG2 x))"
      - "(x / *.n)"
    unless_en: "(x :quant q)"
  - en: "(x)"
    fr: "(x :hint-article kept)"
    mainly: en-fr
    cost: -0.01
    if_en: ["(m / can.v :polarity - :ARG1-of (w / why.adv) :ARG2 (v :ARG2 x))", "(x / *.n)"]
    unless_en: "(x :quant q)"
  - en: "(x)"
    fr: "(x :hint-article kept)"
    mainly: en-fr
    cost: -0.01
    if_en: "(m / afford.v|know_how.v|refuse.v|manage.v :ARG2 (v / *.v :ARG2 (x :det indef :number \
        sg)))"
  - en: "(x)"
    fr: "(x :hint-article kept)"
    mainly: en-fr
    cost: -0.01
    if_en:
      - "(v / transform.v|turn_into.v|convert.v|give.v :ARG2 (x :det indef :number sg) :ARG3 y)"
      - "(w :mood question)"

# The sense, number and article that a noun's neighbours choose, into English.
format: 1

rules:
  - en: "(x / eyesight.n)"
    fr: "(x / vue.n)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x :poss y1)"
      - "(y2 / empirer.v|baisser.v|se_détériorer.v|décliner.v|faiblir.v|s'améliorer.v :ARG1 x)"
  - en: "(x / eyesight.n :det mass :number sg)"
    fr: "(x / vue.n :det indef :number sg)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(y1 / bon.adj|mauvais.adj|excellent.adj|faible.adj :ARG1 x)"
    unless_fr: "(x :ARG1-of (p2 / *.prep))"

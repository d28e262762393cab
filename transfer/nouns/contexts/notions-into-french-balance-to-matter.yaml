# Senses that the context chooses, into French: notions.
format: 1

nouns:
  balance:
    - {fr: solde, mainly: en-fr, cost: -0.5, if_en: "(x :compound (y / account.n|bank.n))"}
    - fr: solde
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / account.n)))"
    - {fr: solde, mainly: en-fr, cost: -2.5, if_en: "(y / check.v|pay.v :ARG2 x)"}
    - {fr: solde, mainly: en-fr, cost: -3.5, if_en: "(y / remaining.adj|outstanding.adj :ARG1 x)"}
    - {fr: balance, mainly: en-fr, cost: -4.5, if_en: "(x :compound (y / trade.n))"}
    - fr: balance
      mainly: en-fr
      cost: -5.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / payment.n|trade.n)))"
  concern:
    - fr: sollicitude
      mainly: en-fr
      cost: -0.5
      if_en: ["(y2 / appreciate.v :ARG2 x)", "(x :poss y :number sg)"]
    - fr: sollicitude
      mainly: en-fr
      cost: -1.5
      if_en: ["(y2 / for.prep :ARG2 x)", "(x :poss y :number sg)"]
    - fr: affaire
      mainly: en-fr
      cost: -2.5
      if_en: ["(y2 / be.v :ARG2 x)", "(x :poss y :number sg)"]
      unless_en: "(x :ARG1-of (y4 / *.adj))"
    - {fr: affaire, mainly: en-fr, cost: -3.5, if_en: ["(y1 / of.prep :ARG2 x)", "(x :poss y)"]}
  contact:
    - fr: lentille
      mainly: en-fr
      cost: -0.5
      if_en:
        - "(y2 / wear.v|put_in.v|take_out.v|lose.v|remove.v|clean.v :ARG2 x)"
        - "(x :number pl :poss y1)"
    - {fr: lentille, mainly: en-fr, cost: -1.5, if_en: ["(y1 / wear.v :ARG2 x)", "(x :number pl)"]}
  feature:
    - fr: fonctionnalité
      mainly: en-fr
      cost: -0.5
      if_en: "(y / new.adj|useful.adj|advanced.adj :ARG1 x)"
    - fr: fonctionnalité
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / software.n|phone.n|app.n|program.n)))"
    - {fr: trait, mainly: en-fr, cost: -2.5, if_en: "(x :number pl :poss y1)"}
    - fr: trait
      mainly: en-fr
      cost: -3.5
      if_en: "(y / facial.adj|delicate.adj|fine.adj|regular.adj :ARG1 x)"
  issue:
    - fr: numéro
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / magazine.n|journal.n|newspaper.n)))"
    - fr: numéro
      mainly: en-fr
      cost: -1.5
      if_en:
        - "(y / late.adj|latest.adj|current.adj|next.adj|back.adj|special.adj :ARG1 x)"
        - "(x :ARG1-of (y1 / of.prep))"
    - fr: question
      mainly: en-fr
      cost: -2.5
      if_en: "(y / political.adj|social.adj|important.adj|controversial.adj|sensitive.adj|\
        complex.adj|moral.adj|environmental.adj|ethical.adj|legal.adj :ARG1 x)"
    - fr: question
      mainly: en-fr
      cost: -3.5
      if_en: "(y / raise.v|discuss.v|address.v|debate.v|avoid.v|consider.v :ARG2 x)"
  item:
    - fr: objet
      mainly: en-fr
      cost: -0.5
      if_en: "(y / personal.adj|valuable.adj|stolen.adj|lost.adj :ARG1 x)"
    - fr: point
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / on.prep :ARG2 (y / agenda.n)))"
    - fr: élément
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG1-of (p / on.prep|in.prep :ARG2 (y / list.n)))"
  matter:
    - fr: question
      mainly: en-fr
      cost: -0.5
      if_en: ["(x :ARG1-of (y1 / of.prep))", "(x :det indef)"]
    - fr: problème
      mainly: en-fr
      cost: -1.5
      if_en: ["(y2 / be.v :ARG1 x)", "(x :det def :number sg)"]
      unless_en: "(x :ARG1-of y4)"
    - fr: problème
      mainly: en-fr
      cost: -2.5
      if_en: ["(y1 / be.v :ARG2 x)", "(x :det def)"]
      unless_en: "(x :ARG1-of y3)"
    - fr: affaire
      mainly: en-fr
      cost: -3.5
      if_en: "(y / private.adj|personal.adj|serious.adj|urgent.adj|different.adj|simple.adj :ARG1 \
        x)"
    - fr: affaire
      mainly: en-fr
      cost: -4.5
      if_en: "(y / investigate.v|settle.v|handle.v|look_into.v|leave.v :ARG2 x)"
    - fr: affaire
      mainly: en-fr
      cost: -5.5
      if_en: "(y / in.prep :ARG2 x)"
      unless_en: ["(x :quant y2)", "(x :ARG1-of (y3 / of.prep))"]
    - {fr: sujet, mainly: en-fr, cost: -6.5, if_en: "(y / on.prep|about.prep :ARG2 x)"}
    - fr: matière
      mainly: en-fr
      cost: -7.5
      if_en: "(x :det mass)"
      unless_en: "(x :quant (y2 / no.det))"
    - {fr: matière, mainly: en-fr, cost: -8.5, if_en: "(y / organic.adj|dark.adj|gray.adj :ARG1 x)"}

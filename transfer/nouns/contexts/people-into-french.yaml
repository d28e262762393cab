# Senses that the context chooses, into French: people.
format: 1

nouns:
  boy: {fr: fils, mainly: en-fr, cost: -0.5, if_en: "(x :poss y :number sg)"}
  gentleman:
    - fr: gentleman
      mainly: en-fr
      cost: -0.5
      if_en: "(x :det indef :number sg)"
      unless_en: ["(y3 / old.adj|elderly.adj|young.adj :ARG1 x)", "(x :rel y4)"]
    - fr: gentleman
      mainly: en-fr
      cost: -1.5
      if_en: "(y / perfect.adj|real.adj|true.adj :ARG1 x)"
  guy:
    - {fr: gars, mainly: en-fr, cost: -0.5, if_en: "(y :vocative x)"}
    - {fr: gars, mainly: en-fr, cost: -1.5, if_en: "(x :quant (y / you.pron))"}
    - {fr: gars, mainly: en-fr, cost: -2.5, if_en: ["(y1 :vocative x)", "(x :number pl)"]}
  lady:
    - fr: femme
      mainly: en-fr
      cost: -0.5
      if_en: "(y / young.adj :ARG1 x)"
      unless_en: "(y2 :vocative x)"
  name:
    - {fr: prénom, mainly: en-fr, cost: -0.5, if_en: "(y / christian.adj :ARG1 x)"}
    - {fr: prénom, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / baby.n|girl.n|boy.n))"}
    - fr: réputation
      mainly: en-fr
      cost: -2.5
      if_en: ["(y / good.adj|bad.adj :ARG1 x)", "(y1 / have.v|give.v|ruin.v|earn.v :ARG2 x)"]
  youth:
    - {fr: jeune, mainly: en-fr, cost: -0.5, if_en: "(x :det indef :number sg)"}
    - {fr: jeune, mainly: en-fr, cost: -1.5, if_en: "(x :number pl)"}
    - {fr: jeune, mainly: en-fr, cost: -2.5, if_en: "(x :count y)"}

rules:
  - en: "(x / people.n :number pl)"
    fr: "(x / personne.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(y / old.adj|elderly.adj|other.adj|disabled.adj|innocent.adj|famous.adj|sick.adj|\
      injured.adj|missing.adj|only.adj|right.adj|wrong.adj|following.adj|few.adj :ARG1 x)"
  - en: "(x / people.n :number pl)"
    fr: "(x / personne.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en:
      - "(x :quant (y / this.det|that.det|many.det|few.det|more.det|fewer.det|most.det))"
      - "(y1 / kill.v|injure.v|arrest.v|invite.v|rescue.v|save.v :ARG2 x)"
  - en: "(x / people.n :number pl)"
    fr: "(x / personne.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(y / number.n|group.n|dozen.n|handful.n|couple.n|list.n :ARG1-of (p / of.prep :ARG2 \
      x))"
  - en: "(x / people.n :number pl)"
    fr: "(x / personne.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(y / kill.v|injure.v|wound.v|rescue.v|evacuate.v :ARG2 x)"
    unless_en: "(x :det def)"
  - en: "(x / people.n :number pl)"
    fr: "(x / peuple.n :number sg)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(y1 / american.adj|french.adj|japanese.adj|chinese.adj|german.adj|jewish.adj|british.adj|\
        russian.adj :ARG1 x)"
      - "(x :det def)"
  - en: "(x / people.n :number pl)"
    fr: "(x / peuple.n :number sg)"
    mainly: en-fr
    cost: -1.2
    if_en: ["(y1 / lead.v|govern.v|rule.v|free.v|oppress.v|betray.v :ARG2 x)", "(x :poss y)"]
  - en: "(x / people.n :number pl)"
    fr: "(x / peuple.n :number sg)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(y1 / will.n|voice.n|government.n|enemy.n|power.n :ARG1-of (p1 / of.prep :ARG2 x))"
      - "(x :det def)"
  - en: "(x / life.n :number pl)"
    fr: "(x / vie.n :number sg)"
    mainly: en-fr
    cost: -0.5
    if_en:
      - "(y1 / lose.v|risk.v|give.v|sacrifice.v|spend.v|live.v|save.v|ruin.v|devote.v|dedicate.v|\
        change.v|enjoy.v|waste.v :ARG2 x)"
      - "(x :poss y)"
  - en: "(x / life.n :number pl :det indef)"
    fr: "(x / vie.n :number sg :det mass)"
    mainly: en-fr
    cost: -0.5
    if_en:
      - "(y1 / lose.v|risk.v|give.v|sacrifice.v|spend.v|live.v|save.v|ruin.v|devote.v|dedicate.v|\
        change.v|enjoy.v|waste.v :ARG2 x)"
      - "(x :poss y)"
  - en: "(x / life.n :number pl)"
    fr: "(x / vie.n :number sg)"
    mainly: en-fr
    cost: -0.5
    if_en:
      - "(y1 / rest.n|day.n|time.n|aspect.n|part.n :ARG1-of (p1 / of.prep :ARG2 x))"
      - "(x :poss y)"
  - en: "(x / life.n :number pl :det indef)"
    fr: "(x / vie.n :number sg :det mass)"
    mainly: en-fr
    cost: -0.5
    if_en:
      - "(y1 / rest.n|day.n|time.n|aspect.n|part.n :ARG1-of (p1 / of.prep :ARG2 x))"
      - "(x :poss y)"
  - en: "(x / life.n :number pl)"
    fr: "(x / vie.n :number sg)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :poss y :whole y1)"
  - en: "(x / life.n :number pl :det indef)"
    fr: "(x / vie.n :number sg :det mass)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :poss y :whole y1)"
  - en: "(x / people.n :number pl)"
    fr: "(x / peuple.n :number sg)"
    mainly: en-fr
    cost: -0.5
    if_en: ["(y1 / to.prep|for.prep|of.prep :ARG2 x)", "(x :poss y)"]
    unless_en: "(y3 / own.adj :ARG1 x)"

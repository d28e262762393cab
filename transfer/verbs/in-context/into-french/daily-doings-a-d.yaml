# English verbs whose sense turns on their neighbours: everyday doings.
format: 1

verbs:
  account:
    - fr: représenter
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / half.n|third.n|quarter.n))"
  act:
    - {fr: se comporter, mainly: en-fr, cost: -0.5, if_en: "(x :ARG1-of (p / like.prep))"}
    - fr: agir
      mainly: en-fr
      cost: -1.5
      unless_en:
        - "(x :ARG1-of (q / in.prep :ARG2 (z / play.n|movie.n|film.n)))"
        - "(x :ARG1-of (q / like.prep))"
  affect:
    - fr: toucher
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
  appear:
    - {fr: sembler, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 y)"}
    - fr: comparaître
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / in.prep|before.prep :ARG2 (z / court.n|judge.n)))"
  bake:
    - fr: faire
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / cake.n|pie.n|cookie.n|bread.n|muffin.n|pizza.n|tart.n))"
  bear:
    - fr: porter
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / fruit.n|name.n|responsibility.n|mark.n))"
    - {fr: supporter, mainly: en-fr, cost: -1.5, if_en: "(u / can.v :ARG2 x)"}
  become:
    - fr: tomber devenir
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / ill.adj|sick.adj|pregnant.adj))"
  behave:
    - fr: se tenir bien
      mainly: en-fr
      cost: -0.5
      unless_en: ["(x :ARG1-of (q / *.prep))", "(x :ARG1-of (k / *.adv))"]
  buy:
    - fr: offrir
      mainly: en-fr
      cost: -0.5
      if_en:
        - "(x :ARG3 (r :class human|pronoun))"
        - "(x :ARG2 (y / drink.n|beer.n|lunch.n|dinner.n|coffee.n))"
      unless_en: "(r / it.pron)"
  celebrate:
    - fr: fêter
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / birthday.n|anniversary.n|victory.n|it.pron|this.pron|that.pron))"
  change:
    - fr: se changer
      mainly: en-fr
      cost: -0.5
      if_en: ["(x :ARG1 (s :class human|pronoun))", "(x :ARG1-of (p / into.prep))"]
      unless_en: ["(x :ARG2 y)", "(s / it.pron)"]
    - fr: changer de
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / clothes.n|train.n|bus.n|plane.n|job.n|school.n|lane.n|subject.n|\
        direction.n|channel.n|name.n|address.n|seat.n|side.n|strategy.n|tactic.n|topic.n))"
      unless_en: "(y :poss p)"
  charge:
    - fr: recharger
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / battery.n|phone.n|cell_phone.n|laptop.n))"
    - fr: inculper
      mainly: en-fr
      cost: -1.5
      if_en: ["(x :ARG2 (y :class human|pronoun))", "(x :voice passive)"]
      unless_en: "(y / it.pron)"
    - fr: faire payer
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG2 (y / money.n|dollar.n|euro.n|yen.n|cent.n|pound.n|fortune.n|cash.n|sum.n|\
        amount.n|fee.n))"
  cheat:
    - fr: tromper
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
    - {fr: tricher, mainly: en-fr, cost: -1.5, unless_en: "(x :ARG2 y)"}
  cheer up:
    - {fr: remonter le moral, mainly: en-fr, cost: -1.2, if_en: "(x :ARG2 y)"}
    - {fr: reprendre courage, mainly: en-fr, cost: -2.2, unless_en: "(x :ARG2 y)"}
  clear: {fr: s'éclaircir, mainly: en-fr, cost: -0.5, if_en: "(x :ARG1 (s / sky.n|weather.n))"}
  collect:
    - fr: ramasser
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / garbage.n|trash.n|shell.n|wood.n|paper.n|firewood.n))"
    - fr: recueillir
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / information.n|data.n|evidence.n|signature.n|sample.n|donation.n))"
    - {fr: collecter, mainly: en-fr, cost: -2.5, if_en: "(x :ARG2 (y / money.n|fund.n|tax.n))"}
  cook:
    - fr: faire cuire
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / rice.n|egg.n|meat.n|fish.n|potato.n|vegetable.n|pasta.n|steak.n|\
        chicken.n|spaghetti.n))"
    - {fr: préparer, mainly: en-fr, cost: -1.5, if_en: "(x :ARG3 r)"}
  cover:
    - fr: parcourir
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / distance.n|mile.n|kilometer.n))"
    - {fr: traiter, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 (y / topic.n|subject.n))"}
  crash:
    - fr: planter
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1 (s / computer.n|program.n|system.n|app.n|server.n))"
  date:
    - fr: sortir avec
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
    - fr: sortir ensemble
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1 (s / we.pron|they.pron))"
      unless_en: "(x :ARG2 y)"
  deliver:
    - fr: prononcer
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / speech.n|address.n|verdict.n))"
    - fr: distribuer
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / mail.n|newspaper.n|letter.n))"
    - {fr: transmettre, mainly: en-fr, cost: -2.5, if_en: "(x :ARG2 (y / message.n))"}
    - {fr: mettre au monde, mainly: en-fr, cost: -3.5, if_en: "(x :ARG2 (y / baby.n))"}
  dress: {fr: s'habiller, mainly: en-fr, cost: -0.5, unless_en: "(x :ARG2 y)"}

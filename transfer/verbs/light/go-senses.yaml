# What "go" and "come" mean with each subject and adverb.
format: 1

verbs:
  come:
    - fr: arriver
      mainly: en-fr
      cost: -0.8
      unless_en: "(x :ARG1-of (p / from.prep))"
      if_en: "(x :ARG1 (y / bus.n|day.n|end.n|letter.n|mail.n|moment.n|news.n|night.n|package.n|\
        spring.n|storm.n|summer.n|time.n|train.n|turn.n|winter.n))"
  come along:
    - {fr: se présenter, mainly: en-fr, cost: -1.2, if_en: "(x :ARG1 (y / chance.n|opportunity.n))"}
  come by something:
    - fr: se procurer
      mainly: en-fr
      cost: -3
      if_en: "(a / hard.adj|difficult.adj|easy.adj :ARG2 x)"
  come this way: {fr: venir par ici, mainly: en-fr, cost: -2}
  come to do:
    - {fr: en venir, mainly: fr-en, cost: -1.5}
    - fr: en venir
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG2 (v / like.v|love.v|believe.v|realize.v|understand.v|think.v|hate.v|\
        appreciate.v|know.v|accept.v))"
  get out of:
    - fr: sortir quelqu'un de
      mainly: fr-en
      cost: -1.2
      if_fr: "(x :ARG2 (y :class human|pronoun))"
  get someone out of here: {fr: sortir quelqu'un d'ici, cost: -2}
  get someone out of there: {fr: sortir quelqu'un de là, cost: -2}
  get something out:
    - fr: sortir
      mainly: fr-en
      cost: -0.6
      if_fr: "(x :ARG2 (y :class human|pronoun))"
      unless_fr:
        - "(x :voice passive)"
        - "(y / il.pron|ce.pron)"
  go:
    - fr: se passer
      mainly: en-fr
      cost: -1.2
      unless_en: "(x :ARG1-of (p / to.prep|into.prep|in.prep|where.adv))"
      if_en: "(x :ARG1 (y / thing.n))"
  go hiking: {fr: faire de la randonnée, mainly: en-fr, cost: -1.2}
  go off:
    - fr: se passer
      mainly: en-fr
      cost: -1.2
      if_en: "(x :ARG1-of (m / smoothly.adv|well.adv|badly.adv|without.prep))"
  go on a cruise: {fr: partir en croisière, cost: -2}
  go on a hike: {fr: faire de la randonnée, mainly: en-fr, cost: -2}
  go on a voyage: {fr: partir en voyage, mainly: en-fr, cost: -2}
  go on board: {fr: monter à bord, mainly: en-fr, cost: -2}
  go on stage: {fr: monter sur scène, cost: -2}
  go on tour: {fr: partir en tournée, cost: -2}
  go out:
    - fr: sortir
      mainly: fr-en
      cost: -1
      unless_fr: "(x :ARG2 y)"
      if_fr: "(x :ARG1 (s :class human|pronoun))"
  go out shopping: {fr: faire les courses, mainly: en-fr, cost: -2}
  go over:
    - fr: revoir
      mainly: en-fr
      cost: -1.2
      if_en: "(x :ARG2 (y / what.pron|this.pron|that.pron|everything.pron))"
  go straight to bed: {fr: aller directement au lit, mainly: en-fr, cost: -2}
  go that way: {fr: aller par là, mainly: en-fr, cost: -2}
  go this way: {fr: aller par ici, mainly: en-fr, cost: -2}
  go well with: {fr: aller bien avec, mainly: en-fr, cost: -2.5}
  go without saying:
    - {fr: aller de soi, cost: -1.5, unless_en: "(x :ARG1 (c :tense t))"}
    - {fr: aller sans dire, mainly: fr-en, cost: -1.5, unless_en: "(x :ARG1 (c :tense t))"}
  run out: {fr: sortir en courant, mainly: fr-en, cost: -0.5}
  sneak out:
    - {fr: sortir en cachette, mainly: fr-en, cost: -2}
    - {fr: sortir en douce, mainly: fr-en, cost: -2}
    - {fr: sortir furtivement, mainly: fr-en, cost: -1.2}
  take out:
    - fr: sortir
      mainly: fr-en
      cost: -0.8
      if_fr: "(x :ARG2 y :ARG1 s)"
      unless_fr:
        - "(x :voice passive)"
        - "(y :class time|human|pronoun)"
  take out of: {fr: sortir quelqu'un de, mainly: fr-en, cost: -1}

rules:
  # With no place to go to, "aller" needs "y".
  - en: "(x / go.v)"
    fr: "(x / aller.v :ARG1-of (m / y.adv))"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :ARG1-of (n / if.conj|when.conj|because.conj|before.conj|after.conj|unless.conj|\
      whenever.conj|still.adv|now.adv|too.adv|tomorrow.adv|today.adv|yet.adv|already.adv|\
      also.adv|instead.adv|anyway.adv|really.adv|just.adv|never.adv|together.adv|tonight.adv|\
      why.adv|when.adv|except.prep|without.prep|by.prep))"
    unless_en:
      - "(x :ARG1-of (p / to.prep|into.prep|in.prep|on.prep|at.prep|through.prep|toward.prep|\
        near.prep|with.prep|from.prep|to.conj|there.adv|here.adv|where.adv|where.conj|\
        wherever.conj|abroad.adv|anywhere.adv|somewhere.adv|nowhere.adv|everywhere.adv|\
        outside.adv|inside.adv|downtown.adv|far.adv|home.adv|fast.adv|how.adv|well.adv|\
        north.adv|south.adv|east.adv|west.adv|that_way.adv|this_way.adv|upstairs.adv|\
        downstairs.adv))"
      - "(x :ARG2 z)"
  - en: "(x / go_great.v|go_fine.v|go_smoothly.v|go_ok.v)"
    fr: "(x / se_passer.v :ARG1-of (m / bien.adv))"
    mainly: en-fr
    cost: -2
  - en: "(x / come_across.v :ARG2 (y / mind.n :number sg :poss p))"
    fr: "(x / venir_à_l'esprit.v :ARG2 p)"
    mainly: en-fr
    cost: -3
  - en: "(x / come_into.v :ARG2 (y / mind.n|head.n :number sg :poss p))"
    fr: "(x / venir_à_l'esprit.v :ARG2 p)"
    mainly: en-fr
    cost: -3
  - en: "(x / come.v :ARG1-of (t / to.prep :ARG2 (y / mind.n :number sg :poss p)))"
    fr: "(x / venir_à_l'esprit.v :ARG2 p)"
    mainly: en-fr
    cost: -3
  - en: "(x / come.v :ARG1-of (t / to.prep :ARG2 (y / rescue.n|aid.n :number sg :poss p)))"
    fr: "(x / venir.v :ARG1-of (t / à.prep :ARG2 (y / secours.n :number sg :poss p)))"
    cost: -2
  - en: "(x / wrong.adj :ARG1 s)"
    fr: "(x / aller.v :polarity - :ARG1 s)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(s / quelque_chose.pron|quoi.pron)"
    unless_fr: "(x :ARG1-of (p / à.prep|y.adv|dans.prep|bien.adv))"
  - en: "(x / wrong.adj :ARG1 s :ARG1-of (w / with.prep :ARG2 o))"
    fr: "(x / aller_avec.v :polarity - :ARG1 s :ARG2 o)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(s / quelque_chose.pron|quoi.pron)"
  - en: "(x / arrive.v :ARG1-of (p / in.prep :ARG2 y))"
    fr: "(x / arriver_à.v :ARG2 y)"
    mainly: fr-en
    cost: -0.1
    if_fr: "(x :ARG1 (s / je.pron|tu.pron|nous.pron|vous.pron|elle.pron|ils.pron|il.pron))"
    unless_fr: "(y :class human|pronoun)"

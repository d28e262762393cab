# How long things take, and more uses of "take", "make" and "have", into French.
format: 1

verbs:
  have a birthday party: {fr: fêter un anniversaire, cost: {en-fr: -1, fr-en: 3}}
  have a drink or two: {fr: prendre un verre ou deux, cost: {en-fr: -2, fr-en: -2}}
  have a nosebleed: {fr: saigner du nez, cost: {en-fr: -2, fr-en: -2}}
  have a really good cry: {fr: pleurer un bon coup, mainly: en-fr, cost: -2}
  have her picture taken: {fr: se faire prendre en photo, mainly: en-fr, cost: -3}
  have his picture taken: {fr: se faire prendre en photo, mainly: en-fr, cost: -3}
  have my photograph taken: {fr: se faire prendre en photo, mainly: en-fr, cost: -3}
  have my picture taken: {fr: se faire prendre en photo, mainly: en-fr, cost: -3}
  have our picture taken: {fr: se faire prendre en photo, mainly: en-fr, cost: -3}
  have the kindness: {fr: avoir la gentillesse, mainly: en-fr, cost: -2}
  have the last laugh: {fr: avoir le dernier mot, cost: {en-fr: -2, fr-en: 3}}
  have the time of her life: {fr: s'éclater, mainly: en-fr, cost: -3}
  have the time of his life: {fr: s'éclater, mainly: en-fr, cost: -3}
  have the time of my life: {fr: s'éclater, mainly: en-fr, cost: -3}
  have the time of our lives: {fr: s'éclater, mainly: en-fr, cost: -3}
  have the time of their lives: {fr: s'éclater, mainly: en-fr, cost: -3}
  have the time of your life: {fr: s'éclater, mainly: en-fr, cost: -3}
  have your picture taken: {fr: se faire prendre en photo, mainly: en-fr, cost: -3}
  make great strides: {fr: faire de grands progrès, cost: {en-fr: -2, fr-en: 2}}
  make her move: {fr: passer à l'action, mainly: en-fr, cost: -2}
  make his move: {fr: passer à l'action, mainly: en-fr, cost: -2}
  make my move: {fr: passer à l'action, mainly: en-fr, cost: -2}
  make your move: {fr: passer à l'action, mainly: en-fr, cost: -2}
  take care to: {fr: faire attention, mainly: en-fr, cost: -3}
  take it lying down: {fr: se laisser faire, mainly: en-fr, cost: -3}
  take that lying down: {fr: se laisser faire, mainly: en-fr, cost: -3}
  take this lying down: {fr: se laisser faire, mainly: en-fr, cost: -3}
  take today off: {fr: prendre congé aujourd'hui, cost: {en-fr: -3, fr-en: 2}}
  take tomorrow off: {fr: prendre congé demain, cost: {en-fr: -3, fr-en: 2}}

rules:
  - en: "(x / take.v :ARG2 y :ARG1-of (m / time.prep :ARG2 z))"
    fr: "(x / prendre.v :ARG3 y :ARG2 z)"
    mainly: en-fr
    cost: -4
    if_en:
      - "(y / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron)"
      - "(z / second.n|minute.n|hour.n|day.n|week.n|month.n|year.n|century.n :quant q)"
    unless_en:
      - "(x :ARG1 (s :class human))"
      - "(x :ARG1 (s / *.v|i.pron|you.pron|we.pron|he.pron|she.pron|they.pron))"
      - "(z :quant (d / this.det|that.det|every.det|next.det|last.det))"
  - en: "(x / take.v :ARG2 y :ARG1-of (m / time.prep :ARG2 z))"
    fr: "(x / prendre.v :ARG3 y :ARG2 z)"
    mainly: en-fr
    cost: -4
    if_en:
      - "(y / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron)"
      - "(z / second.n|minute.n|hour.n|day.n|week.n|month.n|year.n|century.n :count n)"
    unless_en:
      - "(x :ARG1 (s :class human))"
      - "(x :ARG1 (s / *.v|i.pron|you.pron|we.pron|he.pron|she.pron|they.pron))"
  - en: "(x / take.v :ARG2 y :ARG1-of (m / how_long.adv))"
    fr: "(x / prendre.v :ARG3 y :ARG2 (m / temps.n :number sg :quant (q / combien.det)))"
    mainly: en-fr
    cost: -2
    if_en:
      - "(y / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron)"
      - "(x :ARG1 (s / *.v|it.pron|that.pron|this.pron))"
  - en: "(x / take.v :ARG2 (y / time.n :det indef :number sg :ARG1-of (a / long.adj)) :ARG1-of (c \
      / to.conj :ARG2 v))"
    fr: "(x / falloir.v :ARG2 (y / temps.n :det mass :number sg) :ARG1-of (c / pour.prep :ARG2 v))"
    mainly: en-fr
    cost: -4
    unless_en: "(x :ARG1 s)"
  - en: "(x / take.v :ARG3 z :ARG2 y :ARG1-of (c / to.conj :ARG2 v))"
    fr: "(x / mettre.v :ARG1 z :ARG2 y :ARG1-of (c / pour.prep :ARG2 v))"
    mainly: en-fr
    cost: -3
    if_en: "(y / second.n|minute.n|hour.n|day.n|week.n|month.n|year.n|century.n|time.n)"
    unless_en: ["(x :ARG1 s)", "(z :class pronoun)", "(y :det indef :ARG1-of (l / long.adj))"]
  - en: "(x / take_out.v)"
    fr: "(x / contracter.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (y / loan.n|mortgage.n|insurance.n|policy.n))"
  - en: "(x / take.v :ARG2 (y / breath.n))"
    fr: "(x / prendre.v :ARG2 (y / inspiration.n))"
    mainly: en-fr
    cost: -1.5
    if_en: "(y :number pl :ARG1-of (d / deep.adj))"
  - en: "(x / take.v :ARG2 y :ARG3 z)"
    fr: "(x / prendre.v :ARG2 y :ARG1-of (p / dans.prep :ARG2 z))"
    mainly: en-fr
    cost: -1.5
    if_en: "(z / bag.n|pocket.n|drawer.n|box.n|fridge.n|refrigerator.n|wallet.n|purse.n|closet.n|\
      safe.n|basket.n)"
  - en: "(x / make.v :ARG2 (v / feel.v :ARG2 (a :ARG1 o)))"
    fr: "(x / rendre_adjectif.v :ARG2 (a :ARG1 o))"
    mainly: en-fr
    cost: -2
    if_en: "(a / happy.adj|sad.adj|sick.adj|nervous.adj|proud.adj|jealous.adj|angry.adj|\
      miserable.adj|sleepy.adj)"
  - en: "(x :ARG3 z)"
    fr: "(x :ARG3 z)"
    mainly: en-fr
    cost: 5
    required: en-fr
    if_en:
      - "(x / make.v)"
      - "(z / mistake.n|decision.n|choice.n|noise.n|progress.n|money.n|change.n|promise.n|plan.n|\
        effort.n|friend.n|enemy.n|difference.n|living.n)"
    unless_en: "(z :poss p)"
  - en: "(v :ARG1 o)"
    fr: "(v :ARG1 o)"
    mainly: en-fr
    cost: 5
    required: en-fr
    if_en: ["(x / make.v :ARG2 v)", "(o / emergency.n)"]
  - en: "(x / have.v :tense past)"
    fr: "(x / avoir.v :tense past)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(x :ARG2 (y / vision.n|nosebleed.n|rain.n|snow.n|daughter.n|son.n|hunt.n|luck.n|talk.n|\
        run.n))"
      - "(x :ARG1-of (m / yesterday.adv|today.adv|last_night.adv|by.prep))"
  - en: "(x / have_a_chance.v :tense past)"
    fr: "(x / avoir_l'occasion.v :tense past)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG2 v)"
  - en: "(x / have.v :tense future)"
    fr: "(x / prendre.v :tense future)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (s / i.pron|we.pron) :ARG2 (y / one_thing.n :ARG1-of (a / same.adj)))"
  - en: "(x / have.v)"
    fr: "(x / organiser.v)"
    mainly: en-fr
    cost: -2
    if_en:
      - "(x :ARG2 (y / birthday_party.n|barbecue.n|garage_sale.n|dinner_party.n))"
      - "(x :progressive +)"
  - en: "(x / have.v)"
    fr: "(x / avoir.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (y / will_power.n|willpower.n|courage.n|strength.n|patience.n|energy.n))"

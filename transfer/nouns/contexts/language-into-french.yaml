# Senses that the context chooses, into French: language.
format: 1

nouns:
  book:
    - fr: carnet
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / address.n|check.n|sketch.n))"
    - fr: carnet
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / stamp.n|ticket.n)))"
  call:
    - fr: coup de fil
      mainly: en-fr
      cost: -0.5
      if_en: ["(y / give.v :ARG2 x)", "(x :det indef)"]
    - {fr: décision, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / judgment.n))"}
    - fr: décision
      mainly: en-fr
      cost: -2.5
      if_en: ["(y / tough.adj|good.adj|right.adj|bad.adj :ARG1 x)", "(y1 / make.v|be.v :ARG2 x)"]
    - {fr: cri, mainly: en-fr, cost: -3.5, if_en: "(x :compound (y / bird.n))"}
    - fr: cri
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / bird.n|owl.n)))"
  copy:
    - fr: exemplaire
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / book.n|novel.n|magazine.n|newspaper.n|\
        dictionary.n|bible.n|album.n|brochure.n|manual.n)))"
    - fr: exemplaire
      mainly: en-fr
      cost: -1.5
      if_en: "(y / sell.v|print.v|publish.v|order.v|buy.v|sign.v :ARG2 x)"
    - {fr: exemplaire, mainly: en-fr, cost: -2.5, if_en: "(y / free.adj :ARG1 x)"}
  language:
    - fr: langage
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / body.n|computer.n|machine.n))"
    - fr: langage
      mainly: en-fr
      cost: -1.5
      if_en: "(y / bad.adj|vulgar.adj|plain.adj|everyday.adj|offensive.adj|rude.adj|technical.adj|\
        simple.adj|strong.adj|formal.adj|legal.adj :ARG1 x)"
    - {fr: langage, mainly: en-fr, cost: -2.5, if_en: "(y / watch.v|mind.v :ARG2 x)"}
  note:
    - fr: mot
      mainly: en-fr
      cost: -0.5
      if_en:
        - "(y / leave.v|pass.v|slip.v|send.v|find.v|scribble.v|write.v :ARG2 x)"
        - "(x :number sg)"
    - {fr: mot, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / suicide.n|love.n|ransom.n))"}
    - fr: billet
      mainly: en-fr
      cost: -2.5
      if_en: "(x :compound (y / pound.n|euro.n|yen.n|dollar.n|bank.n))"
  report:
    - {fr: bulletin, mainly: en-fr, cost: -0.5, if_en: "(x :compound (y / school.n|traffic.n))"}
    - fr: reportage
      mainly: en-fr
      cost: -1.5
      if_en: "(x :compound (y / news.n|tv.n|television.n))"
    - fr: reportage
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG1-of (p / on.prep :ARG2 (y / tv.n|television.n|radio.n)))"
  sense:
    - fr: sentiment
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / guilt.n|security.n|relief.n|pride.n|loss.n|\
        shame.n|urgency.n|satisfaction.n|injustice.n|freedom.n)))"
  sentence:
    - fr: peine
      mainly: en-fr
      cost: -0.5
      if_en: "(y / serve.v|reduce.v|commute.v|receive.v|get.v|impose.v|suspend.v :ARG2 x)"
    - {fr: peine, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / death.n|jail.n))"}
    - fr: peine
      mainly: en-fr
      cost: -2.5
      if_en: "(y / light.adj|heavy.adj|harsh.adj|severe.adj|maximum.adj|lenient.adj :ARG1 x)"
    - {fr: peine, mainly: en-fr, cost: -3.5, if_en: "(x :measure y)"}
    - fr: sentence
      mainly: en-fr
      cost: -4.5
      if_en: ["(y / pronounce.v|pass.v :ARG2 x)", "(x :det def)"]
  sign:
    - fr: panneau
      mainly: en-fr
      cost: -0.5
      if_en: "(y / read.v|put_up.v|post.v|follow.v|ignore.v|paint.v|hang.v|pass.v|install.v|\
        notice.v|miss.v :ARG2 x)"
      unless_en: "(x :ARG1-of (y2 / of.prep))"
    - fr: panneau
      mainly: en-fr
      cost: -1.5
      if_en: "(y / see.v :ARG2 x)"
      unless_en: ["(x :ARG1-of (y2 / of.prep))", "(x :quant (y3 / no.det|any.det))"]
    - {fr: panneau, mainly: en-fr, cost: -2.5, if_en: "(y / say.v|read.v|point.v :ARG1 x)"}
    - fr: panneau
      mainly: en-fr
      cost: -3.5
      if_en: "(y / on.prep|under.prep|behind.prep :ARG2 x)"
    - fr: panneau
      mainly: en-fr
      cost: -4.5
      if_en: "(x :compound (y / road.n|street.n|traffic.n|exit.n|speed.n|parking.n))"
    - fr: panneau
      mainly: en-fr
      cost: -5.5
      if_en: "(x :ARG1-of (p / on.prep :ARG2 (y / door.n|wall.n|road.n)))"
    - fr: pancarte
      mainly: en-fr
      cost: -6.5
      if_en: "(y / hold.v|carry.v|hold_up.v|wave.v :ARG2 x)"
    - {fr: enseigne, mainly: en-fr, cost: -7.5, if_en: "(x :compound (y / shop.n|store.n))"}
  speech:
    - {fr: parole, mainly: en-fr, cost: -0.5, if_en: "(x :det mass)"}
    - fr: parole
      mainly: en-fr
      cost: -1.5
      if_en: "(y / power.n|freedom.n|faculty.n :ARG1-of (p / of.prep :ARG2 x))"
  story:
    - fr: étage
      mainly: en-fr
      cost: -0.5
      if_en: "(x :count y)"
      unless_en: "(y2 / tell.v|write.v|read.v|hear.v|know.v|publish.v :ARG2 x)"
    - {fr: étage, mainly: en-fr, cost: -1.5, if_en: "(y / upper.adj|top.adj :ARG1 x)"}
    - fr: article
      mainly: en-fr
      cost: -2.5
      if_en: "(x :compound (y / news.n|cover.n|newspaper.n|front_page.n))"
    - fr: article
      mainly: en-fr
      cost: -3.5
      if_en:
        - "(y / publish.v|run.v|print.v :ARG2 x)"
        - "(x :ARG1-of (p1 / in.prep :ARG2 (y1 / newspaper.n|paper.n)))"
  word:
    - fr: mot
      mainly: en-fr
      cost: -0.5
      if_en: ["(y1 / own.adj|last.adj|first.adj|favorite.adj|exact.adj :ARG1 x)", "(x :poss y)"]
      unless_en: "(x :number pl)"
    - fr: mot
      mainly: en-fr
      cost: -1.5
      if_en: ["(y1 / choose.v|weigh.v|mince.v :ARG2 x)", "(x :poss y :number pl)"]
    - fr: nouvelle
      mainly: en-fr
      cost: -2.5
      if_en: ["(y1 / receive.v|get.v|send.v :ARG2 x)", "(x :det mass)"]
    - fr: nouvelle
      mainly: en-fr
      cost: -3.5
      if_en: ["(y2 / spread.v :ARG2 x)", "(x :det def :number sg)"]

rules:
  - en: "(x / word.n :number pl)"
    fr: "(x / parole.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / song.n|wisdom.n|comfort.n)))"
  - en: "(x / word.n :number pl)"
    fr: "(x / parole.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :ARG1-of (p / to.prep :ARG2 (y / song.n)))"
  - en: "(x / word.n :number pl)"
    fr: "(x / parole.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(y / kind.adj|harsh.adj|wise.adj|empty.adj|encouraging.adj :ARG1 x)"

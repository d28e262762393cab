# English verbs of motion and handling in their contexts: leave to mess.
format: 1

rules:
  - en: "(x / leave.v)"
    fr: "(x / laisser.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (b / deposit.n|space.n|taste.n|mark.n|impression.n|stain.n|scar.n|gap.pron|\
      choice.n|comment.n|footprint.n|fingerprint.n|instruction.n|address.n|number.n|crumb.n))"
  - en: "(x / leave.v :ARG1-of (b / here.adv))"
    fr: "(x / partir.v :ARG1-of (c / d'ici.adv))"
    mainly: en-fr
    cost: -3
    unless_en: "(x :ARG2 y)"
  - en: "(x / leave.v :ARG1-of (b / there.adv))"
    fr: "(x / partir.v :ARG1-of (c / de.prep :ARG2 (d / là-bas.adv)))"
    mainly: en-fr
    cost: -3
    unless_en: "(x :ARG2 y)"
  - en: "(x / leave.v :ARG1-of (b / up_to.prep :ARG2 y))"
    fr: "(x / laisser.v :ARG3 y)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 z)"
  - en: "(x / leave.v :ARG2 (b / alone.adj :ARG1 y))"
    fr: "(x / toucher_à.v :polarity - :ARG2 y)"
    mainly: en-fr
    cost: -3
    if_en: "(y / this.pron|that.pron|it.pron)"
    unless_en: "(x :polarity -)"
  - en: "(x / leave.v :ARG2 y)"
    fr: "(x / rester.v :ARG1 y)"
    mainly: en-fr
    cost: -3
    if_en: ["(x :voice passive)", "(y / everything.pron|what.pron|all.det)", "(y :rel x)"]
    unless_en: ["(x :ARG1 s)", "(x :ARG1-of (b / *.prep))"]
  - en: "(x / leave_behind.v)"
    fr: "(x / abandonner.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :voice passive)", "(x :ARG2 (b :class human|pronoun))"]
  - en: "(x / leave.v :ARG2 (b / early.adj :ARG1 y))"
    fr: "(x / quitter.v :ARG2 y :ARG1-of (c / tôt.adv))"
    mainly: en-fr
    cost: -3
    if_en: "(y / *.n)"
    unless_en: ["(y :det mass)", "(y :det none)"]
  - en: "(x / leave.v :ARG2 (b / alone.adj :ARG1 y))"
    fr: "(x / laisser_tranquille.v :ARG2 y)"
    mainly: en-fr
    cost: -2
    if_en: "(y / i.pron|you.pron|he.pron|she.pron)"
  - en: "(x / leave.v :ARG2 (b / alone.adj :ARG1 y))"
    fr: "(x / laisser_tranquilles.v :ARG2 y)"
    mainly: en-fr
    cost: -2.5
    if_en: "(y / we.pron|they.pron)"
    unless_en: "(x :ARG1-of (c / with.prep))"
  - en: "(x / leave.v)"
    fr: "(x / quitter.v)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x :ARG2 (b / i.pron|you.pron|he.pron|she.pron))"
      - "(x :ARG1 (c :class human|pronoun))"
    unless_en:
      - "(x :ARG1-of (d / *.prep|here.adv|there.adv|to.conj|behind.adv|alone_depictive.adv|\
        at_home.adv|like_that.adv|outside.adv))"
      - "(x :ARG3 r)"
  - en: "(x / leave.v :ARG3 y :ARG2 (t2 / tomorrow.adv))"
    fr: "(x / quitter.v :ARG2 y :ARG1-of (t2 / demain.adv))"
    mainly: en-fr
    cost: -3
  - en: "(x / leave.v)"
    fr: "(x / partir.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1-of (b / together.adv))"
    unless_en: ["(x :ARG2 y)", "(x :ARG3 r)"]
  - en: "(x / leave.v :ARG2 y :ARG1-of (b / with.prep :ARG2 r))"
    fr: "(x / laisser.v :ARG2 y :ARG3 r)"
    mainly: en-fr
    cost: -2.5
    if_en: ["(r / you.pron)", "(y / this.pron|it.pron|that.pron|key.n|bag.n)"]
  - en: "(x / leave.v :ARG1 s :ARG2 (b / it.pron) :ARG3 y)"
    fr: "(x / laisser.v :ARG1 s :ARG2 (c / faire.v :hint-voice passive :ARG2 y))"
    mainly: en-fr
    cost: -2.5
    if_en: ["(x :mood imperative)", "(y / i.pron|we.pron)"]
  - en: "(x / leave.v)"
    fr: "(x / laisser.v)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :ARG2 (b / *.n))", "(x :ARG1 (c :class human|pronoun))", "(x :ARG2 (f :det indef))"]
    unless_en:
      - "(x :ARG2 (d :class human))"
      - "(x :ARG2 (e :class place))"
      - "(x :ARG2 (g / job.n|group.n|company.n|meeting.n|party.n|team.n|club.n|position.n|\
        post.n))"
  - en: "(x / leave.v)"
    fr: "(x / laisser.v)"
    mainly: en-fr
    cost: -2
    if_en:
      - "(x :ARG2 (b / *.n))"
      - "(x :ARG1-of (e / downstairs.adv|upstairs.adv|outside.adv|inside.adv|behind.prep|\
        under.prep|somewhere.adv|near.adv|by.prep|with.prep|over_there.adv))"
    unless_en: ["(x :ARG2 (c :class human))", "(x :ARG2 (d :class place))"]
  - en: "(x / leave.v)"
    fr: "(x / laisser.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (b / trail.n|trace.n|legacy.n|fortune.n|bruise.n|hole.n|mess.n|void.n))"
  - en: "(x / leave.v)"
    fr: "(x / laisser.v)"
    mainly: en-fr
    cost: -2
    if_en:
      - "(x :ARG2 (b / they.pron|it.pron|this.pron|that.pron))"
      - "(x :ARG1-of (c / where.adv|somewhere.adv|here.adv|in_here.adv|there.adv|outside.adv))"
  - en: "(x / leave.v :ARG1-of (p / off.prep|out_of.prep :ARG2 y))"
    fr: "(x / omettre.v :ARG1-of (p / de.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: ["(y / list.v)", "(x :ARG2 z)"]
  - en: "(x / leave.v)"
    fr: "(x / partir.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG1-of (b / on_vacation.adj|without.prep|on.prep))"
    unless_en: ["(x :ARG2 y)", "(x :ARG3 r)", "(x :voice passive)"]
  - en: "(x / let_go.v)"
    fr: "(x / lâcher.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / arm.n|hand.n|rope.n|leg.n|hair.n|bag.n|handle.n|branch.n|wheel.n|\
      it.pron|that.pron|this.pron|sleeve.n|wrist.n))"
  - en: "(x / lie_recline.v :tense past)"
    fr: "(x / se_trouver.v :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1-of (c / *.prep))"
    unless_en: ["(x :ARG1 (b :class human|pronoun))", "(x :progressive +)", "(x :perfect +)"]
  - en: "(x / line.v :ARG1-of (b / with.prep :ARG2 y))"
    fr: "(x / border.v :ARG1-of (c / de.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: "(x :voice passive)"
  - en: "(x / link.v|connect.v)"
    fr: "(x / relier.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / tunnel.n|bridge.n|road.n|railway.n|railroad.n|canal.n|highway.n|line.n|\
      ferry.n))"
  - en: "(x / live.v :ARG1 s :ARG1-of (b / to.conj :ARG2 (c / old.adj :ARG1 s :measure y)))"
    fr: "(x / vivre.v :ARG1 s :ARG1-of (d / jusque.prep :ARG2 y))"
    mainly: en-fr
    cost: -4
  - en: "(x / live.v :ARG1 s :ARG1-of (b / to.conj :ARG2 (c / be.v :ARG1 s :ARG2 n)))"
    fr: "(x / vivre.v :ARG1 s :ARG1-of (d / jusque.prep :ARG2 (e / an.n :number pl :count n)))"
    mainly: en-fr
    cost: -4
    if_en: "(n / *.num|*0|*5)"
  - en: "(x / live_with_accept.v :ARG2 y)"
    fr: "(x / vivre.v :ARG1-of (b / avec.prep :ARG2 y))"
    mainly: en-fr
    cost: -1
    if_en: "(y :class human|pronoun)"
    unless_en: "(y / it.pron|that.pron|this.pron)"
  - en: "(x / live.v :tense past :ARG1 s :ARG1-of (b / to.conj :ARG2 (c / be.v :ARG1 s :ARG2 n)))"
    fr: "(x / vivre.v :tense past :ARG1 s :ARG1-of (d / jusque.prep :ARG2 (e / an.n :number pl \
      :count n)))"
    mainly: en-fr
    cost: -5.5
    if_en: "(n / *.num|*0|*1|*2|*3|*4|*5|*6|*7|*8|*9)"
  - en: "(x / lock.v)"
    fr: "(x / enfermer.v)"
    mainly: en-fr
    cost: -2
    if_en: ["(x :ARG2 (b / self.pron|herself.pron))", "(x :ARG1-of (c / in.prep))"]
  - en: "(x / lock.v)"
    fr: "(x / verrouiller.v :ARG2 (b / se.pron))"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (c / door.n|gate.n|car.n|window.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / loosen.v)"
    fr: "(x / délier.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / tongue.n))"
  - en: "(x / maintain.v)"
    fr: "(x / entretenir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / alarm.n|smoke_alarm.n|smoke_detector.n|car.n|garden.n|building.n|road.n|\
      house.n|equipment.n|machine.n|engine.n))"
  - en: "(x / matter.v)"
    fr: "(x / avoir_d'importance.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :polarity -)"
    unless_en: "(x :ARG1-of (b / to.prep))"
  - en: "(x / matter.v)"
    fr: "(x / avoir_d'importance.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1-of (b / no_longer.adv|anymore.adv))"
  - en: "(x / matter.v :ARG1-of (b / to.prep :ARG2 y))"
    fr: "(x / compter.v :ARG1-of (c / pour.prep :ARG2 y))"
    mainly: en-fr
    cost: -2.5
    if_en: "(y :class human|pronoun)"
  - en: "(x / melt.v)"
    fr: "(x / faire_fondre.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 y)"
    unless_en: "(x :voice passive)"
  - en: "(x / melt.v :ARG1-of (b / into.prep :ARG2 (y :det indef)))"
    fr: "(x / se_transformer.v :ARG1-of (c / en.prep :ARG2 (y :det none)))"
    mainly: en-fr
    cost: -3
    unless_en: "(x :ARG2 z)"
  - en: "(x / mess_with.v)"
    fr: "(x / se_moquer.v)"
    mainly: en-fr
    cost: -2.5
    if_en: ["(x :progressive +)", "(x :ARG2 (b / i.pron|we.pron))"]

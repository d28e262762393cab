# English verbs of motion and handling in their contexts: pretend to quit.
format: 1

rules:
  - en: "(x / pretend.v)"
    fr: "(x / prétendre.v)"
    mainly: en-fr
    cost: -2
    if_en:
      - "(x :polarity -)"
      - "(x :ARG2 (b / understand.v|know.v))"
      - "(x :ARG1 (c / i.pron))"
      - "(x :tense present)"
    unless_en: "(x :ARG2 (d :tense t))"
  - en: "(x / pretend.v :ARG2 (v :tense present))"
    fr: "(x / faire_agir.v :ARG1-of (b / comme_si.conj :ARG2 (v :tense past :aspect \
      imperfective)))"
    mainly: en-fr
    cost: -4.2
    unless_en: ["(v :perfect +)", "(v :progressive +)"]
  - en: "(x / pretend.v :ARG2 (v :tense past))"
    fr: "(x / faire_agir.v :ARG1-of (b / comme_si.conj :ARG2 (v :tense past :perfect +)))"
    mainly: en-fr
    cost: -4.2
    unless_en: ["(v :perfect +)", "(v :progressive +)", "(x :tense past)"]
  - en: "(x / pretend.v :ARG2 (v :tense past))"
    fr: "(x / faire_agir.v :ARG1-of (b / comme_si.conj :ARG2 (v :tense past :aspect \
      imperfective)))"
    mainly: en-fr
    cost: -4.2
    if_en: "(x :tense past)"
    unless_en: ["(v :perfect +)", "(v :progressive +)"]
  - en: "(x / proceed.v)"
    fr: "(x / continuer.v)"
    mainly: en-fr
    cost: -1
    unless_en: ["(x :ARG1-of (b / to.prep|with.prep|*.adv))", "(x :ARG2 y)"]
  - en: "(x / proceed.v :ARG1-of (b / to.prep :ARG2 y))"
    fr: "(x / passer.v :ARG1-of (c / à.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: "(y / question.v|step.v|topic.n|item.n|stage.v|lesson.n|chapter.n)"
  - en: "(x / pull_strings.v :ARG1-of (b / for.prep :ARG2 y))"
    fr: "(x / pistonner.v :ARG2 y)"
    mainly: en-fr
    cost: -3
  - en: "(x / pull.v|disconnect.v)"
    fr: "(x / débrancher.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG2 (b / plug.n))"
  - en: "(x / pull_down.v)"
    fr: "(x / baisser.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG2 (b / blind.n|shade.n|pants.n|curtain.n|lever.n|shutter.n))"
  - en: "(x / pull_up.v)"
    fr: "(x / prendre.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / chair.n|seat.n|stool.n))"
  - en: "(x / pull_out.v)"
    fr: "(x / partir.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG1 (b / ship.n|boat.n|tanker.n|ferry.n|truck.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / pull.v :ARG1-of (p / from.prep :ARG2 y))"
    fr: "(x / retirer.v :ARG1-of (p / de.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: ["(y / shelf.n|market.v|store.v|sale.n)", "(x :ARG2 z)"]
  - en: "(x / push.v)"
    fr: "(x / forcer.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / luck.n))"
  - en: "(x / push.v)"
    fr: "(x / coller.v)"
    mainly: en-fr
    cost: -2
    if_en: ["(x :ARG2 (b / nose.n|face.n|ear.n))", "(x :ARG1-of (c / against.prep))"]
  - en: "(x / put.v)"
    fr: "(x / dire.v)"
    mainly: en-fr
    cost: -2.5
    if_en:
      - "(x :ARG2 (b / it.pron|that.pron))"
      - "(x :ARG1-of (d / plainly.adv|simply.adv|briefly.adv|bluntly.adv|differently.adv|\
        clearly.adv|frankly.adv|politely.adv|well.adv|nicely.adv))"
    unless_en: "(c / to.conj :ARG2 x)"
  - en: "(x / put_on.v)"
    fr: "(x / faire.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / coffee.n|tea.n))"
  - en: "(x / put_on.v)"
    fr: "(x / monter.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / play.n|show.n))"
  - en: "(x / put_through.v :ARG1-of (b / to.prep :ARG2 y))"
    fr: "(x / mettre_en_communication.v :ARG1-of (c / avec.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
  - en: "(x / put.v :tense present :ARG2 (b / mind.n :number sg :poss (c / i.pron|you.pron|\
      he.pron|she.pron|we.pron|they.pron) :ARG1-of (d / to.prep :ARG2 (e / it.pron))))"
    fr: "(x / s'appliquer.v :tense present)"
    mainly: en-fr
    cost: -6
  - en: "(x / put.v :ARG2 (b / mind.n :number sg :poss (c / i.pron|you.pron|he.pron|she.pron|\
      we.pron|they.pron)) :ARG1-of (d / to.prep :ARG2 (e / it.pron)))"
    fr: "(x / s'appliquer.v)"
    mainly: en-fr
    cost: -5
  - en: "(x / put_out.v)"
    fr: "(x / publier.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / magazine.n|book.n|newspaper.n|statement.n|report.n))"
  - en: "(x / put_out.v)"
    fr: "(x / sortir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / album.n|trash.n|garbage.n|cat.n|dog.n))"
  - en: "(x / put.v :ARG2 y :ARG1-of (b / out_of.prep :ARG2 (c / misery.n :number sg :poss (d / \
      i.pron|you.pron|he.pron|she.pron|we.pron|they.pron|it.pron|one.pron))))"
    fr: "(x / achever.v :ARG2 y)"
    mainly: en-fr
    cost: -5
  - en: "(x / put.v :ARG2 (y / curse.n|spell.n) :ARG1-of (b / on.prep :ARG2 r))"
    fr: "(x / jeter.v :ARG2 (y / sort.n) :ARG3 r)"
    mainly: en-fr
    cost: -4
  - en: "(x / put.v :ARG2 (b / handcuff.n :det indef :number pl) :ARG1-of (c / on.prep :ARG2 r))"
    fr: "(x / passer.v :ARG2 (d / menotte.n :det def :number pl) :ARG3 r)"
    mainly: en-fr
    cost: -4
  - en: "(x / put.v)"
    fr: "(x / dire.v)"
    mainly: en-fr
    cost: -2
    if_en:
      - "(x :ARG2 (b / it.pron|that.pron|this.pron))"
      - "(x :ARG1-of (c / in.prep :ARG2 (d / word.n|term.n)))"
  - en: "(x / put.v)"
    fr: "(x / dire.v)"
    mainly: en-fr
    cost: -2.5
    if_en:
      - "(x :ARG2 (b / it.pron))"
      - "(x :ARG1-of (c / this_way.adv|that_way.adv))"
      - "(d / let.v :ARG2 x)"
  - en: "(x / put.v)"
    fr: "(x / poser.v)"
    mainly: en-fr
    cost: -1
    if_en: ["(x :ARG2 (b / head.n|hand.n|chin.n|cheek.n))", "(x :ARG1-of (c / on.adj))"]
  - en: "(x / put.v :ARG2 (y / question.n :ARG1-of (b / to.prep :ARG2 r)))"
    fr: "(x / poser.v :ARG2 (y / question.n) :ARG3 r)"
    mainly: en-fr
    cost: -3
  - en: "(x / put_on.v)"
    fr: "(x / allumer.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / light.n|lamp.n|radio.n|tv.n|television.n|heater.n|heating.n))"
  - en: "(x / put_up_hang.v)"
    fr: "(x / construire.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG2 (b / building.n|wall.n|fence.n|house.n|statue.n|barrier.n))"
  - en: "(x / put_up_hang.v)"
    fr: "(x / héberger.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG2 (b :class human|pronoun))"
    unless_en: ["(x :ARG2 (c / it.pron|they.pron))", "(x :ARG1-of (d / to.prep))"]
  - en: "(x / put_up_hang.v :ARG2 y :ARG1-of (b / to.prep :ARG2 (c / this.pron|that.pron|\
      it.pron)))"
    fr: "(x / pousser.v :ARG3 y :ARG2 (d / faire.v :ARG1 y :ARG2 (e / ce.pron)))"
    mainly: en-fr
    cost: -4
    if_en: "(y :class human|pronoun)"
  - en: "(x / put_off.v :ARG2 (b / it.pron))"
    fr: "(x / remettre_à_plus_tard.v :ARG2 (c / ce.pron))"
    mainly: en-fr
    cost: -3
    unless_en: "(x :ARG1-of (d / *.prep))"
  - en: "(x / put_off.v)"
    fr: "(x / décourager.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / i.pron|you.pron|he.pron|she.pron|we.pron))"
  - en: "(x / put_off.v :ARG2 v)"
    fr: "(x / tarder.v :ARG2 v)"
    mainly: en-fr
    cost: -2
    if_en: "(v / *.v)"
  - en: "(x / put_down.v)"
    fr: "(x / abattre.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :ARG2 (b / dog.n|horse.n|animal.n|cow.n))", "(c / have_to.v :ARG2 x)"]
  - en: "(x / put_down.v)"
    fr: "(x / noter.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / name.n|address.n|number.n|idea.n|thought.n))"
  - en: "(x / put_down.v)"
    fr: "(x / réprimer.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / revolt.n|rebellion.n|riot.n|uprising.n))"
  - en: "(x / put_off.v)"
    fr: "(x / reporter.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (b / *.n))"
    unless_en: "(x :ARG2 (c :class human))"
  - en: "(x / put.v :ARG1-of (b / to.prep :ARG2 (y / vote.n)))"
    fr: "(x / soumettre.v :ARG3 (y / vote.n))"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 z)"
  - en: "(x / put_into_language.v :ARG3 y)"
    fr: "(x / traduire.v :ARG1-of (b / en.prep :ARG2 y))"
    mainly: en-fr
    cost: -2
  - en: "(x / quit.v)"
    fr: "(x / quitter.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (b / club.n|band.n|group.n|party.n|army.n|university.n|college.n|post.n|\
      position.n))"

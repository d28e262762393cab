# English verbs of motion and handling in their contexts: put to rub.
format: 1

rules:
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
  - en: "(x / reach.v :ARG2 (b / home.n :det mass :number sg))"
    fr: "(x / arriver.v :ARG1-of (c / à_la_maison.adv))"
    mainly: en-fr
    cost: -4
  - en: "(x / reach.v)"
    fr: "(x / parvenir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / verdict.n|decision.n|compromise.n|understanding.n|settlement.n))"
  - en: "(x / recover.v :tense present :ARG2 y)"
    fr: "(x / se_rétablir.v :tense past :ARG1 y)"
    mainly: en-fr
    cost: -3
    if_en: ["(x :voice passive)", "(y :class human)"]
    unless_en: "(x :ARG1 s)"
  - en: "(x / reduce.v :ARG3 (b / ash.n :det indef :number pl))"
    fr: "(x / réduire.v :ARG1-of (c / en.prep :ARG2 (d / cendre.n :det none :number pl)))"
    mainly: en-fr
    cost: -3
  - en: "(x / reek.v|stink.v :ARG2 (y :det mass))"
    fr: "(x / puer.v :ARG2 (y :det def))"
    mainly: en-fr
    cost: -3
  - en: "(x / reflect_on.v :ARG2 y)"
    fr: "(x / se_refléter.v :ARG1-of (b / sur.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG1 (c / moonlight.n|light.n|sun.n|moon.n|sunlight.n|mountain.n))"
  - en: "(x / remain.v :ARG1 (y / nothing.pron))"
    fr: "(x / rester.v :ARG2 (y / rien.pron))"
    mainly: en-fr
    cost: -2
    unless_en: "(x :ARG2 z)"
  - en: "(x / rest.v :ARG1-of (b / in.prep :ARG2 (c / peace.n :det mass :number sg)))"
    fr: "(x / reposer.v :ARG1-of (d / en_paix.adv))"
    mainly: en-fr
    cost: -3
  - en: "(x / result_in.v)"
    fr: "(x / aboutir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / nothing.pron|failure.n|success.n|agreement.n))"
  - en: "(x / ride_a_bike.v :ARG1-of (b / to_work.adv))"
    fr: "(x / aller.v :ARG1-of (c / au_travail.adv) :ARG1-of (d / à_vélo.adv))"
    mainly: en-fr
    cost: -4
  - en: "(x / ride.v :ARG2 (b / bike.n|bicycle.n :det indef :number sg) :ARG1-of (c / to.prep \
      :ARG2 y))"
    fr: "(x / aller.v :ARG1-of (d / à.prep :ARG2 y) :ARG1-of (e / à_vélo.adv))"
    mainly: en-fr
    cost: -4
  - en: "(x / ride.v :ARG2 (b / horse.n :det indef :number sg) :ARG1-of (c / to.prep :ARG2 y))"
    fr: "(x / aller.v :ARG1-of (d / à.prep :ARG2 y) :ARG1-of (e / à_cheval.adv))"
    mainly: en-fr
    cost: -4
  - en: "(x / ride.v :ARG2 (b / bike.n|bicycle.n :number sg :poss (c / i.pron|you.pron|he.pron|\
      she.pron|we.pron|they.pron)) :ARG1-of (d / to.prep :ARG2 y))"
    fr: "(x / aller.v :ARG1-of (e / à.prep :ARG2 y) :ARG1-of (f / à_vélo.adv))"
    mainly: en-fr
    cost: -5
    unless_en: "(y / work.v)"
  - en: "(x / ride.v :ARG2 (b / bike.n|bicycle.n :number sg :poss (c / i.pron|you.pron|he.pron|\
      she.pron|we.pron|they.pron)) :ARG1-of (d / to.prep :ARG2 (e / work.n :det mass :number \
      sg)))"
    fr: "(x / aller.v :ARG1-of (f / au_travail.adv) :ARG1-of (g / à_vélo.adv))"
    mainly: en-fr
    cost: -5
  - en: "(x / ride.v :ARG1-of (b / on.prep|in.prep :ARG2 (c / train.n :det indef :number pl)))"
    fr: "(x / voyager.v :ARG1-of (d / en_train.adv))"
    mainly: en-fr
    cost: -3
  - en: "(x / rip.v|tear.v :ARG1-of (b / apart.adv))"
    fr: "(x / mettre_en_pièces.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 y)"
  - en: "(x / rip_off.v)"
    fr: "(x / arracher.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / head.n|arm.n|page.n|mask.n|shirt.n|bandage.n|roof.n|label.n|leg.n|ear.n|\
      cover.n))"
  - en: "(x / rip_open.v|tear_open.v)"
    fr: "(x / déchirer.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / shirt.n|dress.n|jacket.n))"
  - en: "(x / roll.v :ARG1-of (b / in.prep :ARG2 (c / money.n :det mass :number sg)))"
    fr: "(x / rouler.v :ARG1-of (d / sur.prep :ARG2 (e / or.n :det def :number sg)))"
    mainly: en-fr
    cost: -4
  - en: "(x / rub.v :ARG1-of (b / together.adv))"
    fr: "(x / frotter.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 (c / hand.n))"
  - en: "(x / rub.v)"
    fr: "(x / masser.v)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :ARG2 (b / shoulder.n|back.n|neck.n|foot.n))"
      - "(x :ARG2 (c :poss (d / you.pron|i.pron)))"

# English verbs of motion and handling in their contexts: absorbed to can.
format: 1

rules:
  - en: "(x / absorbed_in.adj :ARG1 s :ARG2 y)"
    fr: "(x / absorber.v :hint-voice passive :ARG2 s :ARG1 y)"
    mainly: en-fr
    cost: -2.5
  - en: "(x / abuse.v)"
    fr: "(x / maltraiter.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b :class animal))"
  - en: "(x / abuse.v)"
    fr: "(x / maltraiter.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / child.n|wife.n|kid.n|prisoner.n))"
  - en: "(x / ache_all_over.v :ARG1 (b / body.n :number sg :poss y))"
    fr: "(x / avoir_mal_partout.v :ARG1 y)"
    mainly: en-fr
    cost: -4
  - en: "(x / ache.v :ARG1 (y :poss z))"
    fr: "(x / avoir_mal.v :ARG1 z :ARG2 (y :det def))"
    mainly: en-fr
    cost: -3.5
    if_en:
      - "(y / head.v|back.v|leg.n|foot.n|tooth.n|stomach.n|arm.v|shoulder.n|knee.n|ear.n|neck.n|\
        throat.n|eye.n)"
      - "(z / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron)"
  - en: "(x / achieve.v)"
    fr: "(x / accomplir.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (b / a_lot_of.det|something.pron|nothing.pron|much.det|anything.pron|thing.n|\
      what.pron))"
  - en: "(x / add_up.v)"
    fr: "(x / tenir_debout.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :polarity -)"
    unless_en: "(x :ARG2 y)"
  - en: "(x / adjust.v)"
    fr: "(x / régler.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / brake.n|volume.n|seat.n|mirror.n|temperature.n|clock.n|thermostat.n|\
      height.n))"
  - en: "(x / aim.v :ARG1-of (b / at.prep :ARG2 y))"
    fr: "(x / viser.v :ARG2 y)"
    mainly: en-fr
    cost: -3
    unless_en: "(x :ARG2 z)"
  - en: "(x / aim_at_audience.v :ARG2 y :ARG3 r)"
    fr: "(x / braquer_sur.v :ARG2 y :ARG3 r)"
    mainly: en-fr
    cost: -3
    if_en: "(y / gun.n|camera.n|video_camera.n|rifle.n|pistol.n|flashlight.n|weapon.n|\
      telescope.n)"
  - en: "(x / and.conj :op1 (t1 / try.n :ARG1 s) :op2 v)"
    fr: "(t1 / essayer.v :ARG1 s :ARG2 v)"
    mainly: en-fr
    cost: -3
    if_en: "(v :ARG1 s)"
    unless_en: ["(t1 :ARG2 y)", "(t1 :tense t)", "(t1 :ARG1-of m)"]
  - en: "(x / appear.v)"
    fr: "(x / paraître.v)"
    mainly: en-fr
    cost: -2
    if_en:
      - "(x :ARG1 (b / article.n|book.n|story.n|ad.n|advertisement.n|photo.n|picture.n))"
      - "(x :ARG1-of (c / in.prep :ARG2 (d / newspaper.n|paper.n|magazine.n|journal.n)))"
  - en: "(x / attach.v)"
    fr: "(x / joindre.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / photo.n|file.n|document.n|copy.n|picture.n|resume.n|photograph.n|\
      receipt.n))"
  - en: "(x / attempt.v :ARG1 s :ARG2 (b / suicide.n :det mass :number sg))"
    fr: "(x / tenter.v :ARG1 s :ARG2 (c / se_suicider.v :ARG1 s))"
    mainly: en-fr
    cost: -3
  - en: "(x / back_up.v)"
    fr: "(x / confirmer.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG2 (b / what.pron|statement.n|alibi.n|account.n))"
  - en: "(x / bathe.v)"
    fr: "(x / prendre.v :ARG2 (b / bain.n :det indef :number sg))"
    mainly: en-fr
    cost: -1.5
    unless_en: ["(x :ARG2 y)", "(x :ARG1-of (c / in.prep))"]
  - en: "(x / become.v :ARG2 (b / bad.adj :degree comparative :ARG1 s))"
    fr: "(x / empirer.v :ARG1 s)"
    mainly: en-fr
    cost: -3
  - en: "(x / begin.v|start.v :ARG1-of (w / where.adv))"
    fr: "(x / commencer.v :ARG1-of (b / par.prep :ARG2 (w / où.adv)))"
    mainly: en-fr
    cost: -2.5
    unless_en: ["(x :ARG2 y)", "(x :ARG1 (c / *.n))"]
  - en: "(x / belong_here.v)"
    fr: "(x / avoir.v :ARG2 (b / place.n :number sg :poss (c / je.pron)) :ARG1-of (d / ici.adv))"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (e / i.pron))"
  - en: "(x / belong_here.v)"
    fr: "(x / avoir.v :ARG2 (b / place.n :number sg :poss (c / vous.pron)) :ARG1-of (d / \
      ici.adv))"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (e / you.pron))"
  - en: "(x / belong_here.v)"
    fr: "(x / avoir.v :ARG2 (b / place.n :number sg :poss (c / nous.pron)) :ARG1-of (d / \
      ici.adv))"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (e / we.pron))"
  - en: "(x / bite.v)"
    fr: "(x / ronger.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / nail.n|fingernail.n))"
  - en: "(x / bite.v)"
    fr: "(x / piquer.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / mosquito.n|flea.n|insect.n|bug.n|spider.n|ant.n))"
  - en: "(x / block.v)"
    fr: "(x / cacher.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / light.n|sun.n|sunlight.n))"
  - en: "(x / blow.v)"
    fr: "(x / sauter.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / fuse.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / blow.v)"
    fr: "(x / gâcher.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / deal.n|interview.n|audition.n|everything.pron))"
  - en: "(x / bow.v :ARG1-of (b / to.prep :ARG2 y))"
    fr: "(x / s'incliner.v :ARG1-of (c / devant.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
  - en: "(x / break_into.v)"
    fr: "(x / s'introduire_dans.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / burglar.n|thief.n|hacker.n|robber.n))"
  - en: "(x / break_into.v)"
    fr: "(x / s'introduire_dans.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / computer.n|system.n|network.n))"
  - en: "(x / break_down.v :ARG1-of (b / in.prep :ARG2 (c / tear.n :det indef :number pl)))"
    fr: "(x / fondre_en_larmes.v)"
    mainly: en-fr
    cost: -5
  - en: "(x / break.v|kick.v)"
    fr: "(x / perdre.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 (b / habit.n|bad_habit.n))"
  - en: "(x / break.v)"
    fr: "(x / casser.v)"
    mainly: en-fr
    cost: -0.4
    if_en: "(x :ARG2 (b / *.n))"
    unless_en: "(x :ARG2 (c / silence.n|promise.n|heart.n|law.n|rule.n|record.n|ice.n|\
      engagement.n|contract.n|news.n|habit.n|spell.n|word.n|code.n|regulation.n|bond.n|tie.n|\
      relationship.n|vow.n|fast.n|tradition.n|agreement.n|bread.n|monotony.n|speed_limit.n|\
      curfew.n))"
  - en: "(x / break_into.v)"
    fr: "(x / interrompre.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / conversation.n|discussion.n))"
  - en: "(x / break_out.v)"
    fr: "(x / apparaître.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / rash.n))"
  - en: "(x / burn.v :ARG1-of (b / to_death.adv))"
    fr: "(x / mourir.v :ARG1-of (c / dans.prep :ARG2 (d / flamme.n :det def :number pl)))"
    mainly: en-fr
    cost: -3
    unless_en: "(x :ARG2 y)"
  - en: "(x / burn_up.v :ARG1-of (b / with.prep :ARG2 (c / fever.n :det mass :number sg)))"
    fr: "(x / brûler.v :ARG1-of (d / de.prep :ARG2 (e / fièvre.n :det none :number sg)))"
    mainly: en-fr
    cost: -4
  - en: "(x / burn_out.v)"
    fr: "(x / s'éteindre.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG1 (b / candle.n|fire.n|flame.n))"
  - en: "(x / bury.v :ARG2 (b / head.n :number sg :poss (c / i.pron|you.pron|he.pron|she.pron|\
      we.pron|they.pron)) :ARG1-of (d / in.prep :ARG2 (e / sand.n :det def :number sg)))"
    fr: "(x / faire.v :ARG2 (f / autruche.n :det def :number sg))"
    mainly: en-fr
    cost: -6
  - en: "(x / can.v :tense conditional :ARG2 (v / use.n :ARG2 y))"
    fr: "(v / avoir_besoin.v :tense conditional :ARG2 y :ARG1-of (b / bien.adv))"
    mainly: en-fr
    cost: -3
    if_en:
      - "(v :ARG1 (c / i.pron|we.pron))"
      - "(y / help.v|drink.v|break.v|rest.v|beer.n|coffee.n|sleep.v|advice.n|vacation.n|hand.v|\
        sympathy.n|money.n|nap.v|hug.v|shower.v|company.n|luck.n|friend.n|cup.n|time.v|air.v|\
        support.v|bath.n)"
    unless_en: ["(v :ARG1-of m)", "(x :polarity -)", "(x :mood question)"]
  - en: "(x / can.v :tense present :ARG2 (w / wait.n) :ARG1-of (b / hardly.adv))"
    fr: "(w / avoir_hâte.v :tense present)"
    mainly: en-fr
    cost: -5

# The sense, number and article that a noun's neighbours choose, into French.
format: 1

rules:
  - en: "(x / ability.n :number sg)"
    fr: "(x / capacité.n :number pl)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :poss y1)", "(y4 / within.prep|beyond.prep|of.prep|to.prep :ARG2 x)"]
    unless_en: ["(x :ARG2 y2)", "(x :ARG1-of y3)"]
  - en: "(x / ability.n :det mass :number sg)"
    fr: "(x / capacité.n :det indef :number pl)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :poss y1)", "(y4 / within.prep|beyond.prep|of.prep|to.prep :ARG2 x)"]
    unless_en: ["(x :ARG2 y2)", "(x :ARG1-of y3)"]
  - {en: "(x / adhesive_tape.n)", fr: "(x / ruban_adhésif.n)", mainly: en-fr, cost: -1.5}
  - en: "(x / admission.n)"
    fr: "(x / entrée.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / free.adj :ARG1 x)"
  - en: "(x / admission.n)"
    fr: "(x / entrée.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / cost.v :ARG1 x)"
  - en: "(x / admission.n)"
    fr: "(x / entrée.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / price.n|fee.n :compound x)"
  - en: "(x / admission.n)"
    fr: "(x / entrée.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / price.n|fee.n :ARG1-of (p1 / of.prep :ARG2 x))"
  - en: "(x / advice.n :det mass :number sg)"
    fr: "(x / conseil.n :det def :number pl)"
    mainly: en-fr
    cost: -1.5
    if_en: "(v :ARG1 x :tense t)"
    unless_en: "(x :poss y2)"
  - en: "(x / affection.n)"
    fr: "(x / sentiment.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :number pl)", "(x :poss y2)"]
  - {en: "(x / aggression.n)", fr: "(x / agressivité.n)", mainly: en-fr, cost: -0.45}
  - en: "(x / apology.n :det indef :number sg)"
    fr: "(x / excuse.n :det indef :number pl)"
    mainly: en-fr
    cost: -1
    if_en: "(y1 / owe.v|demand.v|expect.v|deserve.v :ARG2 x)"
  - en: "(x / area.n)"
    fr: "(x / superficie.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :det def)", "(y2 / square_meter.n|square.adj|square_kilometer.n|acre.n|hectare.n)"]
  - en: "(x / area.n)"
    fr: "(x / domaine.n)"
    mainly: en-fr
    cost: -0.8
    if_en:
      - "(y1 / successful.adj|expert.n|expertise.n|excel.v|research.n|progress.n)"
      - "(y2 / in.prep :ARG2 x)"
  - en: "(x / area.n)"
    fr: "(x / région.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / map.n|history.n|climate.n|population.n :ARG1-of (p1 / of.prep :ARG2 x))"
  - en: "(x / area.n)"
    fr: "(x / zone.n)"
    mainly: en-fr
    cost: -1.4
    if_en: "(y1 / off-limits.adj|prohibited.adj|forbidden.adj :ARG1 x)"
  - en: "(x / assignment.n)"
    fr: "(x / devoir.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / due.adj :ARG1 x)"
  - en: "(x / assignment.n)"
    fr: "(x / devoir.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / hand_in.v|turn_in.v|grade.v|write.v :ARG2 x)"
  - en: "(x / assignment.n)"
    fr: "(x / devoir.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / teacher.n|class.n|school.n|student.n)"
  - en: "(x / attendance.n)"
    fr: "(x / entrée.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / free.adj :ARG1 x)"
  - {en: "(x / bachelor's_degree.n)", fr: "(x / licence.n)", mainly: en-fr, cost: -0.45}
  - en: "(x / background.n)"
    fr: "(x / milieu.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / humble.adj|modest.adj|poor.adj|wealthy.adj|privileged.adj|social.adj|\
      different.adj :ARG1 x)"
  - en: "(x / balance.n)"
    fr: "(x / solde.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :compound (y1 / credit_card.n|account.n|bank.n|card.n))"
  - en: "(x / balance.n)"
    fr: "(x / solde.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :ARG1-of (p1 / of.prep :ARG2 (y1 / account.n)))"
  - en: "(x / barber.n)"
    fr: "(x / barbier.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / shave.v|beard.n)"
  - en: "(x / belief.n)"
    fr: "(x / foi.n)"
    mainly: en-fr
    cost: -0.8
    if_en:
      - "(x :ARG1-of (p1 / in.prep))"
      - "(x :poss y2)"
      - "(y3 / honesty.n|ability.n|innocence.n|future.n)"
  - en: "(x / bill.n)"
    fr: "(x / projet_de_loi.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / against.prep :ARG2 x)"
  - en: "(x / bill.n)"
    fr: "(x / projet_de_loi.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / senate.n|senator.n|parliament.n|congress.n|vote.v|veto.v)"
  - en: "(x / bolt.n)"
    fr: "(x / boulon.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / tighten.v|loosen.v|unscrew.v :ARG2 x)"
  - en: "(x / bolt.n)"
    fr: "(x / boulon.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / nut.n|wrench.n|screw.n)"
  - en: "(x / bone.n)"
    fr: "(x / arête.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / fish.n|salmon.n|trout.n)"
  - en: "(x / box.n)"
    fr: "(x / carton.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(y1 / move.v|move_out.v|pack.v|unpack.v)", "(x :number pl)"]
    unless_en: ["(x :ARG1-of (p3 / *.prep))", "(x :compound y4)"]
  - en: "(x / breath.n)"
    fr: "(x / salive.n)"
    mainly: en-fr
    cost: -1.3
    if_en: "(y1 / waste.v|save.v :ARG2 x)"
  - en: "(x / business.n)"
    fr: "(x / métier.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :poss y1)", "(v / be.v :ARG2 x :ARG1 (s / *.v) :tense t)"]
    unless_en: "(y3 :ARG2 x :polarity -)"
  - en: "(x / business.n :det mass :number sg)"
    fr: "(x / affaire.n :det def :number pl)"
    mainly: en-fr
    cost: -2
    if_en: "(a / slow.adj|good.adj|bad.adj :ARG1 x :tense t)"
  - en: "(x / business.n :det mass :number sg)"
    fr: "(x / affaire.n :det indef :number pl)"
    mainly: en-fr
    cost: -1.3
    if_en: ["(y1 / do.v :ARG2 x)", "(y2 / *.adj :ARG1 x)"]
  - en: "(x / cabinet.n)"
    fr: "(x / gouvernement.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / member.n|meeting.n|minister.n :compound x)"
  - en: "(x / cabinet.n)"
    fr: "(x / gouvernement.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / member.n|meeting.n|minister.n :ARG1-of (p1 / of.prep :ARG2 x))"
  - en: "(x / cabinet.n)"
    fr: "(x / gouvernement.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / resign.v|meet.v :ARG1 x)"
  - {en: "(x / candy_store.n)", fr: "(x / confiserie.n)", mainly: en-fr, cost: -0.45}
  - en: "(x / case.n)"
    fr: "(x / affaire.n)"
    mainly: en-fr
    cost: -0.8
    if_en:
      - "(y1 / judge.v|solve.v|investigate.v|try.v|dismiss.v|reopen.v|close.v :ARG2 x)"
      - "(x :det def)"
    unless_en: "(y3 / suitcase.n|open.v)"
  - en: "(x / catch.n)"
    fr: "(x / piège.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :det def)", "(y2 / what.pron)"]
  - en: "(x / catch.n)"
    fr: "(x / piège.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :det indef)", "(y2 / there_be.v :ARG2 x)"]
  - en: "(x / chair.n)"
    fr: "(x / fauteuil.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :poss y1)", "(y2 / asleep.adj|sleep.v|doze.v|fall_asleep.v|doze_off.v)"]
  - en: "(x / chance.n)"
    fr: "(x / occasion.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :det indef)", "(x :number sg)", "(v / have.v :ARG2 x :perfect + :polarity -)"]
    unless_en: "(x :ARG1-of y3)"
  - en: "(x / chance.n)"
    fr: "(x / occasion.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :quant (y1 / every.det))", "(x :ARG2 y2)"]
  - en: "(x / chance.n)"
    fr: "(x / chance.n)"
    mainly: en-fr
    cost: -1.3
    if_en: ["(x :ARG1-of (p1 / of.prep))", "(y2 / have.v|stand.v :ARG2 x)"]
  - en: "(x / chance.n)"
    fr: "(x / chance.n)"
    mainly: en-fr
    cost: -1.3
    if_en: "(x :ARG2 (v / win.v|succeed.v|survive.v|pass.v|beat.v|recover.v))"

# Verbs whose translation turns on their neighbours, or changes them: dealings.
format: 1

rules:
  - en: "(x / acquire.v)"
    fr: "(x / apprendre.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / french.n|english.n|language.n|japanese.n|spanish.n))"
  - en: "(x / add.v)"
    fr: "(x / additionner.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / number.n|figure.n))"
    unless_en: "(x :ARG3 r)"
  - en: "(x / add_up.v)"
    fr: "(x / calculer.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / bill.n|total.n|cost.n))"
  - en: "(x / apply_to.v)"
    fr: "(x / s'appliquer.v)"
    mainly: en-fr
    cost: -1.5
    unless_en: "(x :ARG1 (s :class human))"
  - en: "(x / apply_to.v)"
    fr: "(x / postuler.v)"
    mainly: en-fr
    cost: -1.8
    if_en: "(x :ARG1 (s :class human))"
  - en: "(x / apply_for.v)"
    fr: "(x / demander.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / admission.n|membership.n|asylum.n|benefit.n|grant.n|credit_card.n|\
      patent.n|leave.n))"
  - en: "(x / avoid.v)"
    fr: "(x / éviter.v)"
    mainly: en-fr
    cost: -0.4
    if_en: "(x :ARG2 (y / *.v))"
  - en: "(x / back_out.v)"
    fr: "(x / sortir_à_reculons.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / room.n|door.n|garage.n|driveway.n))"
  - en: "(x / bug.v)"
    fr: "(x / embêter.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (y :class human|pronoun))"
    unless_en: "(x :ARG2 (y / it.pron))"
  - en: "(x / buy_time.v)"
    fr: "(x / faire_gagner_du_temps.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 y)"
  - en: "(x / buy.v)"
    fr: "(x / croire.v)"
    mainly: en-fr
    cost: -2
    if_en: ["(x :ARG2 (y / story.n|excuse.n|explanation.n|argument.n|theory.n))", "(x :polarity -)"]
  - en: "(x / collect.v)"
    fr: "(x / rassembler.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / thought.n|evidence.n|information.n|data.n|fact.n|signature.n|\
      belongings.n|courage.n))"
  - en: "(x / collect.v)"
    fr: "(x / ramasser.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / garbage.n|trash.n|wood.n|firewood.n|leaf.n|egg.n|paper.n))"
  - en: "(x / deal.v)"
    fr: "(x / faire_face.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / time.n|situation.n|crisis.n|stress.n|pressure.n|loss.n|difficulty.n|\
      consequence.n|change.n|death.n|reality.n))"
  - en: "(x / deal.v)"
    fr: "(x / traiter_avec.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / store.n|company.n|firm.n|supplier.n|bank.n|shop.n|dealer.n))"
  - en: "(x / divide.v)"
    fr: "(x / se_diviser.v)"
    mainly: en-fr
    cost: -1
    unless_en: "(x :ARG2 y)"
  - en: "(x / earn.v :ARG2 y)"
    fr: "(x / se_mériter.v :ARG1 y)"
    mainly: en-fr
    cost: -3
    if_en: ["(x :voice passive)", "(x :ARG2 (y / trust.n|respect.n))", "(x :tense present)"]
    unless_en: "(x :ARG1 s)"
  - {en: "(x / empty.v)", fr: "(x / se_vider.v)", mainly: en-fr, cost: -1, unless_en: "(x :ARG2 y)"}
  - en: "(x / face.v)"
    fr: "(x / confronter.v)"
    mainly: en-fr
    cost: -3
    if_en: ["(x :voice passive)", "(x :ARG1-of (p / with.prep))"]
  - en: "(x / face.v :ARG2 y :ARG1-of (p / with.prep :ARG2 z))"
    fr: "(x / confronter.v :ARG2 y :ARG3 z)"
    mainly: en-fr
    cost: -3.5
    if_en: "(x :voice passive)"
  - en: "(x / fail_to.v :ARG1 s :ARG2 (v / see.v|understand.v :ARG1 s))"
    fr: "(x / arriver_à_faire.v :polarity - :ARG1 s :ARG2 (v / comprendre.v :ARG1 s))"
    mainly: en-fr
    cost: -2
    unless_en: "(x :polarity -)"
  - en: "(x / file.v)"
    fr: "(x / déposer.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / charge.n|complaint.n|lawsuit.n|claim.n|suit.n|report.n|petition.n|\
      application.n|patent.n))"
  - en: "(x / fill_up.v)"
    fr: "(x / boucher.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / hole.n|crack.n|gap.n))"
  - en: "(x / gain.v)"
    fr: "(x / obtenir.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / independence.n|access.n|support.n|approval.n|permission.n|freedom.n|\
      recognition.n))"
  - en: "(x / gain.v :ARG2 (y / independence.n :det mass))"
    fr: "(x / obtenir.v :ARG2 (y / indépendance.n :det def))"
    mainly: en-fr
    cost: -3
  - en: "(x / gain.v)"
    fr: "(x / acquérir.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / experience.n|knowledge.n|reputation.n|skill.n))"
  - en: "(x / gather.v)"
    fr: "(x / comprendre.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (y :tense t))"

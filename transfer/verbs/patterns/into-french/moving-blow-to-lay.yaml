# Verbs whose translation turns on their neighbours, or changes them: moving.
format: 1

rules:
  - en: "(x / blow.v :ARG2 (y / it.pron))"
    fr: "(x / gâcher.v :ARG2 (y / tout.pron))"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG1 (s :class human|pronoun))"
    unless_en: ["(x :ARG1 (s / it.pron))", "(x :ARG1-of m)"]
  - en: "(x / blow_away.v)"
    fr: "(x / se_dissiper.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (s / smoke.n|fog.n|cloud.n|mist.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / blow_away.v)"
    fr: "(x / emporter.v)"
    mainly: en-fr
    cost: -1.2
    if_en: "(x :ARG2 y)"
  - en: "(x / carry_out.v)"
    fr: "(x / tenir.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / promise.n))"
  - en: "(x / carry_out.v)"
    fr: "(x / mener.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / investigation.n|research.n|study.n|survey.n|experiment.n|attack.n|\
      campaign.n))"
  - en: "(x / carry.v)"
    fr: "(x / emporter.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / baggage.n|luggage.n|cash.n|money.n))"
    unless_en: "(x :mood imperative)"
  - en: "(x / climb_up_something.v)"
    fr: "(x / escalader.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (y / mountain.n|wall.n|cliff.n|rock.n|fence.n))"
  - en: "(x / come_in_handy.v)"
    fr: "(x / être_bien_utile.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (s / it.pron|this.pron|that.pron))"
  - en: "(x / come_by_something.v)"
    fr: "(x / trouver.v)"
    mainly: en-fr
    cost: -4
    if_en: "(a / hard.adj|difficult.adj|easy.adj :ARG2 x)"
  - en: "(x / come_up_to.v)"
    fr: "(x / arriver_à.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG1 (s / water.n|snow.n|mud.n|grass.n|river.n))"
  - en: "(x / come_after.v)"
    fr: "(x / poursuivre.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :ARG2 (y :class human|pronoun))", "(x :ARG1 (s :class human|pronoun))"]
    unless_en: ["(x :ARG2 (y / it.pron))", "(x :ARG1 (s / it.pron))"]
  - en: "(x / come_first.v)"
    fr: "(x / arriver_en_premier.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :tense past)"
  - en: "(x / direct.v :ARG2 y :ARG1-of (p / to.prep :ARG2 z))"
    fr: "(x / indiquer.v :ARG3 y :ARG2 z)"
    mainly: en-fr
    cost: -2
    if_en: "(y :class human|pronoun)"
  - en: "(x / drive.v)"
    fr: "(x / motiver.v)"
    mainly: en-fr
    cost: -2.2
    if_en: ["(x :ARG1 (s / what.pron|ambition.n|money.n|passion.n))", "(x :ARG2 y)"]
    unless_en: "(x :ARG1-of m)"
  - en: "(x / drive_back_home.v)"
    fr: "(x / ramener_à_la_maison.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 y)"
  - en: "(x / fly.v)"
    fr: "(x / filer.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG1 (s / time.n|day.n|week.n|year.n|hour.n))"
  - en: "(x / fly.v)"
    fr: "(x / flotter.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG1 (s / flag.n))"
  - en: "(x / fly.v :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / aller.v :ARG1-of (p / à.prep :ARG2 y) :ARG1-of (m / en_avion.adv))"
    mainly: en-fr
    cost: -0.4
    if_en: "(x :ARG1 (s :class human|pronoun))"
    unless_en: ["(x :ARG1 (s / it.pron))", "(x :ARG2 y)"]
  - en: "(x / fly.v)"
    fr: "(x / voler.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1-of (p / like.prep|over.prep|above.prep|through.prep|from.prep))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / fly.v)"
    fr: "(x / voler.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(u / can.v :ARG2 x)"
    unless_en: ["(x :ARG2 y)", "(x :ARG1-of m)"]
  - en: "(x / go.v :ARG1-of (p / to.prep :ARG2 (y / head.n :number sg :poss o)))"
    fr: "(x / monter_à_la_tête.v :ARG2 o)"
    mainly: en-fr
    cost: -3
  - en: "(x / go.v :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / revenir_à_quelqu'un.v :ARG2 y)"
    mainly: en-fr
    cost: -2.5
    if_en:
      - "(x :ARG1 (s / prize.n|money.n|award.n|medal.n|credit.n|fortune.n|profit.n|estate.n|\
        victory.n))"
      - "(y :class human|pronoun)"
  - en: "(x / go_into.v)"
    fr: "(x / aborder.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / it.pron|that.pron|this.pron|subject.n|matter.n|question.n))"
  - en: "(x / go_off.v)"
    fr: "(x / partir.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1 (s :class human|pronoun))"
    unless_en: "(x :ARG1 (s / it.pron))"
  - en: "(x / go_off.v)"
    fr: "(x / partir.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG1 (s / gun.n|pistol.n|rifle.n|shot.n))"
  - en: "(x / go_off.v)"
    fr: "(x / s'éteindre.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG1 (s / light.n|lamp.n|power.n))"
  - en: "(x / go_become.v :ARG2 (a / mad.adj :ARG1 s))"
    fr: "(x / devenir.v :ARG2 (a / fou.adj :ARG1 s))"
    mainly: en-fr
    cost: -3
  - en: "(x / go.v)"
    fr: "(x / aller.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1-of (m / fast.adv))"
    unless_en: "(x :ARG2 y)"
  - {en: "(x / hurry.v)", fr: "(x / presser.v)", mainly: en-fr, cost: -1, if_en: "(x :ARG2 y)"}
  - en: "(x / intrude.v)"
    fr: "(x / déranger.v)"
    mainly: en-fr
    cost: -1.5
    unless_en: "(x :ARG1-of p)"
  - en: "(x / jump.v)"
    fr: "(x / bondir.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG1 (s / price.n|rate.n|sale.n|profit.n|stock.n|share.n|number.n))"
  - en: "(x / land.v)"
    fr: "(x / décrocher.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / job.n|contract.n|role.n|part.n|deal.n))"
  - en: "(x / land.v)"
    fr: "(x / faire_atterrir.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / plane.n|airplane.n|helicopter.n|aircraft.n))"
  - en: "(x / lay_out.v)"
    fr: "(x / aménager.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / garden.n|park.n|room.n|house.n|town.n|city.n))"
  - en: "(x / lay_out.v)"
    fr: "(x / exposer.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / plan.n|idea.n|fact.n|argument.n|rule.n|option.n))"

# The sense, number and article that a noun's neighbours choose, into French.
format: 1

rules:
  - en: "(x / charity.n)"
    fr: "(x / association_caritative.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :det indef)", "(x :number sg)"]
  - en: "(x / charity.n :det mass :number sg)"
    fr: "(x / œuvre.n :det def :number pl)"
    mainly: en-fr
    cost: -0.8
    if_en: "(v / give.v|donate.v|leave.v :ARG3 x)"
  - en: "(x / charity.n :det mass :number sg)"
    fr: "(x / œuvre.n :det def :number pl)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / to.prep :ARG2 x)"
  - en: "(x / check.n)"
    fr: "(x / addition.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / separate.adj :ARG1 x)"
  - en: "(x / check.n)"
    fr: "(x / addition.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :mood fragment)", "(x :det def)"]
  - en: "(x / check.n)"
    fr: "(x / addition.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :det def)", "(y2 / ask_for.v|split.v|pick_up.v|bring.v|get.v :ARG2 x)"]
  - en: "(x / chest.n)"
    fr: "(x / torse.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / hairy.adj|bare.adj|muscular.adj|broad.adj :ARG1 x)"
  - en: "(x / chest.n)"
    fr: "(x / coffre.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / contain.v :ARG1 x)"
  - en: "(x / chest.n)"
    fr: "(x / coffre.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / treasure.n|gold.n)"
  - en: "(x / class.n)"
    fr: "(x / classe.n)"
    mainly: en-fr
    cost: -1.3
    if_en:
      - "(y1 / in.prep :ARG2 x)"
      - "(x :quant (y2 / this.det|that.det))"
      - "(y3 / student.n|boy.n|girl.n|pupil.n|child.n|kid.n)"
  - en: "(x / class.n)"
    fr: "(x / classe.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / whole.adj|entire.adj|quiet.adj|noisy.adj :ARG1 x)"
  - en: "(x / class.n)"
    fr: "(x / classe.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :whole w)", "(x :number sg)"]
  - en: "(x / class.n)"
    fr: "(x / classe.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(y1 / over.prep :ARG2 x)", "(x :poss y2)"]
  - en: "(x / class.n)"
    fr: "(x / classe.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / bottom.n|top.n|rest.n|head.n|half.n :ARG1-of (p1 / of.prep :ARG2 x))"
  - en: "(x / cold.n)"
    fr: "(x / froid.n)"
    mainly: en-fr
    cost: -2
    if_en: "(y1 / stand.v|bear.v|feel.v|hate.v :ARG2 x)"
    unless_en: "(x :det indef)"
  - en: "(x / collar.n)"
    fr: "(x / collier.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / dog.n|cat.n|puppy.n|leash.n)"
  - en: "(x / company.n)"
    fr: "(x / compagnie.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :quant (y1 / a_little.det|some.det))", "(x :det mass)"]
  - en: "(x / company.n)"
    fr: "(x / compagnie.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :quant (y1 / a_little.det))"
  - en: "(x / company.n)"
    fr: "(x / compagnie.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(y1 / need.v|want.v|expect.v :ARG2 x)", "(x :det mass)"]
  - en: "(x / concern.n)"
    fr: "(x / préoccupation.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / primary.adj|main.adj|major.adj|chief.adj|only.adj|first.adj|top.adj :ARG1 x)"
  - en: "(x / condition.n)"
    fr: "(x / forme.n)"
    mainly: en-fr
    cost: -0.8
    if_en:
      - "(y1 / good.adj :ARG1 x)"
      - "(y2 / in.prep :ARG2 x)"
      - "(y3 / athlete.n|runner.n|keep.v|stay.v)"
  - en: "(x / condo.n)"
    fr: "(x / immeuble.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / floor.n :ARG1-of (p1 / of.prep :ARG2 x))"
  - en: "(x / connection.n)"
    fr: "(x / relation.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :number pl)", "(y2 / have.v|use.v :ARG2 x)", "(x :det indef)"]
    unless_en: "(x :ARG1-of (p4 / with.prep|to.prep|between.prep))"
  - en: "(x / consideration.n)"
    fr: "(x / réflexion.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / after.prep :ARG2 x)"
  - en: "(x / copy.n)"
    fr: "(x / double.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :ARG1-of (p1 / of.prep :ARG2 (y1 / key.n)))"
  - en: "(x / copy.n)"
    fr: "(x / double.n)"
    mainly: en-fr
    cost: -1.6
    if_en: "(x :ARG1-of (p1 / of.prep :ARG2 (y1 / key.n)))"
  - en: "(x / count.n)"
    fr: "(x / compte.n)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :det def)"
    unless_en: "(x :ARG1-of y2)"
  - en: "(x / count.n)"
    fr: "(x / compte.n)"
    mainly: en-fr
    cost: -1.5
    if_en: "(y1 / final.adj|exact.adj|total.adj :ARG1 x)"
  - en: "(x / cricket.n)"
    fr: "(x / cricket.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / player.n|match.n|team.n|bat.n|ball.n|game.n :compound x)"
  - en: "(x / cricket.n)"
    fr: "(x / cricket.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / player.n|match.n|team.n|bat.n|ball.n|game.n :ARG1-of (p1 / of.prep :ARG2 x))"
  - en: "(x / cricket.n)"
    fr: "(x / cricket.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / play.v :ARG2 x)"
  - en: "(x / crime.n)"
    fr: "(x / criminalité.n)"
    mainly: en-fr
    cost: -0.8
    if_en:
      - "(x :number sg)"
      - "(x :quant (y2 / a_lot_of.det|much.det|less.det|more.det|too_much.det))"
  - en: "(x / crime.n)"
    fr: "(x / criminalité.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :det mass)", "(y2 / increase.v|rise.v|fall.v|decrease.v :ARG1 x)"]
  - en: "(x / crime.n)"
    fr: "(x / criminalité.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :det mass)", "(y2 / reduce.v|fight.v :ARG2 x)"]
  - en: "(x / curse.n)"
    fr: "(x / juron.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / mutter.v|utter.v|shout.v|mumble.v :ARG2 x)"
  - en: "(x / damage.n :number sg)"
    fr: "(x / dégât.n :number pl)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / cause.v|do.v|suffer.v|repair.v|assess.v :ARG2 x)"
  - en: "(x / damage.n :det mass :number sg)"
    fr: "(x / dégât.n :det indef :number pl)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / cause.v|do.v|suffer.v|repair.v|assess.v :ARG2 x)"
  - en: "(x / damage.n :number sg)"
    fr: "(x / dégât.n :number pl)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :quant (y1 / any.det|no.det|much.det|little.det))"
  - en: "(x / damage.n :det mass :number sg)"
    fr: "(x / dégât.n :det indef :number pl)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :quant (y1 / any.det|no.det|much.det|little.det))"
  - en: "(x / dance.n)"
    fr: "(x / bal.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :det def)", "(y2 / at.prep :ARG2 x)"]
    unless_en: "(x :ARG1-of y3)"
  - en: "(x / date.n)"
    fr: "(x / date.n)"
    mainly: en-fr
    cost: -1.3
    if_en: "(x :poss (y / today.adv))"
  - en: "(x / day.n)"
    fr: "(x / journée.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / exhausting.adj|tiring.adj|busy.adj|hectic.adj|productive.adj|stressful.adj \
      :ARG1 x)"
  - en: "(x / day.n)"
    fr: "(x / journée.n)"
    mainly: en-fr
    cost: -1.3
    if_en: ["(y1 / over.adj :ARG1 x)", "(x :det def)"]
  - en: "(x / death.n :det def :number pl)"
    fr: "(x / mort.n :det def :number sg)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :ARG1-of (p1 / of.prep))"
    unless_en: "(x :count y2)"

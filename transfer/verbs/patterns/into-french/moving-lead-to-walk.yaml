# Verbs whose translation turns on their neighbours, or changes them: moving.
format: 1

rules:
  - en: "(x / lead.v)"
    fr: "(x / amener.v)"
    mainly: en-fr
    cost: -1
    if_en: ["(x :ARG3 r)", "(x :ARG2 (y / *.v))"]
  - en: "(x / leave.v)"
    fr: "(x / quitter.v)"
    mainly: en-fr
    cost: -1.9
    if_en: "(x :ARG2 (y :class place))"
    unless_en: "(x :ARG3 r)"
  - en: "(x / leave.v)"
    fr: "(x / quitter.v)"
    mainly: en-fr
    cost: -1.6
    if_en: "(x :ARG2 y)"
    unless_en: ["(x :ARG2 (y / *.n))", "(x :ARG2 (y / *.pron|*.adj|*.v|*.det))", "(x :ARG3 r)"]
  - en: "(x / leave.v :ARG2 y)"
    fr: "(x / rester.v :ARG2 y)"
    mainly: en-fr
    cost: -2.5
    if_en: ["(x :tense present)", "(y :quant q)"]
    unless_en: ["(x :ARG1 s)", "(x :ARG1-of m)", "(x :perfect +)", "(x :ARG3 r)"]
  - en: "(x / move.v)"
    fr: "(x / déménager.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(u / plan.v|decide.v|think_of_doing.v|consider.v|intend.v :ARG2 x)"
    unless_en: ["(x :ARG2 y)", "(x :ARG1-of m)"]
  - en: "(x / move.v)"
    fr: "(x / se_déplacer.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1-of (p / to.prep :ARG2 (z / rear.n|back.n|front.n|side.n|left.n|right.n|\
      center.n|middle.n|end.n)))"
  - en: "(x / move.v)"
    fr: "(x / déménager.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :progressive +)", "(x :ARG1-of (m / time.prep|tomorrow.adv|soon.adv))"]
    unless_en: "(x :ARG2 y)"
  - en: "(x / move_back.v)"
    fr: "(x / retourner_vivre.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1-of (p / with.prep|to.prep))"
  - en: "(x / pass.v)"
    fr: "(x / croiser.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :ARG2 (y :class human|pronoun))", "(x :ARG1-of (p / in.prep|on.prep))"]
    unless_en: ["(x :ARG2 (y / it.pron))", "(x :ARG3 r)"]
  - en: "(x / pass.v)"
    fr: "(x / passer_devant.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / house.n|store.n|church.n|school.n|station.n|building.n|shop.n|bank.n|\
      park.n|post_office.n))"
  - en: "(x / return.v)"
    fr: "(x / retourner.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / merchandise.n|goods.n|item.n|product.n|package.n))"
  - en: "(x / roll_up.v)"
    fr: "(x / retrousser.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / sleeve.n|pants.n|trousers.n))"
  - en: "(x / run.v)"
    fr: "(x / diriger.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / farm.n|school.n|office.n|bar.n|factory.n|organization.n|firm.n|\
      department.n|team.n|government.n|campaign.n|household.n|project.n|club.n|bank.n|hospital.n))"
  - en: "(x / run_on.v)"
    fr: "(x / fonctionner_à.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG2 (y / alcohol.n|electricity.n|gas.n|gasoline.n|diesel.n|battery.n|oil.n|\
      coal.n|energy.n|power.n|hydrogen.n|fuel.n))"
  - en: "(x / run_for.v)"
    fr: "(x / se_présenter_à.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 (y / election.n|presidency.n))"
  - en: "(x / run_down_something.v)"
    fr: "(x / descendre_en_courant.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (y / stairs.n|hill.n|street.n|slope.n|road.n|step.n|mountain.n))"
  - en: "(x / run_up_something.v)"
    fr: "(x / monter_en_courant.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (y / stairs.n|hill.n|street.n|slope.n|road.n|step.n|mountain.n))"
  - en: "(x / run_out.v :tense present :perfect + :ARG1 s :ARG2 y)"
    fr: "(x / être_à_court.v :tense present :ARG1 s :ARG2 y)"
    mainly: en-fr
    cost: -2.5
  - en: "(x / run_out.v)"
    fr: "(x / tomber_à_court.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :ARG2 y)", "(x :tense past)"]
  - en: "(x / run_up_something.v)"
    fr: "(x / grimper_à.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (y / tree.n|wall.n|pole.n|ladder.n|curtain.n))"
  - en: "(x / run.v)"
    fr: "(x / couler.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1 (s / river.n|stream.n|creek.n|brook.n))"
  - en: "(x / run.v)"
    fr: "(x / passer.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1 (s / road.n|path.n|railway.n|railroad.n|line.n|highway.n|border.n|pipe.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / stall.v)"
    fr: "(x / gagner_du_temps.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1 (s :class human|pronoun))"
    unless_en: ["(x :ARG1 (s / it.pron))", "(x :ARG2 y)"]
  - en: "(x / stand.v)"
    fr: "(x / rester.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG1-of (m / for_a_while.adv|for.prep|for_a_moment.adv|for_a_long_time.adv))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / step_on.v)"
    fr: "(x / monter_sur.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / scale.n|stool.n|chair.n|platform.n|stage.n))"
  - en: "(x / travel_fast.v)"
    fr: "(x / se_répandre_vite.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (s / news.n|rumor.n|gossip.n|word.n))"
  - en: "(x / turn_on.v)"
    fr: "(x / allumer.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (y / tv.n|television.n|radio.n|light.n|computer.n|lamp.n|heater.n|fan.n|\
      oven.n|stove.n|phone.n|air_conditioner.n|heat.n|flashlight.n|printer.n|camera.n|engine.n|\
      machine.n))"
  - en: "(x / turn_off.v)"
    fr: "(x / éteindre.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (y / tv.n|television.n|radio.n|light.n|computer.n|lamp.n|fan.n|oven.n|\
      stove.n|phone.n|flashlight.n|printer.n|camera.n))"
  - en: "(x / walk.v :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / aller.v :ARG1-of (p / à.prep :ARG2 y) :ARG1-of (m / à_pied.adv))"
    mainly: en-fr
    cost: -1.5
    if_en: "(y / school.n|work.n|office.n|station.n|church.n|store.n|library.n|park.n|\
      university.n|college.n|beach.n|market.n)"
    unless_en: "(x :ARG2 y)"
  - en: "(x / walk_away.v)"
    fr: "(x / partir.v)"
    mainly: en-fr
    cost: -0.8
    unless_en: ["(x :ARG1-of m)", "(x :ARG2 y)"]
  - en: "(x / walk.v)"
    fr: "(x / parcourir_à_pied.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (y / distance.n|mile.n|kilometer.n))"

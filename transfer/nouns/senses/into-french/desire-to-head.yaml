# The sense, number and article that a noun's neighbours choose, into French.
format: 1

rules:
  - en: "(x / desire.n)"
    fr: "(x / envie.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :ARG2 y1)"
    unless_en: "(x :quant (y2 / no.det))"
  - en: "(x / desire.n)"
    fr: "(x / envie.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :task v)"
    unless_en: "(x :quant (y2 / no.det))"
  - en: "(x / disco.n)"
    fr: "(x / discothèque.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :det def)"
  - en: "(x / disco.n)"
    fr: "(x / discothèque.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :det indef)"
  - en: "(x / dish.n)"
    fr: "(x / plat.n)"
    mainly: en-fr
    cost: -1.3
    if_en: "(x :compound (y1 / fish.n|meat.n|rice.n|pasta.n|vegetable.n|chicken.n|seafood.n))"
  - en: "(x / display_of_affection.n)"
    fr: "(x / démonstration_d'affection.n)"
    mainly: en-fr
    cost: -0.45
  - {en: "(x / dog_trainer.n)", fr: "(x / dresseur_de_chiens.n)", mainly: en-fr, cost: -0.45}
  - en: "(x / dormitory.n)"
    fr: "(x / résidence_universitaire.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / university.n|college.n|campus.n|student.n)"
  - {en: "(x / double_room.n)", fr: "(x / chambre_double.n)", mainly: en-fr, cost: -1.5}
  - en: "(x / drink.n)"
    fr: "(x / verre.n)"
    mainly: en-fr
    cost: -1.3
    if_en: "(x :ARG1-of (p1 / of.prep :ARG2 (y1 / water.n|milk.n|juice.n|wine.n)))"
  - en: "(x / drink.n)"
    fr: "(x / verre.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :det indef)", "(y2 / for.prep :ARG2 x)"]
    unless_en: "(y3 / *.adj :ARG1 x)"
  - en: "(x / drug.n)"
    fr: "(x / médicament.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / prescribe.v|afford.v|approve.v|develop.v|test.v :ARG2 x)"
  - en: "(x / drug.n)"
    fr: "(x / médicament.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / doctor.n|patient.n|disease.n|cancer.n|afford.v|side_effect.n|pharmacy.n|cure.v)"
  - en: "(x / drum.n :det def :number pl)"
    fr: "(x / batterie.n :det def :number sg)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / play.v :ARG2 x)"
  - en: "(x / drunk_driving.n)"
    fr: "(x / conduite_en_état_d'ivresse.n)"
    mainly: en-fr
    cost: -0.45
  - {en: "(x / dual_citizenship.n)", fr: "(x / double_nationalité.n)", mainly: en-fr, cost: -0.45}
  - en: "(x / dump.n)"
    fr: "(x / taudis.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :force exclamation)"
  - en: "(x / dump.n)"
    fr: "(x / taudis.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :mood fragment)"
  - en: "(x / dump.n)"
    fr: "(x / taudis.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(y1 / be.v :ARG2 x)", "(x :det indef)"]
  - en: "(x / escape.n)"
    fr: "(x / issue.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :quant (y1 / no.det))", "(y2 / there_be.v :ARG2 x)"]
  - en: "(x / field.n)"
    fr: "(x / domaine.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / different.adj|same.adj|scientific.adj :ARG1 x)"
  - en: "(x / field.n)"
    fr: "(x / domaine.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / expert.n|specialist.n|research.n)"
  - en: "(x / fight.n)"
    fr: "(x / bagarre.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(y1 / in.prep :ARG2 x)", "(y2 / end.v|argument.n|bar.n|get.v)"]
  - en: "(x / fingertip.n)"
    fr: "(x / doigt.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :poss y1)", "(y2 / on.prep :ARG2 x)"]
  - en: "(x / fire.n)"
    fr: "(x / incendie.n)"
    mainly: en-fr
    cost: -1.3
    if_en: "(y1 / after.prep|in_case_of.prep :ARG2 x)"
  - en: "(x / fire.n)"
    fr: "(x / incendie.n)"
    mainly: en-fr
    cost: -1.3
    if_en: "(y1 / case.n|cause.n|scene.n|victim.n :ARG1-of (p1 / of.prep :ARG2 x))"
  - en: "(x / fish.n :det indef :number pl)"
    fr: "(x / poisson.n :det mass :number sg)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / meat.n)"
    unless_en: "(x :ARG1-of y2)"
  - en: "(x / foundation.n)"
    fr: "(x / fondement.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :ARG1-of (p1 / of.prep :ARG2 (y1 / democracy.n|society.n|freedom.n|civilization.n|\
      theory.n|marriage.n|morality.n|happiness.n)))"
  - en: "(x / foundation.n :number sg)"
    fr: "(x / fondation.n :number pl)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / build.v|skyscraper.n|house.n|building.n)"
  - en: "(x / foundation.n :det mass :number sg)"
    fr: "(x / fondation.n :det indef :number pl)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / build.v|skyscraper.n|house.n|building.n)"
  - en: "(x / foundation.n :det indef :number sg)"
    fr: "(x / fondation.n :det indef :number pl)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / build.v|skyscraper.n|house.n|building.n)"
  - en: "(x / furniture.n :number sg)"
    fr: "(x / meuble.n :number pl)"
    mainly: en-fr
    cost: -0.6
    if_en: "(x :det def)"
  - en: "(x / furniture.n :det mass :number sg)"
    fr: "(x / meuble.n :det indef :number pl)"
    mainly: en-fr
    cost: -0.6
    if_en: "(x :det def)"
  - en: "(x / furniture.n :number sg)"
    fr: "(x / meuble.n :number pl)"
    mainly: en-fr
    cost: -0.6
    if_en: "(x :poss y1)"
  - en: "(x / furniture.n :det mass :number sg)"
    fr: "(x / meuble.n :det indef :number pl)"
    mainly: en-fr
    cost: -0.6
    if_en: "(x :poss y1)"
  - en: "(x / game.n)"
    fr: "(x / match.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :poss (y :class time))"
  - en: "(x / game.n)"
    fr: "(x / match.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :poss (y / *.adv))"
  - en: "(x / game.n)"
    fr: "(x / match.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(y1 / on.prep :ARG2 x)", "(y2 / bet.v)"]
  - en: "(x / game.n)"
    fr: "(x / match.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(y1 / during.prep|after.prep|before.prep :ARG2 x)", "(x :det def)"]
  - en: "(x / game.n)"
    fr: "(x / match.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(y1 / watch.v|attend.v :ARG2 x)", "(x :det def)"]
    unless_en: "(y3 / video.n)"
  - en: "(x / gate.n)"
    fr: "(x / porte.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / aircraft.n|plane.n|airplane.n|flight.n|airport.n|boarding.n)"
  - en: "(x / glasses.n)"
    fr: "(x / verre.n)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :number pl)"
      - "(x :quant (y2 / a_dozen.det|half_a_dozen.det|two_dozen.det|three_dozen.det))"
  - en: "(x / grip.n)"
    fr: "(x / poigne.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :ARG1-of (p1 / of.prep :ARG2 (y1 / steel.n|iron.n)))"
  - en: "(x / grip.n)"
    fr: "(x / poigne.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / firm.adj|strong.adj :ARG1 x)"
  - en: "(x / guard.n :number sg)"
    fr: "(x / garde.n :number pl)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :poss y1)", "(y2 / on.prep :ARG2 x)"]
  - en: "(x / guard.n :det mass :number sg)"
    fr: "(x / garde.n :det indef :number pl)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :poss y1)", "(y2 / on.prep :ARG2 x)"]
  - en: "(x / hall.n)"
    fr: "(x / salle.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / hold.v|accommodate.v :ARG1 x)"
  - en: "(x / hall.n)"
    fr: "(x / salle.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / full.adj|packed.adj|crowded.adj :ARG1 x)"
  - en: "(x / head.n)"
    fr: "(x / bout.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :ARG1-of (p1 / of.prep :ARG2 (y1 / table.n|bed.n)))"

# The sense, number and article that a noun's neighbours choose, into French.
format: 1

rules:
  - en: "(x / headquarters.n :number pl)"
    fr: "(x / quartier_général.n :number sg)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / army.n|general.n|police.n|troop.n|enemy.n)"
  - en: "(x / headquarters.n :det indef :number pl)"
    fr: "(x / quartier_général.n :det mass :number sg)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / army.n|general.n|police.n|troop.n|enemy.n)"
  - en: "(x / heaven.n)"
    fr: "(x / ciel.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / earth.n)"
  - en: "(x / high_school.n)"
    fr: "(x / lycée.n)"
    mainly: en-fr
    cost: -1.5
    if_en: "(y1 / from.prep|out_of.prep :ARG2 x)"
  - en: "(x / holiday.n)"
    fr: "(x / jour_férié.n)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(y1 / fall.v :ARG1 x)", "(x :number sg)"]
  - en: "(x / home.n)"
    fr: "(x / foyer.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(y1 / make.v :ARG2 x)", "(x :number pl)"]
  - en: "(x / inconvenience.n)"
    fr: "(x / inconvénient.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :det indef)", "(x :number sg)"]
  - en: "(x / information.n :number sg)"
    fr: "(x / information.n :number pl)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / seek.v|look_for.v|gather.v|collect.v|provide.v|exchange.v|share.v :ARG2 x)"
  - en: "(x / information.n :det mass :number sg)"
    fr: "(x / information.n :det indef :number pl)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / seek.v|look_for.v|gather.v|collect.v|provide.v|exchange.v|share.v :ARG2 x)"
  - en: "(x / information.n :number sg)"
    fr: "(x / information.n :number pl)"
    mainly: en-fr
    cost: -0.4
    if_en: "(x :quant (y1 / more.det|enough.det|much.det|any.det|no.det|less.det|little.det|\
      a_lot_of.det))"
  - en: "(x / information.n :det mass :number sg)"
    fr: "(x / information.n :det indef :number pl)"
    mainly: en-fr
    cost: -0.4
    if_en: "(x :quant (y1 / more.det|enough.det|much.det|any.det|no.det|less.det|little.det|\
      a_lot_of.det))"
  - en: "(x / insurance.n :det mass :number sg)"
    fr: "(x / assurance.n :det indef :number sg)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / have.v|buy.v|need.v|get.v :ARG2 x)"
  - en: "(x / intelligence.n :det mass :number sg)"
    fr: "(x / renseignement.n :det def :number sg)"
    mainly: en-fr
    cost: -0.8
    if_en:
      - "(y1 / french.adj|british.adj|american.adj|russian.adj|military.adj|israeli.adj :ARG1 x)"
      - "(y2 / for.prep :ARG2 x)"
  - en: "(x / item.n)"
    fr: "(x / objet.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / magic.adj|magical.adj|lost.adj|personal.adj|valuable.adj|precious.adj|\
      stolen.adj :ARG1 x)"
  - en: "(x / job.n)"
    fr: "(x / poste.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(y1 / in.prep :ARG2 x)", "(x :det def)"]
    unless_en: "(x :ARG1-of y3)"
  - {en: "(x / last_name.n)", fr: "(x / nom_de_famille.n)", mainly: en-fr, cost: -1.5}
  - {en: "(x / late_fee.n)", fr: "(x / pénalité_de_retard.n)", mainly: en-fr, cost: -1.5}
  - en: "(x / lightning.n :det mass :number sg)"
    fr: "(x / éclair.n :det def :number sg)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / like.prep :ARG2 x)"
  - en: "(x / limitation.n)"
    fr: "(x / limite.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :poss y1)", "(x :number pl)"]
  - en: "(x / loser.n)"
    fr: "(x / raté.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(y1 / be.v :ARG2 x)", "(x :det indef)"]
    unless_en: "(y3 / bad.adj|good.adj|sore.adj|big.adj :ARG1 x)"
  - en: "(x / love_at_first_sight.n :det mass :number sg)"
    fr: "(x / coup_de_foudre.n :det def :number sg)"
    mainly: en-fr
    cost: -0.8
  - en: "(x / lover.n)"
    fr: "(x / amateur.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :compound (y1 / opera.n|music.n|art.n|wine.n|jazz.n|book.n|movie.n|coffee.n|\
      sport.n|food.n|theater.n|poetry.n))"
  - en: "(x / lover.n)"
    fr: "(x / amoureux.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :compound (y1 / cat.n|dog.n|animal.n|nature.n))"
  - en: "(x / major.n)"
    fr: "(x / filière.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / switch.v|change.v|choose.v|pick.v :ARG2 x)"
  - en: "(x / male.n)"
    fr: "(x / homme.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / black.adj|white.adj|adult.adj :ARG1 x)"
    unless_en: "(y2 / bird.n|animal.n|female.n)"
  - {en: "(x / man_of_his_word.n)", fr: "(x / homme_de_parole.n)", mainly: en-fr, cost: -0.45}
  - en: "(x / maniac.n)"
    fr: "(x / fou.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / like.prep :ARG2 x)"
  - en: "(x / manner.n :det indef :number pl)"
    fr: "(x / bonnes_manières.n :det def :number pl)"
    mainly: en-fr
    cost: -1.5
    if_en: "(y1 / teach.v|learn.v :ARG2 x)"
    unless_en: "(x :ARG1-of y2)"
  - {en: "(x / master's_degree.n)", fr: "(x / master.n)", mainly: en-fr, cost: -1.5}
  - en: "(x / match.n)"
    fr: "(x / allumette.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / run_out.v|strike.v|light.v :ARG2 x)"
  - en: "(x / match.n)"
    fr: "(x / allumette.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / light.v|candle.n|cigarette.n|fire.n|lighter.n)"
  - en: "(x / material.n)"
    fr: "(x / documentation.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(y1 / collect.v|gather.v :ARG2 x)", "(x :det mass)"]
  - en: "(x / medicine.n :det mass :number sg)"
    fr: "(x / médicament.n :det indef :number sg)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / administer.v|prescribe.v :ARG2 x)"
  - en: "(x / medicine.n :det mass :number sg)"
    fr: "(x / médecine.n :det def :number sg)"
    mainly: en-fr
    cost: -1.3
    if_en: "(y1 / dedicate.v|devote.v)"
  - {en: "(x / middle_ages.n)", fr: "(x / moyen_âge.n)", mainly: en-fr, cost: -0.45}
  - en: "(x / minute.n :det def :number pl)"
    fr: "(x / compte_rendu.n :det def :number sg)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :ARG1-of (p1 / of.prep :ARG2 (y1 / meeting.n)))"
  - en: "(x / model.n)"
    fr: "(x / mannequin.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / actress.n|actor.n|fashion.n|photographer.n|agency.n)"
  - en: "(x / model.n)"
    fr: "(x / mannequin.n)"
    mainly: en-fr
    cost: -0.8
    if_en:
      - "(y1 / be.v :ARG2 x :ARG1 (z1 / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron))"
      - "(x :det indef)"
    unless_en: ["(x :compound y3)", "(x :ARG1-of (p4 / *.prep))", "(y5 / *.adj :ARG1 x)"]
  - en: "(x / mood.n)"
    fr: "(x / ambiance.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :det def)", "(y2 / spoil.v|ruin.v|kill.v|lighten.v|set.v|change.v :ARG2 x)"]
    unless_en: "(x :ARG1-of (p3 / *.prep))"
  - en: "(x / mood.n)"
    fr: "(x / ambiance.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :ARG1-of (p1 / of.prep :ARG2 (y1 / meeting.n|party.n|room.n|crowd.n)))"
  - en: "(x / morning.n)"
    fr: "(x / matinée.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / busy.adj|long.adj|whole.adj|entire.adj|productive.adj|rough.adj|quiet.adj|\
      lovely.adj :ARG1 x)"
  - en: "(x / mountain.n :det def :number pl)"
    fr: "(x / montagne.n :det def :number sg)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / go.v|come.v|drive.v|head.v|move.v :ARG1-of (p1 / to.prep :ARG2 x))"
    unless_en: "(x :ARG1-of y2)"
  - en: "(x / move.n)"
    fr: "(x / déménagement.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :det def)", "(y2 / about.prep|after.prep|before.prep|with.prep|since.prep :ARG2 x)"]
    unless_en: "(x :ARG1-of y3)"
  - en: "(x / mug.n)"
    fr: "(x / chope.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :ARG1-of (p1 / of.prep :ARG2 (y1 / beer.n)))"
  - en: "(x / nail.n)"
    fr: "(x / clou.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / bent.adj|rusty.adj|loose.adj :ARG1 x)"
  - en: "(x / nail.n)"
    fr: "(x / clou.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / hammer.n|wood.n|board.n|plank.n|wall.n|tire.n)"
  - en: "(x / nail.n)"
    fr: "(x / clou.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(y1 / on.prep :ARG2 x)", "(y2 / hang.v)"]

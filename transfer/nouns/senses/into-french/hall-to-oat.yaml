# The sense, number and article that a noun's neighbours choose, into French.
format: 1

rules:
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
  - {en: "(x / headquarters.n)", fr: "(x / quartier_général.n)", mainly: en-fr, cost: -0.45}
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
  - en: "(x / item.n)"
    fr: "(x / objet.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / magic.adj|magical.adj|lost.adj|personal.adj|valuable.adj|precious.adj|\
      stolen.adj :ARG1 x)"
  - {en: "(x / last_name.n)", fr: "(x / nom_de_famille.n)", mainly: en-fr, cost: -1.5}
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
  - en: "(x / news.n :number sg)"
    fr: "(x / nouvelle.n :number sg)"
    mainly: en-fr
    cost: -0.8
    if_en:
      - "(x :det def)"
      - "(y2 / surprise.v|shock.v|upset.v|sadden.v|stun.v|please.v|delight.v :ARG1 x)"
    unless_en: "(x :ARG1-of (p3 / *.prep))"
  - en: "(x / news.n :number sg)"
    fr: "(x / nouvelle.n :number sg)"
    mainly: en-fr
    cost: -0.8
    if_en:
      - "(x :det def)"
      - "(y2 / by.prep|at.prep :ARG2 x)"
      - "(y3 / surprised.adj|shocked.adj|upset.adj)"
  - en: "(x / news.n :det def :number sg)"
    fr: "(x / information.n :det def :number pl)"
    mainly: en-fr
    cost: -1.3
    if_en: "(y1 / watch.v|listen.v :ARG2 x)"
    unless_en: "(y2 / *.adj :ARG1 x)"
  - en: "(x / news.n :det def :number sg)"
    fr: "(x / information.n :det def :number pl)"
    mainly: en-fr
    cost: -1.3
    if_en: "(y1 / on.prep :ARG2 x)"
    unless_en: "(x :ARG1-of y2)"
  - en: "(x / nonsense.n :number sg)"
    fr: "(x / bêtise.n :number pl)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / believe.v|talk.v|say.v|write.v :ARG2 x)"
  - en: "(x / nonsense.n :det mass :number sg)"
    fr: "(x / bêtise.n :det indef :number pl)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / believe.v|talk.v|say.v|write.v :ARG2 x)"
  - en: "(x / nonsense.n :number sg)"
    fr: "(x / bêtise.n :number pl)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :whole w)"
  - en: "(x / nonsense.n :det mass :number sg)"
    fr: "(x / bêtise.n :det indef :number pl)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :whole w)"
  - en: "(x / nonsense.n :number sg)"
    fr: "(x / bêtise.n :number pl)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(y1 / be.v :ARG2 x)", "(x :det mass)"]
  - en: "(x / nonsense.n :det mass :number sg)"
    fr: "(x / bêtise.n :det indef :number pl)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(y1 / be.v :ARG2 x)", "(x :det mass)"]
  - en: "(x / note.n)"
    fr: "(x / mot.n)"
    mainly: en-fr
    cost: -0.8
    if_en:
      - "(x :det indef)"
      - "(x :number sg)"
      - "(y5 / there_be.v|leave.v|write.v|send.v|find.v|slip.v|pass.v :ARG2 x)"
    unless_en: ["(x :compound y3)", "(y4 / *.adj :ARG1 x)"]
  - {en: "(x / oat.n :number pl)", fr: "(x / avoine.n :number sg)", mainly: en-fr, cost: -0.8}
  - en: "(x / oat.n :det indef :number pl)"
    fr: "(x / avoine.n :det mass :number sg)"
    mainly: en-fr
    cost: -0.8

# The sense, number and article that a noun's neighbours choose, into French.
format: 1

rules:
  - en: "(x / side.n)"
    fr: "(x / partie.n)"
    mainly: en-fr
    cost: -0.8
    if_en:
      - "(x :number pl)"
      - "(y2 / negotiate.v|agree.v|sign.v|reach.v|compromise.v|accept.v :ARG1 x)"
  - en: "(x / side.n)"
    fr: "(x / côté.n)"
    mainly: en-fr
    cost: -1.3
    if_en: "(y1 / wrong.adj|other.adj|right.adj|left.adj|opposite.adj|same.adj :ARG1 x)"
  - en: "(x / side.n)"
    fr: "(x / côté.n)"
    mainly: en-fr
    cost: -1.3
    if_en: "(x :quant (y1 / this.det|that.det))"
  - en: "(x / sign.n)"
    fr: "(x / panneau.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / indicate.v|say.v|read.v|point.v|warn.v :ARG1 x)"
    unless_en: "(x :ARG1-of (p2 / of.prep))"
  - {en: "(x / single_room.n)", fr: "(x / chambre_individuelle.n)", mainly: en-fr, cost: -1.5}
  - en: "(x / situation.n)"
    fr: "(x / problème.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(y1 / have.v :ARG2 x)", "(x :det indef)"]
    unless_en: "(y3 / *.adj :ARG1 x)"
  - {en: "(x / soft_drink.n)", fr: "(x / boisson_non_alcoolisée.n)", mainly: en-fr, cost: -1.5}
  - en: "(x / space.n)"
    fr: "(x / place.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :det mass)", "(x :ARG1-of (p2 / for.prep))"]
  - en: "(x / space.n)"
    fr: "(x / place.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :det mass)", "(y2 / there_be.v|have.v|make.v|leave.v|save.v|take_up.v :ARG2 x)"]
    unless_en: "(x :compound y3)"
  - en: "(x / spell.n)"
    fr: "(x / période.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :compound (y1 / weather.n|rain.n|drought.n|illness.n))"
  - en: "(x / spell.n)"
    fr: "(x / période.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :ARG1-of (p1 / of.prep :ARG2 (y1 / weather.n|rain.n|drought.n|illness.n)))"
  - en: "(x / spell.n)"
    fr: "(x / période.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / cold.adj|hot.adj|wet.adj|dry.adj|brief.adj :ARG1 x)"
  - en: "(x / sport.n :det indef :number pl)"
    fr: "(x / sport.n :det def :number sg)"
    mainly: en-fr
    cost: -1.6
    if_en: "(y1 / like.v|love.v|hate.v|enjoy.v|prefer.v :ARG2 x)"
    unless_en: ["(x :ARG1-of y2)", "(x :compound y3)"]
  - en: "(x / star.n)"
    fr: "(x / étoile.n)"
    mainly: en-fr
    cost: -1.3
    if_en: "(x :compound (y1 / gold.n|silver.n))"
  - en: "(x / star.n)"
    fr: "(x / étoile.n)"
    mainly: en-fr
    cost: -1.3
    if_en: "(y1 / gold.adj|golden.adj :ARG1 x)"
  - en: "(x / sweetheart.n)"
    fr: "(x / amour.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(y1 / be.v :ARG2 x)", "(x :det indef)"]
  - en: "(x / swelling.n)"
    fr: "(x / bosse.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / head.n|forehead.n)"
  - en: "(x / talk.n)"
    fr: "(x / discours.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :poss y1)", "(y2 / long.adj|boring.adj :ARG1 x)"]
  - en: "(x / talk.n)"
    fr: "(x / discours.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / give.v|deliver.v :ARG2 x)"
  - en: "(x / tank.n)"
    fr: "(x / aquarium.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / fish.n|goldfish.n|turtle.n)"
  - en: "(x / tape.n)"
    fr: "(x / ruban_adhésif.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / sticky.adj|adhesive.adj :ARG1 x)"
  - en: "(x / tape.n)"
    fr: "(x / ruban_adhésif.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / scissors.n|glue.n|stick.v|roll.n|seal.v)"
  - en: "(x / temper.n)"
    fr: "(x / caractère.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / violent.adj|hot.adj|quick.adj|nasty.adj|terrible.adj|sweet.adj :ARG1 x)"
  - en: "(x / time.n)"
    fr: "(x / heure.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :quant (y1 / any.det))", "(y2 / suit.v|do.v|work.v :ARG1 x)"]
  - en: "(x / time.n)"
    fr: "(x / heure.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :det def)", "(v / be.v :ARG2 x :mood question)", "(y3 / what.pron)"]
    unless_en: ["(x :ARG1-of y4)", "(x :rel y5)"]
  - en: "(x / time.n)"
    fr: "(x / heure.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :det def)", "(v / be.v :ARG1 x :mood question)", "(y3 / what.pron)"]
    unless_en: ["(x :ARG1-of y4)", "(x :rel y5)"]
  - en: "(x / time.n)"
    fr: "(x / fois.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :quant (y1 / that.det))", "(x :number sg)", "(p / *.prep :ARG2 x)"]
    unless_en:
      - "(y4 / at.prep|by.prep|in.prep|from.prep|since.prep|until.prep|during.prep|around.prep|\
        about.prep|for.prep|of.prep|before.prep|after.prep :ARG2 x)"
      - "(x :whole w)"
      - "(y6 / *.adj :ARG1 x)"
  - en: "(x / time.n)"
    fr: "(x / temps.n)"
    mainly: en-fr
    cost: -7.5
    if_en: ["(x :quant (y1 / this.det|that.det))", "(x :whole w)"]
  - en: "(x / time.n)"
    fr: "(x / moment.n)"
    mainly: en-fr
    cost: -2.5
    if_en: ["(x :number pl)", "(x :ARG1-of (p2 / like.prep))"]
  - en: "(x / time.n)"
    fr: "(x / moment.n)"
    mainly: en-fr
    cost: -2.5
    if_en: ["(x :det indef)", "(x :ARG1-of (p2 / for.prep))", "(y3 / be.v :ARG2 x)"]
  - en: "(x / time.n)"
    fr: "(x / moment.n)"
    mainly: en-fr
    cost: -2
    if_en: ["(x :det def)", "(y2 / be.v :ARG2 x)", "(c :op1 x)"]
  - en: "(x / time.n)"
    fr: "(x / période.n)"
    mainly: en-fr
    cost: -2
    if_en:
      - "(a / happy.adj|good.adj|hard.adj|bad.adj :degree superlative :ARG1 x)"
      - "(x :ARG1-of (p2 / of.prep :ARG2 (y2 / life.n)))"
  - {en: "(x / top_shelf.n)", fr: "(x / étagère_du_haut.n)", mainly: en-fr, cost: -0.45}
  - en: "(x / trunk.n)"
    fr: "(x / malle.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / attic.n|upstairs.adv|pack.v|clothes.n)"
    unless_en: "(y2 / car.n)"
  - en: "(x / trunk.n)"
    fr: "(x / malle.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / bring_down.v|carry.v|pack.v :ARG2 x)"
  - {en: "(x / typo.n)", fr: "(x / faute_de_frappe.n)", mainly: en-fr, cost: -0.45}
  - en: "(x / underwear.n :number sg)"
    fr: "(x / sous-vêtement.n :number pl)"
    mainly: en-fr
    cost: -0.8
  - en: "(x / underwear.n :det mass :number sg)"
    fr: "(x / sous-vêtement.n :det indef :number pl)"
    mainly: en-fr
    cost: -0.8
  - en: "(x / underwear.n :number sg)"
    fr: "(x / sous-vêtement.n :number pl)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :quant (y1 / any.det|no.det))"
  - en: "(x / underwear.n :det mass :number sg)"
    fr: "(x / sous-vêtement.n :det indef :number pl)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :quant (y1 / any.det|no.det))"
  - en: "(x / vision.n)"
    fr: "(x / vue.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :poss y1)", "(y2 / check.v|test.v|lose.v|correct.v :ARG2 x)"]
  - en: "(x / vision.n)"
    fr: "(x / vue.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / blurry.adj|blurred.adj|poor.adj|perfect.adj :ARG1 x)"
  - en: "(x / way.n)"
    fr: "(x / chemin.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :quant (y1 / which.det))", "(y2 / take.v)"]
  - en: "(x / way.n)"
    fr: "(x / chemin.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :det def)", "(y2 / indicate.v|show.v|point.v|lead.v :ARG2 x)"]
  - en: "(x / way.n)"
    fr: "(x / chemin.n)"
    mainly: en-fr
    cost: -1.3
    if_en: ["(x :quant (y1 / which.det))", "(y2 / choose.v|take.v :ARG2 x)"]
  - {en: "(x / way_out.n)", fr: "(x / issue.n)", mainly: en-fr, cost: -1.5}
  - en: "(x / welfare.n :det mass :number sg)"
    fr: "(x / aide_sociale.n :det def :number sg)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / on.prep :ARG2 x)"
  - en: "(x / welfare.n :det mass :number sg)"
    fr: "(x / aide_sociale.n :det def :number sg)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / live_on.v :ARG2 x)"
  - {en: "(x / wild_animal.n)", fr: "(x / animal_sauvage.n)", mainly: en-fr, cost: -1.5}
  - en: "(x / wire.n)"
    fr: "(x / micro.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / wear.v :ARG2 x)"
  - {en: "(x / world_cup.n)", fr: "(x / coupe_du_monde.n)", mainly: en-fr, cost: -0.45}

# Verbs that change their arguments or prepositions: moving about.
format: 1

rules:
  - en: "(p / to.prep)"
    fr: "(p / jusque.prep)"
    mainly: en-fr
    cost: -0.7
    if_en: "(v / walk.v|swim.v|run.v|crawl.v|climb.v|climb_up.v|drive.v|ride.v|follow.v|carry.v|\
      accompany.v|row.v :ARG1-of p)"
  - en: "(p / out_of.prep)"
    fr: "(p / par.prep)"
    mainly: en-fr
    cost: -0.7
    if_en:
      - "(v / fly.v|jump.v|throw.v|look.v|fall.v|climb.v|lean.v|stare.v :ARG1-of p)"
      - "(p :ARG2 (y / window.n))"
  - en: "(p / through.prep)"
    fr: "(p / par.prep)"
    mainly: en-fr
    cost: -0.7
    if_en:
      - "(v / throw.v|escape.v|enter.v|climb.v|look.v|break_in.v|breathe.v :ARG1-of p)"
      - "(p :ARG2 (y / window.n|door.n|nose.n|mouth.n|hole.n|keyhole.n))"
  - en: "(p / for.prep)"
    fr: "(p / pour.prep)"
    mainly: en-fr
    cost: -0.7
    if_en: "(v / head.v|depart.v|sail.v :ARG1-of p)"
  - en: "(p / around.prep)"
    fr: "(p / à_travers.prep)"
    mainly: en-fr
    cost: -0.7
    if_en: "(v / travel.v :ARG1-of p)"
  - en: "(p / at.prep)"
    fr: "(p / vers.prep)"
    mainly: en-fr
    cost: -0.7
    if_en: "(v / look_up_eyes.v|look_down.v|look_back.v :ARG1-of p)"
  - en: "(p / at.prep)"
    fr: "(p / sur.prep)"
    mainly: en-fr
    cost: -0.7
    if_en: "(v / throw.v :ARG1-of p)"
  - en: "(p / at.prep)"
    fr: "(p / après.prep)"
    mainly: en-fr
    cost: -0.7
    if_en: "(v / bark.v :ARG1-of p)"
  - en: "(p / from.prep)"
    fr: "(p / à.prep)"
    mainly: en-fr
    cost: -0.7
    if_en:
      - "(v / hide.v|steal.v|borrow.v|conceal.v|escape.v :ARG1-of p)"
      - "(p :ARG2 (y :class human|pronoun))"
  - en: "(p / to.prep)"
    fr: "(p / à.prep)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v / accompagner.v|raccompagner.v|déménager.v|s'enfuir.v|se_précipiter.v|inviter.v|\
      retourner.v|rouler.v :ARG1-of p)"
  - en: "(p / into.prep)"
    fr: "(p / dans.prep)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v / se_précipiter.v|sauter.v|plonger.v|se_glisser.v|se_faufiler.v|verser.v|\
      emménager.v|jeter.v :ARG1-of p)"
  - en: "(p / through.prep)"
    fr: "(p / par.prep)"
    mainly: fr-en
    cost: -0.7
    if_fr:
      - "(v / s'échapper.v|entrer.v|s'enfuir.v :ARG1-of p)"
      - "(p :ARG2 (y / fenêtre.n|porte.n|trou.n))"
  - en: "(x / walk.v :ARG1-of (p / to.prep))"
    fr: "(x / aller.v :ARG1-of (p / à.prep) :ARG1-of (m / à_pied.adv))"
    mainly: en-fr
    cost: -1
    if_en: "(p :ARG2 (y / school.n|work.n|station.n|office.n|town.n|store.n|church.n|library.n|\
      park.n|supermarket.n|beach.n|hotel.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / ride.v :ARG2 (y / bicycle.n|bike.n :number sg :poss (p / i.pron|you.pron|he.pron|\
      she.pron|we.pron|they.pron)))"
    fr: "(x / faire_du_vélo.v)"
    mainly: en-fr
    cost: -1
  - en: "(x / head.v :tense t :ARG2 s)"
    fr: "(x / se_diriger.v :tense t :ARG1 s)"
    mainly: en-fr
    cost: -1
    if_en: "(x :voice passive)"
  - en: "(x / cross.v :ARG2 (m / mind.n :number sg :poss a))"
    fr: "(x / venir_à_l'esprit.v :ARG2 a)"
    mainly: en-fr
    cost: -1
  - en: "(p :tense t :ARG1 s)"
    fr: "(x / se_trouver.v|se_situer.v :tense t :ARG1 s :ARG1-of p)"
    mainly: fr-en
    cost: -1.3
    if_fr: "(p / *.prep|où.adv|ici.adv|là.adv|là-bas.adv|y.adv|dehors.adv)"
  - en: "(p :ARG1 s)"
    fr: "(x / se_trouver.v|se_situer.v :ARG1 s :ARG1-of p)"
    mainly: fr-en
    cost: -1
    if_fr: "(p / *.prep|où.adv|ici.adv|là.adv|là-bas.adv|y.adv|dehors.adv)"
    unless_fr: "(x :tense t)"
  - en: "(x / fly.v :ARG1-of (p / to.prep))"
    fr: "(x / prendre_l'avion.v :ARG1-of (p / pour.prep))"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (s :class human|pronoun))"
    unless_en: ["(s / it.pron)", "(x :ARG2 y)"]
  - en: "(x / lie.v :tense present :progressive +)"
    fr: "(x / allongé.adj :tense present)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1-of (p / on.prep|in.prep|under.prep|beside.prep|next_to.prep :ARG2 (z / bed.n|\
      floor.n|ground.n|grass.n|sofa.n|couch.n|beach.n|sand.n|back.n|stomach.n|side.n|kitchen.n|\
      road.n|street.n|sun.n|bench.n)))"
  - en: "(x / lie.v :tense past :progressive +)"
    fr: "(x / allongé.adj :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1-of (p / on.prep|in.prep|under.prep|beside.prep|next_to.prep :ARG2 (z / bed.n|\
      floor.n|ground.n|grass.n|sofa.n|couch.n|beach.n|sand.n|back.n|stomach.n|side.n|kitchen.n|\
      road.n|street.n|sun.n|bench.n)))"
  - en: "(x / fall_for.v :ARG2 (y / it.pron|that.pron))"
    fr: "(x / se_laisser_avoir.v)"
    mainly: en-fr
    cost: -2.5
  - en: "(x / fall_for.v :ARG2 y)"
    fr: "(x / se_laisser_avoir.v :ARG1-of (p / par.prep :ARG2 y))"
    mainly: en-fr
    cost: -1.3
    if_en: "(y / trick.n|lie.n|story.n|scam.n|joke.n)"
  - en: "(p :tense t :mood question :ARG1 s)"
    fr: "(x / se_trouver.v|se_situer.v :tense t :mood question :ARG1 s :ARG1-of p)"
    mainly: fr-en
    cost: -1.3
    if_fr: "(p / *.prep|où.adv|ici.adv|là.adv|là-bas.adv|y.adv|dehors.adv)"
  - en: "(p :tense t :polarity - :ARG1 s)"
    fr: "(x / se_trouver.v :tense t :polarity - :ARG1 s :ARG1-of p)"
    mainly: fr-en
    cost: -1.3
    if_fr: "(p / *.prep|ici.adv|là.adv|là-bas.adv|y.adv)"
  - en: "(p :tense past :ARG1 s)"
    fr: "(x / se_trouver.v :tense past :aspect imperfective :ARG1 s :ARG1-of p)"
    mainly: fr-en
    cost: -1.6
    if_fr: "(p / *.prep|où.adv|ici.adv|là.adv|là-bas.adv|y.adv|dehors.adv)"
  - en: "(p :tense past :mood question :ARG1 s)"
    fr: "(x / se_trouver.v :tense past :aspect imperfective :mood question :ARG1 s :ARG1-of p)"
    mainly: fr-en
    cost: -1.6
    if_fr: "(p / *.prep|où.adv|ici.adv|là.adv|là-bas.adv|y.adv|dehors.adv)"
  - en: "(p :tense past :polarity - :ARG1 s)"
    fr: "(x / se_trouver.v :tense past :aspect imperfective :polarity - :ARG1 s :ARG1-of p)"
    mainly: fr-en
    cost: -1.6
    if_fr: "(p / *.prep|ici.adv|là.adv|là-bas.adv|y.adv)"
  - en: "(x / head.v :tense t :mood question :ARG2 s)"
    fr: "(x / aller.v :tense t :mood question :ARG1 s)"
    mainly: en-fr
    cost: -1
    if_en: "(x :voice passive)"
  - en: "(x / sit.v :tense past :progressive +)"
    fr: "(x / assis.adj :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -1.3
  - en: "(x / stand.v :tense past :progressive +)"
    fr: "(x / se_tenir.v :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -1
  - en: "(x / lie_recline.v :tense past :progressive +)"
    fr: "(x / allongé.adj :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -1.6

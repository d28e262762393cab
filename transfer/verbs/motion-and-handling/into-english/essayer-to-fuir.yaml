# French verbs of motion and handling in their contexts: essayer to fuir.
format: 1

rules:
  - en: "(x / try_on.v)"
    fr: "(x / essayer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / vêtement.n|vêtements.n|manteau.n|veste.n|chemise.n|robe.n|chapeau.n|\
      chaussure.n|chaussette.n|gant.n|pull.n|pantalon.n|jupe.n|cravate.n|botte.n|lunettes.n|\
      casquette.n|chandail.n|masque.n|chausson.n|pantoufle.n|pyjama.n|maillot.n|maillot_de_bain.n|\
      costume.n|uniforme.n|écharpe.n|casque.n|jean.n|short.n|imperméable.n|t-shirt.n|\
      robe_de_soirée.n|blouson.n|tablier.n|perruque.n))"
  - en: "(x / give_it_a_try.v)"
    fr: "(x / essayer.v :ARG2 (b / se.pron) :ARG1-of (c / y.adv))"
    mainly: fr-en
    cost: -4
  - en: "(x / extend.v :ARG1-of (c / over.prep :ARG2 y))"
    fr: "(x / s'étendre.v :ARG1-of (b / sur.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    unless_fr: ["(x :ARG1 (d :class human|pronoun))", "(y / kilomètre.n|mile.n|mètre.n)"]
  - en: "(x / stretch.v :ARG1-of (c / for.prep :ARG2 y))"
    fr: "(x / s'étendre.v :ARG1-of (b / sur.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(y / kilomètre.n|mile.n|mètre.n)"
  - en: "(x / lie_down.v)"
    fr: "(x / s'étendre.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (b :class human|pronoun))"
    unless_fr:
      - "(x :ARG1 (c / ce.pron))"
      - "(x :ARG1-of (d / sur.prep :ARG2 (e / sujet.n|détail.n|question.n)))"
  - en: "(x / lie_recline.v :tense past :progressive + :ARG1 y)"
    fr: "(x / étendre.v :aspect imperfective :tense past :ARG2 y)"
    mainly: fr-en
    cost: -3
    if_fr: ["(x :voice passive)", "(y :class human|pronoun)"]
    unless_fr: "(x :ARG1 s)"
  - en: "(x / suppress.v)"
    fr: "(x / étouffer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / rumeur.n|scandale.n|affaire.n|révolte.n|rire.n|bâillement.n))"
  - en: "(x / arouse.v)"
    fr: "(x / éveiller.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / curiosité.n|soupçon.n|intérêt.n|imagination.n|désir.n))"
  - en: "(x / prevent.v)"
    fr: "(x / éviter.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / épidémie.n|catastrophe.n|guerre.n|drame.n))"
    unless_fr: "(x :ARG1 (c :class human|pronoun))"
  - en: "(x / carry_out.v)"
    fr: "(x / exécuter.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / travail.n|ordre.n|plan.n|tâche.n|mission.n))"
  - en: "(x / practice.v)"
    fr: "(x / exercer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / anglais.n|français.n|médecine.n|droit.n))"
  - en: "(x / shape.v :ARG1-of (p / into.prep :ARG2 y))"
    fr: "(x / façonner.v|transformer.v :ARG1-of (p / en.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(x / façonner.v)"
  - en: "(x / fly.v :ARG1 s :ARG2 y)"
    fr: "(x / faire.v :ARG1 s :ARG2 (b / voler_dérober.v|voler.v :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(y / cerf-volant.n|avion.n|drone.n)"
  - en: "(x / do.v :ARG2 (b / shopping.n :number sg :quant (c / some.det)))"
    fr: "(x / faire_des_emplettes.v|faire_du_shopping.v|faire_des_achats.v)"
    mainly: fr-en
    cost: -2
    if_fr: ["(d / aller.v :ARG1-of (e / pour.prep :ARG2 x))", "(x :ARG1-of m)"]
  - en: "(x / blow_up.v :ARG1 s :ARG2 y)"
    fr: "(x / faire.v :ARG1 s :ARG2 (b / sauter.v :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(y / rocher.n|pont.n|bâtiment.n|maison.n|voiture.n|train.n|mur.n|coffre.n|avion.n|\
      porte.n)"
  - en: "(x / pull.v :ARG1 s :ARG2 (c / leg.n :number sg :poss y))"
    fr: "(x / faire.v :ARG1 s :ARG2 (b / marcher.v :ARG1 y))"
    mainly: fr-en
    cost: -3
    if_fr: ["(x :mood imperative)", "(x :polarity -)", "(y / je.pron)"]
  - en: "(x / shut_up.v)"
    fr: "(x / fermer.v :ARG2 (b / elle.pron))"
    mainly: fr-en
    cost: -2
    if_fr: "(x :mood imperative)"
    unless_fr: ["(x :polarity -)", "(x :ARG1-of (c / *.prep))"]
  - en: "(x / shut_up.v)"
    fr: "(x / fermer.v :ARG2 (b / elle.pron))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(c / dire.v|devoir.v|aller_faire.v|faire_mieux.v|pouvoir.v :ARG2 x)"
    unless_fr: "(x :ARG1-of (d / *.prep))"
  - en: "(x / sleep_a_wink.v)"
    fr: "(x / fermer.v :ARG2 (b / œil.n :det def :number sg))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :polarity -)"
  - en: "(x / get_out.v)"
    fr: "(x / ficher.v|foutre.v :ARG2 (b / camp.n :det def :number sg))"
    mainly: fr-en
    cost: -4
    unless_fr: "(x :ARG1-of (c / d'ici.adv))"
  - en: "(x / care.v :polarity -)"
    fr: "(x / ficher.v|foutre.v :ARG2 (b / se.pron))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1-of (c / que_ou_non.conj))"
    unless_fr: "(x :polarity -)"
  - en: "(x / care.v :tense present :polarity -)"
    fr: "(x / ficher.v|foutre.v :tense present :ARG2 (b / se.pron))"
    mainly: fr-en
    cost: -3.7
    if_fr: "(x :ARG1-of (c / que_ou_non.conj))"
    unless_fr: "(x :polarity -)"
  - en: "(x / care.v :tense past :polarity -)"
    fr: "(x / ficher.v|foutre.v :tense past :aspect imperfective :ARG2 (b / se.pron))"
    mainly: fr-en
    cost: -3.7
    if_fr: "(x :ARG1-of (c / que_ou_non.conj))"
    unless_fr: "(x :polarity -)"
  - en: "(x / get_out_of_here.v)"
    fr: "(x / ficher.v|foutre.v :ARG2 (b / camp.n :det def :number sg) :ARG1-of (c / d'ici.adv))"
    mainly: fr-en
    cost: -5
  - en: "(x / done.adj :tense present)"
    fr: "(x / en_finir.v :tense past)"
    mainly: fr-en
    cost: -2.5
    unless_fr: "(x :ARG1-of (b / hier.adv|avant.adv))"
  - en: "(x / done.adj :tense present)"
    fr: "(x / finir.v|terminer.v :tense past :ARG2 (b / en.pron))"
    mainly: fr-en
    cost: -2.5
    unless_fr: "(x :ARG2 (c :count n))"
  - en: "(x / get_it_over_with.v)"
    fr: "(x / finir.v :ARG2 (b / en.pron))"
    mainly: fr-en
    cost: -2
    unless_fr: ["(x :tense past)", "(x :ARG2 (c :count n))"]
  - en: "(x / get_it_over_with.v)"
    fr: "(x / en_finir.v)"
    mainly: fr-en
    cost: -1
    unless_fr: ["(x :tense past)", "(x :ARG2 y)", "(x :ARG1-of (b / avec.prep))"]
  - en: "(x / put_an_end.v :ARG2 y)"
    fr: "(x / en_finir.v :ARG1-of (b / avec.prep :ARG2 y))"
    mainly: fr-en
    cost: -2
    unless_fr: "(x :tense t)"
  - en: "(x / end.v)"
    fr: "(x / finir.v :ARG2 (b / se.pron))"
    mainly: fr-en
    cost: -3
  - en: "(x / die.v)"
    fr: "(x / flancher.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (b / batterie.n|pile.n))"
  - en: "(x / blow.v)"
    fr: "(x / fondre.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (b / fusible.n|plomb.n))"
  - en: "(x / form.v)"
    fr: "(x / former.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / équipe.n|groupe.n|cercle.n|gouvernement.n|comité.n|alliance.n|couple.n|\
      club.n|phrase.n))"
  - en: "(x / get_into.v :ARG2 y)"
    fr: "(x / fourrer.v :ARG2 (b / se.pron) :ARG1-of (c / dans.prep :ARG2 y))"
    mainly: fr-en
    cost: -4
  - en: "(x / make_fun.v :ARG2 y)"
    fr: "(x / foutre.v|ficher.v :ARG2 (b / se.pron) :ARG1-of (c / de.prep :ARG2 (d / gueule.n \
      :number sg :poss y)))"
    mainly: fr-en
    cost: -5
  - en: "(x / strike.v :ARG1-of (b / in.prep :ARG2 y))"
    fr: "(x / frapper_à.v :ARG2 y)"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (c / foudre.n))"
  - en: "(x / strike.v)"
    fr: "(x / frapper.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG1 (b / foudre.n|tempête.n|malheur.n|ouragan.n|séisme.n|tremblement_de_terre.n|\
      maladie.n|tragédie.n|typhon.n))"
  - en: "(x / strike.v)"
    fr: "(x / frapper.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :voice passive)", "(x :ARG1-of (b / de.prep))"]
  - en: "(x / bang.v :ARG2 (y / fist.n :poss (c / he.pron)) :ARG1 s)"
    fr: "(x / frapper.v|taper.v :ARG1-of (b / de.prep :ARG2 (y / poing.n :det def)) :ARG1 s)"
    mainly: fr-en
    cost: -3
    if_fr: "(s / il.pron)"
    unless_fr: "(x :ARG2 z)"
  - en: "(x / date.v)"
    fr: "(x / fréquenter.v)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :ARG2 (b / fille.n|garçon.n|quelqu'un.pron|femme.n|homme.n))"
  - en: "(x / strike.v)"
    fr: "(x / frotter.v|gratter.v|craquer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / allumette.n))"
  - en: "(x / run_away.v :ARG2 y)"
    fr: "(x / fuir.v :ARG2 y)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(y / je.pron|tu.pron|nous.pron|vous.pron)"

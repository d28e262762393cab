# French verbs of motion and handling in their contexts: descendre to effectuer.
format: 1

rules:
  - en: "(x / climb_down.v :ARG1-of (b / from.prep :ARG2 y))"
    fr: "(x / descendre_de.v :ARG2 y)"
    mainly: fr-en
    cost: -3
    if_fr: "(y / arbre.n|échelle.n|toit.n|mur.n)"
  - en: "(x / come_down.v :ARG1-of (b / from.prep :ARG2 y))"
    fr: "(x / descendre_de.v :ARG2 y)"
    mainly: fr-en
    cost: -3
    if_fr: "(y / colline.n|montagne.n)"
  - en: "(x / get_off.v :ARG2 y)"
    fr: "(x / descendre.v :ARG1-of (b / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(y / train.n|bus.n|avion.n|vélo.n|cheval.n|métro.n|bateau.n)"
    unless_fr: "(x :ARG2 z)"
  - en: "(x / drop_off.v)"
    fr: "(x / descendre.v)"
    mainly: fr-en
    cost: -3
    if_fr:
      - "(x :ARG2 (b / je.pron|tu.pron|nous.pron|vous.pron))"
      - "(x :ARG1-of (c / à.prep|devant.adv|ici.adv))"
  - en: "(x / get_down_from.v)"
    fr: "(x / descendre.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1-of (b / quand.adv))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / get_down_from.v)"
    fr: "(x / descendre.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1-of (b / à.prep|dans.prep :ARG2 (c / arrêt.n|gare.n|station.n|celui.n)))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / come_down.v)"
    fr: "(x / descendre.v)"
    mainly: fr-en
    cost: -2
    if_fr:
      - "(x :mood imperative)"
      - "(x :ARG1-of (b / ici.adv))"
      - "(x :ARG1 (c / tu.pron|vous.pron))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / take_down.v)"
    fr: "(x / descendre.v)"
    mainly: fr-en
    cost: -2
    if_fr:
      - "(x :ARG2 (b / ceci.pron|valise.n|boîte.n|carton.n|bagage.n|sac.n|chaise.n))"
      - "(x :ARG1 s)"
  - en: "(x / get_down_from.v :ARG1-of (c / at.prep :ARG2 (y / one_thing.n)))"
    fr: "(x / descendre.v :ARG1-of (b / à.prep :ARG2 (y / celui.n)))"
    mainly: fr-en
    cost: -3
    unless_fr: "(x :ARG2 z)"
  - en: "(x / get_down_from.v)"
    fr: "(x / descendre.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1-of (c / pendant_que.conj|avant_que.conj :ARG2 (d :ARG1 (e / véhicule.n|\
      train.n|bus.n|voiture.n))))"
    unless_fr: ["(x :ARG2 y)", "(x :ARG1-of (b / *.prep))"]
  - en: "(x / come_off_something.v :ARG2 y)"
    fr: "(x / détacher.v :ARG2 (b / se.pron) :ARG1-of (c / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    unless_fr: "(x :ARG1 (d :class human))"
  - en: "(x / come_off_something.v :ARG2 y)"
    fr: "(x / détacher.v :ARG2 (b / se.pron) :ARG3 y)"
    mainly: fr-en
    cost: -3
    unless_fr: "(x :ARG1 (c :class human))"
  - en: "(x / let_down.v)"
    fr: "(x / détacher.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / cheveu.n))"
  - en: "(x / have.v)"
    fr: "(x / détenir.v|posséder.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (b / argent.n|dollar.n|euro.n|exemplaire.n|tableau.n|réponse.n|preuve.n|\
      information.n|talent.n|connaissance.n))"
  - en: "(x / have.v :tense present)"
    fr: "(x / détenir.v|posséder.v :tense present)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (b / argent.n|dollar.n|euro.n|exemplaire.n|tableau.n|réponse.n|preuve.n|\
      information.n|talent.n|connaissance.n))"
  - en: "(x / look_away.v)"
    fr: "(x / détourner.v :ARG2 (b / regard.n :det def :number sg))"
    mainly: fr-en
    cost: -4
  - en: "(x / look_away.v)"
    fr: "(x / détourner.v :ARG2 (b / œil.n :det def :number pl))"
    mainly: fr-en
    cost: -4
  - en: "(x / grow_up.v :ARG1 s)"
    fr: "(x / devenir.v :ARG1 s :ARG2 (b / grand.adj :ARG1 s))"
    mainly: fr-en
    cost: -3
    if_fr: "(s :class human)"
  - en: "(x / grow_up.v :ARG1 s)"
    fr: "(x / devenir.v :ARG2 (b / grand.adj :ARG1 s))"
    mainly: fr-en
    cost: -3
    if_fr: "(s :class human)"
    unless_fr: "(x :ARG1 s)"
  - en: "(x / cut_down_on.v)"
    fr: "(x / diminuer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / boisson.n|tabac.n|sucre.n|sel.n|alcool.n|café.n|cigarette.n|viande.n))"
  - en: "(x / command.v)"
    fr: "(x / diriger.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / navire.n|équipage.n|armée.n))"
  - en: "(x / conduct.v)"
    fr: "(x / diriger.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / orchestre.n|chorale.n))"
  - en: "(x / point.v :ARG1-of (p / at.prep :ARG2 y))"
    fr: "(x / diriger.v :ARG1-of (p / vers.prep|sur.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG2 (b / caméra.n|arme.n|lampe.n|pistolet.n|lampe_de_poche.n))"
  - en: "(x / disperse.v)"
    fr: "(x / se_dissiper.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (b / foule.n))"
  - en: "(x / lift.v)"
    fr: "(x / se_dissiper.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (b / brouillard.n|brume.n))"
  - en: "(x / bask.v)"
    fr: "(x / dorer.v :ARG2 (b / se.pron))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1-of (c / au_soleil.adv))"
  - en: "(x / stand_up_for.v :ARG2 y)"
    fr: "(x / se_dresser.v :ARG1-of (b / pour.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
  - en: "(x / get_out.v :ARG2 (y / way.n))"
    fr: "(x / s'écarter.v :ARG1-of (b / de.prep :ARG2 (y / chemin.n)))"
    mainly: fr-en
    cost: -3
  - en: "(x / get_out_of_the_way.v)"
    fr: "(x / s'écarter.v :ARG1-of (b / de.prep :ARG2 (c / passage.n|chemin.n :det def :number \
      sg)))"
    mainly: fr-en
    cost: -4
  - en: "(x / rule_out.v)"
    fr: "(x / écarter.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / possibilité.n|hypothèse.n|idée.n|option.n|piste.n))"
  - en: "(x / step.v :ARG1-of (c / away_from.prep :ARG2 y))"
    fr: "(x / s'écarter.v :ARG1-of (b / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (d :class human|pronoun))"
    unless_fr: "(y / chemin.n|passage.n|sujet.adj)"
  - en: "(x / slip.v :ARG1-of (d / out_of.prep :ARG2 (e / hand.n :number pl :poss y)))"
    fr: "(x / échapper.v :ARG2 y :ARG1-of (b / de.prep :ARG2 (c / main.n :det def :number pl)))"
    mainly: fr-en
    cost: -4
  - en: "(x / make_sense.v)"
    fr: "(x / s'éclairer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (b / tout.pron))"
  - en: "(x / make_sense.v :tense present)"
    fr: "(x / s'éclairer.v :tense present)"
    mainly: fr-en
    cost: -2.7
    if_fr: "(x :ARG1 (b / tout.pron))"
  - en: "(x / shed_light.v)"
    fr: "(x / éclairer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / situation.n|question.n|problème.n|mystère.n|affaire.n|sujet.n))"
  - en: "(x / up.adj)"
    fr: "(x / écoulé.adj)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (b / temps.n|délai.n))"
  - en: "(x / flow.v)"
    fr: "(x / s'écouler.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (b / sang.n|eau.n|larme.n|rivière.n|liquide.n|lave.n|fleuve.n|huile.n))"
  - en: "(x / squash.v)"
    fr: "(x / écraser.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / insecte.n|araignée.n|moustique.n|cafard.n|mouche.n|fourmi.n))"
  - en: "(x / delete.v)"
    fr: "(x / effacer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / compte.n|compte_facebook.n|fichier.n|message.n|photo.n|phrase.n|\
      courriel.n|commentaire.n))"
  - en: "(x / do.v)"
    fr: "(x / effectuer.v|accomplir.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (b / travail.n|chose.n|boulot.n|sorte.n|tâche.n|recherche.n|devoir.n|\
      quoi.pron|calcul.n))"
  - en: "(x / make.v)"
    fr: "(x / effectuer.v|opérer.v|accomplir.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / pari.n|choix.n|changement.n|progrès.n|réservation.n|paiement.n|achat.n|\
      appel.n|dépôt.n|réparation.n|modification.n))"
  - en: "(x / take.v)"
    fr: "(x / effectuer.v|entreprendre.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / promenade.n|voyage.n))"
  - en: "(x / run.v :ARG2 (y / errand.n))"
    fr: "(x / effectuer.v :ARG2 (y / course.n))"
    mainly: fr-en
    cost: -3
    if_fr: "(y :number pl)"

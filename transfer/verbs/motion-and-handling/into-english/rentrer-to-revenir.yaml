# French verbs of motion and handling in their contexts: rentrer to revenir.
format: 1

rules:
  - en: "(x / go_home.v)"
    fr: "(x / rentrer_à_la_maison.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG1 (b / je.pron|nous.pron|on.pron))"
    unless_fr: ["(x :tense past)", "(c / venir_de.v :ARG2 x)"]
  - en: "(x / get_home.v)"
    fr: "(x / rentrer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :tense past)", "(x :ARG1-of (b / à_quelle_heure.adv|quand.adv|tard.adv))"]
    unless_fr: "(x :ARG1-of (c / *.prep))"
  - en: "(x / get_home.v)"
    fr: "(x / rentrer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :tense past)", "(b / quand.conj|lorsque.conj :ARG2 x)"]
    unless_fr: "(x :ARG1-of (c / *.prep))"
  - en: "(x / get_home.v)"
    fr: "(x / rentrer.v :ARG1-of (b / chez.prep :ARG2 (c / je.pron|tu.pron|il.pron|elle.pron|\
      nous.pron|vous.pron|ils.pron|elles.pron)))"
    mainly: fr-en
    cost: -4
    if_fr: "(x :ARG1-of (d / comment.adv))"
  - en: "(x / go_home.v)"
    fr: "(x / rentrer.v :ARG1-of (b / à.prep :ARG2 (c / domicile.n :number sg :poss (d / je.pron|\
      tu.pron|il.pron|elle.pron|nous.pron|vous.pron|ils.pron|elles.pron))))"
    mainly: fr-en
    cost: -4
  - en: "(x / go_into.v :ARG2 y)"
    fr: "(x / rentrer.v :ARG1-of (b / dans.prep :ARG2 y))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(y / maison.n|pièce.n|chambre.n|magasin.n|bâtiment.n|salle.n|détail.n|église.n)"
  - en: "(x / crash_into.v :ARG2 y)"
    fr: "(x / rentrer.v :ARG1-of (b / dans.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(y / arbre.n|mur.n|poteau.n|camion.n|lampadaire.n)"
  - en: "(x / go_back.v :tense past :ARG1-of (c / to.prep :ARG2 (d / normal.adj)))"
    fr: "(x / rentrer_dans.v :tense past :ARG2 (b / ordre.n :det def :number sg))"
    mainly: fr-en
    cost: -4
  - en: "(x / rest.v :ARG1 (c / one.pron))"
    fr: "(x / reposer.v :ARG2 (y / je.pron|tu.pron|nous.pron|vous.pron|se.pron) :ARG1 (b / \
      on.pron))"
    mainly: fr-en
    cost: -2
  - en: "(x / put_down.v)"
    fr: "(x / reposer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (b / téléphone.n|livre.n|verre.n|stylo.n|fourchette.n|tasse.n))"
  - en: "(x / based.adj :ARG2 y)"
    fr: "(x / reposer.v :ARG1-of (b / sur.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (c / rumeur.n|théorie.n|histoire.n|argument.n|idée.n|accusation.n|décision.n|\
      méthode.n|système.n))"
    unless_fr: "(x :ARG2 z)"
  - en: "(x / come_to_senses.v)"
    fr: "(x / reprendre.v :ARG2 (b / esprit.n|sens.n :number pl :poss (c / je.pron|tu.pron|\
      il.pron|elle.pron|nous.pron|vous.pron|ils.pron|elles.pron)))"
    mainly: fr-en
    cost: -5
  - en: "(x / have.v :ARG2 (c / drink.n :number sg :quant (d / another.det)))"
    fr: "(x / reprendre.v :ARG2 (b / verre.n :det indef :number sg))"
    mainly: fr-en
    cost: -4
  - en: "(x / regain.v)"
    fr: "(x / reprendre.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / poids.n|force.n|contrôle.n|confiance.n|conscience.n))"
  - en: "(x / get_on_with.v :ARG2 (y / life.n))"
    fr: "(x / reprendre.v :ARG2 (b / cours.n :det def :number sg :ARG1-of (c / de.prep :ARG2 (y / \
      vie.n))))"
    mainly: fr-en
    cost: -4
  - en: "(x / lie_recline.v)"
    fr: "(x / résider.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (b / problème.n|difficulté.n|bonheur.n|secret.n|force.n|différence.n|\
      solution.n))"
  - en: "(x / remain.v)"
    fr: "(x / rester.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (b / tout.pron|quoi.pron|rien.pron))"
    unless_fr: ["(x :ARG2 y)", "(x :ARG1-of m)"]
  - en: "(x / sit.v :ARG1 s)"
    fr: "(x / rester.v :ARG2 (b / assis.adj :ARG1 s))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG1-of (c / là.adv|ici.adv|là-bas.adv))"
  - en: "(x / stay_up.v)"
    fr: "(x / rester_debout.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1-of (b / jusque.prep|tard.adv|toute_la_nuit.adv))"
    unless_fr: "(x :ARG1-of (c / là.adv|là-bas.adv))"
  - en: "(x / stand.v)"
    fr: "(x / rester_debout.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1-of (b / là.adv|là-bas.adv|ici.adv|devant.adv|dans.prep|près_de.adv))"
  - en: "(x / remember.v)"
    fr: "(x / retenir.v)"
    mainly: fr-en
    cost: -2
    if_fr:
      - "(x :ARG2 (b / ce.pron|nom.n|numéro.n|leçon.n|mot.n|date.n|visage.n))"
      - "(c / facile.adj|difficile.adj :ARG2 x)"
  - en: "(x / remember.v)"
    fr: "(x / retenir.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (b / nom.n|numéro.n|mot.n|date.n|visage.n))"
  - en: "(x / remember.v)"
    fr: "(x / retenir.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(b / facile.adj|difficile.adj :ARG1 x)"
  - en: "(x / hold.v)"
    fr: "(x / retenir.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / ascenseur.n|porte.n))"
  - en: "(x / hold.v)"
    fr: "(x / retenir.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1-of (b / contre.prep))"
  - en: "(x / hold.v :ARG2 (y / tongue.n))"
    fr: "(x / retenir.v :ARG2 (y / langue.n))"
    mainly: fr-en
    cost: -3
    if_fr: "(y :poss p)"
  - en: "(x / take_away.v)"
    fr: "(x / retirer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / permis.n))"
  - en: "(x / withdraw.v :ARG1-of (b / from.prep :ARG2 r))"
    fr: "(x / retirer.v :ARG3 r)"
    mainly: fr-en
    cost: -3.5
    if_fr: "(x :ARG2 (c / argent.n|dollar.n|euro.n|yen.n|fortune.n|somme.n|salaire.n|liquide.n))"
  - en: "(x / pick_up.v)"
    fr: "(x / retirer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / billet.n|billet_d'avion.n|colis.n|paquet.n|ticket.n))"
  - en: "(x / get.v :ARG1-of (b / out_of.prep :ARG2 r))"
    fr: "(x / retirer.v :ARG3 r)"
    mainly: fr-en
    cost: -3.5
    if_fr: "(x :ARG2 (c / beaucoup.det|quelque_chose.pron|rien.pron|plaisir.n|satisfaction.n))"
    unless_fr: "(r :class human|pronoun)"
  - en: "(x / pull.v)"
    fr: "(x / retirer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / prise.n))"
  - en: "(x / withdraw.v :ARG1-of (c / from.prep :ARG2 r))"
    fr: "(x / retirer.v :ARG2 (b / se.pron) :ARG3 r)"
    mainly: fr-en
    cost: -3.5
  - en: "(x / withdraw.v :ARG1-of (b / from.prep :ARG2 y))"
    fr: "(x / se_retirer.v :ARG2 y)"
    mainly: fr-en
    cost: -2
  - en: "(x / about.prep :ARG1 (d / it.pron) :ARG2 (y / what.pron))"
    fr: "(x / retourner.v :ARG1 (b / il.pron) :ARG1-of (c / de.prep :ARG2 (y / quoi.pron)))"
    mainly: fr-en
    cost: -4
    if_fr: "(x :mood question)"
  - en: "(x / about.prep :ARG2 (y / what.pron))"
    fr: "(x / retourner.v :ARG1-of (b / de.prep :ARG2 (y / quoi.pron)))"
    mainly: fr-en
    cost: -4
    if_fr: "(x :ARG1 (c / ce.pron|ceci.pron|tout.pron))"
  - en: "(x / go_back.v :ARG1-of (b / to.prep :ARG2 y))"
    fr: "(x / retourner_à.v :ARG2 y)"
    mainly: fr-en
    cost: -1
    unless_fr: "(y / travail.n|ce.pron|sujet.adj)"
  - en: "(x / turn_over.v)"
    fr: "(x / retourner.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / table.n|carte.n|matelas.n|crêpe.n|pierre.n|page.n|steak.n|corps.n|\
      sablier.n))"
    unless_fr: "(x :ARG3 r)"
  - en: "(x / pass.v)"
    fr: "(x / réussir.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG2 (b / examen.n|examen_d'entrée.n|test.n|concours.n|épreuve.n|permis.n|\
      permis_de_conduire.n|entretien.n|examen_de_conduite.n|examen_final.n|partiel.n))"
    unless_fr: "(x :ARG1-of (c / bien.adv))"
  - en: "(x / do_well.v :ARG1-of (c / on.prep :ARG2 y))"
    fr: "(x / réussir.v :ARG2 y :ARG1-of (b / bien.adv))"
    mainly: fr-en
    cost: -3
    if_fr: "(y / examen.n|examen_d'entrée.n|test.n|concours.n|épreuve.n|permis.adj|\
      permis_de_conduire.n|entretien.n|examen_de_conduite.n|examen_final.n|partiel.adj|devoir.n|\
      contrôle.n|interrogation.n)"
  - en: "(x / wake_up.v)"
    fr: "(x / se_réveiller.v)"
    mainly: fr-en
    cost: -0.8
  - en: "(x / come_back.v)"
    fr: "(x / revenir.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1 (b / ce.pron|courant.n|électricité.n))"
  - en: "(x / back.adj :tense future :ARG1-of (d / in.prep :ARG2 y))"
    fr: "(x / revenir.v :tense present :ARG1-of (d / dans.prep :ARG2 y))"
    mainly: fr-en
    cost: -3.5
    if_fr: ["(x :ARG1 (b / je.pron|nous.pron|on.pron))", "(y :count n)"]
  - en: "(x / get_back_to.v :ARG2 y)"
    fr: "(x / revenir.v :ARG1-of (b / vers.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: ["(y / tu.pron|vous.pron)", "(x :ARG1 (c / je.pron|nous.pron))"]
  - en: "(x / retrace.v :ARG2 (y / step.n))"
    fr: "(x / revenir_sur.v :ARG2 (y / pas.n))"
    mainly: fr-en
    cost: -3

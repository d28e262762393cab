# French verbs of motion and handling in their contexts: reprendre to reussir.
format: 1

rules:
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
  - en: "(x / have.v :ARG2 (c / more.det))"
    fr: "(x / reprendre.v :ARG2 (b / en.pron))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (d / tu.pron|vous.pron|je.pron))"
  - en: "(x / have.v)"
    fr: "(x / reprendre.v)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(x :ARG2 (b / thé.n|café.n|gâteau.n|soupe.n|viande.n|vin.n|dessert.n|salade.n|riz.n|\
        pain.n|fromage.n))"
      - "(x :ARG1 (c / tu.pron|vous.pron|je.pron))"
  - en: "(x / have.v :ARG2 (y :quant (c / some.det) :extra +))"
    fr: "(x / reprendre.v :ARG2 (y :quant (b / un_peu.det)))"
    mainly: fr-en
    cost: -3
    if_fr: "(y / thé.n|café.n|gâteau.n|soupe.n|viande.n|vin.n|dessert.n|salade.n|riz.n|pain.n|\
      fromage.n)"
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
  - en: "(x / stay_away.v :ARG1 s :ARG2 y)"
    fr: "(x / rester.v :ARG2 (b / éloigné.adj :ARG1 s) :ARG1-of (c / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -3.5
  - en: "(x / stay_away.v :ARG1 s :ARG2 y)"
    fr: "(x / rester.v :ARG2 (b / éloigné.adj :ARG1 s :ARG2 y))"
    mainly: fr-en
    cost: -3.5
  - en: "(x / behind.adv :measure y)"
    fr: "(x / retarder.v :ARG1-of (b / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (c / montre.n|horloge.n|pendule.n|réveil.n))"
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
  - en: "(x / get.v :ARG1-of (b / out_of.prep :ARG2 r))"
    fr: "(x / retirer.v :ARG3 r)"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG2 (c / quoi.pron))"
    unless_fr: "(r :class human|pronoun)"
  - en: "(x / get.v :ARG1-of (b / out_of.prep :ARG2 r))"
    fr: "(x / retirer.v :ARG3 r)"
    mainly: fr-en
    cost: -3
    if_fr: ["(x :ARG2 (c / quoi.pron))", "(r / ce.pron|ceci.pron)"]
  - en: "(x / take_off.v)"
    fr: "(x / retirer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (b / vêtement.n|vêtements.n|manteau.n|veste.n|chemise.n|robe.n|chapeau.n|\
      chaussure.n|chaussette.n|gant.n|pull.n|pantalon.n|jupe.n|cravate.n|botte.n|lunettes.n|\
      casquette.n|chandail.n|masque.n|chausson.n|pantoufle.n|pyjama.n|maillot.n|maillot_de_bain.n|\
      costume.n|uniforme.n|écharpe.n|casque.n|jean.n|short.n|imperméable.n|t-shirt.n|\
      robe_de_soirée.n|blouson.n|tablier.n|perruque.n))"
    unless_fr: "(x :ARG3 r)"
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
  - en: "(x / turn_over.v)"
    fr: "(x / retourner.v)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :ARG1 s)", "(x :ARG2 (b / *.n))"]
    unless_fr:
      - "(x :ARG3 r)"
      - "(x :ARG1-of (c / *.prep))"
      - "(x :ARG2 (d / livre.n|formulaire.n|colis.n|appel.n|compliment.n|argent.n|marchandise.n|\
        article.n|lettre.n))"
  - en: "(x / return.v)"
    fr: "(x / retourner.v)"
    mainly: fr-en
    cost: -2
    if_fr:
      - "(x :voice passive)"
      - "(x :ARG2 (b / marchandise.n|article.n|produit.n|colis.n|lettre.n|livre.n))"
  - en: "(x / go_back.v :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / retourner.v :ARG1-of (p / dans.prep|en.prep :ARG2 y))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(y :class place)"
    unless_fr: ["(x :ARG2 z)", "(y / pièce.n|chambre.n|maison.n|eau.n|salle.n)"]
  - en: "(x / get_back.v)"
    fr: "(x / retrouver.v)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(x :ARG2 (b / vie.n|sourire.n|argent.n|place.n|emploi.n|travail.n))"
      - "(x :ARG2 (c :poss p))"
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

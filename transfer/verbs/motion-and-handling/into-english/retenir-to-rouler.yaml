# French verbs of motion and handling in their contexts: retenir to rouler.
format: 1

rules:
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
  - en: "(x / retire.v :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / se_retirer.v :ARG1-of (p / dans.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(y / chambre.n|bureau.n|appartement.n)"
  - en: "(x / about.prep :ARG1 (d / it.pron) :ARG2 (y / what.pron))"
    fr: "(x / retourner.v :ARG1 (b / il.pron) :ARG1-of (c / de.prep :ARG2 (y / quoi.pron)))"
    mainly: fr-en
    cost: -4
    if_fr: "(x :mood question)"
  - en: "(x / about.prep :tense present :ARG1 (d / it.pron) :ARG2 (y / what.pron))"
    fr: "(x / retourner.v :tense present :ARG1 (b / il.pron) :ARG1-of (c / de.prep :ARG2 (y / \
      quoi.pron)))"
    mainly: fr-en
    cost: -4.7
    if_fr: "(x :mood question)"
  - en: "(x / about.prep :tense past :ARG1 (d / it.pron) :ARG2 (y / what.pron))"
    fr: "(x / retourner.v :tense past :aspect imperfective :ARG1 (b / il.pron) :ARG1-of (c / \
      de.prep :ARG2 (y / quoi.pron)))"
    mainly: fr-en
    cost: -4.7
    if_fr: "(x :mood question)"
  - en: "(x / about.prep :ARG2 (y / what.pron))"
    fr: "(x / retourner.v :ARG1-of (b / de.prep :ARG2 (y / quoi.pron)))"
    mainly: fr-en
    cost: -4
    if_fr: "(x :ARG1 (c / ce.pron|ceci.pron|tout.pron))"
  - en: "(x / about.prep :tense present :ARG2 (y / what.pron))"
    fr: "(x / retourner.v :tense present :ARG1-of (b / de.prep :ARG2 (y / quoi.pron)))"
    mainly: fr-en
    cost: -4.7
    if_fr: "(x :ARG1 (c / ce.pron|ceci.pron|tout.pron))"
  - en: "(x / about.prep :tense past :ARG2 (y / what.pron))"
    fr: "(x / retourner.v :tense past :aspect imperfective :ARG1-of (b / de.prep :ARG2 (y / \
      quoi.pron)))"
    mainly: fr-en
    cost: -4.7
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
  - en: "(x / end_up.v :ARG2 v)"
    fr: "(x / se_retrouver.v :ARG1-of (b / à_faire.prep :ARG2 v))"
    mainly: fr-en
    cost: -3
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
  - en: "(x / come_back.v :ARG1 (c / it.pron) :ARG1-of (d / to.prep :ARG2 y))"
    fr: "(x / revenir_à_quelqu'un.v :ARG1 (b / ce.pron) :ARG2 y)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(y / je.pron|tu.pron|vous.pron)"
  - en: "(x / come_back.v :ARG1-of (b / to.prep :ARG2 y))"
    fr: "(x / revenir_à_quelqu'un.v :ARG2 y)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (c :class human))"
  - en: "(x / burst.v)"
    fr: "(x / rompre_avec.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (b / tuyau.n|barrage.n|digue.n|canalisation.n))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / run.v)"
    fr: "(x / rouler.v)"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :ARG1 (b / train.n|bus.n|métro.n))", "(x :polarity -)"]
    unless_fr: "(x :ARG2 y)"
  - en: "(x / con.v)"
    fr: "(x / rouler.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / je.pron|tu.pron|nous.pron|vous.pron))"

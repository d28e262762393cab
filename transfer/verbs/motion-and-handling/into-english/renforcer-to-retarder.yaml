# French verbs of motion and handling in their contexts: renforcer to retarder.
format: 1

rules:
  - en: "(x / enhance.v)"
    fr: "(x / renforcer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / saveur.n|goût.n))"
  - en: "(x / improve.v)"
    fr: "(x / renforcer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / niveau.n))"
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
  - en: "(x / fit.v)"
    fr: "(x / rentrer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (b / ce.pron|valise.n|clé.n|meuble.n|canapé.n|pantalon.n))"
    unless_fr: ["(x :ARG1-of (c / *.prep))", "(x :ARG2 y)"]
  - en: "(x / fit.v :tense present)"
    fr: "(x / rentrer.v :tense present)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG1 (b / ce.pron|valise.n|clé.n|meuble.n|canapé.n|pantalon.n))"
    unless_fr: ["(x :ARG1-of (c / *.prep))", "(x :ARG2 y)"]
  - en: "(x / fit.v :tense present :polarity -)"
    fr: "(x / rentrer.v :tense present :polarity -)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG1 (b / ce.pron|valise.n|clé.n|meuble.n|canapé.n|pantalon.n))"
    unless_fr: "(x :ARG1-of (c / *.prep))"
  - en: "(x / put.v)"
    fr: "(x / rentrer_quelque_chose.v)"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :ARG1-of (b / dans.prep))", "(x :ARG2 (c / voiture.n|vélo.n|moto.n))"]
  - en: "(x / go_in.v :ARG1-of (c / there.adv))"
    fr: "(x / rentrer.v :ARG1-of (b / là-dedans.adv))"
    mainly: fr-en
    cost: -3
    unless_fr: "(x :ARG2 y)"
  - en: "(x / knock_down.v)"
    fr: "(x / renverser.v)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG2 (b :class human))"
    unless_fr: "(x :ARG2 (c / roi.n|dictateur.n|président.n|tyran.n))"
  - en: "(x / spill.v)"
    fr: "(x / se_renverser.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (b / lait.n|eau.n|café.n|vin.n|thé.n|soupe.n|huile.n|jus.n|encre.n|\
      peinture.n|bière.n))"
  - en: "(x / spill.v)"
    fr: "(x / renverser.v :ARG2 (b / se.pron))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (c / lait.n|eau.n|café.n|vin.n|thé.n|soupe.n|huile.n|jus.n|encre.n|\
      peinture.n|bière.n))"
  - en: "(x / come_back.v)"
    fr: "(x / repasser.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1-of (b / plus_tard.adv|demain.adv|ce_soir.adv|dans.prep))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / rest.v :ARG1 (c / one.pron))"
    fr: "(x / reposer.v :ARG2 (y / je.pron|tu.pron|nous.pron|vous.pron|se.pron) :ARG1 (b / \
      on.pron))"
    mainly: fr-en
    cost: -2
  - en: "(x / put_down.v)"
    fr: "(x / reposer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (b / téléphone.n|verre.n|stylo.n|fourchette.n|tasse.n))"
    unless_fr: "(x :ARG1-of m)"
  - en: "(x / based.adj :ARG2 y)"
    fr: "(x / reposer.v :ARG1-of (b / sur.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (c / rumeur.n|théorie.n|histoire.n|argument.n|idée.n|accusation.n|décision.n|\
      méthode.n|système.n))"
    unless_fr: "(x :ARG2 z)"
  - en: "(x / based.adj :tense present :ARG2 y)"
    fr: "(x / reposer.v :tense present :ARG1-of (b / sur.prep :ARG2 y))"
    mainly: fr-en
    cost: -3.7
    if_fr: "(x :ARG1 (c / rumeur.n|théorie.n|histoire.n|argument.n|idée.n|accusation.n|décision.n|\
      méthode.n|système.n))"
    unless_fr: "(x :ARG2 z)"
  - en: "(x / based.adj :tense past :ARG2 y)"
    fr: "(x / reposer.v :tense past :aspect imperfective :ARG1-of (b / sur.prep :ARG2 y))"
    mainly: fr-en
    cost: -3.7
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
  - en: "(x / remain.v :ARG1 s :ARG1-of (c / to.conj :ARG2 (v / do.v :hint-voice passive :ARG2 \
      s)))"
    fr: "(x / rester.v :ARG1 s :ARG1-of (b / à_faire.prep :ARG2 (v / faire.v|faire_agir.v :ARG1 \
      s)))"
    mainly: fr-en
    cost: -3
    unless_fr: ["(s :class human)", "(x :ARG2 y)"]
  - en: "(x / behind.adv :measure y)"
    fr: "(x / retarder.v :ARG1-of (b / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (c / montre.n|horloge.n|pendule.n|réveil.n))"
  - en: "(x / behind.adv :tense present :measure y)"
    fr: "(x / retarder.v :tense present :ARG1-of (b / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -3.7
    if_fr: "(x :ARG1 (c / montre.n|horloge.n|pendule.n|réveil.n))"

# French verbs of motion and handling in their contexts: remettre to reposer.
format: 1

rules:
  - en: "(x / put_off.v)"
    fr: "(x / remettre.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (b / concert.n|réunion.n|match.n|partie.n|rendez-vous.n|départ.n|voyage.n|\
      mariage.n|fête.n))"
    unless_fr: "(x :ARG3 (c :class human))"
  - en: "(x / put_off.v :ARG1-of (c / until.prep :ARG2 y))"
    fr: "(x / remettre.v :ARG1-of (b / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -5
    if_fr: "(y :class time)"
  - en: "(x / put_back_on.v)"
    fr: "(x / remettre.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / vêtement.n|vêtements.n|manteau.n|veste.n|chemise.n|robe.n|chapeau.n|\
      chaussure.n|chaussette.n|gant.n|pull.n|pantalon.n|jupe.n|cravate.n|botte.n|lunettes.n|\
      casquette.n|chandail.n|masque.n|chausson.n|pantoufle.n|pyjama.n|maillot.n|maillot_de_bain.n|\
      costume.n|uniforme.n|écharpe.n|casque.n|jean.n|short.n|imperméable.n|t-shirt.n|\
      robe_de_soirée.n|blouson.n|tablier.n|perruque.n))"
    unless_fr: ["(x :ARG3 r)", "(x :ARG1-of (c / dans.prep|sur.prep))"]
  - en: "(x / give.v)"
    fr: "(x / remettre.v)"
    mainly: fr-en
    cost: -2.5
    if_fr:
      - "(x :ARG2 (b / prix.n|cadeau.n|médaille.n|diplôme.n|récompense.n|message.n|lettre.n))"
      - "(x :ARG3 (c :class human|pronoun))"
  - en: "(x / recover.v :tense present :perfect + :ARG1 y)"
    fr: "(x / remettre.v :tense present :ARG2 y)"
    mainly: fr-en
    cost: -3
    if_fr: ["(x :voice passive)", "(y / je.pron|tu.pron|nous.pron|vous.pron)"]
    unless_fr: "(x :ARG1 s)"
  - en: "(x / put_off.v :ARG1-of (b / until.prep :ARG2 y))"
    fr: "(x / remettre.v :ARG3 y)"
    mainly: fr-en
    cost: -3.5
    if_fr: "(y / lundi.n|mardi.n|mercredi.n|jeudi.n|vendredi.n|samedi.n|dimanche.n|semaine.n|\
      mois.n|lendemain.n|année.n)"
  - en: "(x / rely.v :ARG2 y)"
    fr: "(x / se_remettre.v :ARG2 (b / ce.pron) :ARG1-of (c / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -4
  - en: "(x / hand_over.v)"
    fr: "(x / remettre.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (b / arme.n|pistolet.n|clé.n|argent.n|rançon.n))"
    unless_fr: ["(x :ARG1-of (c / dans.prep|sur.prep|à.prep|en.prep))", "(x :ARG3 r)"]
  - en: "(x / cheer_up.v :ARG2 y)"
    fr: "(x / remonter.v :ARG2 (b / moral.n :det def :number sg :ARG1-of (c / de.prep :ARG2 y)))"
    mainly: fr-en
    cost: -4
  - en: "(x / cheer_up.v :ARG2 y)"
    fr: "(x / remonter.v :ARG2 (b / moral.n :det def :number sg) :ARG3 y)"
    mainly: fr-en
    cost: -4
  - en: "(x / cheer_up.v)"
    fr: "(x / remonter.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / je.pron|tu.pron|nous.pron|vous.pron))"
    unless_fr: "(x :ARG3 r)"
  - en: "(x / fill_in_for.v)"
    fr: "(x / remplacer.v)"
    mainly: fr-en
    cost: -2
    if_fr:
      - "(x :ARG2 (b :class human|pronoun))"
      - "(x :ARG1-of (c / pendant_que.conj|pendant.prep))"
      - "(x :ARG1 (d :class human))"
  - en: "(x / fill_in.v)"
    fr: "(x / remplir.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / blanc.n|case.n))"
  - en: "(x / fill.v :ARG1-of (b / with.prep :ARG2 y))"
    fr: "(x / se_remplir.v :ARG2 y)"
    mainly: fr-en
    cost: -3
  - en: "(x / fill_in.v :ARG1-of (p / with.prep :ARG2 y))"
    fr: "(x / remplir.v :ARG1-of (p / par.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG2 (b / blanc.n|case.n))"
  - en: "(x / wag.v)"
    fr: "(x / remuer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / queue.n))"
  - en: "(x / dig_up.v)"
    fr: "(x / remuer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / passé.n))"
  - en: "(x / pay.v :ARG2 (y / visit.n) :ARG3 r)"
    fr: "(x / rendre.v :ARG2 (y / visite.n) :ARG3 r)"
    mainly: fr-en
    cost: -4
  - en: "(x / hand_in.v)"
    fr: "(x / rendre.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / devoir.n|devoirs.n|copie.n|rapport.n|dissertation.n))"
    unless_fr: "(x :ARG3 r)"
  - en: "(x / return.v :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / rendre.v :ARG1-of (p / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: ["(x :ARG2 (b / livre.n))", "(y / bibliothèque.n)"]
  - en: "(x / walk.v :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / se_rendre.v :ARG1-of (b / à_pied.adv) :ARG1-of (p / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -4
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
  - en: "(x / fit.v :tense present :polarity -)"
    fr: "(x / rentrer.v :tense present :polarity -)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG1 (b / ce.pron|valise.n|clé.n|meuble.n|canapé.n|pantalon.n))"
    unless_fr: "(x :ARG1-of (c / *.prep))"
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

# The sense, number and article that a noun's neighbours choose, into English.
format: 1

rules:
  - en: "(x / point.n)"
    fr: "(x / sujet.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :det def)", "(x :number sg)", "(y3 / être.v :ARG2 x)", "(y4 :ARG2 x :polarity -)"]
    unless_fr: ["(x :ARG1-of y5)", "(x :compound y6)"]
  - en: "(x / matter.n)"
    fr: "(x / sujet.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / enquêter.v :ARG2 x)", "(x :det def)"]
  - en: "(x / board.n)"
    fr: "(x / tableau.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / épaisseur.n)"
  - en: "(x / height.n)"
    fr: "(x / taille.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / poids.n)"
  - en: "(x / height.n)"
    fr: "(x / taille.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / mesurer.v :ARG2 x)", "(x :poss y2)"]
  - en: "(x / rate.n)"
    fr: "(x / tarif.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / journalier.adj|horaire.adj|mensuel.adj|spécial.adj :ARG1 x)"
  - en: "(x / rate.n)"
    fr: "(x / tarif.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / hôtel.n|chambre.n|nuit.n)"
  - en: "(x / temper.n)"
    fr: "(x / tempérament.n|caractère.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / violent.adj|incontrôlable.adj|colérique.adj|explosif.adj :ARG1 x)"
  - en: "(x / weather.n)"
    fr: "(x / temps.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :det def)", "(x :number sg)", "(y5 / se_plaindre.v|parler.v|dépendre.v :ARG2 x)"]
    unless_fr: ["(x :ARG1-of y3)", "(x :rel y4)"]
  - en: "(x / weather.n)"
    fr: "(x / temps.n)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x :det def)"
      - "(x :number sg)"
      - "(y5 / retarder.v|se_gâter.v|s'améliorer.v|s'éclaircir.v|se_rafraîchir.v|se_réchauffer.v \
        :ARG1 x)"
    unless_fr: ["(x :ARG1-of y3)", "(x :rel y4)"]
  - en: "(x / weather.n)"
    fr: "(x / temps.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(a / bon.adj|mauvais.adj|beau.adj|clément.adj :ARG1 x :tense t)", "(x :det def)"]
  - en: "(x / weather.n)"
    fr: "(x / temps.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :quant (y1 / ce.det|ce_là.det))", "(y2 / par.prep :ARG2 x)"]
  - en: "(x / weather.n)"
    fr: "(x / temps.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :det def)", "(x :number sg)", "(y5 / parler_de.v :ARG2 x)"]
    unless_fr: ["(x :ARG1-of y3)", "(x :rel y4)"]
  - en: "(x / line.n :number pl)"
    fr: "(x / texte.n :number sg)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :poss y1)", "(y2 / apprendre.v|oublier.v|répéter.v|réciter.v :ARG2 x)"]
  - en: "(x / line.n :det indef :number pl)"
    fr: "(x / texte.n :det mass :number sg)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :poss y1)", "(y2 / apprendre.v|oublier.v|répéter.v|réciter.v :ARG2 x)"]
  - en: "(x / web.n)"
    fr: "(x / toile.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :det def)", "(x :number sg)", "(y3 / naviguer.v|surfer.v|site.n|internet.n)"]
  - en: "(x / round.n)"
    fr: "(x / tournée.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / payer.v|offrir.v :ARG2 x)"
  - en: "(x / round.n)"
    fr: "(x / tournée.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / bière.n|bar.n|verre.n)"
  - en: "(x / round.n)"
    fr: "(x / tournée.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / premier.adj|prochain.adj :ARG1 x)", "(p / pour.prep :ARG1 x)"]
  - en: "(x / treason.n)"
    fr: "(x / trahison.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / accuser.v|inculper.v|condamner.v|coupable.adj)"
    unless_fr: "(x :poss y2)"
  - en: "(x / treason.n)"
    fr: "(x / trahison.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / haut.adj :ARG1 x)"
  - en: "(x / feature.n)"
    fr: "(x / trait.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / nez.n|visage.n|œil.n)"
  - en: "(x / work.n :det mass :number sg)"
    fr: "(x / travail.n :det indef :number sg)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(y1 :ARG2 x :polarity -)"
      - "(y2 / avoir.v :ARG2 x)"
      - "(y3 / aujourd'hui.adv|demain.adv|ce_soir.adv)"
  - {en: "(x / hard_work.n)", fr: "(x / travail_acharné.n)", mainly: fr-en, cost: -1.5}
  - {en: "(x / sweater.n)", fr: "(x / tricot.n)", mainly: fr-en, cost: -0.45}
  - en: "(x / tree.n)"
    fr: "(x / tronc.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / pomme.n)"
  - en: "(x / something.pron)"
    fr: "(x / truc.n :det indef :number sg)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y5 / dire.v|demander.v|montrer.v|avouer.v|raconter.v|essayer.v|vérifier.v|oublier.v \
      :ARG2 x)"
    unless_fr:
      - "(x :ARG1-of y1)"
      - "(x :compound y2)"
      - "(x :rel y3)"
      - "(y4 / avoir.v|connaître.v|apprendre.v :ARG2 x)"
  - en: "(x / rush.n)"
    fr: "(x / urgence.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 :ARG2 x :polarity -)", "(v / il_y_a.v :ARG2 x)"]
  - {en: "(x / saleswoman.n)", fr: "(x / vendeuse.n)", mainly: fr-en, cost: -0.45}
  - en: "(x / drink.n)"
    fr: "(x / verre.n)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x :det indef)"
      - "(x :number sg)"
      - "(y6 / vouloir.v|avoir_envie.v|aller_chercher.v|chercher.v|dire.v|avoir_besoin.v|offrir.v|\
        payer.v|commander.v|mériter.v|refuser.v|que_dire_de.v|servir.v :ARG2 x)"
    unless_fr:
      - "(x :ARG1-of (p1 / de.prep))"
      - "(x :compound y2)"
      - "(y3 / vide.adj|plein.adj|propre.adj|sale.adj|cassé.adj|autre.adj :ARG1 x)"
  - en: "(x / drink.n)"
    fr: "(x / verre.n)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x :det indef)"
      - "(x :number sg)"
      - "(y6 / pour.prep|autour_de.prep|après.prep|à.prep :ARG2 x)"
    unless_fr:
      - "(x :ARG1-of (p1 / de.prep))"
      - "(x :compound y2)"
      - "(y3 / vide.adj|plein.adj|propre.adj|sale.adj|cassé.adj|autre.adj :ARG1 x)"
  - en: "(x / drink.n)"
    fr: "(x / verre.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :det indef)", "(x :number sg)", "(v / avoir.v :ARG2 x)", "(w / pouvoir.v :ARG2 v)"]
    unless_fr:
      - "(x :ARG1-of (p1 / de.prep))"
      - "(x :compound y2)"
      - "(y3 / vide.adj|plein.adj|propre.adj|sale.adj|cassé.adj|autre.adj :ARG1 x)"
  - en: "(x / drink.n)"
    fr: "(x / verre.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :det indef)", "(x :number sg)", "(v / dire.v :tense conditional)"]
    unless_fr:
      - "(x :ARG1-of (p1 / de.prep))"
      - "(x :compound y2)"
      - "(y3 / vide.adj|plein.adj|propre.adj|sale.adj|cassé.adj|autre.adj :ARG1 x)"
  - en: "(x / drink.n)"
    fr: "(x / verre.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :number pl)", "(x :det def)", "(p / pour.prep :ARG1 x :tense t)"]
  - en: "(x / casualty.n)"
    fr: "(x / victime.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / inévitable.adj|civil.adj|lourd.adj :ARG1 x)"
  - en: "(x / private_life.n)"
    fr: "(x / vie_privée.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :poss y1)", "(y2 / dans.prep|de.prep|sur.prep :ARG2 x)"]
  - {en: "(x / old_maid.n)", fr: "(x / vieille_fille.n)", mainly: fr-en, cost: -1.5}
  - en: "(x / theft.n)"
    fr: "(x / vol.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / survenir.v|se_produire.v|avoir_lieu.v :ARG1 x)"
  - en: "(x / theft.n)"
    fr: "(x / vol.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / signaler.v|commettre.v|déclarer.v :ARG2 x)"
  - en: "(x / theft.n)"
    fr: "(x / vol.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / coupable.adj|coupable.n|accuser.v|inculper.v|condamner.v)"
    unless_fr: "(y2 / avion.n)"
  - en: "(x / journey.n)"
    fr: "(x / voyage.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / vie.n|comparer.v)", "(x :det indef)", "(y3 / vie.n)"]

# The sense, number and article that a noun's neighbours choose, into English.
format: 1

rules:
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
  - en: "(x / journey.n)"
    fr: "(x / voyage.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / vie.n|comparer.v)", "(x :det indef)", "(y3 / vie.n)"]
  - en: "(x / eyesight.n)"
    fr: "(x / vue.n)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x :poss y1)"
      - "(y2 / empirer.v|baisser.v|se_détériorer.v|décliner.v|faiblir.v|s'améliorer.v :ARG1 x)"
  - en: "(x / eyesight.n :det mass :number sg)"
    fr: "(x / vue.n :det indef :number sg)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(y1 / bon.adj|mauvais.adj|excellent.adj|faible.adj :ARG1 x)"
    unless_fr: "(x :ARG1-of (p2 / *.prep))"

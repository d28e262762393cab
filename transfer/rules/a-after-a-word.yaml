# The English for "à", by the word that governs it, and set phrases with it.
format: 1

rules:
  - {en: "(x / to.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / destiné.adj|invisible.adj|visible.adj|ému.adj|destiner.v|émouvoir.v|exiler.v|\
       préchauffer.v|couler.v|attacher.v|ligoter.v|lier.v :ARG1-of x)"}
  - en: "(x / to.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(v :ARG1-of x :ARG1-of (q / de.prep :ARG2 (z :class place)))"
      - "(x :ARG2 (y :class place))"
      - "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|se_rendre.v|\
        emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|apporter.v|\
        monter.v|descendre.v|se_précipiter.v|s'enfuir.v|mener.v|ramener.v|accompagner.v|\
        transporter.v|rapporter.v|porter.v|aller_faire.v|se_rendre_à_pied.v|voyager.v|exiler.v|\
        distance.n|trajet.n|vol.n|route.n|chemin.n)"
  - en: "(x / to.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(v :ARG1-of x :ARG1-of (q / d'ici.adv))", "(x :ARG2 (y :class place))"]
  - en: "(x / for.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(v / excuse.n|explication.n|à_l'heure.adv|en_retard.adj :ARG1-of x)"
    unless_fr: "(x :ARG2 (y :class time))"
  - en: "(x / for.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(v / fois.n :ARG1-of x)", "(x :ARG2 (y / tout.pron))"]
  - {en: "(x / at.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / coup_d'œil.n|regard.n :ARG1-of x)"}
  - en: "(x / at.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(v / habile.adj|doué.adj|adroit.adj :ARG1-of x)", "(x :ARG2 (y / *.v))"]
  - en: "(x / at_distance.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :ARG2 (y / kilomètre.n|mètre.n|mile.n|pâté_de_maisons.n :count n))"
    unless_fr: ["(y :ARG1-of m)", "(y :rate r)", "(m / d'ici.adv)"]
  - {en: "(x / time.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG2 (y :class time :quant (q / prochain.det|dernier.det|chaque.det)))"}
  - en: "(x / in.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (y / matin.n))"
    unless_fr: "(v :ARG1-of x :ARG1-of (q / de.prep))"
  - en: "(x / be.v :ARG2 y)"
    fr: "(x / à.prep :ARG2 y)"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(x :tense t)", "(y / tour.n :poss z)"]
  - en: "(x / toward.prep :ARG2 z)"
    fr: "(x / à.prep :ARG2 (y / endroit.n :number sg :poss z))"
    mainly: fr-en
    cost: -2
    if_fr: "(z :class pronoun)"
  - en: "(x / among.prep :ARG2 z)"
    fr: "(x / à.prep :ARG2 (y / nombre.n :det def :number sg :ARG1-of (q / de.prep :ARG2 z)))"
    mainly: fr-en
    cost: -2
    if_fr: "(v / compter.v|figurer.v :ARG1-of x)"
  - en: "(x / at_the_risk_of.prep :ARG2 z)"
    fr: "(x / à.prep :ARG2 (y / péril.n :det def :number sg :ARG1-of (q / de.prep :ARG2 z)))"
    mainly: fr-en
    cost: -2
  - en: "(x / after.prep :ARG2 z)"
    fr: "(x / à.prep :ARG2 (y / bout.n :det def :number sg :ARG1-of (q / de.prep :ARG2 z)))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(z :class time)"
    unless_fr: "(z :det def)"
  - en: "(x / to.prep :ARG2 (t / top.n :det def :number sg :ARG1-of (o / of.prep :ARG2 y)))"
    fr: "(x / au_haut_de.prep|en_haut_de.prep :ARG2 y)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|\
      se_rendre.v|emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|\
      apporter.v|monter.v|descendre.v|se_précipiter.v|s'enfuir.v|mener.v|ramener.v|accompagner.v|\
      transporter.v|rapporter.v|porter.v|aller_faire.v|se_rendre_à_pied.v|voyager.v|exiler.v \
      :ARG1-of x)"
  - en: "(x / down.prep)"
    fr: "(x / au_bas_de.prep)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|se_rendre.v|\
        emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|apporter.v|\
        monter.v|descendre.v|se_précipiter.v|s'enfuir.v|mener.v|ramener.v|accompagner.v|\
        transporter.v|rapporter.v|porter.v|aller_faire.v|se_rendre_à_pied.v|voyager.v|exiler.v \
        :ARG1-of x)"
      - "(x :ARG2 (y / escalier.n|colline.n|pente.n|marche.n))"
  - {en: "(x / on_the_verge_of.prep)", fr: "(x / au_bord_de.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG2 (y / crise.n|crise_de_nerfs.n|larme.n|faillite.n|ruine.n|guerre.n|\
       dépression.n|gouffre.n))"}
  - {en: "(x / about.prep)", fr: "(x / à_l'égard_de.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / remarque.n|commentaire.n :ARG1-of x)"}
  - en: "(x / for.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(v / faire.v|préparer.v|cuisiner.v|tricoter.v|laisser.v :ARG2 (n / tarte.n|gâteau.n|\
        repas.n|sandwich.n|café.n|thé.n|pull.n|robe.n|dîner.n|message.n|mot.n :ARG1-of x))"
      - "(x :ARG2 (y :class human))"
  - en: "(x / for.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(v / faire.v|préparer.v|cuisiner.v|tricoter.v|laisser.v :ARG1-of x :ARG2 (n / tarte.n|\
        gâteau.n|repas.n|sandwich.n|café.n|thé.n|pull.n|robe.n|dîner.n|message.n|mot.n))"
      - "(x :ARG2 (y :class human))"
  - {en: "(x / of.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / survivant.n :ARG1-of x)"}
  - en: "(x / in.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x :ARG2 (y :class place))"
    unless_fr:
      - "(y :number n)"
      - "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|se_rendre.v|\
        emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|apporter.v|\
        monter.v|descendre.v|se_précipiter.v|s'enfuir.v|mener.v|ramener.v|accompagner.v|\
        transporter.v|rapporter.v|porter.v|aller_faire.v|se_rendre_à_pied.v|voyager.v|exiler.v \
        :ARG1-of x)"
      - "(v / associer.v|comparer.v|lier.v|relier.v :ARG1-of x)"
      - "(v / *.adj|*.n :ARG1-of x)"
      - "(v :ARG1-of x :ARG1-of (q / de.prep))"
  - en: "(x / on.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :ARG2 (y / mort.n))", "(y :poss z)"]
  - {en: "(x / on.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG2 (y / mort.n :ARG1-of (p / de.prep)))"}
  - en: "(x / by.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(x :ARG2 (y / montre.n))", "(y :poss z)"]
  - {en: "(x / on.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / opération.n|opérer.v :ARG1-of x)"}
  - en: "(x / to.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(v / rendre.v|rapporter.v :ARG1-of x)", "(x :ARG2 (y / bibliothèque.n|magasin.n))"]
  - en: "(x / at_distance.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(x :ARG2 (y / minute.n|heure.n :count n))", "(x :tense t :ARG1-of (m / d'ici.adv))"]
  - en: "(x / to.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(m / d'ici.adv)", "(n / distance.n|trajet.n|chemin.n)", "(x :ARG2 (y :class place))"]
  - {en: "(x / at.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -0.7,
     if_fr: "(x :ARG2 (y / heure.n :quant (q / ce.det)))"}
  - {en: "(x / in.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG2 (y / coin.n :ARG1-of (q / de.prep :ARG2 (z / salle.n|pièce.n|chambre.n|\
       salle_de_classe.n))))"}
  - {en: "(x / about.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -0.3,
     if_fr: "(v / penser.v|réfléchir.v :ARG1-of x)"}

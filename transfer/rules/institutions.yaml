# School, bed and offices, which English names with no article.
format: 1

rules:
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.6
    if_fr:
      - "(x / école.n|lycée.n|fac.n :number sg)"
      - "(v / manquer.v|rater.v|sécher.v|quitter.v|abandonner.v|fréquenter.v|finir.v|terminer.v|\
        commencer.v|aimer.v|détester.v|adorer.v|absent.adj|prêt.adj :ARG2 x)"
    unless_fr: ["(x :rel r)", "(x :ARG1-of m)", "(x :compound y)"]
  - en: "(x :det none)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.6
    if_fr:
      - "(x / école.n|église.n|lycée.n|collège.n|école_primaire.n|université.n|fac.n|maternelle.n \
        :number sg)"
      - "(p / pour.prep|de.prep|avant.prep|après.prep|depuis.prep|rentrer.v|revenir.v|renvoyer.v|\
        expulser.v|se_préparer.v :ARG2 x)"
    unless_fr:
      - "(x :rel r)"
      - "(x :ARG1-of m)"
      - "(x :compound y)"
      - "(n / *.n :ARG1-of (p / de.prep))"
      - "(p / de.prep :tense t)"
      - "(q / loin.adv|près.adv)"
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(v / commencer.v|finir.v|reprendre.v|se_terminer.v|ennuyer.v|fini.adj|terminé.adj|\
        ennuyeux.adj|obligatoire.adj|important.adj|amusant.adj :ARG1 (x / école.n|lycée.n :number \
        sg))"
    unless_fr: ["(x :rel r)", "(x :ARG1-of m)", "(x :compound y)"]
  - en: "(x :det none)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(n / chemin.n|retour.n|sortie.n :ARG1-of (p / de.prep :ARG2 (x / école.n :number sg)))"
    unless_fr: ["(x :rel r)", "(x :ARG1-of m)"]
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(n / chemin.n|retour.n :ARG1-of (p / de.prep :ARG2 (x / travail.n :number sg)))"
    unless_fr: ["(x :rel r)", "(x :ARG1-of m)"]
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(v / renvoyer.v|expulser.v|exclure.v :ARG3 (x / école.n :number sg))"
    unless_fr: ["(x :rel r)", "(x :ARG1-of m)"]
  - en: "(x :det none)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(p / hors_de.prep|sortir.v|sortir_de.v :ARG2 (x / lit.n :number sg))"
    unless_fr: ["(x :rel r)", "(x :ARG1-of m)"]

  # An office that one person holds.
  - en: "(x :det none)"
    fr: "(x :det none)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(v / élire.v|nommer.v|désigner.v|proclamer.v|couronner.v|réélire.v :ARG3 x)"
  - en: "(x :det none)"
    fr: "(x :det none)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(v / être.v|devenir.v :ARG2 (x / président.n|présidente.n|maire.n|roi.n|reine.n|\
        capitaine.n|gouverneur.n|premier_ministre.n|pape.n|empereur.n :number sg))"
    unless_fr: "(x / capitaine.n :ARG1-of (a / *.adj))"
  - en: "(x :det indef)"
    fr: "(x :det none)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(v / être.v|devenir.v :ARG2 (x / mère.n|père.n|grand-mère.n|grand-père.n|maman.n|\
        papa.n :number sg))"
    unless_fr: "(x :ARG1-of (p9 / de.prep))"

  # A means, or a state.
  - en: "(x :det mass)"
    fr: "(x :det none)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(p / en.prep :ARG2 (x / état.n|condition.n|forme.n|santé.n :number sg :ARG1-of a))"
  - en: "(p / by_means.prep :ARG2 (x :det none))"
    fr: "(p / par.prep :ARG2 (x :det none))"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x / chèque.n|carte_de_crédit.n)"
  - en: "(p / by_means.prep :ARG2 (x :det none))"
    fr: "(p / par.prep :ARG2 (x :det def))"
    mainly: fr-en
    cost: -1
    if_fr: "(x / bus.n|train.n|métro.n|courrier_aérien.n|bateau.n :number sg)"
    unless_fr: ["(x :ARG1-of m)", "(x :rel r)", "(x :compound y)"]
  - en: "(x :det none)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.6
    if_fr:
      - "(x / lundi.n|mardi.n|mercredi.n|jeudi.n|vendredi.n|samedi.n|dimanche.n :number sg)"
      - "(p / sauf.prep|excepté.prep|de.prep|à.prep :ARG2 x)"
    unless_fr: ["(x :ARG1-of m)", "(x :rel r)"]
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x / lundi.n|mardi.n|mercredi.n|jeudi.n|vendredi.n|samedi.n|dimanche.n :number pl)"
    unless_fr:
      - "(x :rel r9)"
      - "(x :ARG1-of (p9 / *.prep))"
      - "(x :count n9)"
      - "(x :whole w9)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"
      - "(w / tous_flottant.adv)"
  - en: "(p / to.prep)"
    fr: "(p / à.prep)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(v :ARG1-of (q / de.prep :ARG2 (y :class time)) :ARG1-of (p :ARG2 (x / lundi.n|mardi.n|\
        mercredi.n|jeudi.n|vendredi.n|samedi.n|dimanche.n)))"

  # French says "le" of what English has or takes one of.
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / avoir.v|laisser.v|donner.v :ARG2 (x / choix.n :number sg))"
    unless_fr:
      - "(x :rel r)"
      - "(x :ARG1-of (p9 / de.prep))"
      - "(x :ARG2 w)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / faire.v :ARG2 (x / sieste.n|grimace.n :number sg))"
    unless_fr:
      - "(x :rel r)"
      - "(x :ARG1-of (p9 / de.prep))"
      - "(x :ARG2 w)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / être.v :ARG2 (x / bordel.n :number sg))"
    unless_fr:
      - "(x :rel r)"
      - "(x :ARG1-of (p9 / de.prep))"
      - "(x :ARG2 w)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / avoir.v|porter.v :ARG2 (x / barbe.n|moustache.n :number sg))"
    unless_fr:
      - "(x :rel r)"
      - "(x :ARG1-of (p9 / de.prep))"
      - "(x :ARG2 w)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / avoir.v :ARG2 (x / sens.n :number sg :ARG1-of (p / de.prep)))"
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / sous.prep :ARG2 (x / pression.n :number sg))"
    unless_fr: ["(x :rel r)", "(x :ARG1-of m)", "(x :compound y)"]
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / admettre.v|accepter.v|reconnaître.v|concéder.v :ARG2 (x / défaite.n :number sg))"
    unless_fr: ["(x :rel r)", "(x :ARG1-of m)", "(x :compound y)"]
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / réfléchir.v|refléter.v|émettre.v|absorber.v :ARG2 (x / lumière.n :number sg))"
    unless_fr: ["(x :rel r)", "(x :ARG1-of m)", "(x :compound y)"]
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / avant.prep|après.prep|à.prep :ARG2 (x / lever_du_soleil.n|coucher_du_soleil.n \
        :number sg))"
    unless_fr: ["(x :rel r)", "(x :ARG1-of m)", "(x :compound y)"]
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / par.prep|avec.prep :ARG2 (x / expérience.n :number sg))"
    unless_fr: ["(x :rel r)", "(x :ARG1-of m)", "(x :compound y)"]
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / préserver.v|économiser.v|gaspiller.v :ARG2 (x / eau.n|énergie.n :number sg))"
    unless_fr: ["(x :rel r)", "(x :ARG1-of m)", "(x :compound y)"]
  - en: "(x / half.det)"
    fr: "(x / moitié.n :det def :number sg)"
    mainly: fr-en
    cost: -0.8
    unless_fr: ["(x :ARG1-of m)", "(x :compound y)", "(x :rel r)"]
  - en: "(x :det def)"
    fr: "(x :det none)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(p / en.prep :ARG2 (x / matinée.n|soirée.n|salle_de_classe.n :number sg))"
    unless_fr: "(x :ARG1-of m)"

# Verbs whose translation turns on their neighbours, or changes them: dealings.
format: 1

rules:
  - en: "(x / mend_my_ways.v)"
    fr: "(x / s'amender.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (s / je.pron))"
  - en: "(x / mend_his_ways.v)"
    fr: "(x / s'amender.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (s / il.pron))"
  - en: "(x / take.v)"
    fr: "(x / amener.v)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(x :ARG2 (y :class human|pronoun))"
      - "(x :ARG1-of (m / y.adv|là.adv|là-bas.adv|à.prep|chez.prep))"
    unless_fr: "(x :ARG2 (y / ce.pron))"
  - {en: "(x / surround.v)", fr: "(x / cerner.v)", mainly: fr-en, cost: -1, if_fr: "(x :ARG2 y)"}
  - en: "(x / cloud_over.v)"
    fr: "(x / se_couvrir.v)"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (s / ciel.n|temps.n))"
  - en: "(x / look_into.v)"
    fr: "(x / creuser.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / affaire.n|question.n|sujet.n|idée.n|problème.n))"
  - en: "(x / ask_for.v)"
    fr: "(x / demander.v)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :ARG2 (y / *.n))", "(x :ARG1 (s :class human|pronoun))"]
    unless_fr:
      - "(x :ARG2 (y :class human|animal))"
      - "(x :ARG1 (s / ce.pron))"
      - "(x :ARG3 r)"
      - "(x :ARG2 (y / heure.n|chemin.n|nom.n|prix.n|question.n|âge.n|raison.n|direction.n|\
        adresse.n))"
  - en: "(x / ask_for.v)"
    fr: "(x / demander.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (y / tout.pron|plus.det|trop.det))"
    unless_fr: "(x :ARG3 r)"
  - en: "(x / ask_for_of.v :ARG2 y :ARG3 r)"
    fr: "(x / demander.v :ARG2 y :ARG3 r)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (y / aide.n|conseil.n|argent.n|permission.n|autorisation.n|augmentation.n|\
      renseignement.n|information.n|explication.n|avis.n|autographe.n|eau.n|verre.n|cigarette.n))"
  - en: "(x / point_at.v)"
    fr: "(x / désigner.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (y :class human|pronoun))"
    unless_fr: ["(x :ARG2 (y / ce.pron))", "(x :voice passive)", "(x :ARG3 r)"]
  - en: "(x / choose.v)"
    fr: "(x / désigner.v)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(x :voice passive)"
  - en: "(x / deliver.v)"
    fr: "(x / distribuer.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / journal.n|courrier.n|lettre.n|colis.n|lait.n))"
  - en: "(x / register.v)"
    fr: "(x / s'enregistrer.v)"
    mainly: fr-en
    cost: -1
    unless_fr: "(x :ARG1-of (p / à.prep))"
  - {en: "(x / give.v)", fr: "(x / fournir.v)", mainly: fr-en, cost: -1, if_fr: "(x :ARG3 r)"}
  - en: "(x / give.v)"
    fr: "(x / fournir.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / explication.n|exemple.n|réponse.n|détail.n|raison.n))"
  - en: "(x / run.v)"
    fr: "(x / gérer.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / bar.n|magasin.n|entreprise.n|hôtel.n|restaurant.n|boutique.n|société.n|\
      ferme.n|commerce.n|affaire.n|café.n|pays.n))"
  - en: "(x / manage.v)"
    fr: "(x / gérer.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / temps.n|argent.n|budget.n|projet.n|équipe.n|finance.n|compte.n))"
  - en: "(x / get_involved.v)"
    fr: "(x / se_mêler.v :ARG2 (y / ce.pron))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(y :form weak)"
  - en: "(x / call.v)"
    fr: "(x / nommer.v)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :ARG1-of (m / comment.adv|ainsi.adv))"
  - en: "(x / buy.v)"
    fr: "(x / payer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG3 r)"
      - "(x :ARG2 (y / glace.n|cadeau.n|boisson.n|pizza.n|sandwich.n|billet.n|voiture.n|robe.n|\
        bonbon.n|quelque_chose.pron|resto.n|restaurant.n))"

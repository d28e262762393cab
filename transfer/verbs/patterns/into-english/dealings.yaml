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
  - en: "(x / buy.v)"
    fr: "(x / payer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG3 r)"
      - "(x :ARG2 (y / glace.n|cadeau.n|boisson.n|pizza.n|sandwich.n|billet.n|voiture.n|robe.n|\
        bonbon.n|quelque_chose.pron|resto.n|restaurant.n))"
  - en: "(x / struggle.v)"
    fr: "(x / peiner.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (y / *.v))"
  - en: "(x / waste.v)"
    fr: "(x / perdre.v)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG2 (y / heure.n|journée.n|matinée.n|minute.n|après-midi.n|soirée.n|année.n|\
      semaine.n|seconde.n|instant.n))"
  - en: "(x / lose_sight.v :ARG2 y)"
    fr: "(x / perdre.v :ARG2 y :ARG1-of (p / de_vue.adv))"
    mainly: fr-en
    cost: -3
  - en: "(x / get.v)"
    fr: "(x / recueillir.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / attention.n|vote.n|voix.n|soutien.n))"
  - en: "(x / blame.v :ARG2 o)"
    fr: "(x / rejeter.v :ARG2 (y / faute.n :det def :number sg) :ARG1-of (p / sur.prep :ARG2 o))"
    mainly: fr-en
    cost: -2.5
  - en: "(x / fill_out.v)"
    fr: "(x / remplir.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (y / formulaire.n|questionnaire.n|fiche.n|demande.n))"
  - en: "(x / play.v)"
    fr: "(x / remplir.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / rôle.n))"
  - en: "(x / fulfill.v)"
    fr: "(x / remplir.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / devoir.n|obligation.n|mission.n|promesse.n|condition.n|fonction.n))"
  - en: "(x / surrender.v)"
    fr: "(x / se_rendre.v)"
    mainly: fr-en
    cost: -1.5
    unless_fr: ["(x :ARG2 y)", "(x :ARG1-of m)", "(y :rel x)", "(x :mood question)"]
  - en: "(x / surrender.v)"
    fr: "(x / se_rendre.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(u / pouvoir.v|vouloir.v|devoir.v|aller_faire.v :ARG2 x)"
    unless_fr: ["(x :ARG2 y)", "(x :ARG1-of m)"]
  - en: "(x / drive_crazy.v :ARG2 y)"
    fr: "(x / rendre_adjectif.v :ARG2 (a / fou.adj|dingue.adj|cinglé.adj :ARG1 y))"
    mainly: fr-en
    cost: -2.5
    unless_fr: ["(a :ARG1-of m)", "(a :ARG2 z)"]
  - en: "(x / help_myself.v)"
    fr: "(x / se_servir.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (s / je.pron))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / help_yourself.v)"
    fr: "(x / se_servir.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (s / tu.pron|vous.pron))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / help_himself.v)"
    fr: "(x / se_servir.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (s / il.pron))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / help_herself.v)"
    fr: "(x / se_servir.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (s / elle.pron))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / pat.v)"
    fr: "(x / taper_sur.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (y / dos.n|épaule.n))"
  - en: "(x / pay.v)"
    fr: "(x / verser.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / argent.n|somme.n|salaire.n|acompte.n|pension.n|caution.n|dollar.n|\
      euro.n|loyer.n))"

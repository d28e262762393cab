# Nouns whose meaning turns on their verb or modifier, into English.
format: 1

rules:
  - {en: "(x / collar.n)", fr: "(x / collier.n)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1-of (p / de.prep :ARG2 (c / chien.n|chat.n)))"}
  - {en: "(x / collar.n)", fr: "(x / collier.n)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1-of (p / de.prep :ARG2 (c :class animal)))"}
  - {en: "(x / corner.n)", fr: "(x / angle.n)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / tourner.v :ARG1-of (p / à.prep :ARG2 x))"}
  - {en: "(x / corner.n)", fr: "(x / angle.n)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1-of (p / de.prep :ARG2 (c / rue.n)))"}
  - {en: "(x / money.n)", fr: "(x / blé.n)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / avoir.v|gagner.v :ARG2 x :ARG1 (s :class pronoun))"}
  - {en: "(x / pub.n)", fr: "(x / pub.n)", mainly: fr-en, cost: -1.5,
     if_fr: "(c :op1 (b / bar.n|restaurant.n) :op2 x)"}
  - {en: "(x / pub.n)", fr: "(x / pub.n)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / aller.v|boire.v :ARG1-of (p / à.prep|dans.prep :ARG2 x))"}
  - {en: "(x / map.n)", fr: "(x / carte.n)", mainly: fr-en, cost: -0.6,
     if_fr: "(v / fournir.v|dessiner.v|tracer.v|étudier.v|consulter.v|déplier.v :ARG2 x)"}
  - {en: "(x / gambling.n :det mass)", fr: "(x / jeu.n :det def)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / être.v :ARG1 x :ARG2 (o / malédiction.n|vice.n|addiction.n|drogue.n))"}
  - {en: "(x / gambling.n :det mass)", fr: "(x / jeu.n :det def)", mainly: fr-en, cost: -1.2,
     if_fr: "(a / accro.adj :ARG2 x)"}
  - {en: "(x / company.n)", fr: "(x / société.n)", mainly: fr-en, cost: -1.3,
     if_fr: "(v / faire_faillite.v|embaucher.v|employer.v|fabriquer.v|vendre.v|licencier.v|\
       produire.v :ARG1 x)"}
  - {en: "(x / company.n)", fr: "(x / société.n)", mainly: fr-en, cost: -1.3,
     if_fr: "(v / fonder.v|diriger.v|créer.v|quitter.v|rejoindre.v :ARG2 x)"}
  - en: "(x / audience.n)"
    fr: "(x / assistance.n)"
    mainly: fr-en
    cost: -1.3
    if_fr:
      - "(x :det def)"
      - "(v :ARG1 x)"
  - en: "(x / audience.n)"
    fr: "(x / assistance.n)"
    mainly: fr-en
    cost: -1.3
    if_fr:
      - "(x :det def)"
      - "(v / composer.v :ARG2 x)"
  - {en: "(x / costume.n)", fr: "(x / costume.n)", mainly: fr-en, cost: -1.3,
     if_fr: "(x :ARG1-of (p / de.prep :ARG2 (c / pirate.n|clown.n|sorcière.n|fantôme.n|\
       carnaval.n)))"}
  - {en: "(x / ski.n)", fr: "(x / ski.n)", mainly: fr-en, cost: -1.3,
     if_fr: "(x :number pl)"}
  - en: "(x / stage.n)"
    fr: "(x / scène.n)"
    mainly: fr-en
    cost: -1.3
    if_fr: "(p / sur.prep :ARG2 x)"
    unless_fr:
      - "(x :ARG1-of (p2 / de.prep))"
      - "(x :compound c)"
  - {en: "(x / browser.n)", fr: "(x / navigateur.n)", mainly: fr-en, cost: -1,
     if_fr: "(x :poss z)"}
  - {en: "(x / browser.n)", fr: "(x / navigateur.n)", mainly: fr-en, cost: -1,
     if_fr: "(v / installer.v|utiliser.v|ouvrir.v|fermer.v :ARG2 x)"}
  - {en: "(x / chain.n)", fr: "(x / chaîne.n)", mainly: fr-en, cost: -1.3,
     if_fr: "(x :ARG1-of (p / de.prep :ARG2 (c / vélo.n|or.n|argent.n|montagne.n|restaurant.n|\
       magasin.n|moto.n)))"}
  - {en: "(x / outfit.n)", fr: "(x / ensemble.n)", mainly: fr-en, cost: -1.3,
     if_fr: "(v / aller.v|aller_avec.v :ARG2 x)"}
  - {en: "(x / outfit.n)", fr: "(x / ensemble.n)", mainly: fr-en, cost: -1.3,
     if_fr: "(v / porter.v|acheter.v|essayer.v :ARG2 x)"}
  - {en: "(x / outfit.n)", fr: "(x / ensemble.n)", mainly: fr-en, cost: -1.3,
     if_fr: "(p / avec.prep :ARG2 x)"}
  - en: "(x / degree.n)"
    fr: "(x / licence.n)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(v / avoir.v|obtenir.v|préparer.v :ARG2 x)"
      - "(x :poss z)"
  - {en: "(x / condition.n)", fr: "(x / état.n)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1-of (p / de.prep :ARG2 (c :class human)))"}
  - {en: "(x / condition.n)", fr: "(x / état.n)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / s'améliorer.v|empirer.v|s'aggraver.v :ARG1 x)"}
  - {en: "(x / shade.n)", fr: "(x / ombre.n)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :det mass)"}
  - {en: "(x / leg.n)", fr: "(x / patte.n)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :count n)"}
  - en: "(x / unity.n)"
    fr: "(x / unité.n)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(v / être.v :ARG2 x)"
      - "(x :det def)"
    unless_fr:
      - "(x :ARG1-of m)"
      - "(x :compound c)"
  - en: "(x / unity.n)"
    fr: "(x / unité.n)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :ARG1-of (a / national.adj))"
    unless_fr:
      - "(x :ARG1-of m)"
      - "(x :compound c)"
  - {en: "(x / item.n)", fr: "(x / objet.n)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG1-of (p / de.prep :ARG2 (c / liste.n)))"}
  - {en: "(x / driving_test.n)", fr: "(x / permis.n)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / rater.v|passer.v|réussir.v :ARG2 x)"}
  - {en: "(x / reason.n)", fr: "(x / motif.n)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG1-of (p / de.prep :ARG2 (w / *.v)))"}
  - {en: "(x / event.n)", fr: "(x / manifestation.n)", mainly: fr-en, cost: -1,
     if_fr: "(v / remettre.v|reporter.v|annuler.v :ARG2 x)"}
  - en: "(x / business.n :det mass :number sg)"
    fr: "(x / affaire.n :det def :number pl)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(v / croître.v|marcher.v|aller.v|reprendre.v|prospérer.v|ralentir.v :ARG1 x)"
    unless_fr: "(x :ARG1-of m)"
  - en: "(x / strong_point.n)"
    fr: "(x / celui.n :ARG1-of (a / fort.adj))"
    mainly: fr-en
    cost: -2
    if_fr: "(x :poss z)"
  - en: "(x / welcome.adj :ARG1 s)"
    fr: "(x / être.v :ARG1 s :ARG2 (o / celui.n :det def :number pl :ARG1-of (a / \
      bienvenu.adj)))"
    mainly: fr-en
    cost: -2
  - en: "(x / suspect.n)"
    fr: "(x / celui.n :ARG1-of (a / suspect.adj))"
    mainly: fr-en
    cost: -1.5
  - en: "(h :ARG1-of (p / of.prep :ARG2 (x / vacation.n :det mass :number sg)))"
    fr: "(h :compound (x / congé.n|vacances.n :number pl))"
    mainly: fr-en
    cost: -1.3
    if_fr: "(h / jour.n|semaine.n|mois.n)"

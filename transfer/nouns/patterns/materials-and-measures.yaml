# French phrases that give a material, an amount or a length of time.
format: 1

rules:
  # What a thing is made of: une table de bois, un sac de cuir.
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det mass)))"
    mainly: fr-en
    cost: -0.9
    if_fr:
      - "(y / cuir.n|toile.n|plastique.n|marbre.n|brique.n|porcelaine.n|cristal.n)"
      - "(x / sac.n|boîte.n|panier.n|bol.n|assiette.n|tasse.n|coupe.n|gobelet.n|seau.n|\
        bouteille.n|pot.n|plateau.n)"
    unless_fr: "(y :ARG1-of m)"
  - en: "(x :ARG1-of (y / wooden.adj))"
    fr: "(x :compound (y / bois.n :number sg))"
    mainly: fr-en
    cost: -1
    if_fr: "(x / table.n|poupée.n|chaise.n|maison.n|cabane.n|pont.n|porte.n|cuillère.n|banc.n|\
      jouet.n|cheval.n|escalier.n|bateau.n|croix.n|barrière.n|clôture.n|coffre.n|bâtiment.n)"
  - en: "(x :ARG1-of (y / wooden.adj))"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y / bois.n :number sg :det mass)))"
    mainly: fr-en
    cost: -1
    if_fr: "(x / table.n|poupée.n|chaise.n|maison.n|cabane.n|pont.n|porte.n|cuillère.n|banc.n|\
      jouet.n|cheval.n|escalier.n|bateau.n|croix.n|barrière.n|clôture.n|coffre.n|bâtiment.n)"
  - en: "(x :ARG1-of (y / talented.adj))"
    fr: "(x :compound (y / talent.n :number sg))"
    mainly: fr-en
    cost: -1
    if_fr: "(x :class human)"
  - en: "(x :ARG1-of (y / talented.adj))"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y / talent.n :number sg :det mass)))"
    mainly: fr-en
    cost: -1
    if_fr: "(x :class human)"
  - en: "(x :ARG1-of (y / colored.adj))"
    fr: "(x :compound (y / couleur.n :number sg))"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x / parapluie.n|crayon.n|papier.n|verre.n|craie.n|ballon.n|stylo.n|chemise.n)"
  - en: "(x :ARG1-of (y / colored.adj))"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y / couleur.n :number sg :det mass)))"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x / parapluie.n|crayon.n|papier.n|verre.n|craie.n|ballon.n|stylo.n|chemise.n)"

  # A feeling or a look of something keeps "of".
  - en: "(x :ARG1-of (p / of.prep :ARG2 (y :det mass :number sg)))"
    fr: "(x :compound (y :number sg))"
    mainly: fr-en
    cost: -0.6
    if_fr:
      - "(x / accès.n|illusion.n|masque.n|indication.n|garantie.n|critère.n|masse.n|tapis.n|\
        quart.n|épidémie.n|crise.n)"
      - "(y / peur.n|rage.n|fièvre.n|folie.n|jalousie.n|sécurité.n|innocence.n|sagesse.n|stress.n|\
        succès.n|réussite.n|fumée.n|lait.n|neige.n)"
  - en: "(x :ARG1-of (p / of.prep :ARG2 (y :det indef :number pl)))"
    fr: "(x :compound (y :number pl))"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x / batterie.n|tapis.n|épidémie.n|champ.n|masse.n|montagne.n|avalanche.n|torrent.n|\
        flot.n)"
      - "(y / question.n|test.n|feuille.n|cambriolage.n|ruine.n|dette.n|lettre.n|insulte.n|\
        fleur.n)"

  # A length of time or a sum comes before what it measures: dix minutes de pause.
  - en: "(x / break.n :det indef :number sg :measure y)"
    fr: "(y :compound (x / pause.n :number sg))"
    mainly: fr-en
    cost: -1.2
    if_fr: "(y / minute.n|heure.n :count n)"
  - en: "(x / walk.n :det indef :number sg :measure y)"
    fr: "(y :compound (x / marche.n :number sg))"
    mainly: fr-en
    cost: -1.2
    if_fr: "(y / minute.n|heure.n :count n)"
  - en: "(x :measure y)"
    fr: "(x :ARG1-of (p / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(y :count n)"
      - "(x / week-end.n|semaine.n|pause.n|voyage.n|séjour.n|journée.n|vol.n|trajet.n :det def)"
      - "(y :class time)"
    unless_fr: ["(y :det d)", "(n :ARG1-of m)"]
  - en: "(x :measure y)"
    fr: "(x :ARG1-of (p / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -0.5
    if_fr: ["(y :count n)", "(x / billet.n|pièce.n)", "(y / dollar.n|euro.n|yen.n|centime.n)"]
    unless_fr: ["(y :det d)", "(n :ARG1-of m)"]

  # The ability to do something.
  - en: "(v :ARG1 s :ARG2 (x / ability.n :ARG2 (w :ARG1 (o / one.pron))))"
    fr: "(v :ARG1 s :ARG1-of (p / à_faire.prep :ARG2 (w :ARG1 s)) :ARG2 (x / capacité.n|\
      aptitude.n))"
    mainly: fr-en
    cost: -2

  # A part of a stretch of time, and a sum of lost or passed time, keep "of".
  - en: "(x :ARG1-of (p / of.prep :ARG2 (y :det mass :number sg)))"
    fr: "(x :compound (y :number sg))"
    mainly: fr-en
    cost: -0.9
    if_fr:
      - "(x / an.n|année.n|mois.n|semaine.n|jour.n|heure.n|minute.n|hectare.n|mètre.n|kilomètre.n \
        :count n)"
      - "(y / absence.n|lutte.n|voyage.n|forêt.n|combat.n|effort.n|recherche.n|silence.n|repos.n|\
        mariage.n|négociation.n|entraînement.n|attente.n|souffrance.n)"
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det mass|none)))"
    mainly: fr-en
    cost: -0.7
    if_fr:
      - "(x / jour.n|journée.n|nuit.n|matin.n|soir.n|soirée.n|matinée.n)"
      - "(y / été.n|hiver.n|printemps.n|automne.n)"
    unless_fr: "(y :ARG1-of m)"

  # Whom a thing is for or about, with no article: films de gangsters.
  - en: "(x :compound (y :number sg))"
    fr: "(x :compound (y :number pl))"
    mainly: fr-en
    cost: -1.1
    if_fr:
      - "(x / camp.n|film.n|histoire.n|roman.n|club.n|association.n|syndicat.n|école.n)"
      - "(y :class human)"
    unless_fr: "(y / enfant.n|femme.n|homme.n|fille.n|garçon.n)"
  - en: "(x :ARG1-of (y / talented.adj))"
    fr: "(x :ARG1-of (a / plein.adj) :compound (y / talent.n :number sg))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :class human)"
  - en: "(x :ARG1-of (y / talented.adj))"
    fr: "(x :ARG1-of (a / plein.adj) :ARG1-of (p / de.prep :ARG2 (y / talent.n :number sg :det \
      mass)))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :class human)"

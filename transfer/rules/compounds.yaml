# Which English form stands for a French "de" phrase: a compound, an of-phrase or a genitive.
format: 1

rules:
  # What holds or measures a thing, and a notion that is about it, take "of".
  - en: "(x :ARG1-of (p / of.prep :ARG2 (y :det mass :number sg)))"
    fr: "(x :compound (y :number sg))"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x / tasse.n|verre.n|bouteille.n|boîte.n|sac.n|paquet.n|bol.n|assiette.n|pot.n|\
      cuillère.n|cuillerée.n|coupe.n|seau.n|canette.n|caisse.n|carton.n|panier.n|tonneau.n|\
      baril.n|carafe.n|cruche.n|pichet.n|bocal.n|flacon.n|tube.n|sachet.n|gobelet.n|plateau.n|\
      morceau.n|tranche.n|part.n|bout.n|feuille.n|goutte.n|pincée.n|gorgée.n|bouchée.n|miche.n|\
      grain.n|brin.n|poignée.n|couche.n|pointe.n|rouleau.n|bloc.n|barre.n|tablette.n|rayon.n|\
      nuage.n|flaque.n|mare.n|portion.n|dose.n|éclat.n|rafale.n|bouffée.n|kilo.n|litre.n|gramme.n|\
      tonne.n|mètre.n|kilomètre.n|livre_poids.n|gallon.n|pinte.n|quantité.n|somme.n|nombre.n|\
      tas.n|pile.n|douzaine.n|paire.n|groupe.n|foule.n|bande.n|bouquet.n|troupeau.n|meute.n|\
      essaim.n|série.n|liste.n|variété.n|multitude.n|majorité.n|total.n|reste.n|excès.n|maximum.n|\
      minimum.n|grappe.n|rangée.n|flot.n|vague.n|pourcentage.n|lot.n|ensemble.n|mélange.n|an.n|\
      année.n|jour.n|journée.n|heure.n|minute.n|seconde.n|semaine.n|mois.n|moment.n|instant.n|\
      période.n|siècle.n|vie.n|décennie.n)"
    unless_fr: "(y / été.n|hiver.n|printemps.n|automne.n|voyage.n|sport.n|plastique.n|papier.n|\
      cuir.n|lettre.n|outil.n|école.n|anniversaire.n|mariage.n|ouverture.n|fermeture.n|départ.n|\
      arrivée.n|pointe.n|essai.n|rock.n|jazz.n|discussion.n)"
  - en: "(x :ARG1-of (p / of.prep :ARG2 (y :det mass :number sg)))"
    fr: "(x :compound (y :number sg))"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x / manque.n|absence.n|besoin.n|sentiment.n|sensation.n|signe.n|source.n|forme.n|\
      acte.n|geste.n|perte.n|gaspillage.n|niveau.n|esprit.n|question.n|risque.n|chance.n|cas.n|\
      état.n|cause.n|symbole.n|preuve.n|marque.n|trace.n|odeur.n|parfum.n|goût.n|bruit.n|cri.n|\
      soupir.n|larme.n|air.n|regard.n|sourire.n|moyen.n|sujet.n|objet.n|centre.n|point.n|don.n|\
      excès.n|abus.n|lueur.n|expression.n|exemple.n|mot.n|parole.n|homme.n|femme.n|pays.n|terre.n|\
      monde.n|lieu.n|domaine.n|degré.n|sens.n|idée.n|notion.n|impression.n|promesse.n|menace.n|\
      espoir.n|désir.n|rêve.n|peur.n|liberté.n|changement.n|choix.n|échange.n|utilisation.n|\
      usage.n|déclaration.n|possibilité.n|occasion.n|mode_manière.n|façon.n|manière.n|portrait.n|\
      capacité.n|réduction.n|suite.n|cœur.n|tas.n)"
    unless_fr: "(y / été.n|hiver.n|ménage.n|affaire.n|vente.n|rencontre.n|rendez-vous.n|travail.n|\
      meurtre.n|examen.n|recherche.n|eau.n|poids.n|énergie.n|lumière.n)"
  - en: "(x :ARG1-of (p / of.prep :ARG2 (y :det indef :number pl)))"
    fr: "(x :compound (y :number pl))"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x / tasse.n|verre.n|bouteille.n|boîte.n|sac.n|paquet.n|bol.n|assiette.n|pot.n|\
      cuillère.n|cuillerée.n|coupe.n|seau.n|canette.n|caisse.n|carton.n|panier.n|tonneau.n|\
      baril.n|carafe.n|cruche.n|pichet.n|bocal.n|flacon.n|tube.n|sachet.n|gobelet.n|plateau.n|\
      morceau.n|tranche.n|part.n|bout.n|feuille.n|goutte.n|pincée.n|gorgée.n|bouchée.n|miche.n|\
      grain.n|brin.n|poignée.n|couche.n|pointe.n|rouleau.n|bloc.n|barre.n|tablette.n|rayon.n|\
      nuage.n|flaque.n|mare.n|portion.n|dose.n|éclat.n|rafale.n|bouffée.n|kilo.n|litre.n|gramme.n|\
      tonne.n|mètre.n|kilomètre.n|livre_poids.n|gallon.n|pinte.n|quantité.n|somme.n|nombre.n|\
      tas.n|pile.n|douzaine.n|paire.n|groupe.n|foule.n|bande.n|bouquet.n|troupeau.n|meute.n|\
      essaim.n|série.n|liste.n|variété.n|multitude.n|majorité.n|total.n|reste.n|excès.n|maximum.n|\
      minimum.n|grappe.n|rangée.n|flot.n|vague.n|pourcentage.n|lot.n|ensemble.n|mélange.n|\
      manque.n|absence.n|besoin.n|sentiment.n|sensation.n|signe.n|source.n|forme.n|acte.n|geste.n|\
      perte.n|gaspillage.n|niveau.n|esprit.n|question.n|risque.n|chance.n|cas.n|état.n|cause.n|\
      symbole.n|preuve.n|marque.n|trace.n|odeur.n|parfum.n|goût.n|bruit.n|cri.n|soupir.n|larme.n|\
      air.n|regard.n|sourire.n|moyen.n|sujet.n|objet.n|centre.n|point.n|don.n|abus.n|lueur.n|\
      expression.n|exemple.n|mot.n|parole.n|homme.n|femme.n|pays.n|terre.n|monde.n|lieu.n|\
      domaine.n|degré.n|sens.n|idée.n|notion.n|impression.n|promesse.n|menace.n|espoir.n|désir.n|\
      rêve.n|peur.n|liberté.n|changement.n|choix.n|échange.n|utilisation.n|usage.n|déclaration.n|\
      possibilité.n|occasion.n|mode_manière.n|façon.n|manière.n|portrait.n|capacité.n|réduction.n|\
      suite.n|cœur.n|an.n|année.n|jour.n|journée.n|heure.n|minute.n|seconde.n|semaine.n|mois.n|\
      moment.n|instant.n|période.n|siècle.n|vie.n|décennie.n|genre.n|sorte.n|type.n|espèce.n)"
    unless_fr: "(x / genre.n|sorte.n|type.n|espèce.n :number sg)"

  # Otherwise "de" and a bare noun make a compound.
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det mass)))"
    mainly: fr-en
    cost: -0.2
    unless_fr:
      - "(x / tasse.n|verre.n|bouteille.n|boîte.n|sac.n|paquet.n|bol.n|assiette.n|pot.n|\
        cuillère.n|cuillerée.n|coupe.n|seau.n|canette.n|caisse.n|carton.n|panier.n|tonneau.n|\
        baril.n|carafe.n|cruche.n|pichet.n|bocal.n|flacon.n|tube.n|sachet.n|gobelet.n|plateau.n|\
        morceau.n|tranche.n|part.n|bout.n|feuille.n|goutte.n|pincée.n|gorgée.n|bouchée.n|miche.n|\
        grain.n|brin.n|poignée.n|couche.n|pointe.n|rouleau.n|bloc.n|barre.n|tablette.n|rayon.n|\
        nuage.n|flaque.n|mare.n|portion.n|dose.n|éclat.n|rafale.n|bouffée.n|kilo.n|litre.n|\
        gramme.n|tonne.n|mètre.n|kilomètre.n|livre_poids.n|gallon.n|pinte.n|quantité.n|somme.n|\
        nombre.n|tas.n|pile.n|douzaine.n|paire.n|groupe.n|foule.n|bande.n|bouquet.n|troupeau.n|\
        meute.n|essaim.n|série.n|liste.n|variété.n|multitude.n|majorité.n|total.n|reste.n|excès.n|\
        maximum.n|minimum.n|grappe.n|rangée.n|flot.n|vague.n|pourcentage.n|lot.n|ensemble.n|\
        mélange.n|manque.n|absence.n|besoin.n|sentiment.n|sensation.n|signe.n|source.n|forme.n|\
        acte.n|geste.n|perte.n|gaspillage.n|niveau.n|esprit.n|question.n|risque.n|chance.n|cas.n|\
        état.n|cause.n|symbole.n|preuve.n|marque.n|trace.n|odeur.n|parfum.n|goût.n|bruit.n|cri.n|\
        soupir.n|larme.n|air.n|regard.n|sourire.n|moyen.n|sujet.n|objet.n|centre.n|point.n|don.n|\
        abus.n|lueur.n|expression.n|exemple.n|mot.n|parole.n|homme.n|femme.n|pays.n|terre.n|\
        monde.n|lieu.n|domaine.n|degré.n|sens.n|idée.n|notion.n|impression.n|promesse.n|menace.n|\
        espoir.n|désir.n|rêve.n|peur.n|liberté.n|changement.n|choix.n|échange.n|utilisation.n|\
        usage.n|déclaration.n|possibilité.n|occasion.n|mode_manière.n|façon.n|manière.n|\
        portrait.n|capacité.n|réduction.n|suite.n|cœur.n|genre.n|sorte.n|type.n|espèce.n|an.n|\
        année.n|jour.n|journée.n|heure.n|minute.n|seconde.n|semaine.n|mois.n|moment.n|instant.n|\
        période.n|siècle.n|vie.n|décennie.n)"
      - "(y :ARG1-of m)"
  - en: "(x :compound (y :number sg))"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det indef :number pl)))"
    mainly: fr-en
    cost: -0.2
    if_fr: "(x / *.n)"
    unless_fr:
      - "(x / tasse.n|verre.n|bouteille.n|boîte.n|sac.n|paquet.n|bol.n|assiette.n|pot.n|\
        cuillère.n|cuillerée.n|coupe.n|seau.n|canette.n|caisse.n|carton.n|panier.n|tonneau.n|\
        baril.n|carafe.n|cruche.n|pichet.n|bocal.n|flacon.n|tube.n|sachet.n|gobelet.n|plateau.n|\
        morceau.n|tranche.n|part.n|bout.n|feuille.n|goutte.n|pincée.n|gorgée.n|bouchée.n|miche.n|\
        grain.n|brin.n|poignée.n|couche.n|pointe.n|rouleau.n|bloc.n|barre.n|tablette.n|rayon.n|\
        nuage.n|flaque.n|mare.n|portion.n|dose.n|éclat.n|rafale.n|bouffée.n|kilo.n|litre.n|\
        gramme.n|tonne.n|mètre.n|kilomètre.n|livre_poids.n|gallon.n|pinte.n|quantité.n|somme.n|\
        nombre.n|tas.n|pile.n|douzaine.n|paire.n|groupe.n|foule.n|bande.n|bouquet.n|troupeau.n|\
        meute.n|essaim.n|série.n|liste.n|variété.n|multitude.n|majorité.n|total.n|reste.n|excès.n|\
        maximum.n|minimum.n|grappe.n|rangée.n|flot.n|vague.n|pourcentage.n|lot.n|ensemble.n|\
        mélange.n|manque.n|absence.n|besoin.n|sentiment.n|sensation.n|signe.n|source.n|forme.n|\
        acte.n|geste.n|perte.n|gaspillage.n|niveau.n|esprit.n|question.n|risque.n|chance.n|cas.n|\
        état.n|cause.n|symbole.n|preuve.n|marque.n|trace.n|odeur.n|parfum.n|goût.n|bruit.n|cri.n|\
        soupir.n|larme.n|air.n|regard.n|sourire.n|moyen.n|sujet.n|objet.n|centre.n|point.n|don.n|\
        abus.n|lueur.n|expression.n|exemple.n|mot.n|parole.n|homme.n|femme.n|pays.n|terre.n|\
        monde.n|lieu.n|domaine.n|degré.n|sens.n|idée.n|notion.n|impression.n|promesse.n|menace.n|\
        espoir.n|désir.n|rêve.n|peur.n|liberté.n|changement.n|choix.n|échange.n|utilisation.n|\
        usage.n|déclaration.n|possibilité.n|occasion.n|mode_manière.n|façon.n|manière.n|\
        portrait.n|capacité.n|réduction.n|suite.n|cœur.n|genre.n|sorte.n|type.n|espèce.n|an.n|\
        année.n|jour.n|journée.n|heure.n|minute.n|seconde.n|semaine.n|mois.n|moment.n|instant.n|\
        période.n|siècle.n|vie.n|décennie.n|photo.n|image.n|tableau.n|dessin.n|équipe.n|famille.n|\
        classe.n|armée.n|nation.n|génération.n)"
      - "(y :ARG1-of m)"
      - "(y :rel r)"
      - "(y :class human)"
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det none)))"
    mainly: fr-en
    cost: 0.2
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -0.2
    if_fr: "(y / \"Noël\"|\"Pâques\"|\"Halloween\")"
  - en: "(x :ARG1-of (p / of.prep :ARG2 (y :det mass)))"
    fr: "(x :compound y)"
    mainly: fr-en
    cost: 1
  - en: "(x :ARG1-of (p / of.prep :ARG2 (y :det indef :number pl)))"
    fr: "(x :compound (y :number pl))"
    mainly: fr-en
    cost: 0.8
  - en: "(x :ARG1-of (p / of.prep :ARG2 (y :det indef :number sg)))"
    fr: "(x :compound (y :number sg))"
    mainly: fr-en
    cost: 1.2

  # Kind of car, genre de voiture.
  - en: "(x :ARG1-of (p / of.prep :ARG2 (y :det none)))"
    fr: "(x :compound y)"
    cost: -1
    if_en: "(x / kind.n|sort.n|type.n)"
    if_fr: "(x / genre.n|sorte.n|type.n|espèce.n)"
    unless_fr: "(y :number pl)"
  - en: "(x :ARG1-of (p / of.prep :ARG2 (y :det indef :number pl)))"
    fr: "(x :compound (y :number pl))"
    mainly: fr-en
    cost: -1
    if_fr: "(x / genre.n|sorte.n|type.n|espèce.n)"

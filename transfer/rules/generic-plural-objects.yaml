# French plurals with "les" that are generic as objects and complements.
format: 1

rules:
  # Plurals that are seldom known ones.
  - en: "(x :det indef :number pl)"
    fr: "(x :det def :number pl)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x / personne_âgée.n|prix.n|impôt.n|vente.n|salaire.n|affaire.n|langue.n|\
        langue_étrangère.n|rêve.n|fantôme.n|miracle.n|apparence.n|ordinateur.n|robot.n|atome.n|\
        adolescent.n|adulte.n|débutant.n|végétarien.n|politicien.n|carte_de_crédit.n|pique-nique.n|\
        surprise.n|sucrerie.n|conditions_de_vie.n|habitude.n|droit_de_l'homme.n|arme_à_feu.n|\
        arme_nucléaire.n|jeu_vidéo.n|film_d'horreur.n|fuseau_horaire.n|larme.n|honneur.n|\
        être_humain.n|humain.n|mammifère.n|dinosaure.n|insecte.n|taux_d'intérêt.n)"
    unless_fr:
      - "(x :rel r)"
      - "(x :ARG1-of (p9 / de.prep))"
      - "(x :count n)"
      - "(x :whole w)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"
      - "(v / gagner.v|remettre.v|distribuer.v|faire.v :ARG2 (x / prix.n|honneur.n))"
  - en: "(x :det indef :number pl)"
    fr: "(x :det def :number pl)"
    mainly: fr-en
    cost: -0.3
    if_fr: ["(x :class animal)", "(v :ARG2 x)"]
    unless_fr:
      - "(x :rel r9)"
      - "(x :ARG1-of (p9 / *.prep))"
      - "(x :count n9)"
      - "(x :whole w9)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"
      - "(w :tense past)"
      - "(w :mood imperative)"
      - "(v / nourrir.v|promener.v|sortir.v|voir.v|regarder.v|entendre.v|traire.v|garder.v|\
        donner.v|s'occuper.v|prendre_soin.v)"

  # Whom something is for, and what it is about.
  - en: "(x :det indef :number pl)"
    fr: "(x :det def :number pl)"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(x / enfant.n|adulte.n|adolescent.n|femme.n|homme.n|fille.n|garçon.n|étranger.n|\
        débutant.n|jeune.n|bébé.n|végétarien.n|lycéen.n|touriste.n|personne_âgée.n|famille.n|\
        politicien.n|criminel.n|mineur.n|fumeur.n|handicapé.n|chien.n|chat.n|cheval.n|animal.n)"
      - "(p / pour.prep|parmi.prep|sans.prep|envers.prep|chez.prep|s'appliquer.v|convenir.v|\
        s'adresser.v|faire_confiance.v|penser_à.v|plaire.v|adapté.adj|destiné.adj|réservé.adj|\
        interdit.adj :ARG2 x)"
    unless_fr:
      - "(x :rel r)"
      - "(x :count n)"
      - "(x :whole w)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"
      - "(w :tense past)"
      - "(w :tense future)"
      - "(w / acheter.v|apporter.v|préparer.v|faire.v|cuisiner.v)"
      - "(w / aller_faire.v|là.adv)"
  - en: "(x :det indef :number pl)"
    fr: "(x :det def :number pl)"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(x / enfant.n|adulte.n|adolescent.n|femme.n|homme.n|fille.n|garçon.n|étranger.n|\
        débutant.n|jeune.n|bébé.n|végétarien.n|lycéen.n|touriste.n|personne_âgée.n|famille.n|\
        politicien.n|criminel.n|mineur.n|fumeur.n|handicapé.n|chien.n|chat.n|cheval.n|animal.n)"
      - "(v / enseigner.v|apprendre.v|vendre.v|interdire.v :ARG3 x)"
    unless_fr:
      - "(x :rel r9)"
      - "(x :ARG1-of (p9 / *.prep))"
      - "(x :count n9)"
      - "(x :whole w9)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"
      - "(w :tense past)"
  - en: "(x :det indef :number pl)"
    fr: "(x :det def :number pl)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(v / parler_à.v|parler_avec.v :ARG2 (x / fille.n|femme.n|garçon.n|étranger.n|inconnu.n|\
        homme.n))"
    unless_fr:
      - "(x :rel r9)"
      - "(x :ARG1-of (p9 / *.prep))"
      - "(x :count n9)"
      - "(x :whole w9)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"
      - "(w :tense past)"
  - en: "(x :det indef :number pl)"
    fr: "(x :det def :number pl)"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(p / sur.prep|à_propos_de.prep|au_sujet_de.prep :ARG2 x)"
      - "(v / savoir.v|connaître.v|apprendre.v|écrire.v|lire.v|livre.n|documentaire.n|article.n|\
        exposé.n)"
    unless_fr:
      - "(x :rel r9)"
      - "(x :ARG1-of (p9 / *.prep))"
      - "(x :count n9)"
      - "(x :whole w9)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"
      - "(x / celui.n|règle.n|résultat.n|rue.n|porte.n|fenêtre.n|rideau.n|phare.n|soldat.n|\
        troupe.n|flic.n|policier.n|voisin.n|invité.n|otage.n|prisonnier.n|passager.n|rebelle.n|\
        jumeau.n|sœur.n|frère.n|toilettes.n|lumière.n|mur.n|chambre.n|serviette.n|négociation.n|\
        possibilité.n|chance.n|défi.n|avantage.n|vague.n|frein.n|pneu.n|pile.n|clé.n|détail.n|\
        preuve.n|nouvelle.n|information.n|données.n|instruction.n|conséquence.n|dégât.n|escalier.n|\
        gars.n|gosse.n|élève.n|ouvrier.n|garde.n|marchandise.n|route.n|réponse.n|chiffre.n|fait.n|\
        secours.n|pompier.n|autorité.n|spectateur.n|joueur.n|manifestant.n|immeuble.n|bâtiment.n|\
        prévision.n|test.n|heure.n)"
  - en: "(x :det indef :number pl)"
    fr: "(x :det def :number pl)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(v / comme.prep|sauf.prep|à_l'exception_de.prep|s'intéresser_à.v|apprécier.v|\
        en_avoir_assez.v|en_avoir_marre.v|étudier.v|apprendre.v|se_rappeler.v|retenir.v|absorber.v|\
        apparenté.adj|ouvert.adj|intéressé.adj|bon.adj|doué.adj :ARG2 x)"
    unless_fr:
      - "(x :rel r9)"
      - "(x :ARG1-of (p9 / *.prep))"
      - "(x :count n9)"
      - "(x :whole w9)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"
      - "(x / celui.n|règle.n|résultat.n|rue.n|porte.n|fenêtre.n|rideau.n|phare.n|soldat.n|\
        troupe.n|flic.n|policier.n|voisin.n|invité.n|otage.n|prisonnier.n|passager.n|rebelle.n|\
        jumeau.n|sœur.n|frère.n|toilettes.n|lumière.n|mur.n|chambre.n|serviette.n|négociation.n|\
        possibilité.n|chance.n|défi.n|avantage.n|vague.n|frein.n|pneu.n|pile.n|clé.n|détail.n|\
        preuve.n|nouvelle.n|information.n|données.n|instruction.n|conséquence.n|dégât.n|escalier.n|\
        gars.n|gosse.n|élève.n|ouvrier.n|garde.n|marchandise.n|route.n|réponse.n|chiffre.n|fait.n|\
        secours.n|pompier.n|autorité.n|spectateur.n|joueur.n|manifestant.n|immeuble.n|bâtiment.n|\
        prévision.n|test.n|heure.n)"
      - "(v / apprécier.v|étudier.v|apprendre.v|se_rappeler.v|retenir.v :tense past)"
  - en: "(x :det indef :number pl)"
    fr: "(x :det def :number pl)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(v / intéresser.v|fasciner.v :ARG1 x)"
    unless_fr:
      - "(x :rel r9)"
      - "(x :ARG1-of (p9 / *.prep))"
      - "(x :count n9)"
      - "(x :whole w9)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"
      - "(x / celui.n|règle.n|résultat.n|rue.n|porte.n|fenêtre.n|rideau.n|phare.n|soldat.n|\
        troupe.n|flic.n|policier.n|voisin.n|invité.n|otage.n|prisonnier.n|passager.n|rebelle.n|\
        jumeau.n|sœur.n|frère.n|toilettes.n|lumière.n|mur.n|chambre.n|serviette.n|négociation.n|\
        possibilité.n|chance.n|défi.n|avantage.n|vague.n|frein.n|pneu.n|pile.n|clé.n|détail.n|\
        preuve.n|nouvelle.n|information.n|données.n|instruction.n|conséquence.n|dégât.n|escalier.n|\
        gars.n|gosse.n|élève.n|ouvrier.n|garde.n|marchandise.n|route.n|réponse.n|chiffre.n|fait.n|\
        secours.n|pompier.n|autorité.n|spectateur.n|joueur.n|manifestant.n|immeuble.n|bâtiment.n|\
        prévision.n|test.n|heure.n)"
  - en: "(x :det indef :number pl)"
    fr: "(x :det def :number pl)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(n / étude.n|goût.n|odeur.n|prix.n|portée.n|ennemi.n|prévention.n|exportation.n|\
        importation.n|droit.n|éducation.n|protection.n|peur.n|comportement.n :ARG1-of (p / de.prep \
        :ARG2 x))"
    unless_fr:
      - "(x :rel r9)"
      - "(x :ARG1-of (p9 / *.prep))"
      - "(x :count n9)"
      - "(x :whole w9)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"
      - "(x / celui.n|règle.n|résultat.n|rue.n|porte.n|fenêtre.n|rideau.n|phare.n|soldat.n|\
        troupe.n|flic.n|policier.n|voisin.n|invité.n|otage.n|prisonnier.n|passager.n|rebelle.n|\
        jumeau.n|sœur.n|frère.n|toilettes.n|lumière.n|mur.n|chambre.n|serviette.n|négociation.n|\
        possibilité.n|chance.n|défi.n|avantage.n|vague.n|frein.n|pneu.n|pile.n|clé.n|détail.n|\
        preuve.n|nouvelle.n|information.n|données.n|instruction.n|conséquence.n|dégât.n|escalier.n|\
        gars.n|gosse.n|élève.n|ouvrier.n|garde.n|marchandise.n|route.n|réponse.n|chiffre.n|fait.n|\
        secours.n|pompier.n|autorité.n|spectateur.n|joueur.n|manifestant.n|immeuble.n|bâtiment.n|\
        prévision.n|test.n|heure.n)"
  - en: "(x :det indef :number pl)"
    fr: "(x :det def :number pl)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(v / obéir.v|désobéir.v|suivre.v :ARG2 (x / ordre.n))"
    unless_fr:
      - "(x :rel r9)"
      - "(x :ARG1-of (p9 / *.prep))"
      - "(x :count n9)"
      - "(x :whole w9)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"
  - en: "(x :det indef :number pl)"
    fr: "(x :det def :number pl)"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(v / inviter.v|aller.v|aller_à.v|emmener.v :tense present)"
      - "(x / fête.n|soirée.n|concert.n|match.n)"
    unless_fr:
      - "(x :rel r9)"
      - "(x :ARG1-of (p9 / *.prep))"
      - "(x :count n9)"
      - "(x :whole w9)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"

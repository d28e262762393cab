# Where a French plural with "les" names a whole kind.
format: 1

rules:
  # The subject of a general statement, unless it tells of the state that known things are in.
  - en: "(x :det indef :number pl)"
    fr: "(x :det def :number pl)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(v :ARG1 x :tense present|conditional)"
    unless_fr:
      - "(x :rel r9)"
      - "(x :ARG1-of (p9 / *.prep))"
      - "(x :count n9)"
      - "(x :whole w9)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"
      - "(v / *.prep|*.adv)"
      - "(x / celui.n|règle.n|résultat.n|rue.n|porte.n|fenêtre.n|rideau.n|phare.n|soldat.n|\
        troupe.n|flic.n|policier.n|voisin.n|invité.n|otage.n|prisonnier.n|passager.n|rebelle.n|\
        jumeau.n|sœur.n|frère.n|toilettes.n|lumière.n|mur.n|chambre.n|serviette.n|négociation.n|\
        possibilité.n|chance.n|défi.n|avantage.n|vague.n|frein.n|pneu.n|pile.n|clé.n|détail.n|\
        preuve.n|nouvelle.n|information.n|données.n|instruction.n|conséquence.n|dégât.n|escalier.n|\
        gars.n|gosse.n|élève.n|ouvrier.n|garde.n|marchandise.n|route.n|réponse.n|chiffre.n|fait.n|\
        secours.n|pompier.n|autorité.n|spectateur.n|joueur.n|manifestant.n|immeuble.n|bâtiment.n|\
        prévision.n|test.n|heure.n|japonais_homme.n|chinois_homme.n|anglais_homme.n|\
        français_homme.n|britannique.n|suisse_personne.n|irlandais_homme.n|néerlandais_homme.n|\
        hollandais.n|portugais_homme.n)"
      - "(v :mood question)"
      - "(v / fermé.adj|ouvert.adj|propre.adj|sale.adj|désert.adj|vide.adj|plein.adj|prêt.adj|\
        chaud.adj|froid.adj|endormi.adj|fatigué.adj|épuisé.adj|occupé.adj|cassé.adj|allumé.adj|\
        éteint.adj|verrouillé.adj|mouillé.adj|sec.adj|haut.adj|long.adj|court.adj|énorme.adj|\
        infini.adj|valable.adj|semblable.adj|malade.adj|absent.adj|présent.adj|mort.adj|parti.adj|\
        assis.adj|debout.adj|content.adj|inquiet.adj|bondé.adj|glissant.adj|bloqué.adj|complet.adj|\
        clair.adj|simple.adj|mince.adj|faible.adj|nombreux.adj|fini.adj|terminé.adj|mûr.adj|\
        cuit.adj|usé.adj|perdu.adj|sauf.adj|silencieux.adj|calme.adj|nerveux.adj|excité.adj|\
        surpris.adj|déçu.adj|intimidant.adj|réel.adj|identique.adj|fâché.adj|furieux.adj|\
        affamé.adj|dormir.v|arriver.v|approcher.v|attendre.v|fonctionner.v|débuter.v|commencer.v|\
        avoir_faim.v|avoir_soif.v|avoir_froid.v|avoir_sommeil.v|s'amuser.v|se_reposer.v)"
      - "(v :ARG1-of (m / aujourd'hui.adv|demain.adv|maintenant.adv|enfin.adv|encore.adv|déjà.adv|\
        ici.adv|ce_soir.adv|dehors.adv))"
      - "(v :progressive +)"
  - en: "(x :det indef :number pl)"
    fr: "(x :det def :number pl)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(v :ARG1 x :tense present :ARG1-of (m / souvent.adv|généralement.adv|\
        habituellement.adv|d'habitude.adv|toujours.adv|parfois.adv|rarement.adv|en_général.adv|\
        normalement.adv))"
    unless_fr:
      - "(x :rel r9)"
      - "(x :ARG1-of (p9 / *.prep))"
      - "(x :count n9)"
      - "(x :whole w9)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"
      - "(x / celui.n|japonais_homme.n|chinois_homme.n|anglais_homme.n|français_homme.n|voisin.n)"
  - en: "(x :det indef :number pl)"
    fr: "(x :det def :number pl)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(v / utiliser.v|fabriquer.v|faire.v|vendre.v|considérer.v|autoriser.v|interdire.v|\
        accepter.v|permettre.v|cultiver.v|composer.v|élever.v|trouver.v|connaître.v :voice passive \
        :tense present|future :ARG2 x)"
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
    cost: -0.2
    if_fr:
      - "(m / pouvoir.v|devoir.v :tense present|conditional :ARG2 (v :voice passive :ARG2 x))"
      - "(x :class human|animal)"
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
    cost: -0.2
    if_fr: ["(c :op1 x)", "(v :ARG1 c :tense present)"]
    unless_fr:
      - "(x :rel r9)"
      - "(x :ARG1-of (p9 / *.prep))"
      - "(x :count n9)"
      - "(x :whole w9)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"
      - "(v / *.prep|*.adv|fermé.adj|ouvert.adj|propre.adj|sale.adj|désert.adj|vide.adj|plein.adj|\
        prêt.adj|chaud.adj|froid.adj|endormi.adj|fatigué.adj|épuisé.adj|occupé.adj|cassé.adj|\
        allumé.adj|éteint.adj|verrouillé.adj|mouillé.adj|sec.adj|haut.adj|long.adj|court.adj|\
        énorme.adj|infini.adj|valable.adj|semblable.adj|malade.adj|absent.adj|présent.adj|mort.adj|\
        parti.adj|assis.adj|debout.adj|content.adj|inquiet.adj|bondé.adj|glissant.adj|bloqué.adj|\
        complet.adj|clair.adj|simple.adj|mince.adj|faible.adj|nombreux.adj|fini.adj|terminé.adj|\
        mûr.adj|cuit.adj|usé.adj|perdu.adj|sauf.adj|silencieux.adj|calme.adj|nerveux.adj|\
        excité.adj|surpris.adj|déçu.adj|intimidant.adj|réel.adj|identique.adj|fâché.adj|\
        furieux.adj|affamé.adj|dormir.v|arriver.v|approcher.v|attendre.v|fonctionner.v|débuter.v|\
        commencer.v|avoir_faim.v|avoir_soif.v|avoir_froid.v|avoir_sommeil.v|s'amuser.v|\
        se_reposer.v)"
      - "(x / celui.n)"
  - en: "(x :det indef :number pl)"
    fr: "(x :det def :number pl)"
    mainly: fr-en
    cost: -0.2
    if_fr: ["(c :op2 x)", "(v :ARG1 c :tense present)"]
    unless_fr:
      - "(x :rel r9)"
      - "(x :ARG1-of (p9 / *.prep))"
      - "(x :count n9)"
      - "(x :whole w9)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"
      - "(v / *.prep|*.adv|fermé.adj|ouvert.adj|propre.adj|sale.adj|désert.adj|vide.adj|plein.adj|\
        prêt.adj|chaud.adj|froid.adj|endormi.adj|fatigué.adj|épuisé.adj|occupé.adj|cassé.adj|\
        allumé.adj|éteint.adj|verrouillé.adj|mouillé.adj|sec.adj|haut.adj|long.adj|court.adj|\
        énorme.adj|infini.adj|valable.adj|semblable.adj|malade.adj|absent.adj|présent.adj|mort.adj|\
        parti.adj|assis.adj|debout.adj|content.adj|inquiet.adj|bondé.adj|glissant.adj|bloqué.adj|\
        complet.adj|clair.adj|simple.adj|mince.adj|faible.adj|nombreux.adj|fini.adj|terminé.adj|\
        mûr.adj|cuit.adj|usé.adj|perdu.adj|sauf.adj|silencieux.adj|calme.adj|nerveux.adj|\
        excité.adj|surpris.adj|déçu.adj|intimidant.adj|réel.adj|identique.adj|fâché.adj|\
        furieux.adj|affamé.adj|dormir.v|arriver.v|approcher.v|attendre.v|fonctionner.v|débuter.v|\
        commencer.v|avoir_faim.v|avoir_soif.v|avoir_froid.v|avoir_sommeil.v|s'amuser.v|\
        se_reposer.v)"
      - "(x / celui.n)"

# French singulars with "le" that are generic after "de" or "être", or in a list.
format: 1

rules:
  # It answers "which kind?".
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.4
    if_fr:
      - "(x / argent.n|eau.n|or.n|fer.n|plomb.n|cuivre.n|acier.n|bois.n|papier.n|plastique.n|\
        huile.n|pétrole.n|charbon.n|oxygène.n|sel.n|sucre.n|beurre.n|lait.n|viande.n|riz.n|pain.n|\
        fromage.n|café.n|thé.n|vin.n|bière.n|chocolat.n|miel.n|coton.n|laine.n|soie.n|glace.n|\
        sang.n|ail.n|essence.n|farine.n|verre.n|blé.n|maïs.n|foin.n|colle.n|cuir.n|caoutchouc.n|\
        aluminium.n|béton.n|ciment.n|sable.n|gaz.n|acide.n|métal.n|poivre.n|porc.n|bœuf.n|poulet.n|\
        poisson.n|saumon.n|thon.n|truite.n|homard.n|pizza.n|tofu.n|yaourt.n|jambon.n|vinaigre.n|\
        whisky.n|vodka.n|cacao.n|nourriture.n|eau_de_mer.n|eau_du_robinet.n|eau_douce.n|\
        eau_potable.n|huile_d'olive.n|beurre_de_cacahuète.n|margarine.n|savon.n|céleri.n|brocoli.n|\
        chou.n|gingembre.n|moutarde.n|ketchup.n|mayonnaise.n|champagne.n|crème_glacée.n|carbone.n|\
        diesel.n|musique.n|histoire.n|expérience.n|travail.n|mariage.n|guerre.n|pouvoir.n|\
        connaissance.n|savoir.n|peur.n|exercice.n|crime.n|meurtre.n|opinion.n|échec.n|changement.n|\
        devoir.n|effort.n|désir.n|danse.n|opéra.n|sculpture.n|peinture.n|théâtre.n|cinéma.n|\
        cuisine.n|recherche.n|traduction.n|communication.n|information.n|qualité.n|quantité.n|\
        théorie.n|pratique.n|industrie.n|talent.n|résistance.n|énergie.n|progrès.n|doute.n|sexe.n|\
        divorce.n|fatigue.n|culture.n|langage.n|publicité.n|douleur.n|maladie.n|fortune.n|feu.n|\
        danger.n|invention.n|comédie.n :number sg)"
      - "(v / être.v :ARG2 x :ARG1 s)"
      - "(s :rel r)"
    unless_fr:
      - "(x :rel r9)"
      - "(x :ARG1-of (p9 / de.prep))"
      - "(x :ARG2 v9)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"
      - "(s / ce.pron)"
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.4
    if_fr:
      - "(x / argent.n|eau.n|or.n|fer.n|plomb.n|cuivre.n|acier.n|bois.n|papier.n|plastique.n|\
        huile.n|pétrole.n|charbon.n|oxygène.n|sel.n|sucre.n|beurre.n|lait.n|viande.n|riz.n|pain.n|\
        fromage.n|café.n|thé.n|vin.n|bière.n|chocolat.n|miel.n|coton.n|laine.n|soie.n|glace.n|\
        sang.n|ail.n|essence.n|farine.n|verre.n|blé.n|maïs.n|foin.n|colle.n|cuir.n|caoutchouc.n|\
        aluminium.n|béton.n|ciment.n|sable.n|gaz.n|acide.n|métal.n|poivre.n|porc.n|bœuf.n|poulet.n|\
        poisson.n|saumon.n|thon.n|truite.n|homard.n|pizza.n|tofu.n|yaourt.n|jambon.n|vinaigre.n|\
        whisky.n|vodka.n|cacao.n|nourriture.n|eau_de_mer.n|eau_du_robinet.n|eau_douce.n|\
        eau_potable.n|huile_d'olive.n|beurre_de_cacahuète.n|margarine.n|savon.n|céleri.n|brocoli.n|\
        chou.n|gingembre.n|moutarde.n|ketchup.n|mayonnaise.n|champagne.n|crème_glacée.n|carbone.n|\
        diesel.n|musique.n|histoire.n|expérience.n|travail.n|mariage.n|guerre.n|pouvoir.n|\
        connaissance.n|savoir.n|peur.n|exercice.n|crime.n|meurtre.n|opinion.n|échec.n|changement.n|\
        devoir.n|effort.n|désir.n|danse.n|opéra.n|sculpture.n|peinture.n|théâtre.n|cinéma.n|\
        cuisine.n|recherche.n|traduction.n|communication.n|information.n|qualité.n|quantité.n|\
        théorie.n|pratique.n|industrie.n|talent.n|résistance.n|énergie.n|progrès.n|doute.n|sexe.n|\
        divorce.n|fatigue.n|culture.n|langage.n|publicité.n|douleur.n|maladie.n|fortune.n|feu.n|\
        danger.n|invention.n|comédie.n :number sg)"
      - "(v / être.v :ARG2 x :ARG1 s)"
      - "(a / préféré.adj|favori.adj|principal.adj)"
    unless_fr:
      - "(x :rel r9)"
      - "(x :ARG1-of (p9 / de.prep))"
      - "(x :ARG2 v9)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"

  # It is one of a list, in a general statement.
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(x / argent.n|eau.n|or.n|fer.n|plomb.n|cuivre.n|acier.n|bois.n|papier.n|plastique.n|\
        huile.n|pétrole.n|charbon.n|oxygène.n|sel.n|sucre.n|beurre.n|lait.n|viande.n|riz.n|pain.n|\
        fromage.n|café.n|thé.n|vin.n|bière.n|chocolat.n|miel.n|coton.n|laine.n|soie.n|glace.n|\
        sang.n|ail.n|essence.n|farine.n|verre.n|blé.n|maïs.n|foin.n|colle.n|cuir.n|caoutchouc.n|\
        aluminium.n|béton.n|ciment.n|sable.n|gaz.n|acide.n|métal.n|poivre.n|porc.n|bœuf.n|poulet.n|\
        poisson.n|saumon.n|thon.n|truite.n|homard.n|pizza.n|tofu.n|yaourt.n|jambon.n|vinaigre.n|\
        whisky.n|vodka.n|cacao.n|nourriture.n|eau_de_mer.n|eau_du_robinet.n|eau_douce.n|\
        eau_potable.n|huile_d'olive.n|beurre_de_cacahuète.n|margarine.n|savon.n|céleri.n|brocoli.n|\
        chou.n|gingembre.n|moutarde.n|ketchup.n|mayonnaise.n|champagne.n|crème_glacée.n|carbone.n|\
        diesel.n|musique.n|histoire.n|expérience.n|travail.n|mariage.n|guerre.n|pouvoir.n|\
        connaissance.n|savoir.n|peur.n|exercice.n|crime.n|meurtre.n|opinion.n|échec.n|changement.n|\
        devoir.n|effort.n|désir.n|danse.n|opéra.n|sculpture.n|peinture.n|théâtre.n|cinéma.n|\
        cuisine.n|recherche.n|traduction.n|communication.n|information.n|qualité.n|quantité.n|\
        théorie.n|pratique.n|industrie.n|talent.n|résistance.n|énergie.n|progrès.n|doute.n|sexe.n|\
        divorce.n|fatigue.n|culture.n|langage.n|publicité.n|douleur.n|maladie.n|fortune.n|feu.n|\
        danger.n|invention.n|comédie.n :number sg)"
      - "(c :op1 x)"
      - "(v :ARG1 c :tense present)"
    unless_fr:
      - "(x :rel r9)"
      - "(x :ARG1-of (p9 / de.prep))"
      - "(x :ARG2 v9)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"
      - "(w / ici.adv|là.adv|trop.adv|encore.adv|déjà.adv|aujourd'hui.adv|presque.adv|\
        maintenant.adv|assez.adv|enfin.adv)"
      - "(v / *.prep|*.adv)"
      - "(v / prêt.adj|froid.adj|chaud.adj|délicieux.adj)"
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(x / argent.n|eau.n|or.n|fer.n|plomb.n|cuivre.n|acier.n|bois.n|papier.n|plastique.n|\
        huile.n|pétrole.n|charbon.n|oxygène.n|sel.n|sucre.n|beurre.n|lait.n|viande.n|riz.n|pain.n|\
        fromage.n|café.n|thé.n|vin.n|bière.n|chocolat.n|miel.n|coton.n|laine.n|soie.n|glace.n|\
        sang.n|ail.n|essence.n|farine.n|verre.n|blé.n|maïs.n|foin.n|colle.n|cuir.n|caoutchouc.n|\
        aluminium.n|béton.n|ciment.n|sable.n|gaz.n|acide.n|métal.n|poivre.n|porc.n|bœuf.n|poulet.n|\
        poisson.n|saumon.n|thon.n|truite.n|homard.n|pizza.n|tofu.n|yaourt.n|jambon.n|vinaigre.n|\
        whisky.n|vodka.n|cacao.n|nourriture.n|eau_de_mer.n|eau_du_robinet.n|eau_douce.n|\
        eau_potable.n|huile_d'olive.n|beurre_de_cacahuète.n|margarine.n|savon.n|céleri.n|brocoli.n|\
        chou.n|gingembre.n|moutarde.n|ketchup.n|mayonnaise.n|champagne.n|crème_glacée.n|carbone.n|\
        diesel.n|musique.n|histoire.n|expérience.n|travail.n|mariage.n|guerre.n|pouvoir.n|\
        connaissance.n|savoir.n|peur.n|exercice.n|crime.n|meurtre.n|opinion.n|échec.n|changement.n|\
        devoir.n|effort.n|désir.n|danse.n|opéra.n|sculpture.n|peinture.n|théâtre.n|cinéma.n|\
        cuisine.n|recherche.n|traduction.n|communication.n|information.n|qualité.n|quantité.n|\
        théorie.n|pratique.n|industrie.n|talent.n|résistance.n|énergie.n|progrès.n|doute.n|sexe.n|\
        divorce.n|fatigue.n|culture.n|langage.n|publicité.n|douleur.n|maladie.n|fortune.n|feu.n|\
        danger.n|invention.n|comédie.n :number sg)"
      - "(c :op2 x)"
      - "(v :ARG1 c :tense present)"
    unless_fr:
      - "(x :rel r9)"
      - "(x :ARG1-of (p9 / de.prep))"
      - "(x :ARG2 v9)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"
      - "(w / ici.adv|là.adv|trop.adv|encore.adv|déjà.adv|aujourd'hui.adv|presque.adv|\
        maintenant.adv|assez.adv|enfin.adv)"
      - "(v / *.prep|*.adv)"
      - "(v / prêt.adj|froid.adj|chaud.adj|délicieux.adj)"

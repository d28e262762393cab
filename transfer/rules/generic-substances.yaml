# Where a French singular with "le" names a whole substance or activity.
format: 1

rules:
  # Something general is said of it, or is done to it.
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
      - "(v :ARG1 x)"
      - "(m :tense present)"
    unless_fr:
      - "(x :rel r9)"
      - "(x :ARG1-of (p9 / de.prep))"
      - "(x :ARG2 v9)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"
      - "(x :ARG1-of v)"
      - "(x :ARG1-of (p / dans.prep))"
      - "(x :whole w)"
      - "(w / ici.adv|là.adv|trop.adv|encore.adv|déjà.adv|aujourd'hui.adv|presque.adv|\
        maintenant.adv|assez.adv|enfin.adv)"
      - "(v / *.prep|*.adv)"
      - "(w :perfect +)"
      - "(w :progressive +)"
      - "(w :tense past|future)"
      - "(w :mood question|imperative)"
      - "(v :ARG1 x :ARG2 (y :class time))"
      - "(v / chaud.adj|froid.adj|prêt.adj|délicieux.adj|sale.adj|tiède.adj|frais.adj|fini.adj|\
        terminé.adj|vrai.adj|fort.adj|profond.adj|clair.adj|glacé.adj|propre.adj|brûlant.adj|\
        cuit.adj|sec.adj|intéressant.adj|long.adj|aigre.adj|dur.adj|bouillant.adj|pur.adj|\
        épais.adj|plein.adj|vide.adj|cassé.adj|rassis.adj|mouillé.adj|excellent.adj|parfait.adj|\
        éteint.adj|allumé.adj|faux.adj|correct.adj|exact.adj|insupportable.adj|fade.adj|infect.adj|\
        amer.adj|tendre.adj|cru.adj|pourri.adj|gelé.adj|potable.adj|calme.adj|bas.adj|haut.adj|\
        ouvert.adj|fermé.adj|disponible.adj|suffisant.adj|mort.adj|grave.adj|finir.v|commencer.v|\
        monter.v|se_passer.v|se_terminer.v|brûler.v|sentir.v|empirer.v|disparaître.v|refroidir.v|\
        continuer.v|se_propager.v)"
      - "(x / histoire.n|théorie.n|traduction.n|invention.n|fortune.n|information.n|qualité.n|\
        quantité.n|résistance.n|expérience.n|devoir.n|opéra.n|théâtre.n|cinéma.n|cuisine.n|\
        sculpture.n|peinture.n|danse.n|comédie.n|verre.n|poulet.n|poisson.n|douleur.n|maladie.n|\
        feu.n|danger.n|industrie.n)"
      - "(x / eau.n|vin.n|café.n|thé.n|pain.n|viande.n|nourriture.n|pizza.n|bière.n|lait.n|\
        fromage.n|musique.n|travail.n :ARG1-of (b / bon.adj|mauvais.adj))"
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
      - "(v / fabriquer.v|faire.v|produire.v|confectionner.v|vendre.v|extraire.v|utiliser.v|\
        transformer.v|composer.v|constituer.v|cultiver.v|obtenir.v|importer.v|exporter.v|\
        consommer.v|employer.v|considérer.v :voice passive :tense present :ARG2 x)"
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
      - "(x / travail.n)"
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
      - "(v / *.adj :ARG1 x :tense present :than (y :det def))"
    unless_fr:
      - "(x :rel r9)"
      - "(x :ARG1-of (p9 / de.prep))"
      - "(x :ARG2 v9)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"
      - "(y :class human)"
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(x / temps.n|histoire.n|devoir.n|musique.n|cuisine.n|verre.n|douleur.n|feu.n|industrie.n|\
        qualité.n|guerre.n|expérience.n|théorie.n|homme.n :number sg)"
      - "(v / être.v|guérir.v|soulager.v|appeler.v|se_répéter.v|filer.v|précieux.adj|mortel.adj|\
        important.adj|relatif.adj :ARG1 x :tense present)"
    unless_fr:
      - "(x :rel r9)"
      - "(x :ARG1-of (p9 / de.prep))"
      - "(x :ARG2 v9)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"
      - "(x :compound y)"
      - "(v :ARG2 (y :poss z))"
      - "(x / homme.n|verre.n)"
      - "(v :mood question)"

# French singulars with "le" that are generic as objects and complements.
format: 1

rules:
  # It is compared, shunned, traded or taken as an example.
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
        danger.n|invention.n|comédie.n|temps.n|air.n :number sg)"
      - "(a :than x)"
    unless_fr:
      - "(x :rel r9)"
      - "(x :ARG1-of (p9 / de.prep))"
      - "(x :ARG2 v9)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"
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
      - "(v / importer.v|exporter.v|produire.v|cultiver.v|remplacer.v|confondre.v|détester.v|\
        haïr.v|craindre.v|avoir_peur.v|avoir_horreur.v|éviter.v|interdire.v|digérer.v|attaquer.v|\
        dissoudre.v|absorber.v|conduire.v|symboliser.v|définir.v|découvrir.v|inventer.v|renoncer.v|\
        se_consacrer.v|recourir.v|dépendre.v|se_passer_de.v|sentir.v|comme.prep|à_la_place_de.prep|\
        sauf.prep|à_l'exception_de.prep|sans.prep|contre.prep|riche.adj|pauvre.adj :ARG2 x)"
    unless_fr:
      - "(x :rel r9)"
      - "(x :ARG1-of (p9 / de.prep))"
      - "(x :ARG2 v9)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"
      - "(x :whole w)"
      - "(v / sentir.v|découvrir.v|éviter.v|remplacer.v :ARG2 (x / douleur.n|danger.n|feu.n|\
        verre.n|fortune.n|expérience.n|histoire.n|théorie.n))"
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / s'intéresser_à.v|allergique.adj|accro.adj|intéressé.adj|passionné.adj|doué.adj|\
        intolérant.adj :ARG2 (x :number sg))"
    unless_fr:
      - "(x :rel r9)"
      - "(x :ARG1-of (p9 / de.prep))"
      - "(x :ARG2 v9)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"
      - "(x :class human|place)"
      - "(x :whole w)"
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / intéresser.v|fasciner.v :ARG1 (x / musique.n|danse.n|opéra.n|sculpture.n|\
        peinture.n|théâtre.n|cinéma.n|cuisine.n|recherche.n|traduction.n|histoire.n|dessin.n|\
        chant.n|écriture.n|langue.n|droit.n|économie.n|argent.n|nourriture.n|gain.n :number sg))"
    unless_fr:
      - "(x :rel r9)"
      - "(x :ARG1-of (p9 / de.prep))"
      - "(x :ARG2 v9)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / comprendre.v|étudier.v|enseigner.v|apprécier.v :ARG2 (x / musique.n|opéra.n|\
        sculpture.n|théâtre.n|économie.n|droit.n :number sg))"
    unless_fr:
      - "(x :rel r9)"
      - "(x :ARG1-of (p9 / de.prep))"
      - "(x :ARG2 v9)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"
      - "(v :tense past)"
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.4
    if_fr:
      - "(x / musique.n|danse.n|opéra.n|sculpture.n|peinture.n|théâtre.n|cinéma.n|cuisine.n|\
        recherche.n|traduction.n|histoire.n|dessin.n|chant.n|écriture.n|langue.n|droit.n|\
        économie.n|argent.n|nourriture.n :number sg)"
      - "(n / talent.n|don.n|intérêt.n|passion.n|goût.n|amour.n|aversion.n|oreille.n :ARG1-of (p / \
        pour.prep :ARG2 x))"
    unless_fr:
      - "(x :rel r9)"
      - "(x :ARG1-of (p9 / de.prep))"
      - "(x :ARG2 v9)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.4
    if_fr:
      - "(x / musique.n|danse.n|opéra.n|sculpture.n|peinture.n|théâtre.n|cinéma.n|cuisine.n|\
        recherche.n|traduction.n|histoire.n|dessin.n|chant.n|écriture.n|langue.n|droit.n|\
        économie.n|argent.n :number sg)"
      - "(v :ARG2 (n / talent.n|don.n|intérêt.n|passion.n|goût.n|aversion.n|oreille.n) :ARG1-of (p \
        / pour.prep :ARG2 x))"
    unless_fr:
      - "(x :rel r9)"
      - "(x :ARG1-of (p9 / de.prep))"
      - "(x :ARG2 v9)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(v / aimer.v|adorer.v|détester.v|préférer.v :ARG2 (x :number sg :ARG1-of (p / à.prep|\
        en.prep :ARG2 (y :number sg))))"
    unless_fr: ["(x :rel r)", "(y :class place|time|human)", "(y :poss z)"]
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(n / vue.n|prix.n|goût.n|odeur.n|valeur.n|importance.n|consommation.n|production.n|\
        usage.n|pouvoir.n|amour.n|centre.n :ARG1-of (p / de.prep :ARG2 (x / sang.n|argent.n|eau.n|\
        musique.n|attention.n|chocolat.n|fromage.n|viande.n|tabac.n|drogue.n|fumée.n :number sg)))"
    unless_fr: ["(x :rel r)", "(x :ARG1-of m)"]

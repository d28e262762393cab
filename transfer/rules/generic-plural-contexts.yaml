# French plurals with "les" that the rest of the sentence shows to be generic.
format: 1

rules:
  # What a whole kind acts on is a kind too.
  - en: "(x :det indef :number pl)"
    fr: "(x :det def :number pl)"
    mainly: fr-en
    cost: -0.25
    if_fr: "(v / détruire.v|aider.v|tuer.v|attirer.v|protéger.v|manger.v|chasser.v|transformer.v|\
        affecter.v|menacer.v|causer.v :tense present :ARG1 (s :det def) :ARG2 x)"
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
      - "(s :class human)"
      - "(s :ARG1-of m)"
      - "(s :class animal :number sg)"

  # A clause or an adjective only narrows the kind that one likes.
  - en: "(x :det indef :number pl)"
    fr: "(x :det def :number pl)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(v / aimer.v|adorer.v|détester.v|préférer.v|mépriser.v|haïr.v|supporter.v|admirer.v|\
        respecter.v :ARG2 (x :rel (r :tense present :ARG1 x)))"
    unless_fr:
      - "(x / celui.n)"
      - "(x :count n)"
      - "(x :whole w)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"
  - en: "(x :det indef :number pl)"
    fr: "(x :det def :number pl)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(m / aimer.v|adorer.v|détester.v|préférer.v :ARG2 (v / *.v :ARG2 x))"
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
      - "(v / faire.v)"
  - en: "(x :det indef :number pl)"
    fr: "(x :det def :number pl)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(m / aimer.v|adorer.v|détester.v|préférer.v :tense present :ARG2 (v / *.v :ARG1-of (p \
        / dans.prep :ARG2 (x :ARG1-of (a / *.adj)))))"
    unless_fr:
      - "(x :rel r9)"
      - "(x :ARG1-of (p9 / *.prep))"
      - "(x :count n9)"
      - "(x :whole w9)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"

  # "Others" are people in general.
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.35
    if_fr: ["(x / celui.n|personne.n|gens.n :number pl :ARG1-of (a / autre.adj))", "(v :ARG2 x)"]
    unless_fr:
      - "(x :whole w)"
      - "(x :rel r)"
      - "(x :count n)"
      - "(w :tense past)"
      - "(w :tense future)"
      - "(w :mood question)"
      - "(v / attendre.v|rejoindre.v|appeler.v|prévenir.v|chercher.v|aller_chercher.v|trouver.v|\
        voir.v|prendre.v|avertir.v|suivre.v|rattraper.v|être.v|avec.prep|comme.prep|sans.prep)"
      - "(w / un.num|celui.n :quant q)"
      - "(w / mort.adj)"

  # "All", in a general statement.
  - en: "(x :hint-article none)"
    fr: "(x)"
    mainly: fr-en
    cost: -0.05
    if_fr:
      - "(x :det def :number pl :whole (d / tout.det))"
      - "(x / homme.n|femme.n|enfant.n|oiseau.n|animal.n|cheval.n|chat.n|chien.n|pays.n|\
        être_humain.n|humain.n|enseignant.n|médecin.n|docteur.n|avocat.n|criminel.n|langue.n|\
        légume.n|plaie.n|religion.n|mammifère.n|bébé.n|américain.n|garçon.n|fille.n|mère.n|\
        citoyen.n)"
      - "(v :tense present)"
    unless_fr:
      - "(x :rel r)"
      - "(x :ARG1-of m)"
      - "(x :count n)"
      - "(w :tense past)"
      - "(w / ici.adv|là.adv)"
  - en: "(x :hint-article none)"
    fr: "(x)"
    mainly: fr-en
    cost: -0.05
    if_fr: "(x :det def :count (n / deux.num))"

  # People of a sort.
  - en: "(x :det indef :number pl)"
    fr: "(x :det def :number pl)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(x / gens.n|homme.n|femme.n|fille.n|garçon.n|personne.n|type.n :ARG1-of (p / \
        comme.prep))"
    unless_fr: ["(x :whole w)", "(x :count n)"]
  - en: "(x :det indef :number pl)"
    fr: "(x :det def :number pl)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(x / gens.n :ARG1-of (a / autre.adj|pauvre.adj|riche.adj|normal.adj|ordinaire.adj|\
        intelligent.adj|honnête.adj|célèbre.adj))"
    unless_fr: ["(x :whole w)", "(x :rel r)", "(a :degree d)"]
  - en: "(x :det indef :number pl)"
    fr: "(x :det def :number pl)"
    mainly: fr-en
    cost: -0.4
    if_fr:
      - "(x / enfant.n|adulte.n|adolescent.n|femme.n|homme.n|fille.n|garçon.n|étranger.n|\
        débutant.n|jeune.n|bébé.n|végétarien.n|lycéen.n|touriste.n|personne_âgée.n|famille.n|\
        politicien.n|criminel.n|mineur.n|fumeur.n|handicapé.n|chien.n|chat.n|cheval.n|animal.n|\
        nom.n)"
      - "(a / patient.adj|impatient.adj|gentil.adj|doué.adj|bon.adj|cruel.adj|méchant.adj|\
        sévère.adj|strict.adj|timide.adj :ARG1-of (p / avec.prep :ARG2 x))"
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
    cost: -0.4
    if_fr:
      - "(x / enfant.n|adulte.n|adolescent.n|femme.n|homme.n|fille.n|garçon.n|étranger.n|\
        débutant.n|jeune.n|bébé.n|végétarien.n|lycéen.n|touriste.n|personne_âgée.n|famille.n|\
        politicien.n|criminel.n|mineur.n|fumeur.n|handicapé.n|chien.n|chat.n|cheval.n|animal.n)"
      - "(p / hors_de_portée_de.prep|à_l'écart_de.prep :ARG2 x)"
    unless_fr:
      - "(x :rel r9)"
      - "(x :ARG1-of (p9 / *.prep))"
      - "(x :count n9)"
      - "(x :whole w9)"
      - "(x :ARG1-of (a9 / même.adj|seul_unique.adj|premier.adj|dernier.adj|autre.adj|prochain.adj|\
        suivant.adj|précédent.adj|actuel.adj|nécessaire.adj|requis.adj|moindre.adj|entier.adj|\
        présent.adj|restant.adj))"
      - "(x :ARG1-of (a9 :degree superlative))"
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(n :ARG1-of (p / à.prep :ARG2 (x / œil.n|jambe.n :number pl :ARG1-of (a / *.adj))))"
      - "(n :class human|animal)"
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(n :ARG1-of (p / à.prep :ARG2 (x / cheveu.n|peau.n :ARG1-of (a / *.adj))))"
      - "(n :class human|animal)"

# Contexts that show "il", "elle", "le", "la" and "lui" to be a person.
format: 1

rules:
  # What is done to a person.
  - en: "(x / he.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v / supplier.v|implorer.v|sauver.v|secourir.v|conduire_à.v|emmener.v|raccompagner.v|\
        gifler.v|menacer.v|rassurer.v|réconforter.v|taquiner.v|séduire.v|tromper.v|trahir.v|\
        soupçonner.v|condamner.v|kidnapper.v|assassiner.v|poignarder.v|étrangler.v|décevoir.v|\
        effrayer.v|vexer.v|déranger.v|surprendre.v|impressionner.v|ennuyer.v|énerver.v|agacer.v|\
        flatter.v|complimenter.v|récompenser.v|promouvoir.v|nommer.v|obliger.v|contraindre.v|\
        inciter.v|dissuader.v|envier.v|plaindre.v :ARG2 x)"
    unless_fr: "(v / sauver.v|nommer.v|condamner.v :ARG2 x :mood imperative)"
  - en: "(x / she.pron)"
    fr: "(x / elle.pron)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v / supplier.v|implorer.v|sauver.v|secourir.v|conduire_à.v|emmener.v|raccompagner.v|\
        gifler.v|menacer.v|rassurer.v|réconforter.v|taquiner.v|séduire.v|tromper.v|trahir.v|\
        soupçonner.v|condamner.v|kidnapper.v|assassiner.v|poignarder.v|étrangler.v|décevoir.v|\
        effrayer.v|vexer.v|déranger.v|surprendre.v|impressionner.v|ennuyer.v|énerver.v|agacer.v|\
        flatter.v|complimenter.v|récompenser.v|promouvoir.v|nommer.v|obliger.v|contraindre.v|\
        inciter.v|dissuader.v|envier.v|plaindre.v :ARG2 x)"
    unless_fr: "(v / sauver.v|nommer.v|condamner.v :ARG2 x :mood imperative)"
  - en: "(x / he.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v / prendre.v|tenir.v|saisir.v|attraper.v|tirer.v|conduire.v|prendre_pour.v :ARG2 x \
        :ARG1-of (p / par.prep|pour.prep|à.prep :ARG2 (y / main.n|bras.n|manche.n|col.n|taille.n|\
        épaule.n|cheveu.n|gorge.n|frère.n|sœur.n|père.n|mère.n|idiot.n|imbécile.n|aéroport.n|\
        gare.n|hôpital.n|école.n)))"
    unless_fr: ["(y :count n)", "(v / tenir.v :ARG1-of (p / à.prep))"]
  - en: "(x / she.pron)"
    fr: "(x / elle.pron)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v / prendre.v|tenir.v|saisir.v|attraper.v|tirer.v|conduire.v|prendre_pour.v :ARG2 x \
        :ARG1-of (p / par.prep|pour.prep|à.prep :ARG2 (y / main.n|bras.n|manche.n|col.n|taille.n|\
        épaule.n|cheveu.n|gorge.n|frère.n|sœur.n|père.n|mère.n|idiot.n|imbécile.n|aéroport.n|\
        gare.n|hôpital.n|école.n)))"
    unless_fr: ["(y :count n)", "(v / tenir.v :ARG1-of (p / à.prep))"]
  - en: "(x / he.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v / prendre.v|prendre_pour.v :ARG2 x :ARG3 (y :class human))"
  - en: "(x / she.pron)"
    fr: "(x / elle.pron)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v / prendre.v|prendre_pour.v :ARG2 x :ARG3 (y :class human))"
  - en: "(x / he.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v / plein.adj :ARG1 x :ARG2 (y / énergie.n|idée.n|vie.n|enthousiasme.n|espoir.n|\
        ambition.n|courage.n|talent.n|admiration.n|confiance.n|entrain.n))"
  - en: "(x / she.pron)"
    fr: "(x / elle.pron)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v / plein.adj :ARG1 x :ARG2 (y / énergie.n|idée.n|vie.n|enthousiasme.n|espoir.n|\
        ambition.n|courage.n|talent.n|admiration.n|confiance.n|entrain.n))"

  # Whom a man kisses or loves is presumably a woman, and so is whoever gets a dress.
  - en: "(x / she.pron)"
    fr: "(x / elle.pron)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(v / embrasser.v|aimer.v|épouser.v|enlacer.v|courtiser.v|séduire.v :ARG2 x :ARG1 (s \
        :masculine +))"
    unless_fr:
      - "(w / comment.adv)"
      - "(s / je.pron|tu.pron|on.pron|ils.pron|tout_le_monde.pron|quelqu'un.pron|personne.pron)"
      - "(s :gender fem)"
      - "(s :number pl)"
  - en: "(x / she.pron)"
    fr: "(x / elle.pron)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(v / acheter.v|offrir.v|donner.v|faire.v|coudre.v :ARG3 x :ARG2 (y / robe.n|jupe.n|\
        poupée.n|collier.n|bague.n|rose.n|sac_à_main.n))"
  - en: "(x / she.pron)"
    fr: "(x / elle.pron)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(v :ARG2 x :ARG1 (y / robe.n|jupe.n|chemisier.n))"

  # Whoever is urged or made to do something.
  - en: "(x / he.pron)"
    fr: "(x / il.pron|ce.pron)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(v / supplier.v|prier.v|implorer.v|convaincre.v|persuader.v|forcer.v|obliger.v|\
        contraindre.v|encourager.v|inciter.v|pousser.v|inviter.v|autoriser.v|aider.v|dissuader.v|\
        accuser.v|charger.v|défier.v|presser.v :ARG3 x :ARG2 (w :ARG1 x))"
    unless_fr: "(x / ce.pron :whole d)"
  - en: "(x / he.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(v / mettre_en_colère.v|mettre_mal_à_l'aise.v|mettre_en_garde.v|mettre_au_courant.v|\
        mettre_à_la_porte.v|mettre_dehors.v|prendre_en_flagrant_délit.v|laisser_tranquille.v :ARG2 \
        x :tense t)"
  - en: "(x / she.pron)"
    fr: "(x / elle.pron)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(v / mettre_en_colère.v|mettre_mal_à_l'aise.v|mettre_en_garde.v|mettre_au_courant.v|\
        mettre_à_la_porte.v :ARG2 x)"
  - en: "(x / he.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(v / mettre.v|envoyer.v|jeter.v :ARG2 x :ARG1-of (p / en.prep|à.prep :ARG2 (y / \
        colère.n|garde.n|prison.n|lit.n|école.n|hôpital.n)))"
  - en: "(x / she.pron)"
    fr: "(x / elle.pron)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(v / mettre.v|envoyer.v|jeter.v :ARG2 x :ARG1-of (p / en.prep|à.prep :ARG2 (y / \
        colère.n|garde.n|prison.n|lit.n|école.n|hôpital.n)))"

# Prepositions that follow from a verb, or from a part of the body, into English.
format: 1

rules:
  - en: "(v :ARG2 (m :ARG1-of (p / of.prep)))"
    fr: "(v :ARG2 m :ARG1-of (p / de.prep))"
    mainly: fr-en
    cost: -0.6
    if_fr:
      - "(v / être.v|devenir.v)"
      - "(m :det none)"
  - en: "(v / want.v :ARG2 y)"
    fr: "(v / vouloir.v :ARG1-of (p / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -1.5
    unless_fr: "(v :ARG2 o)"
  - en: "(x / at.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(v / descendre.v :ARG1-of x)"
      - "(x :ARG2 (y / arrêt.n|station.n|gare.n))"
  - en: "(x / in.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(v / étudier.v|travailler.v|vivre.v|habiter.v|naître.v|grandir.v|rester.v|séjourner.v \
        :ARG1-of x)"
      - "(x :ARG2 (y :class place))"
    unless_fr: "(y :number n)"
  - {en: "(x / in.prep)", fr: "(x / dans.prep)", mainly: fr-en, cost: -1,
     if_fr: "(v :ARG1-of (q / vers.prep) :ARG1-of x)"}
  - en: "(x / into.prep)"
    fr: "(x / dans.prep)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(v / aller.v|attirer.v|pousser.v|traîner.v|glisser.v :ARG1-of x)"
      - "(x :ARG2 (y / pièce.n|piège.n|trou.n|salle.n))"
  - {en: "(x / rested.adj)", fr: "(x / reposé.adj)", mainly: fr-en, cost: -1.5}
  - en: "(x / for.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(v / partir.v :ARG1-of x)"
      - "(x :ARG2 (y / école.n|travail.n|bureau.n))"
  - en: "(x / by.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(v / vendre.v|louer.v|payer.v :ARG1-of x)"
      - "(x :ARG2 (y / poids.n|heure.n|journée.n|semaine.n|kilo.n|mètre.n|pièce.n))"
  - en: "(x / for.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(v / donner.v|offrir.v|demander.v :ARG1-of x)"
      - "(v :ARG2 (o / combien.pron))"
  - {en: "(x / to.prep)", fr: "(x / avec.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / se_fiancer.v|fiancé.adj|marié.adj :ARG1-of x)"}
  - en: "(x / off.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(v / gratter.v|essuyer.v|brosser.v :ARG1-of x)"
      - "(v :ARG2 (o / boue.n|poussière.n|neige.n|glace.n|peinture.n))"
  - en: "(x / about.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(v / savoir.v :ARG1-of x)"
      - "(v :ARG2 (o / rien.pron|tout.pron|quelque_chose.pron))"
  - en: "(x / on.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(v / opérer.v :ARG1-of x)"
      - "(x :ARG2 (y / jambe.n|genou.n|cœur.n|dos.n|bras.n|pied.n|œil.n|épaule.n))"
  - en: "(x / on.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(v / se_brûler.v :ARG1-of x)"
      - "(x :ARG2 (y / main.n|doigt.n|bras.n|jambe.n))"
  - {en: "(x / with.prep)", fr: "(x / pour.prep)", mainly: fr-en, cost: -1,
     if_fr: "(v / aide.n :ARG1-of x)"}
  - en: "(x / with.prep)"
    fr: "(x / pour.prep)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(v / vouloir.v|demander.v :ARG1-of x)"
      - "(v :ARG2 (o / aide.n))"
  - {en: "(x / at.prep)", fr: "(x / pour.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / maladroit.adj|doué.adj|nul.adj :ARG1-of x)"}
  - en: "(x / on.prep :ARG2 (y / page.n :det none :label l))"
    fr: "(x / en.prep :ARG2 (y / page.n :det none :label l))"
    mainly: fr-en
    cost: -1
  - en: "(n :compound (y :number sg))"
    fr: "(n :ARG1-of (p / à.prep :ARG2 (y :det def :number sg)))"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(n / glace.n|crème_glacée.n|gâteau.n|tarte.n|sandwich.n|soupe.n|sauce.n|yaourt.n|\
        omelette.n|biscuit.n|pizza.n|thé.n)"
      - "(y / caramel.n|chocolat.n|vanille.n|fraise.n|citron.n|fromage.n|jambon.n|poulet.n|\
        thon.n|tomate.n|menthe.n|café.n|beurre.n|oignon.n|ail.n)"

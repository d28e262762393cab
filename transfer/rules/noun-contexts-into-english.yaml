# Nouns that a neighbour chooses, into English.
format: 1

rules:
  - {en: "(x / species.n)", fr: "(x / espèce.n)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1-of (p / de.prep :ARG2 (c / riz.n|plante.n|animal.n|oiseau.n|poisson.n|\
       arbre.n|insecte.n|fleur.n)))"}
  - {en: "(x / species.n)", fr: "(x / espèce.n)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1-of (a / nouveau.adj|rare.adj))"}
  - {en: "(x / coin.n)", fr: "(x / pièce.n)", mainly: fr-en, cost: -1.6,
     if_fr: "(x :ARG1-of (p / de.prep :ARG2 (c / yen.n|euro.n|centime.n|dollar.n|franc.n|or.n|\
       argent.n)))"}
  - en: "(x / pound.n)"
    fr: "(x / livre_poids.n)"
    mainly: fr-en
    cost: -2
    if_fr:
      - "(x :count n)"
      - "(v / coûter.v|payer.v|valoir.v|peser.v :ARG2 x)"
  - {en: "(x / headquarters.n)", fr: "(x / siège.n)", mainly: fr-en, cost: -1.4,
     if_fr: "(x :ARG1-of (p / de.prep :ARG2 (c / société.n|entreprise.n|compagnie.n|banque.n|\
       organisation.n|parti.n)))"}
  - {en: "(x / wait.n)", fr: "(x / attente.n)", mainly: fr-en, cost: -1.4,
     if_fr: "(x :ARG1-of (a / long.adj|court.adj|interminable.adj))"}
  - en: "(x / fume.n)"
    fr: "(x / vapeur.n)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(v / respirer.v|inhaler.v :ARG2 x)"
      - "(x :number pl)"
  - {en: "(x / pimple.n)", fr: "(x / bouton.n)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / attraper.v :ARG2 x)"}
  - {en: "(x / pimple.n)", fr: "(x / bouton.n)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1-of (p / sur.prep :ARG2 (c / visage.n|nez.n|front.n|menton.n)))"}
  - {en: "(x / pimple.n)", fr: "(x / bouton.n)", mainly: fr-en, cost: -1.2,
     if_fr: "(v :ARG2 x :ARG1-of (p / sur.prep :ARG2 (c / visage.n|nez.n|front.n|menton.n)))"}
  - en: "(x / appearance.n)"
    fr: "(x / allure.n)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :poss z)"
    unless_fr:
      - "(v / ralentir.v|accélérer.v|maintenir.v :ARG2 x)"
      - "(p / à.prep :ARG2 x)"
  - {en: "(x / breath.n)", fr: "(x / respiration.n)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / retenir.v|reprendre.v|couper.v :ARG2 x)"}
  - en: "(x / drink.n)"
    fr: "(x / verre.n)"
    mainly: fr-en
    cost: -0.9
    if_fr: "(v / finir.v|terminer.v|offrir.v|payer.v|falloir.v|commander.v|siroter.v :ARG2 x)"
    unless_fr:
      - "(x :compound c)"
      - "(x :ARG1-of (p / de.prep))"
  - {en: "(x / case.n)", fr: "(x / affaire.n)", mainly: fr-en, cost: -0.6,
     if_fr: "(v / résoudre.v|classer.v|creuser.v :ARG2 x)"}
  - en: "(x / case.n)"
    fr: "(x / affaire.n)"
    mainly: fr-en
    cost: -0.6
    if_fr:
      - "(p / avec.prep|dans.prep :ARG2 x)"
      - "(x :det def :number sg)"
  - {en: "(x / purpose.n)", fr: "(x / but.n)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG1-of (p / de.prep :ARG2 (c / voyage.n|visite.n|séjour.n|réunion.n|\
       étude.n)))"}
  - en: "(x / point.n)"
    fr: "(x / intérêt.n)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(v / saisir.v|voir.v|comprendre.v :ARG2 x)"
      - "(x :det def)"
  - {en: "(x / audience.n)", fr: "(x / audience.n)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / affecter.v|émouvoir.v|captiver.v :ARG2 x)"}
  - {en: "(x / audience.n)", fr: "(x / audience.n)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / applaudir.v|rire.v :ARG1 x)"}
  - {en: "(x / rank.n)", fr: "(x / rang.n)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1-of (a / élevé.adj|supérieur.adj|inférieur.adj|haut.adj))"}
  - {en: "(x / rank.n)", fr: "(x / rang.n)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1-of (p / au-dessus_de.prep))"}
  - {en: "(x / demand.n)", fr: "(x / exigence.n)", mainly: fr-en, cost: -0.8,
     if_fr: "(v / céder_à.v :ARG2 x)"}
  - {en: "(x / demand.n)", fr: "(x / exigence.n)", mainly: fr-en, cost: -0.8,
     if_fr: "(v / satisfaire.v|rejeter.v :ARG2 x)"}
  - {en: "(x / demand.n)", fr: "(x / revendication.n)", mainly: fr-en, cost: -0.5}
  - en: "(x / classroom.n)"
    fr: "(x / classe.n)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(p / dans.prep :ARG2 x)"
      - "(v / laisser.v|oublier.v|entrer.v|courir.v :ARG1-of p)"
  - {en: "(x / classroom.n)", fr: "(x / classe.n)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / nettoyer.v :ARG2 x)"}
  - {en: "(x / cooking.n)", fr: "(x / cuisine.n)", mainly: fr-en, cost: -1.2,
     if_fr: "(a / nécessaire.adj|utile.adj|doué.adj :ARG2 x)"}
  - {en: "(x / desk.n)", fr: "(x / bureau.n)", mainly: fr-en, cost: -0.9,
     if_fr: "(p / sur.prep|sous.prep :ARG2 x)"}
  - en: "(x / way.n)"
    fr: "(x / chemin.n)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(p / sur.prep :ARG2 x)"
      - "(x :det def)"
    unless_fr: "(x :ARG1-of (a / *.adj))"
  - en: "(x / time.n)"
    fr: "(x / moment.n)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(v / passer.v :ARG2 x)"
      - "(x :ARG1-of (a / bon.adj|mauvais.adj|excellent.adj|agréable.adj|merveilleux.adj|\
        super.adj))"
  - {en: "(x / time.n)", fr: "(x / temps.n)", mainly: fr-en, cost: -0.1,
     if_fr: "(v / prendre.v :ARG2 x)"}
  - {en: "(x / ball.n)", fr: "(x / ballon.n)", mainly: fr-en, cost: -0.5,
     if_fr: "(v / rouler.v|rebondir.v :ARG1 x)"}
  - {en: "(x / ball.n)", fr: "(x / ballon.n)", mainly: fr-en, cost: -0.5,
     if_fr: "(v / lancer.v|attraper.v|frapper.v|passer.v :ARG2 x)"}
  - en: "(x / fruit.n :number sg :det mass)"
    fr: "(x / fruit.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.8
  - en: "(x / toast.n :number sg :det mass)"
    fr: "(x / toast.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.8
  - en: "(x / buck.n)"
    fr: "(x / balle.n)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :count n)"
      - "(v / payer.v|coûter.v|devoir.v|prêter.v|valoir.v|gagner.v|dépenser.v :ARG2 x)"
  - en: "(x / cartwheel.n)"
    fr: "(x / roue.n)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(v / faire.v :ARG2 x)"
      - "(x :det def :number sg)"
  - {en: "(x / pride.n)", fr: "(x / fierté.n)", mainly: fr-en, cost: -0.1}
  - {en: "(x / opportunity.n)", fr: "(x / occasion.n)", mainly: fr-en, cost: -0.2,
     if_fr: "(v / saisir.v|rater.v|manquer.v :ARG2 x)"}
  - {en: "(x / nerve.n)", fr: "(x / culot.n)", mainly: fr-en, cost: -0.2}

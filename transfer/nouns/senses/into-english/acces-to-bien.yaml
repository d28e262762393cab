# The sense, number and article that a noun's neighbours choose, into English.
format: 1

rules:
  - en: "(x / fit.n)"
    fr: "(x / accès.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :compound (y1 / peur.n|rage.n|fièvre.n|toux.n|folie.n|jalousie.n|panique.n))"
  - en: "(x / fit.n)"
    fr: "(x / accès.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / peur.n|rage.n|fièvre.n|toux.n|folie.n|\
      jalousie.n|panique.n)))"
  - en: "(x / front_desk.n)"
    fr: "(x / accueil.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :det def)", "(x :number sg)", "(y3 / à.prep :ARG2 x)"]
    unless_fr: "(x :ARG1-of y4)"
  - en: "(x / stock.n)"
    fr: "(x / action.n)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / entreprise.n|société.n|compagnie.n)))"
      - "(y2 / valeur.n|prix.n|cours.n)"
  - en: "(x / thing.n :number pl)"
    fr: "(x / affaire.n :number pl)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :poss y1)"
    unless_fr:
      - "(y2 / s'occuper.v|se_mêler.v|gérer.v|diriger.v|régler.v|fourrer.v :ARG2 x)"
      - "(y3 / être.v :ARG2 x)"
      - "(y4 / marcher.v|aller.v|prospérer.v|concerner.v :ARG1 x)"
      - "(y5 / dans.prep :ARG2 x)"
      - "(y6 / *.adj :ARG1 x)"
  - en: "(x / business.n :det mass :number sg)"
    fr: "(x / affaire.n :det def :number pl)"
    mainly: fr-en
    cost: -0.8
    unless_fr:
      - "(x :ARG1-of y1)"
      - "(y2 / prendre.v|ranger.v|rassembler.v|emballer.v :ARG2 x)"
      - "(y3 / ministre.n|ministère.n :ARG1-of (p3 / de.prep :ARG2 x))"
  - en: "(x / business.n :det mass :number sg)"
    fr: "(x / affaire.n :det def :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / bon.adj|mauvais.adj|calme.adj|lent.adj :ARG1 x)"
  - en: "(x / business.n :det def :number sg)"
    fr: "(x / affaire.n :det def :number pl)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :ARG1-of (p1 / de.prep))"
  - en: "(x / matter.n)"
    fr: "(x / affaire.n)"
    mainly: fr-en
    cost: -0.4
    if_fr: ["(x :number sg)", "(x :det def)"]
    unless_fr:
      - "(y3 / faire.v|conclure.v|diriger.v|gérer.v|monter.v|reprendre.v|démarrer.v|lancer.v|\
        vendre.v|résoudre.v|juger.v|classer.v|gagner.v|perdre.v|enquêter.v :ARG2 x)"
      - "(x :compound y4)"
  - en: "(x / matter.n)"
    fr: "(x / affaire.n)"
    mainly: fr-en
    cost: -0.4
    if_fr: ["(x :number sg)", "(x :det indef)", "(x :ARG1-of (p3 / de.prep))"]
  - en: "(x / business.n)"
    fr: "(x / affaire.n)"
    mainly: fr-en
    cost: -1.3
    if_fr:
      - "(x :number sg)"
      - "(y2 / démarrer.v|monter.v|lancer.v|diriger.v|créer.v|reprendre.v|vendre.v :ARG2 x)"
  - en: "(x / case.n)"
    fr: "(x / affaire.n)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(x :number sg)"
      - "(y2 / avocat.n|détective.n|juge.n|tribunal.n|police.n|inspecteur.n|procureur.n)"
  - en: "(x / case.n)"
    fr: "(x / affaire.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :number sg)", "(y2 / gagner.v|remporter.v|perdre.v :ARG2 x)", "(x :poss y3)"]
  - en: "(x / business.n :det mass :number sg)"
    fr: "(x / affaire.n :det def :number pl)"
    mainly: fr-en
    cost: -2
    if_fr: "(y1 / s'améliorer.v|marcher.v|aller.v|reprendre.v|prospérer.v|ralentir.v :ARG1 x)"
  - en: "(x / business.n :det mass :number sg)"
    fr: "(x / affaire.n :det def :number pl)"
    mainly: fr-en
    cost: -2
    if_fr: "(y2 / dans.prep :ARG2 x)"
    unless_fr: "(x :ARG1-of y1)"
  - en: "(x / business.n :det mass :number sg)"
    fr: "(x / affaire.n :det def :number pl)"
    mainly: fr-en
    cost: -2
    if_fr: "(y2 / mélanger.v|parler_de.v|se_soucier.v :ARG2 x)"
    unless_fr: "(x :ARG1-of y1)"
  - en: "(x / business.n :det def :number sg)"
    fr: "(x / affaire.n :det def :number pl)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / celui.n)))"
  - en: "(x / business.n :number sg)"
    fr: "(x / affaire.n :number pl)"
    mainly: fr-en
    cost: -1.6
    if_fr:
      - "(x :poss y1)"
      - "(y2 / intervenir.v|interférer.v|s'immiscer.v|se_mêler.v|s'occuper.v :ARG2 x)"
  - en: "(x / business.n :det mass :number sg)"
    fr: "(x / affaire.n :det indef :number pl)"
    mainly: fr-en
    cost: -1.6
    if_fr:
      - "(x :poss y1)"
      - "(y2 / intervenir.v|interférer.v|s'immiscer.v|se_mêler.v|s'occuper.v :ARG2 x)"
  - en: "(x / business.n :number sg)"
    fr: "(x / affaire.n :number pl)"
    mainly: fr-en
    cost: -1.6
    if_fr: ["(x :poss y1)", "(y2 / dans.prep :ARG2 x)"]
  - en: "(x / business.n :det mass :number sg)"
    fr: "(x / affaire.n :det indef :number pl)"
    mainly: fr-en
    cost: -1.6
    if_fr: ["(x :poss y1)", "(y2 / dans.prep :ARG2 x)"]
  - en: "(x / case.n)"
    fr: "(x / affaire.n)"
    mainly: fr-en
    cost: -0.6
    if_fr: ["(x :det def)", "(x :number sg)", "(y3 / impliqué.adj|impliquer.v)"]
  - {en: "(x / foreign_affairs.n)", fr: "(x / affaires_étrangères.n)", mainly: fr-en, cost: -1.5}
  - en: "(x / amusement.n)"
    fr: "(x / amusement.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / avec.prep :ARG2 x)"
  - en: "(x / ad.n)"
    fr: "(x / annonce.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / publier.v|passer.v|mettre.v :ARG2 x)"
  - en: "(x / ad.n)"
    fr: "(x / annonce.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / journal.n|répondre.v)"
  - en: "(x / camera.n)"
    fr: "(x / appareil.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / photo.n|photographie.n)"
    unless_fr: "(x :compound y2)"
  - en: "(x / aircraft.n)"
    fr: "(x / appareil.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / abattre.v :ARG2 x)"
  - en: "(x / aircraft.n)"
    fr: "(x / appareil.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / décoller.v|atterrir.v|s'écraser.v :ARG1 x)"
  - en: "(x / application.n)"
    fr: "(x / application.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / recevoir.v|rejeter.v :ARG2 x)"
  - en: "(x / silver.n)"
    fr: "(x / argent.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / or.n|cuivre.n|métal.n|bronze.n)", "(x :det def)"]
  - en: "(x / item.n)"
    fr: "(x / article.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / liste.n|panier.n|rayon.n|solde.n|stock.n)"
    unless_fr: "(y2 / lire.v|écrire.v)"
  - {en: "(x / asian.n)", fr: "(x / asiatique.n)", mainly: fr-en, cost: -0.45}
  - en: "(x / look.n)"
    fr: "(x / aspect.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / ciel.n)))"
  - en: "(x / life_insurance.n :det mass :number sg)"
    fr: "(x / assurance-vie.n :det indef :number sg)"
    mainly: fr-en
    cost: -0.8
  - en: "(x / baseball.n :det indef :number sg)"
    fr: "(x / balle_de_baseball.n :det indef :number sg)"
    mainly: fr-en
    cost: -2
  - en: "(x / tape.n)"
    fr: "(x / bande.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / effacer.v|enregistrer.v|rembobiner.v|enregistrement.n)"
  - en: "(x / barbed_wire.n :number sg)"
    fr: "(x / barbelé.n :number pl)"
    mainly: fr-en
    cost: -0.8
  - en: "(x / barbed_wire.n :det mass :number sg)"
    fr: "(x / barbelé.n :det indef :number pl)"
    mainly: fr-en
    cost: -0.8
  - {en: "(x / fence.n)", fr: "(x / barrière.n)", mainly: fr-en, cost: -0.45}
  - en: "(x / stuff.n)"
    fr: "(x / bazar.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / acheter.v|emporter.v|porter.v :ARG2 x)"
  - en: "(x / property.n :number sg)"
    fr: "(x / bien.n :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :poss y1)"
  - en: "(x / property.n :det mass :number sg)"
    fr: "(x / bien.n :det indef :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :poss y1)"

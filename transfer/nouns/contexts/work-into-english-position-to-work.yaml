# Senses that the context chooses, into English: work.
format: 1

nouns:
  position:
    - fr: poste
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / occuper.v|offrir.v|proposer.v|obtenir.v|accepter.v|postuler.v :ARG2 x)"
    - fr: poste
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / vacant.adj|important.adj|influent.adj|élevé.adj :ARG1 x)"
    - fr: poste
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / directeur.n|professeur.n|secrétaire.n|responsabilité.n))"
    - fr: poste
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / directeur.n|professeur.n|secrétaire.n|\
        responsabilité.n)))"
  post:
    - {fr: poste, mainly: fr-en, cost: -0.5, if_fr: ["(y1 / à.prep :ARG2 x)", "(x :poss y)"]}
    - fr: poste
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y1 / abandonner.v|déserter.v :ARG2 x)", "(x :poss y)"]
    - fr: poste
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / président.n|ministre.n|maire.n|premier_ministre.n))"
    - fr: poste
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / président.n|ministre.n|maire.n|\
        premier_ministre.n)))"
  practice:
    - fr: entraînement
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y / à.prep|pour.prep|après.prep|avant.prep :ARG2 x)", "(x :det def)"]
    - fr: entraînement
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / football.n|foot.n|baseball.n|basket.n|basket-ball.n|rugby.n|\
        hockey.n|volley.n|tennis.n|natation.n))"
    - fr: entraînement
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / football.n|foot.n|baseball.n|basket.n|\
        basket-ball.n|rugby.n|hockey.n|volley.n|tennis.n|natation.n)))"
  radius:
    - fr: rayon
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y / dans.prep :ARG2 x)", "(x :ARG1-of (y1 / de.prep))"]
    - fr: rayon
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / cercle.n)))"
  server:
    - {fr: serveur, mainly: fr-en, cost: -2.2, if_fr: "(y / informatique.adj :ARG1 x)"}
    - {fr: serveur, mainly: fr-en, cost: -2.2, if_fr: "(y / planter.v :ARG1 x)"}
    - {fr: serveur, mainly: fr-en, cost: -2.2, if_fr: "(x :compound (y / fichier.n))"}
    - fr: serveur
      mainly: fr-en
      cost: -2.2
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / fichier.n)))"
    - {fr: serveur, mainly: fr-en, cost: -2.2, if_fr: "(y / connecté.adj :ARG2 x)"}
  set:
    - {fr: poste, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / radio.n|télévision.n))"}
    - fr: poste
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / radio.n|télévision.n)))"
  shelf: {fr: rayon, mainly: fr-en, cost: -0.5, if_fr: "(y / sur.prep :ARG2 x)"}
  shift:
    - fr: service
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y1 / commencer.v|finir.v|se_terminer.v :ARG1 x)", "(x :poss y)"]
    - fr: service
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y1 / finir.v|terminer.v|commencer.v :ARG2 x)", "(x :poss y)"]
  station:
    - fr: poste
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / police.n|travail.n|secours.n))"
    - fr: poste
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / police.n|travail.n|secours.n)))"
  thing:
    - fr: affaire
      mainly: fr-en
      cost: -1.2
      if_fr:
        - "(y2 / prendre.v|ranger.v|ramasser.v|rassembler.v|emballer.v|toucher.v|toucher_à.v|\
          laisser.v|oublier.v|mettre.v|emporter.v|récupérer.v|déplacer.v|préparer.v|fouiller.v|\
          vendre.v|porter.v|utiliser.v|apporter.v|chercher.v|poser.v|garder.v|surveiller.v|\
          emprunter.v|jeter.v|sortir.v|perdre.v|voler.v|trouver.v :ARG2 x)"
        - "(x :number pl :poss y1)"
    - fr: affaire
      mainly: fr-en
      cost: -1.2
      if_fr: ["(y2 / dans.prep|pour.prep :ARG2 x)", "(x :number pl :poss y1)"]
      unless_fr: "(y4 / se_mêler.v|s'immiscer.v|mettre.v|fourrer.v|intervenir.v :ARG1-of (p4 / \
        dans.prep :ARG2 x))"
    - fr: affaire
      mainly: fr-en
      cost: -1.2
      if_fr:
        - "(y2 / être.v|se_trouver.v :ARG1 x)"
        - "(y3 / dans.prep|sur.prep|ici.adv|où.adv|là.adv :ARG1 x)"
        - "(x :number pl :poss y1)"
    - fr: affaire
      mainly: fr-en
      cost: -1.2
      if_fr: ["(y2 / personnel.adj :ARG1 x)", "(x :number pl :poss y1)"]
  vacation:
    - {fr: congé, mainly: fr-en, cost: -0.5, if_fr: "(y / en.prep :ARG2 x)"}
    - {fr: congé, mainly: fr-en, cost: -0.5, if_fr: "(x :number pl)", unless_fr: "(x :count y2)"}
  work:
    - fr: boulot
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y1 / à.prep|après.prep|avant.prep :ARG2 x)", "(x :det def)"]
    - {fr: boulot, mainly: fr-en, cost: -0.5, if_fr: "(x :det mass)"}

rules:
  - {en: "(x / work.n :number sg)", fr: "(x / travail.n :number pl)", mainly: fr-en, cost: -0.5}
  - en: "(x / work.n :number sg :det mass)"
    fr: "(x / travail.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
  - en: "(x / land.n :number sg)"
    fr: "(x / terrain.n :number pl)"
    mainly: fr-en
    cost: -0.5
    unless_fr: ["(x :count y1)", "(x :compound y2)"]
  - en: "(x / land.n :number sg :det mass)"
    fr: "(x / terrain.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
    unless_fr: ["(x :count y1)", "(x :compound y2)"]
  - en: "(x / equipment.n :number sg)"
    fr: "(x / équipement.n :number pl)"
    mainly: fr-en
    cost: -0.5
  - en: "(x / equipment.n :number sg :det mass)"
    fr: "(x / équipement.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5

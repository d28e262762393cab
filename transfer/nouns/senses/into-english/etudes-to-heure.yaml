# The sense, number and article that a noun's neighbours choose, into English.
format: 1

rules:
  - en: "(x / higher_education.n :number sg)"
    fr: "(x / études_supérieures.n :number pl)"
    mainly: fr-en
    cost: -0.8
  - en: "(x / higher_education.n :det mass :number sg)"
    fr: "(x / études_supérieures.n :det indef :number pl)"
    mainly: fr-en
    cost: -0.8
  - {en: "(x / speeding.n)", fr: "(x / excès_de_vitesse.n)", mainly: fr-en, cost: -1.5}
  - en: "(x / excuse.n)"
    fr: "(x / excuse.n)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x :poss y1)"
      - "(x :number pl)"
      - "(y3 / en_avoir_assez.v|en_avoir_marre.v|se_lasser.v|garder.v|inventer.v :ARG2 x)"
  - en: "(x / excuse.n)"
    fr: "(x / excuse.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :poss y1)", "(x :number pl)", "(y3 / assez.adv|fatigué.adj|las.adj)"]
  - en: "(x / excuse.n)"
    fr: "(x / excuse.n)"
    mainly: fr-en
    cost: -1.6
    if_fr: ["(x :poss y1)", "(x :number pl)", "(y3 / en_avoir_assez.v|en_avoir_marre.v :ARG2 x)"]
  - en: "(x / standard.n)"
    fr: "(x / exigence.n|prétention.n)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x :poss y1)"
      - "(x :number pl)"
      - "(y3 / abaisser.v|baisser.v|revoir.v|relever.v :ARG2 x)"
  - en: "(x / experiment.n)"
    fr: "(x / expérience.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / laboratoire.n|labo.n|scientifique.n|chimie.n|physique.n|astronaute.n|\
      chercheur.n|cobaye.n)"
    unless_fr: "(x :det mass)"
  - en: "(x / experiment.n)"
    fr: "(x / expérience.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / mener.v|entreprendre.v|effectuer.v|réaliser.v :ARG2 x)"
  - {en: "(x / miscarriage.n)", fr: "(x / fausse_couche.n)", mainly: fr-en, cost: -1.5}
  - en: "(x / seat.n)"
    fr: "(x / fauteuil.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / disponible.adj|réservé.adj|libre.adj|occupé.adj :ARG1 x)"
  - en: "(x / seat.n)"
    fr: "(x / fauteuil.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / réserver.v|prendre.v :ARG2 x)"
  - en: "(x / wife.n)"
    fr: "(x / femme.n)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x :det indef)"
      - "(x :number sg)"
      - "(y3 / avoir.v|chercher.v|prendre.v|se_trouver.v :ARG2 x)"
    unless_fr: ["(x :rel y4)", "(x :ARG1-of (p5 / *.prep))"]
  - {en: "(x / businesswoman.n)", fr: "(x / femme_d'affaires.n)", mainly: fr-en, cost: -1.5}
  - {en: "(x / maid.n)", fr: "(x / femme_de_chambre.n)", mainly: fr-en, cost: -1.5}
  - {en: "(x / cleaning_lady.n)", fr: "(x / femme_de_ménage.n)", mainly: fr-en, cost: -1.5}
  - en: "(x / line.n)"
    fr: "(x / file.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1-of (p1 / de.prep))"
  - en: "(x / line.n)"
    fr: "(x / file.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :compound y1)"
  - {en: "(x / gangster_movie.n)", fr: "(x / film_de_gangsters.n)", mainly: fr-en, cost: -0.45}
  - en: "(x / ending.n)"
    fr: "(x / fin.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / surprenant.adj|heureux.adj|triste.adj|tragique.adj|inattendu.adj :ARG1 x)"
  - en: "(x / ending.n)"
    fr: "(x / fin.n)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(y1 / surprenant.adj|heureux.adj|triste.adj|tragique.adj|inattendu.adj :ARG1 x)"
      - "(x :number pl)"
  - {en: "(x / tax_office.n)", fr: "(x / fisc.n)", mainly: fr-en, cost: -0.45}
  - en: "(x / strength.n :number sg)"
    fr: "(x / force.n :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x :poss y1)"
      - "(y2 / économiser.v|reprendre.v|retrouver.v|ménager.v|garder.v|perdre.v|rassembler.v|\
        récupérer.v :ARG2 x)"
  - en: "(x / strength.n :det mass :number sg)"
    fr: "(x / force.n :det indef :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x :poss y1)"
      - "(y2 / économiser.v|reprendre.v|retrouver.v|ménager.v|garder.v|perdre.v|rassembler.v|\
        récupérer.v :ARG2 x)"
  - en: "(x / training.n)"
    fr: "(x / formation.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / médical.adj|professionnel.adj|militaire.adj|spécial.adj|technique.adj|\
      juridique.adj :ARG1 x)"
  - en: "(x / training.n)"
    fr: "(x / formation.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / suivre.v|recevoir.v|avoir.v|terminer.v :ARG2 x)"
  - en: "(x / training.n :det mass :number sg)"
    fr: "(x / formation.n :det indef :number sg)"
    mainly: fr-en
    cost: -1.3
    if_fr: "(y1 / suivre.v|recevoir.v|avoir.v|avoir_besoin.v :ARG2 x)"
  - en: "(x / form.n)"
    fr: "(x / forme.n)"
    mainly: fr-en
    cost: -1.3
    if_fr: "(x :compound (y1 / gouvernement.n|vie.n|art.n|exercice.n|énergie.n|communication.n|\
      violence.n|expression.n|discrimination.n|transport.n|paiement.n|torture.n|protestation.n|\
      cancer.n|démocratie.n|amour.n))"
  - en: "(x / form.n)"
    fr: "(x / forme.n)"
    mainly: fr-en
    cost: -1.3
    if_fr: "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / gouvernement.n|vie.n|art.n|exercice.n|énergie.n|\
      communication.n|violence.n|expression.n|discrimination.n|transport.n|paiement.n|torture.n|\
      protestation.n|cancer.n|démocratie.n|amour.n)))"
  - en: "(x / shape.n)"
    fr: "(x / forme.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :compound (y1 / montagne.n|nuage.n|visage.n|tête.n|nez.n|objet.n|cœur.n|étoile.n|\
      terre.n|pierre.n|île.n|œuf.n|poire.n))"
  - en: "(x / shape.n)"
    fr: "(x / forme.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / montagne.n|nuage.n|visage.n|tête.n|nez.n|\
      objet.n|cœur.n|étoile.n|terre.n|pierre.n|île.n|œuf.n|poire.n)))"
  - en: "(x / type.n)"
    fr: "(x / genre.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :poss y1)", "(y2 / être.v :ARG2 x)"]
    unless_fr: ["(x :ARG1-of (p3 / de.prep))", "(x :compound y4)"]
  - en: "(x / ice_cream.n)"
    fr: "(x / glace.n)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(y1 / vouloir.v|manger.v|aimer.v|adorer.v|acheter.v|commander.v|préférer.v :ARG2 x)"
    unless_fr: "(y2 / verre.n|boisson.n|whisky.n|eau.n)"
  - en: "(x / grandma.n :det none :number sg)"
    fr: "(x / grand-mère.n :det none :number sg)"
    mainly: fr-en
    cost: -0.8
    unless_fr: ["(y1 / être.v :ARG2 x)", "(v / devenir.v :ARG2 x)"]
  - en: "(x / grandpa.n :det none :number sg)"
    fr: "(x / grand-père.n :det none :number sg)"
    mainly: fr-en
    cost: -0.8
    unless_fr: ["(y1 / être.v :ARG2 x)", "(v / devenir.v :ARG2 x)"]
  - en: "(x / summer_vacation.n :number sg)"
    fr: "(x / grandes_vacances.n :number pl)"
    mainly: fr-en
    cost: -2
  - en: "(x / summer_vacation.n :det mass :number sg)"
    fr: "(x / grandes_vacances.n :det indef :number pl)"
    mainly: fr-en
    cost: -2
  - en: "(x / gate.n)"
    fr: "(x / grille.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / fermer.v|ouvrir.v|attacher.v|franchir.v|escalader.v|verrouiller.v|pousser.v \
      :ARG2 x)"
  - {en: "(x / hard_worker.n)", fr: "(x / gros_travailleur.n)", mainly: fr-en, cost: -1.5}
  - en: "(x / band.n)"
    fr: "(x / groupe.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / démarrer.v|monter.v :ARG2 x)"
    unless_fr: ["(x :ARG1-of (p2 / de.prep))", "(x :compound y3)"]
  - en: "(x / band.n)"
    fr: "(x / groupe.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / guitare.n|batterie.n|batteur.n|guitariste.n|rock.n|concert.n|album.n|chanteur.n)"
    unless_fr: ["(x :ARG1-of (p2 / de.prep))", "(x :compound y3)"]
  - en: "(x / handicap.n)"
    fr: "(x / handicap.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :det indef)", "(x :ARG1-of (p2 / pour.prep))"]
  - en: "(x / handicap.n)"
    fr: "(x / handicap.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :det indef)", "(y2 / être.v :ARG2 x)"]
  - en: "(x / coincidence.n)"
    fr: "(x / hasard.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :det indef)", "(y2 / être.v :ARG2 x)"]
  - en: "(x / bleeding.n :det mass :number sg)"
    fr: "(x / hémorragie.n :det indef :number sg)"
    mainly: fr-en
    cost: -0.8
  - en: "(x / rush_hour.n :det mass :number sg)"
    fr: "(x / heure_de_pointe.n :det def :number pl)"
    mainly: fr-en
    cost: -0.8

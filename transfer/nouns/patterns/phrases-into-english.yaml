# French noun phrases that English builds in another way.
format: 1

rules:
  # À l'âge de huit ans.
  - en: "(x / age.n :ARG1-of (p / of.prep :ARG2 n))"
    fr: "(x / âge.n :ARG1-of (p / de.prep :ARG2 (y / an.n :number pl :count n)))"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :det def)"

  # La plus grande partie de, l'essentiel de.
  - en: "(x / most.det :of y)"
    fr: "(x / partie.n :det def :number sg :ARG1-of (g / grand.adj :degree superlative) :ARG1-of \
      (p / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -2
  - en: "(x / most.det :of y)"
    fr: "(x / essentiel.n :det def :number sg :ARG1-of (p / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -1.5

  # Garments are counted in pairs.
  - en: "(x / pair.n :number pl :ARG1-of (p / of.prep :ARG2 (y / pants.n :det indef :number pl)))"
    fr: "(x / pantalon.n :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :count y2)"
    unless_fr: "(y1 / *.adj :ARG1 x)"
  - en: "(x / pair.n :number pl :ARG1-of (p / of.prep :ARG2 (y / pants.n :det indef :number pl)))"
    fr: "(x / pantalon.n :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :quant (y2 / quelques.det|plusieurs.det))"
    unless_fr: "(y1 / *.adj :ARG1 x)"
  - en: "(x / pair.n :number pl :ARG1-of (p / of.prep :ARG2 (y / jeans.n :det indef :number pl)))"
    fr: "(x / jean.n :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :count y2)"
    unless_fr: "(y1 / *.adj :ARG1 x)"
  - en: "(x / pair.n :number pl :ARG1-of (p / of.prep :ARG2 (y / jeans.n :det indef :number pl)))"
    fr: "(x / jean.n :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :quant (y2 / quelques.det|plusieurs.det))"
    unless_fr: "(y1 / *.adj :ARG1 x)"
  - en: "(x / pair.n :number pl :ARG1-of (p / of.prep :ARG2 (y / shorts.n :det indef :number pl)))"
    fr: "(x / short.n :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :count y2)"
    unless_fr: "(y1 / *.adj :ARG1 x)"
  - en: "(x / pair.n :number pl :ARG1-of (p / of.prep :ARG2 (y / shorts.n :det indef :number pl)))"
    fr: "(x / short.n :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :quant (y2 / quelques.det|plusieurs.det))"
    unless_fr: "(y1 / *.adj :ARG1 x)"

  # Le chemin de la maison, le journal du jour.
  - en: "(x / way.n :ARG1-of (p / home.adv))"
    fr: "(x / chemin.n :ARG1-of (p / de.prep :ARG2 (y / maison.n :det def :number sg)))"
    mainly: fr-en
    cost: -2
    unless_fr: "(y :ARG1-of m)"
  - en: "(x / march.n :det none :number sg)"
    fr: "(x / mois.n :det def :number sg :compound (y / mars.n :number sg))"
    mainly: fr-en
    cost: -1
  - en: "(x / march.n :det none :number sg)"
    fr: "(x / mois.n :det def :number sg :ARG1-of (p / de.prep :ARG2 (y / mars.n :number sg :det \
      mass)))"
    mainly: fr-en
    cost: -1
  - en: "(x / october.n :det none :number sg)"
    fr: "(x / mois.n :det def :number sg :compound (y / octobre.n :number sg))"
    mainly: fr-en
    cost: -1
  - en: "(x / october.n :det none :number sg)"
    fr: "(x / mois.n :det def :number sg :ARG1-of (p / de.prep :ARG2 (y / octobre.n :number sg \
      :det mass)))"
    mainly: fr-en
    cost: -1

  # The idiom "pas tes oignons".
  - en: "(x / business.n :number sg)"
    fr: "(x / oignon.n :number pl)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :poss y1)", "(y3 / être.v :ARG2 x)", "(y4 :ARG2 x :polarity -)"]
  - en: "(x / business.n :number sg)"
    fr: "(x / oignon.n :number pl)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :poss y1)", "(y3 / s'occuper.v|se_mêler.v :ARG2 x)"]
  - en: "(x / piece.n :det indef :number sg :ARG1-of (p / of.prep :ARG2 (y / cake.n :det mass \
      :number sg)))"
    fr: "(x / gâteau.n :det mass :number sg)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / être.v :ARG2 x)"
    unless_fr: ["(x :ARG1-of y2)", "(x :compound y3)"]
  - en: "(x / child's_play.n :det mass :number sg)"
    fr: "(x / jeu.n :det indef :number sg :compound (y / enfant.n :number sg))"
    mainly: fr-en
    cost: -1
  - en: "(x / good.n :det mass :number sg)"
    fr: "(x / bien.n :det def :number sg)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(c :op1 x :op2 (y / mal.n))"
  - en: "(x / evil.n :det mass :number sg)"
    fr: "(x / mal.n :det def :number sg)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(c :op2 x :op1 (y / bien.n))"
  - en: "(x / while.n :det indef :number sg :ARG1-of (a / good.adj))"
    fr: "(x / moment.n :det indef :number sg :ARG1-of (a / bon.adj))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(y2 / pendant.prep|depuis.prep|durant.prep|il_y_a.prep :ARG2 x)"
  - en: "(x / back.n :number sg)"
    fr: "(x / arrière.n :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :poss y1)"
  - en: "(x / intention.n :number sg)"
    fr: "(x / intention.n :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :poss y1)", "(y2 / dans.prep :ARG2 x)"]
  - en: "(x / specialist.n :ARG1-of (p / in.prep))"
    fr: "(x / spécialiste.n :ARG1-of (p / de.prep))"
    mainly: fr-en
    cost: -0.4
  - en: "(x / change.n :det mass :ARG1-of (p / for.prep))"
    fr: "(x / monnaie.n :det def :ARG1-of (p / de.prep))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(p :ARG2 (y / dollar.n|euro.n|billet.n|yen.n))"
  - en: "(x / time.n :det mass :ARG1-of (p / for.prep :ARG2 (y :det mass)))"
    fr: "(x / heure.n :det def :ARG1-of (p / de.prep :ARG2 (y :det def|mass)))"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(y2 / être.v :ARG2 x)", "(y / petit_déjeuner.n|déjeuner.n|dîner.n|thé.n)"]
  - en: "(y :det mass :number sg :ARG1-of (a / extra.adj))"
    fr: "(x / supplément.n :det indef :compound (y :number sg))"
    mainly: fr-en
    cost: -1
  - en: "(y :det mass :number sg :ARG1-of (a / extra.adj))"
    fr: "(x / supplément.n :det indef :ARG1-of (p / de.prep :ARG2 (y :number sg :det mass)))"
    mainly: fr-en
    cost: -1
  - en: "(x / work.n :det mass :number sg)"
    fr: "(x / boulot.n :det def :number sg)"
    mainly: fr-en
    cost: -1
    if_fr: "(y1 / à.prep :ARG2 x)"
    unless_fr: "(x :ARG1-of y2)"
  - en: "(v / wear.v)"
    fr: "(v / porter.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(v :ARG2 (y / bagues_dentaires.n|lunettes_noires.n|combinaison_de_plongée.n|\
      ombre_à_paupières.n|crème_solaire.n|chaussure_à_talons_hauts.n|lunettes_de_créateur.n))"

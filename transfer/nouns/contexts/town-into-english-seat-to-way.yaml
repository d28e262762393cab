# Senses that the context chooses, into English: town.
format: 1

nouns:
  seat:
    - fr: place
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / réserver.v|céder.v|offrir.v|laisser.v|garder.v|échanger.v|regagner.v|trouver.v|\
        occuper.v :ARG2 x)"
      unless_fr:
        - "(x :det mass)"
        - "(y3 / dans.prep :ARG2 x)"
        - "(x :ARG1-of (p4 / dans.prep :ARG2 (y4 / société.n|monde.n|cœur.n|vie.n|histoire.n)))"
    - fr: place
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / libre.adj|assis.adj|pris.adj|occupé.adj|vide.adj|disponible.adj|réservé.adj|\
        vacant.adj :ARG1 x)"
    - fr: place
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(y1 / retourner.v|s'asseoir.v|rester.v|revenir.v :ARG1-of (p1 / à.prep :ARG2 x))"
        - "(x :poss y)"
    - fr: place
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / près_de.prep :ARG2 (y / fenêtre.n)))"
    - {fr: place, mainly: fr-en, cost: -0.5, if_fr: "(x :count y)"}
  shore:
    - fr: bord
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / lac.n|mer.n)))"
  side:
    - fr: bord
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / route.n|chemin.n)))"
  spot:
    - fr: coin
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / tranquille.adj|joli.adj|sympa.adj|agréable.adj :ARG1 x)"
  square:
    - fr: place
      mainly: fr-en
      cost: -1.2
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / village.n|marché.n|ville.n|mairie.n)))"
    - fr: place
      mainly: fr-en
      cost: -1.2
      if_fr: "(y / public.adj|central.adj|principal.adj :ARG1 x)"
    - fr: place
      mainly: fr-en
      cost: -1.2
      if_fr: ["(y2 / sur.prep|autour_de.prep :ARG2 x)", "(x :det def :number sg)"]
      unless_fr: ["(x :ARG1-of y4)", "(x :poss y5)"]
  summit:
    - {fr: sommet, mainly: fr-en, cost: -0.5, if_fr: "(y / se_tenir.v|avoir_lieu.v :ARG1 x)"}
    - {fr: sommet, mainly: fr-en, cost: -0.5, if_fr: "(y / conférence.n|réunion.n :compound x)"}
    - fr: sommet
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / conférence.n|réunion.n :ARG1-of (p / de.prep :ARG2 x))"
    - {fr: sommet, mainly: fr-en, cost: -0.5, if_fr: "(y / international.adj|européen.adj :ARG1 x)"}
  ticket:
    - fr: place
      mainly: fr-en
      cost: -1.2
      if_fr: "(y / acheter.v|vendre.v|payer.v|obtenir.v :ARG2 x)"
    - fr: place
      mainly: fr-en
      cost: -1.2
      if_fr: "(x :compound (y / concert.n|cinéma.n|théâtre.n))"
    - fr: place
      mainly: fr-en
      cost: -1.2
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / concert.n|cinéma.n|théâtre.n)))"
    - fr: place
      mainly: fr-en
      cost: -1.2
      if_fr: "(x :ARG1-of (p / pour.prep :ARG2 (y / concert.n|match.n|spectacle.n|film.n)))"
  tower:
    - fr: tour bâtiment
      mainly: fr-en
      cost: -1.2
      if_fr: "(x :det def)"
      unless_fr:
        - "(x :poss y2)"
        - "(x :ARG2 y3)"
        - "(x :ARG1-of (p4 / de.prep :ARG2 (y4 :class human)))"
        - "(y5 / faire.v :ARG2 x)"
    - fr: tour bâtiment
      mainly: fr-en
      cost: -1.2
      if_fr: "(y / haut.adj|grand.adj|vieux.adj|ancien.adj :ARG1 x)"
    - {fr: tour bâtiment, mainly: fr-en, cost: -1.2, if_fr: "(x :det indef)"}
  verge:
    - fr: bord
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / larme.n|faillite.n|crise.n|suicide.n|ruine.n|\
        dépression.n|guerre.n|extinction.n|effondrement.n|crise_de_nerfs.n)))"
  way:
    - {fr: chemin, mainly: fr-en, cost: -0.5, if_fr: "(x :poss y)"}
    - fr: chemin
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(y1 / connaître.v|indiquer.v|montrer.v|demander.v|trouver.v|perdre.v|retrouver.v|\
          savoir.v :ARG2 x)"
        - "(x :det def)"
    - fr: chemin
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / long.adj|court.adj|bon.adj|mauvais.adj|même.adj :ARG1 x)"
    - fr: chemin
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / moitié.n :ARG1-of (p / de.prep :ARG2 x))"
    - {fr: chemin, mainly: fr-en, cost: -0.5, if_fr: "(x :whole y)"}
    - {fr: chemin, mainly: fr-en, cost: -0.5, if_fr: "(x :quant (y / quel.det))"}
    - fr: route
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / indiquer.v|montrer.v|demander.v|connaître.v|perdre.v :ARG2 x)"
    - {fr: route, mainly: fr-en, cost: -0.5, if_fr: "(x :poss y)"}
    - {fr: route, mainly: fr-en, cost: -0.5, if_fr: "(y / en.prep :ARG2 x)"}
    - fr: chemin
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y / sur.prep :ARG2 x)", "(x :ARG1-of (y1 / de.prep))"]
    - {fr: chemin, mainly: fr-en, cost: -0.5, if_fr: ["(y / de.prep :ARG2 x)", "(x :det def)"]}

rules:
  - en: "(x / movie.n :number pl)"
    fr: "(x / cinéma.n :number sg)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(y1 / aller.v|se_rendre.v|emmener.v|inviter.v|amener.v :ARG1-of (p1 / à.prep :ARG2 x))"
      - "(x :det def)"
    unless_fr: "(x :ARG1-of y3)"

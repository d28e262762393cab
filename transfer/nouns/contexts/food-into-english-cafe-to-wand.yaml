# Senses that the context chooses, into English: food.
format: 1

nouns:
  cafe:
    - fr: café
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / aller.v|entrer.v|se_rencontrer.v|se_retrouver.v|travailler.v|attendre.v|\
        s'asseoir.v|rencontrer.v|se_rendre.v|déjeuner.v|retrouver.v :ARG1-of (p / à.prep|\
        dans.prep :ARG2 x))"
    - fr: café
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / terrasse.n :ARG1-of (p / de.prep :ARG2 x))"
    - fr: café
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / devant.prep|en_face_de.prep|près_de.prep :ARG2 x)"
    - {fr: café, mainly: fr-en, cost: -0.5, if_fr: "(y / ouvrir.v|fermer.v :ARG1 x)"}
  chopstick:
    - fr: baguette
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :number pl)"
      unless_fr: "(y2 / acheter.v|manger.v :ARG2 x)"
    - fr: baguette
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / paire.n :ARG1-of (p / de.prep :ARG2 x))"
  course:
    - fr: plat
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / premier.adj|deuxième.adj|second.adj|troisième.adj|quatrième.adj|cinquième.adj|\
        sixième.adj|dernier.adj|suivant.adj :ARG1 x)"
  flavor:
    - {fr: parfum, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / glace.n|yaourt.n))"}
    - fr: parfum
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / glace.n|yaourt.n)))"
    - fr: parfum
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y / préféré.adj :ARG1 x)", "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / glace.n)))"]
  ice:
    - fr: glace
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :det mass)"
      unless_fr:
        - "(y2 / manger.v|acheter.v|vouloir.v|prendre.v|aimer.v|commander.v :ARG2 x)"
        - "(x :ARG1-of (p3 / à.prep :ARG2 (y3 / chocolat.n|vanille.n|fraise.n)))"
    - fr: glace
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / sac.n|couche.n|bloc.n|morceau.n|plaque.n|hockey.n :compound x)"
    - fr: glace
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / sac.n|couche.n|bloc.n|morceau.n|plaque.n|hockey.n :ARG1-of (p / de.prep :ARG2 \
        x))"
    - {fr: glace, mainly: fr-en, cost: -0.5, if_fr: "(y / briser.v|casser.v|rompre.v :ARG2 x)"}
    - {fr: glace, mainly: fr-en, cost: -0.5, if_fr: "(y / sous.prep|dans.prep :ARG2 x)"}
    - fr: glace
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / mince.adj|épais.adj|fin.adj|glissant.adj :ARG1 x)"
    - {fr: glace, mainly: fr-en, cost: -0.5, if_fr: "(y / couvert.adj :ARG2 x)"}
  meal:
    - fr: plat
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / préparer.v|cuisiner.v :ARG2 x)"
      unless_fr: "(x :ARG1-of (y2 / *.adj))"
  mirror:
    - fr: glace
      mainly: fr-en
      cost: -1.2
      if_fr: "(y / regarder.v|se_voir.v|voir.v :ARG1-of (p / dans.prep :ARG2 x))"
    - {fr: glace, mainly: fr-en, cost: -1.2, if_fr: "(y / devant.prep :ARG2 x)"}
  peach:
    - fr: pêche fruit
      mainly: fr-en
      cost: -1.2
      if_fr: "(y / manger.v|cueillir.v|acheter.v|éplucher.v|peler.v|goûter.v :ARG2 x)"
    - {fr: pêche fruit, mainly: fr-en, cost: -1.2, if_fr: "(x :number pl)"}
    - {fr: pêche fruit, mainly: fr-en, cost: -1.2, if_fr: "(x :count y)"}
    - {fr: pêche fruit, mainly: fr-en, cost: -1.2, if_fr: "(x :det indef)"}
    - fr: pêche fruit
      mainly: fr-en
      cost: -1.2
      if_fr: "(y / mûr.adj|juteux.adj|sucré.adj :ARG1 x)"
    - fr: pêche fruit
      mainly: fr-en
      cost: -1.2
      if_fr: "(y / jus.n|confiture.n|tarte.n|noyau.n :compound x)"
    - fr: pêche fruit
      mainly: fr-en
      cost: -1.2
      if_fr: "(y / jus.n|confiture.n|tarte.n|noyau.n :ARG1-of (p / de.prep :ARG2 x))"
  scent:
    - fr: parfum
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / rose.n|fleur.n|lys.n|jasmin.n|lavande.n|printemps.n))"
    - fr: parfum
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / rose.n|fleur.n|lys.n|jasmin.n|lavande.n|\
        printemps.n)))"
  wand:
    - fr: baguette
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / magicien.n|fée.n|sorcier.n)))"
    - {fr: baguette, mainly: fr-en, cost: -0.5, if_fr: "(y / agiter.v :ARG2 x)"}

rules:
  - en: "(x / grape.n :number pl)"
    fr: "(x / raisin.n :number sg)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :det mass)"
  - en: "(x / grape.n :number pl :det indef)"
    fr: "(x / raisin.n :number sg :det mass)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :det mass)"
  - en: "(x / grape.n :number pl)"
    fr: "(x / raisin.n :number sg)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :det def)"
    unless_fr: "(x :ARG1-of y2)"
  - en: "(x / grape.n :number pl :det indef)"
    fr: "(x / raisin.n :number sg :det mass)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :det def)"
    unless_fr: "(x :ARG1-of y2)"
  - en: "(x / candy.n :number sg)"
    fr: "(x / bonbon.n :number pl)"
    mainly: fr-en
    cost: -0.5
    unless_fr:
      - "(x :count y1)"
      - "(y2 / quelques.adj :ARG1 x)"
      - "(x :quant (y3 / combien.det|plusieurs.det))"
  - en: "(x / candy.n :number sg :det mass)"
    fr: "(x / bonbon.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
    unless_fr:
      - "(x :count y1)"
      - "(y2 / quelques.adj :ARG1 x)"
      - "(x :quant (y3 / combien.det|plusieurs.det))"
  - en: "(x / fruit.n :number sg)"
    fr: "(x / fruit.n :number pl)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :det indef)"
    unless_fr: ["(x :ARG1-of (y2 / *.adj))", "(x :ARG1-of (y3 / de.prep))"]
  - en: "(x / fruit.n :number sg :det mass)"
    fr: "(x / fruit.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :det indef)"
    unless_fr: ["(x :ARG1-of (y2 / *.adj))", "(x :ARG1-of (y3 / de.prep))"]
  - en: "(x / fruit.n :number sg)"
    fr: "(x / fruit.n :number pl)"
    mainly: fr-en
    cost: -0.5
    if_fr: ["(y1 / aimer.v|adorer.v|préférer.v|détester.v :ARG2 x)", "(x :det def)"]
  - en: "(x / fruit.n :number sg :det mass)"
    fr: "(x / fruit.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
    if_fr: ["(y1 / aimer.v|adorer.v|préférer.v|détester.v :ARG2 x)", "(x :det def)"]
  - en: "(x / fruit.n :number sg)"
    fr: "(x / fruit.n :number pl)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :quant (y / beaucoup.det|plus.det|trop.det|assez.det|peu.det))"
  - en: "(x / fruit.n :number sg :det mass)"
    fr: "(x / fruit.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :quant (y / beaucoup.det|plus.det|trop.det|assez.det|peu.det))"
  - en: "(x / cereal.n :number sg)"
    fr: "(x / céréale.n :number pl)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / manger.v|prendre.v|aimer.v|acheter.v :ARG2 x)"
  - en: "(x / cereal.n :number sg :det mass)"
    fr: "(x / céréale.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / manger.v|prendre.v|aimer.v|acheter.v :ARG2 x)"
  - en: "(x / cereal.n :number sg)"
    fr: "(x / céréale.n :number pl)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / bol.n|boîte.n :compound x)"
  - en: "(x / cereal.n :number sg :det mass)"
    fr: "(x / céréale.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / bol.n|boîte.n :compound x)"
  - en: "(x / cereal.n :number sg)"
    fr: "(x / céréale.n :number pl)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / bol.n|boîte.n :ARG1-of (p / de.prep :ARG2 x))"
  - en: "(x / cereal.n :number sg :det mass)"
    fr: "(x / céréale.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / bol.n|boîte.n :ARG1-of (p / de.prep :ARG2 x))"
  - en: "(x / ice_cream.n :number sg)"
    fr: "(x / glace.n :number pl)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / aimer.v|adorer.v|préférer.v|détester.v|vendre.v|manger.v :ARG2 x)"
    unless_fr: "(x :count y2)"
  - en: "(x / ice_cream.n :number sg :det mass)"
    fr: "(x / glace.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / aimer.v|adorer.v|préférer.v|détester.v|vendre.v|manger.v :ARG2 x)"
    unless_fr: "(x :count y2)"

# Senses that the context chooses, into English: work.
format: 1

nouns:
  estate:
    - fr: domaine
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / hériter.v|posséder.v|acheter.v|vendre.v :ARG2 x)"
    - fr: domaine
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / familial.adj|vaste.adj|immense.adj :ARG1 x)"
  experiment:
    - fr: expérience
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / mener.v|réaliser.v|effectuer.v|tenter.v|conduire.v|répéter.v :ARG2 x)"
    - fr: expérience
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / scientifique.adj|chimique.adj :ARG1 x)"
    - fr: expérience
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / chimie.n|physique.n|laboratoire.n|science.n))"
    - fr: expérience
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / chimie.n|physique.n|laboratoire.n|science.n)))"
    - fr: expérience
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / sur.prep :ARG2 (y / animal.n|souris.n|rat.n|singe.n)))"
    - fr: expérience
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / résultat.n :ARG1-of (p / de.prep :ARG2 x))"
    - fr: expérience
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / échouer.v|réussir.v|montrer.v|démontrer.v|prouver.v :ARG1 x)"
  favor:
    - {fr: service, mainly: fr-en, cost: -0.5, if_fr: "(y / rendre.v|demander.v|devoir.v :ARG2 x)"}
    - fr: service
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y1 / petit.adj|grand.adj|énorme.adj :ARG1 x)", "(x :det indef)"]
      unless_fr: "(x :compound y3)"
  field:
    - fr: terrain
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / football.n|foot.n|baseball.n|sport.n|rugby.n))"
    - fr: terrain
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / football.n|foot.n|baseball.n|sport.n|rugby.n)))"
    - fr: terrain
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y2 / sur.prep :ARG2 x)", "(x :det def :number sg)"]
      unless_fr: "(x :ARG1-of y4)"
  formation:
    - fr: formation
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / gouvernement.n|nuage.n|étoile.n|glace.n|\
        planète.n)))"
  ground:
    - fr: terrain
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / gagner.v|perdre.v|céder.v|préparer.v :ARG2 x)"
    - {fr: terrain, mainly: fr-en, cost: -0.5, if_fr: "(y / glissant.adj|neutre.adj :ARG1 x)"}
  head:
    - fr: chef
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / famille.n|service.n|département.n|gouvernement.n|entreprise.n))"
    - fr: chef
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / famille.n|service.n|département.n|\
        gouvernement.n|entreprise.n)))"
  hit:
    - fr: succès
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y1 / devenir.v :ARG2 x)", "(x :det indef)"]
      unless_fr: "(x :ARG1-of (y3 / *.adj))"
  job:
    - {fr: travail, mainly: fr-en, cost: -0.5, if_fr: "(x :det indef :number sg)"}
    - fr: travail
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(y1 / trouver.v|perdre.v|quitter.v|chercher.v|obtenir.v|accepter.v|refuser.v|aimer.v|\
          adorer.v|détester.v|garder.v|offrir.v|proposer.v|décrocher.v|prendre.v|changer_de.v|\
          changer.v :ARG2 x)"
        - "(x :number sg)"
      unless_fr: "(x :det mass)"
    - fr: travail
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(y1 / nouveau.adj|ancien.adj|actuel.adj|précédent.adj|autre.adj :ARG1 x)"
        - "(x :number sg)"
    - fr: travail
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y2 / faire.v|être.v :ARG2 x)", "(x :poss y :number sg)"]
    - fr: travail
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y2 / être.v|consister.v :ARG1 x)", "(x :poss y :number sg)"]
    - {fr: boulot, mainly: fr-en, cost: -0.5, if_fr: "(x :det indef)"}
  landlord:
    - fr: propriétaire
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :poss y :number sg)"
      unless_fr: "(x :ARG1-of (p3 / de.prep :ARG2 (y3 / chien.n|chat.n)))"
  leader:
    - fr: chef
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / parti.n|groupe.n|bande.n|équipe.n|gang.n|opposition.n|mouvement.n|\
        rebelle.n))"
    - fr: chef
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / parti.n|groupe.n|bande.n|équipe.n|gang.n|\
        opposition.n|mouvement.n|rebelle.n)))"
    - fr: chef
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / fort.adj|politique.adj|spirituel.adj|religieux.adj|né.adj|charismatique.adj \
        :ARG1 x)"
  level:
    - fr: plan
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y / sur.prep :ARG2 x)", "(x :ARG1-of (y1 / *.adj))"]
  lot:
    - {fr: terrain, mainly: fr-en, cost: -0.5, if_fr: "(y / vague.adj :ARG1 x)"}
    - fr: terrain
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y2 / acheter.v|vendre.v :ARG2 x)", "(x :det indef :number sg)"]
  map:
    - fr: plan
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / ville.n|métro.n|quartier.n|rue.n|campus.n))"
    - fr: plan
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / ville.n|métro.n|quartier.n|rue.n|campus.n)))"
    - {fr: plan, mainly: fr-en, cost: -0.5, if_fr: "(y / indiquer.v :ARG1 x)"}
    - {fr: plan, mainly: fr-en, cost: -0.5, if_fr: "(y / dessiner.v :ARG2 x)"}
    - fr: plan
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y / sur.prep :ARG2 x)", "(x :det def)"]
      unless_fr: "(x :ARG1-of y3)"
  matter:
    - fr: affaire
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(y1 / grave.adj|sérieux.adj|urgent.adj|important.adj|personnel.adj|privé.adj|\
          délicat.adj|autre.adj|simple.adj :ARG1 x)"
        - "(x :number sg)"
    - fr: affaire
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(x :compound (y1 / goût.n|temps.n|famille.n|vie.n|opinion.n|honneur.n))"
        - "(x :number sg)"
    - fr: affaire
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / goût.n|temps.n|famille.n|vie.n|opinion.n|\
          honneur.n)))"
        - "(x :number sg)"
    - fr: affaire
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(y1 / traiter.v|examiner.v|régler.v|discuter.v|parler.v|étudier.v|clarifier.v|\
          s'occuper.v :ARG2 x)"
        - "(x :number sg)"
    - fr: affaire
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :quant (y1 / ce.det))", "(x :number sg)"]

# Senses that the context chooses, into English: work.
format: 1

nouns:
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
  meeting:
    - fr: rendez-vous
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / lieu.n|point.n|heure.n :compound x)"
    - fr: rendez-vous
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / lieu.n|point.n|heure.n :ARG1-of (p / de.prep :ARG2 x))"
    - {fr: rendez-vous, mainly: fr-en, cost: -0.5, if_fr: "(y / secret.adj :ARG1 x)"}
  pattern:
    - {fr: patron, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / couture.n|robe.n))"}
    - fr: patron
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / couture.n|robe.n)))"
  plan:
    - fr: projet
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :number pl)"
      unless_fr: "(y2 / financer.v|gérer.v|diriger.v :ARG2 x)"
    - fr: projet
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(y1 / changer.v|abandonner.v|annuler.v|modifier.v|approuver.v :ARG2 x)"
        - "(x :poss y)"
    - {fr: projet, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 y)"}
    - fr: projet
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / voyage.n|vacances.n|avenir.n|mariage.n))"
    - fr: projet
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / voyage.n|vacances.n|avenir.n|mariage.n)))"

# Senses that the context chooses, into English: school.
format: 1

nouns:
  class:
    - fr: classe
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / commencer.v|finir.v|se_terminer.v :ARG1 x)"
  classroom:
    - fr: classe
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / entrer.v|sortir.v|nettoyer.v :ARG1-of (p / dans.prep|de.prep :ARG2 x))"
    - {fr: classe, mainly: fr-en, cost: -0.5, if_fr: "(y / nettoyer.v|quitter.v|décorer.v :ARG2 x)"}
  course:
    - {fr: cours, mainly: fr-en, cost: -0.5, if_fr: "(y / suivre.v|s'inscrire.v :ARG2 x)"}
    - fr: cours
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / événement.n|chose.n|vie.n|rivière.n|temps.n)))"
    - {fr: cours, mainly: fr-en, cost: -0.5, if_fr: "(y / intensif.adj :ARG1 x)"}
  diploma:
    - {fr: diplôme, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / lycée.n))"}
    - fr: diplôme
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / lycée.n)))"
    - {fr: diplôme, mainly: fr-en, cost: -0.5, if_fr: "(y / encadrer.v|remettre.v :ARG2 x)"}
  drill:
    - fr: exercice
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / incendie.n|évacuation.n))"
    - fr: exercice
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / incendie.n|évacuation.n)))"
  grade:
    - fr: classe
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(y / premier.adj|deuxième.adj|second.adj|troisième.adj|quatrième.adj|cinquième.adj|\
          sixième.adj|dernier.adj :ARG1 x)"
        - "(x :poss y2)"
      unless_fr: "(y2 / en.prep :ARG2 x)"
  lecture:
    - fr: conférence
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / donner.v|faire.v|écouter.v|suivre.v :ARG2 x)"
    - fr: conférence
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / sur.prep :ARG2 (y / histoire.n|littérature.n|art.n|science.n)))"
    - {fr: conférence, mainly: fr-en, cost: -0.5, if_fr: "(x :poss y)"}
  lesson:
    - fr: cours
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / piano.n|guitare.n|violon.n|conduite.n|danse.n|natation.n|chant.n))"
    - fr: cours
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / piano.n|guitare.n|violon.n|conduite.n|danse.n|\
        natation.n|chant.n)))"
    - {fr: cours, mainly: fr-en, cost: -0.5, if_fr: "(y / particulier.adj|privé.adj :ARG1 x)"}
  license:
    - fr: licence
      mainly: fr-en
      cost: -0.5
      unless_fr:
        - "(x :ARG1-of (p1 / en.prep :ARG2 (y1 / droit.n|lettre.n|histoire.n|science.n|biologie.n|\
          économie.n)))"
        - "(x :compound (y2 / droit.n|lettre.n|histoire.n|anglais.n))"
        - "(x :ARG1-of (p2 / de.prep :ARG2 (y2 / droit.n|lettre.n|histoire.n|anglais.n)))"
  price:
    - fr: cours
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / action.n|or.n|pétrole.n|blé.n)))"
  purse:
    - {fr: bourse, mainly: fr-en, cost: -0.5, if_fr: "(y / ouvrir.v|voler.v|perdre.v :ARG2 x)"}
    - {fr: bourse, mainly: fr-en, cost: -0.5, if_fr: "(y / plein.adj|vide.adj :ARG1 x)"}
  rate:
    - fr: cours
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / dollar.n|euro.n|yen.n|change.n)))"
  search:
    - fr: recherche
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / emploi.n|travail.n|vérité.n|bonheur.n|logement.n|appartement.n|\
        solution.n))"
    - fr: recherche
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / emploi.n|travail.n|vérité.n|bonheur.n|\
        logement.n|appartement.n|solution.n)))"
    - fr: recherche
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :det indef :number sg)"
      unless_fr: "(y3 / scientifique.adj|médical.adj :ARG1 x)"
    - {fr: recherche, mainly: fr-en, cost: -0.5, if_fr: ["(y1 / à.prep :ARG2 x)", "(x :poss y)"]}
    - fr: recherche
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / équipe.n|opération.n|avis.n :compound x)"
    - fr: recherche
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / équipe.n|opération.n|avis.n :ARG1-of (p / de.prep :ARG2 x))"
    - fr: recherche
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / abandonner.v|interrompre.v|lancer.v :ARG2 x)"
  stock market:
    - {fr: bourse, mainly: fr-en, cost: -0.5, if_fr: "(y / en.prep|à.prep :ARG2 x)"}
    - fr: bourse
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(y1 / chuter.v|monter.v|s'effondrer.v|baisser.v|ouvrir.v|fermer.v|grimper.v :ARG1 x)"
        - "(x :det def)"
    - {fr: bourse, mainly: fr-en, cost: -0.5, if_fr: "(y / cours.n :compound x)"}
    - {fr: bourse, mainly: fr-en, cost: -0.5, if_fr: "(y / cours.n :ARG1-of (p / de.prep :ARG2 x))"}
  topic:
    - fr: sujet
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / conversation.n|discussion.n))"
    - fr: sujet
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / conversation.n|discussion.n)))"

rules:
  - {en: "(x / study.n :number pl)", fr: "(x / étude.n :number pl)", mainly: fr-en, cost: -0.5}

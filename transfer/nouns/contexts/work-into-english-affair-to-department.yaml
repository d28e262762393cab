# Senses that the context chooses, into English: work.
format: 1

nouns:
  affair:
    - fr: affaire
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(y1 / étranger.adj|intérieur.adj|public.adj|international.adj|courant.adj|\
          politique.adj :ARG1 x)"
        - "(x :number pl)"
  assignment:
    - fr: devoir
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / rendre.v|corriger.v|remettre.v|noter.v|rédiger.v|terminer.v|finir.v :ARG2 x)"
    - fr: devoir
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / français.n|anglais.n|japonais.n|chinois.n|allemand.n|espagnol.n|\
        italien.n|russe.n|portugais.n|arabe.n|coréen.n|latin.n|grec.n|mathématiques.n|maths.n|\
        histoire.n|physique.n|chimie.n|biologie.n|science.n|géographie.n|philosophie.n|musique.n))"
    - fr: devoir
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / français.n|anglais.n|japonais.n|chinois.n|\
        allemand.n|espagnol.n|italien.n|russe.n|portugais.n|arabe.n|coréen.n|latin.n|grec.n|\
        mathématiques.n|maths.n|histoire.n|physique.n|chimie.n|biologie.n|science.n|géographie.n|\
        philosophie.n|musique.n)))"
  avocado:
    - {fr: avocat, mainly: fr-en, cost: -0.5, if_fr: "(y / manger.v|éplucher.v|couper.v :ARG2 x)"}
    - {fr: avocat, mainly: fr-en, cost: -0.5, if_fr: "(y / mûr.adj :ARG1 x)"}
    - {fr: avocat, mainly: fr-en, cost: -0.5, if_fr: "(y / salade.n :compound x)"}
    - fr: avocat
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / salade.n :ARG1-of (p / de.prep :ARG2 x))"
  bargain:
    - fr: affaire
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y2 / être.v :ARG2 x)", "(x :det indef :number sg)"]
      unless_fr: ["(x :ARG1-of y4)", "(x :compound y5)"]
  case:
    - fr: affaire
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / meurtre.n|vol.n|corruption.n|drogue.n|fraude.n|enlèvement.n|\
        divorce.n))"
    - fr: affaire
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / meurtre.n|vol.n|corruption.n|drogue.n|fraude.n|\
        enlèvement.n|divorce.n)))"
    - fr: affaire
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / résoudre.v|juger.v|classer.v|plaider.v|enquêter.v :ARG2 x)"
    - {fr: affaire, mainly: fr-en, cost: -0.5, if_fr: "(y / criminel.adj|judiciaire.adj :ARG1 x)"}
    - fr: affaire
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y / enquêter.v|travailler.v :ARG1-of (p / sur.prep :ARG2 x))", "(x :number sg)"]
  chef:
    - fr: chef
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(y / travailler.v :ARG1-of (p / dans.prep :ARG2 x))"
        - "(x :ARG1-of (p1 / dans.prep :ARG2 (y1 / restaurant.n)))"
    - fr: chef
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / restaurant.n|cuisine.n)))"
    - fr: chef
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / cuisiner.v|préparer.v|recommander.v :ARG1 x)"
    - {fr: chef, mainly: fr-en, cost: -0.5, if_fr: "(y / grand.adj|étoilé.adj|célèbre.adj :ARG1 x)"}
  chief:
    - {fr: chef, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / police.n|tribu.n|village.n))"}
    - fr: chef
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / police.n|tribu.n|village.n)))"
  course:
    - fr: stage
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / formation.n|voile.n|ski.n|danse.n))"
    - fr: stage
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / formation.n|voile.n|ski.n|danse.n)))"
  court:
    - fr: terrain
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / tennis.n|basket.n|volley.n))"
    - fr: terrain
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / tennis.n|basket.n|volley.n)))"
  custody:
    - fr: garde
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / enfant.n|fils.n|fille.n)))"
    - {fr: garde, mainly: fr-en, cost: -0.5, if_fr: "(y / obtenir.v|demander.v :ARG2 x)"}
  date:
    - fr: rendez-vous
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / avec.prep :ARG2 (y / fille.n|garçon.n|petit_ami.n|petite_amie.n|\
        copine.n)))"
    - fr: rendez-vous
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / premier.adj|romantique.adj :ARG1 x)"
  day off:
    - fr: congé
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y2 / prendre.v :ARG2 x)", "(x :det indef :number sg)"]
  deal:
    - fr: affaire
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y1 / conclure.v|faire.v|rater.v :ARG2 x)", "(x :number sg)"]
    - fr: affaire
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(y1 / bon.adj|excellent.adj|mauvais.adj|vrai.adj|véritable.adj :ARG1 x)"
        - "(x :number sg)"
  department:
    - fr: service
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / vente.n|comptabilité.n|marketing.n|personnel.n|ressource.n))"
    - fr: service
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / vente.n|comptabilité.n|marketing.n|personnel.n|\
        ressource.n)))"
    - fr: rayon
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / jouet.n|chaussure.n|magasin.n|vêtements.n|\
        homme.n|femme.n)))"
    - {fr: rayon, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / jouet.n|chaussure.n))"}

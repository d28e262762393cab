# Senses that the context chooses, into English: work.
format: 1

nouns:
  desk:
    - fr: bureau
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / sur.prep|sous.prep|en_dessous_de.prep|au-dessous_de.prep|derrière.prep :ARG2 x)"
    - fr: bureau
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / acheter.v|ranger.v|déplacer.v|fabriquer.v|débarrasser.v :ARG2 x)"
    - {fr: bureau, mainly: fr-en, cost: -0.5, if_fr: "(y / tiroir.n|lampe.n :compound x)"}
    - fr: bureau
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / tiroir.n|lampe.n :ARG1-of (p / de.prep :ARG2 x))"
    - fr: bureau
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / en_désordre.adj|lourd.adj|en_bois.adj :ARG1 x)"
    - fr: bureau
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / s'asseoir.v|étudier.v :ARG1-of (p / à.prep :ARG2 x))"
    - fr: bureau
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / en.prep :ARG2 (y / bois.n|chêne.n)))"
    - {fr: bureau, mainly: fr-en, cost: -0.5, if_fr: "(y / cassé.adj :ARG1 x)"}
    - fr: bureau
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / coin.n|bord.n :ARG1-of (p / de.prep :ARG2 x))"
    - {fr: bureau, mainly: fr-en, cost: -0.5, if_fr: "(y / casser.v|réparer.v :ARG2 x)"}
  domain: {fr: domaine, mainly: fr-en, cost: -0.5, if_fr: "(y / public.adj :ARG1 x)"}
  driver:
    - fr: pilote
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / course.n|voiture.n|formule.n))"
    - fr: pilote
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / course.n|voiture.n|formule.n)))"
  duty:
    - fr: service
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y / en.prep|de.prep :ARG2 x)", "(x :det none)"]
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

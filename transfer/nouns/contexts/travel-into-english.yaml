# Senses that the context chooses, into English: travel.
format: 1

nouns:
  bill:
    - {fr: billet, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / dollar.n|euro.n|yen.n))"}
    - fr: billet
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / dollar.n|euro.n|yen.n)))"
    - fr: billet
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y :class unit)))"
    - {fr: billet, mainly: fr-en, cost: -0.5, if_fr: "(y / faux.adj :ARG1 x)"}
    - {fr: billet, mainly: fr-en, cost: -0.5, if_fr: "(y / liasse.n :compound x)"}
    - fr: billet
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / liasse.n :ARG1-of (p / de.prep :ARG2 x))"
  cap:
    - fr: bouchon
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / visser.v|dévisser.v|remettre.v :ARG2 x)"
    - fr: bouchon
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / réservoir.n|tube.n|stylo.n)))"
  cork:
    - {fr: bouchon, mainly: fr-en, cost: -0.5, if_fr: "(y / retirer.v|enlever.v|tirer.v :ARG2 x)"}
    - {fr: bouchon, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / liège.n|champagne.n))"}
    - fr: bouchon
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / liège.n|champagne.n)))"
    - fr: bouchon
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / bouteille.n)))"
    - {fr: bouchon, mainly: fr-en, cost: -0.5, if_fr: "(y / sauter.v :ARG1 x)"}
  headquarters:
    - fr: siège
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / entreprise.n|société.n|banque.n|compagnie.n|\
        organisation.n|parti.n)))"
  lighthouse:
    - fr: phare
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :number sg)"
      unless_fr:
        - "(x :poss y2)"
        - "(y3 / avant.adj|gauche.adj|droit.adj|cassé.adj :ARG1 x)"
        - "(x :ARG1-of (p4 / de.prep :ARG2 (y4 / voiture.n)))"
  plug:
    - {fr: bouchon, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / oreille.n))"}
    - fr: bouchon
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / oreille.n)))"
    - fr: bouchon
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / baignoire.n|évier.n)))"
  siege:
    - {fr: siège, mainly: fr-en, cost: -0.5, if_fr: "(y / lever.v|soutenir.v :ARG2 x)"}
    - {fr: siège, mainly: fr-en, cost: -0.5, if_fr: "(y / état.n :compound x)"}
    - {fr: siège, mainly: fr-en, cost: -0.5, if_fr: "(y / état.n :ARG1-of (p / de.prep :ARG2 x))"}
  start:
    - fr: départ
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / nouveau.adj|bon.adj|faux.adj|mauvais.adj :ARG1 x)"
    - {fr: départ, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / course.n))"}
    - fr: départ
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / course.n)))"
    - {fr: départ, mainly: fr-en, cost: -0.5, if_fr: "(y / ligne.n|signal.n :compound x)"}
    - fr: départ
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / ligne.n|signal.n :ARG1-of (p / de.prep :ARG2 x))"
  theft:
    - {fr: vol, mainly: fr-en, cost: -0.5, if_fr: "(y / coupable.adj :ARG2 x)"}
    - {fr: vol, mainly: fr-en, cost: -0.5, if_fr: "(y / accuser.v|soupçonner.v|inculper.v :ARG3 x)"}
    - fr: vol
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / commettre.v|signaler.v|déclarer.v|avouer.v|nier.v :ARG2 x)"
    - fr: vol
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / voiture.n|argent.n|bijou.n|identité.n|vélo.n|portefeuille.n))"
    - fr: vol
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / voiture.n|argent.n|bijou.n|identité.n|vélo.n|\
        portefeuille.n)))"
    - {fr: vol, mainly: fr-en, cost: -0.5, if_fr: ["(y / pour.prep :ARG2 x)", "(x :det none)"]}
    - fr: vol
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / arrêter.v|condamner.v :ARG1-of (p / pour.prep :ARG2 x))"
    - {fr: vol, mainly: fr-en, cost: -0.5, if_fr: "(y / victime.n|tentative.n :compound x)"}
    - fr: vol
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / victime.n|tentative.n :ARG1-of (p / de.prep :ARG2 x))"
    - {fr: vol, mainly: fr-en, cost: -0.5, if_fr: "(y / qualifié.adj :ARG1 x)"}
    - {fr: vol, mainly: fr-en, cost: -0.5, if_fr: "(y / objet.n :ARG1-of (p / de.prep :ARG2 x))"}
  wheel:
    - {fr: volant, mainly: fr-en, cost: -0.5, if_fr: "(y / à.prep|derrière.prep :ARG2 x)"}
    - {fr: volant, mainly: fr-en, cost: -0.5, if_fr: "(y / prendre.v :ARG2 x)"}

rules:
  - en: "(x / transportation.n :number sg)"
    fr: "(x / transport.n :number pl)"
    mainly: fr-en
    cost: -0.5
  - en: "(x / transportation.n :number sg :det mass)"
    fr: "(x / transport.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5

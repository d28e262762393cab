# Senses that the context chooses, into English: town.
format: 1

nouns:
  admission:
    - {fr: entrée, mainly: fr-en, cost: -0.5, if_fr: "(y / gratuit.adj|libre.adj :ARG1 x)"}
    - {fr: entrée, mainly: fr-en, cost: -0.5, if_fr: "(y / prix.n|tarif.n :compound x)"}
    - fr: entrée
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / prix.n|tarif.n :ARG1-of (p / de.prep :ARG2 x))"
  appetizer:
    - fr: entrée
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / manger.v|commander.v|prendre.v|servir.v :ARG2 x)"
    - {fr: entrée, mainly: fr-en, cost: -0.5, if_fr: "(y / comme.prep|en.prep :ARG2 x)"}
  area:
    - fr: coin
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y2 / dans.prep|de.prep :ARG2 x)", "(x :det def :number sg)"]
      unless_fr: ["(x :ARG1-of (y4 / de.prep))", "(x :compound y5)", "(x :ARG1-of (y6 / *.adj))"]
    - fr: coin
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :quant (y / ce.det))", "(y1 / dans.prep :ARG2 x)"]
  back:
    - fr: fond
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / salle.n|classe.n|pièce.n|bus.n|magasin.n|\
        jardin.n|cour.n|tiroir.n|placard.n|auditorium.n|gorge.n|église.n|train.n|théâtre.n)))"
  background:
    - fr: fond
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / bruit.n|musique.n|toile.n|couleur.n :compound x)"
    - fr: fond
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / bruit.n|musique.n|toile.n|couleur.n :ARG1-of (p / de.prep :ARG2 x))"
    - fr: fond
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y / blanc.adj|noir.adj|bleu.adj :ARG1 x)", "(y1 / sur.prep :ARG2 x)"]
  bank:
    - fr: bord
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / rivière.n|fleuve.n)))"
  campaign:
    - fr: campagne
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / électoral.adj|publicitaire.adj|présidentiel.adj|politique.adj|militaire.adj \
        :ARG1 x)"
    - {fr: campagne, mainly: fr-en, cost: -0.5, if_fr: "(x :compound y)"}
    - {fr: campagne, mainly: fr-en, cost: -0.5, if_fr: "(y / lancer.v|mener.v|financer.v :ARG2 x)"}
    - {fr: campagne, mainly: fr-en, cost: -0.5, if_fr: "(x :poss y)"}
    - fr: campagne
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :ARG1-of (y / *.prep))", "(x :det indef)"]
  cinema:
    - fr: cinéma
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / français.adj|japonais.adj|américain.adj|italien.adj|muet.adj :ARG1 x)"
    - fr: cinéma
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / histoire.n :ARG1-of (p / de.prep :ARG2 x))"
  country:
    - {fr: campagne, mainly: fr-en, cost: -0.5, if_fr: "(y :compound x)"}
    - {fr: campagne, mainly: fr-en, cost: -0.5, if_fr: ["(y1 / à.prep :ARG2 x)", "(x :det def)"]}
  drive:
    - {fr: route, mainly: fr-en, cost: -0.5, if_fr: "(y / heure.n|minute.n|jour.n :compound x)"}
    - fr: route
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / heure.n|minute.n|jour.n :ARG1-of (p / de.prep :ARG2 x))"
  end:
    - fr: fond
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / couloir.n|rue.n|impasse.n)))"
  entry:
    - {fr: entrée, mainly: fr-en, cost: -0.5, if_fr: "(y / interdit.adj :ARG1 x)"}
    - {fr: entrée, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / dictionnaire.n|journal.n))"}
    - fr: entrée
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / dictionnaire.n|journal.n)))"
  management:
    - {fr: direction, mainly: fr-en, cost: -0.5, if_fr: "(y / se_plaindre.v :ARG3 x)"}
    - fr: direction
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / se_plaindre.v|parler.v|s'adresser.v :ARG1-of (p / à.prep|auprès_de.prep :ARG2 \
        x))"
    - fr: direction
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / décider.v|refuser.v|annoncer.v|accepter.v|vouloir.v|promettre.v :ARG1 x)"
    - fr: direction
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / entreprise.n|société.n|hôtel.n|usine.n)))"
    - fr: direction
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y / nouveau.adj :ARG1 x)", "(y1 / sous.prep :ARG2 x)"]
  movie: {fr: cinéma, mainly: fr-en, cost: -0.5, if_fr: "(y :compound x)"}
  outing:
    - fr: sortie
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y1 / organiser.v|faire.v|prévoir.v :ARG2 x)", "(x :det indef)"]
    - fr: sortie
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / en.prep|à.prep :ARG2 (y / famille.n|mer.n|montagne.n|plage.n)))"
  quarter:
    - fr: quartier
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / pomme.n|orange.n|lune.n))"
    - fr: quartier
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / pomme.n|orange.n|lune.n)))"
  release:
    - fr: sortie
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / film.n|album.n|livre.n|disque.n|version.n|\
        jeu.n)))"
    - {fr: sortie, mainly: fr-en, cost: -0.5, if_fr: "(y / date.n :compound x)"}
    - {fr: sortie, mainly: fr-en, cost: -0.5, if_fr: "(y / date.n :ARG1-of (p / de.prep :ARG2 x))"}
  room:
    - fr: place
      mainly: fr-en
      cost: -1.2
      if_fr: "(x :quant (y / assez.det|beaucoup.det|trop.det|plus.det|peu.det|suffisamment.det|\
        moins.det|tant.det))"
    - fr: place
      mainly: fr-en
      cost: -1.2
      if_fr: "(y / faire.v|manquer.v|manquer_de.v|gagner.v :ARG2 x)"
      unless_fr: "(x :poss y2)"
    - fr: place
      mainly: fr-en
      cost: -1.2
      if_fr:
        - "(x :ARG1-of (p1 / pour.prep :ARG2 (y1 / personne.n|voiture.n|piano.n)))"
        - "(x :det def)"
    - {fr: place, mainly: fr-en, cost: -1.2, if_fr: "(y / manque.n :ARG1-of (p / de.prep :ARG2 x))"}

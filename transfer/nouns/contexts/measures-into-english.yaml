# Senses that the context chooses, into English: measures.
format: 1

nouns:
  act:
    - {fr: numéro, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / cirque.n|magie.n|danse.n))"}
    - fr: numéro
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / cirque.n|magie.n|danse.n)))"
  coat:
    - {fr: couche, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / peinture.n|vernis.n))"}
    - fr: couche
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / peinture.n|vernis.n)))"
  diaper:
    - fr: couche
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / changer.v|porter.v|acheter.v|mettre.v :ARG2 x)"
      unless_fr: ["(x :compound y2)", "(x :ARG1-of (y3 / de.prep))"]
    - {fr: couche, mainly: fr-en, cost: -0.5, if_fr: "(x :poss y)"}
    - fr: couche
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / bébé.n)))"
    - {fr: couche, mainly: fr-en, cost: -0.5, if_fr: "(y / sale.adj|jetable.adj :ARG1 x)"}
  game:
    - fr: partie
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / échecs.n|carte.n|tennis.n|golf.n|poker.n|billard.n|football.n|\
        baseball.n|ping-pong.n|bowling.n|dames_jeu.n))"
    - fr: partie
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / échecs.n|carte.n|tennis.n|golf.n|poker.n|\
        billard.n|football.n|baseball.n|ping-pong.n|bowling.n|dames_jeu.n)))"
    - fr: partie
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / gagner.v|perdre.v|jouer.v|remporter.v|abandonner.v :ARG2 x)"
    - fr: partie
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y1 / faire.v :ARG2 x)", "(x :det indef)"]
      unless_fr: ["(x :ARG1-of (y3 / de.prep))", "(x :compound y4)"]
    - fr: partie
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / commencer.v|se_terminer.v :ARG1 x)"
      unless_fr: "(x :ARG1-of (y2 / de.prep))"
    - fr: partie
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / fini.adj|terminé.adj|serré.adj|nul.adj :ARG1 x)"
      unless_fr: "(x :ARG1-of (y2 / de.prep))"
  issue:
    - fr: numéro
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / magazine.n|revue.n|journal.n)))"
    - fr: numéro
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / dernier.adj|prochain.adj|spécial.adj :ARG1 x)"
      unless_fr: "(x :ARG1-of (p2 / de.prep :ARG2 (y2 / téléphone.n)))"
  lot:
    - fr: tas
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(x :compound (y2 / chose.n|gens.n|problème.n|question.n|truc.n|argent.n|fois.n|ami.n|\
          raison.n|temps.n|idée.n|livre.n|travail.n|personne.n))"
        - "(x :det indef :number sg)"
    - fr: tas
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(x :ARG1-of (p2 / de.prep :ARG2 (y2 / chose.n|gens.n|problème.n|question.n|truc.n|\
          argent.n|fois.n|ami.n|raison.n|temps.n|idée.n|livre.n|travail.n|personne.n)))"
        - "(x :det indef :number sg)"
  party:
    - {fr: partie, mainly: fr-en, cost: -0.5, if_fr: "(y / concerné.adj|civil.adj :ARG1 x)"}
    - fr: partie
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y2 / accepter.v|signer.v|parvenir.v :ARG1 x)", "(x :count y :det def)"]
    - fr: partie
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :number pl :whole y1 :det def)"
      unless_fr: "(x :ARG1-of (y4 / de.prep))"
  pound:
    - fr: livre poids
      mainly: fr-en
      cost: -1.2
      if_fr: "(x :count y)"
      unless_fr: "(y2 / avoir.v|lire.v|écrire.v|acheter.v|emprunter.v|posséder.v|publier.v|\
        vendre.v|commander.v|prêter.v|prendre.v|apporter.v|donner.v :ARG2 x)"
    - fr: livre poids
      mainly: fr-en
      cost: -1.2
      if_fr: "(x :compound y)"
      unless_fr:
        - "(x :compound (y2 / cuisine.n|histoire.n|français.n|anglais.n|recette.n|poche.n|image.n|\
          grammaire.n))"
        - "(x :ARG1-of (p2 / de.prep :ARG2 (y2 / cuisine.n|histoire.n|français.n|anglais.n|\
          recette.n|poche.n|image.n|grammaire.n)))"
  set: {fr: ensemble, mainly: fr-en, cost: -0.5, if_fr: "(x :det indef :compound y1)"}
  trip:
    - {fr: partie, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / pêche.n|chasse.n))"}
    - fr: partie
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / pêche.n|chasse.n)))"
  whole:
    - fr: ensemble
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :ARG1-of (y1 / de.prep))", "(x :det def)"]

rules:
  - en: "(x / leftovers.n :number pl)"
    fr: "(x / reste.n :number pl)"
    mainly: fr-en
    cost: -0.5
    unless_fr: "(x :ARG1-of (y1 / de.prep))"
  - en: "(x / remains.n :number pl)"
    fr: "(x / reste.n :number pl)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :ARG1-of (y / de.prep))"
  - en: "(x / leftovers.n :number pl)"
    fr: "(x / reste.n :number pl)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / repas.n|dîner.n|déjeuner.n|poulet.n|pizza.n)))"

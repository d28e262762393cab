# Senses that the context chooses, into English: things.
format: 1

nouns:
  bag:
    - {fr: paquet, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / chips.n|bonbon.n))"}
    - fr: paquet
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / chips.n|bonbon.n)))"
  bunch:
    - fr: paquet
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / absurdité.n|mensonge.n|connerie.n|gens.n|problème.n|fois.n))"
    - fr: paquet
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / absurdité.n|mensonge.n|connerie.n|gens.n|\
        problème.n|fois.n)))"
  can:
    - fr: boîte
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / thon.n|tomate.n|sardine.n|haricot.n|soupe.n|petit_pois.n|bière.n))"
    - fr: boîte
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / thon.n|tomate.n|sardine.n|haricot.n|soupe.n|\
        petit_pois.n|bière.n)))"
  channel:
    - fr: chaîne
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / télévision.n|télé.n|sport.n|information.n))"
    - fr: chaîne
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / télévision.n|télé.n|sport.n|information.n)))"
    - fr: chaîne
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / changer.v|changer_de.v|regarder.v|capter.v :ARG2 x)"
    - {fr: chaîne, mainly: fr-en, cost: -0.5, if_fr: "(y / diffuser.v :ARG1 x)"}
    - fr: chaîne
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / sur.prep :ARG2 x)"
      unless_fr: "(x :poss y2)"
  club: {fr: boîte, mainly: fr-en, cost: -0.5, if_fr: ["(y / en.prep :ARG2 x)", "(x :det none)"]}
  company:
    - fr: boîte
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / travailler.v|bosser.v :ARG1-of (p / pour.prep|dans.prep :ARG2 x))"
    - fr: boîte
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / gérer.v|diriger.v|monter.v|fonder.v|quitter.v :ARG2 x)"
  essence:
    - fr: essence
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / vie.n|chose.n|liberté.n|art.n|démocratie.n|\
        être.n)))"
    - {fr: essence, mainly: fr-en, cost: -0.5, if_fr: "(y / même.adj :ARG1 x)"}
  figure:
    - fr: ligne
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / garder.v|surveiller.v|retrouver.v :ARG2 x)"
  forest:
    - {fr: bois, mainly: fr-en, cost: -0.5, if_fr: "(y / lisière.n :ARG1-of (p / de.prep :ARG2 x))"}
  gas:
    - fr: essence
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / acheter.v|mettre.v|prendre.v|consommer.v :ARG2 x)"
  gun:
    - fr: arme
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(y / lâcher.v|pointer.v|braquer.v|charger.v|dégainer.v|sortir.v|poser.v|baisser.v|\
          décharger.v :ARG2 x)"
        - "(x :number sg)"
    - {fr: arme, mainly: fr-en, cost: -0.5, if_fr: "(y / chargé.adj :ARG1 x)"}
  height:
    - fr: taille
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y1 / moyen.adj|petit.adj|grand.adj :ARG1 x)", "(x :poss y)"]
    - fr: taille
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / moyen.adj :ARG1 x)"
      unless_fr: "(x :compound y2)"
    - fr: taille
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y :class human)))"
      unless_fr: "(y2 / connaître.v :ARG2 x)"
  line:
    - {fr: chaîne, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / production.n))"}
    - fr: chaîne
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / production.n)))"
  pack:
    - fr: paquet
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / cigarette.n|carte.n|chewing-gum.n))"
    - fr: paquet
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / cigarette.n|carte.n|chewing-gum.n)))"
  purpose:
    - fr: objet
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / visite.n|question.n|réunion.n|voyage.n|appel.n|\
        demande.n)))"
  range:
    - {fr: chaîne, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / montagne.n))"}
    - fr: chaîne
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / montagne.n)))"
  rumor: {fr: bruit, mainly: fr-en, cost: -0.5, if_fr: "(y / courir.v|circuler.v :ARG1 x)"}
  sound:
    - fr: bruit
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / pluie.n|vague.n|pas.n|vent.n|mer.n|moteur.n|\
        voix.n|eau.n|cloche.n|train.n)))"
    - fr: bruit
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / pas.n|sabot.n|verre.n|voix.n))"
  subject:
    - fr: objet
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / discussion.n|conversation.n|débat.n|message.n|\
        courriel.n|étude.n)))"
  waist:
    - fr: taille
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / autour_de.prep|jusque.prep|par.prep :ARG2 x)"
    - {fr: taille, mainly: fr-en, cost: -0.5, if_fr: "(y / fin.adj|mince.adj :ARG1 x)"}
    - {fr: taille, mainly: fr-en, cost: -0.5, if_fr: "(y / tour.n :ARG1-of (p / de.prep :ARG2 x))"}

rules:
  - en: "(x / wood.n :number sg)"
    fr: "(x / bois.n :number sg)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :det mass)"

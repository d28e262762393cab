# "Passer", "mettre" and "tenir" with their objects.
format: 1

verbs:
  beat up: {fr: passer à tabac, mainly: fr-en, cost: -2}
  charge: {fr: mettre en examen, mainly: fr-en, cost: -2}
  confess: {fr: passer aux aveux, mainly: fr-en, cost: -2}
  corner: {fr: mettre au pied du mur, mainly: fr-en, cost: -2}
  cross: {fr: passer, mainly: fr-en, cost: -1.5, if_fr: "(x :ARG2 (y / frontière.n))"}
  develop: {fr: mettre au point, mainly: fr-en, cost: -2}
  drop by to see: {fr: passer voir, mainly: fr-en, cost: -1.2}
  embarrass: {fr: mettre dans l'embarras, mainly: fr-en, cost: -2}
  emphasize: {fr: mettre l'accent, mainly: fr-en, cost: -1.8}
  endanger: {fr: mettre en péril, mainly: fr-en, cost: -2}
  get down to business: {fr: passer aux choses sérieuses, mainly: fr-en, cost: -2}
  give:
    - fr: laisser
      mainly: fr-en
      cost: -1.2
      if_fr:
        - "(x :ARG3 z)"
        - "(x :ARG2 (y / chance.n|choix.n|occasion.n|opportunité.n|possibilité.n|temps.n))"
  give birth: {fr: mettre au monde, mainly: fr-en, cost: -2}
  go by:
    - fr: passer
      mainly: fr-en
      cost: -0.8
      if_fr: "(x :ARG1 (s :class time))"
      unless_fr: "(x :ARG2 y)"
  go on TV:
    - {fr: passer à la télévision, mainly: fr-en, cost: -2}
    - {fr: passer à la télé, mainly: fr-en, cost: -2}
  go through: {fr: passer par, mainly: fr-en, cost: -0.8}
  hand in:
    - fr: rendre
      mainly: fr-en
      cost: -1.2
      if_fr: "(x :ARG2 (y / copie.n|devoir.n|rapport.n|réponse.n))"
  have:
    - fr: passer
      mainly: fr-en
      cost: -2
      if_fr:
        - "(y :ARG1-of (a / bon.adj|mauvais.adj|agréable.adj|excellent.adj|merveilleux.adj|\
          super.adj|formidable.adj|beau.adj|horrible.adj|sale.adj|génial.adj))"
        - "(x :ARG2 (y / anniversaire.n|année.n|après-midi.n|journée.n|matinée.n|moment.n|\
          nuit.n|semaine.n|soirée.n|séjour.n|vacances.n|week-end.n|été.n))"
  hold:
    - fr: tenir
      mainly: fr-en
      cost: -1
      if_fr: "(x :ARG2 (y / bébé.n|corde.n|couteau.n|livre.n|main.n|poste.n|raquette.n|\
        réunion.n|stylo.n|verre.n))"
  hold hostage:
    - {fr: tenir en otage, cost: {en-fr: -1.2, fr-en: -2}}
    - {fr: retenir en otage, mainly: fr-en, cost: -2}
  hold on: {fr: tenir le coup, mainly: fr-en, cost: -2}
  hold responsible:
    - {fr: tenir pour responsable, cost: {en-fr: -1.2, fr-en: -2}}
    - {fr: tenir responsable, mainly: fr-en, cost: -1.2}
  inform: {fr: mettre au courant, mainly: fr-en, cost: -2}
  keep:
    - fr: tenir
      mainly: fr-en
      cost: -1.2
      if_fr: "(x :ARG2 y :ARG1-of (p / loin_de.prep|à_l'écart_de.prep|hors_de.prep|\
        hors_de_portée_de.prep|à_distance.adv))"
  keep secret: {fr: garder secret, cost: -1.2}
  keep still: {fr: tenir en place, mainly: fr-en, cost: -2}
  keep up with: {fr: se tenir au courant, mainly: fr-en, cost: -2}
  keep warm:
    - {fr: tenir au chaud, cost: {en-fr: -1.2, fr-en: -2}}
    - {fr: garder au chaud, mainly: fr-en, cost: -2}
    - {fr: tenir chaud, mainly: fr-en, cost: -1.2}
  kick out: {fr: mettre à la porte, mainly: fr-en, cost: -2}
  make:
    - fr: passer
      mainly: fr-en
      cost: -1.5
      if_fr: "(x :ARG2 (y / appel.n|coup_de_fil.n|coup_de_téléphone.n))"
  make a mess:
    - {fr: mettre la pagaille, mainly: fr-en, cost: -2}
    - {fr: mettre le désordre, mainly: fr-en, cost: -2}
    - {fr: mettre le bordel, mainly: fr-en, cost: -2}
  make use: {fr: mettre à profit, mainly: fr-en, cost: -2}
  matter: {fr: tenir à cœur, mainly: fr-en, cost: -2}
  miss: {fr: passer à côté, mainly: fr-en, cost: -2}
  mop: {fr: passer la serpillière, mainly: fr-en, cost: -2}
  pass:
    - fr: passer
      mainly: fr-en
      cost: -1.5
      if_fr: "(x :ARG3 z :ARG2 y)"
      unless_fr: "(y :class time)"
  pass for: {fr: passer pour, cost: -0.3}
  pass the time: {fr: passer le temps, cost: -2}
  place: {fr: passer, mainly: fr-en, cost: -1.5, if_fr: "(x :ARG2 (y / annonce.n|commande.n))"}
  place an order: {fr: passer commande, mainly: fr-en, cost: -1.2}
  play:
    - {fr: passer, mainly: fr-en, cost: -1.5, if_fr: "(x :ARG2 (y / chanson.n|disque.n|musique.n))"}
  put:
    - fr: mettre
      mainly: fr-en
      cost: -1
      if_fr: "(x :ARG2 y :ARG1-of (p / sur.prep|dans.prep|sous.prep|ici.adv|là.adv|où.adv|\
        à.prep))"
  put in a bad mood: {fr: mettre de mauvaise humeur, cost: -2}
  put in a good mood: {fr: mettre de bonne humeur, cost: -2}
  put in jail: {fr: mettre en prison, cost: -2}
  put on:
    - fr: mettre
      mainly: fr-en
      cost: -1.2
      unless_fr: "(x :ARG1-of (p / sur.prep|dans.prep|sous.prep|ici.adv|là.adv|où.adv))"
      if_fr: "(x :ARG2 (y / botte.n|casque.n|ceinture.n|chapeau.n|chaussette.n|chaussure.n|\
        chemise.n|cravate.n|crème.n|gant.n|lunettes.n|manteau.n|musique.n|pantalon.n|parfum.n|\
        pull.n|pyjama.n|robe.n|veste.n|vêtement.n|écharpe.n))"
  put on hold: {fr: mettre en attente, cost: -2}
  put pressure: {fr: mettre la pression, mainly: fr-en, cost: -2}
  put to bed: {fr: mettre au lit, mainly: fr-en, cost: -2}
  put to death: {fr: mettre à mort, cost: -2}
  put up for sale: {fr: mettre en vente, cost: -2}
  question:
    - {fr: mettre en question, mainly: fr-en, cost: -2}
    - {fr: mettre en cause, mainly: fr-en, cost: -2}
  run:
    - fr: tenir
      mainly: fr-en
      cost: -1.5
      if_fr: "(x :ARG2 (y / bar.n|boulangerie.n|boutique.n|café.n|commerce.n|hôtel.n|\
        librairie.n|magasin.n|restaurant.n|épicerie.n))"
  run a red light:
    - {fr: passer au feu rouge, cost: -2}
    - {fr: griller un feu rouge, mainly: fr-en, cost: -2}
    - {fr: brûler un feu rouge, mainly: fr-en, cost: -2}
  scold: {fr: passer un savon, mainly: fr-en, cost: -2}
  serve as: {fr: tenir lieu, mainly: fr-en, cost: -1.2}
  set: {fr: mettre, mainly: fr-en, cost: -1.5, if_fr: "(x :ARG2 (y / couvert.n|réveil.n|table.n))"}
  shelter: {fr: mettre à l'abri, mainly: fr-en, cost: -2}
  sit down to eat: {fr: passer à table, mainly: fr-en, cost: -2}
  stand up: {fr: tenir debout, mainly: fr-en, cost: -1.2}
  start:
    - {fr: mettre en marche, mainly: fr-en, cost: -2}
    - {fr: mettre en route, mainly: fr-en, cost: -2}
  surrender: {fr: rendre les armes, mainly: fr-en, cost: -2}
  sweep: {fr: passer le balai, mainly: fr-en, cost: -2}
  take:
    - {fr: passer, mainly: fr-en, cost: -1.5, if_fr: "(x :ARG2 (y / concours.n|permis.n|test.n))"}
    - {fr: mettre, mainly: fr-en, cost: -2, if_fr: "(x :ARG2 (y :class time))"}
  take a turn for the worse:
    - {fr: prendre une mauvaise tournure, cost: -2}
    - {fr: prendre mauvaise tournure, mainly: fr-en, cost: -2}
  take action:
    - {fr: passer à l'action, mainly: fr-en, cost: -2}
    - {fr: passer à l'acte, mainly: fr-en, cost: -2}
  take the day off:
    - {fr: prendre sa journée, mainly: fr-en, cost: -2}
    - {fr: prendre ma journée, mainly: fr-en, cost: -2}
    - {fr: prendre ta journée, mainly: fr-en, cost: -2}
    - {fr: prendre votre journée, mainly: fr-en, cost: -2}
  test: {fr: mettre à l'épreuve, mainly: fr-en, cost: -2}
  tidy up: {fr: mettre de l'ordre, mainly: fr-en, cost: -2}
  turn green: {fr: passer au vert, cost: {en-fr: -1.2, fr-en: -2}}
  walk past: {fr: passer devant, mainly: fr-en, cost: -0.8}

rules:
  - en: "(x / keep.v :ARG2 (y / word.n :number sg :poss (p / i.pron|you.pron|he.pron|she.pron|\
    we.pron|they.pron)))"
    fr: "(x / tenir_parole.v)"
    mainly: en-fr
    cost: -1.8
  - en: "(x / come.v)"
    fr: "(x / passer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1-of (p / pour.prep :ARG2 (v / voir.v|dire.v|prendre.v|chercher.v)))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / behave.v)"
    fr: "(x / se_tenir.v :ARG1-of (m / bien.adv))"
    mainly: fr-en
    cost: -2
    unless_fr: "(x :ARG1-of (p / *.prep))"

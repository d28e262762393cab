# French verbs whose sense turns on their neighbours: moving about.
format: 1

verbs:
  hold on:
    - fr: quitter
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :mood imperative)", "(x :polarity -)"]
      unless_fr: "(x :ARG2 y)"
  keep up:
    - fr: suivre
      mainly: fr-en
      cost: -0.5
      if_fr: "(u / arriver_à_faire.v|pouvoir.v :ARG2 x)"
      unless_fr: "(x :ARG2 y)"
  lead:
    - fr: conduire
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1 (s / route.n|chemin.n|porte.n|rue.n|escalier.n|sentier.n|décision.n|ce.pron|\
        ceci.pron))"
    - fr: conduire
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :ARG1 (s / *.n))", "(x :ARG1-of (p / à.prep))"]
      unless_fr: "(x :ARG1 (s :class human))"
  located.adj:
    - {fr: se trouver, mainly: fr-en, cost: -0.8, unless_fr: "(x :ARG1 (s :class human|pronoun))"}
    - {fr: se situer, mainly: fr-en, cost: -0.8, unless_fr: "(x :ARG1 (s :class human|pronoun))"}
  meet:
    - fr: rejoindre
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :ARG2 (y :class human|pronoun))", "(x :ARG1-of (p / à.prep))"]
      unless_fr: "(y / ce.pron)"
  move forward:
    - fr: avancer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1 (s :class human|pronoun))"
      unless_fr: ["(x :ARG2 y)", "(s / ce.pron)"]
  pass:
    - {fr: dépasser, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / voiture.n|camion.n|bus.n))"}
    - {fr: doubler, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / voiture.n|camion.n|bus.n))"}
  progress:
    - fr: avancer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1 (s / travail.n|projet.n|affaire.n|enquête.n|chose.n|recherche.n|\
        négociation.n))"
      unless_fr: "(x :ARG2 y)"
  pursue:
    - fr: poursuivre
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / rêve.n|but.n|objectif.n|carrière.n))"
  reach:
    - fr: joindre
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y :class human|pronoun))"
      unless_fr: "(y / ce.pron)"
  revolve:
    - {fr: tourner, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG1 (s / terre.n|planète.n|lune.n))"}
  ride:
    - {fr: conduire, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / moto.n|vélo.n|scooter.n))"}
    - {fr: monter, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / cheval.n|chameau.n))"}
  rise:
    - fr: grimper
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1 (s / prix.n|température.n|taux.n|action.n|chômage.n|coût.n|vente.n))"
    - fr: monter
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1 (s / prix.n|température.n|marée.n|niveau.n|eau.n|fièvre.n|tension.n|\
        rivière.n))"
      unless_fr: "(x :ARG2 y)"
  rob:
    - fr: voler dérober
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y :class human|pronoun))"
      unless_fr: "(y / ce.pron)"
    - {fr: voler dérober, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / banque.n|magasin.n))"}
  run:
    - {fr: circuler, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG1 (s / train.n|bus.n|métro.n))"}
    - {fr: tourner, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG1 (s / moteur.n|machine.n))"}
    - fr: couler
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1 (s / nez.n|robinet.n|larme.n|eau.n))"
  run into:
    - fr: croiser
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y :class human|pronoun))"
      unless_fr: "(y / ce.pron)"
  run off: {fr: filer, mainly: fr-en, cost: -0.5, unless_fr: "(x :ARG2 y)"}
  set up:
    - fr: monter
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / tente.n|entreprise.n|affaire.n|société.n|piège.n|projet.n|boîte.n))"
  shoot:
    - fr: descendre
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y :class human|pronoun))"
      unless_fr: "(y / ce.pron)"
    - {fr: tourner, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / film.n|scène.n|vidéo.n))"}
  sit down:
    - fr: s'asseoir
      mainly: fr-en
      cost: -0.8
      unless_fr: ["(x :ARG1-of (q / *.prep))", "(x :ARG1-of (k / ici.adv|là.adv|là-bas.adv))"]
  skip:
    - fr: sauter
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / repas.n|déjeuner.n|page.n|classe.n|petit_déjeuner.n|dîner.n|chapitre.n|\
        ligne.n))"
  spin: {fr: tourner, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG1 (s / tête.n|toupie.n|roue.n))"}
  stay:
    - fr: descendre
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / à.prep|dans.prep :ARG2 (z / hôtel.n)))"
  take a walk: {fr: se promener, mainly: fr-en, cost: -0.8, unless_fr: "(x :ARG1-of (q / *.prep))"}
  take off:
    - {fr: s'envoler, mainly: fr-en, cost: -0.8, if_fr: "(x :ARG1 (s / avion.n|vente.n|prix.n))"}
  take out: {fr: descendre, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / poubelle.n))"}
  turn up:
    - fr: monter
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / son.n|volume.n|chauffage.n|radio.n))"
  wage: {fr: mener, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / guerre.n))"}

# French verbs whose sense turns on their neighbours: moving about.
format: 1

verbs:
  assemble: {fr: monter, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / meuble.n|étagère.n))"}
  attach:
    - fr: joindre
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / fichier.n|photo.n|document.n|copie.n|pièce.n))"
  blow: {fr: sauter, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG1 (s / plomb.n|fusible.n))"}
  break in: {fr: s'introduire, mainly: fr-en, cost: -0.8, unless_fr: "(x :ARG1-of (q / dans.prep))"}
  climb:
    - fr: monter
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / escalier.n|colline.n|marche.n|montagne.n|échelle.n|côte.n))"
    - fr: monter
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / sur.prep :ARG2 (z / arbre.n|toit.n|échelle.n|chaise.n|table.n|\
        mur.n)))"
  come along with:
    - fr: accompagner
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / je.pron|nous.pron))"
      unless_fr: "(x :ARG1 (s :class human))"
  come back:
    - fr: rentrer
      mainly: fr-en
      cost: -0.5
      unless_fr:
        - "(x :mood imperative)"
        - "(x :ARG1 (s / je.pron|nous.pron|on.pron))"
        - "(x :ARG1-of (q / chez.prep|à.prep))"
        - "(u / vouloir.v|devoir.v|falloir.v|aller_faire.v|pouvoir.v|faire_mieux.v|laisser.v :ARG2
          x)"
  come off: {fr: partir, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG1 (s / tache.n|peinture.n))"}
  come up:
    - fr: se présenter
      mainly: fr-en
      cost: -0.8
      if_fr: "(x :ARG1 (s / occasion.n|problème.n|opportunité.n|chance.n))"
  conduct:
    - fr: conduire
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / enquête.n|expérience.n|recherche.n|étude.n))"
    - fr: mener
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / enquête.n|expérience.n|recherche.n|étude.n|sondage.n))"
  continue:
    - fr: poursuivre
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / étude.n|enquête.n|voyage.n|route.n|chemin.n|travail.n|lecture.n|\
        recherche.n|conversation.n|discussion.n|effort.n|activité.n|histoire.n))"
    - {fr: poursuivre, mainly: fr-en, cost: -0.5, unless_fr: "(x :ARG2 y)"}
  drive:
    - fr: rouler
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1 (s :class human|pronoun))"
      unless_fr: ["(x :ARG2 y)", "(s / ce.pron)"]
  end:
    - fr: finir
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1 (s / histoire.n|film.n|guerre.n|réunion.n|cours.n|école.n|concert.n|été.n|\
        vacances.n|match.n|tout.pron|ce.pron|ceci.pron|journée.n|fête.n))"
      unless_fr: ["(x :ARG2 y)", "(x :voice passive)"]
  end up:
    - {fr: se retrouver, mainly: fr-en, cost: -0.8, if_fr: "(x :ARG2 (y / *.adj))"}
    - fr: se retrouver
      mainly: fr-en
      cost: -0.8
      if_fr: "(x :ARG1-of (p / en.prep :ARG2 (z / prison.n|difficulté.n)))"
    - fr: finir
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / en.prep|à.prep|dans.prep :ARG2 (z / prison.n|hôpital.n|poubelle.n|\
        rue.n)))"
      unless_fr: "(x :ARG2 y)"
  exceed:
    - fr: dépasser
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / limite.n|budget.n|attente.n|vitesse.n|capacité.n|dose.n|prévision.n))"
  fit:
    - fr: rentrer dans
      mainly: fr-en
      cost: -1.2
      if_fr: "(x :ARG1 (s / ce.pron|ceci.pron|vêtement.n|clé.n|valise.n|tout.pron|meuble.n))"
  flee: {fr: s'enfuir, mainly: fr-en, cost: -0.8, if_fr: "(x :ARG2 (y / pays.n|ville.n))"}
  flow:
    - fr: couler
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1 (s / rivière.n|fleuve.n|sang.n|ruisseau.n))"
  fly:
    - {fr: voler, mainly: fr-en, cost: -0.5, unless_fr: "(x :ARG2 y)"}
    - fr: voler dérober
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1 (s / oiseau.n|avion.n|balle.n|abeille.n|papillon.n|mouche.n|aigle.n|\
        hélicoptère.n))"
      unless_fr: "(x :ARG2 y)"
  go:
    - fr: rouler
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1 (s / voiture.n|train.n|bus.n|camion.n|véhicule.n))"
      unless_fr: "(x :ARG2 y)"
    - fr: partir
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / en.prep :ARG2 (z / vacances.n|voyage.n|guerre.n|randonnée.n|\
        week-end.n|mission.n)))"
    - {fr: partir, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG1-of (m / où.adv))"}
  go around:
    - fr: circuler
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1 (s / rumeur.n|bruit.n|virus.n|grippe.n))"
  go in:
    - fr: entrer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1 (s / je.pron|nous.pron|on.pron))"
      unless_fr: ["(x :ARG2 y)", "(u / pouvoir.v :ARG2 x)"]
  go near:
    - fr: s'approcher
      mainly: fr-en
      cost: -0.8
      if_fr: ["(x :ARG2 y)", "(x :polarity -)", "(x :mood imperative)"]
  go through:
    - fr: traverser
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / crise.n|période.n|épreuve.n|phase.n|problème.n|difficulté.n|moment.n|\
        quoi.pron|tunnel.n|enfer.n))"
  go under:
    - fr: couler
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1 (s / entreprise.n|société.n|affaire.n))"

# French verbs whose sense turns on their neighbours: handling things.
format: 1

verbs:
  abandon:
    - fr: abandonner
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y :class human|pronoun))"
      unless_fr: "(y / ce.pron)"
    - fr: abandonner
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / navire.n|chien.n|chat.n|voiture.n|maison.n|village.n))"
  affect:
    - fr: toucher
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1 (s / crise.n|maladie.n|récession.n|changement.n|épidémie.n|grève.n))"
  arrest:
    - fr: arrêter
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :voice passive)", "(x :ARG2 (y :class human|pronoun))"]
      unless_fr: "(y / ce.pron)"
    - fr: arrêter
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(x :ARG2 (y :class human|pronoun))"
        - "(x :ARG1 (s / police.n|policier.n|flic.n|agent.n))"
      unless_fr: "(y / ce.pron)"
    - fr: arrêter
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / voleur.n|suspect.n|criminel.n|meurtrier.n|assassin.n|cambrioleur.n|\
        coupable.n))"
  attach:
    - fr: fixer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / à.prep :ARG2 (z / mur.n|plafond.n)))"
  break: {fr: trahir, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / promesse.n))"}
  bring back:
    - fr: rapporter
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / *.n))"
      unless_fr:
        - "(x :ARG2 (y / fait.n|incident.n|nouvelle.n|histoire.n))"
        - "(x :ARG2 (y / argent.n|dollar.n|euro.n|yen.n|fortune.n|somme.n|salaire.n))"
  bring in:
    - fr: rapporter
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / argent.n|dollar.n|euro.n|yen.n|fortune.n|somme.n|salaire.n))"
  buy:
    - fr: offrir
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / verre.n|bière.n|dîner.n|déjeuner.n))"
  cause: {fr: poser, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / problème.n))"}
  charge:
    - fr: charger
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / batterie.n|téléphone.n|portable.n))"
  clean up:
    - fr: ranger
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / chambre.n|maison.n|bureau.n|pièce.n|appartement.n|cuisine.n|salon.n))"
  clench: {fr: serrer, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / poing.n|dent.n))"}
  come back:
    - fr: repasser
      mainly: fr-en
      cost: -0.5
      if_fr: "(u / pouvoir.v|aller_faire.v :ARG2 x)"
      unless_fr: "(x :ARG2 y)"
  cover:
    - fr: parcourir
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / distance.n|kilomètre.n|mile.n))"
  crush:
    - fr: écraser
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / *.n))"
      unless_fr: "(x :ARG2 (y :class human|animal))"
  cut off:
    - fr: couper
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / électricité.n|courant.n|tête.n|parole.n))"
  deposit:
    - fr: déposer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / argent.n|dollar.n|euro.n|yen.n|fortune.n|somme.n|salaire.n|chèque.n))"
  draw:
    - fr: tirer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / conclusion.n|trait.n|rideau.n|carte.n|ligne.n|épée.n))"
    - fr: tracer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / cercle.n|ligne.n|carte.n|plan.n|trait.n|carré.n))"
  drive:
    - fr: pousser
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :ARG3 r)", "(x :ARG2 (y / *.v))"]
      unless_fr: "(x :ARG1 (s :class human|pronoun))"
  drop:
    - fr: lâcher
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / arme.n|couteau.n|pistolet.n|bombe.n|fusil.n))"
  drop out:
    - {fr: arrêter, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / étude.n))"}
    - fr: abandonner
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / école.n|étude.n|lycée.n|université.n))"
  file:
    - fr: déposer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / plainte.n|demande.n|brevet.n))"
  fill out:
    - fr: remplir
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / formulaire.n|questionnaire.n|fiche.n))"
  fire:
    - fr: tirer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / balle.n|coup.n|coup_de_feu.n|missile.n))"
  follow:
    - fr: respecter
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / règle.n|consigne.n|instruction.n))"
  forbid: {fr: défendre, mainly: fr-en, cost: -0.5, if_fr: ["(x :ARG3 r)", "(x :ARG2 (y / *.v))"]}
  gain:
    - fr: gagner
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / confiance.n|respect.n|terrain.n|expérience.n|poids.n))"
    - fr: acquérir
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / expérience.n|connaissance.n|renommée.n|réputation.n))"
  get:
    - fr: toucher
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / salaire.n|prime.n|pension.n|allocation.n|retraite.n|prix.n|chômage.n))"
    - fr: recevoir
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / lettre.n|appel.n|message.n|courriel.n|réponse.n|cadeau.n|coup_de_fil.n|\
        note.n))"
  get back: {fr: récupérer, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 y)"}
  give:
    - {fr: lancer, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / regard.n))"}
    - fr: offrir
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / cadeau.n|fleur.n|livre.n|bague.n|montre.n|poupée.n|présent.n|collier.n|\
        jouet.n|bouquet.n|chocolat.n|vélo.n|rose.n))"
  go down: {fr: baisser, mainly: fr-en, cost: -0.5, unless_fr: "(x :ARG2 y)"}
  go off: {fr: sonner, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG1 (s / alarme.n|réveil.n))"}
  go out:
    - fr: s'éteindre
      mainly: fr-en
      cost: -0.8
      if_fr: "(x :ARG1 (s / feu.n|lumière.n|bougie.n|lampe.n|flamme.n|incendie.n))"
  go up:
    - fr: augmenter
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1 (s / prix.n|loyer.n|température.n|tarif.n))"
      unless_fr: "(x :ARG2 y)"
  grab:
    - fr: attraper
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / sac.n|manteau.n|affaire.n|bras.n|main.n|corde.n|veste.n|clé.n|livre.n|\
        chaise.n|couteau.n|téléphone.n|arme.n))"
  grow:
    - fr: pousser
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1 (s / arbre.n|plante.n|fleur.n|herbe.n|cheveu.n|barbe.n|argent.n|ongle.n|\
        légume.n|tomate.n|riz.n|champignon.n|dent.n|rien.pron|rose.n|blé.n|fruit.n|pomme.n|\
        orange.n))"
      unless_fr: "(x :ARG2 y)"

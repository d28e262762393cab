# French verbs whose sense turns on their neighbours: handling things.
format: 1

verbs:
  hand: {fr: tendre, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG3 r)"}
  hand in:
    - fr: remettre
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / rapport.n|devoir.n|démission.n|copie.n|dissertation.n))"
  hand over:
    - fr: remettre
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG3 r)"
      unless_fr: "(x :ARG3 (r / demain.adv))"
  have:
    - {fr: subir, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / opération.n))"}
    - {fr: éprouver, mainly: fr-en, cost: -0.8, if_fr: "(x :ARG2 (y / difficulté.n))"}
  hit:
    - fr: taper
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y :class human|pronoun))"
      unless_fr: "(y / ce.pron)"
    - {fr: toucher, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / cible.n))"}
  hug:
    - fr: serrer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y :class human|pronoun))"
      unless_fr: "(y / ce.pron)"
  keep:
    - fr: respecter
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / promesse.n|engagement.n|parole.n))"
  keep on: {fr: continuer, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / *.v))"}
  kidnap:
    - fr: enlever
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y :class human|pronoun))"
      unless_fr: ["(y / ce.pron)", "(x :ARG1-of (q / de.prep))"]
  knock: {fr: frapper, mainly: fr-en, cost: -0.5, unless_fr: "(x :ARG2 y)"}
  knock over:
    - fr: renverser
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / vase.n|chaise.n|lampe.n|table.n|poubelle.n))"
  launch:
    - fr: lancer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / fusée.n|satellite.n|attaque.n|campagne.n|produit.n|missile.n|projet.n|\
        enquête.n|navire.n|offensive.n))"
  learn: {fr: tirer, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / leçon.n))"}
  let out:
    - {fr: pousser, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / cri.n|soupir.n|hurlement.n))"}
  lift:
    - fr: lever
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / interdiction.n|sanction.n|embargo.n|alerte.n|couvercle.n|doigt.n))"
  light:
    - fr: allumer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / cigarette.n|feu.n|bougie.n|cigare.n|pipe.n|allumette.n|torche.n|\
        cheminée.n))"
  look after:
    - fr: garder
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / enfant.n|bébé.n|chien.n|chat.n))"
      unless_fr: "(x :ARG2 (y / *.adj))"
  meet:
    - fr: retrouver
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / je.pron|tu.pron|vous.pron|nous.pron))"
      unless_fr: "(x :tense past)"
    - {fr: remplir, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / condition.n|critère.n))"}
    - {fr: respecter, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / délai.n))"}
  move:
    - fr: toucher
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(x :ARG2 (y :class human|pronoun))"
        - "(x :ARG1-of (m / profondément.adv|beaucoup.adv))"
      unless_fr: "(y / ce.pron)"
  notice: {fr: relever, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / erreur.n|faute.n))"}
  obey: {fr: respecter, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / loi.n))"}
  overthrow:
    - fr: renverser
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / gouvernement.n|roi.n|régime.n|dictateur.n))"
  pay: {fr: accorder, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / attention.n))"}
  pick up:
    - fr: récupérer
      mainly: fr-en
      cost: -0.7
      if_fr: "(x :ARG2 (y / bagage.n|colis.n|valise.n|billet.n|enfant.n|courrier.n|paquet.n))"
  pose: {fr: poser, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / menace.n|risque.n))"}
  prevent:
    - fr: prévenir
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / *.n))"
      unless_fr: "(x :ARG2 (y :class human))"
  put away:
    - fr: ranger
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 y)"
      unless_fr: "(x :ARG2 (y / chambre.n|maison.n|bureau.n|pièce.n|appartement.n|cuisine.n|\
        salon.n))"
  put down:
    - fr: poser
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 y)"
      unless_fr:
        - "(x :ARG1-of (q / *.prep))"
        - "(x :ARG2 (y / question.n|problème.n))"
        - "(x :ARG1-of (k / *.adv))"
    - {fr: déposer, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / arme.n))"}
  put off:
    - fr: remettre
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / à.prep :ARG2 (z / lendemain.n|semaine.n|demain.adv|lundi.n)))"
  put out:
    - fr: éteindre
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / feu.n|incendie.n|cigarette.n|bougie.n|flamme.n))"
  raise:
    - fr: soulever
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / question.n|problème.n|objection.n|point.n))"
    - fr: augmenter
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / prix.n|loyer.n|salaire.n|impôt.n|tarif.n))"
  recall:
    - fr: rappeler
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / *.n))"
      unless_fr: ["(x :ARG2 (y :class human))", "(x :ARG3 r)"]
  regain:
    - fr: retrouver
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / calme.n|liberté.n|force.n|santé.n|confiance.n|équilibre.n|vue.n|\
        mémoire.n))"
  remove:
    - fr: retirer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / tache.n|dent.n|tumeur.n|étiquette.n|couvercle.n|neige.n|nom.n|balle.n|\
        poussière.n))"
    - fr: enlever
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / tache.n|dent.n|tumeur.n|étiquette.n|couvercle.n|neige.n|nom.n|balle.n|\
        poussière.n))"
    - {fr: retirer, mainly: fr-en, cost: -1.5, if_fr: "(x :ARG3 r)"}
    - {fr: enlever, mainly: fr-en, cost: -1.5, if_fr: "(x :ARG3 r)"}
  retake:
    - {fr: repasser, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / examen.n|test.n|permis.n))"}
  review:
    - fr: revoir
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / leçon.n|note.n|théorie.n|plan.n|projet.n|stratégie.n|texte.n|\
        document.n|contrat.n))"
  run over:
    - fr: renverser
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(x :ARG2 (y :class human|pronoun|animal))"
        - "(x :ARG1 (s / voiture.n|camion.n|bus.n|train.n|moto.n))"

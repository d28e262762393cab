# French verbs whose sense turns on their neighbours: handling things.
format: 1

verbs:
  save: {fr: gagner, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / temps.n|place.n))"}
  set:
    - {fr: tendre, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / piège.n))"}
    - fr: fixer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / date.n|heure.n|prix.n|objectif.n|limite.n|règle.n|but.n|délai.n|\
        rendez-vous.n))"
  sharpen: {fr: tailler, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / crayon.n))"}
  shoot:
    - fr: tirer
      mainly: fr-en
      cost: -0.5
      unless_fr: ["(x :ARG2 y)", "(x :mood imperative)", "(u / essayer.v :ARG2 x)"]
    - {fr: abattre, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y :class human|pronoun))"}
  shoot down:
    - {fr: abattre, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / avion.n|hélicoptère.n))"}
  sound ring: {fr: sonner, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG1-of (p / comme.prep))"}
  spare: {fr: épargner, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG3 r)"}
  spend:
    - fr: consacrer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / argent.n|dollar.n|euro.n|yen.n|fortune.n|somme.n|salaire.n))"
  split:
    - fr: partager
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / note.n|addition.n|frais.n|facture.n|coût.n))"
  stare:
    - fr: fixer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y :class human|pronoun))"
      unless_fr: "(y / ce.pron)"
  stick out: {fr: tirer, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / langue.n))"}
  subject:
    - fr: soumettre
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :ARG2 (y :class human|pronoun))", "(x :ARG3 r)"]
      unless_fr: "(y / ce.pron)"
  suffer undergo:
    - fr: subir
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / perte.n|dommage.n|défaite.n|dégât.n|conséquence.n|échec.n|blessure.n))"
  support:
    - fr: appuyer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y :class human|pronoun))"
      unless_fr: "(y / ce.pron)"
  take:
    - fr: emporter
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :ARG1 (s :class human|pronoun))", "(x :ARG2 y)"]
      unless_fr: "(s / ce.pron)"
  take back:
    - {fr: retirer, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / quoi.pron|parole.n|mot.n))"}
  take out:
    - fr: retirer
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :ARG2 y)", "(x :ARG1-of (p / de.prep))"]
      unless_fr: "(x :ARG2 (y / manteau.n|veste.n|chemise.n|robe.n|chapeau.n|chaussure.n|\
        chaussette.n|gant.n|pull.n|pantalon.n|jupe.n|cravate.n|vêtement.n|botte.n|lunettes.n|\
        casquette.n|chandail.n|masque.n|bague.n|argent.n))"
  take up: {fr: relever, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / défi.n))"}
  throw:
    - fr: jeter
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / à.prep|dans.prep|sur.prep|par.prep|contre.prep))"
  throw away:
    - fr: jeter
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 y)"
      unless_fr:
        - "(x :ARG3 r)"
        - "(x :ARG1-of (q / *.prep))"
        - "(x :ARG1-of (k / *.adv))"
        - "(x :ARG2 (y / pierre.n|sort.n|ancre.n|regard.n|balle.n))"
  trim:
    - fr: tailler
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / haie.n|barbe.n|arbre.n|rosier.n|moustache.n))"
  tune:
    - fr: accorder
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / guitare.n|piano.n|violon.n|flûte.n|batterie.n|trompette.n|\
        violoncelle.n|saxophone.n|clarinette.n|harpe.n|harmonica.n|orgue.n|banjo.n|trombone.n|\
        accordéon.n|basse.n|instrument.n|tambour.n|hautbois.n))"
  turn down:
    - fr: baisser
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / son.n|volume.n|radio.n|télé.n|télévision.n|musique.n|chauffage.n))"
  turn off:
    - fr: fermer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / gaz.n|robinet.n|eau.n|moteur.n|radio.n|chauffage.n|contact.n|son.n))"
    - fr: couper
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / gaz.n|robinet.n|eau.n|moteur.n|radio.n|chauffage.n|contact.n|son.n))"
  turn on:
    - fr: allumer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / lumière.n|radio.n|télé.n|télévision.n|ordinateur.n|lampe.n|chauffage.n|\
        phare.n|climatisation.n))"
    - {fr: ouvrir, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / robinet.n|gaz.n))"}
  turn up:
    - fr: augmenter
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / son.n|volume.n|chauffage.n))"
  type:
    - fr: taper
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / lettre.n|mot_de_passe.n|texte.n|rapport.n|nom.n|code.n))"
  use up:
    - fr: épuiser
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / réserve.n|ressource.n|stock.n|provision.n|nourriture.n|argent.n|\
        économie.n))"
  waste:
    - fr: gâcher
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / argent.n|dollar.n|euro.n|yen.n|fortune.n|somme.n|salaire.n|temps.n|\
        talent.n|nourriture.n|chance.n|occasion.n|eau.n|énergie.n|papier.n))"
    - {fr: perdre, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / temps.n))"}
  watch: {fr: regarder, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / *.v))"}
  win:
    - fr: emporter
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / prix.n|victoire.n|match.n|élection.n|course.n))"
  withdraw:
    - fr: retirer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / argent.n|dollar.n|euro.n|yen.n|fortune.n|somme.n|salaire.n|offre.n|\
        plainte.n|candidature.n|troupe.n))"

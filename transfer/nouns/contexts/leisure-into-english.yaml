# Senses that the context chooses, into English: leisure.
format: 1

nouns:
  balloon:
    - fr: ballon
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / gonfler.v|lâcher.v|crever.v|éclater.v :ARG2 x)"
    - fr: ballon
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / éclater.v|s'envoler.v|s'élever.v|exploser.v|flotter.v :ARG1 x)"
  blackboard:
    - fr: tableau
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y / à.prep :ARG2 x)", "(x :det def :number sg)"]
    - {fr: tableau, mainly: fr-en, cost: -0.5, if_fr: "(y / effacer.v|essuyer.v :ARG2 x)"}
    - fr: tableau
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / écrire.v|lire.v|copier.v :ARG1-of (p / sur.prep :ARG2 x))"
    - fr: tableau
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(y / de.prep :ARG2 x)"
        - "(y3 / s'approcher.v|copier.v :ARG1-of (p3 / de.prep :ARG2 x))"
        - "(x :det def :number sg)"
  bullet:
    - fr: balle
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / tirer.v|extraire.v|recevoir.v|prendre.v|retirer.v|loger.v :ARG2 x)"
    - fr: balle
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / traverser.v|siffler.v|tuer.v|pénétrer.v|percer.v|toucher.v|atteindre.v|\
        effleurer.v :ARG1 x)"
    - {fr: balle, mainly: fr-en, cost: -0.5, if_fr: "(y / trou.n|impact.n|blessure.n :compound x)"}
    - fr: balle
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / trou.n|impact.n|blessure.n :ARG1-of (p / de.prep :ARG2 x))"
    - fr: balle
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / perdu.adj :ARG1 x)"
      unless_fr: "(x :poss y2)"
    - fr: balle
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / fusil.n|pistolet.n|revolver.n|argent.n))"
    - fr: balle
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / fusil.n|pistolet.n|revolver.n|argent.n)))"
    - fr: balle
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / dans.prep :ARG2 (y / tête.n|jambe.n|bras.n|cœur.n|dos.n|poitrine.n|\
        ventre.n|épaule.n|pied.n)))"
    - fr: balle
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / manquer.v|charger.v|esquiver.v|éviter.v :ARG2 x)"
  emission:
    - fr: émission
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / gaz.n|carbone.n|dioxyde_de_carbone.n))"
    - fr: émission
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / gaz.n|carbone.n|dioxyde_de_carbone.n)))"
    - {fr: émission, mainly: fr-en, cost: -0.5, if_fr: "(y / réduire.v|limiter.v :ARG2 x)"}
  errand:
    - fr: course
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y1 / faire.v|avoir.v :ARG2 x)", "(x :det indef)"]
      unless_fr: ["(x :compound y3)", "(x :ARG1-of (y4 / *.adj))"]
    - {fr: course, mainly: fr-en, cost: -0.5, if_fr: "(y / quelques.adj :ARG1 x)"}
    - {fr: course, mainly: fr-en, cost: -0.5, if_fr: "(x :task y)"}
  fare:
    - {fr: course, mainly: fr-en, cost: -0.5, if_fr: "(y / prix.n :ARG1-of (p / de.prep :ARG2 x))"}
  festival:
    - fr: fête
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / musique.n|village.n|moisson.n|école.n|printemps.n))"
    - fr: fête
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / musique.n|village.n|moisson.n|école.n|\
        printemps.n)))"
    - {fr: fête, mainly: fr-en, cost: -0.5, if_fr: "(y / traditionnel.adj|annuel.adj :ARG1 x)"}
  holiday:
    - fr: fête
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(y2 / pendant.prep|durant.prep|pour.prep|après.prep|avant.prep :ARG2 x)"
        - "(x :det def :number pl)"
    - fr: fête
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / religieux.adj|chrétien.adj|légal.adj :ARG1 x)"
    - {fr: fête, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / fin.n))"}
    - {fr: fête, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / fin.n)))"}
  image:
    - fr: image
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / marque.n|entreprise.n|pays.n))"
    - fr: image
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / marque.n|entreprise.n|pays.n)))"
    - fr: image
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y1 / améliorer.v|changer.v|soigner.v :ARG2 x)", "(x :poss y)"]
    - fr: image
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / public.adj|mental.adj|négatif.adj|positif.adj :ARG1 x)"
  match:
    - fr: match
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / tennis.n|boxe.n|catch.n|lutte.n|ping-pong.n))"
    - fr: match
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / tennis.n|boxe.n|catch.n|lutte.n|ping-pong.n)))"
  part:
    - {fr: rôle, mainly: fr-en, cost: -0.5, if_fr: "(y / apprendre.v|répéter.v|obtenir.v :ARG2 x)"}
  picture:
    - fr: tableau
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / peindre.v|accrocher.v|suspendre.v :ARG2 x)"
  sight:
    - fr: spectacle
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / triste.adj|horrible.adj|affreux.adj|étrange.adj|terrible.adj|beau.adj :ARG1 x)"
      unless_fr: "(y2 / monter.v|donner.v :ARG2 x)"
  table:
    - {fr: tableau, mainly: fr-en, cost: -0.5, if_fr: "(y / suivant.adj|périodique.adj :ARG1 x)"}
    - {fr: tableau, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / chiffre.n))"}
    - fr: tableau
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / chiffre.n)))"

rules:
  - en: "(x / shopping.n :number sg)"
    fr: "(x / course.n :number pl)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :poss y)"
  - en: "(x / shopping.n :number sg :det mass)"
    fr: "(x / course.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :poss y)"
  - en: "(x / shopping.n :number sg)"
    fr: "(x / course.n :number pl)"
    mainly: fr-en
    cost: -0.5
    if_fr: ["(y1 / faire.v|terminer.v|finir.v :ARG2 x)", "(x :det def)"]
    unless_fr: "(x :compound y3)"
  - en: "(x / shopping.n :number sg :det mass)"
    fr: "(x / course.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
    if_fr: ["(y1 / faire.v|terminer.v|finir.v :ARG2 x)", "(x :det def)"]
    unless_fr: "(x :compound y3)"

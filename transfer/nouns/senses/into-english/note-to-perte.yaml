# The sense, number and article that a noun's neighbours choose, into English.
format: 1

rules:
  - en: "(x / bill.n)"
    fr: "(x / note.n)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x :det def)"
      - "(x :number sg)"
      - "(y3 / s'occuper.v|payer.v|régler.v|demander.v|apporter.v|partager.v :ARG2 x)"
    unless_fr: "(x :ARG1-of y4)"
  - en: "(x / bill.n)"
    fr: "(x / note.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / mettre.v :ARG1-of (p1 / sur.prep :ARG2 x))", "(x :poss y2)"]
  - en: "(x / bill.n)"
    fr: "(x / note.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :det def)", "(x :number sg)", "(v / aimer.v|vouloir.v :tense conditional :ARG2 x)"]
  - en: "(x / grade.n)"
    fr: "(x / note.n)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x :number pl)"
      - "(y2 / important.adj|bon.adj|mauvais.adj|excellent.adj|médiocre.adj|bas.adj :ARG1 x)"
  - en: "(x / purpose.n)"
    fr: "(x / objet.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / plan.n|visite.n|réunion.n|voyage.n|projet.n|\
      étude.n|appel.n)))"
  - en: "(x / dark.n)"
    fr: "(x / obscurité.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :det def)", "(y3 / dans.prep :ARG2 x)"]
    unless_fr: "(x :ARG1-of y2)"
  - en: "(x / dark.n)"
    fr: "(x / obscurité.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :det def)", "(y3 / avoir_peur.v|craindre.v :ARG2 x)"]
    unless_fr: "(x :ARG1-of y2)"
  - en: "(x / opportunity.n)"
    fr: "(x / occasion.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / premier.adj|moindre.adj :ARG1 x)", "(y2 / à.prep :ARG2 x)", "(x :det def)"]
  - en: "(x / opportunity.n)"
    fr: "(x / occasion.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG2 y1)"
  - en: "(x / pastime.n)"
    fr: "(x / occupation.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / favori.adj|préféré.adj :ARG1 x)"
  - en: "(x / charity.n :det mass :number sg)"
    fr: "(x / œuvre.n :det def :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(v / donner.v :ARG3 x)"
    unless_fr: "(x :ARG1-of y2)"
  - en: "(x / charity.n :det mass :number sg)"
    fr: "(x / œuvre.n :det def :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / à.prep :ARG2 x)", "(y2 / donner.v)"]
    unless_fr: "(x :ARG1-of y3)"
  - {en: "(x / toenail.n)", fr: "(x / ongle_de_pied.n)", mainly: fr-en, cost: -0.45}
  - {en: "(x / sign.n)", fr: "(x / pancarte.n)", mainly: fr-en, cost: -0.45}
  - en: "(x / journey.n)"
    fr: "(x / parcours.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1-of (p1 / à_travers.prep))"
  - en: "(x / relative.n)"
    fr: "(x / parent.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / éloigné.adj|proche.adj|lointain.adj :ARG1 x)"
  - en: "(x / scent.n)"
    fr: "(x / parfum.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / fleur.n|rose.n|lilas.n|jasmin.n)"
    unless_fr: "(y2 / porter.v|mettre.v|acheter.v|offrir.v :ARG2 x)"
  - en: "(x / share.n)"
    fr: "(x / part.n)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x :number pl)"
      - "(x :ARG1-of (p2 / de.prep :ARG2 (y2 / entreprise.n|société.n|compagnie.n)))"
  - en: "(x / crowd.n)"
    fr: "(x / parterre.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :compound (y1 / journaliste.n|admirateur.n|invité.n|spectateur.n|célébrité.n))"
  - en: "(x / crowd.n)"
    fr: "(x / parterre.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / journaliste.n|admirateur.n|invité.n|\
      spectateur.n|célébrité.n)))"
  - en: "(x / game.n)"
    fr: "(x / partie.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y3 / après.prep|avant.prep|pendant.prep|durant.prep :ARG2 x)"
    unless_fr: ["(x :ARG1-of (p1 / de.prep))", "(x :compound y2)"]
  - en: "(x / game.n)"
    fr: "(x / partie.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y3 / annuler.v|reporter.v|regarder.v|gagner.v|perdre.v|jouer.v|interrompre.v|\
      remporter.v :ARG2 x)"
    unless_fr: ["(x :ARG1-of (p1 / de.prep))", "(x :compound y2)"]
  - en: "(x / game.n)"
    fr: "(x / partie.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y3 / commencer.v|durer.v|se_terminer.v|reprendre.v :ARG1 x)"
    unless_fr: ["(x :ARG1-of (p1 / de.prep))", "(x :compound y2)"]
  - en: "(x / game.n)"
    fr: "(x / partie.n)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / nuit.n|soir.n|veille.n|dimanche.n|samedi.n)))"
      - "(y2 / passionnant.adj|ennuyeux.adj|serré.adj|excitant.adj|terminé.adj :ARG1 x)"
  - en: "(x / party.n)"
    fr: "(x / partie.n)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x :number pl)"
      - "(y2 / négocier.v|accepter.v|signer.v|convenir.v|s'accorder.v|se_mettre_d'accord.v|\
        parvenir.v|s'entendre.v :ARG1 x)"
  - en: "(x / visit.n)"
    fr: "(x / passage.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :poss y1)", "(y2 / prochain.adj|dernier.adj :ARG1 x)"]
  - en: "(x / way.n)"
    fr: "(x / passage.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :det def)", "(y2 / sortir.v|bloquer.v|barrer.v|dégager.v :ARG2 x)"]
    unless_fr: "(x :ARG1-of y3)"
  - en: "(x / way.n)"
    fr: "(x / passage.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :det def)", "(y2 / sortir.v :ARG1-of (p2 / de.prep :ARG2 x))"]
    unless_fr: "(x :ARG1-of y3)"
  - en: "(x / ice_skating.n :det mass :number sg)"
    fr: "(x / patin_à_glace.n :det def :number sg)"
    mainly: fr-en
    cost: -0.8
    unless_fr: "(x :poss y1)"
  - en: "(x / leg.n)"
    fr: "(x / patte.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / court.adj|long.adj|cassé.adj :ARG1 x)"
  - en: "(x / leg.n)"
    fr: "(x / patte.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :count y1)"
  - {en: "(x / banana_peel.n)", fr: "(x / peau_de_banane.n)", mainly: fr-en, cost: -0.45}
  - en: "(x / sentence.n)"
    fr: "(x / peine.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / purger.v|réduire.v|prononcer.v :ARG2 x)"
  - en: "(x / sentence.n)"
    fr: "(x / peine.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / prison.n|emprisonnement.n|quartier.n|juge.n|condamner.v)"
  - en: "(x / paint.n)"
    fr: "(x / peinture.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :det mass)"
    unless_fr: "(y2 / faire.v|étudier.v :ARG2 x)"
  - en: "(x / paint.n)"
    fr: "(x / peinture.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / pot.n|couche.n|tache.n|odeur.n|tube.n :compound x)"
  - en: "(x / paint.n)"
    fr: "(x / peinture.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / pot.n|couche.n|tache.n|odeur.n|tube.n :ARG1-of (p1 / de.prep :ARG2 x))"
  - en: "(x / paint.n)"
    fr: "(x / peinture.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / recouvrir.v|couvert.adj|recouvert.adj|couvrir.v)"
    unless_fr: "(x :det indef)"
  - en: "(x / paint.n)"
    fr: "(x / peinture.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / sécher.v :ARG1 x)"
  - en: "(x / track.n)"
    fr: "(x / pente.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / bon.adj|mauvais.adj :ARG1 x)", "(y2 / sur.prep :ARG2 x)"]
  - en: "(x / time.n)"
    fr: "(x / période.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :quant (y1 / ce.det|ce_là.det))", "(y2 / à.prep :ARG2 x)"]
    unless_fr: "(x :ARG1-of y3)"
  - en: "(x / downfall.n)"
    fr: "(x / perte.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :poss y1)", "(x :number sg)", "(y3 / être.v :ARG2 x)"]
  - en: "(x / downfall.n)"
    fr: "(x / perte.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :poss y1)", "(x :number sg)", "(y3 / causer.v|courir.v :ARG2 x)"]
  - en: "(x / loss.n)"
    fr: "(x / perte.n)"
    mainly: fr-en
    cost: -1.3
    if_fr: "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / emploi.n|travail.n|mari.n|femme.n|fils.n|\
      fille.n|ami.n|enfant.n|mère.n|père.n|maison.n)))"

# The sense, number and article that a noun's neighbours choose, into English.
format: 1

rules:
  - en: "(x / executive.n)"
    fr: "(x / cadre.n)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x :number pl)"
      - "(y2 / réunion.n|entreprise.n|société.n|assis.adj|employé.n|salaire.n)"
  - en: "(x / cafe.n)"
    fr: "(x / café_lieu.n)"
    mainly: fr-en
    cost: -2
    if_fr: "(y1 / enfumé.adj|bondé.adj|plein.adj|vide.adj|ouvert.adj|fermé.adj|bruyant.adj :ARG1 \
      x)"
  - en: "(x / pot.n)"
    fr: "(x / cafetière.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / préparer.v|faire.v|boire.v :ARG2 x)"
  - en: "(x / cash_register.n)"
    fr: "(x / caisse.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / argent.n|voler.v)", "(x :det def)", "(x :number sg)", "(y4 / dans.prep :ARG2 x)"]
  - en: "(x / box.n)"
    fr: "(x / caisse.n)"
    mainly: fr-en
    cost: -1.3
    if_fr: ["(y1 / tenir.v|porter.v|soulever.v :ARG2 x)", "(y2 / main.n)"]
  - en: "(x / schedule.n)"
    fr: "(x / calendrier.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / respecter.v|tenir.v|établir.v :ARG2 x)"
  - en: "(x / schedule.n)"
    fr: "(x / calendrier.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / serré.adj|chargé.adj :ARG1 x)"
  - {en: "(x / notebook.n)", fr: "(x / carnet_de_notes.n)", mainly: fr-en, cost: -0.45}
  - en: "(x / stature.n)"
    fr: "(x / carrure.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / meneur.n|meneuse.n|chef.n|dirigeant.n|\
      président.n)))"
  - en: "(x / map.n)"
    fr: "(x / carte.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / ville.n|route.n|pays.n|île.n|rue.n|montagne.n|perdu.adj|nord.n|région.n|\
      capitale.n)"
    unless_fr: ["(x :compound y2)", "(x :ARG1-of (p3 / de.prep))", "(y4 / envoyer.v)"]
  - en: "(x / seat_belt.n)"
    fr: "(x / ceinture.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / attacher.v|boucler.v|détacher.v :ARG2 x)"
    unless_fr: ["(x :compound y2)", "(x :ARG1-of (p3 / de.prep))"]
  - en: "(x / seat_belt.n)"
    fr: "(x / ceinture.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / mettre.v :ARG2 x)", "(x :poss y2)"]
    unless_fr: ["(x :compound y3)", "(x :ARG1-of y4)"]
  - en: "(x / seat_belt.n)"
    fr: "(x / ceinture.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / voiture.n|conduire.v|avion.n|conducteur.n)"
    unless_fr: ["(x :compound y2)", "(x :ARG1-of (p3 / de.prep))"]
  - en: "(x / club.n)"
    fr: "(x / cercle.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / appartenir.v|adhérer.v|rejoindre.v :ARG2 x)"
  - en: "(x / club.n)"
    fr: "(x / cercle.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / rencontrer.v|aller.v|dîner.v :ARG1-of (p1 / à.prep :ARG2 x))", "(x :det def)"]
  - en: "(x / warmth.n)"
    fr: "(x / chaleur.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / main.n|corps.n|sourire.n|accueil.n|voix.n|\
      foyer.n|amitié.n)))"
  - en: "(x / luck.n :det def :number sg)"
    fr: "(x / chance.n :det def :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / avoir.v :ARG2 x)", "(x :whole w)"]
    unless_fr: ["(x :ARG2 y3)", "(x :ARG1-of y4)"]
  - en: "(x / chance.n)"
    fr: "(x / chance.n)"
    mainly: fr-en
    cost: -1.3
    if_fr: "(x :compound (y1 / guérison.n|succès.n|réussite.n|survie.n|victoire.n))"
  - en: "(x / chance.n)"
    fr: "(x / chance.n)"
    mainly: fr-en
    cost: -1.3
    if_fr: "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / guérison.n|succès.n|réussite.n|survie.n|\
      victoire.n)))"
  - en: "(x / song.n)"
    fr: "(x / chant.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :det indef)"
  - en: "(x / charge.n)"
    fr: "(x / charge.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1-of (p1 / contre.prep))"
  - en: "(x / charge.n)"
    fr: "(x / charge.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / retirer.v|abandonner.v :ARG2 x)", "(x :number pl)"]
  - {en: "(x / toilet_flush.n)", fr: "(x / chasse_d'eau.n)", mainly: fr-en, cost: -0.45}
  - {en: "(x / hair.n)", fr: "(x / chevelure.n)", mainly: fr-en, cost: -0.45}
  - en: "(x / hair.n :det mass :number sg)"
    fr: "(x / chevelure.n :det indef :number sg)"
    mainly: fr-en
    cost: -0.8
  - {en: "(x / jalopy.n)", fr: "(x / chignole.n)", mainly: fr-en, cost: -0.45}
  - en: "(x / movie.n :det indef :number pl)"
    fr: "(x / cinéma.n :det def :number sg)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(y1 / aimer.v|adorer.v|détester.v|préférer.v :ARG2 x)"
    unless_fr: "(x :ARG1-of y2)"
  - en: "(x / class.n)"
    fr: "(x / classe.n)"
    mainly: fr-en
    cost: -1
    if_fr: ["(y1 / dans.prep :ARG2 x)", "(x :poss y2)"]
  - en: "(x / classroom.n)"
    fr: "(x / classe.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / sortir.v|quitter.v|entrer.v :ARG2 x)", "(x :det def)"]
  - en: "(x / classroom.n)"
    fr: "(x / classe.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / sortir.v :ARG1-of (p1 / de.prep :ARG2 x))", "(x :det def)"]
  - en: "(x / client.n)"
    fr: "(x / client.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / avocat.n|avocate.n|innocence.n|innocent.adj|tribunal.n|procès.n)"
  - {en: "(x / safe.n)", fr: "(x / coffre-fort.n)", mainly: fr-en, cost: -0.45}
  - en: "(x / safe.n)"
    fr: "(x / coffre.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / combinaison.n|objet_de_valeur.n|banque.n|bijou.n|cambrioleur.n|code.n)"
    unless_fr: "(y2 / voiture.n)"
  - en: "(x / area.n)"
    fr: "(x / coin.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / dans.prep :ARG2 x)", "(x :quant (y2 / quel.det))"]
  - en: "(x / business.n)"
    fr: "(x / commerce.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :poss y1)"
  - en: "(x / business.n)"
    fr: "(x / commerce.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / ouvrir.v|tenir.v|monter.v|gérer.v :ARG2 x)"
  - en: "(x / idea.n)"
    fr: "(x / conception.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :poss y1)", "(x :ARG1-of (p2 / de.prep))"]
  - {en: "(x / speech_contest.n)", fr: "(x / concours_d'éloquence.n)", mainly: fr-en, cost: -0.45}
  - en: "(x / pipe.n)"
    fr: "(x / conduite.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / gaz.n|fissure.n|fuite.n|fuir.v)"
  - en: "(x / driving.n)"
    fr: "(x / conduite.n)"
    mainly: fr-en
    cost: -1.3
    if_fr: "(y1 / accident.n|voiture.n|permis.n|route.n)"
  - en: "(x / knowledge.n)"
    fr: "(x / connaissance.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :quant (y1 / tout.det))", "(x :number sg)"]
  - en: "(x / council.n)"
    fr: "(x / conseil.n)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x :det def)"
      - "(x :number sg)"
      - "(y3 / se_mettre_d'accord.v|voter.v|décider.v|se_réunir.v|approuver.v|rejeter.v|adopter.v|\
        refuser.v :ARG1 x)"
  - en: "(x / locker.n)"
    fr: "(x / consigne.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / dans.prep|à.prep :ARG2 x)", "(y2 / bagage.n|valise.n|sac.n|bagages.n)"]
  - en: "(x / test.n)"
    fr: "(x / contrôle.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :compound (y1 / français.n|anglais.n|japonais.n|chinois.n|allemand.n|espagnol.n|\
      mathématiques.n|maths.n|histoire.n|physique.n|chimie.n|biologie.n|science.n|géographie.n))"
  - en: "(x / test.n)"
    fr: "(x / contrôle.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / français.n|anglais.n|japonais.n|chinois.n|\
      allemand.n|espagnol.n|mathématiques.n|maths.n|histoire.n|physique.n|chimie.n|biologie.n|\
      science.n|géographie.n)))"
  - en: "(x / test.n)"
    fr: "(x / contrôle.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / réviser.v|rater.v|réussir.v :ARG2 x)"
  - en: "(x / test.n)"
    fr: "(x / contrôle.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / difficile.adj|facile.adj :ARG1 x)"
  - en: "(x / test.n)"
    fr: "(x / contrôle.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / étudier.v|réviser.v :ARG1-of (p1 / pour.prep :ARG2 x))"

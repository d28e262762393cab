# The sense, number and article that a noun's neighbours choose, into English.
format: 1

rules:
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
  - en: "(x / classroom.n)"
    fr: "(x / classe.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / sortir_de.v|entrer_dans.v :ARG2 x)", "(x :det def)"]
  - en: "(x / class.n)"
    fr: "(x / classe.n)"
    mainly: fr-en
    cost: -1.4
    if_fr: ["(x :poss y1)", "(y2 / dans.prep :ARG2 x)", "(q / qui.pron)"]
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
  - {en: "(x / musical.n)", fr: "(x / comédie_musicale.n)", mainly: fr-en, cost: -1.5}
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
  - {en: "(x / foreign_trade.n)", fr: "(x / commerce_extérieur.n)", mainly: fr-en, cost: -1.5}
  - en: "(x / idea.n)"
    fr: "(x / conception.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :poss y1)", "(x :ARG1-of (p2 / de.prep))"]
  - {en: "(x / speech_contest.n)", fr: "(x / concours_d'éloquence.n)", mainly: fr-en, cost: -0.45}
  - en: "(x / conductor.n)"
    fr: "(x / conducteur.n|conductrice.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :compound (y1 / électricité.n|chaleur.n))"
  - en: "(x / conductor.n)"
    fr: "(x / conducteur.n|conductrice.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / électricité.n|chaleur.n)))"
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
  - en: "(x / conference_call.n)"
    fr: "(x / conférence_téléphonique.n)"
    mainly: fr-en
    cost: -1.5
  - en: "(x / paid_vacation.n :det mass :number sg)"
    fr: "(x / congés_payés.n :det indef :number pl)"
    mainly: fr-en
    cost: -0.8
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
  - en: "(x / boyfriend.n)"
    fr: "(x / copain.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :number sg)", "(v / avoir.v|trouver.v|chercher.v :ARG2 x :ARG1 (s / elle.pron))"]
  - en: "(x / boyfriend.n)"
    fr: "(x / copain.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :number sg)", "(x :ARG1-of (p / de.prep :ARG2 (y / \"Mary\"|\"Marie\")))"]
  - en: "(x / boyfriend.n)"
    fr: "(x / copain.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :number sg)", "(y2 / nouveau.adj :ARG1 x)", "(x :poss y3)"]
  - en: "(x / girlfriend.n)"
    fr: "(x / copine.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :number sg)", "(x :poss y3)"]
    unless_fr:
      - "(y2 / petit.adj :ARG1 x)"
      - "(x :poss (y4 / elle.pron|nous.pron|ils.pron|elles.pron))"
      - "(y5 / vieux.adj|bon.adj :ARG1 x)"
  - en: "(x / girlfriend.n)"
    fr: "(x / copine.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :number sg)", "(y3 / avoir.v|trouver.v|chercher.v|se_trouver.v|vouloir.v :ARG2 x)"]
    unless_fr: ["(y2 / petit.adj :ARG1 x)", "(y4 / vieux.adj|bon.adj :ARG1 x)", "(x :rel y5)"]
  - en: "(x / girlfriend.n)"
    fr: "(x / copine.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :number sg)", "(y3 / nouveau.adj :ARG1 x)"]
    unless_fr: "(y2 / petit.adj :ARG1 x)"
  - en: "(x / girlfriend.n)"
    fr: "(x / copine.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :number sg)", "(x :ARG1-of (p / de.prep :ARG2 (y / \"Tom\"|\"John\"|\"Thomas\")))"]
    unless_fr: "(y2 / petit.adj :ARG1 x)"
  - en: "(x / typo.n)"
    fr: "(x / coquille.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / être.v :ARG2 x)", "(x :det indef)"]
    unless_fr: ["(x :ARG1-of (p2 / de.prep))", "(x :compound y3)", "(y4 / *.adj :ARG1 x)"]
  - en: "(x / typo.n)"
    fr: "(x / coquille.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / corriger.v :ARG2 x)"
  - {en: "(x / basket.n)", fr: "(x / corbeille.n)", mainly: fr-en, cost: -0.45}
  - en: "(x / string.n)"
    fr: "(x / corde.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :compound (y1 / cerf-volant.n|guitare.n|violon.n|arc.n|piano.n|raquette.n))"
  - en: "(x / string.n)"
    fr: "(x / corde.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / cerf-volant.n|guitare.n|violon.n|arc.n|piano.n|\
      raquette.n)))"
  - en: "(x / costume.n)"
    fr: "(x / costume.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :compound (y1 / pirate.n|clown.n|sorcière.n|fantôme.n|vampire.n|carnaval.n|\
      théâtre.n))"
  - en: "(x / costume.n)"
    fr: "(x / costume.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / pirate.n|clown.n|sorcière.n|fantôme.n|vampire.n|\
      carnaval.n|théâtre.n)))"
  - en: "(x / move.n)"
    fr: "(x / coup.n)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(y1 / bon.adj|beau.adj|joli.adj|prochain.adj|mauvais.adj :ARG1 x)"
      - "(y2 / être.v :ARG2 x)"
      - "(x :det indef)"
    unless_fr: ["(x :compound y4)", "(x :ARG1-of (p5 / de.prep))"]
  - {en: "(x / coup.n)", fr: "(x / coup_d'état.n)", mainly: fr-en, cost: -0.45}
  - {en: "(x / stroke_of_luck.n)", fr: "(x / coup_de_chance.n)", mainly: fr-en, cost: -1.5}
  - {en: "(x / haircut.n)", fr: "(x / coupe_de_cheveux.n)", mainly: fr-en, cost: -1.5}
  - {en: "(x / evening_class.n)", fr: "(x / cours_du_soir.n)", mainly: fr-en, cost: -1.5}
  - {en: "(x / running.n)", fr: "(x / course_à_pied.n)", mainly: fr-en, cost: -1.5}
  - {en: "(x / colored_pencil.n)", fr: "(x / crayon_de_couleur.n)", mainly: fr-en, cost: -0.45}
  - {en: "(x / sunscreen.n)", fr: "(x / crème_solaire.n)", mainly: fr-en, cost: -0.45}
  - {en: "(x / tantrum.n)", fr: "(x / crise_de_colère.n)", mainly: fr-en, cost: -1.5}
  - en: "(x / kibble.n :number sg)"
    fr: "(x / croquettes.n :number pl)"
    mainly: fr-en
    cost: -0.8
  - en: "(x / kibble.n :det mass :number sg)"
    fr: "(x / croquettes.n :det indef :number pl)"
    mainly: fr-en
    cost: -0.8

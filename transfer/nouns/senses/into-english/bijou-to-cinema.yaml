# The sense, number and article that a noun's neighbours choose, into English.
format: 1

rules:
  - en: "(x / jewelry.n :number sg)"
    fr: "(x / bijou.n :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :quant (y1 / beaucoup.det|trop.det|peu.det|tant.det))"
  - en: "(x / jewelry.n :det mass :number sg)"
    fr: "(x / bijou.n :det indef :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :quant (y1 / beaucoup.det|trop.det|peu.det|tant.det))"
  - en: "(x / jewelry.n :number sg)"
    fr: "(x / bijou.n :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :det indef)"
    unless_fr: ["(x :count y2)", "(x :quant y3)"]
  - en: "(x / jewelry.n :det mass :number sg)"
    fr: "(x / bijou.n :det indef :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :det indef)"
    unless_fr: ["(x :count y2)", "(x :quant y3)"]
  - en: "(x / jewelry.n :number sg)"
    fr: "(x / bijou.n :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :poss y1)"
    unless_fr: "(x :count y2)"
  - en: "(x / jewelry.n :det mass :number sg)"
    fr: "(x / bijou.n :det indef :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :poss y1)"
    unless_fr: "(x :count y2)"
  - en: "(x / note.n)"
    fr: "(x / billet.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / vouloir_dire.v|dire.v :ARG1 x)"
  - en: "(x / rookie.n)"
    fr: "(x / bleu.n)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(y1 / être.v :ARG2 x)"
      - "(y2 / être.v :ARG2 x :ARG1 (z2 / je.pron|tu.pron|il.pron|elle.pron|vous.pron|nous.pron|\
        ils.pron|elles.pron))"
  - {en: "(x / music_box.n)", fr: "(x / boîte_à_musique.n)", mainly: fr-en, cost: -0.45}
  - {en: "(x / nightclub.n)", fr: "(x / boîte_de_nuit.n)", mainly: fr-en, cost: -0.45}
  - {en: "(x / good_manners.n)", fr: "(x / bonnes_manières.n)", mainly: fr-en, cost: -0.45}
  - en: "(x / traffic_jam.n)"
    fr: "(x / bouchon.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / retarder.v|coincé.adj|coincer.v|route.n|autoroute.n|retard.n|bloquer.v)"
  - en: "(x / work.n :det none :number sg)"
    fr: "(x / boulot.n :det def :number sg)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / à.prep :ARG2 x)"
    unless_fr: "(x :ARG1-of y2)"
  - en: "(x / desk.n)"
    fr: "(x / bureau.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / sous.prep|de_sous.prep :ARG2 x)"
  - en: "(x / desk.n)"
    fr: "(x / bureau.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / déplacer.v|porter.v|bouger.v|soulever.v|fabriquer.v|acheter.v :ARG2 x)"
  - en: "(x / desk.n)"
    fr: "(x / bureau.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / tiroir.n|pied.n :compound x)"
  - en: "(x / desk.n)"
    fr: "(x / bureau.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / tiroir.n|pied.n :ARG1-of (p1 / de.prep :ARG2 x))"
  - en: "(x / desk.n)"
    fr: "(x / bureau.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / lourd.adj :ARG1 x)"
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
  - en: "(x / calculus.n :det mass :number sg)"
    fr: "(x / calcul.n :det def :number sg)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / intégral.adj :ARG1 x)"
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
  - {en: "(x / fire_truck.n)", fr: "(x / camion_de_pompiers.n)", mainly: fr-en, cost: -0.45}
  - {en: "(x / address_book.n)", fr: "(x / carnet_d'adresses.n)", mainly: fr-en, cost: -0.45}
  - {en: "(x / notebook.n)", fr: "(x / carnet_de_notes.n)", mainly: fr-en, cost: -0.45}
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
  - {en: "(x / way_back.n)", fr: "(x / chemin_du_retour.n)", mainly: fr-en, cost: -1.5}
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

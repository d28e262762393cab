# The sense, number and article that a noun's neighbours choose, into English.
format: 1

rules:
  - en: "(x / cooking.n)"
    fr: "(x / cuisine.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / en_matière_de.prep :ARG2 x)"
  - en: "(x / cooking.n)"
    fr: "(x / cuisine.n)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(y1 / cours.n|livre.n|leçon.n :compound x)"
  - en: "(x / cooking.n)"
    fr: "(x / cuisine.n)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(y1 / cours.n|livre.n|leçon.n :ARG1-of (p1 / de.prep :ARG2 x))"
  - en: "(x / crop.n)"
    fr: "(x / culture.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / riz.n|blé.n|maïs.n|coton.n)", "(y2 / principal.adj :ARG1 x)"]
  - en: "(x / piece.n)"
    fr: "(x / débris.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / assiette.n|verre.n|vase.n|tasse.n|bouteille.n)))"
  - en: "(x / start.n)"
    fr: "(x / début.n)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x :det indef)"
      - "(y2 / bon.adj|mauvais.adj|beau.adj|nouveau.adj|excellent.adj :ARG1 x)"
  - en: "(x / jet_lag.n :det mass :number sg)"
    fr: "(x / décalage_horaire.n :det indef :number sg)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / avoir.v :ARG2 x)"
  - en: "(x / shock.n)"
    fr: "(x / décharge.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / prendre.v|recevoir.v :ARG2 x)", "(x :det indef)"]
  - en: "(x / deadline.n)"
    fr: "(x / délai.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :det def)", "(y2 / avant.prep|après.prep :ARG2 x)"]
  - en: "(x / deadline.n)"
    fr: "(x / délai.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / respecter.v|dépasser.v|manquer.v :ARG2 x)"
  - en: "(x / application.n)"
    fr: "(x / demande.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / joindre.v|formulaire.n|remplir.v|photographie.n|candidature.n)"
  - {en: "(x / home.n)", fr: "(x / demeure.n)", mainly: fr-en, cost: -0.45}
  - {en: "(x / u-turn.n)", fr: "(x / demi-tour.n)", mainly: fr-en, cost: -0.45}
  - en: "(x / homework.n :number sg)"
    fr: "(x / devoir.n :number sg)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :det def)", "(y2 / manger.v|faire.v|oublier.v|copier.v :ARG2 x)"]
    unless_fr: ["(x :ARG1-of (p3 / de.prep))", "(x :ARG2 y4)"]
  - en: "(x / test.n)"
    fr: "(x / devoir.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / étudier.v|réviser.v :ARG1-of (p1 / pour.prep :ARG2 x))"
  - en: "(x / test.n)"
    fr: "(x / devoir.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / réussir.v|rater.v :ARG2 x)"
  - en: "(x / assignment.n)"
    fr: "(x / devoir.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :compound (y1 / algèbre.n|géométrie.n|grammaire.n))"
  - en: "(x / assignment.n)"
    fr: "(x / devoir.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / algèbre.n|géométrie.n|grammaire.n)))"
  - en: "(x / difficulty.n :number sg)"
    fr: "(x / difficulté.n :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / avoir.v|éprouver.v :ARG2 x)", "(p / à_faire.prep)"]
  - en: "(x / difficulty.n :det mass :number sg)"
    fr: "(x / difficulté.n :det indef :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / avoir.v|éprouver.v :ARG2 x)", "(p / à_faire.prep)"]
  - en: "(x / management.n)"
    fr: "(x / direction.n)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x :det def)"
      - "(y2 / cacher.v|décider.v|refuser.v|annoncer.v|accepter.v|vouloir.v|promettre.v|\
        licencier.v|proposer.v|dire.v :ARG1 x)"
  - en: "(x / death.n)"
    fr: "(x / disparition.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / pleurer.v :ARG2 x)"
  - en: "(x / folder.n)"
    fr: "(x / dossier.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / fichier.n|ordinateur.n)"
  - en: "(x / big_deal.n)"
    fr: "(x / drame.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :det def)", "(w / où.adv)"]
  - en: "(x / water.n :det mass :number sg)"
    fr: "(x / eau.n :det def :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / par.prep :ARG2 x)"
    unless_fr: "(x :ARG1-of y2)"
  - en: "(x / water.n :det mass :number sg)"
    fr: "(x / eau.n :det def :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / recouvrir.v :ARG2 x)"
    unless_fr: "(x :ARG1-of y2)"
  - en: "(x / water.n :det mass :number sg)"
    fr: "(x / eau.n :det def :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / recouvrir.v :ARG1 x)"
    unless_fr: "(x :ARG1-of y2)"
  - en: "(x / economics.n :det mass :number sg)"
    fr: "(x / économie.n :det def :number sg)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / étudier.v|enseigner.v|apprendre.v :ARG2 x)"
    unless_fr: "(x :ARG1-of y2)"
  - en: "(x / savings.n :number pl)"
    fr: "(x / économie.n :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :poss y1)"
  - en: "(x / handwriting.n :det mass :number sg)"
    fr: "(x / écriture.n :det indef :number sg)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / *.adj :ARG1 x)", "(y2 / avoir.v :ARG2 x)"]
  - en: "(x / writing.n :det mass :number sg)"
    fr: "(x / écriture.n :det def :number sg)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / pratiquer.v|enseigner.v|inventer.v|aimer.v :ARG2 x)"
    unless_fr: "(x :ARG1-of y2)"
  - en: "(x / mess.n)"
    fr: "(x / embarras.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / dans.prep :ARG2 x)", "(x :det indef)"]
  - en: "(x / traffic.n :det mass :number sg)"
    fr: "(x / embouteillage.n :det def :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / dans.prep :ARG2 x)"
    unless_fr: "(x :ARG1-of y2)"
  - en: "(x / job.n :det indef :number pl)"
    fr: "(x / emploi.n :det def :number sg)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / rare.adj :ARG1 x)"
  - en: "(x / endeavor.n)"
    fr: "(x / entreprise.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / futur.adj|périlleux.adj|risqué.adj|vain.adj :ARG1 x)"
  - en: "(x / period.n)"
    fr: "(x / époque.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / médiéval.adj|romain.adj|colonial.adj|préhistorique.adj :ARG1 x)"
  - en: "(x / endangered_species.n)"
    fr: "(x / espèce_en_voie_de_disparition.n)"
    mainly: fr-en
    cost: -0.45
  - en: "(x / wit.n)"
    fr: "(x / esprit.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :poss y1)", "(y2 / avoir.v :ARG2 x)"]
  - en: "(x / leg.n)"
    fr: "(x / étape.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / voyage.n|trajet.n|course.n|périple.n)))"
  - en: "(x / shape.n)"
    fr: "(x / état.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(p / en.prep :ARG2 x :ARG1 (s / je.pron|tu.pron|vous.pron|nous.pron))"
  - en: "(x / stranger.n)"
    fr: "(x / étranger.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / voir.v|mordre.v|parler.v|suivre.v|aborder.v|s'approcher.v|se_méfier.v|\
      faire_confiance.v|aboyer.v :ARG2 x)"
  - en: "(x / stranger.n)"
    fr: "(x / étranger.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / parfait.adj|complet.adj|total.adj :ARG1 x)"
  - en: "(x / stranger.n)"
    fr: "(x / étranger.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(v :ARG2 x :ARG1-of (y / ici.adv))"
  - en: "(x / stranger.n)"
    fr: "(x / étranger.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1-of (y / ici.adv))"
  - en: "(x / stranger.n)"
    fr: "(x / étranger.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(v / parler.v :ARG3 x)"
  - en: "(x / stranger.n)"
    fr: "(x / étranger.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(v / voir.v|remarquer.v|apercevoir.v :ARG2 (w :ARG1 x))"
  - en: "(x / person.n)"
    fr: "(x / être.n)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x :det indef)"
      - "(y2 / mauvais.adj|bon.adj|cruel.adj|méchant.adj|adorable.adj|sensible.adj :ARG1 x)"

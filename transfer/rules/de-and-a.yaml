# The English for "de" and "à", by what governs or follows them.
format: 1

rules:
  # "De" of manner, measure and cause.
  - {en: "(x / in.prep)", fr: "(x / de.prep)", mainly: fr-en, cost: -1.8,
     if_fr: [
       "(x :ARG2 (y / façon.n|manière.n|voix.n|ton.n :number sg))",
       "(v / *.v|*.adj :ARG1-of x)"],
     unless_fr: ["(y :det def)", "(y / voix.n :poss z)"]}
  - {en: "(x / in.prep)", fr: "(x / de.prep)", mainly: fr-en, cost: -1,
     if_fr: [
       "(x :ARG2 (y / façon.n|manière.n :det def))",
       "(v / *.v :ARG1-of x)",
       "(y :ARG1-of (a / *.adj))"]}
  - {en: "(x / on.prep)", fr: "(x / de.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG2 (y / côté.n))"}
  - {en: "(x / by.prep)", fr: "(x / de.prep)", mainly: fr-en, cost: -1,
     if_fr: [
       "(v / augmenter.v|baisser.v|diminuer.v|réduire.v|grandir.v|monter.v|chuter.v|dépasser.v|\
         rater.v|manquer.v|avancer.v|retarder.v|reculer.v|croître.v|prolonger.v|raccourcir.v|\
         allonger.v :ARG1-of x)",
       "(x :ARG2 (y :count n))"]}
  - {en: "(x / by.prep)", fr: "(x / de.prep)", mainly: fr-en, cost: -0.8,
     if_fr: "(v / accompagner.v|suivre.v|précéder.v|aimer.v|respecter.v|admirer.v|détester.v|\
       connaître.v|apprécier.v :voice passive :ARG1-of x)"}
  - {en: "(x / of.prep)", fr: "(x / de.prep)", mainly: fr-en, cost: -0.2,
     if_fr: "(x :tense t :ARG2 (y / valeur.n|importance.n|qualité.n|taille.n|utilité.n|intérêt.n|\
       origine.n|avis.n|nature.n))"}
  - {en: "(x / with.prep)", fr: "(x / de.prep)", mainly: fr-en, cost: -1,
     if_fr: ["(v / faire.v :ARG1-of x)", "(v :ARG2 (w / quoi.pron))"]}
  - {en: "(x / with.prep)", fr: "(x / de.prep)", mainly: fr-en, cost: -0.8,
     if_fr: "(v / trembler.v|rougir.v|pleurer.v|sauter.v|crier.v|hurler.v|grouiller.v|déborder.v|\
       remplir.v|couvrir.v|recouvrir.v|orner.v|décorer.v|charger.v|menacer.v|frapper.v|briller.v|\
       rouge.adj|vert.adj|armé.adj|taché.adj|bondé.adj :ARG1-of x)"}
  - {en: "(x / of.prep)", fr: "(x / de.prep)", mainly: fr-en, cost: -0.6,
     if_fr: "(v / mourir.v|mort.adj :ARG1-of x)"}
  - {en: "(x / from.prep)", fr: "(x / de.prep)", mainly: fr-en, cost: -0.6,
     if_fr: "(v / se_lever.v|se_relever.v|se_réveiller.v|sauter.v|glisser.v|couler.v|pendre.v|\
       sortir.v|partir.v|retirer.v|enlever.v|arracher.v|détacher.v|ôter.v|émerger.v|dépasser.v|\
       s'écarter.v|écarter.v|démissionner.v|renvoyer.v|virer.v|bannir.v|séparer.v|séparé.adj|\
       éloigné.adj|isolé.adj|isoler.v|distinguer.v|protéger.v|sauver.v|libérer.v|exclure.v|\
       expulser.v|chasser.v|importer.v|extraire.v|obtenir.v|apprendre.v|attendre.v|exiger.v|\
       hériter.v|disparaître.v|s'échapper.v|s'enfuir.v|descendre.v|provenir.v|s'éloigner.v|\
       appeler.v|voir.v :ARG1-of x)"}
  - {en: "(x / from.prep)", fr: "(x / de.prep)", mainly: fr-en, cost: -0.15,
     if_fr: [
       "(v :ARG1-of x :ARG1-of (q / à.prep|jusque.prep))",
       "(v / *.v|*.prep|distance.n|trajet.n|chemin.n)"],
     unless_fr: "(x :ARG2 (y :det none :number sg))"}
  - {en: "(x / from.prep)", fr: "(x / de.prep)", mainly: fr-en, cost: -1,
     if_fr: [
       "(v / kilomètre.n|mètre.n|mile.n|minute.n|pas.n|heure.n|rue.n :ARG1-of x)",
       "(q / à.prep :ARG2 v)",
       "(x :ARG2 (y :class place))"]}
  - {en: "(x / from.prep)", fr: "(x / de.prep)", mainly: fr-en, cost: -0.4,
     if_fr: [
       "(v / lettre.n|carte_postale.n|colis.n|appel.n|train.n|vol.n|bus.n|étudiant.n|ami.n|\
         touriste.n|homme.n|femme.n|fille.n|garçon.n|gens.n :ARG1-of x)",
       "(x :ARG2 (y :class place))"],
     unless_fr: "(y :number n)"}
  - {en: "(x / to.prep)", fr: "(x / de.prep)", mainly: fr-en, cost: -1,
     if_fr: "(v / proche.adj|clé.n|solution.n :ARG1-of x)",
     unless_fr: "(v / clé.n :ARG1-of (x :ARG2 (y :class human)))"}
  - {en: "(x / in.prep)", fr: "(x / de.prep)", mainly: fr-en, cost: -0.5,
     if_fr: "(v / hausse.n|baisse.n|augmentation.n|diminution.n :ARG1-of x)"}
  - {en: "(x / in.prep)", fr: "(x / de.prep)", mainly: fr-en, cost: -0.12,
     if_fr: [
       "(n :number pl :det def :ARG1-of x)",
       "(x :ARG2 (y / classe.n|jardin.n|quartier.n|village.n|ville.n|pièce.n|salle.n|immeuble.n|\
         maison.n))",
       "(n :class human)"]}
  - {en: "(x / in.prep)", fr: "(x / de.prep)", mainly: fr-en, cost: -0.2,
     if_fr: [
       "(n :whole w :ARG1-of x)",
       "(x :ARG2 (y / classe.n|jardin.n|quartier.n|village.n|ville.n|pièce.n|salle.n|monde.n))"]}
  - en: "(x / in.prep :ARG2 (y / life.n :poss z))"
    fr: "(x / de.prep :ARG2 (y / vie.n :poss z))"
    mainly: fr-en
    cost: -1
    if_fr: "(v / *.v :ARG1-of x :ARG1-of (m / jamais.adv))"
  - en: "(x / all_day.adv)"
    fr: "(x / de.prep :ARG2 (y / journée.n :det def :number sg))"
    mainly: fr-en
    cost: -1
    if_fr: "(v / *.v :polarity - :ARG1-of x)"
    unless_fr: "(v :ARG2 (o :number n))"
  - en: "(x / all_night.adv)"
    fr: "(x / de.prep :ARG2 (y / nuit.n :det def :number sg))"
    mainly: fr-en
    cost: -1
    if_fr: "(v / *.v :polarity - :ARG1-of x)"

  # "À" a place where one is, rather than one that one goes to.
  - {en: "(x / at.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -0.06,
     if_fr: "(x :ARG2 (y :class place))",
     unless_fr: "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|\
       se_rendre.v|emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|\
       apporter.v|monter.v|descendre.v|se_précipiter.v|s'enfuir.v|fuir.v|émigrer.v|immigrer.v|\
       mener.v|ramener.v|accompagner.v|transporter.v|rapporter.v|porter.v|attirer.v|exporter.v|\
       expédier.v|aller_faire.v :ARG1-of x)"}
  - {en: "(x / at.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -0.1,
     if_fr: "(x :ARG2 (y / fête.n|réunion.n|concert.n|soirée.n|mariage.n|cérémonie.n|\
       enterrement.n|bal.n|conférence.n|table.n|âge.n|prix.n|vitesse.n|rythme.n|température.n|\
       début.n|fin.n|bout.n|moment.n|coin.n|entrée.n))",
     unless_fr: "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|\
       se_rendre.v|emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|\
       apporter.v|monter.v|descendre.v|se_précipiter.v|s'enfuir.v|fuir.v|émigrer.v|immigrer.v|\
       mener.v|ramener.v|accompagner.v|transporter.v|rapporter.v|porter.v|attirer.v|exporter.v|\
       expédier.v|aller_faire.v|participant.n|invitation.n :ARG1-of x)"}
  - {en: "(x / to.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -0.6,
     if_fr: [
       "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|se_rendre.v|\
         emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|apporter.v|\
         monter.v|descendre.v|se_précipiter.v|s'enfuir.v|fuir.v|émigrer.v|immigrer.v|mener.v|\
         ramener.v|accompagner.v|transporter.v|rapporter.v|porter.v|attirer.v|exporter.v|\
         expédier.v|aller_faire.v :ARG1-of x)",
       "(x :ARG2 (y / fête.n|réunion.n|concert.n|soirée.n|mariage.n|cérémonie.n|enterrement.n|\
         bal.n|conférence.n|cours.n))"]}
  - {en: "(x / in.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -0.17,
     if_fr: "(x :ARG2 (y / jardin.n|printemps.n|cuisine.n|cave.n|grenier.n|guerre.n|sous-sol.n|\
       automne.n|centre.n|nord.n|sud.n|est.n|ouest.n|siècle.n|four.n|frigo.n|réfrigérateur.n|\
       ciel.n|paradis.n|banlieue.n|montagne.n|hôpital.n|ombre.n|chapitre.n|marge.n|\
       dictionnaire.n|combat.n))",
     unless_fr: "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|\
       se_rendre.v|emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|\
       apporter.v|monter.v|descendre.v|se_précipiter.v|s'enfuir.v|fuir.v|émigrer.v|immigrer.v|\
       mener.v|ramener.v|accompagner.v|transporter.v|rapporter.v|porter.v|attirer.v|exporter.v|\
       expédier.v|aller_faire.v :ARG1-of x)"}
  - {en: "(x / in.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -0.8,
     if_fr: "(v / blesser.v|blessé.adj|douleur.n|participant.n|participation.n :ARG1-of x)",
     unless_fr: "(x :ARG2 (y :class place|time))"}
  - {en: "(x / in.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -0.8,
     if_fr: [
       "(v / toucher.v|frapper.v :ARG1-of x)",
       "(x :ARG2 (y / tête.n|visage.n|bras.n|jambe.n|ventre.n|poitrine.n|épaule.n|dos.n|œil.n))"]}
  - {en: "(x / in.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -1,
     if_fr: ["(x :ARG2 (y / place.n :poss z))", "(z :class pronoun)"],
     unless_fr: "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|\
       se_rendre.v|emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|\
       apporter.v|monter.v|descendre.v|se_précipiter.v|s'enfuir.v|fuir.v|émigrer.v|immigrer.v|\
       mener.v|ramener.v|accompagner.v|transporter.v|rapporter.v|porter.v|attirer.v|exporter.v|\
       expédier.v|aller_faire.v|s'asseoir.v|remettre.v|rester.v :ARG1-of x)"}
  - {en: "(x / on.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -0.2,
     if_fr: "(x :ARG2 (y / page.n|ligne.n|tableau.n|mur.n|plafond.n|piano.n|guitare.n|liste.n|\
       programme.n|doigt.n|poignet.n|ferme.n|arrivée.n|retour.n|occasion.n|rez-de-chaussée.n|\
       écran.n))",
     unless_fr: "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|\
       se_rendre.v|emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|\
       apporter.v|monter.v|descendre.v|se_précipiter.v|s'enfuir.v|fuir.v|émigrer.v|immigrer.v|\
       mener.v|ramener.v|accompagner.v|transporter.v|rapporter.v|porter.v|attirer.v|exporter.v|\
       expédier.v|aller_faire.v :ARG1-of x)"}
  - {en: "(x / by.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -0.2,
     if_fr: "(x :ARG2 (y / côté.n :poss z))"}
  - {en: "(x / by.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -0.8,
     if_fr: [
       "(v / reconnaître.v|juger.v :ARG1-of x)",
       "(x :ARG2 (y / voix.n|accent.n|démarche.n|couverture.n|apparence.n))"]}
  - {en: "(x / with.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -0.17,
     if_fr: [
       "(n :class human :ARG1-of x)",
       "(x :ARG2 (y / cheveu.n|œil.n|lunettes.n|barbe.n|chapeau.n))"]}
  - {en: "(x / to.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -0.15,
     if_fr: [
       "(v :ARG1-of (q / de.prep) :ARG1-of x)",
       "(v / *.v|*.prep|distance.n)",
       "(x :ARG2 (y / autre.adj|celui.n))"]}
  - {en: "(x / to.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -0.5,
     if_fr: "(v / réponse.n|solution.n|accès.n|invitation.n|lettre.n|droit.n|menace.n|obstacle.n|\
       exception.n|contribution.n|réaction.n|allusion.n|référence.n|hommage.n|retour.n|visite.n|\
       entrée.n|attention.n|insulte.n|abonné.n|alternative.n|introduction.n :ARG1-of x)",
     unless_fr: "(x :ARG2 (y :class time))"}
  - {en: "(x / to.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -0.1,
     if_fr: ["(a / *.adj :ARG1-of x)", "(x :ARG2 (y :class human|pronoun))"]}
  - en: "(x / at.prep :ARG2 (y :det mass))"
    fr: "(x / à.prep :ARG2 (y :det def))"
    mainly: fr-en
    cost: -1
    if_fr: "(y / déjeuner.n|dîner.n|petit_déjeuner.n|naissance.n)"
    unless_fr: "(y :ARG1-of m)"
  - en: "(x / about.prep :ARG2 y)"
    fr: "(x / à.prep :ARG2 (s / sujet.n :number sg :poss y))"
    mainly: fr-en
    cost: -1.5
  - en: "(x / toward.prep :ARG2 y)"
    fr: "(x / à.prep :ARG2 (s / égard.n :number sg :poss y))"
    mainly: fr-en
    cost: -1.5

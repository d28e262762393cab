# The English for "à" and "en", and the places that are no indirect objects.
format: 1

rules:
  # A place is where something happens, and not who gets it.
  - en: "(v :ARG3 y)"
    fr: "(v :ARG3 y)"
    mainly: fr-en
    cost: 2
    required: fr-en
    if_fr: "(y :class place)"
    unless_fr:
      - "(y :number n)"
      - "(v / envoyer.v|expédier.v|exporter.v|déclarer.v|livrer.v|rendre.v|céder.v|comparer.v|\
        préférer.v|lier.v|relier.v)"
  - en: "(v :ARG3 y)"
    fr: "(v :ARG3 y)"
    mainly: fr-en
    cost: 3
    required: fr-en
    if_fr: ["(v / passer.v :ARG2 (n :class time))", "(y / *.n)"]
  - en: "(v :ARG3 y)"
    fr: "(v :ARG3 y)"
    mainly: fr-en
    cost: 3
    required: fr-en
    if_fr: ["(v / passer.v)", "(y :class place)"]
  - en: "(v :ARG3 y)"
    fr: "(v :ARG3 y)"
    mainly: fr-en
    cost: 3
    required: fr-en
    if_fr: "(y / fois.n)"
  - en: "(v :ARG2 y)"
    fr: "(v :ARG2 y)"
    mainly: fr-en
    cost: 2
    required: fr-en
    if_fr:
      - "(v / parler.v|parler_à.v|écrire.v|écrire_à.v|chanter.v)"
      - "(y / réunion.n|conférence.n|fête.n|cérémonie.n|mariage.n|enterrement.n)"
  - en: "(x / at.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(x :ARG2 (y / âge.n|prix.n|commencement.n|début.n|fin.n|vitesse.n|rythme.n|moment.n|\
      instant.n|stade.n|église.n|école.n|université.n|hôtel.n|réception.n))"
    unless_fr:
      - "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|se_rendre.v|\
        emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|apporter.v|\
        monter.v|descendre.v|se_précipiter.v|s'enfuir.v|mener.v|ramener.v|accompagner.v|\
        transporter.v|rapporter.v|porter.v|aller_faire.v|se_rendre_à_pied.v|voyager.v|exiler.v \
        :ARG1-of x)"
      - "(v :ARG1-of x :ARG1-of (q / de.prep))"
      - "(v / *.adj :ARG1-of x)"
      - "(v / accès.n|invitation.n|retour.n|visite.n|lettre.n|admission.n|entrée.n :ARG1-of x)"
  - en: "(x / in.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (y / encre.n|vent.n|douche.n|gouvernement.n|port.n|champ.n|village.n|\
      semestre.n|trimestre.n|service.n|crayon.n|jeux_olympiques.n|mâchoire.n|estomac.n))"
    unless_fr:
      - "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|se_rendre.v|\
        emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|apporter.v|\
        monter.v|descendre.v|se_précipiter.v|s'enfuir.v|mener.v|ramener.v|accompagner.v|\
        transporter.v|rapporter.v|porter.v|aller_faire.v|se_rendre_à_pied.v|voyager.v|exiler.v \
        :ARG1-of x)"
      - "(y / service.n :det def)"
  - en: "(x / in.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1.6
    if_fr: "(x :ARG2 (y / œil.n :number pl :poss z))"
    unless_fr: "(v / cacher.v|porter.v|monter.v :ARG1-of x)"
  - en: "(x / in.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(v / mettre.v|déposer.v|placer.v|garder.v :ARG1-of x)"
      - "(x :ARG2 (y / banque.n|coffre.n))"
  - en: "(x / on.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :ARG2 (y / nouvelle.n|information.n|journal_télévisé.n|surface.n|terrasse.n|\
      menton.n|nez.n|joue.n|anniversaire.n|balcon.n))"
    unless_fr: "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|\
      se_rendre.v|emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|\
      apporter.v|monter.v|descendre.v|se_précipiter.v|s'enfuir.v|mener.v|ramener.v|accompagner.v|\
      transporter.v|rapporter.v|porter.v|aller_faire.v|se_rendre_à_pied.v|voyager.v|exiler.v \
      :ARG1-of x)"
  - en: "(x / on.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1.6
    if_fr: ["(v / accompagner.v|jouer.v :ARG1-of x)", "(x :ARG2 (y / piano.n|guitare.n|violon.n))"]
  - en: "(x / on.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(x :ARG2 (y / examen.n|test.n|contrôle.n))"
      - "(v :ARG1-of x :ARG2 (n / erreur.n|faute.n|note.n))"
  - en: "(x / on.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(x :ARG2 (y / examen.n|test.n|contrôle.n))"
      - "(v / erreur.n|faute.n|note.n|tricher.v :ARG1-of x)"
  - en: "(x / with.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(x :ARG2 (y / stylo.n|stylo-plume.n|couteau.n|ciseaux.n|pinceau.n|marteau.n|hache.n))"
      - "(v / *.v :ARG1-of x)"
  - en: "(x / with.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(n :number k :ARG1-of x)"
      - "(x :ARG2 (y / branche.n|vitesse.n|étage.n|place.n|côté.n|face.n|corde.n|moteur.n))"
      - "(y :count c)"
  - en: "(x / with.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(n :number k :ARG1-of x)"
      - "(x :ARG2 (y / cœur.n|aspect.n|air.n|allure.n|voix.n|sourire.n|regard.n|visage.n \
        :ARG1-of (a / *.adj)))"
  - en: "(x / by.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(v / vendre.v|payer.v|louer.v|acheter.v :ARG1-of x)"
      - "(x :ARG2 (y / litre.n|kilo.n|poids.n|mètre.n|pièce.n|douzaine.n|journée.n|semaine.n|\
        mois.n :det def))"

# The English for "d'ici", "avant" and "chez".
format: 1

rules:
  # "D'ici" before a date is "by", and before a length of time "within".
  - {en: "(x / by.prep)", fr: "(x / d'ici.prep)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG2 (y :class time :det none))"}
  - en: "(x / within.prep)"
    fr: "(x / d'ici.prep)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (y / seconde.n|minute.n|heure.n|jour.n|semaine.n|mois.n|an.n|année.n))"
    unless_fr: ["(y :det def)", "(y :quant (q / prochain.det|ce.det))"]
  - {en: "(x / within.prep)", fr: "(x / d'ici.prep)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG2 (c / ou.conj :op1 (y :class time)))"}
  - en: "(x / before.prep)"
    fr: "(x / avant.prep)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (y / lundi.n|mardi.n|mercredi.n|jeudi.n|vendredi.n|samedi.n|dimanche.n))"
    unless_fr: "(v :polarity - :ARG1-of x)"
  - en: "(x / for.prep)"
    fr: "(x / avant.prep)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v :polarity - :tense future :ARG1-of x)"
      - "(x :ARG2 (y / minute.n|heure.n|jour.n|semaine.n|mois.n|an.n))"
    unless_fr: ["(y :det def)", "(y :quant (q / prochain.det|ce.det))", "(y / heure.n :count n)"]
  - en: "(x / for.prep)"
    fr: "(x / temps.prep)"
    mainly: fr-en
    cost: -0.4
    if_fr:
      - "(x :ARG2 (y / minute.n|seconde.n|heure.n|jour.n|semaine.n))"
      - "(y :quant (q / quelques.det))"
      - "(v / s'allonger.v|se_reposer.v|dormir.v|marcher.v|courir.v|travailler.v|parler.v|\
        s'asseoir.v|s'arrêter.v :ARG1-of x)"
    unless_fr:
      - "(y :ARG1-of m)"
      - "(m / plus_tard.adv|plus_tôt.adv|auparavant.adv|avant.adv|après.adv)"
  - en: "(x / time.prep)"
    fr: "(x / pendant.prep|durant.prep)"
    mainly: fr-en
    cost: -0.6
    if_fr: ["(x :ARG2 (y / chemin.n|trajet.n))", "(y :whole w)"]

  # One's own home.
  - en: "(x / at_home.adv)"
    fr: "(x / chez.prep :ARG2 (y / elle.pron|il.pron))"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :tense t :ARG1 (s :class human))"
    unless_fr:
      - "(s / je.pron|tu.pron|nous.pron|vous.pron|on.pron)"
      - "(s / il.pron)"
      - "(s :masculine +)"
  - en: "(x / at_home.adv)"
    fr: "(x / chez.prep :ARG2 (y / elle.pron))"
    mainly: fr-en
    cost: -1.2
    if_fr: "(v / laisser.v|oublier.v|travailler.v|attendre.v|étudier.v|manger.v :ARG1 (s / \
      elle.pron) :ARG1-of x)"
  - en: "(x / at_home.adv)"
    fr: "(x / chez.prep :ARG2 (y / il.pron|elle.pron))"
    mainly: fr-en
    cost: -1.2
    if_fr: "(v / laisser.v|oublier.v :ARG2 (n :ARG1-of x))"
    unless_fr: "(v :ARG1 (s / je.pron|tu.pron|nous.pron|vous.pron|on.pron))"
  - en: "(x / at_home.adv)"
    fr: "(x / chez.prep :ARG2 (y / il.pron|elle.pron))"
    mainly: fr-en
    cost: -1.2
    if_fr: "(v / attendre.v|laisser.v|oublier.v|travailler.v|rester.v :ARG1-of x)"
    unless_fr:
      - "(v / rester.v :ARG1 (s / il.pron))"
      - "(v :ARG1 (s / je.pron|tu.pron|nous.pron|vous.pron|on.pron))"
  - {en: "(x / home.adv)", fr: "(x / chez.prep :ARG2 (y / elle.pron))", mainly: fr-en, cost: -1.2,
     if_fr: "(v / rester.v|rentrer.v|retourner.v :ARG1-of x :ARG1 (s :gender fem))"}
  - en: "(x / home.adv)"
    fr: "(x / chez.prep :ARG2 (y / tu.pron|vous.pron))"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(v / conduire.v|ramener.v|raccompagner.v|reconduire.v :ARG2 z :ARG1-of x)"
      - "(z / tu.pron|vous.pron)"
  - en: "(x / home.adv)"
    fr: "(x / chez.prep :ARG2 (y / je.pron|tu.pron|il.pron|elle.pron|nous.pron|vous.pron|\
      ils.pron|elles.pron))"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(p / loin_de.prep :ARG2 x)", "(p :tense t :ARG1 (s :class pronoun))"]
  - en: "(p / at.prep :ARG2 (h / one_thing.n :number sg :poss y))"
    fr: "(p / chez.prep :ARG2 y)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(y / barbier.n|teinturier.n|coiffeur.n|libraire.n|bijoutier.n|garagiste.n|opticien.n|\
      dentiste.n|médecin.n)"
    unless_fr:
      - "(y :poss z)"
      - "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|se_rendre.v|\
        emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|apporter.v|\
        monter.v|descendre.v|se_précipiter.v|s'enfuir.v|mener.v|ramener.v|accompagner.v|\
        transporter.v|rapporter.v|porter.v|aller_faire.v|se_rendre_à_pied.v|voyager.v|exiler.v \
        :ARG1-of p)"
      - "(v :ARG2 p)"
  - en: "(x / to.prep)"
    fr: "(x / chez.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|se_rendre.v|\
        emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|apporter.v|\
        monter.v|descendre.v|se_précipiter.v|s'enfuir.v|mener.v|ramener.v|accompagner.v|\
        transporter.v|rapporter.v|porter.v|aller_faire.v|se_rendre_à_pied.v|voyager.v|exiler.v \
        :ARG1-of x)"
      - "(x :ARG2 (y / barbier.n|teinturier.n|vétérinaire.n|opticien.n|boulanger.n|boucher.n))"
  - {en: "(x / about.prep)", fr: "(x / chez.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / clocher.v :ARG1-of x)"}
  - en: "(x / at.prep)"
    fr: "(x / chez.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(v / travailler.v :ARG1-of x)"
      - "(x :ARG2 (y / \"McDonald's\"|\"Google\"|\"Microsoft\"|\"Apple\"|\"Toyota\"|\"Sony\"))"

# Verbs whose translation turns on their neighbours, or changes them: handling.
format: 1

rules:
  - en: "(x / connect.v)"
    fr: "(x / relier.v)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x :ARG2 y)"
    unless_fr: "(x :ARG2 (y / livre.n))"
  - en: "(x / put_back.v)"
    fr: "(x / remettre.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1-of (p / à.prep :ARG2 (z / place.n)))"
  - en: "(x / put_off.v :ARG2 y)"
    fr: "(x / remettre.v :ARG2 y :ARG3 (p / plus.det) :ARG1-of (m / tard.adv))"
    mainly: fr-en
    cost: -3
  - en: "(x / put_off.v :ARG2 y)"
    fr: "(x / remettre.v :ARG2 y :ARG1-of (p / à.prep :ARG2 (z / plus.det)) :ARG1-of (m / \
      tard.adv))"
    mainly: fr-en
    cost: -3
  - en: "(x / put_off.v)"
    fr: "(x / remettre.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / manifestation.n|réunion.n|départ.n|voyage.n|match.n|décision.n|\
      rendez-vous.n|visite.n|fête.n|mariage.n))"
  - en: "(x / recover.v)"
    fr: "(x / se_remettre.v)"
    mainly: fr-en
    cost: -1.2
    unless_fr: "(x :ARG2 y)"
  - en: "(x / question.v :ARG2 y)"
    fr: "(x / remettre.v|mettre.v :ARG2 y :ARG1-of (p / en.prep :ARG2 (z / question.n|doute.n|\
      cause.n :det none :number sg)))"
    mainly: fr-en
    cost: -3
  - en: "(x / hand_in.v)"
    fr: "(x / remettre.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG2 (y / devoir.n|devoirs.n|copie.n|rapport.n|dissertation.n|démission.n))"
  - en: "(x / roll_up.v)"
    fr: "(x / remonter.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / vitre.n|fenêtre.n|manche.n))"
  - en: "(x / run_slow.v)"
    fr: "(x / retarder.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (s / montre.n|horloge.n|pendule.n|réveil.n))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / accept.v)"
    fr: "(x / retenir.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / plan.n|candidature.n|proposition.n|projet.n|offre.n|idée.n|solution.n|\
      suggestion.n))"
  - en: "(x / hold_hostage.v :ARG2 y)"
    fr: "(x / retenir.v|tenir.v|garder.v :ARG2 y :ARG1-of (p / en.prep :ARG2 (z / otage.n :det \
      none :number sg)))"
    mainly: fr-en
    cost: -3
  - en: "(x / keep.v)"
    fr: "(x / retenir.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :ARG1 (s / quoi.pron))", "(x :ARG2 (y :class human|pronoun))", "(x :tense past)"]
    unless_fr: "(x :ARG2 (y / ce.pron))"
  - en: "(x / take_off.v)"
    fr: "(x / retirer.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / veste.n|manteau.n|chaussure.n|chapeau.n|lunettes.n|chemise.n|pantalon.n|\
      vêtement.n|gant.n|botte.n|chaussette.n|robe.n|pull.n|casque.n|masque.n|bague.n|cravate.n))"
  - en: "(x / get.v)"
    fr: "(x / retirer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG2 (y / beaucoup.det|rien.pron|quelque_chose.pron|bénéfice.n|satisfaction.n|\
        plaisir.n))"
      - "(x :ARG1-of (p / de.prep))"
  - en: "(x / get.v :ARG2 y :ARG1-of (p / out_of.prep :ARG2 (z / it.pron)))"
    fr: "(x / retirer.v|tirer.v :ARG2 y :ARG3 (z / ce.pron))"
    mainly: fr-en
    cost: -2
    if_fr: "(y / quoi.pron|rien.pron|beaucoup.det|quelque_chose.pron)"
  - en: "(x / bite.v)"
    fr: "(x / ronger.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / ongle.n))"
  - en: "(x / understand.v)"
    fr: "(x / saisir.v)"
    mainly: fr-en
    cost: -1.5
    unless_fr: "(x :ARG2 y)"
  - en: "(x / understand.v)"
    fr: "(x / saisir.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / intérêt.n|raison.n|problème.n|situation.n|importance.n|allusion.n|\
      nuance.n|question.n|tout.pron|rien.pron))"
  - en: "(x / seize.v)"
    fr: "(x / saisir.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / arme.n|bien.n|marchandise.n|document.n|cargaison.n))"
  - en: "(x / bring_up.v)"
    fr: "(x / soulever.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / question.n|problème.n|point.n|sujet.n))"
  - en: "(x / shoot.v :ARG2 (y / self.pron) :ARG1-of (p / in.prep :ARG2 z))"
    fr: "(x / se_tirer_partir.v :ARG1-of (p / dans.prep :ARG2 z))"
    mainly: fr-en
    cost: -2
    if_fr: "(z / pied.n|jambe.n|tête.n|main.n|bras.n)"
  - en: "(x / violate.v)"
    fr: "(x / violer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (y / *.n))"
    unless_fr: "(x :ARG2 (y :class human|animal))"
  # The place after the object is where it goes back to.
  - en: "(x / put_back.v :ARG2 y :ARG1-of p)"
    fr: "(x / remettre.v :ARG2 (y :ARG1-of p))"
    mainly: fr-en
    cost: -1
    if_fr: "(p / sur.prep|dans.prep|sous.prep)"
  # What is known "de" someone is known about them.
  - en: "(p / about.prep)"
    fr: "(p / de.prep)"
    mainly: fr-en
    cost: -1
    if_fr: "(v / savoir.v|ignorer.v :ARG2 (y / rien.pron|tout.pron|quelque_chose.pron :ARG1-of p))"

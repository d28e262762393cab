# "Faire" with a recipient or an infinitive, into English.
format: 1

rules:
  - en: "(x / praise.v :ARG2 p)"
    fr: "(x / faire.v :ARG2 (y / éloge.n :number sg :poss p))"
    mainly: fr-en
    cost: -3
  - en: "(x / make.v :ARG2 y :ARG1-of (p / to.prep :ARG2 z))"
    fr: "(x / faire.v :ARG2 y :ARG3 z)"
    mainly: fr-en
    cost: -2.5
    if_fr:
      - "(y / remarque.n|annonce.n|commentaire.n|aveu.n|confession.n|déclaration.n|suggestion.n)"
      - "(z / je.pron|tu.pron|il.pron|elle.pron|nous.pron|vous.pron|ils.pron|elles.pron)"
  - en: "(x / apply.v :ARG2 (z :det d))"
    fr: "(x / faire.v :ARG2 (y / demande.n :det d :number sg :ARG1-of (p / de.prep :ARG2 (z :det \
      none))))"
    mainly: fr-en
    cost: -3
    if_fr: "(z / visa.n|passeport.n|prêt.n|bourse.n|permis.n)"
  - en: "(x / make.v :ARG2 y)"
    fr: "(x / faire.v :ARG2 y :ARG3 (s / se.pron))"
    mainly: fr-en
    cost: -2
    if_fr: "(y / combien.pron|combien.det|plus.det|beaucoup.det)"
  - en: "(x / scare.v :ARG2 y)"
    fr: "(x / faire_peur.v :ARG2 y)"
    mainly: fr-en
    cost: -1.5
  - en: "(x / share.v :ARG2 y :ARG1-of (p / with.prep :ARG2 z))"
    fr: "(x / faire_part.v :ARG2 y :ARG3 z)"
    mainly: fr-en
    cost: -3
    if_fr: "(y / réflexion.n|idée.n|pensée.n|opinion.n|impression.n|sentiment.n|expérience.n|\
      inquiétude.n)"
  - en: "(x / motion.v :ARG2 o :ARG1-of (p / to.conj :ARG2 v))"
    fr: "(x / faire_signe.v :ARG2 o :ARG1-of (p / de.prep :ARG2 v))"
    mainly: fr-en
    cost: -3
    if_fr: "(v / *.v)"
  - en: "(x / shop.v)"
    fr: "(x / faire_du_shopping.v|faire_les_courses.v|faire_des_courses.v|faire_les_magasins.v)"
    mainly: fr-en
    cost: -3
    if_fr: "(x :aspect imperfective)"
  - en: "(x / shop.v)"
    fr: "(x / faire_du_shopping.v|faire_les_courses.v|faire_des_courses.v|faire_les_magasins.v)"
    mainly: fr-en
    cost: -3
    if_fr: "(v / venir.v :ARG1-of (p / pour.prep :ARG2 x))"
  - en: "(x / make.v :ARG2 (v :ARG1 o))"
    fr: "(x / faire.v :ARG2 (v :ARG1 o))"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(v / payer.v|tourner.v|travailler.v|chanter.v|danser.v|courir.v|manger.v|boire.v|lire.v|\
        écrire.v|signer.v|promettre.v|jurer.v)"
      - "(o / je.pron|tu.pron|il.pron|elle.pron|nous.pron|vous.pron|ils.pron|elles.pron)"
    unless_fr: ["(v :ARG2 y)", "(v :voice passive)"]
  - en: "(x / have_done.v)"
    fr: "(x / faire.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (v / réparer.v|faire.v|livrer.v|couper.v|nettoyer.v|laver.v|construire.v|\
      peindre.v|repeindre.v|installer.v|vérifier.v|examiner.v|réviser.v|développer.v|traduire.v|\
      remplacer.v|changer.v|enlever.v|arracher.v|porter.v|imprimer.v|encadrer.v|tailler.v :ARG2 \
      y))"
    unless_fr: ["(v :ARG1 s)", "(y / tour.n)"]
  - en: "(x / blackmail.v)"
    fr: "(x / faire_chanter.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (o / je.pron|tu.pron|il.pron|elle.pron|nous.pron|vous.pron|ils.pron|\
      elles.pron))"
  - en: "(x / blow_up.v)"
    fr: "(x / faire_sauter.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (y / rocher.n|pont.n|bâtiment.n|immeuble.n|voiture.n|bombe.n|maison.n|\
      coffre.n|train.n|avion.n|mur.n))"
  - en: "(x / let_in.v)"
    fr: "(x / faire_entrer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (o / je.pron|tu.pron|il.pron|elle.pron|nous.pron|vous.pron|ils.pron|\
      elles.pron))"
    unless_fr: "(x :ARG1-of (p / dans.prep))"
  - en: "(x / get_acquainted.v :ARG1-of (m / better.adv))"
    fr: "(x / faire_connaissance_ensemble.v :ARG1-of (m / mieux.adv))"
    mainly: fr-en
    cost: -3

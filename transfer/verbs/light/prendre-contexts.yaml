# What "prendre" and "falloir" mean in context, into English.
format: 1

rules:
  - en: "(x / gain.v)"
    fr: "(x / prendre.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (y / kilo.n|kilogramme.n|gramme.n :count n))"
    unless_fr: "(y :ARG1-of (d / de.prep))"
  - en: "(x / get.v)"
    fr: "(x / prendre.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (y / amende.n|contravention.n|contredanse.n|emploi.n|boulot.n|logement.n|\
      appartement.n|œil_au_beurre_noir.n|coup_de_soleil.n|chambre_d'hôtel.n))"
  - en: "(x / have.v)"
    fr: "(x / prendre.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (y / en-cas.n|goûter.n|dessert.n|apéritif.n|repas.n))"
  - en: "(x / have.v)"
    fr: "(x / prendre.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (y / quoi.pron) :ARG1-of (p / à.prep|pour.prep :ARG2 (z / petit_déjeuner.n|\
      déjeuner.n|dîner.n|dessert.n)))"
  - en: "(x / get.v)"
    fr: "(x / prendre.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG3 (z / je.pron|tu.pron|il.pron|elle.pron|nous.pron|vous.pron|ils.pron|\
      elles.pron) :ARG2 (y / bière.n|café.n|sandwich.n|boisson.n|billet.n|cadeau.n :det indef))"
  - en: "(x / pick_up.v)"
    fr: "(x / prendre.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (y / passager.n|auto-stoppeur.n|client.n))"
  - en: "(x / get_into.v :tense present :perfect + :ARG1 (w / what.pron) :ARG2 y)"
    fr: "(x / prendre.v :tense present :ARG1 (w / quoi.pron) :ARG2 y)"
    mainly: fr-en
    cost: -3
    if_fr:
      - "(y / je.pron|tu.pron|il.pron|elle.pron|nous.pron|vous.pron|ils.pron|elles.pron)"
      - "(x :mood question)"
  - en: "(x / take_personally.v :ARG2 y)"
    fr: "(x / prendre.v :ARG2 y :ARG1-of (p / pour.prep :ARG2 (z / tu.pron|vous.pron)))"
    mainly: fr-en
    cost: -3
    if_fr: ["(x :mood imperative :polarity -)", "(y / il.pron|ce.pron)"]
  - en: "(x / take.v :ARG2 y :ARG1-of (p / in.prep :ARG2 z))"
    fr: "(x / prendre.v :ARG2 y :ARG3 z)"
    mainly: fr-en
    cost: -2
    if_fr: ["(y / photo.n)", "(z :class place)"]
  - en: "(x / fly.v :ARG1-of (p / to.prep))"
    fr: "(x / prendre_l'avion.v :ARG1-of (p / pour.prep))"
    mainly: fr-en
    cost: -2
  - en: "(x / take_it_out.v)"
    fr: "(x / s'en_prendre.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG2 (y / je.pron|tu.pron|il.pron|elle.pron|nous.pron|vous.pron|ils.pron|\
      elles.pron))"
    unless_fr: "(y / se.pron)"
  - en: "(x / take.v :ARG2 (y / road.n))"
    fr: "(x / prendre.v :ARG2 (y / route.n))"
    mainly: fr-en
    cost: -4
    if_fr: "(x :ARG1-of (m / à_droite.adv|à_gauche.adv))"
  - en: "(x / need.v :ARG2 (y / time.n) :ARG1 s)"
    fr: "(x / falloir.v :ARG2 (y / temps.n) :ARG3 s)"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :tense present)", "(y :det mass)"]
    unless_fr: "(y :ARG1-of m)"
  - en: "(x / have_to.v :ARG2 (v / do.v :ARG2 w :hint-voice passive))"
    fr: "(x / falloir.v :ARG2 (v / faire.v :ARG1 (o / on.pron) :ARG2 w))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(w / quoi.pron)"
    unless_fr: ["(x :polarity -)", "(x :tense conditional)", "(v :ARG1-of m)"]
  - en: "(y :ARG1-of (x / right.adj))"
    fr: "(y :rel (x / falloir.v :tense present :ARG2 y))"
    mainly: fr-en
    cost: -2
    if_fr: "(y / taille.n|mot.n|personne.n|homme.n|femme.n|outil.n|réponse.n|quantité.n :det def)"

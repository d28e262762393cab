# French verbs of speech, thought and dealings whose neighbours choose the translation.
format: 1

rules:
  - en: "(x / find_out.v)"
    fr: "(x / savoir.v)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(x :tense past)"
      - "(x :ARG1-of (m1 / enfin.adv|plus_tard.adv|finalement.adv|ensuite.adv|comment.adv|\
        quand.adv|hier.adv|par_la_suite.adv))"
    unless_fr:
      - "(x :aspect imperfective)"
      - "(x :perfect +)"
      - "(x :ARG1-of (m1 / jamais.adv|toujours.adv))"
      - "(x :polarity -)"
  - en: "(x / learn.v)"
    fr: "(x / savoir.v)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :tense past)", "(x :ARG2 (o1 / *.n))", "(u1 / quand.conj|lorsque.conj :ARG2 x)"]
    unless_fr: ["(x :aspect imperfective)", "(x :perfect +)"]
  - en: "(x / find_out.v)"
    fr: "(x / savoir.v)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :tense past)", "(x :ARG2 (o1 / vérité.n|nouvelle.n))"]
    unless_fr:
      - "(x :aspect imperfective)"
      - "(x :perfect +)"
      - "(x :polarity -)"
      - "(x :ARG1-of (m1 / toujours.adv|jamais.adv))"
  - en: "(x / manage_to.v)"
    fr: "(x / savoir_faire.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :tense past)"
    unless_fr:
      - "(x :aspect imperfective)"
      - "(x :perfect +)"
      - "(x :ARG1-of (m1 / jamais.adv|toujours.adv))"
  - en: "(x / smell.v)"
    fr: "(x / sentir.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1-of (p1 / comme.prep))"
    unless_fr: "(x :ARG2 o1)"
  - en: "(x / smell_of.v :ARG2 (y / mold.n :det mass))"
    fr: "(x / sentir.v :ARG2 (y / celui.n :det def :number sg :ARG1-of (a / moisi.adj)))"
    mainly: fr-en
    cost: -2
  - en: "(x / feel.v :ARG2 (a / bad.adj :ARG1 s) :ARG1-of (p / about.prep :ARG2 v))"
    fr: "(x / se_sentir.v :ARG2 (a / mal.adj :ARG1 s :ARG2 v))"
    mainly: fr-en
    cost: -2
  - en: "(x / smell_of.v :ARG2 y)"
    fr: "(x / sentir.v :ARG2 y)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG1 (s1 / ce.pron|ceci.pron|pièce.n|maison.n|cuisine.n|chambre.n|haleine.n|\
        voiture.n|air.n))"
      - "(x :ARG2 (o1 / *.n))"
      - "(y :det def)"
  - en: "(x / smell_of.v :ARG2 (y / smoke.n :det mass :number sg))"
    fr: "(x / sentir.v :ARG2 (y / celui.n :det def :number sg :ARG1-of (a / brûlé.adj)))"
    mainly: fr-en
    cost: -2.5
  - en: "(x / help.v :ARG2 (r / self.pron) :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / servir.v :ARG3 (r / se.pron) :ARG2 y)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :mood imperative)"
  - en: "(x / help.v :ARG2 (r / self.pron) :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / se_servir.v :ARG2 y)"
    mainly: fr-en
    cost: -2.5
    if_fr:
      - "(x :mood imperative)"
      - "(x :ARG2 (o1 / gâteau.n|biscuit.n|confiture.n|café.n|thé.n|fruit.n|pain.n|vin.n|bière.n|\
        bout.n|morceau.n|part.n|tranche.n|verre.n|salade.n|soupe.n|viande.n|fromage.n|bonbon.n|\
        tarte.n|pizza.n|sandwich.n|boisson.n|tasse.n|dessert.n|chocolat.n|pomme.n|nourriture.n))"
  - en: "(x / think_of_something.v)"
    fr: "(x / songer.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (o1 / quelqu'un.pron|quelque_chose.pron))"
  - en: "(x / sound_like.v :ARG2 y)"
    fr: "(x / sonner.v :ARG1-of (p / comme.prep :ARG2 y))"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (s1 / ce.pron|ceci.pron))"
    unless_fr: "(x :ARG2 o1)"
  - en: "(x / worry_about.v)"
    fr: "(x / se_soucier.v)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(x :ARG2 o1)"
      - "(x :ARG1-of (m1 / trop.adv|trop_quantité.adv|plus_temps.adv|autant.adv|tant.adv))"
  - en: "(x / worry_about.v)"
    fr: "(x / se_soucier.v)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :ARG2 o1)", "(u1 / avoir_à.v|avoir_besoin.v|arrêter.v|cesser.v :ARG2 x)"]
  - en: "(x / in_pain.adj)"
    fr: "(x / souffrir.v)"
    mainly: fr-en
    cost: -0.5
    if_fr: ["(x :tense present)", "(x :mood question)", "(x :ARG1 (s1 / tu.pron|vous.pron))"]
    unless_fr: ["(x :ARG2 o1)", "(x :ARG1-of m1)"]
  - en: "(x / ache.v)"
    fr: "(x / souffrir.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (s1 / cœur.n))"
  - en: "(x / like.v)"
    fr: "(x / souhaiter.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :tense conditional)"
    unless_fr: ["(x :ARG3 r1)", "(x :polarity -)"]
  - en: "(x / wish.v :tense present :ARG1 s :ARG2 (v :tense conditional :ARG1 k :hint-that \
      omitted))"
    fr: "(x / souhaiter.v :tense conditional :ARG1 s :ARG2 (v :ARG1 k))"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :ARG1 (s1 / je.pron))", "(v :polarity -)"]
    unless_fr: ["(x :perfect +)", "(x :ARG3 r1)", "(v :ARG1 s)"]
  - en: "(x / flood.v)"
    fr: "(x / submerger.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / ville.n|village.n|maison.n|île.n|rue.n|champ.n|région.n|terre.n))"
  - en: "(x / suppose.v)"
    fr: "(x / supposer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :polarity -)"
  - en: "(x / catch.v :ARG2 y :ARG1-of (p / in.prep :ARG2 s))"
    fr: "(x / surprendre.v :ARG1 s :ARG2 y)"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :voice passive)", "(x :ARG1 (s1 / pluie.n|averse.n|orage.n|tempête.n))"]
  - en: "(x / suspect.v :ARG2 y :ARG3 z)"
    fr: "(x / suspecter.v|soupçonner.v :ARG2 y :ARG1-of (p / de.prep :ARG2 z))"
    mainly: fr-en
    cost: -1
    unless_fr: "(x :ARG3 r1)"

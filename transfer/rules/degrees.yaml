# Degrees of adjectives and adverbs.
format: 1

rules:
  # "Aussi" before an adjective is "so" where "also" would make no sense.
  - {en: "(m / so.adv)", fr: "(m / aussi_degré.adv)", mainly: fr-en, cost: 0.4}
  - en: "(m / so.adv)"
    fr: "(m / aussi_degré.adv)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(a :ARG1-of m)"
    unless_fr: "(a :tense t)"
  - en: "(m / so.adv)"
    fr: "(m / aussi_degré.adv)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(a :ARG1-of m :polarity -)"
  - en: "(m / so.adv)"
    fr: "(m / aussi_degré.adv)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(a :ARG1-of m :ARG1-of (w / pourquoi.adv))"

  # "Assez" is "enough" where it is doubted or denied.
  - en: "(m / sufficiently_so.adv)"
    fr: "(m / assez.adv)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(a :ARG1-of m :polarity -)"
  - en: "(m / sufficiently_so.adv)"
    fr: "(m / assez.adv)"
    mainly: fr-en
    cost: -0.3
    if_fr: ["(a :ARG1-of m)", "(v :mood question)"]
  - {en: "(m / sufficiently_so.adv)", fr: "(m / suffisamment.adv)", mainly: fr-en, cost: -0.3}

  # These English adverbs have a comparative of their own.
  - en: "(m / long.adv)"
    fr: "(m / longtemps.adv)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(m :degree d)"
  - en: "(m / long.adv)"
    fr: "(m / longtemps.adv)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(m :ARG1-of k)"
  - en: "(m / long.adv)"
    fr: "(m / longtemps.adv)"
    mainly: en-fr
    cost: -1.5
    if_en: "(m :degree d)"
  - {en: "(m / fast.adv)", fr: "(m / vite.adv)", mainly: fr-en, cost: -0.3, if_fr: "(m :degree d)"}
  - {en: "(m / close.adv)", fr: "(m / près.adv)", mainly: fr-en, cost: -0.5, if_fr: "(m :degree d)"}
  - {en: "(m / soon.adv)", fr: "(m / vite.adv)", mainly: en-fr, cost: -0.5, if_en: "(m :degree d)"}
  - {en: "(m / soon.adv)", fr: "(m / tôt.adv)", mainly: en-fr, cost: -0.5, if_en: "(m :ARG1-of k)"}
  - en: "(m / soon.adv :degree equal :than (p / possible.adj))"
    fr: "(m / dès_que_possible.adv)"
    cost: -1

  # With "un", "plus" is a comparative.
  - en: "(a :degree comparative)"
    fr: "(a :degree superlative)"
    mainly: fr-en
    required: fr-en
    if_fr: "(x :det indef :ARG1-of a)"

  # After "too" and "enough", an infinitive is a purpose.
  - en: "(a :ARG2 v)"
    fr: "(a :ARG2 v)"
    mainly: en-fr
    cost: 2
    required: en-fr
    if_en: ["(a / *.adj :ARG1-of (m / too.adv|sufficiently_so.adv))", "(v / *.v)"]
  - {en: "(m / too.adv)", fr: "(m / trop.adv)", mainly: fr-en, cost: -0.5, if_fr: "(m :ARG1-of k)"}
  - en: "(m / too.adv)"
    fr: "(m / trop_quantité.adv)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(a / *.adj|*.adv :ARG1-of m)"

  # "Le bon moment" is the right one.
  - en: "(a / right.adj)"
    fr: "(a / bon.adj)"
    cost: -1
    if_en: "(x :det def :ARG1-of a)"
    unless_en: "(x / side.n|hand.n|arm.n|leg.n|foot.n|eye.n|ear.n)"
    if_fr: "(x / moment.n|endroit.n|étage.n|réponse.n|direction.n|chemin.n|train.n|bus.n|\
        décision.n|choix.n|personne.n|numéro.n|adresse.n|clé.n|mot.n :det def :ARG1-of a)"
    unless_fr: "(a :degree d)"

  # Before a noun of quality, "great" is a degree.
  - en: "(a / great.adj)"
    fr: "(a / grand.adj)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :det mass :ARG1-of a)"

  - {en: "(m / it_looks.adv)", fr: "(m / il_n'y_paraît.adv)", cost: -1}
  - en: "(m / before.adv)"
    fr: "(m / autrefois.adv|auparavant.adv)"
    mainly: fr-en
    cost: -1
    if_fr: "(a :than m)"
  # "Than it was" compares with the past, not with another thing.
  - en: "(m / before.adv)"
    fr: "(m / avant_que.adv)"
    mainly: en-fr
    cost: -0.3
    if_en: "(a :than m)"

  # A difference of age.
  - en: "(x / old.adj :degree comparative :measure y :than z)"
    fr: "(x / avoir.v :ARG2 (y :margin more :than z))"
    cost: -3
    if_en: "(y / year.n)"
    if_fr: "(y / an.n)"
  - en: "(x / young.adj :degree comparative :measure y :than z)"
    fr: "(x / avoir.v :ARG2 (y :margin less :than z))"
    cost: -3
    if_en: "(y / year.n)"
    if_fr: "(y / an.n)"

  # To like better is to prefer.
  - en: "(x / like.v :ARG1-of (m / well.adv|a_lot.adv :degree comparative :than z))"
    fr: "(x / préférer.v :ARG3 z)"
    cost: {en-fr: -1.5, fr-en: 3}
    if_en: "(x :ARG2 y)"
    unless_en: "(z :class pronoun)"
  - en: "(x / like.v :ARG1-of (m / well.adv :degree comparative|superlative))"
    fr: "(x / préférer.v)"
    cost: {en-fr: -1, fr-en: 3}

  # "Too tired to work", "too cold to swim", "easy enough for us to win" tell a purpose.
  - en: "(p / to.conj)"
    fr: "(p / pour.prep)"
    mainly: en-fr
    cost: -1.5
    if_en: "(a / *.adj :ARG1-of p :ARG1-of (m / too.adv|sufficiently_so.adv))"
    unless_en: ["(a :ARG1 (s / it.pron|this.pron|that.pron))", "(a :ARG1-of (f / for.prep))"]
  - en: "(p / for_to.conj)"
    fr: "(p / pour_que_sans_temps.conj)"
    mainly: en-fr
    cost: -1.5
    if_en: "(a / *.adj :ARG1-of (p :ARG2 (v :ARG2 y)) :ARG1-of (m / too.adv|sufficiently_so.adv))"
  - en: "(a :ARG1 v)"
    fr: "(a :ARG1 v)"
    mainly: en-fr
    cost: 4
    required: en-fr
    if_en:
      - "(a / cold.adj|hot.adj|dark.adj|late.adj|early.adj :ARG1-of (m / too.adv))"
      - "(v / *.v)"

  # One says "bien pire" and "bien meilleur".
  - {en: "(m / much_more.adv)", fr: "(m / bien_plus.adv)", cost: {en-fr: 1}}
  - en: "(m / much_more.adv)"
    fr: "(m / bien_plus.adv)"
    mainly: en-fr
    cost: -1
    if_en: "(a / bad.adj|good.adj :ARG1-of m)"
  - en: "(a :degree increasing)"
    fr: "(a :ARG1-of (m / de_plus_en_plus.adv))"
    mainly: fr-en
    cost: -1
    if_fr: "(a / *.adj)"
  - en: "(a :than (x / possible.adj))"
    fr: "(a :than (x / pouvoir.v :tense t :ARG1 (y / je.pron|tu.pron|il.pron|elle.pron|nous.pron|\
      vous.pron|ils.pron|elles.pron|on.pron)))"
    only: fr-en
    cost: -1
  - en: "(a :than (x / possible.adj))"
    fr: "(a :than (x / pouvoir.v :tense past :aspect imperfective :ARG1 (y / je.pron|tu.pron|\
      il.pron|elle.pron|nous.pron|vous.pron|ils.pron|elles.pron|on.pron)))"
    only: fr-en
    cost: -1
  - en: "(m / much_more.adv)"
    fr: "(m / bien_plus.adv)"
    mainly: fr-en
    cost: -1

  # "C'est bien lui."
  - en: "(m / really.adv)"
    fr: "(m / bien.adv)"
    mainly: fr-en
    cost: -1
    if_fr: "(v / être.v :ARG1-of m :ARG2 y)"
    unless_fr: "(m :ARG1-of k)"

  # One stays long, and does not remain it.
  - en: "(x / stay.v :ARG1 s :ARG1-of (a / long.adv))"
    fr: "(x / rester.v :ARG1 s :ARG1-of (a / longtemps.adv))"
    mainly: en-fr
    cost: -2

  # "Elle est toujours aussi belle."
  - en: "(m / still.adv)"
    fr: "(m / toujours.adv)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(a :ARG1-of m :ARG1-of (k / aussi_degré.adv))"
  - en: "(k / so.adv)"
    fr: "(k / aussi_degré.adv)"
    mainly: fr-en
    cost: -1
    if_fr: "(a :ARG1-of k :ARG1-of (m / toujours.adv))"

  # "Une tout autre histoire".
  - en: "(a / different.adj :ARG1-of (m / completely.adv))"
    fr: "(a / autre.adj :ARG1-of (m / très.adv))"
    mainly: fr-en
    cost: -1.5

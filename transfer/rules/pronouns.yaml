# Pronouns whose translation the rest of the sentence decides.
format: 1

rules:
  # French does not say "il est un ...". A trade alone has no article, and keeps "il".
  - en: "(x / he.pron|she.pron)"
    fr: "(x / ce.pron)"
    mainly: en-fr
    cost: -1
    if_en: "(v / be.v :tense t :ARG1 x :ARG2 (y :det def))"
    unless_en: "(y / one_thing.n|victim.n)"
  - en: "(x / he.pron|she.pron)"
    fr: "(x / ce.pron)"
    mainly: en-fr
    cost: -1
    if_en: "(v / be.v :tense t :ARG1 x :ARG2 (y :det indef :ARG1-of m))"
    unless_en: "(c / *.conj :ARG2 v)"
  - en: "(x / he.pron|she.pron)"
    fr: "(x / ce.pron)"
    mainly: en-fr
    cost: -1
    if_en: "(v / be.v :tense t :ARG1 x :ARG2 (y :det indef :rel r))"
  - en: "(x / he.pron|she.pron)"
    fr: "(x / ce.pron)"
    mainly: en-fr
    cost: -1
    if_en: "(v / be.v :tense t :ARG1 x :ARG2 (y / man.n|woman.n|boy.n|girl.n|person.n|friend.n \
        :det indef))"
  - en: "(x / he.pron|she.pron)"
    fr: "(x / ce.pron)"
    mainly: en-fr
    cost: -1
    if_en: "(v / be.v :tense t :ARG1 x :ARG2 (y :of z))"
  - en: "(x / one_thing.n :number pl :quant (d / this.det|that.det))"
    fr: "(x / ce.pron)"
    cost: {en-fr: -1, fr-en: -0.3}
    if_en: "(v / be.v :ARG1 x)"
    if_fr: "(v / être.v :ARG1 x :ARG2 (y :number pl))"

  # "C'est" points back to what was said, or at what is shown.
  - en: "(x / that.pron)"
    fr: "(x / ce.pron)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v / être.v :ARG1 x :ARG2 (y / quoi.pron|tout.pron :rel r))"
  - en: "(x / that.pron)"
    fr: "(x / ce.pron)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v / être.v :ARG1 x :ARG2 (y :mood question))"
  - en: "(x / this.pron)"
    fr: "(x / ce.pron)"
    mainly: fr-en
    cost: -0.55
    if_fr: "(v / être.v :tense present :ARG1 x :ARG2 (y :det def :number sg))"
    unless_fr: ["(y :class time|human)", "(y :ARG2 z)", "(v :polarity -)"]
  - en: "(x / this.pron)"
    fr: "(x / ce.pron)"
    mainly: fr-en
    cost: -0.55
    if_fr: "(v / être.v :tense present :ARG1 x :ARG2 (y :poss z :number sg))"
    unless_fr: ["(y :class time)", "(y / faute.n|tour.n|anniversaire.n|celui.n)", "(v :polarity -)"]

  - {en: "(x / that.pron)", fr: "(x / ce.pron)", mainly: fr-en, cost: -0.7, if_fr: "(v :than x)"}
  - en: "(x / it.pron)"
    fr: "(x / ce.pron)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v / être.v :ARG1 x :ARG2 (y :class unit|time :count n))"
  - en: "(x / that.pron)"
    fr: "(x / ce.pron)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v :ARG2 x)"
    unless_fr: "(x :form weak)"
  - {en: "(x / that.pron)", fr: "(x / ce.pron)", mainly: fr-en, cost: -0.7, if_fr: "(x :whole w)"}
  - {en: "(x / you.pron :number pl)", fr: "(x / vous.pron)", mainly: en-fr, required: en-fr}
  - {en: "(x / you.pron :number pl)", fr: "(x / vous.pron :number pl)", mainly: en-fr, cost: -0.1}
  - en: "(x / you.pron)"
    fr: "(x / vous.pron :number pl)"
    mainly: en-fr
    cost: -0.1
    if_en: "(v :ARG1 x :ARG1-of (d / all_floating.adv|both_floating.adv))"
  - {en: "(x / you.pron)", fr: "(x / vous.pron :number pl)", mainly: fr-en, required: fr-en}
  - en: "(v :ARG1 (x :whole (d / not_all.det)))"
    fr: "(v :polarity - :ARG1 x :ARG1-of (d / tous_flottant.adv))"
    mainly: en-fr
    cost: -1
    if_en: "(x / we.pron|you.pron|they.pron)"
  - en: "(x / one_thing.n :det def :number sg)"
    fr: "(x / chose.n :det def :number sg)"
    mainly: en-fr
    cost: -0.3
    if_en: ["(v :ARG2 x)", "(x :ARG1-of (a / same.adj))", "(v / be.v|do.v|say.v|think.v|feel.v)"]
  - en: "(v)"
    fr: "(v :ARG2 (x / ce.pron|il.pron))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(c / comme.conj :ARG2 (v / savoir.v|dire.v|penser.v|voir.v|espérer.v|vouloir.v|\
        souhaiter.v))"

  # What a woman is said to be is feminine.
  - en: "(y)"
    fr: "(y :sex female)"
    mainly: en-fr
    cost: -1.2
    if_en: "(v / be.v :ARG1 (s / she.pron|mother.n|sister.n|wife.n|daughter.n|aunt.n|\
        grandmother.n|girl.n|woman.n|girlfriend.n|mom.n) :ARG2 (y :class human :number sg))"
  - en: "(y)"
    fr: "(y :sex female)"
    mainly: en-fr
    cost: -1.2
    if_en: "(v / be.v :ARG1 (s / \"Mary\") :ARG2 (y :class human :number sg))"
  - {en: "(y)", fr: "(y :sex female)", mainly: fr-en, required: fr-en}

  # With no subject to agree with, "yourself" is "soi-même".
  - en: "(p / in_person.prep :ARG2 (s / self.pron))"
    fr: "(p / soi-même.adv)"
    mainly: en-fr
    cost: -1.5
    if_en: "(v :ARG1-of p :ARG1 (y / one.pron))"

  # "It" is a clitic before an adjective or a verb that is said of it: le garder secret.
  - en: "(x / it.pron)"
    fr: "(x / il.pron)"
    mainly: en-fr
    cost: -0.3
    if_en: "(m / keep.v|see.v|leave.v|make.v|hear.v :ARG1 s :ARG2 (a :ARG1 x))"
    unless_en: ["(a :tense t)", "(a / *.n)"]

  # "That is it" is "c'est ça".
  - en: "(x / it.pron)"
    fr: "(x / ce.pron)"
    mainly: en-fr
    cost: -0.3
    if_en: "(v / be.v :ARG2 x :ARG1 (s / that.pron|this.pron))"
  - en: "(x / he.pron|she.pron)"
    fr: "(x / ce.pron)"
    mainly: en-fr
    cost: -1
    if_en: "(v / be.v :tense t :ARG1 x :ARG2 (y :det indef :compound c))"

  # "They are the same" agrees.
  - en: "(x / one_thing.n :number sg)"
    fr: "(x / celui.n :number pl)"
    mainly: en-fr
    cost: -0.6
    if_en:
      - "(x :ARG1-of (a / same.adj))"
      - "(v / be.v :ARG2 x :ARG1 (s :number pl))"

# Pronouns whose translation depends on the verb: reflexives, "y", "en", and the "ce" of "c'est".
format: 1

pronouns:
  self: se
  herself: {fr: se, cost: {fr-en: -0.2}, if_fr: "(v :ARG1 (s / elle.pron))"}
  itself:
    fr: se
    cost: {fr-en: -0.1}
    if_fr: "(v / *.v :ARG2 x :ARG1 s)"
    unless_fr: "(s :class human|pronoun)"
  oneself: {fr: se, mainly: en-fr}
  yourselves: {fr: se, mainly: en-fr}
  each other: l'un l'autre

prepositions:
  in person: en personne
  unaided: sans aide

adverbs:
  there:
    - {fr: "y", cost: {en-fr: 0.5}, unless_en: "(v :mood imperative)"}
    - fr: "y"
      mainly: en-fr
      cost: -1.5
      if_en: "(v / go.v|get.v|go_back.v|return.v|live.v|stay.v :ARG1-of x)"

rules:
  - en: "(x / herself.pron)"
    fr: "(x / se.pron)"
    mainly: fr-en
    cost: -0.2
    if_fr: ["(v :ARG1 (s :class human :gender fem))", "(v :ARG2 x)"]

  # "Aller" needs a place.
  - en: "(x / go.v)"
    fr: "(x / aller.v :ARG1-of (m / y.adv))"
    cost: {en-fr: -0.3, fr-en: 3}
    unless_en:
      - "(x :ARG1-of (p / *.prep|*.conj))"
      - "(x :ARG1-of (p / *.adv))"
      - "(x :ARG2 z)"
      - "(x :perfect +)"
      - "(p / to.prep|into.prep)"
    if_fr: "(x :ARG1 s)"
  - en: "(x / go.v)"
    fr: "(x / aller.v :ARG1-of (m / y.adv))"
    mainly: en-fr
    cost: -0.3
    if_en: "(x :ARG1-of (w / if.conj|because.conj|unless.conj|by_means.prep|without.prep|now.adv|\
      alone_depictive.adv|first.adv|tomorrow.adv|today.adv|together.adv|anyway.adv|too.adv))"
    unless_en:
      - "(p / to.prep|into.prep|in.prep|on.prep|for.prep|to.conj)"
      - "(p / there.adv|where.adv|home.adv|abroad.adv|outside.adv|somewhere.adv|anywhere.adv)"
      - "(x :ARG2 z)"
      - "(x :perfect +)"
  - en: "(x / go.v)"
    fr: "(x / aller.v :ARG1-of (m / y.adv))"
    cost: {en-fr: 3, fr-en: -0.2}
    unless_fr: ["(x :tense past)", "(p / *.prep :ARG2 x)"]
    if_en: "(x :ARG1 s)"
  - en: "(x / go.v)"
    fr: "(x / partir.v)"
    cost: {en-fr: -0.3, fr-en: 3}
    if_en: "(x :perfect +)"
    unless_en: ["(x :ARG1-of (p / *.prep|*.conj|there.adv|where.adv|home.adv))", "(x :ARG2 z)"]

  - en: "(x / go.v)"
    fr: "(x / partir.v)"
    mainly: en-fr
    cost: -0.6
    if_en: "(l / let.v :ARG2 x)"
    unless_en: "(x :ARG1-of (p / *.prep|*.conj|there.adv|home.adv))"

  # As an object, "it" is "le", "y" or "en".
  - en: "(x / it.pron)"
    fr: "(x / ce.pron :hint-form weak)"
    cost: {en-fr: -1.2, fr-en: -0.3}
    if_en: "(v / *.v|*.adj :ARG2 x)"
    unless_en: "(v / be.v :ARG2 x)"
    if_fr: "(x :form weak)"
  - en: "(x / it.pron)"
    fr: "(x / ce.pron :hint-form weak)"
    mainly: en-fr
    cost: -1.2
    if_en: "(v :ARG3 x)"

  - en: "(x / that.pron)"
    fr: "(x / ce.pron)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(v :ARG2 x)"
    unless_fr: "(x :form weak)"

  # "En" with nothing after it, and with a quantity.
  - {en: "(x / some.det)", fr: "(x / en.pron)", cost: -0.5, unless_en: ["(y :quant x)",
    "(x :of z)"]}
  - en: "(x / any.det)"
    fr: "(x / en.pron)"
    cost: -0.7
    if_fr: "(v :polarity -)"
    unless_en: ["(y :quant x)", "(x :of z)"]
  - en: "(x :of (y / they.pron|it.pron))"
    fr: "(x)"
    cost: {en-fr: -0.5, fr-en: 3}
    if_en: "(v / *.v :ARG2 x)"
    unless_en: "(v / be.v)"
    if_fr: "(v / *.v :ARG2 (x / *.det|*.num))"

  # "C'est mon ami", "ce sont des amis".
  - en: "(x / he.pron|she.pron)"
    fr: "(x / ce.pron)"
    mainly: en-fr
    cost: -1
    if_en: "(v / be.v :tense t :ARG1 x :ARG2 (y :poss p))"
  - en: "(x / they.pron)"
    fr: "(x / ce.pron)"
    cost: {en-fr: 3, fr-en: -0.5}
    if_fr: "(v / être.v :ARG1 x :ARG2 (y :number pl))"
    if_en: "(v / be.v :ARG1 x)"
  - en: "(x / he.pron)"
    fr: "(x / ce.pron)"
    cost: {en-fr: 3, fr-en: -0.3}
    if_fr: "(v / être.v :ARG1 x :ARG2 (y :class human :number sg :masculine +))"
    if_en: "(v / be.v :ARG1 x)"
  - en: "(x / she.pron)"
    fr: "(x / ce.pron)"
    cost: {en-fr: 3, fr-en: -0.2}
    if_fr: "(v / être.v :ARG1 x :ARG2 (y :class human :number sg :gender fem))"
    unless_fr: "(y :masculine +)"
    if_en: "(v / be.v :ARG1 x)"

  # "Peut-on commencer ?"
  - en: "(x / we.pron)"
    fr: "(x / on.pron)"
    cost: {en-fr: 3, fr-en: -0.1}
    if_fr: "(m / pouvoir.v|devoir.v|aller_faire.v|venir_de.v :ARG2 (v :ARG1 x))"
    if_en: "(v :ARG1 x)"

  # Reflexives that are idioms.
  - en: "(x / enjoy.v :ARG2 (y / self.pron|herself.pron|yourselves.pron))"
    fr: "(x / s'amuser.v)"
    cost: {en-fr: -1, fr-en: 1}
  - en: "(x / help.v :ARG2 (y / self.pron|yourselves.pron))"
    fr: "(x / servir.v :ARG2 (y / se.pron))"
    cost: -1
    if_en: "(x :mood imperative)"
    if_fr: "(x :mood imperative)"

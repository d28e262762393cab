# "Any" and its compounds: negative under a negation, plain in a question, and else a free choice.
format: 1

pronouns:
  anything:
    - fr: rien
      cost: {fr-en: 0.5}
      unless_en: "(x :mood m)"
      unless_fr: ["(v :ARG1 x)", "(v :voice passive :ARG2 x)"]
    - {fr: quoi que ce soit, cost: {en-fr: -0.2}}
    - fr: quelque chose
      cost: {en-fr: -2.5, fr-en: 2}
      if_en: "(w :mood question)"
      unless_en: ["(n :polarity -)", "(n / without.prep|never.adv)", "(n :than x)"]
      if_fr: "(w :mood question)"
    - fr: quelque chose
      cost: {en-fr: -3.5, fr-en: 2}
      if_en: "(w / if.conj|unless.conj|in_case.conj :ARG2 c)"
      unless_en: ["(n :polarity - :ARG2 x)", "(n :than x)"]
      if_fr: "(w / si.conj)"
    - {fr: n'importe quoi, cost: {en-fr: -2}}
    - fr: n'importe quoi
      mainly: en-fr
      cost: -5.5
      unless_en:
        - "(w :mood question)"
        - "(w :polarity -)"
        - "(w / no_longer.adv|rarely.adv|seldom.adv|barely.adv)"
        - "(w / unnecessary.adj|useless.adj|impossible.adj|hard.adj|difficult.adj|afraid.adj)"
        - "(w / if.conj|never.adv|hardly.adv|without.prep|before.conj|before.prep|too.adv)"
        - "(w / refuse.v|deny.v|doubt.v|avoid.v|forbid.v|prevent.v|fail.v|unable.adj)"
    - {fr: n'importe quoi, mainly: en-fr, cost: -7, if_en: "(a :than x)"}
    - fr: rien
      mainly: fr-en
      cost: -0.2
      if_fr: "(v :ARG2 x)"
      unless_fr: ["(w / être.v|il_y_a.v|avoir.v|rester.v :ARG2 x)", "(v :voice passive)"]
    - {fr: quelque chose, mainly: fr-en, cost: -0.1, if_fr: "(v :mood question :ARG2 x)"}
  anyone:
    - fr: personne
      cost: {fr-en: 0.5}
      unless_en: "(x :mood m)"
      unless_fr: ["(v :ARG1 x)", "(v :voice passive :ARG2 x)"]
    - {fr: qui que ce soit, cost: {en-fr: -0.2}}
    - fr: quelqu'un
      cost: {en-fr: -2.5, fr-en: 2}
      if_en: "(w :mood question)"
      unless_en: ["(n :polarity -)", "(n / without.prep|never.adv)", "(n :than x)"]
      if_fr: "(w :mood question)"
    - fr: quelqu'un
      cost: {en-fr: -3.5, fr-en: 2}
      if_en: "(w / if.conj|unless.conj|in_case.conj :ARG2 c)"
      unless_en: ["(n :polarity - :ARG2 x)", "(n :than x)"]
      if_fr: "(w / si.conj)"
    - {fr: n'importe qui, cost: {en-fr: -2}}
    - fr: n'importe qui
      mainly: en-fr
      cost: -5.5
      unless_en:
        - "(w :mood question)"
        - "(w :polarity -)"
        - "(w / no_longer.adv|rarely.adv|seldom.adv|barely.adv)"
        - "(w / unnecessary.adj|useless.adj|impossible.adj|hard.adj|difficult.adj|afraid.adj)"
        - "(w / if.conj|never.adv|hardly.adv|without.prep|before.conj|before.prep|too.adv)"
        - "(w / refuse.v|deny.v|doubt.v|avoid.v|forbid.v|prevent.v|fail.v|unable.adj)"
    - {fr: n'importe qui, mainly: en-fr, cost: -7, if_en: "(a :than x)"}
    - fr: personne
      mainly: fr-en
      cost: -0.2
      if_fr: "(v :ARG2 x)"
      unless_fr: ["(w / être.v|il_y_a.v|avoir.v|rester.v :ARG2 x)", "(v :voice passive)"]
    - {fr: quelqu'un, mainly: fr-en, cost: -0.1, if_fr: "(v :mood question :ARG2 x)"}
  whoever: {fr: quiconque qui, cost: -1}

determiners:
  any:
    - {fr: aucun, cost: 0.5, unless_fr: ["(v :ARG1 x)", "(v :ARG1 (n :quant x))"]}
    - fr: aucun
      mainly: fr-en
      cost: -1
      if_fr: "(v :ARG2 (n :quant x))"
      unless_fr: ["(v / avoir.v|il_y_a.v|être.v|rester.v)", "(v :voice passive)"]
    - {fr: n'importe quel, cost: {en-fr: 1}}
    - fr: n'importe quel
      mainly: en-fr
      cost: -4
      if_en: "(n :quant x :number sg)"
      unless_en:
        - "(w :mood question)"
        - "(w :polarity -)"
        - "(w / no_longer.adv|rarely.adv|seldom.adv|barely.adv)"
        - "(w / unnecessary.adj|useless.adj|impossible.adj|hard.adj|difficult.adj|afraid.adj)"
        - "(w / if.conj|never.adv|hardly.adv|without.prep|before.conj|before.prep|too.adv)"
        - "(w / refuse.v|deny.v|doubt.v|avoid.v|forbid.v|prevent.v|fail.v|unable.adj)"
    - {fr: n'importe lequel, cost: {en-fr: -2}}

rules:
  - en: "(x / anything.pron)"
    fr: "(x / tout.pron)"
    cost: {en-fr: -2, fr-en: -0.2}
    if_en: "(a :than x)"
    if_fr: "(a :than x)"
    unless_en: "(x :ARG1-of m)"
  - en: "(x / any.det :of y)"
    fr: "(x / un.num :of y)"
    mainly: en-fr
    cost: -0.5
    if_en: "(w :mood question)"
    unless_en: "(n :polarity -)"

  - en: "(x / anyone.pron)"
    fr: "(x / quiconque_qui.pron)"
    mainly: en-fr
    cost: -2
    if_en: "(x :rel (c :ARG1 x))"
    unless_en: ["(w :mood question)", "(w :polarity - :ARG2 x)",
      "(w / if.conj|never.adv|there_be.v)"]
  - en: "(x :number pl :quant (d / any.det))"
    fr: "(x :number sg :quant (d / aucun.det))"
    mainly: fr-en
    cost: -1.3
    if_fr: "(v :ARG2 (x / erreur.n|faute.n|problème.n|question.n|ami.n|bijou.n|enfant.n|photo.n))"

  # "Ever" is "jamais" in a condition and after a superlative.
  - en: "(c / if.conj :ARG2 (v :ARG1-of (m / ever.adv)))"
    fr: "(c / si_jamais.conj :ARG2 v)"
    cost: -1
    unless_en: "(v :perfect +)"
  - {en: "(c / if.conj)", fr: "(c / si_jamais.conj)", mainly: fr-en}
  - en: "(m / ever.adv)"
    fr: "(m / jamais_positif.adv)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :rel (v :ARG1-of m) :ARG1-of (a :degree superlative))"
  - en: "(m / ever.adv)"
    fr: "(m / jamais_positif.adv)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :rel (v :ARG1-of m) :ARG1-of (a / only.adj|first.adj))"
  - en: "(v :tense present :perfect +)"
    fr: "(v :tense past)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(v :ARG1-of (m / jamais_positif.adv))"
    unless_fr: ["(v :aspect imperfective)", "(v :perfect +)"]

  # Under "jamais", "quelque chose" is "anything".
  - en: "(x / anything.pron)"
    fr: "(x / quelque_chose.pron)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v :ARG2 x :ARG1-of (m / jamais.adv|jamais_positif.adv))"

  # "Whatever you want" is a thing, and what you like is then what you want.
  - en: "(c :ARG2 v)"
    fr: "(c :ARG2 v)"
    mainly: en-fr
    cost: 4
    required: en-fr
    if_en: "(c / no_matter.conj :ARG2 (v / want.v|like.v|need.v|wish.v|can.v))"
    unless_en: "(c :position front)"
  - en: "(v / like.v)"
    fr: "(v / vouloir.v)"
    mainly: en-fr
    cost: -1
    if_en: "(w / can.v|may.v|free.adj :ARG2 (u :ARG2 (x / *.pron :rel (v :ARG2 x))))"

  - en: "(m / ever.adv)"
    fr: "(m / jamais_positif.adv)"
    mainly: en-fr
    cost: -1.5
    if_en: "(v :tense future|conditional :mood question :ARG1-of m)"

  # "Anything like it" is "rien de pareil".
  - en: "(x :ARG1-of (p / like.prep :ARG2 (i / it.pron|that.pron|this.pron)))"
    fr: "(x :ARG1-of (p / pareil.adj))"
    cost: {en-fr: -2, fr-en: -1}
    if_en: "(x / anything.pron|nothing.pron)"
    if_fr: "(x / rien.pron|quoi_que_ce_soit.pron)"
  - en: "(x / any.det :of (y / this.pron|that.pron))"
    fr: "(x / rien.pron :ARG1-of (p / de.prep :ARG2 (y / ce.pron :whole (w / tout.det))))"
    mainly: en-fr
    cost: -2
    if_en: "(v :polarity - :ARG2 x)"
  - en: "(x / any.det :of y)"
    fr: "(x / un.num :of y)"
    mainly: en-fr
    cost: -1.5
    if_en: "(v :polarity - :ARG2 (c :tense t :ARG1 x))"

  # "Wherever you want" and "whenever you want" are a free choice.
  - en: "(x / wherever.conj)"
    fr: "(x / là_où.conj)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (v / want.v|like.v|wish.v|can.v|please.v))"
    unless_en: "(x :position front)"
  - en: "(x / whenever.conj)"
    fr: "(x / quand.conj)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (v / want.v|like.v|wish.v|can.v|ready.adj))"
  # To be capable of anything, or ready for it, is a free choice too.
  - en: "(x / anything.pron)"
    fr: "(x / n'importe_quoi.pron)"
    mainly: en-fr
    cost: -2.5
    if_en: "(a / capable.adj|ready.adj :ARG2 x)"
    unless_en: ["(w :polarity -)", "(w :mood question)", "(w / never.adv|hardly.adv|if.conj)"]

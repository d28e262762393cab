# Readings in which a complement is taken for an adjunct, or the reverse.
format: 1

rules:
  - en: "(x :ARG2 y)"
    fr: "(x :ARG2 y)"
    mainly: en-fr
    cost: 2
    required: en-fr
    if_en:
      - "(x / speak_for.v)"
      - "(x :ARG1-of (m1 / fast.adv|quickly.adv|slowly.adv|loud.adv|loudly.adv|softly.adv|\
        quietly.adv))"
  - en: "(x :ARG1-of p)"
    fr: "(x :ARG1-of p)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en:
      - "(p / to.conj)"
      - "(x / remind.v|order.v|expect.v|beckon.v|advise.v|beg.v|urge.v|warn.v|persuade.v|\
        encourage.v|allow.v|tell.v|convince.v|instruct.v|command.v :ARG2 y)"
      - "(y :class human|pronoun)"
    unless_en: "(x :ARG3 r1)"
  - en: "(x :ARG1-of p)"
    fr: "(x :ARG1-of p)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en: ["(p / to.conj)", "(x / order.v|expect.v|judge.v|consider.v :voice passive)"]
    unless_en: "(x :ARG3 r1)"
  - en: "(x :ARG1 s)"
    fr: "(x :ARG1 s)"
    mainly: en-fr
    cost: 2
    required: en-fr
    if_en: "(x / lie_recline.v)"
    unless_en: ["(x :ARG1-of m1)", "(x :ARG1 (s1 / *.n))"]
  - en: "(x :ARG1 s)"
    fr: "(x :ARG1 s)"
    mainly: en-fr
    cost: 2
    required: en-fr
    if_en: ["(x / lie_recline.v)", "(x :ARG1 (s1 :class human))", "(x :ARG1 (s1 / *.n))"]
    unless_en: "(x :ARG1-of m1)"
  - en: "(x :ARG2 v)"
    fr: "(x :ARG2 v)"
    mainly: en-fr
    cost: 2.5
    required: en-fr
    if_en: ["(x / let.v)", "(v / know.v|know_about.v)"]
  - en: "(x :ARG1-of p)"
    fr: "(x :ARG1-of p)"
    mainly: en-fr
    cost: 2
    required: en-fr
    if_en: ["(p / participial.prep)", "(x / give_up.v)"]
    unless_en: "(x :ARG2 o1)"
  - en: "(x :ARG1-of p)"
    fr: "(x :ARG1-of p)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en:
      - "(x / find_out.v|know.v|remember.v|tell.v|ask.v|wonder.v|forget.v|show.v|see.v|decide.v|\
        guess.v)"
      - "(p / where.conj|where_free.conj)"
    unless_en: "(x :ARG2 o1)"
  - en: "(x :ARG2 y)"
    fr: "(x :ARG2 y)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en: ["(x / relax.v)", "(y / moment.n|minute.n|while.n|second.n)"]
  - en: "(x :ARG2 y)"
    fr: "(x :ARG2 y)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en: ["(x / meet.v|visit.v|see.v|call.v|talk.v|speak.v|try.v)", "(y / time.n :number pl)"]
  - en: "(x :ARG2 y)"
    fr: "(x :ARG2 y)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en: ["(x / visit.v)", "(y :class time)"]
  - en: "(x :ARG2 y)"
    fr: "(x :ARG2 y)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en: ["(x / meet.v)", "(y :class time)"]
    unless_en: "(y / deadline.n)"
  - en: "(x :ARG2 y)"
    fr: "(x :ARG2 y)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en: ["(x / save.v)", "(y / time.n :quant (d / this.det|next.det|last.det))"]
  - en: "(n :task v)"
    fr: "(n :task v)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en:
      - "(n / place.n|spot.n)"
      - "(v / hide.v|rest.v|sleep.v|stay.v|live.v|park.v|sit.v|eat.v|work.v|study.v|swim.v :ARG2 n)"
  - en: "(x :ARG2 y)"
    fr: "(x :ARG2 y)"
    mainly: fr-en
    cost: 2
    required: fr-en
    if_fr:
      - "(x / répéter.v|redire.v|dire.v|indiquer.v|expliquer.v|demander.v|raconter.v)"
      - "(y / je.pron|tu.pron|vous.pron|nous.pron)"
    unless_fr: "(x :ARG3 r1)"
  - en: "(x :ARG2 v)"
    fr: "(x :ARG2 v)"
    mainly: fr-en
    cost: 3
    required: fr-en
    if_fr: ["(x / entendre.v)", "(v / parler.v :ARG1 (k :det mass))"]
  - en: "(x :ARG2 v)"
    fr: "(x :ARG2 v)"
    mainly: fr-en
    cost: 3
    required: fr-en
    if_fr: ["(x / entendre.v)", "(v / dire.v :ARG1 (k / quoi.pron))"]
  - en: "(x :ARG1-of p)"
    fr: "(x :ARG1-of p)"
    mainly: fr-en
    cost: 3
    required: fr-en
    if_fr:
      - "(x / donner.v|accorder.v|laisser.v|consacrer.v)"
      - "(p / temps.prep|pendant.prep :ARG2 (y / minute.n|seconde.n|heure.n|instant.n|moment.n|\
        semaine.n :det indef))"
    unless_fr: "(x :ARG3 r1)"
  - en: "(x :ARG2 y)"
    fr: "(x :ARG2 y)"
    mainly: fr-en
    cost: 3
    required: fr-en
    if_fr: ["(x / parler_de.v)", "(y / façon.n|manière.n|sorte.n :quant (d / ce.det))"]
  - en: "(x :ARG2 y)"
    fr: "(x :ARG2 y)"
    mainly: fr-en
    cost: 3
    required: fr-en
    if_fr:
      - "(x / parler_avec.v)"
      - "(y / douceur.n|accent.n|voix.n|passion.n|enthousiasme.n|assurance.n|calme.n|franchise.n|\
        colère.n|émotion.n|fierté.n)"
  - en: "(x :ARG3 y)"
    fr: "(x :ARG3 y)"
    mainly: fr-en
    cost: 3
    required: fr-en
    if_fr: ["(x / présenter.v)", "(y / excuse.n|condoléance.n)"]

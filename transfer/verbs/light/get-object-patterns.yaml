# Rules that go with get-senses.yaml: more than the verb changes.
format: 1

rules:
  - en: "(x / get.v :ARG2 (y / it.pron))"
    fr: "(x / comprendre.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :tense present)"
    unless_en:
      - "(x :perfect +)"
      - "(x :ARG1-of (m / *.prep))"
      - "(x :ARG3 z)"
  - en: "(x / get.v :ARG2 (y / point.n :number sg :poss (p / i.pron|you.pron|he.pron|she.pron|\
    we.pron|they.pron)))"
    fr: "(x / comprendre.v)"
    mainly: en-fr
    cost: -2
  - en: "(x / get.v :ARG2 (y / ticket.n))"
    fr: "(x / avoir.v :ARG2 (y / contravention.n))"
    mainly: en-fr
    cost: -2
    if_en:
      - "(y :compound c)"
      - "(c / parking.n|speeding.n)"
    unless_en: "(x :tense present :perfect +)"
  - en: "(x / get.v :ARG2 (y / check.n|bill.n))"
    fr: "(x / payer.v :ARG2 (y / addition.n))"
    mainly: en-fr
    cost: -1.6
    if_en: "(x :tense future)"

  # "Get it done" is to do it oneself.
  - en: "(x / get_done.v :ARG2 (v / do.v|finish.v :ARG2 o))"
    fr: "(x / terminer.v :ARG2 o)"
    mainly: en-fr
    cost: -2.5
    unless_en: "(o / hair.n|nail.n)"
  - en: "(x / get_done.v :ARG2 (v / do.v :ARG2 o))"
    fr: "(x / faire.v :ARG2 o)"
    mainly: en-fr
    cost: -2.7
    if_en: "(o / anything.pron|nothing.pron|something.pron|everything.pron|thing.n|homework.n)"
  - en: "(x / get_done.v|have_done.v :ARG2 (v / cut.v :ARG2 (y / hair.n :number sg :poss (p / \
    i.pron|you.pron|he.pron|she.pron|we.pron|they.pron))))"
    fr: "(x / se_faire_couper_les_cheveux.v)"
    mainly: en-fr
    cost: -2.5
  - en: "(x / get_done.v|have_done.v :ARG2 (v / do.v :ARG2 (y / hair.n :number sg :poss (p / \
    i.pron|you.pron|he.pron|she.pron|we.pron|they.pron))))"
    fr: "(x / se_faire_coiffer.v)"
    mainly: en-fr
    cost: -2.5

  # A state that comes on by degrees.
  - en: "(x / get_become.v :ARG2 (a / angry.adj|mad.adj|upset.adj :ARG1 s :ARG1-of (m / \
    very.adv|really.adv)))"
    fr: "(x / se_fâcher.v :ARG1 s :ARG1-of (m / vraiment.adv))"
    mainly: en-fr
    cost: -2
  - en: "(x / get_become.v :ARG2 (a / angry.adj|mad.adj :ARG1 s :ARG2 o :ARG1-of (m / very.adv|\
    really.adv)))"
    fr: "(x / se_fâcher.v :ARG1 s :ARG2 o :ARG1-of (m / vraiment.adv))"
    mainly: en-fr
    cost: -2
  - en: "(x / get_become.v :ARG2 (a / angry.adj|mad.adj|upset.adj|nervous.adj :ARG1 s :ARG1-of \
    (m / so.adv)))"
    fr: "(x / s'énerver.v :ARG1 s :ARG1-of (m / autant.adv))"
    mainly: en-fr
    cost: -2
  - en: "(x / get_become.v :ARG2 (a / excited.adj :ARG1 s :ARG1-of (m / too.adv|so.adv)))"
    fr: "(x / s'emballer.v :ARG1 s :ARG1-of (m / trop.adv))"
    mainly: en-fr
    cost: -2
  - en: "(x / get_become.v :ARG2 (a / close.adj :ARG1 s :ARG1-of (m / too.adv)))"
    fr: "(x / s'approcher.v :ARG1 s :ARG1-of (m / trop.adv))"
    mainly: en-fr
    cost: -2
  - en: "(x / get_become.v :progressive + :ARG2 (a / dark.adj :ARG1 (i / it.pron)))"
    fr: "(x / commencer_à_faire_nuit.v)"
    cost: -2.5
  - en: "(x / get_become.v :ARG2 (a / dark.adj :ARG1 (i / it.pron)))"
    fr: "(x / faire_nuit.v)"
    mainly: en-fr
    cost: -2
  - en: "(x / get_on.v :ARG2 (y / nerve.n :number pl :poss p))"
    fr: "(x / énerver.v :ARG2 p)"
    mainly: en-fr
    cost: -3
  - en: "(x / get_on.v :ARG2 (y / nerve.n :number pl :poss p))"
    fr: "(x / taper_sur_les_nerfs.v :ARG2 p)"
    mainly: fr-en
    cost: -2
  - en: "(x / get_on.v :ARG2 (y / knee.n :number pl :poss (p / i.pron|you.pron|he.pron|she.pron|\
    we.pron|they.pron)))"
    fr: "(x / se_mettre_à_genoux.v)"
    mainly: en-fr
    cost: -3
  - en: "(x / get.v :ARG2 (y / hand.n :number pl :poss (p / i.pron|you.pron|he.pron|she.pron|\
    we.pron|they.pron)) :ARG1-of (o / on.prep :ARG2 z))"
    fr: "(x / mettre_la_main.v :ARG2 z)"
    mainly: en-fr
    cost: -3
  - en: "(x / get.v :ARG2 (y / hand.n :number pl :poss (p / i.pron|you.pron|he.pron|she.pron|\
    we.pron|they.pron)) :ARG1-of (o / off.prep :ARG2 z))"
    fr: "(x / lâcher.v :ARG2 z)"
    mainly: en-fr
    cost: -3
  - en: "(x / get_arrive.v :ARG2 y)"
    fr: "(x / affecter.v :ARG2 y)"
    mainly: en-fr
    cost: -1
    if_en: "(y / i.pron|you.pron|he.pron|she.pron|we.pron)"
  - en: "(x / get.v|have.v :ARG2 (y / way.n :number sg :poss (p / i.pron|you.pron|he.pron|\
    she.pron|we.pron|they.pron)))"
    fr: "(x / avoir_gain_de_cause.v)"
    mainly: en-fr
    cost: -2
  - en: "(x / get.v|have.v :ARG2 (y / way.n :number sg :poss (p / i.pron|you.pron|he.pron|\
    she.pron|we.pron|they.pron) :ARG1-of (o / own.adj)))"
    fr: "(x / avoir_gain_de_cause.v)"
    mainly: en-fr
    cost: -2
  - en: "(x / get_to_know.v :ARG1 s :ARG2 o)"
    fr: "(x / apprendre.v :ARG1 s :ARG2 (v / connaître.v :ARG1 s :ARG2 o))"
    mainly: en-fr
    cost: -2.5

# Rules that go with make-idioms.yaml: more than the verb changes.
format: 1

rules:
  - en: "(x / make.v :ARG2 (y / deal.n))"
    fr: "(x / conclure.v :ARG2 (y / marché.n))"
    cost: -1.6
  - en: "(x / make.v :ARG2 (y / complaint.n))"
    fr: "(x / déposer.v :ARG2 (y / plainte.n))"
    cost: -1.2
  - en: "(x / make.v :ARG2 (y / profit.n))"
    fr: "(x / faire.v :ARG2 (y / bénéfice.n|profit.n))"
    cost: -1.6
  - en: "(x / make.v :ARG2 (y / point.n))"
    fr: "(x / marquer.v :ARG2 (y / point.n))"
    mainly: en-fr
    cost: -1.6
    if_en: "(y :count n)"
  - en: "(x / make.v :ARG2 (y / wish.n))"
    fr: "(x / faire.v :ARG2 (y / vœu.n))"
    cost: -1.6
  - en: "(x / make.v :ARG2 (y / plan.n))"
    fr: "(x / faire.v :ARG2 (y / projet.n))"
    cost: -1.6
    if_en: "(y :number pl)"
  - en: "(x / make.v :ARG2 (y / arrangement.n))"
    fr: "(x / prendre.v :ARG2 (y / disposition.n))"
    cost: -1.6
  - en: "(x / make.v :ARG2 (y / excuse.n))"
    fr: "(x / trouver.v :ARG2 (y / excuse.n))"
    mainly: en-fr
    cost: -1.6
  - en: "(x / make.v :ARG2 (y / change.n))"
    fr: "(x / apporter.v :ARG2 (y / modification.n|changement.n))"
    cost: -0.6
  - en: "(x / make.v :ARG2 (y / move.n))"
    fr: "(x / faire.v :ARG2 (y / geste.n))"
    mainly: en-fr
    cost: -0.8
  - en: "(x / make.v :ARG2 (y / sound.n))"
    fr: "(x / faire.v :ARG2 (y / bruit.n))"
    mainly: en-fr
    cost: -1.6
  - en: "(x / make.v :ARG2 (y / discovery.n))"
    fr: "(x / faire.v :ARG2 (y / découverte.n))"
    cost: -1.6
  - en: "(x / make.v :ARG2 (y / way.n :number sg :poss (p / i.pron|you.pron|he.pron|she.pron|\
    we.pron|they.pron)))"
    fr: "(x / se_frayer_un_chemin.v)"
    mainly: en-fr
    cost: -2
  - en: "(x / make.v :ARG2 (y / day.n :number sg :poss p))"
    fr: "(x / illuminer.v :ARG2 (y / journée.n :number sg :poss p))"
    mainly: en-fr
    cost: -2
  - en: "(x / make.v :ARG2 (y / it.pron))"
    fr: "(x / y_arriver.v)"
    mainly: en-fr
    cost: -2.3
    if_en: "(x :tense future :ARG1 (s / i.pron|you.pron|we.pron|he.pron|she.pron|they.pron))"
    unless_en: "(x :ARG3 z)"
  - en: "(x / make.v :ARG2 (y / it.pron))"
    fr: "(x / y_arriver.v)"
    mainly: en-fr
    cost: -2.3
    if_en: "(v / be_going_to.v|can.v :ARG2 x)"
    unless_en:
      - "(x :ARG3 z)"
      - "(x :ARG1-of (m / for.prep|with.prep|from.prep))"
  - en: "(x / make.v :ARG2 (y / it.pron))"
    fr: "(x / arriver.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG1-of (m / on_time.adv|in_time.adv|there.adv|to.prep))"
  - en: "(x / make.v :ARG2 y)"
    fr: "(x / faire.v :ARG2 y :ARG3 (s / se.pron))"
    mainly: fr-en
    cost: -2
    if_fr: "(y / ami.n|amie.n|ennemi.n|argent.n|copain.n|dollar.n|euro.n|fric.n)"
  - en: "(x / get.v :ARG2 y)"
    fr: "(x / faire.v :ARG2 y :ARG3 (s / se.pron))"
    mainly: fr-en
    cost: -2
    if_fr: "(y / idée.n|cicatrice.n|bleu.n|bosse.n|ampoule.n|entorse.n|réputation.n|opinion.n)"
  - en: "(x / make.v :ARG2 (v / want.v :ARG1 s :ARG2 w))"
    fr: "(x / donner_envie.v :ARG3 s :ARG2 w)"
    cost: -2.5
  - en: "(x / make_myself_understood.v)"
    fr: "(x / se_faire_comprendre.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG1 (s / je.pron))"
  - en: "(x / make_yourself_understood.v)"
    fr: "(x / se_faire_comprendre.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG1 (s / tu.pron|vous.pron))"
  - en: "(x / make_himself_understood.v)"
    fr: "(x / se_faire_comprendre.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG1 (s / il.pron))"
  - en: "(x / make_herself_understood.v)"
    fr: "(x / se_faire_comprendre.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG1 (s / elle.pron))"
  - en: "(x / make_up.v :ARG2 y :ARG1-of (o / of.prep :ARG2 z))"
    fr: "(x / se_composer.v :ARG1 y :ARG2 z)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :voice passive)"
  - en: "(x / to.prep)"
    fr: "(x / pour.prep)"
    mainly: en-fr
    cost: -1.5
    if_en: "(v / make_sense.v|make_any_sense.v|make_perfect_sense.v|make_a_difference.v \
      :ARG1-of x)"
  - en: "(x / make_so_angry.v|make_so_mad.v)"
    fr: "(x / énerver.v :ARG1-of (m / tellement.adv))"
    mainly: en-fr
    cost: -2
  - en: "(x / make_very_angry.v|make_really_angry.v)"
    fr: "(x / énerver.v :ARG1-of (m / vraiment.adv))"
    mainly: en-fr
    cost: -2

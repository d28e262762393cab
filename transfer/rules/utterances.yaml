# Politeness, exclamations and forms of address.
format: 1

nouns:
  Mr.: M.
  Mrs.: Mme
  Miss title: Mlle
  Dr.: docteur titre
  way how: {fr: façon dont, cost: {en-fr: -0.8, fr-en: -1.5}}

rules:
  - {en: "(x / what_about.v)", fr: "(x / qu_en_est_il.v)"}
  - en: "(x / what_about.v :ARG2 v)"
    fr: "(x / et_si.v :ARG2 (v :tense past :aspect imperfective))"
    mainly: en-fr
    cost: -0.5
    if_en: "(v / *.v)"
  - {en: "(x / what_if.v)", fr: "(x / et_si.v)"}
  - {en: "(x / maybe_first.adv)", fr: "(x / peut_être_que.adv)", cost: -0.2}
  - en: "(x / maybe.adv|perhaps.adv)"
    fr: "(x / peut_être_que.adv)"
    mainly: en-fr
    cost: -0.2
    if_en: "(x :position front)"
  - en: "(x / maybe_first.adv)"
    fr: "(x / peut-être.adv)"
    mainly: fr-en
    cost: -0.1
    if_fr: "(x :position front)"
  - {en: "(x / long_live.intj)", fr: "(x / vive.intj)"}
  - {en: "(x / see_you_on.intj)", fr: "(x / à_bientôt_quand.intj)"}
  - {en: "(x / dear_beloved.adj)", fr: "(x / cher_aimé.adj)"}
  - {en: "(x / sir.n)", fr: "(x / monsieur.n)", mainly: fr-en, cost: -0.5, if_fr: "(v :vocative x)"}
  - {en: "(x / not_only.conj)", fr: "(x / non_seulement.conj)", mainly: fr-en, cost: -1}
  - en: "(x / so_that.conj)"
    fr: "(x / pour_que.conj)"
    mainly: en-fr
    cost: -1.2
    if_en: "(x :ARG2 (c :tense conditional))"
  - en: "(x / so_that.conj)"
    fr: "(x / pour_que.conj)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (c / can.v))"
  - en: "(c :tense conditional|past)"
    fr: "(c :tense present)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x / so_that.conj :ARG2 c)"
  - {en: "(x / the_more.conj)", fr: "(x / plus_plus.conj)"}
  - en: "(v :ARG2 (x :ARG1-of (m / please.adv)))"
    fr: "(v :ARG2 x :aside (m / s'il_vous_plaît.intj :hint-position end))"
    mainly: en-fr
    cost: -0.3
    formality: formal
  - en: "(v :ARG1-of (m / please.adv))"
    fr: "(v :aside (m / s'il_vous_plaît.intj :hint-position end))"
    mainly: en-fr
    cost: -0.3
    formality: formal
    if_en: "(v :mood question)"
  - en: "(v :ARG2 (x :ARG1-of (m / please.adv)))"
    fr: "(v :ARG2 x :aside (m / s'il_te_plaît.intj :hint-position end))"
    mainly: en-fr
    cost: -0.3
    formality: informal
  - en: "(v :ARG1-of (m / please.adv))"
    fr: "(v :aside (m / s'il_te_plaît.intj :hint-position end))"
    mainly: en-fr
    cost: -0.3
    formality: informal
    if_en: "(v :mood question)"
  - {en: "(x / alone_depictive.adv)", fr: "(x / seul_attribut.adv)"}
  - {en: "(x / on_the_part_of.prep)", fr: "(x / de_la_part_de.prep)"}
  - {en: "(x / how_very.adv)", fr: "(x / comme_exclamatif.adv)", if_en: "(a :ARG1-of x :tense t)"}
  - en: "(a :ARG1-of (x / how_very.adv))"
    fr: "(a :ARG1-of (x / comme_exclamatif.adv) :tense present :ARG1 (c / ce.pron))"
    mainly: en-fr
    unless_en: "(a :tense t)"

  # A purpose with the clause's own subject is an infinitive.
  - en: "(v :ARG1 s :ARG1-of (x / so_that.conj :ARG2 (c :tense t :ARG1 (p / i.pron))))"
    fr: "(v :ARG1 s :ARG1-of (x / pour.prep :ARG2 (c :ARG1 s)))"
    only: en-fr
    cost: -2.5
    if_en: ["(s / i.pron)", "(c :tense conditional|future)"]
  - en: "(v :ARG1 s :ARG1-of (x / so_that.conj :ARG2 (c :tense t :ARG2 (w :ARG1 (p / i.pron)))))"
    fr: "(v :ARG1 s :ARG1-of (x / pour.prep :ARG2 (c :ARG2 (w :ARG1 s))))"
    only: en-fr
    cost: -3.5
    if_en: ["(s / i.pron)", "(c / can.v)"]
  - en: "(v :ARG1 s :ARG1-of (x / so_that.conj :ARG2 (c :tense t :ARG1 (p / we.pron))))"
    fr: "(v :ARG1 s :ARG1-of (x / pour.prep :ARG2 (c :ARG1 s)))"
    only: en-fr
    cost: -2.5
    if_en: ["(s / we.pron)", "(c :tense conditional|future)"]
  - en: "(v :ARG1 s :ARG1-of (x / so_that.conj :ARG2 (c :tense t :ARG2 (w :ARG1 (p / we.pron)))))"
    fr: "(v :ARG1 s :ARG1-of (x / pour.prep :ARG2 (c :ARG2 (w :ARG1 s))))"
    only: en-fr
    cost: -3.5
    if_en: ["(s / we.pron)", "(c / can.v)"]
  - en: "(v :ARG1 s :ARG1-of (x / so_that.conj :ARG2 (c :tense t :ARG1 (p / he.pron))))"
    fr: "(v :ARG1 s :ARG1-of (x / pour.prep :ARG2 (c :ARG1 s)))"
    only: en-fr
    cost: -2.5
    if_en: ["(s / he.pron)", "(c :tense conditional|future)"]
  - en: "(v :ARG1 s :ARG1-of (x / so_that.conj :ARG2 (c :tense t :ARG2 (w :ARG1 (p / he.pron)))))"
    fr: "(v :ARG1 s :ARG1-of (x / pour.prep :ARG2 (c :ARG2 (w :ARG1 s))))"
    only: en-fr
    cost: -3.5
    if_en: ["(s / he.pron)", "(c / can.v)"]
  - en: "(v :ARG1 s :ARG1-of (x / so_that.conj :ARG2 (c :tense t :ARG1 (p / she.pron))))"
    fr: "(v :ARG1 s :ARG1-of (x / pour.prep :ARG2 (c :ARG1 s)))"
    only: en-fr
    cost: -2.5
    if_en: ["(s / she.pron)", "(c :tense conditional|future)"]
  - en: "(v :ARG1 s :ARG1-of (x / so_that.conj :ARG2 (c :tense t :ARG2 (w :ARG1 (p / she.pron)))))"
    fr: "(v :ARG1 s :ARG1-of (x / pour.prep :ARG2 (c :ARG2 (w :ARG1 s))))"
    only: en-fr
    cost: -3.5
    if_en: ["(s / she.pron)", "(c / can.v)"]
  - en: "(v :ARG1 s :ARG1-of (x / so_that.conj :ARG2 (c :tense t :ARG1 (p / they.pron))))"
    fr: "(v :ARG1 s :ARG1-of (x / pour.prep :ARG2 (c :ARG1 s)))"
    only: en-fr
    cost: -2.5
    if_en: ["(s / they.pron)", "(c :tense conditional|future)"]
  - en: "(v :ARG1 s :ARG1-of (x / so_that.conj :ARG2 (c :tense t :ARG2 (w \
        :ARG1 (p / they.pron)))))"
    fr: "(v :ARG1 s :ARG1-of (x / pour.prep :ARG2 (c :ARG2 (w :ARG1 s))))"
    only: en-fr
    cost: -3.5
    if_en: ["(s / they.pron)", "(c / can.v)"]

  # Thanks are for what has been done.
  - en: "(x :ARG2 v)"
    fr: "(x :ARG2 (v :perfect +))"
    mainly: en-fr
    cost: -0.2
    if_en: ["(x / thank_you.intj|thank_you_very_much.intj)", "(v / *.v)"]
    unless_en: "(v :perfect +)"
  - en: "(x :ARG2 v)"
    fr: "(x :ARG2 (v :perfect +))"
    mainly: fr-en
    cost: -0.2
    if_fr: "(x / merci.intj|merci_beaucoup.intj)"
  - en: "(s / you.pron)"
    fr: "(s / vous.pron)"
    mainly: en-fr
    if_en: "(x / *.intj :ARG2 (v :ARG1 s))"

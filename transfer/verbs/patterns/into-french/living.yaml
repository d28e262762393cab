# Verbs whose translation turns on their neighbours, or changes them: living.
format: 1

rules:
  - {en: "(x / absorbed_in.adj)", fr: "(x / se_plonger.v)", mainly: en-fr, cost: -1.5}
  - {en: "(x / all_set.adj)", fr: "(x / prêt.adj)", mainly: en-fr, cost: -2}
  - {en: "(x / apt_to.adj)", fr: "(x / avoir_tendance.v)", mainly: en-fr, cost: -2}
  - {en: "(x / belch.v)", fr: "(x / cracher.v)", mainly: en-fr, cost: -2.2, if_en: "(x :ARG2 y)"}
  - en: "(x / blink.v)"
    fr: "(x / clignoter.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG1 (s / light.n|screen.n|lamp.n|sign.n|cursor.n))"
  - {en: "(x / bound_to.adj)", fr: "(x / aller_forcément.v)", mainly: en-fr, cost: -2}
  - en: "(u / can.v :tense conditional|past :ARG1-of (m / really.adv) :ARG2 (x / use.v :ARG1 s \
      :ARG2 y))"
    fr: "(u / avoir_besoin.v :tense conditional :ARG1 s :ARG2 y :ARG1-of (m / bien.adv))"
    mainly: en-fr
    cost: -3
  - en: "(v / can.v :ARG2 (x / make.v :ARG1 s :ARG2 (y / it.pron) :ARG1-of m))"
    fr: "(v / pouvoir.v :ARG2 (x / venir.v :ARG1 s :ARG1-of m))"
    mainly: en-fr
    cost: -3.5
    if_en: "(m / tonight.adv|today.adv|tomorrow.adv|time.prep|on.prep)"
  - en: "(x / devoted_to.adj)"
    fr: "(x / dévoué.adj)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (s :class human|pronoun))"
  - {en: "(x / devoted_to.adj)", fr: "(x / se_consacrer.v)", mainly: en-fr, cost: 0}
  - {en: "(x / engaged_in.adj)", fr: "(x / se_consacrer.v)", mainly: en-fr, cost: -2}
  - {en: "(x / entitled_to.adj)", fr: "(x / avoir_droit.v)", mainly: en-fr, cost: -2}
  - {en: "(x / fast_asleep.adj)", fr: "(x / dormir_profondément.v)", mainly: en-fr, cost: -2}
  - {en: "(x / feed.v)", fr: "(x / donner.v)", mainly: en-fr, cost: -1.5, if_en: "(x :ARG3 r)"}
  - en: "(x / flood.v)"
    fr: "(x / déborder.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1 (s / river.n|lake.n|stream.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / hug.v)"
    fr: "(x / s'étreindre.v)"
    mainly: en-fr
    cost: -1.5
    unless_en: "(x :ARG2 y)"
  - {en: "(x / in_the_habit.adj)", fr: "(x / avoir_l'habitude.v)", mainly: en-fr, cost: -2}
  - en: "(x / live_with_accept.v)"
    fr: "(x / s'accommoder.v)"
    mainly: en-fr
    cost: -2.5
    if_en: ["(x :ARG2 (y / it.pron|that.pron|this.pron))", "(u / can.v :ARG2 x)"]
  - {en: "(x / pressed_for.adj)", fr: "(x / manquer_de.v)", mainly: en-fr, cost: -2}
  - {en: "(x / required_to.adj)", fr: "(x / obligé.adj)", mainly: en-fr, cost: -2}
  - {en: "(x / to_blame.adj)", fr: "(x / responsable.adj)", mainly: en-fr, cost: -1.5}
  - en: "(x / wanted_by_police.adj :ARG1 y :ARG2 s)"
    fr: "(x / rechercher.v :ARG1 s :ARG2 y :hint-voice passive)"
    mainly: en-fr
    cost: -2
    if_en: "(s / police.n)"
  - en: "(x / water.v)"
    fr: "(x / pleurer.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG1 (s / eye.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / worth_watching.adj :ARG1 s)"
    fr: "(x / mériter.v :ARG1 s :ARG2 (v / voir.v :ARG2 s :hint-voice passive))"
    mainly: en-fr
    cost: -2
  - en: "(x / worth_discussing.adj :ARG1 s)"
    fr: "(x / mériter.v :ARG1 s :ARG2 (v / débattre.v :ARG2 s :hint-voice passive))"
    mainly: en-fr
    cost: -2
  - en: "(x / worth_considering.adj :ARG1 s)"
    fr: "(x / mériter.v :ARG1 s :ARG2 (v / examiner.v :ARG2 s :hint-voice passive))"
    mainly: en-fr
    cost: -2
  - en: "(x / worth_remembering.adj :ARG1 s)"
    fr: "(x / mériter.v :ARG1 s :ARG2 (v / retenir.v :ARG2 s :hint-voice passive))"
    mainly: en-fr
    cost: -2
  - en: "(x / worth_living.adj :ARG1 s)"
    fr: "(x / valoir_la_peine.v :ARG1 s :ARG2 (v / vivre.v :ARG2 s :hint-voice passive))"
    mainly: en-fr
    cost: -2
  - {en: "(x / worth_trying.adj)", fr: "(x / valoir_le_coup_d'essayer.v)", mainly: en-fr, cost: -2}
  - {en: "(x / worth_a_try.adj)", fr: "(x / valoir_le_coup_d'essayer.v)", mainly: en-fr, cost: -2}
  - {en: "(x / worth_a_shot.adj)", fr: "(x / valoir_le_coup_d'essayer.v)", mainly: en-fr, cost: -2}

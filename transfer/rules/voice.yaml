# Passives, and the French pronominal verbs that stand for them.
format: 1

rules:
  # French cannot make a subject of the person who is told or given something.
  - en: "(x :ARG3 y)"
    fr: "(x :ARG3 y :ARG1 (a / on.pron))"
    mainly: en-fr
    cost: -0.5
    if_en:
      - "(x / tell.v|ask.v|give.v|offer.v|show.v|teach.v|advise.v|order.v|promise.v|deny.v|\
        refuse.v|forbid.v|send.v|hand.v|grant.v :voice passive)"
      - "(y :class human|pronoun)"
    unless_en: "(x :ARG1 z)"

  # "Connu de tous".
  - en: "(x :ARG1 y)"
    fr: "(x :ARG1-of (p / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -1
    if_fr: "(x / connaître.v|aimer.v|respecter.v|suivre.v|accompagner.v|précéder.v|apprécier.v|\
      admirer.v|détester.v|entourer.v :voice passive)"
    unless_fr: "(x :ARG1 z)"

  # A thing does not act on itself.
  - en: "(x :ARG2 s :hint-voice passive)"
    fr: "(x :ARG1 s :ARG2 (y / se.pron))"
    mainly: fr-en
    cost: -0.4
    if_fr: "(s / *.n|ce.pron)"
    unless_fr: "(s :class human|animal)"
  - en: "(x :ARG1 s)"
    fr: "(x :ARG1 s :ARG2 (y / se.pron))"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x / tendre.v|agrandir.v|éparpiller.v|ouvrir.v|fermer.v|casser.v|briser.v|remplir.v|\
      vider.v|déchirer.v|vendre.v|étendre.v|répandre.v|développer.v|dissoudre.v|refroidir.v|\
      réchauffer.v|élargir.v|disperser.v|accumuler.v|multiplier.v|renverser.v|\
      fissurer.v|transformer.v|former.v|mélanger.v|séparer.v|rompre.v|intensifier.v|durcir.v|\
      accélérer.v|propager.v|contracter.v|affaiblir.v|rétrécir.v|coincer.v)"

  # "Il s'est fait arracher une dent."
  - en: "(x / have_done.v :ARG2 (v :ARG2 z :hint-voice passive))"
    fr: "(x / faire.v :ARG2 (v :ARG1 (y / se.pron) :ARG2 z))"
    mainly: fr-en
    cost: -1.5

  # A state is not perceived: "I hear you know him" has a clause.
  - en: "(x :ARG2 c)"
    fr: "(x :ARG2 c)"
    mainly: en-fr
    cost: -1
    if_en: ["(x / hear.v|see.v|feel.v|notice.v)", "(c :class state :tense t)"]
    unless_en: "(c :ARG1 (a / and.conj))"

  # Nobody has a thing stolen on purpose.
  - en: "(x / have_done.v|get_done.v :ARG1 s :ARG2 (v / steal.v :ARG2 z))"
    fr: "(x / voler_dérober.v :ARG1 (a / on.pron) :ARG2 z :ARG3 s)"
    mainly: en-fr
    cost: -1.5

  # In "laissez-moi faire", the speaker acts.
  - en: "(v :ARG1 y :ARG2 (z / it.pron) :hint-voice active)"
    fr: "(v :ARG2 y)"
    mainly: fr-en
    cost: -1
    if_fr: "(x / laisser.v :ARG2 (v / faire.v :voice passive :ARG2 (y :class pronoun)))"
  - en: "(v :ARG1 y)"
    fr: "(v :ARG2 y)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x / laisser.v :ARG2 (v :voice passive :ARG2 (y / je.pron|nous.pron)))"

  # "He is said to be rich."
  - en: "(x :ARG2 c)"
    fr: "(x :ARG2 c :ARG1 (a / on.pron))"
    mainly: en-fr
    cost: -2
    if_en: "(x :voice passive :subject raised)"
    unless_en: "(x :ARG1 y)"

  # What is called something "s'appelle" so.
  - en: "(x / call.v :ARG2 y :ARG3 z)"
    fr: "(x / s'appeler.v :ARG1 y :ARG2 z)"
    mainly: en-fr
    cost: -1
    if_en: "(x :voice passive :tense present)"
    unless_en: ["(x :ARG1 s)", "(z / what.pron)", "(x :perfect +)"]
  - en: "(x / call.v :ARG2 y :ARG3 (z / what.pron))"
    fr: "(x / s'appeler.v :ARG1 y :ARG1-of (z / comment.adv))"
    mainly: en-fr
    cost: -2
    unless_en: "(x :ARG1 s)"

  # "Ce qu'on lui avait dit" names nobody.
  - en: "(x :hint-voice passive :hint-dative shifted)"
    fr: "(x :ARG1 (a / on.pron))"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x / dire.v|demander.v|offrir.v|ordonner.v|conseiller.v :tense past \
      :ARG3 (y / il.pron|elle.pron|ils.pron|elles.pron))"

  # These take no direct object in French, and so have no passive.
  - en: "(x :ARG2 y)"
    fr: "(x :ARG2 y :ARG1 (a / on.pron))"
    mainly: en-fr
    cost: 0.2
    if_en: "(x / answer.v|trust.v|need.v|remember.v|doubt.v|attend.v|resist.v|laugh_at.v|\
      talk_about.v|take_care.v|look_after.v|phone.v|rely.v|lie.v :voice passive)"
    unless_en: "(x :ARG1 z)"
  - en: "(x / tell.v :ARG2 y)"
    fr: "(x / dire.v :ARG1 (a / on.pron) :ARG2 (z / ce.pron :hint-form weak) :ARG3 y)"
    mainly: en-fr
    cost: -1
    if_en: ["(x :voice passive)", "(y :class human)"]
    unless_en: ["(x :ARG1 w)", "(x :ARG3 w)", "(x :ARG1-of (p / about.prep))"]

  # "We were made to wait", "I'm being followed".
  - en: "(x :ARG2 v)"
    fr: "(x :ARG2 v :ARG1 (a / on.pron))"
    mainly: en-fr
    cost: -0.5
    if_en: ["(x / make.v|see.v|hear.v :voice passive)", "(v / *.v)"]
    unless_en: "(x :ARG1 z)"
  - en: "(x :ARG2 y)"
    fr: "(x :ARG2 y :ARG1 (a / on.pron))"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :voice passive :progressive +)", "(y / i.pron|we.pron|you.pron)"]
    unless_en: "(x :ARG1 z)"

  # "Faire réparer" is one verb, so a modifier belongs to the whole.
  - en: "(x :ARG2 (v :ARG1-of m))"
    fr: "(x :ARG2 v :ARG1-of m)"
    mainly: en-fr
    cost: -0.05
    if_en: ["(x / have_done.v|get_done.v)", "(v :voice passive)"]

# Verbs whose translation turns on their neighbours, or changes them: speaking.
format: 1

rules:
  - en: "(x / marry_to.v)"
    fr: "(x / marier_à.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1 s)"
  - en: "(x / misspell.v :ARG2 y)"
    fr: "(x / orthographier.v :ARG2 y :ARG1-of (m / mal.adv))"
    mainly: en-fr
    cost: -2
  - {en: "(x / quote.v)", fr: "(x / citer.v)", mainly: en-fr, cost: -1, if_en: "(x :ARG3 r)"}
  - en: "(x / refer.v)"
    fr: "(x / se_reporter.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / manual.n|page.n|dictionary.n|note.n|map.n|chapter.n|table.n|\
      instruction.n|guide.n))"
  - en: "(x / remind.v :ARG2 y)"
    fr: "(x / rappeler_à.v :ARG3 y :ARG2 (z / ce.pron :hint-form weak))"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (y :class human|pronoun))"
    unless_en: ["(x :ARG2 (y / it.pron))", "(x :ARG3 r)"]
  - en: "(x / save.v)"
    fr: "(x / économiser.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / what.pron|yen.n|euro.n|penny.n|salary.n|half.n|enough.det|much.det))"
  - en: "(x / save.v)"
    fr: "(x / éviter.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / trouble.n|trip.n|embarrassment.n|effort.n|pain.n))"
  - en: "(x / speak_for.v)"
    fr: "(x / parler_au_nom.v)"
    mainly: en-fr
    cost: 0
    if_en: "(x :ARG2 (y :class human|pronoun))"
    unless_en: "(x :ARG2 (y / it.pron))"
  - en: "(x / spell.v :ARG2 y :ARG1-of (m / how.adv))"
    fr: "(x / s'écrire.v :ARG1 y :ARG1-of (m / comment.adv))"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :voice passive)"
    unless_en: "(x :ARG1 s)"
  - en: "(x / spell.v :ARG1 (s / you.pron) :ARG2 y :ARG1-of (m / how.adv))"
    fr: "(x / s'écrire.v :ARG1 y :ARG1-of (m / comment.adv))"
    mainly: en-fr
    cost: -2.5
  - en: "(x / suggest.v)"
    fr: "(x / suggérer.v)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :ARG2 (y :tense t))"
  - en: "(x / suggest.v)"
    fr: "(x / insinuer.v)"
    mainly: en-fr
    cost: -2
    if_en: ["(x :ARG2 (y :tense t))", "(x :progressive +)", "(x :mood question)"]
  - en: "(x / support.v)"
    fr: "(x / soutenir.v)"
    mainly: en-fr
    cost: -0.4
    if_en: "(x :ARG2 (y :class human|pronoun))"
    unless_en: "(x :ARG2 (y / it.pron))"
  - en: "(x / talk_over.v)"
    fr: "(x / discuter.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (y :class human|pronoun))"
    unless_en: "(x :ARG2 (y / it.pron))"
  - en: "(x / tell.v)"
    fr: "(x / indiquer.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / way.n|direction.n|route.n))"
  - en: "(x / welcome.v :ARG2 y)"
    fr: "(x / souhaiter_la_bienvenue.v :ARG2 y)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :ARG2 (y :class human|pronoun))"
      - "(x :ARG1 (s / i.pron|we.pron))"
      - "(x :tense present)"
    unless_en: "(x :ARG2 (y / it.pron))"
  - en: "(x / work_through.v)"
    fr: "(x / surmonter.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (y / problem.n|difficulty.n|issue.n|feeling.n|that.pron|this.pron|it.pron|\
      grief.n))"

# English verbs whose sense turns on their neighbours: saying and asking.
format: 1

verbs:
  address:
    - fr: aborder
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / issue.n|problem.n|question.n|subject.n|topic.n))"
  admit: {fr: admettre, mainly: en-fr, cost: -0.5, if_en: "(x :voice passive)"}
  argue: {fr: soutenir, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y :tense t))"}
  ask:
    - fr: interroger
      mainly: en-fr
      cost: -1.5
      if_en: ["(x :ARG2 (y :class human|pronoun))", "(x :ARG1-of (p / about.prep))"]
      unless_en: "(y / it.pron)"
    - fr: demander à
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / someone.pron|anyone.pron|everyone.pron|i.pron|you.pron|he.pron|\
        she.pron|we.pron))"
  beg:
    - fr: supplier
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
    - {fr: mendier, mainly: en-fr, cost: -1.5, unless_en: "(x :ARG2 y)"}
    - fr: implorer
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG2 (y / forgiveness.n|mercy.n|pardon.n|help.n))"
  blame:
    - fr: accuser
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 y)"
      unless_en: "(x :ARG2 (y / i.pron|you.pron|he.pron|she.pron|we.pron))"
    - fr: en vouloir
      mainly: en-fr
      cost: -1.5
      if_en: ["(x :ARG2 (y / i.pron|you.pron|he.pron|she.pron|we.pron))", "(x :polarity -)"]
  call: {fr: convoquer, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / meeting.n))"}
  call for:
    - fr: passer prendre
      mainly: en-fr
      cost: -0.8
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
    - {fr: exiger, mainly: en-fr, cost: -2.8, unless_en: "(x :ARG1 (s :class human|pronoun))"}
    - fr: réclamer
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG2 (y / *.n))"
      unless_en: "(x :ARG2 (y :class human))"
  claim:
    - {fr: prétendre, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / *.v))"}
    - {fr: prétendre, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 (y :tense t))"}
    - {fr: réclamer, mainly: en-fr, cost: -2.5, if_en: "(x :ARG2 (y / *.n))"}
  decline: {fr: refuser, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / *.v))"}
  deny:
    - fr: refuser
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / request.n|access.n|permission.n|visa.n))"
  hear from: {fr: avoir de nouvelles, mainly: en-fr, cost: -2.8, if_en: "(x :polarity -)"}
  introduce:
    - fr: introduire
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / *.n))"
      unless_en: ["(x :ARG2 (y :class human))", "(x :ARG3 r)"]
  kid:
    - {fr: se moquer, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 y)"}
    - {fr: plaisanter, mainly: en-fr, cost: -1.5, unless_en: "(x :ARG2 y)"}
  mention: {fr: parler de, mainly: en-fr, cost: -0.5, if_en: "(x :ARG3 r)"}
  order: {fr: ordonner, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / *.v))"}
  praise:
    - fr: féliciter
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
  report:
    - {fr: signaler, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / *.n))"}
    - fr: dénoncer
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
  say:
    - fr: indiquer
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1 (s / map.n|sign.n|clock.n|watch.n|label.n|thermometer.n))"
  suggest: {fr: proposer, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / *.v))"}
  tell:
    - {fr: faire, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / difference.n))"}
    - fr: raconter
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / lie.n|tale.n|adventure.n|dream.n))"
    - fr: voir
      mainly: en-fr
      cost: -2.5
      if_en: ["(x :ARG2 (y :tense t))", "(u / can.v :ARG2 x)"]
      unless_en: ["(x :ARG3 r)", "(u :mood question)", "(y :mood question)"]
  warn: {fr: avertir, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / *.v))"}

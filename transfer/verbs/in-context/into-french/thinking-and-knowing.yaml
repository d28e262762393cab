# English verbs whose sense turns on their neighbours: thinking and knowing.
format: 1

verbs:
  agree:
    - fr: accepter
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / *.v))"
      unless_en: "(x :ARG2 (y :tense t))"
  assume:
    - fr: assumer
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / responsibility.n|role.n|risk.n|cost.n))"
  believe in:
    - fr: croire à
      mainly: en-fr
      cost: -1.2
      unless_en:
        - "(x :ARG2 (y :class human|pronoun))"
        - "(x :ARG2 (z :poss w))"
        - "(x :ARG2 (y / god.n))"
  check:
    - fr: consulter
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / email.n|mail.n|message.n|schedule.n|calendar.n|dictionary.n|map.n))"
    - fr: enregistrer
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / bag.n|luggage.n|baggage.n|suitcase.n))"
  check out: {fr: quitter l'hôtel, mainly: en-fr, cost: -1.2, unless_en: "(x :ARG2 y)"}
  consider:
    - {fr: envisager, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / *.v))"}
    - fr: envisager
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / *.n))"
      unless_en: ["(x :ARG3 r)", "(x :voice passive)"]
    - {fr: considérer, mainly: en-fr, cost: -2.5, if_en: "(x :ARG3 r)"}
    - {fr: trouver, mainly: en-fr, cost: -3.5, if_en: "(x :ARG2 (y / *.adj))"}
  decide: {fr: décider, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 y)"}
  depend on:
    - fr: compter sur
      mainly: en-fr
      cost: -1.8
      if_en: ["(u / can.v :ARG2 x)", "(x :ARG1 (s :class human|pronoun))"]
      unless_en: "(s / it.pron)"
  depend upon:
    - fr: compter sur
      mainly: en-fr
      cost: -2.5
      if_en: ["(u / can.v :ARG2 x)", "(x :ARG1 (s :class human|pronoun))"]
      unless_en: "(s / it.pron)"
  expect:
    - fr: attendre
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / baby.n|child.n|guest.n|visitor.n|call.n|letter.n|package.n|answer.n|\
        reply.n|company.n|i.pron|you.pron|he.pron|she.pron|we.pron|anyone.pron|someone.pron|\
        phone_call.n|twin.n))"
  figure: {fr: se dire, mainly: en-fr, cost: -0.5, if_en: "(x :tense past)"}
  figure out:
    - fr: trouver
      mainly: en-fr
      cost: -1.2
      if_en: "(x :ARG2 (y / way.n|solution.n|answer.n|plan.n|something.pron))"
  guess:
    - {fr: deviner, mainly: en-fr, cost: -0.5, unless_en: "(x :ARG2 (y :tense t))"}
    - {fr: deviner, mainly: en-fr, cost: -2, if_en: "(x :mood imperative)"}
    - {fr: deviner, mainly: en-fr, cost: -3, if_en: "(u / can.v|try.v :ARG2 x)"}
    - {fr: croire, mainly: en-fr, cost: -3.5, unless_en: "(x :ARG2 y)"}
  know:
    - fr: connaître
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / i.pron|you.pron|he.pron|she.pron|we.pron|each_other.pron|anyone.pron|\
        someone.pron|nobody.pron|everyone.pron))"
    - {fr: savoir, mainly: en-fr, cost: -3, if_en: "(x :ARG2 (y / truth.n))"}
  mean:
    - fr: vouloir
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / *.v))"
      unless_en: "(x :ARG2 (y :tense t))"
    - {fr: vouloir, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 (y / harm.n))"}
  mind:
    - fr: faire attention
      mainly: en-fr
      cost: 0.5
      if_en: ["(x :mood imperative)", "(x :ARG2 y)"]
  plan:
    - fr: organiser
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / party.n|trip.n|wedding.n|picnic.n|vacation.n|meeting.n))"
  realize:
    - fr: réaliser
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / dream.n|ambition.n|potential.n|plan.n|goal.n))"
    - {fr: comprendre, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 (y :mood question))"}
  remind:
    - fr: faire penser
      mainly: en-fr
      cost: -1
      if_en: ["(x :ARG2 (y / i.pron|you.pron|he.pron|she.pron|we.pron))", "(x :ARG3 r)"]
  think:
    - fr: réfléchir
      mainly: en-fr
      cost: -0.5
      if_en: "(x :mood imperative)"
      unless_en: "(x :ARG2 y)"
    - fr: réfléchir
      mainly: en-fr
      cost: -1.5
      if_en: "(x :progressive +)"
      unless_en: "(x :ARG2 y)"
    - fr: réfléchir
      mainly: en-fr
      cost: -2.5
      unless_en: ["(x :ARG2 y)", "(x :ARG1-of (k / so.adv|like_that.adv|that_way.adv|how.adv))"]
    - fr: croire
      mainly: en-fr
      cost: -3.5
      if_en: ["(x :tense past)", "(x :ARG2 (y :tense t))"]
      unless_en: ["(y / must.v|can.v|may.v)", "(y :tense conditional)"]
  wish: {fr: souhaiter, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 y)", unless_en: "(y :tense t)"}

# The modals of a refusal and of a request, into French.
format: 1

rules:
  # "Won't" and "wouldn't" refuse.
  - en: "(v :tense future :polarity - :ARG1 s)"
    fr: "(x / vouloir.v :tense present :polarity - :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: en-fr
    cost: -0.4
    if_en: "(v / let.v|listen.v|cooperate.v|admit.v|go_away.v|come_off.v|shut_up.v|talk_to.v|\
      speak_to.v|answer.v|turn.v|leave_alone.v)"
    unless_en:
      - "(w / if.conj|unless.conj|even_if.conj|until.conj|when.conj)"
      - "(v :ARG1-of (m / tomorrow.adv|tonight.adv|again.adv|anymore.adv|ever.adv|later.adv|\
        probably.adv|time.prep|for.prep|until.prep|in.prep))"
      - "(s / i.pron|we.pron)"
      - "(v :perfect +)"
      - "(v :progressive +)"
      - "(v / let.v :ARG2 (u / happen.v|pass.v))"
  - en: "(v :tense future :polarity - :ARG1 s)"
    fr: "(x / vouloir.v :tense present :polarity - :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: en-fr
    cost: -0.4
    if_en: ["(v / *.v :mood question :ARG1-of (m / why.adv))", "(s :class human)"]
    unless_en:
      - "(v :ARG1-of (m / tomorrow.adv|tonight.adv|again.adv|anymore.adv|ever.adv|later.adv|\
        probably.adv|time.prep|for.prep|until.prep|in.prep))"
      - "(v :class state)"
      - "(v / be.v|can.v)"
  - en: "(v :tense future :polarity - :ARG1 s)"
    fr: "(x / vouloir.v :tense present :polarity - :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: en-fr
    cost: -0.8
    if_en:
      - "(v / come.v|join.v|sit_down.v|sit.v|stay.v|come_in.v|go.v|go_shopping.v|have.v|\
        reconsider.v|dance.v :mood question)"
      - "(s / you.pron)"
    unless_en: ["(w / if.conj|unless.conj|even_if.conj|until.conj|when.conj)", "(w :ARG2 v)"]
  - en: "(v :tense future :polarity -)"
    fr: "(v :tense present :polarity -)"
    mainly: en-fr
    cost: -0.4
    if_en: "(v / stop.v :ARG2 (u / *.v))"
    unless_en:
      - "(w / if.conj|unless.conj|even_if.conj|until.conj|when.conj)"
      - "(v :ARG1-of (m / tomorrow.adv|tonight.adv|again.adv|anymore.adv|ever.adv|later.adv|\
        probably.adv|time.prep|for.prep|until.prep|in.prep))"
      - "(v :ARG1 (s / i.pron|we.pron))"
      - "(u :ARG1 (s / i.pron|we.pron))"
  - en: "(v :tense conditional :polarity - :ARG1 s)"
    fr: "(x / vouloir.v :tense past :aspect imperfective :polarity - :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: en-fr
    cost: -0.4
    if_en: "(v / allow.v|believe.v|go_for_a_walk.v|look_at.v|speak.v|speak_to.v|talk.v|talk_to.v|\
      tell.v|give.v|disclose.v|reveal.v|answer.v|admit.v|cooperate.v|go_away.v|leave.v|read.v|\
      accept.v|come_out.v|shut_up.v)"
    unless_en:
      - "(w / if.conj|unless.conj|even_if.conj|until.conj|when.conj)"
      - "(w :ARG2 v)"
      - "(s / i.pron|we.pron|you.pron)"
      - "(v :perfect +)"
      - "(v :mood m)"
      - "(v :ARG2 (y / that.pron|anyone.pron|lie.n))"

  # Requests.
  - en: "(v :tense conditional|future :mood question)"
    fr: "(p / pouvoir.v :tense conditional :mood question :ARG2 v)"
    mainly: en-fr
    cost: -0.7
    if_en: "(v / chill_out.v|relax.v|calm_down.v|give_a_break.v|put.v|put_away.v|try_on.v|\
      exchange.v|sign.v|take_off.v|turn_up.v|move.v|pick_up.v|fill_out.v|write_down.v|speak.v|\
      spell.v|carry.v|hurry.v|slow_down.v|keep_an_eye.v|translate.v|wrap.v :ARG1 (s / you.pron))"
    unless_en:
      - "(v :polarity -)"
      - "(v :perfect +)"
      - "(v :aside m)"
      - "(w :ARG2 v)"
      - "(w / what.pron|who.pron|why.adv|when.adv|where.adv|how.adv|please.adv|ever.adv|\
        which.det|if.conj)"
  - en: "(x / can.v :tense conditional)"
    fr: "(x / pouvoir.v :tense conditional)"
    mainly: en-fr
    cost: -1.2
    if_en: ["(x :mood question :ARG2 (v :ARG1 (s / you.pron)))", "(m / just.adv)"]
  - en: "(x / shall.v :tense present)"
    fr: "(x / aller_faire.v :tense present)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :mood question :ARG2 (v / eat.v|buy.v|do.v|have.v|cook.v|drink.v :ARG1 (s / \
      we.pron) :ARG2 (y / what.pron)))"
  - en: "(v / know.v :tense present :mood question :ARG1 s)"
    fr: "(x / pouvoir.v :tense present :mood question :ARG2 (v / savoir.v :ARG1 s))"
    mainly: en-fr
    cost: -0.8
    if_en: ["(s / i.pron|we.pron)", "(m / how.adv)", "(v :ARG2 (c :tense t))"]
    unless_en: ["(w :ARG2 v)", "(v :polarity -)", "(c :mood question)"]

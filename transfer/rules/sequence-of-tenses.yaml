# The tense of a subordinate clause.
format: 1

rules:
  # After "quand", French says the future that English leaves understood.
  - en: "(c :tense present)"
    fr: "(c :tense future)"
    mainly: en-fr
    cost: -1
    if_en: "(v :tense future :ARG1-of (w / when.conj|as_soon_as.conj|while.conj|as_long_as.conj|\
      once.conj :ARG2 c))"
  - en: "(c :tense present)"
    fr: "(c :tense future)"
    mainly: en-fr
    cost: -0.5
    if_en: "(v :mood imperative :ARG1-of (w / when.conj|as_soon_as.conj|once.conj :ARG2 c))"
    unless_en: ["(c / tell.v|say.v|talk.v|speak.v)", "(c :progressive +)"]
  - en: "(c :tense present)"
    fr: "(c :tense future)"
    mainly: en-fr
    cost: -0.5
    if_en:
      - "(x / want.v|be_going_to.v|plan.v|intend.v :tense present :ARG2 v)"
      - "(v :ARG1-of (w / when.conj|as_soon_as.conj|once.conj :ARG2 c))"
  - en: "(c :tense present)"
    fr: "(c :tense future)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x / want.v|be_going_to.v :tense present :ARG1-of (w / when.conj :ARG2 c))"
    unless_en: ["(x :ARG2 (y / *.n|*.pron))", "(x :polarity -)"]
  - en: "(c :tense present :perfect +)"
    fr: "(c :tense future :perfect +)"
    mainly: en-fr
    cost: -1.2
    if_en: "(v :tense future :ARG1-of (w / when.conj|as_soon_as.conj|once.conj|after.conj :ARG2 c))"
  - en: "(c :tense present)"
    fr: "(c :tense future :perfect +)"
    mainly: en-fr
    cost: -1
    if_en: "(v :tense future :ARG1-of (w / after.conj :ARG2 (c / *.v)))"
    unless_en: "(c :perfect +)"
  - en: "(c :tense present)"
    fr: "(c :tense future)"
    cost: {en-fr: 3}
    required: fr-en
    if_fr: "(w / quand.conj|lorsque.conj|dès_que.conj|tant_que.conj|pendant_que.conj|\
      aussitôt_que.conj :ARG2 c)"
    if_en: "(w / when.conj|as_soon_as.conj|while.conj|as_long_as.conj :ARG2 c)"

  # "I hope he comes" looks ahead.
  - en: "(c :tense present)"
    fr: "(c :tense future)"
    cost: {en-fr: -0.2, fr-en: 3}
    if_en: ["(v / hope.v :tense present :ARG2 c)", "(c / *.v)"]
    unless_en: ["(c :class state)", "(c / be.v|there_be.v|can.v|be_going_to.v)",
      "(c :voice passive)", "(c :perfect +)",
      "(c :progressive +)"]
    if_fr: "(v / espérer.v :ARG2 c)"

  # What is supposed, or goes on while something else is said or thought, is in the imperfect.
  - en: "(c :tense past)"
    fr: "(c :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.5
    if_en: ["(w / if.conj|even_if.conj :ARG2 c)", "(v :tense conditional)"]
    unless_en: "(c :perfect +)"
  - en: "(c :tense present)"
    fr: "(c :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.3
    if_en: "(v / mind.v :tense conditional :ARG1-of (w / if.conj :ARG2 c))"
    unless_en: "(c :perfect +)"
  - en: "(c :tense past :hint-form irrealis)"
    fr: "(c :tense past :aspect imperfective)"
    mainly: fr-en
    cost: -0.4
    if_fr:
      - "(w / si.conj :ARG2 (c / être.v|*.adj|*.prep|*.adv))"
      - "(v :tense conditional :ARG1-of w)"
  - en: "(c :tense past)"
    fr: "(c :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.4
    if_en:
      - "(v :tense past :ARG2 c)"
      - "(c / live.v|work.v|speak.v|feel.v|look_seem.v|study.v|play.v|teach.v|drink.v|smoke.v|\
        understand.v|remember.v|think.v|have_to.v|care.v|plan.v|enjoy.v|wear.v|expect.v)"
    unless_en: "(c :perfect +)"
  - en: "(c :tense past)"
    fr: "(c :tense past :perfect +)"
    cost: {en-fr: -0.1, fr-en: 3}
    if_en: "(v / think.v|know.v|say.v|tell.v|ask.v|wonder.v|realize.v :tense past :ARG2 (c / *.v))"
    unless_en: ["(c :perfect +)", "(c :progressive +)", "(c :class state)", "(w / wish.v)",
      "(c / think.v|feel.v|be.v|can.v|there_be.v|be_time.v|be_high_time.v|be_going_to.v)"]
    if_fr: "(v :tense past :ARG2 c)"
  - en: "(c :tense past)"
    fr: "(c :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.4
    if_en: "(w / while.conj|as_if.conj :ARG2 c)"
    unless_en: "(c :perfect +)"
  - en: "(x :tense past)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.3
    if_en: "(x / think.v :ARG2 (c :tense t))"
    unless_en: ["(x :perfect +)", "(x :ARG1-of (m / never.adv|ever.adv|always.adv))"]
  - en: "(c :tense present)"
    fr: "(c :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.3
    if_en: "(v :tense past :ARG2 (c / must.v))"
    unless_en: "(c :ARG2 (w :perfect +))"

  # "Si" takes neither the future nor the conditional.
  - en: "(c :tense future)"
    fr: "(c :tense present)"
    cost: {fr-en: 3}
    required: en-fr
    if_en: "(w / if.conj :ARG2 c)"
    if_fr: "(w / si.conj :ARG2 c)"
  - en: "(c :tense conditional)"
    fr: "(c :tense past :aspect imperfective)"
    cost: {fr-en: 3}
    required: en-fr
    if_en: "(w / if.conj :ARG2 c)"
    unless_en: "(c :perfect +)"
    if_fr: "(w / si.conj :ARG2 c)"

  - en: "(c :tense conditional :perfect +)"
    fr: "(c :tense past :perfect +)"
    mainly: en-fr
    cost: -1
    if_en: "(w / if.conj :ARG2 c)"

  # "Au cas où" takes the conditional.
  - en: "(c :tense present)"
    fr: "(c :tense conditional)"
    cost: -0.5
    if_en: "(w / in_case.conj :ARG2 c)"
    if_fr: "(w / au_cas_où.conj :ARG2 c)"

  # What had not happened yet is in the present subjunctive.
  - en: "(c :tense past)"
    fr: "(c :tense present)"
    cost: -0.6
    if_en: "(w / before.conj|until.conj :ARG2 c)"
    if_fr: "(v :tense past :ARG1-of (w / avant_que.conj|jusqu'à_ce_que.conj :ARG2 c))"
    unless_en: "(c :perfect +)"

  # What one doubts or fears is often still to come.
  - en: "(c :tense future)"
    fr: "(c :tense present)"
    cost: {en-fr: 3, fr-en: -0.2}
    if_fr: "(v / avoir_peur.v|craindre.v|douter.v :tense present :ARG2 (c / *.v))"
    unless_fr: ["(c :class state)", "(c / être.v|il_y_a.v)"]
    if_en: "(v / afraid.adj|fear.v|doubt.v :ARG2 c)"
  - en: "(c :tense future)"
    fr: "(c :tense present)"
    cost: {en-fr: 3, fr-en: -0.2}
    if_fr:
      - "(v / penser.v|croire.v|sûr.adj :tense present :polarity - :ARG2 c)"
      - "(c / venir.v|arriver.v|gagner.v|revenir.v|pleuvoir.v|réussir.v|faire.v|marcher.v)"
    if_en: "(v / think.v|believe.v|sure.adj :polarity - :ARG2 c)"

  # What one remembers or regrets doing is done.
  - en: "(v)"
    fr: "(v :perfect +)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x / remember.v|regret.v|deny.v|admit.v|recall.v :ARG2 (v :form gerund))"
    unless_en: ["(v :perfect +)", "(x / admit.v|deny.v :ARG2 (v :class state))"]
  - en: "(v :hint-form gerund)"
    fr: "(v :perfect +)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x / se_souvenir.v|se_rappeler.v|regretter.v|nier.v :ARG2 v)"
    unless_fr: "(v :tense t)"
  - en: "(v)"
    fr: "(v :perfect +)"
    cost: {en-fr: -0.3, fr-en: 3}
    if_en: "(x / thank.v|apologize.v|congratulate.v|accuse.v|forgive.v :ARG2 (v / *.v))"
    unless_en: ["(v :perfect +)", "(v / be.v)"]
    if_fr: "(x / remercier.v|s'excuser.v|féliciter.v|accuser.v|pardonner.v :ARG2 v)"

  # What is likely or possible is still to come.
  - en: "(c :tense future)"
    fr: "(c :tense present)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(v / improbable.adj|probable.adj|possible.adj :tense present :ARG1 (c / *.v))"
    unless_fr: ["(c :class state)", "(c / être.v|il_y_a.v)"]

  # "Je ne pense pas que vous aimiez" is a subjunctive, and no imperfect.
  - en: "(c :tense present)"
    fr: "(c :tense present)"
    mainly: fr-en
    cost: -0.5
    if_fr: ["(v / penser.v|croire.v|sûr.adj :tense present :polarity - :ARG2 c)",
      "(w :ARG1 (s / nous.pron|vous.pron))"]

  # A state that was thought or known of.
  - en: "(x :tense past)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.3
    if_en:
      - "(v / think.v|know.v|say.v|believe.v|hear.v|realize.v|see.v :tense past :ARG2 x)"
      - "(x / *.adj)"
    unless_en: "(x :perfect +)"
  - en: "(x :tense past)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.5
    if_en:
      - "(w / if.conj :ARG2 (c :op2 x))"
      - "(v :tense conditional)"
    unless_en: "(x :perfect +)"

  # The future may be on a modal above.
  - en: "(c :tense present)"
    fr: "(c :tense future)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(x :tense future :ARG2 v)"
      - "(v :ARG1-of (w / when.conj|as_soon_as.conj|once.conj :ARG2 c))"
    unless_en: "(v :tense t)"
  - en: "(c :tense present :perfect +)"
    fr: "(c :tense future :perfect +)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(v :ARG1-of (w / when.conj|as_soon_as.conj|once.conj|after.conj :ARG2 c))"
      - "(v :mood imperative)"
  - en: "(c :tense present :perfect +)"
    fr: "(c :tense future :perfect +)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(v / like.v|can.v|want.v|be_going_to.v|may.v :ARG1-of (w / when.conj|as_soon_as.conj|\
        once.conj|after.conj :ARG2 c))"
  - en: "(c :tense present)"
    fr: "(c :tense future :perfect +)"
    mainly: en-fr
    cost: -0.7
    if_en: "(w / after.conj :ARG2 (c / *.v))"
    unless_en:
      - "(c :perfect +)"
      - "(m / always.adv|usually.adv|often.adv|sometimes.adv|every.det)"
  - en: "(c :tense present)"
    fr: "(c :tense future)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(w / aussi_longtemps_que.conj|une_fois_que.conj|chaque_fois_que.conj|là_où.conj|\
      là_où_libre.conj :ARG2 c)"
  - en: "(c :tense present)"
    fr: "(c :tense future)"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(q / quoi.pron|tout.pron :rel c)"
      - "(v :mood imperative)"
    unless_fr: "(c / se_passer.v|arriver.v|arriver_à.v|faire.v)"

  # After a past, the present subjunctive is past too.
  - en: "(c :tense past)"
    fr: "(c :tense present)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v :tense past :ARG1-of (w / pour_que.conj|afin_que.conj|de_sorte_que.conj :ARG2 (c \
      / pouvoir.v)))"
  - en: "(c :tense conditional)"
    fr: "(c :tense present)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v :tense past :ARG1-of (w / pour_que.conj|afin_que.conj|de_sorte_que.conj :ARG2 c))"
    unless_fr: "(c / pouvoir.v)"
  - en: "(c :tense conditional)"
    fr: "(c :tense present)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / avoir_peur.v|craindre.v|douter.v :tense past :ARG2 (c / *.v))"
    unless_fr: "(c :class state)"
  - en: "(c :tense past)"
    fr: "(c :tense present)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(v / avoir_peur.v|craindre.v|douter.v|regretter.v|content.adj|heureux.adj|\
      surpris.adj|étonné.adj|déçu.adj|ravi.adj|triste.adj|furieux.adj :tense past :ARG2 c)"

  # "Le jour viendra où".
  - en: "(x / when.conj)"
    fr: "(x / où_temps.conj)"
    cost: {en-fr: -3, fr-en: -3}
    if_en: "(v / come.v :ARG1 (s / day.n|time.n|moment.n) :ARG1-of x)"
    if_fr: "(v / venir.v|arriver.v :ARG1 (s / jour.n|temps.n|moment.n) :ARG1-of x)"

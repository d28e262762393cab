# English pasts of state that tell of one occasion, and pasts of action that describe.
format: 1

rules:
  - en: "(x :tense past)"
    fr: "(x :tense past)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x / have_a_hard_time.v|have_a_difficult_time.v|have_trouble.v|have_some_trouble.v|\
      have_a_little_trouble.v|have_a_lot_of_trouble.v|have_no_trouble.v|have_any_trouble.v|\
      have_difficulty.v|have_great_difficulty.v|have_no_difficulty.v|have_any_difficulty.v|\
      have_a_lot_of_difficulty.v|have_the_courage.v|have_the_nerve.v|have_the_guts.v|\
      have_the_chance.v|have_the_opportunity.v)"
    unless_en:
      - "(x :perfect +)"
      - "(w :tense past :ARG2 x)"
      - "(w / if.conj|even_if.conj|as_if.conj|whenever.conj|while.conj|because.conj|since.conj \
        :ARG2 x)"
      - "(x :ARG1-of (m / usually.adv|often.adv|sometimes.adv|still.adv|at_first.adv|\
        in_those_days.adv|back_then.adv|at_that_time.adv))"
  - en: "(x :tense past)"
    fr: "(x :tense past)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x / have.v|have_time.v|have_the_time.v :polarity - :ARG2 (y / *.v|time.n))"
    unless_en:
      - "(x :perfect +)"
      - "(w :tense past :ARG2 x)"
      - "(w / if.conj|even_if.conj|as_if.conj|whenever.conj|while.conj|because.conj|since.conj \
        :ARG2 x)"
      - "(x :ARG1-of (m / usually.adv|often.adv|sometimes.adv|still.adv|at_first.adv|\
        in_those_days.adv|back_then.adv|at_that_time.adv))"
  - en: "(x :tense past)"
    fr: "(x :tense past)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x / have.v|there_be.v :ARG2 (y / nosebleed.n|breakdown.n|nervous_breakdown.n|drop.n|\
      dinner_party.n|traffic_accident.n|car_accident.n|shower.n|bath.n|luck.n|walk.n|swim.n|\
      nap.n|look.n|effect.n|influence.n|impact.n|childhood.n|kitten.n|puppy.n|autopsy.n|trial.n|\
      investigation.n|election.n|war.n|attack.n|riot.n|robbery.n|crash.n|blackout.n|chickenpox.n|\
      measles.n))"
    unless_en:
      - "(x :perfect +)"
      - "(w :tense past :ARG2 x)"
      - "(w / if.conj|even_if.conj|as_if.conj|whenever.conj|while.conj|because.conj|since.conj \
        :ARG2 x)"
      - "(x :ARG1-of (m / usually.adv|often.adv|sometimes.adv|still.adv|at_first.adv|\
        in_those_days.adv|back_then.adv|at_that_time.adv))"
  - en: "(x :tense past)"
    fr: "(x :tense past)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x / be.v :ARG2 (y / shock.n|success.n|failure.n|surprise.n|pleasure.n|disaster.n|\
      blow.n))"
    unless_en:
      - "(x :perfect +)"
      - "(w :tense past :ARG2 x)"
      - "(w / if.conj|even_if.conj|as_if.conj|whenever.conj|while.conj|because.conj|since.conj \
        :ARG2 x)"
      - "(x :ARG1-of (m / usually.adv|often.adv|sometimes.adv|still.adv|at_first.adv|\
        in_those_days.adv|back_then.adv|at_that_time.adv))"
  - en: "(x :tense past)"
    fr: "(x :tense past)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x / scared.adj|afraid.adj|frightened.adj|surprised.adj|shocked.adj|relieved.adj|\
      embarrassed.adj|feel_like.v|feel_sorry.v|can.v :ARG1-of (w / when.conj :ARG2 (c / hear.v|\
      see.v|read.v|learn.v|find_out.v|jump.v|tell.v :tense past)))"
    unless_en: ["(x :perfect +)", "(w :tense past :ARG2 x)"]
  - en: "(x :tense past)"
    fr: "(x :tense past)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x / can.v :ARG2 (v :ARG1-of (w / when.conj :ARG2 (c / hear.v|see.v|read.v|learn.v|\
      find_out.v :tense past))))"
    unless_en: ["(x :perfect +)", "(w :tense past :ARG2 x)"]
  - en: "(x :tense past)"
    fr: "(x :tense past)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x / offended.adj|surprised.adj|shocked.adj|impressed.adj|disappointed.adj|moved.adj|\
      touched.adj|amazed.adj|scared.adj|frightened.adj :ARG1-of (p / by.prep|at.prep|\
      at_the_sight_of.prep))"
    unless_en:
      - "(x :perfect +)"
      - "(w :tense past :ARG2 x)"
      - "(w / if.conj|even_if.conj|as_if.conj|whenever.conj|while.conj|because.conj|since.conj \
        :ARG2 x)"
      - "(x :ARG1-of (m / usually.adv|often.adv|sometimes.adv|still.adv|at_first.adv|\
        in_those_days.adv|back_then.adv|at_that_time.adv))"
  - en: "(x :tense past)"
    fr: "(x :tense past)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x / stupid.adj|foolish.adj|kind.adj|lucky.adj|nice.adj|crazy.adj :ARG1-of (m / \
      sufficiently_so.adv))"
    unless_en:
      - "(x :perfect +)"
      - "(w :tense past :ARG2 x)"
      - "(w / if.conj|even_if.conj|as_if.conj|whenever.conj|while.conj|because.conj|since.conj \
        :ARG2 x)"
  - en: "(x / gone.adj :tense past)"
    fr: "(x / absent.adj :tense past)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1-of (m / how_long.adv))"
    unless_en: "(x :perfect +)"
  - en: "(x :tense past)"
    fr: "(x :tense past)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :ARG1-of (m / eventually.adv|finally.adv|how_long.adv|for_a_while.adv|\
      for_a_moment.adv|for_a_minute.adv|for_a_second.adv|for_a_long_time.adv|all_night.adv|\
      all_day.adv|all_morning.adv|all_afternoon.adv|all_evening.adv|immediately.adv|\
      suddenly.adv))"
    unless_en:
      - "(x :perfect +)"
      - "(w :tense past :ARG2 x)"
      - "(w / if.conj|even_if.conj|as_if.conj|whenever.conj|while.conj|because.conj|since.conj \
        :ARG2 x)"
      - "(x :ARG1-of (m / usually.adv|often.adv|sometimes.adv|still.adv|at_first.adv|\
        in_those_days.adv|back_then.adv|at_that_time.adv))"
      - "(x :progressive +)"
      - "(x / be_going_to.v|be_supposed_to.v|used_to.v|gone.adj)"
  - en: "(x :tense past)"
    fr: "(x :tense past)"
    mainly: en-fr
    cost: -0.5
    if_en: "(w / as_soon_as.conj|after.conj|once.conj :ARG2 x)"
    unless_en: ["(x :perfect +)", "(x :progressive +)", "(m / usually.adv|often.adv|always.adv)"]
  - en: "(x :tense past)"
    fr: "(x :tense past)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x / like.v|enjoy.v|love.v :ARG2 (y / what.pron :rel (c :tense past)))"
    unless_en:
      - "(x :perfect +)"
      - "(w :tense past :ARG2 x)"
      - "(w / if.conj|even_if.conj|as_if.conj|whenever.conj|while.conj|because.conj|since.conj \
        :ARG2 x)"
      - "(x :ARG1-of (m / usually.adv|often.adv|sometimes.adv|still.adv|at_first.adv|\
        in_those_days.adv|back_then.adv|at_that_time.adv))"
      - "(c :progressive +)"
  - {en: "(x :tense past)", fr: "(x :tense past)", mainly: en-fr, cost: -0.5,
     if_en: "(x / weigh.v :ARG2 (y / self.pron))"}
  - en: "(x :tense past)"
    fr: "(x :tense past)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x / cost.v :ARG2 (y / anything.pron|nothing.pron))"
    unless_en:
      - "(x :perfect +)"
      - "(w :tense past :ARG2 x)"
      - "(w / if.conj|even_if.conj|as_if.conj|whenever.conj|while.conj|because.conj|since.conj \
        :ARG2 x)"
  - en: "(x :tense past)"
    fr: "(x :tense past)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x / unable.adj|careless.adj|rude.adj|lucky.adj|unlucky.adj|foolish.adj|selfish.adj|\
      unfair.adj|brave.adj|clumsy.adj :ARG1 (s / i.pron|you.pron|we.pron))"
    unless_en:
      - "(x :perfect +)"
      - "(w :tense past :ARG2 x)"
      - "(w / if.conj|even_if.conj|as_if.conj|whenever.conj|while.conj|because.conj|since.conj \
        :ARG2 x)"
      - "(x :ARG1-of (m / usually.adv|often.adv|sometimes.adv|still.adv|at_first.adv|\
        in_those_days.adv|back_then.adv|at_that_time.adv))"
  - en: "(x :tense past)"
    fr: "(x :tense past)"
    mainly: en-fr
    cost: -0.5
    if_en:
      - "(x :ARG1-of (m / yesterday.adv|last_night.adv|barely.adv))"
      - "(x / there_be.v|have_time.v|like.v|enjoy.v)"
    unless_en:
      - "(x :perfect +)"
      - "(w :tense past :ARG2 x)"
      - "(w / if.conj|even_if.conj|as_if.conj|whenever.conj|while.conj|because.conj|since.conj \
        :ARG2 x)"
  - en: "(x :tense past)"
    fr: "(x :tense past)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x / can.v :polarity - :ARG2 (v :ARG1-of (m / last_night.adv|all_night.adv)))"
    unless_en: ["(x :perfect +)", "(w :tense past :ARG2 x)"]
  - en: "(x :tense past)"
    fr: "(x :tense past)"
    mainly: en-fr
    cost: -0.5
    if_en: "(c / but.conj :op1 (v / try.v :tense past) :op2 (x / can.v))"
    unless_en: "(x :perfect +)"
  - en: "(x :tense past)"
    fr: "(x :tense past)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x / live.v :ARG2 (y / *.n|*.det))"
    unless_en:
      - "(x :perfect +)"
      - "(w :tense past :ARG2 x)"
      - "(w / if.conj|even_if.conj|as_if.conj|whenever.conj|while.conj|because.conj|since.conj \
        :ARG2 x)"
  - en: "(x :tense past)"
    fr: "(x :tense past)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x / offended.adj|moved.adj|touched.adj :ARG2 y)"
    unless_en:
      - "(x :perfect +)"
      - "(w :tense past :ARG2 x)"
      - "(w / if.conj|even_if.conj|as_if.conj|whenever.conj|while.conj|because.conj|since.conj \
        :ARG2 x)"
  - en: "(x :tense past)"
    fr: "(x :tense past)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x / can.v :polarity - :ARG2 (v / help_doing.v))"
    unless_en:
      - "(x :perfect +)"
      - "(w :tense past :ARG2 x)"
      - "(w / if.conj|even_if.conj|as_if.conj|whenever.conj|while.conj|because.conj|since.conj \
        :ARG2 x)"
      - "(x :ARG1-of (m / usually.adv|often.adv|sometimes.adv|still.adv|at_first.adv|\
        in_those_days.adv|back_then.adv|at_that_time.adv))"
      - "(v :ARG2 (u / think.v|wonder.v|feel.v))"

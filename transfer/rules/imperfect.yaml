# The English past: imperfect or passé composé.
format: 1

rules:
  # A past state is in the imperfect, and a past event in the passé composé.
  - en: "(x :tense past)"
    fr: "(x :tense past :aspect imperfective)"
    cost: {en-fr: 1, fr-en: 0.4}
    required: fr-en
    unless_en: "(x :perfect +)"
  - en: "(x :tense past)"
    fr: "(x :tense past :aspect imperfective)"
    cost: -0.3
    if_en: "(x :class state)"
    if_fr: "(x :class state)"
    unless_en:
      - "(x :perfect +)"
      - "(x :ARG1-of (m / always.adv|never.adv|ever.adv))"
      - "(x / like.v|enjoy.v|love.v :mood question)"
      - "(x / understand.v)"
      - "(x / have.v :ARG2 (y :class time :det indef))"
      - "(x / have.v :ARG2 (y / accident.n|experience.n|storm.n|idea.n|baby.n|argument.n|fight.n|\
        conversation.n|meeting.n|party.n|stroke.n|heart_attack.n|nightmare.n|chance.n))"
      - "(x / have.v :ARG1-of (m / yesterday.adv|last_night.adv|ago.prep|recently.adv))"
      - "(x / have_to.v :ARG2 (v / *.v))"
      - "(x / have.v :ARG2 (y / dream.n|trip.n|vacation.n|holiday.n|flight.n|talk.n|chat.n|\
        debate.n|disagreement.n|rain.n|snow.n|reaction.n|\
        discussion.n|quarrel.n|operation.n|interview.n|fun.n|success.n|time.n|visitor.n|\
        breakfast.n|lunch.n|dinner.n|meal.n|drink.n|coffee.n|test.n|exam.n|reply.n|answer.n))"
      - "(x / have.v :mood question :ARG2 (y :ARG1-of (a / good.adj|nice.adj|great.adj)))"
      - "(x / cost.v :ARG3 y)"
      - "(x / agree.v|assume.v|appreciate.v)"
      - "(x / enjoy.v|like.v|love.v|hate.v :ARG2 (y / movie.n|film.n|show.n|concert.n|party.n|\
        book.n|idea.n|meal.n|trip.n|speech.n|story.n|game.n))"
      - "(x :ARG1-of (m / suddenly.adv|finally.adv|immediately.adv|twice.adv))"
      - "(x :ARG1-of (p / for.prep :ARG2 (y :class time)))"
  - en: "(x :tense past)"
    fr: "(x :tense past :aspect imperfective)"
    cost: -0.3
    if_en: "(x / *.adj|*.prep|*.adv|be.v|there_be.v|can.v|be_going_to.v|be_so.v|be_left.v|\
      be_supposed_to.v|be_about_to.v|be_allowed_to.v|have_no_idea.v)"
    if_fr: "(x / *.adj|*.prep|*.adv|être.v|il_y_a.v)"
    unless_en:
      - "(x :perfect +)"
      - "(x :ARG1-of (m / always.adv|never.adv|ever.adv|twice.adv|finally.adv))"
      - "(x :ARG1-of (p / for.prep :ARG2 (y :class time)))"
      - "(x / injured.adj|wounded.adj|hurt.adj)"
      - "(x / surprised.adj|shocked.adj|disappointed.adj|impressed.adj|amazed.adj :ARG2 y)"
      - "(x / there_be.v :ARG2 (y / accident.n|earthquake.n|explosion.n|fire.n|storm.n|fight.n|\
        mistake.n|misunderstanding.n|change.n|delay.n|answer.n|murder.n|flood.n))"

  # A habit.
  - en: "(x :tense past)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.3
    if_en: "(x :ARG1-of (m / usually.adv|sometimes.adv|generally.adv|seldom.adv|rarely.adv|\
      still.adv))"
    unless_en: "(x :perfect +)"
  - en: "(x :tense past)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.3
    if_en: "(x :ARG1-of (p :ARG2 (y :class time :quant (q / every.det|each.det))))"
    unless_en: "(x :perfect +)"
  - en: "(x :tense past)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.3
    if_en:
      - "(x :ARG1-of (w / when.conj :ARG2 (c / young.adj|little.adj|be.v :tense past)))"
      - "(x / play.v|listen.v|watch.v|read.v|eat.v|drink.v|wear.v|spend.v|swim.v|walk.v|live.v|\
        work.v|think.v|dream.v|sing.v|smoke.v|try.v|collect.v|help.v|sleep.v|ride.v)"
    unless_en: "(x :perfect +)"
  - en: "(x :tense past)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.3
    if_en: "(x :ARG1-of (w / whenever.conj))"
    unless_en: "(x :perfect +)"
  - en: "(x :tense past)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.3
    if_en: "(w / whenever.conj|what_if.conj :ARG2 x)"
    unless_en: "(x :perfect +)"

  # The setting of something else.
  - en: "(x :tense past)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.3
    if_en: "(w / when.conj|because.conj :ARG2 (x / live.v|work.v|feel.v))"
    unless_en: "(x :perfect +)"
  - en: "(x :tense past)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.3
    if_en: "(x / live.v|wear.v|speak.v|care.v|plan.v|smell.v|hurt.v :ARG1 s)"
    unless_en:
      - "(x :perfect +)"
      - "(x :ARG1-of (m / for.prep|until.prep|to.prep|with.prep|never.adv|always.adv|ever.adv))"
      - "(x / live.v|hurt.v|plan.v :ARG2 (y / *.n|*.pron))"
      - "(x / speak.v :ARG1-of m)"
  - en: "(x :tense past)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.3
    if_en: "(x / accompany.v|cover.v|fill.v|locate.v|line.v|furnish.v|decorate.v|equip.v|\
      hide.v|tie.v|lock.v|dress.v|know.v|respect.v|write.v :voice passive)"
    unless_en: ["(x :perfect +)", "(x / write.v|hide.v|tie.v|lock.v|decorate.v :ARG1 y)"]

  # A single failure or success.
  - en: "(x / can.v :tense past)"
    fr: "(x / pouvoir.v :tense past)"
    mainly: en-fr
    cost: -0.4
    if_en: "(x :form able)"
    unless_en: "(y :tense past :ARG2 x)"
  - en: "(x / can.v :tense past)"
    fr: "(x / pouvoir.v :tense past)"
    mainly: en-fr
    cost: -0.4
    if_en: "(x :polarity - :ARG2 (v / *.v))"
    unless_en:
      - "(y :ARG2 x)"
      - "(v :class state)"
      - "(v / be.v|see.v|hear.v|speak.v|read.v|write.v|walk.v|swim.v|stand_bear.v|imagine.v)"
      - "(w / when.conj)"

  # "He would often sing."
  - en: "(x :tense conditional)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.3
    if_en: "(x :ARG1-of (m / often.adv|sometimes.adv|usually.adv|always.adv|whenever.conj))"
    unless_en: ["(w / if.conj)", "(w :ARG2 x)", "(x :perfect +)", "(x / can.v|must.v|may.v)"]

  # A form that is both present and simple past is the past, if it tells of a sudden event.
  - en: "(x :tense past)"
    fr: "(x :tense past)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x / avertir.v|saisir.v|s'enfuir.v|choisir.v|franchir.v|s'évanouir.v|rougir.v|\
      atterrir.v|bondir.v|réussir.v|finir_par.v|surgir.v|trahir.v|punir.v|pâlir.v|gravir.v|\
      brandir.v|engloutir.v :form literary)"
    unless_fr: ["(x :ARG1 (s / je.pron|tu.pron|on.pron))", "(v :tense present|future)"]
  - en: "(x :tense past)"
    fr: "(x :tense past)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x / voir.v :form literary :ARG2 y)"
    unless_fr: "(y / vie.n|rêve.n|existence.n|moment.n|enfer.n)"

  # A progressive stays imperfect when another rule takes it: "il était assis".
  - en: "(x :tense past)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.45
    if_en: "(x :progressive +)"
    unless_en: "(x :perfect +)"
  - en: "(x :tense past)"
    fr: "(x :tense past)"
    mainly: fr-en
    cost: -1
    if_fr: "(c :op1 (v :form literary) :op2 (x :form literary))"
    unless_fr: "(v :ARG1 (s / je.pron|tu.pron))"
  - en: "(x :tense past)"
    fr: "(x :tense past)"
    mainly: fr-en
    cost: -1
    if_fr: "(v :tense past :ARG1-of (w / quand.conj|lorsque.conj|dès_que.conj \
      :ARG2 (x :form literary)))"
  - en: "(x :tense past)"
    fr: "(x :tense past)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :form literary :ARG2 (c :tense past :aspect imperfective))"

  # "I was young and foolish."
  - en: "(x :tense past)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -0.3
    if_en: "(x / *.conj :op1 (a / *.adj))"
    unless_en:
      - "(x :perfect +)"
      - "(a :tense t)"

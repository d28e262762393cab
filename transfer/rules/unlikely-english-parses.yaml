# English readings that parse but are seldom meant. Each rule only adds a cost.
format: 1

rules:

  # "Tell me where it is" asks a question.
  - en: "(v :ARG1-of c)"
    fr: "(v :ARG1-of c)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en:
      - "(c / where_free.conj|where.conj)"
      - "(v / tell.v|ask.v|know.v|show.v|remember.v|wonder.v|forget.v|see.v|guess.v|say.v|\
        explain.v|decide.v|find_out.v|understand.v|care.v)"

  # In "food to feed your family", the family is no second object.
  - en: "(v :ARG3 y)"
    fr: "(v :ARG3 y)"
    mainly: en-fr
    cost: 4
    required: en-fr
    if_en:
      - "(y :task t)"
      - "(v :dative shifted)"
  - en: "(n :task v)"
    fr: "(n :task v)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en: "(v :ARG3 y :dative shifted :ARG2 n)"
    unless_en: "(v / give.v|tell.v|show.v|offer.v|ask.v|teach.v|send.v|lend.v|sell.v|pay.v|bring.v)"

  # "His" is a possessive before a word that can be a noun.
  - en: "(n :poss p)"
    fr: "(n :poss p)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en:
      - "(n / one_thing.n)"
      - "(p / he.pron)"

  # "I am right behind you."
  - en: "(a :ARG1-of p)"
    fr: "(a :ARG1-of p)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en:
      - "(a / right.adj :tense t)"
      - "(p / behind.prep|after.prep|before.prep|next_to.prep|beside.prep|in_front_of.prep|\
        outside.prep|under.prep|above.prep|across.prep|there.adv|here.adv|outside.adv)"

  # "It is kind of you."
  - en: "(v :ARG1-of m)"
    fr: "(v :ARG1-of m)"
    mainly: en-fr
    cost: 4
    required: en-fr
    if_en:
      - "(m / kind_of.adv)"
      - "(v / be.v :ARG2 (y :class pronoun))"

  # "Please" is no command.
  - en: "(v :mood imperative)"
    fr: "(v :mood imperative)"
    mainly: en-fr
    cost: 6
    required: en-fr
    if_en: "(v / please.v)"

  # "She's got books" is no passive.
  - en: "(v :ARG3 y)"
    fr: "(v :ARG3 y)"
    mainly: en-fr
    cost: 5
    required: en-fr
    if_en: "(v / get.v :voice passive)"

  # In "I never thought I would see you again", the seeing is repeated.
  - en: "(v :ARG1-of m)"
    fr: "(v :ARG1-of m)"
    mainly: en-fr
    cost: 2
    required: en-fr
    if_en:
      - "(m / again_never.adv|again.adv)"
      - "(v / think.v|believe.v|imagine.v|expect.v|hope.v|dream.v|know.v|say.v|promise.v :ARG2 \
        (c :tense t))"

  # "Which ones of them".
  - en: "(n :quant d)"
    fr: "(n :quant d)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en:
      - "(n / one_thing.n)"
      - "(d / which.det)"

  # "Any farther" and "any more" hold no object.
  - en: "(v :ARG2 a)"
    fr: "(v :ARG2 a)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en:
      - "(a / any.det)"
      - "(v :ARG1-of (m :degree comparative))"
    unless_en: "(a :of y)"

  # After "to", these are verbs, unless one goes somewhere.
  - en: "(v :ARG1-of m)"
    fr: "(v :ARG1-of m)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en: "(m / to_work.adv)"
    unless_en: "(v / go.v|come.v|walk.v|drive.v|get.v|ride.v|take.v|bring.v|wear.v|return.v|\
        commute.v|run.v|cycle.v|travel.v|hurry.v|rush.v|send.v|carry.v|late.adj|*_back.v|\
        *_off.v|way.n|put.v|set.v)"
  - en: "(p :ARG2 n)"
    fr: "(p :ARG2 n)"
    mainly: en-fr
    cost: 2.5
    required: en-fr
    if_en:
      - "(p / to.prep)"
      - "(n / help.n|rest.n|reason.n|wear.n|travel.n|gossip.n|love.n|exercise.n|talk.n|fish.n|\
        duck.n|study.n|play.n|practice.n|progress.n|change.n|control.n|trust.n|rain.n|snow.n|\
        smoke.n|water.n|paint.n|drink.n|use.n :det mass)"
    unless_en: "(n :ARG1-of a)"

  # "He is German" names no language.
  - en: "(v :ARG2 n)"
    fr: "(v :ARG2 n)"
    mainly: en-fr
    cost: 2.5
    required: en-fr
    if_en:
      - "(v / be.v :ARG1 (s :class human))"
      - "(n :det mass)"
    unless_en: "(n :ARG1-of a)"

  # "Yet" belongs to the verb that is denied.
  - en: "(c :ARG1-of m)"
    fr: "(c :ARG1-of m)"
    mainly: en-fr
    cost: 2
    required: en-fr
    if_en:
      - "(m / yet.adv|anymore.adv|either.adv)"
      - "(v :polarity - :ARG2 c)"
      - "(c :tense t)"
    unless_en: "(c :polarity -)"

  # "When they see you like this".
  - en: "(v :ARG2 c)"
    fr: "(v :ARG2 c)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en:
      - "(v / see.v)"
      - "(c / like.v :that omitted :ARG2 (y / this.pron|that.pron))"

  # In "he's married" and "what's written", the verb is "be".
  - en: "(v :ARG1 s)"
    fr: "(v :ARG1 s)"
    mainly: en-fr
    cost: 2.5
    required: en-fr
    if_en: "(v / marry.v|worry.v|serve.v|write.v|scare.v|confuse.v|hurt.v|divorce.v|retire.v|\
        tire.v|close.v|lock.v|pay.v|use.v :perfect + :tense present)"
    unless_en:
      - "(v :ARG2 y)"
      - "(v :progressive +)"
      - "(s / i.pron|you.pron|we.pron|they.pron)"

  # "Well," opens a reply.
  - en: "(v :ARG1-of m)"
    fr: "(v :ARG1-of m)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en: "(m / well.adv :position front)"

  # "There is nothing better."
  - en: "(v :ARG1-of m)"
    fr: "(v :ARG1-of m)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en:
      - "(v / there_be.v)"
      - "(m / well.adv|badly.adv)"

  # "She left her children": "her" is a possessive.
  - en: "(v :ARG3 y)"
    fr: "(v :ARG3 y)"
    mainly: en-fr
    cost: 1.5
    required: en-fr
    if_en:
      - "(y / she.pron)"
      - "(v / leave.v|find.v|get.v|make.v|keep.v|save.v|read.v|sell.v|cook.v|take.v|do.v|pass.v|\
        throw.v|feed.v :dative shifted :ARG2 (n :det mass|indef))"
    unless_en: "(n :det indef :number sg)"

  # "Some pretty stupid things".
  - en: "(n :ARG1-of a)"
    fr: "(n :ARG1-of a)"
    mainly: en-fr
    cost: 2
    required: en-fr
    if_en:
      - "(a / pretty.adj)"
      - "(n :ARG1-of (b / good.adj|bad.adj|stupid.adj|big.adj|strange.adj|weird.adj|serious.adj|\
        important.adj|interesting.adj|hard.adj|tough.adj|cool.adj|nice.adj|amazing.adj|\
        smart.adj|long.adj|crazy.adj))"

  # "This small".
  - en: "(n :ARG1-of a)"
    fr: "(n :ARG1-of a)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en:
      - "(n / this.pron|that.pron)"
      - "(a / *.adj)"

  # "A little earlier" is one phrase.
  - en: "(v :ARG1-of m)"
    fr: "(v :ARG1-of m)"
    mainly: en-fr
    cost: 1.5
    required: en-fr
    if_en:
      - "(m / a_little.adv|a_bit.adv|a_lot.adv|a_little_bit.adv)"
      - "(v :ARG1-of (e / earlier.adv|later.adv|sooner.adv))"
  - en: "(v :ARG1-of m)"
    fr: "(v :ARG1-of m)"
    mainly: en-fr
    cost: 1.5
    required: en-fr
    if_en:
      - "(m / a_little.adv|a_bit.adv|a_lot.adv|a_little_bit.adv)"
      - "(v :ARG1-of (e :degree comparative))"
    unless_en: "(m :degree comparative)"

  # One person is not "all" or "both".
  - en: "(v :ARG1-of m)"
    fr: "(v :ARG1-of m)"
    mainly: en-fr
    cost: 4
    required: en-fr
    if_en:
      - "(m / all_floating.adv|both_floating.adv)"
      - "(v :ARG1 (s / i.pron|he.pron|she.pron))"

  # "How many times" asks how often.
  - en: "(v :ARG2 n)"
    fr: "(v :ARG2 n)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en:
      - "(n / time.n :number pl :quant (d / how_many.det))"
      - "(v / *.v)"

  # In "for seven years when she was born", the years are no date.
  - en: "(n :rel c)"
    fr: "(n :rel c)"
    mainly: en-fr
    cost: 2.5
    required: en-fr
    if_en:
      - "(n :count k)"
      - "(c :ARG1-of (p / time.prep :ARG2 n))"

  # Money and help do nothing.
  - en: "(n :rel c)"
    fr: "(n :rel c)"
    mainly: en-fr
    cost: 1.5
    required: en-fr
    if_en:
      - "(n / money.n|help.n|trouble.n|fun.n|luck.n|nerve.n|use.n|time.n|difficulty.n)"
      - "(c :ARG1 n)"
    unless_en: "(c :tense t)"

  # A hobby does not collect stamps.
  - en: "(v :ARG1 s)"
    fr: "(v :ARG1 s)"
    mainly: en-fr
    cost: 4
    required: en-fr
    if_en:
      - "(v :progressive +)"
      - "(s / hobby.n|job.n|pastime.n|dream.n|goal.n|passion.n|specialty.n)"
    unless_en: "(v / get.v|become.v|come_true.v|go.v|kill.v)"

  # Nobody is a color.
  - en: "(v :ARG2 n)"
    fr: "(v :ARG2 n)"
    mainly: en-fr
    cost: 2
    required: en-fr
    if_en:
      - "(v / be.v :ARG1 (s :class human))"
      - "(n / *.n :quant (d / which.det))"
      - "(n / color.n)"

  # "I've got one left."
  - en: "(v :ARG2 c)"
    fr: "(v :ARG2 c)"
    mainly: en-fr
    cost: 4
    required: en-fr
    if_en: "(v / get_done.v :perfect + :ARG2 (c / leave.v))"

  # "Run that fast".
  - en: "(v :ARG2 x)"
    fr: "(v :ARG2 x)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en:
      - "(x / that.pron|this.pron)"
      - "(v / run.v|move.v|walk.v|work.v|sleep.v|go.v|live.v|stay.v|wait.v|talk.v|swim.v|\
        drive.v|last.v|take.v|come.v :ARG1-of (m / fast.adv|hard.adv|long.adv|far.adv|late.adv|\
        early.adv|often.adv|well.adv|quickly.adv))"

  # "Happy to work".
  - en: "(v :ARG1-of p)"
    fr: "(v :ARG1-of p)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en:
      - "(p / to.prep :ARG2 (n / work.n|sleep.n|dance.n :det mass))"
      - "(v / *.adj|bear.v|want.v|like.v|need.v|have.v|start.v|try.v|continue.v|love.v|hate.v)"
    unless_en: "(v / late.adj)"

  # "To me" is a verb's own object if it can be.
  - en: "(v :ARG1-of p)"
    fr: "(v :ARG1-of p)"
    mainly: en-fr
    cost: 1.8
    required: en-fr
    if_en:
      - "(p / to.prep :ARG2 (y :class pronoun))"
      - "(v / *.v)"

# The French article of a bare English object, by its verb.
format: 1

rules:
  # The subject of a relative clause is not a whole kind, if it is had, found or made.
  - en: "(x :det indef)"
    fr: "(x :det indef)"
    mainly: en-fr
    cost: -1.1
    if_en: "(v / have.v|need.v|want.v|find.v|buy.v|make.v|do.v|see.v|meet.v|know.v|use.v|read.v|\
        write.v|sell.v|say.v|tell.v|ask.v|look_for.v|get.v|give.v|bring.v|be.v|hire.v|eat.v|wear.v \
        :ARG2 (x :number pl :rel r))"
  - en: "(x :det mass)"
    fr: "(x :det mass)"
    mainly: en-fr
    cost: -1.1
    if_en: "(v / have.v|there_be.v|need.v|want.v|find.v|buy.v|use.v|look_for.v|get.v :ARG2 (x / \
        work.n|money.n|food.n|water.n|information.n|time.n|music.n :rel r))"
  - en: "(x :det indef)"
    fr: "(x :det indef)"
    mainly: en-fr
    cost: -0.7
    if_en: "(v / be.v :ARG2 (x / people.n :ARG1-of (a / *.adj)))"
    unless_en: "(a :degree d)"
  - en: "(x :det indef)"
    fr: "(x :det indef)"
    mainly: en-fr
    cost: -0.7
    if_en: "(p / for.prep :ARG2 (x / generation.n|age.n|*_reason.n :number pl))"
  - en: "(x :det mass)"
    fr: "(x :det mass)"
    mainly: en-fr
    cost: -0.7
    if_en: "(v / listen.v :ARG2 (x / music.n|jazz.n|rock.n|rap.n|*_music.n))"

  # What one cannot stand, collects or tells apart is the whole kind.
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.7
    if_en: "(v / stand.v|stand_bear.v|collect.v|look_down_on.v|look_down.v|recycle.v|relieve.v|\
        mix.v|take_care.v|tell_apart.v :ARG2 x)"
    unless_en:
      - "(x :det indef :number sg)"
      - "(x :rel r)"
      - "(x :whole w)"
      - "(v / collect.v :ARG2 (x / money.n|information.n|data.n|evidence.n|wood.n|firewood.n|\
        signature.n|water.n|fund.n))"
      - "(v / mix.v :mood imperative :ARG2 (x :det mass))"
      - "(x / one_thing.n)"
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.7
    if_en: "(v / distinguish.v|tell_from.v|confuse.v :ARG2 x)"
    unless_en: ["(x :det indef :number sg)", "(x :rel r)", "(x :whole w)"]
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.7
    if_en: "(v / distinguish.v|tell_from.v|confuse.v :ARG3 x)"
    unless_en: ["(x :det indef :number sg)", "(x :rel r)", "(x :whole w)"]
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.7
    if_en: "(x / hay_fever.n|first_aid.n|teaching.n)"
    unless_en: "(v / need.v|do.v :ARG2 x)"
  - en: "(x / fever.n :det indef :number sg)"
    fr: "(x / fièvre.n :det mass :number sg)"
    mainly: en-fr
    cost: -2.2
    if_en: "(v / have.v :ARG2 x)"
    unless_en: "(x :ARG1-of a)"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.6
    if_en: "(v / have.v :ARG2 (x / shoulder.n|ear.n|lip.n|foot.n|leg.n :number pl :ARG1-of (a / \
        narrow.adj|broad.adj|wide.adj|pointy.adj|pointed.adj|chapped.adj|dry.adj|cold.adj|wet.adj|\
        swollen.adj)))"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.6
    if_en: "(a / *.adj :ARG1 (v :ARG1 (x :number pl :class human)) :subject impersonal)"
    unless_en: "(x :rel r)"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.6
    if_en: "(v / know.v|learn.v :ARG1-of (p / about.prep|on.prep :ARG2 (x :number pl)))"

  # The later members of a longer list are whole kinds, as the first is.
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -1
    if_en: "(v :tense t :ARG1 (c :op2 (d :op1 x)))"
    unless_en: "(x :det indef :number sg)"
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -1
    if_en: "(v :tense t :ARG1 (c :op2 (d :op2 x)))"
    unless_en: "(x :det indef :number sg)"

  # "They are all vehicles" is not "they are all the vehicles".
  - en: "(x :det def)"
    fr: "(x :det def)"
    mainly: en-fr
    required: en-fr
    cost: 1.5
    if_en: "(v / be.v :ARG1 s :ARG2 (x :whole (d / all.det) :number pl))"
    unless_en: ["(x :rel r)", "(x :ARG1-of (p / *.prep))", "(s / this.pron|that.pron|one_thing.n)"]
  - en: "(x :det mass)"
    fr: "(x :det mass)"
    mainly: en-fr
    cost: -0.7
    if_en: "(v / listen.v :ARG1-of (p / to.prep :ARG2 (x / music.n|jazz.n|rock.n|rap.n|\
        *_music.n)))"
  - en: "(x :det mass)"
    fr: "(x :det indef)"
    mainly: en-fr
    cost: -1.2
    if_en: "(v / speak.v :ARG2 (x :ARG1-of (a / good.adj|perfect.adj|excellent.adj|bad.adj|\
        poor.adj|broken.adj)))"

# Objects that parse but are seldom meant. Each rule only adds a cost.
format: 1

rules:

  # In "the last time we met", nobody meets a time.
  - en: "(n :rel v)"
    fr: "(n :rel v)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en:
      - "(n / time.n :ARG1-of (a / first.adj|last.adj|next.adj|second.adj|only.adj))"
      - "(v :ARG2 n)"
  - en: "(v :ARG2 n)"
    fr: "(v :ARG2 n)"
    mainly: en-fr
    cost: 2
    required: en-fr
    if_en:
      - "(n / morning.n|afternoon.n|evening.n|week.n|month.n|year.n|weekend.n|summer.n|winter.n|\
        time.n :quant (d / this.det|last.det|next.det|every.det))"
      - "(v / *.v)"
    unless_en: "(v / spend.v|waste.v|enjoy.v|remember.v|forget.v|have.v|like.v|love.v|hate.v|\
      need.v|want.v|choose.v|pick.v|save.v|take.v|celebrate.v|mention.v|ruin.v|describe.v|\
      recall.v|miss.v|prefer.v|lose.v|kill.v|be.v|count.v|plan.v|regret.v|*.prep|*_about.v|\
      *_to.v|*.adj)"

  # "Why did you do that last night?"
  - en: "(n :ARG1-of a)"
    fr: "(n :ARG1-of a)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en:
      - "(a / last.adj|next.adj)"
      - "(n / night.n|week.n|year.n|month.n|time.n :quant (d / that.det|this.det))"

  # "Time to prepare" is time for preparing.
  - en: "(n :task v)"
    fr: "(n :task v)"
    mainly: en-fr
    cost: 2.5
    required: en-fr
    if_en: "(n / time.n|money.n|room.n)"
    unless_en: "(v / spare.v|waste.v|lose.v|kill.v|devote.v|give.v|spend.v|lend.v|invest.v|\
      burn.v|rent.v|clean.v|offer.v)"

  # "Do you want me to comb your hair?"
  - en: "(v :ARG1-of p)"
    fr: "(v :ARG1-of p)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en:
      - "(p / to.conj)"
      - "(v / want.v|need.v|like.v|expect.v :ARG2 (y :class human))"

  # "I have never seen anyone like him."
  - en: "(v :ARG2 c)"
    fr: "(v :ARG2 c)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en: "(v / see.v|hear.v|watch.v|meet.v :ARG2 (c / like.v))"
    unless_en: "(c :tense t)"

  # "Who is there?"
  - en: "(v :ARG2 w)"
    fr: "(v :ARG2 w)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en: "(v / there_be.v :ARG2 (w / who.pron))"

  # "It is fun to speak in English" has an empty "it".
  - en: "(v :ARG2 i)"
    fr: "(v :ARG2 i)"
    mainly: en-fr
    cost: 1.5
    required: en-fr
    if_en:
      - "(i / it.pron)"
      - "(a / *.adj :ARG1 (v :ARG1-of (m / *.prep)))"
    unless_en:
      - "(a :subject impersonal)"
      - "(v :subject clause)"

  # "It looks as if she knows": "she" does not repeat "it".
  - en: "(v :ARG1 x)"
    fr: "(v :ARG1 x)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en: ["(x / it.pron :gender fem)", "(w / look_seem.v|sound.v|seem.v :ARG2 v)"]

  # "Ça fait une heure qu'il attend."
  - en: "(n :rel c)"
    fr: "(n :rel c)"
    mainly: fr-en
    cost: 3
    required: fr-en
    if_fr: "(v / faire.v :ARG1 (s / ce.pron) :ARG2 (n :class time))"

  # One speaks on the telephone, and not to it.
  - en: "(v :ARG3 y)"
    fr: "(v :ARG3 y)"
    mainly: fr-en
    cost: 3
    required: fr-en
    if_fr:
      - "(v / parler_de.v|dire.v|annoncer.v|raconter.v|expliquer.v|demander.v)"
      - "(y / téléphone.n|radio.n|télé.n|télévision.n|réunion.n|école.n|maison.n|bureau.n|fête.n|\
        dîner.n|déjeuner.n|travail.n)"

  # "What time" asks when.
  - en: "(v :ARG2 n)"
    fr: "(v :ARG2 n)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en:
      - "(n / time.n :quant (d / which.det))"
      - "(v / *.v)"
    unless_en: "(v / be.v|have.v|prefer.v|choose.v|suggest.v)"

# Phrases whose French article is fixed, or absent.
format: 1

rules:
  - en: "(x :det mass)"
    fr: "(x :det mass)"
    mainly: en-fr
    cost: -0.7
    if_en: "(p / about.prep :tense t :ARG1 (i / it.pron) :ARG2 (x / money.n|love.n|music.n|\
        business.n|work.n|politics.n))"
    unless_en: "(x :ARG1-of m)"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.8
    if_en: "(v / be.v :ARG2 (x / friend.n :number pl :ARG1-of (a / good.adj :degree superlative)))"
  - en: "(v / be.v :ARG2 (x / friend.n :det indef :number pl))"
    fr: "(v / être.v :ARG2 (x / ami.n :det none :number sg))"
    mainly: en-fr
    cost: -0.9
    if_en: "(v :ARG1 (s / i.pron|he.pron|you.pron) :ARG1-of (p / with.prep))"
    unless_en: "(x :ARG1-of m)"
  - en: "(c :op1 (a :det indef) :op2 (b :det indef))"
    fr: "(c :op1 (a :det none) :op2 (b :det none))"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(v / be.v|become.v :ARG2 c)"
      - "(a :class human :number sg)"
      - "(b :class human :number sg)"
    unless_en:
      - "(a :ARG1-of m)"
      - "(b :ARG1-of m)"
      - "(a / liar.n|thief.n|coward.n|fool.n|idiot.n|gentleman.n|genius.n|friend.n|man.n|woman.n)"
  - en: "(p / in.prep :ARG2 (x / danger.n :quant (d / any.det)))"
    fr: "(p / en.prep :ARG2 (x / danger.n :det none))"
    mainly: en-fr
    cost: -1.2
  - en: "(p / in.prep :ARG2 (x / tear.n :det indef))"
    fr: "(p / en.prep :ARG2 (x / larme.n :det none))"
    mainly: en-fr
    cost: -1.2
  - en: "(x :number pl :quant (d / some.det))"
    fr: "(x :number pl :quant (d / certains.det))"
    mainly: en-fr
    cost: -1
    if_en: "(p / in.prep :ARG2 (x / place.n|country.n|case.n|area.n|region.n|way.n|part.n|\
        culture.n|city.n|state.n|situation.n))"

# Bare English nouns that take "le" in French after a preposition, or as a recipient.
format: 1

rules:
  # French avoids "du" after most prepositions.
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.3
    if_en: "(p / in.prep|to.prep|at.prep|on.prep|into.prep|through.prep|under.prep|over.prep|\
        between.prep|after.prep|before.prep|during.prep|toward.prep|despite.prep|because_of.prep|\
        due_to.prep|thanks_to.prep|beyond.prep|according_to.prep|by.prep|above.prep|below.prep|\
        around.prep :ARG2 x)"
    unless_en: ["(x :ARG1-of (a / *.adj))", "(x :whole w)", "(x / noon.n|midnight.n)"]
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.3
    if_en: "(v / *_to.v|*_on.v|*_about.v|*_against.v :ARG2 x)"
    unless_en: ["(v / listen.v)", "(x :whole w)"]
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.3
    if_en: "(v / attribute.v|owe.v|leave.v|compare.v|devote.v|sacrifice.v|expose.v|adapt.v :ARG3 x)"
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.5
    if_en: "(p / between.prep|about.prep|against.prep :ARG2 (c :op1 x))"
    unless_en: "(x :det indef :number sg)"
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.5
    if_en: "(p / between.prep|about.prep|against.prep :ARG2 (c :op2 x))"
    unless_en: "(x :det indef :number sg)"

  # Those who receive something, or are told to do it, are a class of people.
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.3
    if_en: "(v :ARG3 (x :number pl :class human|animal))"
    unless_en: ["(x / friend.n|stranger.n)", "(x :rel r)", "(x :whole w)"]
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.3
    if_en: "(a / *.adj :tense t :ARG1-of (p / with.prep|to.prep :ARG2 (x :number pl)))"
    unless_en: ["(x :rel r)", "(x :whole w)", "(a / full.adj|busy.adj|covered.adj|filled.adj|\
        crowded.adj)"]

  # The members of a list take the article that one of them would.
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.4
    if_en: "(v / *.adj|*_to.v|*_on.v|*_about.v|in.prep|to.prep|by.prep|fear.v|hate.v|enjoy.v|\
      respect.v|teach.v :ARG2 (c :op1 x))"
    unless_en:
      - "(x :det indef :number sg)"
      - "(v / full.adj|rich.adj|covered.adj|filled.adj|made.adj|tired.adj|short.adj|listen.v)"
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.4
    if_en: "(v / *.adj|*_to.v|*_on.v|*_about.v|in.prep|to.prep|by.prep|fear.v|hate.v|enjoy.v|\
      respect.v|teach.v :ARG2 (c :op2 x))"
    unless_en:
      - "(x :det indef :number sg)"
      - "(v / full.adj|rich.adj|covered.adj|filled.adj|made.adj|tired.adj|short.adj|listen.v)"

  # "Saisi par le désespoir", "détruit par le feu".
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.4
    if_en: "(v :voice passive :ARG1 x)"
    unless_en:
      - "(x :ARG1-of a)"
      - "(x :rel r)"

  # "Sentir le tabac", "demander la permission".
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.5
    if_en: "(v / smell.v|smell_of.v|taste_like.v|cope.v|deal_with.v|\
      begin.v|start.v|finish.v|resume.v|ask_for.v|ask.v|allow.v|deny.v|refuse.v|gain.v|grant.v|\
      obtain.v|regain.v|lose.v|seek.v|restore.v|maintain.v|suffer.v|due.adj :ARG2 x)"
    unless_en:
      - "(x / money.n|time.n|weight.n|blood.n|help.n|advice.n|water.n|food.n|information.n|\
        experience.n|speed.n|ground.n|sleep.n)"
      - "(x :ARG1-of a)"
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x / permission.n|access.n|independence.n|stress.n|heart_disease.n|despair.n)"
    unless_en:
      - "(v / without.prep|need.v|there_be.v|of.prep :ARG2 x)"
      - "(x :ARG1-of a)"
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.5
    if_en: "(v / abhor.v|loathe.v|care_for.v|predict.v|anticipate.v|climb.v|solve.v|analyze.v|\
      compare.v|distinguish.v|mistrust.v|distrust.v|spoil.v|neglect.v|underestimate.v|forgive.v|\
      punish.v|treat.v|handle.v|manage.v|trust.v|pity.v|fancy.v|mind.v :ARG2 x)"
    unless_en:
      - "(x :det indef :number sg)"
      - "(x :rel r)"
      - "(x :whole w)"
      - "(v :tense past)"

  # "We want prices to fall".
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.3
    if_en: "(m / want.v|expect.v|like.v|let.v|allow.v :ARG2 (v / *.v|*.adj :ARG1 x))"
    unless_en:
      - "(x :det indef :number sg)"
      - "(x :task t)"
      - "(m :ARG1 x)"
      - "(x :rel r)"

  # "Une femme d'une grande beauté".
  - en: "(x :det mass)"
    fr: "(x :det indef)"
    mainly: en-fr
    cost: -0.7
    if_en: "(p / of.prep|with.prep :ARG2 (x :ARG1-of (a / great.adj|rare.adj|extreme.adj|\
      remarkable.adj|considerable.adj|exceptional.adj|extraordinary.adj|immense.adj)))"

  # "Ferrets are playful and curious."
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -1
    if_en: "(c :tense t :op1 (a :ARG1 x))"
    unless_en: "(x :det indef :number sg)"

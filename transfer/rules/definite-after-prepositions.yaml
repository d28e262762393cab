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

# Parts of the body that bear something or are hurt, which take the article in French.
format: 1

rules:
  - en: "(x :poss (y / i.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.6
    if_en:
      - "(v / have.v|wear.v|carry.v|hold.v :ARG1 (s / i.pron))"
      - "(p / under.prep|around.prep|on.prep|behind.prep :ARG2 (x / arm.n|neck.n|eye.n|cheek.n|\
        wrist.n|waist.n|finger.n|chin.n|ear.n|forehead.n|face.n))"
    unless_en: "(x :ARG1-of a)"
  - en: "(x :poss (y / you.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.6
    if_en:
      - "(v / have.v|wear.v|carry.v|hold.v :ARG1 (s / you.pron))"
      - "(p / under.prep|around.prep|on.prep|behind.prep :ARG2 (x / arm.n|neck.n|eye.n|cheek.n|\
        wrist.n|waist.n|finger.n|chin.n|ear.n|forehead.n|face.n))"
    unless_en: "(x :ARG1-of a)"
  - en: "(x :poss (y / he.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.6
    if_en:
      - "(v / have.v|wear.v|carry.v|hold.v :ARG1 (s :class human|pronoun))"
      - "(p / under.prep|around.prep|on.prep|behind.prep :ARG2 (x / arm.n|neck.n|eye.n|cheek.n|\
        wrist.n|waist.n|finger.n|chin.n|ear.n|forehead.n|face.n))"
    unless_en: "(x :ARG1-of a)"
  - en: "(x :poss (y / she.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.6
    if_en:
      - "(v / have.v|wear.v|carry.v|hold.v :ARG1 (s :class human|pronoun))"
      - "(p / under.prep|around.prep|on.prep|behind.prep :ARG2 (x / arm.n|neck.n|eye.n|cheek.n|\
        wrist.n|waist.n|finger.n|chin.n|ear.n|forehead.n|face.n))"
    unless_en: "(x :ARG1-of a)"
  - en: "(x :poss (y / we.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.6
    if_en:
      - "(v / have.v|wear.v|carry.v|hold.v :ARG1 (s / we.pron))"
      - "(p / under.prep|around.prep|on.prep|behind.prep :ARG2 (x / arm.n|neck.n|eye.n|cheek.n|\
        wrist.n|waist.n|finger.n|chin.n|ear.n|forehead.n|face.n))"
    unless_en: "(x :ARG1-of a)"
  - en: "(x :poss (y / they.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.6
    if_en:
      - "(v / have.v|wear.v|carry.v|hold.v :ARG1 (s :class human|pronoun))"
      - "(p / under.prep|around.prep|on.prep|behind.prep :ARG2 (x / arm.n|neck.n|eye.n|cheek.n|\
        wrist.n|waist.n|finger.n|chin.n|ear.n|forehead.n|face.n))"
    unless_en: "(x :ARG1-of a)"
  - en: "(v :ARG2 (x :poss y))"
    fr: "(v :ARG2 (x :det def) :owner y)"
    mainly: en-fr
    cost: -0.6
    if_en:
      - "(v / bite.v|burn.v|break.v|sting.v|scratch.v|cut.v :ARG1 s :ARG2 (x / hand.n|jaw.n|\
        mouth.n|tongue.n|throat.n|finger.n|leg.n|arm.n|nose.n))"
      - "(y :class pronoun)"
  - en: "(v :ARG2 (x :poss (y / i.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    mainly: en-fr
    cost: -1.5
    if_en: "(v / break.v|tear.v|pull.v|fracture.v|dislocate.v :ARG1 (s / i.pron) :ARG2 (x / jaw.n|\
        ligament.n|muscle.n|tendon.n|skull.n))"
  - en: "(v :ARG2 (x :poss (y / he.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    mainly: en-fr
    cost: -1.5
    if_en: "(v / break.v|tear.v|pull.v|fracture.v|dislocate.v :ARG1 (s / he.pron) :ARG2 (x / jaw.n|\
        ligament.n|muscle.n|tendon.n|skull.n))"
  - en: "(v :ARG2 (x :poss (y / she.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    mainly: en-fr
    cost: -1.5
    if_en: "(v / break.v|tear.v|pull.v|fracture.v|dislocate.v :ARG1 (s / she.pron) :ARG2 (x / \
        jaw.n|ligament.n|muscle.n|tendon.n|skull.n))"
  - en: "(v :ARG2 (x :poss (y / it.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    mainly: en-fr
    cost: -1.5
    if_en: "(v / lick.v|scratch.v :ARG1 (s :class animal) :ARG2 (x / paw.n|ear.n|lip.n))"

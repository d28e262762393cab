# Parts of the body that take the article in French, after a preposition or with a state.
format: 1

rules:
  - en: "(x :poss (y / i.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.6
    if_en:
      - "(v / have.v|feel.v|breathe.v|sleep.v|lie.v|speak.v :ARG1 (s / i.pron))"
      - "(p / in.prep|on.prep|through.prep :ARG2 (x / eye.n|hand.n|mouth.n|arm.n|leg.n|stomach.n|\
        chest.n|throat.n|back.n|hair.n|ear.n|nose.n|foot.n|shoulder.n|knee.n|neck.n|head.n|tooth.n|\
        side.n))"
    unless_en:
      - "(x :ARG1-of (a / own.adj|little.adj|beautiful.adj|big.adj))"
      - "(v / have.v :ARG2 (o :class human))"
      - "(v / have.v :ARG1-of (p :ARG2 (x / side.n)))"
  - en: "(x :poss (y / you.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.6
    if_en:
      - "(v / have.v|feel.v|breathe.v|sleep.v|lie.v|speak.v :ARG1 (s / you.pron))"
      - "(p / in.prep|on.prep|through.prep :ARG2 (x / eye.n|hand.n|mouth.n|arm.n|leg.n|stomach.n|\
        chest.n|throat.n|back.n|hair.n|ear.n|nose.n|foot.n|shoulder.n|knee.n|neck.n|head.n|tooth.n|\
        side.n))"
    unless_en:
      - "(x :ARG1-of (a / own.adj|little.adj|beautiful.adj|big.adj))"
      - "(v / have.v :ARG2 (o :class human))"
      - "(v / have.v :ARG1-of (p :ARG2 (x / side.n)))"
  - en: "(x :poss (y / he.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.6
    if_en:
      - "(v / have.v|feel.v|breathe.v|sleep.v|lie.v|speak.v :ARG1 (s :class human|pronoun))"
      - "(p / in.prep|on.prep|through.prep :ARG2 (x / eye.n|hand.n|mouth.n|arm.n|leg.n|stomach.n|\
        chest.n|throat.n|back.n|hair.n|ear.n|nose.n|foot.n|shoulder.n|knee.n|neck.n|head.n|tooth.n|\
        side.n))"
    unless_en:
      - "(x :ARG1-of (a / own.adj|little.adj|beautiful.adj|big.adj))"
      - "(v / have.v :ARG2 (o :class human))"
      - "(v / have.v :ARG1-of (p :ARG2 (x / side.n)))"
  - en: "(x :poss (y / she.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.6
    if_en:
      - "(v / have.v|feel.v|breathe.v|sleep.v|lie.v|speak.v :ARG1 (s :class human|pronoun))"
      - "(p / in.prep|on.prep|through.prep :ARG2 (x / eye.n|hand.n|mouth.n|arm.n|leg.n|stomach.n|\
        chest.n|throat.n|back.n|hair.n|ear.n|nose.n|foot.n|shoulder.n|knee.n|neck.n|head.n|tooth.n|\
        side.n))"
    unless_en:
      - "(x :ARG1-of (a / own.adj|little.adj|beautiful.adj|big.adj))"
      - "(v / have.v :ARG2 (o :class human))"
      - "(v / have.v :ARG1-of (p :ARG2 (x / side.n)))"
  - en: "(x :poss (y / we.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.6
    if_en:
      - "(v / have.v|feel.v|breathe.v|sleep.v|lie.v|speak.v :ARG1 (s / we.pron))"
      - "(p / in.prep|on.prep|through.prep :ARG2 (x / eye.n|hand.n|mouth.n|arm.n|leg.n|stomach.n|\
        chest.n|throat.n|back.n|hair.n|ear.n|nose.n|foot.n|shoulder.n|knee.n|neck.n|head.n|tooth.n|\
        side.n))"
    unless_en:
      - "(x :ARG1-of (a / own.adj|little.adj|beautiful.adj|big.adj))"
      - "(v / have.v :ARG2 (o :class human))"
      - "(v / have.v :ARG1-of (p :ARG2 (x / side.n)))"
  - en: "(x :poss (y / they.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.6
    if_en:
      - "(v / have.v|feel.v|breathe.v|sleep.v|lie.v|speak.v :ARG1 (s :class human|pronoun))"
      - "(p / in.prep|on.prep|through.prep :ARG2 (x / eye.n|hand.n|mouth.n|arm.n|leg.n|stomach.n|\
        chest.n|throat.n|back.n|hair.n|ear.n|nose.n|foot.n|shoulder.n|knee.n|neck.n|head.n|tooth.n|\
        side.n))"
    unless_en:
      - "(x :ARG1-of (a / own.adj|little.adj|beautiful.adj|big.adj))"
      - "(v / have.v :ARG2 (o :class human))"
      - "(v / have.v :ARG1-of (p :ARG2 (x / side.n)))"
  - en: "(x :poss (y / i.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.8
    if_en: "(v / keep.v :ARG1 (s / i.pron) :ARG2 (a :ARG1 (x / eye.n|mouth.n|hand.n|head.n|arm.n|\
        back.n)))"
  - en: "(x :poss (y / you.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.8
    if_en: "(v / keep.v :ARG1 (s / you.pron) :ARG2 (a :ARG1 (x / eye.n|mouth.n|hand.n|head.n|arm.n|\
        back.n)))"
  - en: "(x :poss (y / he.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.8
    if_en: "(v / keep.v :ARG1 (s :class human|pronoun) :ARG2 (a :ARG1 (x / eye.n|mouth.n|hand.n|\
        head.n|arm.n|back.n)))"
  - en: "(x :poss (y / she.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.8
    if_en: "(v / keep.v :ARG1 (s :class human|pronoun) :ARG2 (a :ARG1 (x / eye.n|mouth.n|hand.n|\
        head.n|arm.n|back.n)))"
  - en: "(x :poss (y / we.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.8
    if_en: "(v / keep.v :ARG1 (s / we.pron) :ARG2 (a :ARG1 (x / eye.n|mouth.n|hand.n|head.n|arm.n|\
        back.n)))"
  - en: "(x :poss (y / they.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.8
    if_en: "(v / keep.v :ARG1 (s :class human|pronoun) :ARG2 (a :ARG1 (x / eye.n|mouth.n|hand.n|\
        head.n|arm.n|back.n)))"
  - en: "(x :poss (y / i.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.8
    if_en: "(v / put_up_hang.v|open_wide.v :ARG1 (s / i.pron) :ARG2 (x / eye.n|mouth.n|hand.n|\
        arm.n))"
  - en: "(x :poss (y / you.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.8
    if_en: "(v / put_up_hang.v|open_wide.v :ARG1 (s / you.pron) :ARG2 (x / eye.n|mouth.n|hand.n|\
        arm.n))"
  - en: "(x :poss (y / he.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.8
    if_en: "(v / put_up_hang.v|open_wide.v :ARG1 (s :class human|pronoun) :ARG2 (x / eye.n|mouth.n|\
        hand.n|arm.n))"
  - en: "(x :poss (y / she.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.8
    if_en: "(v / put_up_hang.v|open_wide.v :ARG1 (s :class human|pronoun) :ARG2 (x / eye.n|mouth.n|\
        hand.n|arm.n))"
  - en: "(x :poss (y / we.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.8
    if_en: "(v / put_up_hang.v|open_wide.v :ARG1 (s / we.pron) :ARG2 (x / eye.n|mouth.n|hand.n|\
        arm.n))"
  - en: "(x :poss (y / they.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.8
    if_en: "(v / put_up_hang.v|open_wide.v :ARG1 (s :class human|pronoun) :ARG2 (x / eye.n|mouth.n|\
        hand.n|arm.n))"
  - en: "(x :poss (y / i.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.8
    if_en: "(v / write.v|eat.v|hold.v|throw.v :ARG1 (s / i.pron) :ARG1-of (p / with.prep :ARG2 (x \
        / hand.n|finger.n)))"
  - en: "(x :poss (y / you.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.8
    if_en: "(v / write.v|eat.v|hold.v|throw.v :ARG1 (s / you.pron) :ARG1-of (p / with.prep :ARG2 \
        (x / hand.n|finger.n)))"
  - en: "(x :poss (y / he.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.8
    if_en: "(v / write.v|eat.v|hold.v|throw.v :ARG1 (s :class human|pronoun) :ARG1-of (p / \
        with.prep :ARG2 (x / hand.n|finger.n)))"
  - en: "(x :poss (y / she.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.8
    if_en: "(v / write.v|eat.v|hold.v|throw.v :ARG1 (s :class human|pronoun) :ARG1-of (p / \
        with.prep :ARG2 (x / hand.n|finger.n)))"
  - en: "(x :poss (y / we.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.8
    if_en: "(v / write.v|eat.v|hold.v|throw.v :ARG1 (s / we.pron) :ARG1-of (p / with.prep :ARG2 (x \
        / hand.n|finger.n)))"
  - en: "(x :poss (y / they.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.8
    if_en: "(v / write.v|eat.v|hold.v|throw.v :ARG1 (s :class human|pronoun) :ARG1-of (p / \
        with.prep :ARG2 (x / hand.n|finger.n)))"
  - en: "(v :ARG2 (x :poss (y / you.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    mainly: en-fr
    cost: -1.5
    if_en: "(v / wash.v|brush.v :ARG1 (s / one.pron) :ARG2 (x / hand.n|tooth.n|hair.n|face.n))"
  - en: "(v :ARG2 (x :poss y))"
    fr: "(v :ARG2 (x :det def) :owner y)"
    mainly: en-fr
    cost: -0.6
    if_en:
      - "(v / cut.v|wash.v|break.v|pull.v :ARG1 s :ARG2 (x / hair.n|leg.n|spine.n|finger.n|ear.n))"
      - "(y :class pronoun)"
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.5
    if_en: "(v / have.v :ARG2 (x / hair.n :ARG1-of (a / short.adj|straight.adj|wet.adj)))"
  - en: "(x :det indef)"
    fr: "(x :det indef)"
    mainly: en-fr
    cost: -0.7
    if_en: "(v / have.v :ARG2 (x / eye.n|hand.n :ARG1-of (a / beautiful.adj|pretty.adj|lovely.adj|\
        big.adj|nice.adj)))"

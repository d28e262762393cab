# A part of the subject's own body has the article in French: il ferme les yeux.
format: 1

rules:
  - en: "(x :poss (y / i.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(v / close.v|open.v|shut.v|raise.v|lower.v|shake.v|lift.v|turn.v|nod.v|cross.v|fold.v|\
        bend.v|stretch.v|shrug.v|clench.v|wave.v|move.v|bow.v|roll.v|stick_out.v|hold_out.v|\
        put_up.v|keep.v|wag.v|spread.v|tilt.v :ARG1 (s / i.pron) :ARG2 x)"
      - "(x / eye.n|hand.n|head.n|mouth.n|arm.n|leg.n|knee.n|shoulder.n|fist.n|tooth.n|tongue.n|\
        finger.n|voice.n|eyebrow.n|tail.n|back.n|foot.n|lip.n)"
  - en: "(x :poss (y / you.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(v / close.v|open.v|shut.v|raise.v|lower.v|shake.v|lift.v|turn.v|nod.v|cross.v|fold.v|\
        bend.v|stretch.v|shrug.v|clench.v|wave.v|move.v|bow.v|roll.v|stick_out.v|hold_out.v|\
        put_up.v|keep.v|wag.v|spread.v|tilt.v :ARG1 (s / you.pron) :ARG2 x)"
      - "(x / eye.n|hand.n|head.n|mouth.n|arm.n|leg.n|knee.n|shoulder.n|fist.n|tooth.n|tongue.n|\
        finger.n|voice.n|eyebrow.n|tail.n|back.n|foot.n|lip.n)"
  - en: "(x :poss (y / he.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(v / close.v|open.v|shut.v|raise.v|lower.v|shake.v|lift.v|turn.v|nod.v|cross.v|fold.v|\
        bend.v|stretch.v|shrug.v|clench.v|wave.v|move.v|bow.v|roll.v|stick_out.v|hold_out.v|\
        put_up.v|keep.v|wag.v|spread.v|tilt.v :ARG1 (s / he.pron) :ARG2 x)"
      - "(x / eye.n|hand.n|head.n|mouth.n|arm.n|leg.n|knee.n|shoulder.n|fist.n|tooth.n|tongue.n|\
        finger.n|voice.n|eyebrow.n|tail.n|back.n|foot.n|lip.n)"
  - en: "(x :poss (y / she.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(v / close.v|open.v|shut.v|raise.v|lower.v|shake.v|lift.v|turn.v|nod.v|cross.v|fold.v|\
        bend.v|stretch.v|shrug.v|clench.v|wave.v|move.v|bow.v|roll.v|stick_out.v|hold_out.v|\
        put_up.v|keep.v|wag.v|spread.v|tilt.v :ARG1 (s / she.pron) :ARG2 x)"
      - "(x / eye.n|hand.n|head.n|mouth.n|arm.n|leg.n|knee.n|shoulder.n|fist.n|tooth.n|tongue.n|\
        finger.n|voice.n|eyebrow.n|tail.n|back.n|foot.n|lip.n)"
  - en: "(x :poss (y / we.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(v / close.v|open.v|shut.v|raise.v|lower.v|shake.v|lift.v|turn.v|nod.v|cross.v|fold.v|\
        bend.v|stretch.v|shrug.v|clench.v|wave.v|move.v|bow.v|roll.v|stick_out.v|hold_out.v|\
        put_up.v|keep.v|wag.v|spread.v|tilt.v :ARG1 (s / we.pron) :ARG2 x)"
      - "(x / eye.n|hand.n|head.n|mouth.n|arm.n|leg.n|knee.n|shoulder.n|fist.n|tooth.n|tongue.n|\
        finger.n|voice.n|eyebrow.n|tail.n|back.n|foot.n|lip.n)"
  - en: "(x :poss (y / they.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(v / close.v|open.v|shut.v|raise.v|lower.v|shake.v|lift.v|turn.v|nod.v|cross.v|fold.v|\
        bend.v|stretch.v|shrug.v|clench.v|wave.v|move.v|bow.v|roll.v|stick_out.v|hold_out.v|\
        put_up.v|keep.v|wag.v|spread.v|tilt.v :ARG1 (s / they.pron) :ARG2 x)"
      - "(x / eye.n|hand.n|head.n|mouth.n|arm.n|leg.n|knee.n|shoulder.n|fist.n|tooth.n|tongue.n|\
        finger.n|voice.n|eyebrow.n|tail.n|back.n|foot.n|lip.n)"
  - en: "(x :poss (y / he.pron|she.pron|they.pron|it.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(v / close.v|open.v|shut.v|raise.v|lower.v|shake.v|lift.v|turn.v|nod.v|cross.v|fold.v|\
        bend.v|stretch.v|shrug.v|clench.v|wave.v|move.v|bow.v|roll.v|stick_out.v|hold_out.v|\
        put_up.v|keep.v|wag.v|spread.v|tilt.v :ARG1 (s :class human|animal) :ARG2 x)"
      - "(x / eye.n|hand.n|head.n|mouth.n|arm.n|leg.n|knee.n|shoulder.n|fist.n|tooth.n|tongue.n|\
        finger.n|voice.n|eyebrow.n|tail.n|back.n|foot.n|lip.n)"
    unless_en: "(s :class pronoun)"

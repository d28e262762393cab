# Whose part of the body it is.
format: 1

rules:
  # What is done to a part of the body is done to its owner.
  - en: "(v :ARG2 (x :poss y))"
    fr: "(v :ARG2 (x :det def) :owner y)"
    mainly: fr-en
    required: fr-en
    unless_fr: "(y / se.pron)"
  - en: "(v :ARG2 (x :poss y))"
    fr: "(v :ARG2 (x :det def) :owner y)"
    mainly: en-fr
    cost: -0.5
    if_en:
      - "(v / save.v|break.v|shake.v|touch.v|hold.v|kiss.v :ARG2 (x / life.n|heart.n|hand.n|\
        shoulder.n|arm.n|cheek.n))"
      - "(y :class pronoun)"
  - en: "(v :ARG2 (x :poss (y / i.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    mainly: en-fr
    cost: -1.5
    if_en: "(v / wash.v|brush.v|break.v|cut.v|burn.v|twist.v|sprain.v|rub.v|scratch.v|wipe.v|\
        dry.v|dye.v|comb.v|bite.v :ARG1 (s / i.pron) :ARG2 (x / eye.n|hand.n|head.n|mouth.n|\
        arm.n|leg.n|foot.n|finger.n|hair.n|tooth.n|face.n|nose.n|ear.n|knee.n|shoulder.n|\
        back.n|neck.n|throat.n|lip.n|tongue.n|ankle.n|wrist.n))"
  - en: "(v :ARG2 (x :poss (y / you.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    mainly: en-fr
    cost: -1.5
    if_en: "(v / wash.v|brush.v|break.v|cut.v|burn.v|twist.v|sprain.v|rub.v|scratch.v|wipe.v|\
        dry.v|dye.v|comb.v|bite.v :ARG1 (s / you.pron) :ARG2 (x / eye.n|hand.n|head.n|mouth.n|\
        arm.n|leg.n|foot.n|finger.n|hair.n|tooth.n|face.n|nose.n|ear.n|knee.n|shoulder.n|\
        back.n|neck.n|throat.n|lip.n|tongue.n|ankle.n|wrist.n))"
  - en: "(v :ARG2 (x :poss (y / he.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    mainly: en-fr
    cost: -1.5
    if_en: "(v / wash.v|brush.v|break.v|cut.v|burn.v|twist.v|sprain.v|rub.v|scratch.v|wipe.v|\
        dry.v|dye.v|comb.v|bite.v :ARG1 (s / he.pron) :ARG2 (x / eye.n|hand.n|head.n|mouth.n|\
        arm.n|leg.n|foot.n|finger.n|hair.n|tooth.n|face.n|nose.n|ear.n|knee.n|shoulder.n|\
        back.n|neck.n|throat.n|lip.n|tongue.n|ankle.n|wrist.n))"
  - en: "(v :ARG2 (x :poss (y / she.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    mainly: en-fr
    cost: -1.5
    if_en: "(v / wash.v|brush.v|break.v|cut.v|burn.v|twist.v|sprain.v|rub.v|scratch.v|wipe.v|\
        dry.v|dye.v|comb.v|bite.v :ARG1 (s / she.pron) :ARG2 (x / eye.n|hand.n|head.n|mouth.n|\
        arm.n|leg.n|foot.n|finger.n|hair.n|tooth.n|face.n|nose.n|ear.n|knee.n|shoulder.n|\
        back.n|neck.n|throat.n|lip.n|tongue.n|ankle.n|wrist.n))"
  - en: "(v :ARG2 (x :poss (y / we.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    mainly: en-fr
    cost: -1.5
    if_en: "(v / wash.v|brush.v|break.v|cut.v|burn.v|twist.v|sprain.v|rub.v|scratch.v|wipe.v|\
        dry.v|dye.v|comb.v|bite.v :ARG1 (s / we.pron) :ARG2 (x / eye.n|hand.n|head.n|mouth.n|\
        arm.n|leg.n|foot.n|finger.n|hair.n|tooth.n|face.n|nose.n|ear.n|knee.n|shoulder.n|\
        back.n|neck.n|throat.n|lip.n|tongue.n|ankle.n|wrist.n))"
  - en: "(v :ARG2 (x :poss (y / they.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    mainly: en-fr
    cost: -1.5
    if_en: "(v / wash.v|brush.v|break.v|cut.v|burn.v|twist.v|sprain.v|rub.v|scratch.v|wipe.v|\
        dry.v|dye.v|comb.v|bite.v :ARG1 (s / they.pron) :ARG2 (x / eye.n|hand.n|head.n|mouth.n|\
        arm.n|leg.n|foot.n|finger.n|hair.n|tooth.n|face.n|nose.n|ear.n|knee.n|shoulder.n|\
        back.n|neck.n|throat.n|lip.n|tongue.n|ankle.n|wrist.n))"
  - en: "(v :ARG2 (x :poss (y / i.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    mainly: fr-en
    cost: -1
    if_fr: "(v :ARG1 (s / je.pron))"
  - en: "(v :ARG2 (x :poss (y / you.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    mainly: fr-en
    cost: -1
    if_fr: "(v :ARG1 (s / tu.pron|vous.pron))"
  - en: "(v :ARG2 (x :poss (y / she.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    mainly: fr-en
    cost: -1
    if_fr: "(v :ARG1 (s / elle.pron))"
  - en: "(v :ARG2 (x :poss (y / we.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    mainly: fr-en
    cost: -1
    if_fr: "(v :ARG1 (s / nous.pron))"
  - en: "(v :ARG2 (x :poss (y / they.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    mainly: fr-en
    cost: -1
    if_fr: "(v :ARG1 (s / ils.pron|elles.pron))"
  - en: "(v :ARG2 (x :poss (y / he.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    mainly: fr-en
    cost: -0.8

  # A part of the subject's own body has the article.
  - en: "(x :poss (y / i.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -1
    if_en: "(v / close.v|open.v|shut.v|raise.v|lower.v|shake.v|lift.v|turn.v|nod.v \
        :ARG1 (s / i.pron) :ARG2 (x / eye.n|hand.n|head.n|mouth.n|arm.n))"
  - en: "(x :poss (y / you.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -1
    if_en: "(v / close.v|open.v|shut.v|raise.v|lower.v|shake.v|lift.v|turn.v|nod.v \
        :ARG1 (s / you.pron) :ARG2 (x / eye.n|hand.n|head.n|mouth.n|arm.n))"
  - en: "(x :poss (y / he.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -1
    if_en: "(v / close.v|open.v|shut.v|raise.v|lower.v|shake.v|lift.v|turn.v|nod.v \
        :ARG1 (s / he.pron) :ARG2 (x / eye.n|hand.n|head.n|mouth.n|arm.n))"
  - en: "(x :poss (y / she.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -1
    if_en: "(v / close.v|open.v|shut.v|raise.v|lower.v|shake.v|lift.v|turn.v|nod.v \
        :ARG1 (s / she.pron) :ARG2 (x / eye.n|hand.n|head.n|mouth.n|arm.n))"
  - en: "(x :poss (y / we.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -1
    if_en: "(v / close.v|open.v|shut.v|raise.v|lower.v|shake.v|lift.v|turn.v|nod.v \
        :ARG1 (s / we.pron) :ARG2 (x / eye.n|hand.n|head.n|mouth.n|arm.n))"
  - en: "(x :poss (y / they.pron))"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -1
    if_en: "(v / close.v|open.v|shut.v|raise.v|lower.v|shake.v|lift.v|turn.v|nod.v \
        :ARG1 (s / they.pron) :ARG2 (x / eye.n|hand.n|head.n|mouth.n|arm.n))"
  - en: "(x :poss (y / i.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / *.v :ARG1 (s / je.pron) :ARG2 x)"
      - "(x / œil.n|main.n|tête.n|bouche.n|bras.n|jambe.n|pied.n|dos.n|épaule.n)"
    unless_fr: ["(v :owner o)", "(x :ARG1-of a)", "(v / avoir.v)"]
  - en: "(x :poss (y / you.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / *.v :ARG1 (s / tu.pron|vous.pron) :ARG2 x)"
      - "(x / œil.n|main.n|tête.n|bouche.n|bras.n|jambe.n|pied.n|dos.n|épaule.n)"
    unless_fr: ["(v :owner o)", "(x :ARG1-of a)", "(v / avoir.v)"]
  - en: "(x :poss (y / he.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / *.v :ARG1 (s / il.pron) :ARG2 x)"
      - "(x / œil.n|main.n|tête.n|bouche.n|bras.n|jambe.n|pied.n|dos.n|épaule.n)"
    unless_fr: ["(v :owner o)", "(x :ARG1-of a)", "(v / avoir.v)"]
  - en: "(x :poss (y / she.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / *.v :ARG1 (s / elle.pron) :ARG2 x)"
      - "(x / œil.n|main.n|tête.n|bouche.n|bras.n|jambe.n|pied.n|dos.n|épaule.n)"
    unless_fr: ["(v :owner o)", "(x :ARG1-of a)", "(v / avoir.v)"]
  - en: "(x :poss (y / we.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / *.v :ARG1 (s / nous.pron) :ARG2 x)"
      - "(x / œil.n|main.n|tête.n|bouche.n|bras.n|jambe.n|pied.n|dos.n|épaule.n)"
    unless_fr: ["(v :owner o)", "(x :ARG1-of a)", "(v / avoir.v)"]
  - en: "(x :poss (y / they.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / *.v :ARG1 (s / ils.pron|elles.pron) :ARG2 x)"
      - "(x / œil.n|main.n|tête.n|bouche.n|bras.n|jambe.n|pied.n|dos.n|épaule.n)"
    unless_fr: ["(v :owner o)", "(x :ARG1-of a)", "(v / avoir.v)"]
  - en: "(x :poss (y / he.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(v / *.v :ARG1 (s :class human) :ARG2 x)"
      - "(x / œil.n|main.n|tête.n|bouche.n|bras.n|jambe.n|pied.n|dos.n|épaule.n)"
    unless_fr: ["(v :owner o)", "(x :ARG1-of a)", "(v / avoir.v)"]
  - en: "(x :poss (y / she.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.4
    if_fr:
      - "(v / *.v :ARG1 (s :class human :gender fem) :ARG2 x)"
      - "(x / œil.n|main.n|tête.n|bouche.n|bras.n|jambe.n|pied.n|dos.n|épaule.n)"
    unless_fr: ["(v :owner o)", "(x :ARG1-of a)", "(v / avoir.v)"]

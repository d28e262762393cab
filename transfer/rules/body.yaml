# What is done to a part of the body is done to its owner: elle lui a pris la main.
format: 1

rules:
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
      - "(v / save.v|break.v|shake.v|touch.v|hold.v|kiss.v|squeeze.v|twist.v|massage.v|lick.v|\
        tickle.v|ruin.v|grab.v :ARG2 (x / life.n|heart.n|hand.n|shoulder.n|arm.n|cheek.n|foot.n|\
        back.n|neck.n|nose.n|face.n))"
      - "(y :class pronoun)"
    unless_en: "(v / shake.v :ARG2 (x / foot.n|arm.n))"

  # The subject's own body, in English.
  - en: "(v :ARG2 (x :poss (y / i.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(v / wash.v|brush.v|break.v|cut.v|burn.v|twist.v|sprain.v|rub.v|scratch.v|wipe.v|dry.v|\
        dye.v|comb.v|bite.v|shave.v|trim.v|lick.v|rinse.v|clean.v|fracture.v|dislocate.v|bump.v|\
        bang.v|pinch.v|massage.v|cover.v|bruise.v|injure.v|hurt.v|scrape.v :ARG1 (s / i.pron))"
      - "(x / eye.n|hand.n|head.n|mouth.n|arm.n|leg.n|foot.n|finger.n|hair.n|tooth.n|face.n|\
        nose.n|ear.n|knee.n|shoulder.n|back.n|neck.n|throat.n|lip.n|tongue.n|ankle.n|wrist.n|\
        nail.n|fingernail.n|toe.n|thumb.n|elbow.n|beard.n|chin.n|forehead.n|cheek.n|hip.n|rib.n|\
        mustache.n)"
  - en: "(v :ARG2 (x :poss (y / you.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(v / wash.v|brush.v|break.v|cut.v|burn.v|twist.v|sprain.v|rub.v|scratch.v|wipe.v|dry.v|\
        dye.v|comb.v|bite.v|shave.v|trim.v|lick.v|rinse.v|clean.v|fracture.v|dislocate.v|bump.v|\
        bang.v|pinch.v|massage.v|cover.v|bruise.v|injure.v|hurt.v|scrape.v :ARG1 (s / you.pron))"
      - "(x / eye.n|hand.n|head.n|mouth.n|arm.n|leg.n|foot.n|finger.n|hair.n|tooth.n|face.n|\
        nose.n|ear.n|knee.n|shoulder.n|back.n|neck.n|throat.n|lip.n|tongue.n|ankle.n|wrist.n|\
        nail.n|fingernail.n|toe.n|thumb.n|elbow.n|beard.n|chin.n|forehead.n|cheek.n|hip.n|rib.n|\
        mustache.n)"
  - en: "(v :ARG2 (x :poss (y / he.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(v / wash.v|brush.v|break.v|cut.v|burn.v|twist.v|sprain.v|rub.v|scratch.v|wipe.v|dry.v|\
        dye.v|comb.v|bite.v|shave.v|trim.v|lick.v|rinse.v|clean.v|fracture.v|dislocate.v|bump.v|\
        bang.v|pinch.v|massage.v|cover.v|bruise.v|injure.v|hurt.v|scrape.v :ARG1 (s / he.pron))"
      - "(x / eye.n|hand.n|head.n|mouth.n|arm.n|leg.n|foot.n|finger.n|hair.n|tooth.n|face.n|\
        nose.n|ear.n|knee.n|shoulder.n|back.n|neck.n|throat.n|lip.n|tongue.n|ankle.n|wrist.n|\
        nail.n|fingernail.n|toe.n|thumb.n|elbow.n|beard.n|chin.n|forehead.n|cheek.n|hip.n|rib.n|\
        mustache.n)"
  - en: "(v :ARG2 (x :poss (y / she.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(v / wash.v|brush.v|break.v|cut.v|burn.v|twist.v|sprain.v|rub.v|scratch.v|wipe.v|dry.v|\
        dye.v|comb.v|bite.v|shave.v|trim.v|lick.v|rinse.v|clean.v|fracture.v|dislocate.v|bump.v|\
        bang.v|pinch.v|massage.v|cover.v|bruise.v|injure.v|hurt.v|scrape.v :ARG1 (s / she.pron))"
      - "(x / eye.n|hand.n|head.n|mouth.n|arm.n|leg.n|foot.n|finger.n|hair.n|tooth.n|face.n|\
        nose.n|ear.n|knee.n|shoulder.n|back.n|neck.n|throat.n|lip.n|tongue.n|ankle.n|wrist.n|\
        nail.n|fingernail.n|toe.n|thumb.n|elbow.n|beard.n|chin.n|forehead.n|cheek.n|hip.n|rib.n|\
        mustache.n)"
  - en: "(v :ARG2 (x :poss (y / we.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(v / wash.v|brush.v|break.v|cut.v|burn.v|twist.v|sprain.v|rub.v|scratch.v|wipe.v|dry.v|\
        dye.v|comb.v|bite.v|shave.v|trim.v|lick.v|rinse.v|clean.v|fracture.v|dislocate.v|bump.v|\
        bang.v|pinch.v|massage.v|cover.v|bruise.v|injure.v|hurt.v|scrape.v :ARG1 (s / we.pron))"
      - "(x / eye.n|hand.n|head.n|mouth.n|arm.n|leg.n|foot.n|finger.n|hair.n|tooth.n|face.n|\
        nose.n|ear.n|knee.n|shoulder.n|back.n|neck.n|throat.n|lip.n|tongue.n|ankle.n|wrist.n|\
        nail.n|fingernail.n|toe.n|thumb.n|elbow.n|beard.n|chin.n|forehead.n|cheek.n|hip.n|rib.n|\
        mustache.n)"
  - en: "(v :ARG2 (x :poss (y / they.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(v / wash.v|brush.v|break.v|cut.v|burn.v|twist.v|sprain.v|rub.v|scratch.v|wipe.v|dry.v|\
        dye.v|comb.v|bite.v|shave.v|trim.v|lick.v|rinse.v|clean.v|fracture.v|dislocate.v|bump.v|\
        bang.v|pinch.v|massage.v|cover.v|bruise.v|injure.v|hurt.v|scrape.v :ARG1 (s / they.pron))"
      - "(x / eye.n|hand.n|head.n|mouth.n|arm.n|leg.n|foot.n|finger.n|hair.n|tooth.n|face.n|\
        nose.n|ear.n|knee.n|shoulder.n|back.n|neck.n|throat.n|lip.n|tongue.n|ankle.n|wrist.n|\
        nail.n|fingernail.n|toe.n|thumb.n|elbow.n|beard.n|chin.n|forehead.n|cheek.n|hip.n|rib.n|\
        mustache.n)"
  - en: "(v :ARG2 (x :poss (y / he.pron|she.pron|they.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(v / wash.v|brush.v|break.v|cut.v|burn.v|twist.v|sprain.v|rub.v|scratch.v|wipe.v|dry.v|\
        dye.v|comb.v|bite.v|shave.v|trim.v|lick.v|rinse.v|clean.v|fracture.v|dislocate.v|bump.v|\
        bang.v|pinch.v|massage.v|cover.v|bruise.v|injure.v|hurt.v|scrape.v :ARG1 (s :class human|animal))"
      - "(x / eye.n|hand.n|head.n|mouth.n|arm.n|leg.n|foot.n|finger.n|hair.n|tooth.n|face.n|\
        nose.n|ear.n|knee.n|shoulder.n|back.n|neck.n|throat.n|lip.n|tongue.n|ankle.n|wrist.n|\
        nail.n|fingernail.n|toe.n|thumb.n|elbow.n|beard.n|chin.n|forehead.n|cheek.n|hip.n|rib.n|\
        mustache.n)"
    unless_en: ["(s :class pronoun)", "(v / bite.v|scratch.v|lick.v :ARG1 (s :class animal))"]

  # Whom "se" stands for.
  - en: "(v :ARG2 (x :poss (y / i.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    mainly: fr-en
    cost: -1
    if_fr: "(v :ARG1 (s / je.pron))"
  - en: "(v :ARG2 (x :poss (y / you.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    mainly: fr-en
    cost: -1
    if_fr: "(v :ARG1 (s / tu.pron|vous.pron|on.pron))"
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
    if_fr: "(v :ARG1 (s / ils.pron|elles.pron|et.conj))"
  - en: "(v :ARG2 (x :poss (y / she.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    mainly: fr-en
    cost: -0.9
    if_fr: "(v :ARG1 (s :gender fem))"
    unless_fr: "(s :masculine +)"
  - en: "(v :ARG2 (x :poss (y / they.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    mainly: fr-en
    cost: -1
    if_fr: "(v :ARG1 (s :number pl))"
  - en: "(v :ARG2 (x :poss (y / he.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    mainly: fr-en
    cost: -0.8

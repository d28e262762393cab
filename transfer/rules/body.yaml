# What one does to a part of the body: "se laver les mains", "lui serrer la main".
format: 1

rules:
  - en: "(y / i.pron)"
    fr: "(y / se.pron)"
    cost: -1.5
    if_en: "(v / wash.v|brush.v|break.v|cut.v|burn.v|hurt.v|sprain.v|twist.v|comb.v|dry.v|\
      dye.v|shave.v|scratch.v|rub.v|bite.v|wipe.v :ARG1 (s / i.pron) :ARG2 (x :poss y))"
    if_fr: "(v :ARG1 (s / je.pron) :ARG2 (x :poss y))"
  - en: "(y / you.pron)"
    fr: "(y / se.pron)"
    cost: -1.5
    if_en: "(v / wash.v|brush.v|break.v|cut.v|burn.v|hurt.v|sprain.v|twist.v|comb.v|dry.v|\
      dye.v|shave.v|scratch.v|rub.v|bite.v|wipe.v :ARG1 (s / you.pron) :ARG2 (x :poss y))"
    if_fr: "(v :ARG1 (s / tu.pron|vous.pron) :ARG2 (x :poss y))"
  - en: "(y / he.pron)"
    fr: "(y / se.pron)"
    cost: {en-fr: -1.5, fr-en: -1}
    if_en: "(v / wash.v|brush.v|break.v|cut.v|burn.v|hurt.v|sprain.v|twist.v|comb.v|dry.v|\
      dye.v|shave.v|scratch.v|rub.v|bite.v|wipe.v :ARG1 (s / he.pron) :ARG2 (x :poss y))"
    if_fr: "(x :poss y)"
  - en: "(y / she.pron)"
    fr: "(y / se.pron)"
    cost: -1.5
    if_en: "(v / wash.v|brush.v|break.v|cut.v|burn.v|hurt.v|sprain.v|twist.v|comb.v|dry.v|\
      dye.v|shave.v|scratch.v|rub.v|bite.v|wipe.v :ARG1 (s / she.pron) :ARG2 (x :poss y))"
    if_fr: "(v :ARG1 (s / elle.pron) :ARG2 (x :poss y))"
  - en: "(y / we.pron)"
    fr: "(y / se.pron)"
    cost: -1.5
    if_en: "(v / wash.v|brush.v|break.v|cut.v|burn.v|hurt.v|sprain.v|twist.v|comb.v|dry.v|\
      dye.v|shave.v|scratch.v|rub.v|bite.v|wipe.v :ARG1 (s / we.pron) :ARG2 (x :poss y))"
    if_fr: "(v :ARG1 (s / nous.pron|on.pron) :ARG2 (x :poss y))"
  - en: "(y / they.pron)"
    fr: "(y / se.pron)"
    cost: -1.5
    if_en: "(v / wash.v|brush.v|break.v|cut.v|burn.v|hurt.v|sprain.v|twist.v|comb.v|dry.v|\
      dye.v|shave.v|scratch.v|rub.v|bite.v|wipe.v :ARG1 (s / they.pron) :ARG2 (x :poss y))"
    if_fr: "(v :ARG1 (s / ils.pron|elles.pron) :ARG2 (x :poss y))"
  - en: "(y / he.pron|she.pron)"
    fr: "(y / se.pron)"
    only: en-fr
    cost: -1.4
    if_en: "(v / wash.v|brush.v|break.v|cut.v|burn.v|hurt.v|sprain.v|twist.v|comb.v|dry.v|\
      dye.v|shave.v|scratch.v|rub.v|bite.v|wipe.v :ARG1 s :ARG2 (x :poss y))"
    unless_en: "(s / *.pron)"
  - en: "(y / she.pron)"
    fr: "(y / se.pron)"
    only: fr-en
    cost: -1.2
    if_fr: "(v :ARG1 (s :gender fem) :ARG2 (x :poss y))"
  - en: "(x)"
    fr: "(x :hint-owner dative)"
    only: en-fr
    cost: -0.1
    if_en: "(v / save.v|shake.v|break.v|wash.v|brush.v|cut.v|hold.v :ARG2 (x :poss (y / *.pron)))"

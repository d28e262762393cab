# Verbs whose translation turns on their neighbours, or changes them: speaking.
format: 1

rules:
  - en: "(x / address.v)"
    fr: "(x / s'adresser.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (y :class human|pronoun))"
    unless_en: "(x :ARG2 (y / it.pron))"
  - en: "(x / address.v)"
    fr: "(x / s'adresser.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / crowd.n|audience.n|nation.n|assembly.n|class.n))"
  - {en: "(x / attend.v)", fr: "(x / venir.v)", mainly: en-fr, cost: -1, unless_en: "(x :ARG2 y)"}
  - en: "(x / behave.v)"
    fr: "(x / se_tenir_bien.v)"
    mainly: en-fr
    cost: -1
    unless_en: "(x :ARG1-of m)"
  - en: "(x / blame.v)"
    fr: "(x / en_vouloir.v)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :ARG2 (y / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron))"
      - "(u / can.v :ARG2 x :polarity -)"
  - en: "(x / call.v :ARG2 y :ARG3 (z / what.pron))"
    fr: "(x / appeler.v :ARG2 y :ARG1-of (z / comment.adv))"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG1 s)"
  - en: "(x / call.v)"
    fr: "(x / traiter_de_nom.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG3 (r / liar.n|idiot.n|fool.n|coward.n|monkey.n|thief.n|traitor.n|jerk.n|\
      moron.n|loser.n|pig.n|hypocrite.n|racist.n|baby.n|chicken.n|cheat.n|cheater.n|nerd.n|\
      freak.n|bastard.n|witch.n|imbecile.n))"
  - en: "(x / call.v :ARG2 y :ARG3 (r :det indef))"
    fr: "(x / traiter_de_nom.v :ARG2 y :ARG3 (r :det none))"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG3 (r / liar.n|idiot.n|fool.n|coward.n|monkey.n|thief.n|traitor.n|jerk.n|\
      moron.n|loser.n|pig.n|hypocrite.n|racist.n|baby.n|chicken.n|cheat.n|cheater.n|nerd.n|\
      freak.n|bastard.n|witch.n|imbecile.n))"
  - en: "(x / call_for.v)"
    fr: "(x / réclamer.v)"
    mainly: en-fr
    cost: -3
    if_en: ["(x :ARG2 (y / *.n))", "(x :ARG1 (s :class human|pronoun))"]
    unless_en: ["(x :ARG2 (y :class human|animal))", "(x :ARG1 (s / it.pron))"]
  - en: "(x / debate.v)"
    fr: "(x / se_demander.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (y :mood question))"
  - en: "(x / dismiss.v)"
    fr: "(x / classer.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / case.n|charge.n|lawsuit.n|complaint.n))"
  - en: "(x / dismiss.v)"
    fr: "(x / rejeter.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / idea.n|claim.n|suggestion.n|theory.n|possibility.n|argument.n|\
      proposal.n|appeal.n))"
  - en: "(x / help.v :ARG1 s :ARG2 (y / self.pron))"
    fr: "(x / s'empêcher.v :ARG1 s :ARG2 (y / ce.pron :hint-form weak))"
    mainly: en-fr
    cost: -2.5
    if_en: "(u / can.v :polarity - :ARG2 x)"
  - en: "(x / insist.v :ARG2 (v / must.v :tense conditional :ARG2 w))"
    fr: "(x / insister.v :ARG2 w)"
    mainly: en-fr
    cost: -2
  - en: "(x / insist.v)"
    fr: "(x / soutenir.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (y :tense past))"
  - en: "(x / let_out.v)"
    fr: "(x / révéler.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / secret.n|truth.n|news.n))"
  - en: "(x / let_out.v)"
    fr: "(x / pousser.v)"
    mainly: en-fr
    cost: -2.2
    if_en: "(x :ARG2 (y / scream.n|cry.n|sigh.n|groan.n|shout.n|roar.n))"
  - en: "(x / lie.v)"
    fr: "(x / se_trouver.v)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :ARG1 (s / *.n))"
      - "(x :ARG1-of (p / on.prep|in.prep|under.prep|near.prep|beside.prep|behind.prep|by.prep|\
        beyond.prep|at.prep))"
    unless_en: "(x :ARG1 (s :class human|animal))"
  - en: "(x / lie_recline.v)"
    fr: "(x / se_trouver.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1 (s / *.n))"
    unless_en: "(x :ARG1 (s :class human|animal))"
  - en: "(x / lie.v :ARG1-of p)"
    fr: "(x / s'allonger.v :ARG1-of p)"
    mainly: en-fr
    cost: -1.5
    if_en: "(p / on.prep :ARG2 (z / face.n|back.n|side.n|stomach.n|deck.n|bench.n|mat.n|rug.n|\
      sand.n|lawn.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / lie.v)"
    fr: "(x / s'allonger.v)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :ARG1-of (m / on_the_floor.adv|on_the_ground.adv|in_bed.adv|there.adv))"
      - "(x :ARG1 (s :class human|pronoun))"
    unless_en: ["(x :ARG2 y)", "(x :ARG1 (s / it.pron))"]
  - en: "(x / lie_in_consist.v)"
    fr: "(x / résider.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG1 (s / value.n|problem.n|difficulty.n|secret.n|answer.n|solution.n|strength.n|\
      happiness.n|danger.n|difference.n|future.n|key.n|truth.n|beauty.n|success.n|charm.n|hope.n))"

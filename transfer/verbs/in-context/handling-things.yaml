# Verbs that change their arguments or prepositions: handling things.
format: 1

rules:
  - en: "(x / pull.v :ARG2 (l / leg.n :number sg :poss a))"
    fr: "(x / se_moquer.v :ARG2 a)"
    mainly: en-fr
    cost: -1
  - en: "(x / keep_on.v :ARG2 v)"
    fr: "(x / arrêter.v|cesser.v :polarity - :ARG2 v)"
    mainly: fr-en
    cost: -0.7
    if_fr: ["(x :tense present)", "(v / *.v)"]
    unless_fr: "(x :mood imperative)"
  - en: "(x / blow.v :ARG2 (n / nose.n :number sg :poss (p / i.pron|you.pron|he.pron|she.pron|\
      we.pron|they.pron)))"
    fr: "(x / se_moucher.v)"
    mainly: en-fr
    cost: -1
  - en: "(p / with.prep)"
    fr: "(p / de.prep)"
    mainly: en-fr
    cost: -0.7
    if_en:
      - "(v / burn.v|tremble.v|shake.v|shiver.v|cry.v|weep.v|jump.v|blush.v|scream.v|shout.v|\
        glow.v|roar.v|sigh.v|die.v|boil.v|burst.v|groan.v :ARG1-of p)"
      - "(p :ARG2 (y / anger.n|fear.n|cold.n|joy.n|rage.n|pain.n|excitement.n|shame.n|desire.n|\
        fever.n|relief.n|laughter.n|pride.n|curiosity.n|impatience.n|happiness.n|emotion.n))"
  - en: "(p / with.prep)"
    fr: "(p / de.prep)"
    mainly: fr-en
    cost: -0.7
    if_fr:
      - "(v / trembler.v|brûler.v|frissonner.v|rougir.v|bouillir.v|crier.v|hurler.v|frémir.v|\
        grelotter.v|soupirer.v :ARG1-of p)"
      - "(p :ARG2 (y / peur.n|froid.n|colère.n|rage.n|honte.n|douleur.n|joie.n|fièvre.n|désir.n|\
        soulagement.n|impatience.n))"
  - en: "(x / slip.v :ARG2 (m / mind.n :number sg :poss a))"
    fr: "(x / échapper.v :ARG2 a)"
    mainly: en-fr
    cost: -1
  - en: "(x / pull.v :ARG2 (y / self.pron) :ARG1-of (m / together.adv))"
    fr: "(x / se_reprendre.v)"
    cost: -1
  - en: "(x / pack.v :ARG2 (y / bag.n))"
    fr: "(x / faire.v :ARG2 (y / valise.n))"
    mainly: en-fr
    cost: -1
  - en: "(x / stick_out.v :ARG2 (y / tongue.n :number sg :poss (p / i.pron|you.pron|he.pron|\
      she.pron|we.pron|they.pron)))"
    fr: "(x / tirer.v :ARG2 (y / langue.n :number sg :det def))"
    mainly: en-fr
    cost: -1.5
  - en: "(x / play.v :ARG2 (y / drum.n :number pl))"
    fr: "(x / jouer_de.v :ARG2 (y / batterie.n :number sg))"
    mainly: fr-en
    cost: -4
  - en: "(x / slap.v :ARG2 (f / face.n :number sg :poss a))"
    fr: "(x / gifler.v :ARG2 a)"
    mainly: en-fr
    cost: -1

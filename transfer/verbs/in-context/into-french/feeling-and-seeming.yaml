# English verbs whose sense turns on their neighbours: feeling and seeming.
format: 1

verbs:
  feel:
    - {fr: se sentir, mainly: en-fr, cost: -0.5, unless_en: "(x :ARG2 y)"}
    - fr: ressentir
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / pain.n|shame.n|love.n|need.n|urge.n|desire.n|emotion.n|sadness.n|joy.n|\
        anger.n|fear.n|guilt.n|sympathy.n|pity.n|compassion.n|regret.n|remorse.n|effect.n|\
        earthquake.n|pressure.n|thing.n|nothing.pron|what.pron|something.pron|anything.pron))"
    - {fr: avoir l'impression, mainly: en-fr, cost: -2.5, if_en: "(x :ARG2 (y :tense t))"}
    - fr: sembler
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG2 (y / *.adj :ARG1 (s / it.pron|this.pron|that.pron)))"
  feel like: {fr: avoir l'impression, mainly: en-fr, cost: -2, if_en: "(x :ARG2 (y :tense t))"}
  look like:
    - {fr: avoir l'air de, mainly: en-fr, cost: -0.8, if_en: "(x :ARG2 (y :det indef :ARG1-of a))"}
  look seem: {fr: sembler, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y :tense t))"}
  sound like: {fr: avoir l'air de, mainly: en-fr, cost: -0.8, if_en: "(x :ARG2 (y / *.n))"}

# French adjectives that come before their noun in some senses.
format: 1

rules:
  # These come before their noun in such uses.
  - en: "(x / heavy.adj|loud.adj|strong.adj)"
    fr: "(x / fort_devant.adj)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (k / rain.n|snowfall.n|snow.n|explosion.n|accent.n|fever.n|smell.n|odor.n|\
       chance.n|influence.n|pressure.n|demand.n|impression.n|personality.n))"
    unless_en: "(x :tense t)"
  - {en: "(x / slight.adj|mild.adj)", fr: "(x / léger_devant.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / fever.n|headache.n|cold.n|pain.n|accent.n|difference.n|delay.n|\
       problem.n|change.n|increase.n|doubt.n|chance.n|smile.n))",
     unless_en: "(x :tense t)"}
  - {en: "(x / short.adj|brief.adj)", fr: "(x / court_devant.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / break.n|walk.n|period.n|nap.n|pause.n|visit.n|trip.n|stay.n|speech.n|\
       rest.n|distance.n))",
     unless_en: ["(x :tense t)", "(x :degree d)"]}
  - {en: "(x / mere.adj)", fr: "(x / simple_devant.adj)", mainly: en-fr, cost: -2}
  - {en: "(x / sad.adj)", fr: "(x / triste_devant.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / news.n|truth.n|reality.n|fact.n|fate.n))",
     unless_en: "(x :tense t)"}
  - {en: "(x / dirty.adj)", fr: "(x / sale_devant.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / work.n|job.n|secret.n|trick.n|liar.n|business.n))",
     unless_en: "(x :tense t)"}
  - {en: "(x / tremendous.adj)", fr: "(x / sacré_devant.adj)", mainly: fr-en}
  - {en: "(x / perfect.adj)", fr: "(x / parfait_devant.adj)", mainly: fr-en}
  - {en: "(x / great.adj)", fr: "(x / grand_devant.adj)", mainly: fr-en}
  - {en: "(x / strong.adj)", fr: "(x / fort_devant.adj)", mainly: fr-en}
  - {en: "(x / slight.adj)", fr: "(x / léger_devant.adj)", mainly: fr-en}
  - {en: "(x / short.adj)", fr: "(x / court_devant.adj)", mainly: fr-en}
  - {en: "(x / mere.adj)", fr: "(x / simple_devant.adj)", mainly: fr-en}
  - {en: "(x / sad.adj)", fr: "(x / triste_devant.adj)", mainly: fr-en}
  - {en: "(x / dirty.adj)", fr: "(x / sale_devant.adj)", mainly: fr-en}

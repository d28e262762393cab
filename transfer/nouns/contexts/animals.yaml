# Senses that the context chooses: animals.
format: 1

nouns:
  animal: {fr: bête, mainly: fr-en, cost: -0.5, if_fr: "(y / pauvre.adj|petit.adj :ARG1 x)"}
  bug:
    - {fr: bogue, mainly: en-fr, cost: -0.5, if_en: "(x :compound (y / software.n|computer.n))"}
    - {fr: bogue, mainly: en-fr, cost: -1.5, if_en: "(y / fix.v|report.v :ARG2 x)"}
    - fr: bogue
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG1-of (p / in.prep :ARG2 (y / program.n|software.n|code.n|system.n)))"
    - {fr: microbe, mainly: en-fr, cost: -3.5, if_en: "(x :compound (y / stomach.n|flu.n))"}
    - {fr: microbe, mainly: en-fr, cost: -4.5, if_en: "(y / catch.v :ARG2 x)"}
  fly: {fr: braguette, mainly: en-fr, cost: -0.5, if_en: "(x :poss y :number sg)"}
  pen:
    - {fr: plume, mainly: fr-en, cost: -0.5, if_fr: "(y / prendre.v|tremper.v :ARG2 x)"}
    - {fr: plume, mainly: fr-en, cost: -0.5, if_fr: "(y / nom.n :compound x)"}
    - {fr: plume, mainly: fr-en, cost: -0.5, if_fr: "(y / nom.n :ARG1-of (p / de.prep :ARG2 x))"}
  shell:
    - fr: coquillage
      mainly: en-fr
      cost: -0.5
      if_en: ["(y1 / collect.v|gather.v|pick_up.v|find.v|look_for.v :ARG2 x)", "(x :number pl)"]
    - fr: coquillage
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / on.prep :ARG2 (y / beach.n)))"
    - {fr: carapace, mainly: en-fr, cost: -2.5, if_en: "(x :poss (y / turtle.n|tortoise.n|crab.n))"}
    - {fr: carapace, mainly: en-fr, cost: -3.5, if_en: "(x :compound (y / turtle.n|tortoise.n))"}
    - {fr: obus, mainly: en-fr, cost: -4.5, if_en: "(y / explode.v|hit.v|land.v|fall.v :ARG1 x)"}
    - {fr: obus, mainly: en-fr, cost: -5.5, if_en: "(x :compound (y / artillery.n))"}
    - {fr: obus, mainly: en-fr, cost: -6.5, if_en: "(y / fire.v :ARG2 x)"}
  typo:
    - fr: coquille
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y1 / sans.prep :ARG2 x)", "(x :number pl)"]
    - {fr: coquille, mainly: fr-en, cost: -0.5, if_fr: "(y / corriger.v :ARG2 x)"}

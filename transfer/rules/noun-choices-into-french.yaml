# Nouns that their verb or modifier decides, into French.
format: 1

rules:
  - {en: "(x / branch.n)", fr: "(x / succursale.n)", mainly: en-fr, cost: -1.3,
     if_en: "(h / manager.n :ARG1-of (p / of.prep :ARG2 x))"}
  - en: "(x / branch.n)"
    fr: "(x / succursale.n)"
    mainly: en-fr
    cost: -1.3
    if_en:
      - "(v / open.v|close.v :ARG2 x)"
      - "(x :compound c)"
  - {en: "(x / area.n)", fr: "(x / terrain.n)", mainly: en-fr, cost: -1,
     if_en: "(v / use.v :ARG2 x)"}
  - {en: "(x / material.n)", fr: "(x / tissu.n)", mainly: en-fr, cost: -1,
     if_en: "(v / tear.v|shrink.v :ARG1 x)"}
  - {en: "(x / estate.n)", fr: "(x / patrimoine.n)", mainly: en-fr, cost: -1.2,
     if_en: "(v / inherit.v :ARG2 x)"}
  - {en: "(x / follower.n)", fr: "(x / suiveur.n)", mainly: en-fr, cost: -1.2,
     if_en: "(c / or.conj :op1 (l / leader.n) :op2 x)"}
  - {en: "(x / word.n)", fr: "(x / mot.n)", mainly: en-fr, cost: -1,
     if_en: "(v / choose.v|weigh.v :ARG2 x)"}
  - {en: "(x / rock.n)", fr: "(x / rocher.n)", mainly: en-fr, cost: -1.3,
     if_en: "(v / strike.v|hit.v|climb.v :ARG2 x)",
     unless_en: "(v :ARG1 (s :class human))"}
  - en: "(x / order.n)"
    fr: "(x / ordre.n)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(v / take.v :ARG2 x)"
      - "(v :ARG1-of (p / from.prep))"
  - {en: "(x / aggression.n)", fr: "(x / agressivité.n)", mainly: en-fr, cost: -1.2,
     if_en: "(x :det mass)"}
  - en: "(x / paper.n)"
    fr: "(x / journal.n)"
    mainly: en-fr
    cost: -1.3
    if_en:
      - "(v / read.v|deliver.v|buy.v :ARG2 x)"
      - "(x :det indef|def :number sg)"
  - {en: "(x / sight.n)", fr: "(x / spectacle.n)", mainly: en-fr, cost: -1,
     if_en: "(v / forget.v :ARG2 x)"}
  - {en: "(x / drink.n)", fr: "(x / boisson.n)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1-of (a / favorite.adj|hot.adj|cold.adj|soft.adj|alcoholic.adj))"}
  - {en: "(x / chance.n)", fr: "(x / occasion.n)", mainly: en-fr, cost: -0.9,
     if_en: "(v / waste.v|miss.v :ARG2 x)"}
  - en: "(x / braces.n :number pl)"
    fr: "(x / appareil_dentaire.n :number sg)"
    mainly: en-fr
    cost: -1
  - en: "(x / good_old_days.n :number pl)"
    fr: "(x / bon_vieux_temps.n :number sg)"
    mainly: en-fr
    cost: -1.5
  - en: "(x / good_old_times.n :number pl)"
    fr: "(x / bon_vieux_temps.n :number sg)"
    mainly: en-fr
    cost: -1.5
  - en: "(x / in.prep :ARG2 (y / battle.n :det none :number sg))"
    fr: "(x / à.prep :ARG2 (y / combat.n :det def :number sg))"
    mainly: en-fr
    cost: -1.5
  - en: "(x :ARG2 (y / battle.n :det none))"
    fr: "(x :ARG2 (y / bataille.n :det def))"
    mainly: en-fr
    cost: 0
  - en: "(x / metadata.n :number sg)"
    fr: "(x / métadonnées.n :number pl)"
    mainly: en-fr
    cost: -0.5
  - en: "(x / shellfish.n :number sg)"
    fr: "(x / fruits_de_mer.n :number pl)"
    mainly: en-fr
    cost: -0.5
  - en: "(x / healthcare.n :number sg)"
    fr: "(x / soins_de_santé.n :number pl)"
    mainly: en-fr
    cost: -0.5
  - en: "(x / kibble.n :number sg)"
    fr: "(x / croquettes.n :number pl)"
    mainly: en-fr
    cost: -0.5
  - en: "(x / cockfighting.n :number sg)"
    fr: "(x / combats_de_coqs.n :number pl)"
    mainly: en-fr
    cost: -0.5
  - en: "(x / medical_history.n :number sg)"
    fr: "(x / antécédents_médicaux.n :number pl)"
    mainly: en-fr
    cost: -0.5

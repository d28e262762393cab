# Figurative phrases with "take" and "have", into French.
format: 1

verbs:
  have a bad temper: {fr: avoir mauvais caractère, mainly: en-fr, cost: -2.5}
  have a go: {fr: essayer, mainly: en-fr, cost: -2}
  have a good mind: {fr: avoir bien envie, cost: {en-fr: -2, fr-en: 2}}
  have a hard time with: {fr: avoir du mal avec, mainly: en-fr, cost: -3}
  have a heart of gold: {fr: avoir un cœur d'or, cost: {en-fr: -2, fr-en: -2}}
  have a light: {fr: avoir du feu, cost: {en-fr: -2.5, fr-en: -1.5}}
  have a lot in common: {fr: avoir beaucoup de points communs, cost: {en-fr: -3, fr-en: -1.5}}
  have a short temper: {fr: avoir mauvais caractère, mainly: en-fr, cost: -2.5}
  have a shot at it: {fr: essayer, mainly: en-fr, cost: -2}
  have a stiff neck: {fr: avoir un torticolis, cost: {en-fr: -3, fr-en: -1.5}}
  have a temper: {fr: avoir mauvais caractère, cost: {en-fr: -2.5, fr-en: -1.5}}
  have a way with: {fr: savoir y faire, mainly: en-fr, cost: -2.5}
  have cold feet: {fr: avoir la frousse, mainly: en-fr, cost: -2}
  have half a mind: {fr: avoir bien envie, mainly: en-fr, cost: -2}
  have it coming: {fr: mériter ça, cost: {en-fr: -2, fr-en: 3}}
  have it easy: {fr: avoir la vie facile, cost: {en-fr: -2, fr-en: -1.5}}
  have it on good authority: {fr: savoir de source sûre, cost: {en-fr: -3, fr-en: -1.5}}
  have it your way: {fr: faire comme vous voulez, mainly: en-fr, cost: -3}
  have much in common: {fr: avoir beaucoup de points communs, mainly: en-fr, cost: -3}
  take a gander: {fr: examiner, mainly: en-fr, cost: -2}
  take a hint: {fr: comprendre l'allusion, mainly: en-fr, cost: -3}
  take a left: {fr: tourner à gauche, cost: {en-fr: -3, fr-en: 3}}
  take a number: {fr: prendre un numéro, cost: {en-fr: -2, fr-en: 2}}
  take a right: {fr: tourner à droite, cost: {en-fr: -3, fr-en: 3}}
  take a wrong turn: {fr: se tromper de chemin, mainly: en-fr, cost: -3}
  take it hard: {fr: prendre ça trop à cœur, mainly: en-fr, cost: -3}
  take it so hard: {fr: prendre ça trop à cœur, cost: {en-fr: -3, fr-en: 0}}
  take it that: {fr: supposer, mainly: en-fr, cost: -3}
  take it too hard: {fr: prendre ça trop à cœur, mainly: en-fr, cost: -3}
  take off running: {fr: partir en courant, cost: {en-fr: -3, fr-en: 2}}
  take out to dinner: {fr: emmener dîner, cost: {en-fr: -3, fr-en: 0}}
  take out to lunch: {fr: emmener déjeuner, cost: {en-fr: -3, fr-en: 0}}
  take the hint: {fr: comprendre l'allusion, cost: {en-fr: -3, fr-en: -1.5}}
  take the wrong turn: {fr: se tromper de chemin, mainly: en-fr, cost: -3}
  take up on it: {fr: prendre au mot, mainly: en-fr, cost: -3}
  take up on that: {fr: prendre au mot, mainly: en-fr, cost: -3}
  take your pick: {fr: choisir, mainly: en-fr, cost: -3}
  taken aback.adj: {fr: déconcerté.adj, cost: {en-fr: -2, fr-en: -1.5}}

rules:
  - en: "(x / have.v :tense present :perfect + :ARG2 (e / enough.det))"
    fr: "(x / en_avoir_assez.v :tense present)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG1 (s / i.pron|we.pron))"
    unless_en: ["(e :task t)", "(e :of z)", "(x :mood question)", "(x :polarity -)"]
  - en: "(x / have.v :tense present :perfect + :ARG2 (e / enough.det :of z))"
    fr: "(x / en_avoir_assez.v :tense present :ARG2 z)"
    mainly: en-fr
    cost: -3
    unless_en: "(x :polarity -)"
  - en: "(x / have.v :tense present :perfect + :ARG2 (e / it.pron) :ARG1-of (p / with.prep :ARG2 \
      z))"
    fr: "(x / en_avoir_assez.v :tense present :ARG2 z)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG1 (s / i.pron|we.pron))"
    unless_en: ["(x :polarity -)", "(x :ARG1-of (q / for.prep))"]
  - en: "(x / have.v :ARG2 (y / word.n :det indef :number sg))"
    fr: "(x / dire.v :ARG2 (y / mot.n :det indef :number sg))"
    mainly: en-fr
    cost: -2
    if_en: "(c / can.v|may.v :mood question :ARG2 x)"
    unless_en: "(x :ARG1-of m)"
  - en: "(x / take_up.v :ARG2 (y :det mass))"
    fr: "(x / se_mettre_à.v :ARG2 (y :det def))"
    mainly: en-fr
    cost: -3
    if_en: "(y / golf.n|tennis.n|yoga.n|jogging.n|painting.n|knitting.n|gardening.n|skiing.n|\
      photography.n|karate.n|swimming.n|running.n)"

# French verbs whose sense turns on their neighbours: saying and asking.
format: 1

verbs:
  argue:
    - fr: discuter avec
      mainly: fr-en
      cost: -0.3
      if_fr: ["(x :mood imperative)", "(x :polarity -)"]
  ask: {fr: prier, mainly: fr-en, cost: -0.5, if_fr: ["(x :ARG3 r)", "(x :ARG2 (y / *.v))"]}
  ask for:
    - fr: requérir
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :ARG1 (s :class human|pronoun))", "(x :ARG2 (y / *.n))"]
      unless_fr: "(s / ce.pron)"
  claim:
    - fr: prétendre
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 y)"
      unless_fr: "(x :mood imperative)"
  cry: {fr: pleurer, mainly: fr-en, cost: -0.5, unless_fr: "(x :ARG2 y)"}
  entrust:
    - fr: confier
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / *.n))"
      unless_fr: "(x :ARG2 (y / secret.n|problème.n|sentiment.n|inquiétude.n))"
  give: {fr: prononcer, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / discours.n))"}
  pray: {fr: prier, mainly: fr-en, cost: -0.5, unless_fr: "(x :ARG2 y)"}
  present:
    - fr: présenter
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / *.n))"
      unless_fr: "(x :ARG2 (y :class human))"
  require:
    - fr: demander
      mainly: fr-en
      cost: -0.3
      if_fr: ["(x :ARG2 (y / *.n))", "(x :ARG1 (s / *.n))"]
      unless_fr:
        - "(x :ARG1 (s :class human))"
        - "(x :ARG1 (s / police.n|gouvernement.n|entreprise.n|société.n))"
  say:
    - fr: déclarer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y :tense t))"
      unless_fr: "(x :ARG3 r)"
    - {fr: prononcer, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / nom.n|prière.n|parole.n))"}
    - fr: dire
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y :tense t))"
      unless_fr: "(x :ARG3 r)"
  show:
    - {fr: indiquer, mainly: fr-en, cost: -0.5, if_fr: ["(x :ARG3 r)", "(x :ARG2 (y / *.n))"]}
    - fr: présenter
      mainly: fr-en
      cost: -0.8
      if_fr: "(x :ARG2 (y / passeport.n|billet.n|carte.n|permis.n|symptôme.n|signe.n))"
  take:
    - fr: demander
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / temps.n|heure.n|semaine.n|jour.n|mois.n|an.n|année.n|minute.n|effort.n|\
        patience.n|courage.n|travail.n|énergie.n|pratique.n))"
      unless_fr: "(x :ARG1 (s :class human|pronoun))"
  talk:
    - fr: parler
      mainly: fr-en
      cost: -0.5
      unless_fr:
        - "(x :ARG2 y)"
        - "(x :ARG1-of (q / en.prep))"
        - "(x :ARG1-of (k / lentement.adv|vite.adv|fort.adv|clairement.adv|couramment.adv|\
          bien.adv))"
    - {fr: s'entretenir, mainly: fr-en, cost: -0.8, unless_fr: "(x :ARG2 y)"}
    - {fr: discuter avec, mainly: fr-en, cost: 0.2, unless_fr: "(x :ARG2 y)"}
    - {fr: causer, mainly: fr-en, cost: -0.5, unless_fr: "(x :ARG2 y)"}
  talk about:
    - fr: raconter
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :ARG2 (y / quoi.pron))", "(x :mood question)"]
      unless_fr: "(x :ARG3 r)"
  talk to:
    - {fr: s'entretenir, mainly: fr-en, cost: -0.8, if_fr: "(x :ARG2 y)"}
    - {fr: discuter avec, mainly: fr-en, cost: 0.2, if_fr: "(x :ARG2 y)"}
  tell:
    - fr: dire
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / vérité.n|mensonge.n|secret.n|histoire.n))"
    - {fr: annoncer, mainly: fr-en, cost: -0.5, if_fr: ["(x :ARG3 r)", "(x :ARG2 (y :tense t))"]}
    - {fr: déclarer, mainly: fr-en, cost: -0.5, if_fr: ["(x :ARG2 (y :tense t))", "(x :ARG3 r)"]}
    - {fr: indiquer, mainly: fr-en, cost: -0.5, if_fr: ["(x :ARG3 r)", "(x :ARG2 (y :tense t))"]}
    - {fr: confier, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y :tense t))"}
    - {fr: conter, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG3 r)"}
  tell about: {fr: parler de, mainly: fr-en, cost: -1.3, if_fr: "(x :ARG3 r)"}

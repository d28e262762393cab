# French verbs whose sense turns on their neighbours: thinking and knowing.
format: 1

verbs:
  ignore:
    - {fr: ignorer, mainly: fr-en, cost: -1.5, if_fr: "(x :mood imperative)"}
    - fr: ignorer
      mainly: fr-en
      cost: -1.5
      if_fr: "(x :ARG2 (y / conseil.n|avertissement.n|remarque.n|message.n|appel.n|règle.n|ordre.n|\
        je.pron|tu.pron|vous.pron|nous.pron))"
  imagine: {fr: concevoir, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y :tense t))"}
  include:
    - fr: comprendre
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(x :ARG2 (y / *.n))"
        - "(x :ARG1 (s / prix.n|tarif.n|loyer.n|liste.n|facture.n|menu.n|livre.n|maison.n|\
          appartement.n|total.n))"
    - fr: comprendre
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(x :voice passive)"
        - "(x :ARG2 (y / service.n|taxe.n|petit_déjeuner.n|pourboire.n|repas.n|frais.n))"
  insure:
    - fr: assurer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / voiture.n|maison.n|bien.n|véhicule.n))"
  learn:
    - fr: apprendre
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / *.n))"
      unless_fr: "(x :ARG3 r)"
  leave:
    - fr: oublier
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :ARG2 (y / *.n))", "(x :ARG1-of (p / dans.prep|chez.prep|sur.prep))"]
  matter:
    - fr: compter
      mainly: fr-en
      cost: -0.5
      unless_fr:
        - "(x :ARG2 y)"
        - "(x :ARG1 (s :class human|pronoun))"
        - "(u / savoir_faire.v|pouvoir.v|apprendre.v :ARG2 x)"
  note: {fr: noter, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y :tense t))"}
  promise: {fr: s'engager, mainly: fr-en, cost: -0.8, if_fr: "(x :ARG2 (y / *.v))"}
  prove be: {fr: se montrer, mainly: fr-en, cost: -0.8, if_fr: "(x :ARG2 (y / *.adj))"}
  realize: {fr: réaliser, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y :tense t))"}
  remember:
    - fr: retenir
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / nom.n|leçon.n|numéro.n|date.n|mot.n|adresse.n))"
  run for:
    - fr: se présenter
      mainly: fr-en
      cost: -0.8
      if_fr: "(x :ARG2 (y / élection.n|présidence.n|mairie.n|poste.n))"
  seize:
    - fr: saisir
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / occasion.n|chance.n|opportunité.n|pouvoir.n|drogue.n))"
  spare: {fr: éviter, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG3 r)"}
  speak to:
    - fr: s'adresser
      mainly: fr-en
      cost: -0.8
      if_fr: "(x :ARG2 (y :class human|pronoun))"
      unless_fr: "(y / ce.pron)"
  take: {fr: assumer, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / responsabilité.n))"}
  take care: {fr: se charger, mainly: fr-en, cost: -0.8, if_fr: "(x :ARG2 y)"}
  think:
    - {fr: trouver, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y :tense t))"}
    - {fr: estimer, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y :tense t))"}
    - fr: croire
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y :tense t))"
      unless_fr:
        - "(x :polarity -)"
        - "(u / pouvoir.v|arriver_à_faire.v|parvenir.v :ARG2 x)"
        - "(x :mood imperative)"
  think of doing:
    - {fr: penser à faire, mainly: fr-en, cost: -0.5, unless_fr: "(x :mood imperative)"}
    - fr: penser
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :ARG2 (y / *.v))", "(x :tense past)"]
      unless_fr: ["(x :ARG2 (y :tense t))", "(y :perfect +)"]
    - fr: songer
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :ARG2 (y / *.v))", "(x :tense past)"]
      unless_fr: ["(x :ARG2 (y :tense t))", "(y :perfect +)"]
  try:
    - fr: juger
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :voice passive)", "(x :ARG1-of (p / pour.prep))"]
  understand:
    - fr: saisir
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / sens.n|idée.n|blague.n|concept.n|différence.n|ce.pron|ceci.pron|\
        quoi.pron|signification.n))"
  use:
    - fr: employer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / *.n))"
      unless_fr: "(x :ARG2 (y :class human))"

# French verbs whose sense turns on their neighbours: thinking and knowing.
format: 1

verbs:
  achieve:
    - {fr: réaliser, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / objectif.n|exploit.n|but.n))"}
  admit:
    - {fr: reconnaître, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y :tense t))"}
    - fr: reconnaître
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / erreur.n|faute.n|tort.n|échec.n|défaite.n|culpabilité.n))"
  believe:
    - fr: croire
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / ce.pron|ceci.pron|il.pron|elle.pron|je.pron|tu.pron|vous.pron|\
        nous.pron))"
    - fr: croire en
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / histoire.n|mot.n|parole.n|mensonge.n|rumeur.n|ce.pron|ceci.pron|\
        quoi.pron|explication.n|excuse.n))"
    - fr: croire à
      mainly: fr-en
      cost: -0.8
      if_fr: "(x :ARG2 (y / histoire.n|mot.n|parole.n|mensonge.n|rumeur.n|ce.pron|ceci.pron|\
        quoi.pron|explication.n|excuse.n))"
  carry out:
    - fr: réaliser
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / projet.n|plan.n|expérience.n|étude.n|travail.n|test.n|sondage.n|\
        enquête.n))"
  direct: {fr: réaliser, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / film.n))"}
  discover: {fr: découvrir, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / *.n))"}
  expect:
    - fr: attendre
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / bébé.n|enfant.n|appel.n|résultat.n|visite.n|invité.n|jumeau.n|\
        miracle.n))"
    - {fr: prévoir, mainly: fr-en, cost: -0.5, if_fr: "(x :voice passive)"}
  figure:
    - fr: s'imaginer
      mainly: fr-en
      cost: -0.8
      if_fr: ["(x :ARG2 (y :tense t))", "(x :tense past)"]
  find out: {fr: découvrir, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y :tense t))"}
  forecast:
    - fr: prévoir
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / pluie.n|neige.n|temps.n|orage.n))"
  fulfill:
    - fr: réaliser
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / rêve.n|ambition.n|souhait.n|vœu.n|potentiel.n))"
  guess:
    - fr: imaginer
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :ARG2 (y :tense t))", "(x :tense present)", "(x :ARG1 (s / je.pron))"]
    - fr: supposer
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :ARG2 (y :tense t))", "(x :tense present)", "(x :ARG1 (s / je.pron))"]
  have:
    - fr: compter
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(x :ARG2 (y / *.n))"
        - "(x :ARG1 (s / ville.n|pays.n|classe.n|club.n|équipe.n|famille.n|livre.n|école.n|année.n|\
          entreprise.n|groupe.n|dictionnaire.n|village.n|université.n|semaine.n))"
    - fr: comporter
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / *.n))"
      unless_fr: "(x :ARG1 (s :class human|pronoun))"
    - fr: disposer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / *.n))"
      unless_fr: "(x :ARG1 (s :class human|pronoun))"
    - {fr: disposer, mainly: fr-en, cost: -0.5, if_fr: "(x :polarity -)"}
    - fr: posséder
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / talent.n|qualité.n|don.n|connaissance.n|expérience.n|sens.n|capacité.n|\
        pouvoir.n|avantage.n|montagne.n|ressource.n))"
  hear:
    - {fr: apprendre, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / nouvelle.n|mort.n|décès.n))"}
  hold back: {fr: retenir, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / larme.n))"}
  ignore:
    - {fr: ignorer, mainly: fr-en, cost: -1.5, if_fr: "(x :mood imperative)"}
    - fr: ignorer
      mainly: fr-en
      cost: -1.5
      if_fr: "(x :ARG2 (y / conseil.n|avertissement.n|remarque.n|message.n|appel.n|règle.n|ordre.n|\
        je.pron|tu.pron|vous.pron|nous.pron))"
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
  remember:
    - fr: retenir
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / nom.n|leçon.n|numéro.n|date.n|mot.n|adresse.n))"
  seize:
    - fr: saisir
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / occasion.n|chance.n|opportunité.n|pouvoir.n|drogue.n))"
  take: {fr: assumer, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / responsabilité.n))"}
  think:
    - fr: croire
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y :tense t))"
      unless_fr:
        - "(x :polarity -)"
        - "(u / pouvoir.v|arriver_à_faire.v|parvenir.v :ARG2 x)"
        - "(x :mood imperative)"
    - {fr: trouver, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y :tense t))"}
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
  understand:
    - fr: saisir
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / sens.n|idée.n|blague.n|concept.n|différence.n|ce.pron|ceci.pron|\
        quoi.pron|signification.n))"

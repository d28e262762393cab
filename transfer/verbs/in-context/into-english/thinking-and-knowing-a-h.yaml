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
  be:
    - fr: mesurer
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :ARG2 (y / *.n))", "(x :ARG1 (s :class human))", "(x :ARG2 (y :class unit))"]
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
  deem: {fr: juger, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / *.adj))"}
  direct: {fr: réaliser, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / film.n))"}
  discover: {fr: découvrir, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y / *.n))"}
  ensure:
    - fr: assurer
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / sécurité.n|survie.n|succès.n|avenir.n|protection.n))"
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
  foresee:
    - {fr: prévoir, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 (y :tense t))"}
    - fr: prévoir
      mainly: fr-en
      cost: -0.5
      if_fr: ["(u / pouvoir.v :ARG2 x)", "(x :ARG2 (y / ce.pron|ceci.pron|quoi.pron))"]
  fulfill:
    - fr: réaliser
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / rêve.n|ambition.n|souhait.n|vœu.n|potentiel.n))"
  get involved: {fr: s'engager, mainly: fr-en, cost: -0.8, if_fr: "(x :ARG1-of (p / dans.prep))"}
  grade:
    - fr: noter
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / copie.n|élève.n|examen.n|devoir.n))"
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

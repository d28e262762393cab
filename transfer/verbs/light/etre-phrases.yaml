# "Être" with a preposition or a set phrase, into English.
format: 1

verbs:
  a great help.adj:
    - {fr: être d'une grande aide, cost: {fr-en: -3, en-fr: 0}}
    - {fr: être d'un grand secours, mainly: fr-en, cost: -3}
  a morning person.adj: {fr: être du matin, cost: {fr-en: -2, en-fr: 0}}
  behind.prep: {fr: être à l'origine, mainly: fr-en, cost: -2.5}
  disagree:
    - {fr: être d'un avis différent, mainly: fr-en, cost: -3}
    - {fr: être d'un autre avis, mainly: fr-en, cost: -3}
  get in the way:
    - {fr: être dans nos pattes, mainly: fr-en, cost: -2}
    - {fr: être dans mes pattes, mainly: fr-en, cost: -2}
    - {fr: être dans tes pattes, mainly: fr-en, cost: -2}
    - {fr: être dans vos pattes, mainly: fr-en, cost: -2}
  golden.adj: {fr: être d'or, mainly: fr-en, cost: -2}
  help:
    - {fr: être d'une aide quelconque, mainly: fr-en, cost: -3}
    - {fr: être d'une quelconque aide, mainly: fr-en, cost: -3}
    - {fr: être d'une quelconque utilité, mainly: fr-en, cost: -3}
  join in: {fr: être de la partie, mainly: fr-en, cost: -2}
  on track.adj: {fr: être dans les clous, cost: {fr-en: -2, en-fr: -1.5}}
  one of us.adj: {fr: être des nôtres, cost: {fr-en: -2, en-fr: 0}}
  out of.prep: {fr: être à court, mainly: fr-en, cost: -3}
  sorry.adj: {fr: être au regret, mainly: fr-en, cost: -2}
  the same age.adj: {fr: être du même âge, cost: {fr-en: -3, en-fr: 2}}
  the type.adj:
    - {fr: être du genre, cost: {fr-en: -3, en-fr: 0}}
    - {fr: être le genre, mainly: fr-en, cost: -3}
  very useful.adj: {fr: être d'une grande utilité, cost: {fr-en: -3, en-fr: 3}}

rules:
  - en: "(x / feel.v :ARG2 (w / well.adj :ARG1 s))"
    fr: "(x / dans.prep :ARG1 s :ARG2 (y / assiette.n :number sg :poss (p / je.pron|tu.pron|\
      il.pron|elle.pron|nous.pron|vous.pron|ils.pron|elles.pron)))"
    mainly: fr-en
    cost: -3
    if_fr: ["(x :polarity -)", "(s :class human|pronoun)"]
    unless_fr: "(s / ce.pron)"
  - en: "(x / up.adj :ARG1 v :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / à.prep :ARG1 v :ARG2 y)"
    mainly: fr-en
    cost: -4
    if_fr: ["(v / *.v)", "(y :class human|pronoun)", "(x :tense t)"]
    unless_fr: "(v :tense t)"
  - en: "(x / in.prep :ARG2 y)"
    fr: "(x / de.prep :ARG2 y)"
    mainly: fr-en
    cost: -3
    if_fr: ["(y / humeur.n :det indef)", "(x :tense t)"]
  - en: "(x / be.v :ARG2 y)"
    fr: "(x / de.prep :ARG2 y)"
    mainly: fr-en
    cost: -3
    if_fr:
      - "(y / âge.n|taille.n|couleur.n|longueur.n|hauteur.n :ARG1-of (a / même.adj))"
      - "(x :tense t)"
  - en: "(x / made.adj :ARG2 (y :det mass))"
    fr: "(x / en.prep :ARG2 (y :det none))"
    mainly: fr-en
    cost: -3
    if_fr:
      - "(x :tense t)"
      - "(y / coton.n|bois.n|laine.n|soie.n|cuir.n|plastique.n|verre.n|métal.n|acier.n|fer.n|or.n|\
        argent.n|pierre.n|brique.n|papier.n|carton.n|béton.n|marbre.n|caoutchouc.n|aluminium.n|\
        cuivre.n|bronze.n)"
  - en: "(x / there_be.v :tense past :ARG1-of (u / once.adv :hint-position front) :ARG2 y)"
    fr: "(x / être.v :tense past :aspect imperfective :ARG1 (i / il.pron) :ARG1-of (u / \
      une_fois.adv) :ARG2 y)"
    mainly: fr-en
    cost: -4
    if_fr: "(y :det indef)"
  - en: "(x / mind.v :polarity - :ARG1 s :ARG2 (v :ARG1 s))"
    fr: "(x / égal.adj :ARG1 (v :ARG1 (o / on.pron)) :ARG2 s)"
    mainly: fr-en
    cost: -4
    if_fr:
      - "(s / je.pron|tu.pron|il.pron|elle.pron|nous.pron|vous.pron|ils.pron|elles.pron)"
      - "(v / *.v)"
    unless_fr: ["(v :tense t)", "(x :polarity -)"]
  - en: "(x / care.v :polarity - :ARG1 s :ARG1-of (c / if.conj :ARG2 v))"
    fr: "(x / égal.adj :ARG1 v :ARG2 s)"
    mainly: fr-en
    cost: -4
    if_fr:
      - "(s / je.pron|tu.pron|il.pron|elle.pron|nous.pron|vous.pron|ils.pron|elles.pron)"
      - "(v :tense t)"
    unless_fr: "(x :polarity -)"
  - en: "(x / be_about_to.v :ARG2 (v :ARG1 (o / it.pron)))"
    fr: "(x / sur.prep :ARG1 (v :ARG1 (o / on.pron)) :ARG2 (p / point.n :det def :number sg))"
    mainly: fr-en
    cost: -4
    if_fr: "(v / *.v)"
  - en: "(x / be.v :polarity - :ARG1 (s / it.pron) :ARG2 (n / no.det :of (y / business.n :number \
      sg :poss p)))"
    fr: "(x / être.v :polarity - :ARG1 (s / ce.pron) :ARG2 (y / oignon.n :number pl :poss p))"
    mainly: fr-en
    cost: -4
  - en: "(x / be.v :ARG1 (s / it.pron) :ARG2 y)"
    fr: "(x / être.v :ARG1 (s / nous.pron|on.pron) :ARG2 y)"
    mainly: fr-en
    cost: -3
    if_fr: "(y / jour.n|date.n|mois.n|année.n :quant (q / quel.det))"
  - en: "(x / there_be.v :polarity - :ARG2 (y / need.n :number sg :quant (q / no.det) :ARG2 v))"
    fr: "(x / être.v :polarity - :ARG1 (i / ce.pron) :ARG2 (y / peine.n :det def :number sg :ARG2 \
      v))"
    mainly: fr-en
    cost: -3
  - en: "(x / with.prep :ARG2 y)"
    fr: "(x / à.prep :ARG2 y)"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (s / je.pron|nous.pron) :ARG2 (y / tu.pron|vous.pron) :ARG1-of (d / \
      dans.prep :ARG2 (z / instant.n|minute.n|moment.n|seconde.n)))"
  - en: "(x / with.prep :ARG2 y)"
    fr: "(x / à.prep :ARG2 y)"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (s / je.pron|nous.pron) :ARG2 (y / tu.pron|vous.pron :ARG1-of (d / dans.prep \
      :ARG2 (z / instant.n|minute.n|moment.n|seconde.n))))"
  - en: "(x / start.v :ARG2 (a / get_tired.v :ARG1 s))"
    fr: "(x / commencer.v :ARG2 (a / fatigué.adj :ARG1 s))"
    mainly: fr-en
    cost: -3
    unless_fr: "(a :ARG1-of m)"
  - en: "(x / sit.v)"
    fr: "(x / assis.adj)"
    mainly: fr-en
    cost: -2
    if_fr: ["(v :ARG1 x)", "(x :ARG1 (o / on.pron))"]
    unless_fr: "(x :tense t)"
  - en: "(x / equal.adj)"
    fr: "(x / être_à_la_hauteur.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG2 (y / tâche.n|situation.n|défi.n|travail.n))"
  - en: "(x / have.v :polarity - :ARG2 (y :number pl :quant (q / no.det)))"
    fr: "(x / sans.prep :ARG2 (y :number sg :det none))"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :tense t)", "(y / erreur.n|faute.n|défaut.n)"]

# French verbs of speech, thought and dealings whose neighbours choose the translation.
format: 1

rules:
  - en: "(x / ensure.v)"
    fr: "(x / assurer.v)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(x :ARG2 (o1 / *.n))"
    unless_fr:
      - "(x :ARG2 (o1 :class human))"
      - "(x :ARG3 r1)"
      - "(x :ARG2 (o1 / voiture.n|maison.n|bien.n|véhicule.n))"
  - en: "(x / attack.v)"
    fr: "(x / s'attaquer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 :class human))"
  - en: "(x / wait_for.v)"
    fr: "(x / attendre.v)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(x :ARG2 (o1 / je.pron|tu.pron|vous.pron|nous.pron))"
      - "(x :ARG1 (s1 :class human))"
      - "(x :tense future)"
  - en: "(x / wait_for.v)"
    fr: "(x / attendre.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (o1 / début.n|fin.n|bus.n|train.n|tour.n|retour.n|arrivée.n))"
  - en: "(x / await.v)"
    fr: "(x / attendre.v)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(x :ARG2 (o1 / je.pron|tu.pron|vous.pron|nous.pron))"
      - "(x :ARG1 (s1 / quoi.pron|surprise.n|avenir.n|destin.n|sort.n|mort.n|voyage.n|aventure.n|\
        tâche.n|danger.n))"
  - en: "(x / expect_better.v :ARG2 y)"
    fr: "(x / attendre.v :ARG1-of (k / mieux.adv) :ARG1-of (p / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
  - en: "(x / look_forward.v)"
    fr: "(x / attendre.v :ARG1-of (k / avec_impatience.adv))"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 o1)"
  - en: "(x / expect_of.v :ARG3 y)"
    fr: "(x / attendre.v :ARG1-of (p / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -1
    if_fr: ["(y :class human|pronoun)", "(x :ARG2 (o1 / *.n))"]
  - en: "(x / expect.v :ARG2 v)"
    fr: "(x / attendre.v :ARG1-of (p / de.prep :ARG2 (y / je.pron)) :ARG2 v)"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :ARG2 (o1 / *.v|*.adj|*.prep))", "(v :ARG1 (k / je.pron))"]
  - en: "(x / expect.v :ARG2 v)"
    fr: "(x / attendre.v :ARG1-of (p / de.prep :ARG2 (y / tu.pron|vous.pron)) :ARG2 v)"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :ARG2 (o1 / *.v|*.adj|*.prep))", "(v :ARG1 (k / tu.pron|vous.pron))"]
  - en: "(x / feel.v :ARG2 (v :tense present :ARG1 (k / i.pron)))"
    fr: "(x / avoir.v :ARG2 (y / sentiment.n :det def :number sg :ARG2 (v :ARG1 (k / on.pron))))"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :ARG1 (s1 / je.pron))", "(x :tense present)"]
  - en: "(x / irrelevant.adj)"
    fr: "(x / avoir.v :ARG2 (y / rien.pron :task (v / voir.v :ARG1 (k / on.pron) :ARG2 y)) \
      :polarity -)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (s1 / ce.pron|ceci.pron))"
    unless_fr: ["(x :ARG1-of (p1 / avec.prep))", "(v :ARG1-of j)"]
  - en: "(x / hurt.v :ARG1 s :ARG2 (b :poss s))"
    fr: "(x / blesser.v :ARG2 (y / se.pron) :ARG1 s :ARG1-of (p / à.prep :ARG2 (b :det def)))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(b / jambe.n|bras.n|pied.n|genou.n|main.n|doigt.n|tête.n|dos.n|œil.n|cou.n|épaule.n|\
      cheville.n|poignet.n|coude.n|orteil.n|hanche.n|pouce.n)"
  - en: "(x / hurt.v :ARG1 s :ARG2 (b :poss s))"
    fr: "(x / se_blesser.v :ARG1 s :ARG1-of (p / à.prep :ARG2 (b :det def)))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(b / jambe.n|bras.n|pied.n|genou.n|main.n|doigt.n|tête.n|dos.n|œil.n|cou.n|épaule.n|\
      cheville.n|poignet.n|coude.n|orteil.n|hanche.n|pouce.n)"

# French verbs of speech, thought and dealings whose neighbours choose the translation.
format: 1

rules:
  - en: "(x / show.v)"
    fr: "(x / témoigner.v|témoigner_de.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / peur.n|intérêt.n|respect.n|affection.n|gratitude.n|sympathie.n|\
      reconnaissance.n|courage.n))"
  - en: "(x / pay_attention.v)"
    fr: "(x / tenir_compte.v)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :ARG2 (o1 / conseil.n|avertissement.n|remarque.n))", "(x :mood imperative)"]
  - en: "(x / hit.v)"
    fr: "(x / toucher.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / artère.n|cible.n|centre.n|but.n|organe.n|mur.n|sol.n))"
  - en: "(x / break.v)"
    fr: "(x / trahir.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / parole.n|promesse.n|serment.n))"
  - en: "(x / deal.v)"
    fr: "(x / traiter.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (o1 / ce.pron|ceci.pron))"
    unless_fr: "(x :ARG2 (o1 :form weak))"
  - en: "(x / work.v :ARG2 (k / it.pron) :progressive +)"
    fr: "(x / travailler.v :ARG1-of (k / y.adv))"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :tense present)", "(x :ARG1 (s1 / je.pron|nous.pron|on.pron))"]
    unless_fr: ["(x :ARG2 o1)", "(x :ARG1-of (m1 / depuis.prep))"]
  - en: "(x / work.v :ARG2 y)"
    fr: "(x / travailler.v :ARG1-of (p / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(y / projet.n|chose.n|roman.n|livre.n|problème.n|solution.n|thèse.n|rapport.n|plan.n|\
      quoi.pron|autre_chose.pron|quelque_chose.pron)"
    unless_fr: "(x :ARG2 o1)"
  - en: "(x / work.v)"
    fr: "(x / travailler_à.v)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG2 (o1 / *.n))"
      - "(x :ARG2 (o1 / projet.n|roman.n|livre.n|problème.n|solution.n|thèse.n|rapport.n|plan.n))"
  - en: "(x / make_a_mistake.v)"
    fr: "(x / se_tromper.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(u1 / avoir_peur.v|craindre.v :ARG2 x)"
    unless_fr: "(x :ARG2 o1)"
  - en: "(x / make_a_mistake.v)"
    fr: "(x / se_tromper.v)"
    mainly: fr-en
    cost: -2
    if_fr: ["(u1 / pouvoir.v :ARG2 x)", "(x :ARG1 (s1 / tout_le_monde.pron|n'importe_qui.pron))"]
    unless_fr: "(x :ARG2 o1)"
  - en: "(x / go_wrong.v)"
    fr: "(x / se_tromper.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1-of (m1 / où.adv))"
    unless_fr: "(x :ARG2 o1)"
  - en: "(x / cheat.v)"
    fr: "(x / tromper.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / système.n|mort.n|fisc.n))"
  - en: "(x / cheat_on_someone.v)"
    fr: "(x / tromper.v)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG2 (o1 / femme.n|mari.n|épouse.n|époux.n|copine.n|copain.n|petite_amie.n|\
        petit_ami.n|fiancé.n|fiancée.n))"
      - "(o1 :poss k)"

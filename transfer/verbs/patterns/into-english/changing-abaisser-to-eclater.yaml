# Verbs whose translation turns on their neighbours, or changes them: changing.
format: 1

rules:
  - en: "(x / roll_down.v)"
    fr: "(x / abaisser.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / vitre.n|fenêtre.n))"
  - en: "(x / get_longer.v)"
    fr: "(x / s'allonger.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG1 (s / jour.n|journée.n|nuit.n|ombre.n|liste.n|file.n|queue.n))"
  - en: "(x / arrive.v :ARG1-of (p / in.prep :ARG2 y))"
    fr: "(x / arriver_à.v :ARG2 y)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(y :class place)"
  - en: "(x / do.v :ARG2 (y / it.pron))"
    fr: "(x / arriver_lieu.v :ARG2 (y / ce.pron))"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(y :form weak)", "(u / pouvoir.v :ARG2 x)"]
  - en: "(x / succeed.v)"
    fr: "(x / arriver_lieu.v|parvenir.v :ARG2 (y / ce.pron))"
    mainly: fr-en
    cost: -1.2
    if_fr: "(y :form weak)"
  - en: "(v / can.v :tense present :ARG2 (x / do.v :ARG1 s :ARG2 (y / it.pron)))"
    fr: "(v / arriver_lieu.v|parvenir.v :tense present :ARG1 s :ARG2 (y / ce.pron))"
    mainly: fr-en
    cost: -2
    if_fr: ["(y :form weak)", "(v :polarity -)"]
  - en: "(x / make.v :ARG2 (y / it.pron))"
    fr: "(x / arriver_lieu.v|parvenir.v :ARG2 (y / ce.pron))"
    mainly: fr-en
    cost: -1.6
    if_fr: ["(y :form weak)", "(x :tense future)"]
  - en: "(x / get_there.v)"
    fr: "(x / arriver_là.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1 (s :class human|pronoun))"
    unless_fr: "(x :ARG1 (s / ce.pron))"
  - en: "(x / happen_to.v :ARG2 y)"
    fr: "(x / arriver.v :ARG1-of (p / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG1 (s / quoi.pron|quelque_chose.pron|rien.pron|accident.n|malheur.n))"
    unless_fr: "(y :class time|place)"
  - en: "(x / come.v)"
    fr: "(x / arriver.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(u / entendre.v|voir.v :ARG2 x)", "(x :ARG1 (s :class human|pronoun))"]
    unless_fr: "(x :ARG1 (s / ce.pron))"
  - en: "(x / get_there.v)"
    fr: "(x / arriver_lieu.v :ARG2 (y / ce.pron))"
    mainly: fr-en
    cost: -2
    if_fr:
      - "(y :form weak)"
      - "(x :ARG1-of (m / avant.prep|à_temps.adv|tôt.adv|tard.adv|hier.adv|en_premier.adv|à.prep|\
        vers.prep|en_retard.adv|à_l'heure.adv))"
  - en: "(x / roll_down.v)"
    fr: "(x / baisser.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / vitre.n|fenêtre.n))"
  - en: "(x / lower_your_voice.v)"
    fr: "(x / baisser_le_ton.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :mood imperative)"
  - en: "(x / turn_down.v)"
    fr: "(x / baisser.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / gaz.n|son.n|volume.n|radio.n|télé.n|télévision.n|musique.n|chauffage.n|\
      lumière.n|feu.n))"
  - en: "(x / drop.v)"
    fr: "(x / chuter.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1 (s / *.n))"
    unless_fr: "(x :ARG1 (s :class human|animal))"
  - en: "(x / make.v)"
    fr: "(x / constituer.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / équipe.n|couple.n))"
  - en: "(x / start.v)"
    fr: "(x / déclencher.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / dispute.n|bagarre.n|guerre.n|incendie.n|feu.n))"
  - en: "(x / stay.v)"
    fr: "(x / demeurer.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1-of (p / à.prep|chez.prep|dans.prep))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / elaborate.v)"
    fr: "(x / développer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (s :class human|pronoun))"
    unless_fr: ["(x :ARG2 y)", "(x :ARG1 (s / ce.pron))"]
  - en: "(x / go_become.v)"
    fr: "(x / devenir.v)"
    mainly: fr-en
    cost: -3.2
    if_fr: "(x :ARG2 (y / fou.adj|dingue.adj|aveugle.adj|sourd.adj|chauve.adj|cinglé.adj))"
  - en: "(x / pass.v)"
    fr: "(x / doubler.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :ARG1 (s / voiture.n|camion.n|bus.n|conducteur.n|moto.n))", "(x :ARG2 y)"]
  - en: "(x / break_out.v)"
    fr: "(x / éclater.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG1 (s / incendie.n|guerre.n|feu.n|bagarre.n|dispute.n|émeute.n|épidémie.n|\
      révolution.n|conflit.n|orage.n|scandale.n))"
  - en: "(x / break_out.v)"
    fr: "(x / éclater.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG1 (s / révolte.n|rébellion.n|grève.n|querelle.n|bataille.n|combat.n|violence.n|\
      crise.n|tempête.n))"

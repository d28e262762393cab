# French verbs of motion and handling in their contexts: abandonner to agir.
format: 1

rules:
  - en: "(x / abandon.v)"
    fr: "(x / abandonner.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / terre.n|patrie.n|ville.n|bateau.n|poste.n|véhicule.n))"
  - en: "(x / shoot.v)"
    fr: "(x / abattre.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b :class animal))"
  - en: "(x / shoot.v)"
    fr: "(x / abattre.v)"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :voice passive)", "(x :ARG2 (b :class human))"]
  - en: "(x / shoot_down.v)"
    fr: "(x / abattre.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / appareil.n|drone.n|missile.n))"
  - en: "(x / come_down.v)"
    fr: "(x / s'abattre.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (b / pluie.n))"
  - en: "(x / bring_up.v)"
    fr: "(x / aborder.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (b / sujet.n|question.n))"
  - en: "(x / refrain.v)"
    fr: "(x / s'abstenir.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (b / *.v))"
  - en: "(x / walk_home.v)"
    fr: "(x / accompagner.v :ARG1-of (b / chez.prep :ARG2 (c / je.pron|tu.pron|il.pron|elle.pron|\
      nous.pron|vous.pron|ils.pron|elles.pron)))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG2 y)"
  - en: "(x / drive.v)"
    fr: "(x / accompagner.v :ARG1-of (b / en_voiture.adv))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG2 y)"
  - en: "(x / walk.v :ARG1-of (c / to.prep :ARG2 y))"
    fr: "(x / accompagner.v :ARG1-of (b / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: ["(y / porte.n|portail.n|voiture.n|sortie.n|arrêt.n|arrêt_de_bus.n)", "(x :ARG2 z)"]
  - en: "(x / agree.v)"
    fr: "(x / accorder.v :ARG2 (b / se.pron))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (c / ils.pron|elles.pron|nous.pron|tout_le_monde.pron|expert.n|\
      scientifique.n))"
    unless_fr: ["(x :ARG3 r)", "(x :ARG1-of (d / pour.prep))"]
  - en: "(x / go_well_with.v)"
    fr: "(x / s'accorder.v :ARG1-of (b / bien.adv))"
    mainly: fr-en
    cost: -3.5
    if_fr: "(x :ARG2 y)"
  - en: "(x / give.v :ARG3 y :ARG2 (c / second.n :det indef :number sg) :hint-dative shifted)"
    fr: "(x / accorder.v :ARG2 y :ARG1-of (b / une_seconde.adv))"
    mainly: fr-en
    cost: -4
  - en: "(x / hang_on.v)"
    fr: "(x / accrocher.v :ARG2 (b / se.pron))"
    mainly: fr-en
    cost: -2.5
    unless_fr: ["(x :ARG1-of (c / à.prep|bien.adv))", "(x :ARG3 r)"]
  - en: "(x / hold_on_to.v :ARG2 y)"
    fr: "(x / accrocher.v :ARG2 (b / se.pron) :ARG1-of (c / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
  - en: "(x / assign.v :ARG3 y)"
    fr: "(x / affecter.v :ARG1-of (b / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG2 (c :class human|pronoun))"
  - en: "(x / be.v :ARG1 (b / it.pron) :ARG2 y)"
    fr: "(x / s'agir.v :ARG2 y)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(y / qui.pron|celui.n|vérité.n|un.num|quelque_chose.pron|quelqu'un.pron|ou.conj|\
      erreur.n)"
  - en: "(x / be.v :ARG1 (b / it.pron) :ARG2 y)"
    fr: "(x / s'agir.v :ARG2 y)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(y :poss p)"
    unless_fr: "(y / vie.n|avenir.n|santé.n|travail.n|père.n|mère.n|fils.n|fille.n)"
  - en: "(x / be.v :ARG1 (b / it.pron) :ARG2 y)"
    fr: "(x / s'agir.v :ARG2 y)"
    mainly: fr-en
    cost: -3
    if_fr: ["(y / je.pron|tu.pron|nous.pron|vous.pron)", "(x :ARG1-of (c / vraiment.adv|bien.adv))"]

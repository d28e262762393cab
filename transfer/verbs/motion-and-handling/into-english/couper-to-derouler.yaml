# French verbs of motion and handling in their contexts: couper to derouler.
format: 1

rules:
  - en: "(x / cut_down.v)"
    fr: "(x / couper.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / arbre.n|cerisier.n|chêne.n|sapin.n|pommier.n))"
  - en: "(x / cut_off.v)"
    fr: "(x / couper.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / haut.n|bout.n|queue.n|branche.n))"
  - en: "(x / cut.v :ARG2 (c / tie.n :det indef :number pl))"
    fr: "(x / couper.v :ARG2 (b / pont.n :det def :number pl))"
    mainly: fr-en
    cost: -4
  - en: "(x / at_large.adv :ARG1-of (c / still.adv))"
    fr: "(x / courir.v :ARG1-of (b / toujours.adv))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (d / meurtrier.n|assassin.n|tueur.n|voleur.n|suspect.n|criminel.n))"
  - en: "(x / at_large.adv :tense present :ARG1-of (c / still.adv))"
    fr: "(x / courir.v :tense present :ARG1-of (b / toujours.adv))"
    mainly: fr-en
    cost: -3.7
    if_fr: "(x :ARG1 (d / meurtrier.n|assassin.n|tueur.n|voleur.n|suspect.n|criminel.n))"
  - en: "(x / chase.v)"
    fr: "(x / courir_après_lui.v)"
    mainly: fr-en
    cost: -1.5
  - en: "(x / cost.v :ARG2 (c / fortune.n :det indef :number sg))"
    fr: "(x / coûter.v :ARG2 (b / pont.n|bras.n :det indef :number sg))"
    mainly: fr-en
    cost: -4
  - en: "(x / expensive.adj :ARG1-of (t / very.adv))"
    fr: "(x / coûter_cher.v :ARG1-of (t / très.adv))"
    mainly: fr-en
    cost: -4
    unless_fr: ["(x :ARG2 y)", "(x :ARG3 r)"]
  - en: "(x / spit_out.v :ARG2 (c / it.pron))"
    fr: "(x / cracher.v :ARG2 (b / morceau.n :det def :number sg))"
    mainly: fr-en
    cost: -4
  - en: "(x / freeze.v :tense present :progressive +)"
    fr: "(x / crever_de_froid.v :tense present)"
    mainly: fr-en
    cost: -2.5
  - en: "(x / do_well.v)"
    fr: "(x / se_débrouiller.v :ARG1-of (b / bien.adv))"
    mainly: fr-en
    cost: -3.5
    unless_fr: "(x :ARG2 y)"
  - en: "(x / die.v :ARG2 y)"
    fr: "(x / décéder.v :ARG1-of (b / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(y / cancer.n|crise_cardiaque.n|maladie.n|pneumonie.n|blessure.n)"
  - en: "(x / vent.v)"
    fr: "(x / décharger.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / colère.n|frustration.n|rage.n))"
  - en: "(x / break_out.v)"
    fr: "(x / se_déclencher.v|apparaître.v|éclore.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG1 (b / feu.n|incendie.n|guerre.n|épidémie.n|bagarre.n|émeute.n))"
  - en: "(x / say.v)"
    fr: "(x / décrocher.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / mot.n))"
  - en: "(x / get_out.v :ARG2 y)"
    fr: "(x / dégager.v :ARG1-of (b / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :mood imperative)"
    unless_fr: "(x :ARG2 z)"
  - en: "(x / clear.v :ARG2 y :ARG1-of (c / from.prep :ARG2 z))"
    fr: "(x / dégager.v|débarrasser.v|enlever.v :ARG2 (y :ARG1-of (b / de.prep :ARG2 z)))"
    mainly: fr-en
    cost: -3
    if_fr:
      - "(y / neige.n|vaisselle.n|assiette.n|feuille.n|glace.n|débris.n)"
      - "(z / toit.n|table.n|route.n|allée.n|trottoir.n|rue.n)"
  - en: "(x / clear_up.v)"
    fr: "(x / se_dégager.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (b / ce.pron|ciel.n|temps.n))"
  - en: "(x / come_from.v :ARG2 y)"
    fr: "(x / se_dégager.v :ARG1-of (b / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (c / odeur.n|parfum.n|fumée.n|chaleur.n|vapeur.n))"
  - en: "(x / come_from.v :ARG2 y)"
    fr: "(x / se_dégager.v :ARG2 y)"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (b / odeur.n|parfum.n|fumée.n|chaleur.n|vapeur.n))"
  - en: "(x / move.v :ARG1-of (d / out_of.prep :ARG2 (e / house.n :number sg :poss y)))"
    fr: "(x / déménager.v :ARG1-of (b / de.prep :ARG2 (c / chez.prep :ARG2 y)))"
    mainly: fr-en
    cost: -4
  - en: "(x / live.v)"
    fr: "(x / demeurer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1-of (b / dans.prep :ARG2 (c / maison.n|appartement.n|ville.n|quartier.n|\
      village.n|rue.n)))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / beyond.prep :ARG1 s :ARG2 y)"
    fr: "(x / dépasser.v :ARG1 s :ARG2 y)"
    mainly: fr-en
    cost: -3
    if_fr: ["(s / ce.pron|ceci.pron)", "(y / je.pron|tu.pron|nous.pron|vous.pron)"]
  - en: "(x / beyond.prep :tense present :ARG1 s :ARG2 y)"
    fr: "(x / dépasser.v :tense present :ARG1 s :ARG2 y)"
    mainly: fr-en
    cost: -3.7
    if_fr: ["(s / ce.pron|ceci.pron)", "(y / je.pron|tu.pron|nous.pron|vous.pron)"]
  - en: "(x / pass.v)"
    fr: "(x / dépasser.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :ARG2 (b :class human|pronoun))", "(x :ARG1 (c :class human|pronoun))"]
    unless_fr: "(x :ARG1 (d / ce.pron|ceci.pron))"
  - en: "(x / exceed.v)"
    fr: "(x / dépasser.v)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :ARG1 s)", "(x :ARG2 (b / *.n))"]
    unless_fr:
      - "(x :ARG2 (c :class human))"
      - "(x :ARG2 (d / voiture.n|camion.n|bus.n|vélo.n|coureur.n|borne.n))"
  - en: "(x / exceed.v :tense present)"
    fr: "(x / dépasser.v :tense present)"
    mainly: fr-en
    cost: -1.7
    if_fr: ["(x :ARG1 s)", "(x :ARG2 (b / *.n))"]
    unless_fr:
      - "(x :ARG2 (c :class human))"
      - "(x :ARG2 (d / voiture.n|camion.n|bus.n|vélo.n|coureur.n|borne.n))"
  - en: "(x / hurry_home.v :ARG1 s)"
    fr: "(x / se_dépêcher.v :ARG1 s :ARG2 (b / rentrer.v :ARG1 s))"
    mainly: fr-en
    cost: -3
  - en: "(x / hurry_home.v :ARG1 s)"
    fr: "(x / se_dépêcher.v :ARG1 s :ARG2 (b / aller.v|rentrer.v :ARG1 s :ARG1-of (c / chez.prep \
      :ARG2 (d / je.pron|tu.pron|il.pron|elle.pron|nous.pron|vous.pron|ils.pron|elles.pron))))"
    mainly: fr-en
    cost: -4
  - en: "(x / travel.v)"
    fr: "(x / se_déplacer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1-of (b / en_train.adv|en_avion.adv|en_bus.adv|en_voiture.adv|à_vélo.adv))"
  - en: "(x / move.v :ARG1-of (c / to.prep :ARG2 y))"
    fr: "(x / déplacer.v|reporter.v|repousser.v :ARG1-of (b / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: ["(x / déplacer.v)", "(y :class time)", "(x :ARG2 z)"]
  - en: "(x / drop_off.v :ARG2 y)"
    fr: "(x / déposer.v :ARG2 y)"
    mainly: fr-en
    cost: -1
    if_fr: ["(y / je.pron|tu.pron|nous.pron|vous.pron)", "(x :ARG1 s)"]
  - en: "(x / go.v)"
    fr: "(x / se_dérouler.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1-of (b / selon.prep|de_manière.prep|comme.prep|sans.prep))"
  - en: "(x / go.v)"
    fr: "(x / se_dérouler.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1-of (b / en_douceur.adv|sans_accroc.adv|parfaitement.adv|normalement.adv|\
      sans_problème.adv|à_merveille.adv))"

# French verbs of motion and handling in their contexts: causer to demenager.
format: 1

rules:
  - en: "(x / give.v)"
    fr: "(x / causer.v)"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :ARG3 r)", "(x :ARG2 (b / crise_cardiaque.n|mal_de_tête.n|choc.n|frayeur.n))"]
  - en: "(x / change.v :ARG2 (c / opinion.n :det indef :number pl))"
    fr: "(x / changer_de.v :ARG2 (b / opinion.n :det indef :number sg))"
    mainly: fr-en
    cost: -3
  - en: "(x / get.v :ARG2 (c / change.n :det indef :number sg :ARG1-of (d / of.prep :ARG2 (e / \
      air.n :det mass :number sg))))"
    fr: "(x / changer_de.v :ARG2 (b / air.n :det mass :number sg))"
    mainly: fr-en
    cost: -4
  - en: "(x / change.v :ARG1-of (c / into.prep :ARG2 y))"
    fr: "(x / se_changer.v :ARG1-of (b / pour.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(y / vêtement.n|vêtements.n|manteau.n|veste.n|chemise.n|robe.n|chapeau.n|chaussure.n|\
      chaussette.n|gant.n|pull.n|pantalon.n|jupe.n|cravate.n|botte.n|lunettes.n|casquette.n|\
      chandail.n|masque.n|chausson.n|pantoufle.n|pyjama.n|maillot.n|maillot_de_bain.n|costume.n|\
      uniforme.adj|écharpe.n|casque.n|jean.n|short.n|imperméable.adj|t-shirt.n|robe_de_soirée.n|\
      blouson.n|tablier.n|perruque.n)"
  - en: "(x / change.v :ARG1-of (c / a_lot.adv))"
    fr: "(x / changer.v :ARG1-of (b / fortement.adv))"
    mainly: fr-en
    cost: -3
  - en: "(x / want.v :ARG1 y :ARG2 s)"
    fr: "(x / chanter.v :ARG1 s :ARG2 y)"
    mainly: fr-en
    cost: -3
    if_fr: ["(y / je.pron|tu.pron|nous.pron|vous.pron)", "(s / quoi.pron|celui.n|tout.pron)"]
  - en: "(x / want.v :ARG1 y)"
    fr: "(x / chanter.v :ARG1 (b / ce.pron) :ARG2 y)"
    mainly: fr-en
    cost: -3
    if_fr: "(y / je.pron|tu.pron|nous.pron|vous.pron)"
  - en: "(x / take_on.v)"
    fr: "(x / se_charger.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / responsabilité.n))"
  - en: "(x / blow.v)"
    fr: "(x / claquer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / argent.n|dollar.n|euro.n|yen.n|fortune.n|somme.n|salaire.n|liquide.n))"
  - en: "(x / hit.v)"
    fr: "(x / cogner.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b :class human|pronoun))"
    unless_fr: "(x :ARG2 (c / se.pron))"
  - en: "(x / bang.v)"
    fr: "(x / cogner.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / table.n|porte.n))"
  - en: "(x / comb.v :ARG2 (c / hair.n :number sg :poss (d / you.pron)))"
    fr: "(x / coiffer.v|peigner.v :ARG2 (b / se.pron))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (e / tu.pron|vous.pron))"
  - en: "(x / trap.v)"
    fr: "(x / coincer.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (b :class human|pronoun))"
    unless_fr: "(x :ARG2 (c / se.pron|ce.pron))"
  - en: "(x / add_up.v)"
    fr: "(x / coller.v)"
    mainly: fr-en
    cost: -2
    if_fr:
      - "(x :polarity -)"
      - "(x :ARG1 (c / ce.pron|somme.n|chiffre.n|histoire.n|quelque_chose.pron|rien.pron|\
        alibi.n))"
    unless_fr: ["(x :ARG2 y)", "(x :ARG1-of (b / *.prep))"]
  - en: "(x / fit.v)"
    fr: "(x / coller.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (b / rien.pron|tout.pron))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / do.v :ARG2 (y / thing.n :ARG1-of (b / stupid.adj)))"
    fr: "(x / commettre.v :ARG2 (y / bêtise.n))"
    mainly: fr-en
    cost: -3
  - en: "(x / dial.v)"
    fr: "(x / composer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / indicatif.n|numéro.n|numéro_de_téléphone.n))"
  - en: "(x / conduct.v)"
    fr: "(x / conduire.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / investigation.n|entretien.n|réunion.n|négociation.n|test.n))"
  - en: "(x / confess.v)"
    fr: "(x / se_confesser.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1-of (b / finalement.adv|enfin.adv))"
  - en: "(x / tell.v)"
    fr: "(x / confier.v)"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(x :ARG2 (b / quelque_chose.pron|secret.n))", "(x :ARG3 r)"]
  - en: "(x / consist.v :ARG1 y :ARG2 z)"
    fr: "(x / constituer.v :ARG2 y :ARG1-of (b / de.prep :ARG2 z))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :voice passive)"
    unless_fr: "(x :ARG1 s)"
  - en: "(v :ARG1 s :ARG1-of (b / just.adv))"
    fr: "(x / se_contenter.v :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: fr-en
    cost: -3
    if_fr: ["(x :mood imperative)", "(v / *.v|*.adj)"]
  - en: "(v :polarity - :ARG1 s :ARG1-of (b / just.adv))"
    fr: "(x / se_contenter.v :polarity - :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: fr-en
    cost: -3
    if_fr: ["(x :mood imperative)", "(v / *.v)"]
  - en: "(x / catch.v)"
    fr: "(x / contracter.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / rhume.n|grippe.n))"
  - en: "(x / convert.v :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / se_convertir.v :ARG1-of (p / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
  - en: "(x / lie_down.v)"
    fr: "(x / se_coucher.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1-of (b / sur.prep|par_terre.adv|sous.prep))"
  - en: "(x / flow.v)"
    fr: "(x / couler.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (b / lave.n|vin.n|champagne.n))"
  - en: "(x / flow.v)"
    fr: "(x / couler.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1-of (b / entre.prep|vers.prep|à_travers.prep))"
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
  - en: "(x / move.v :ARG1-of (d / out_of.prep :ARG2 (e / house.n :number sg :poss y)))"
    fr: "(x / déménager.v :ARG1-of (b / de.prep :ARG2 (c / chez.prep :ARG2 y)))"
    mainly: fr-en
    cost: -4

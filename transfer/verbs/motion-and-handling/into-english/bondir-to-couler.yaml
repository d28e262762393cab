# French verbs of motion and handling in their contexts: bondir to couler.
format: 1

rules:
  - en: "(x / jump.v :ARG1-of (p / by.prep :ARG2 y))"
    fr: "(x / bondir.v|augmenter.v|baisser.v|chuter.v :ARG1-of (p / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: ["(x / bondir.v)", "(y / pour_cent.n)"]
  - en: "(x / border.v)"
    fr: "(x / border.v)"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :ARG1 (c :class place))", "(x :ARG2 (d :class place))"]
    unless_fr: "(x :ARG2 (b :class human))"
  - en: "(x / border.v :tense present)"
    fr: "(x / border.v :tense present)"
    mainly: fr-en
    cost: -2.7
    if_fr: ["(x :ARG1 (c :class place))", "(x :ARG2 (d :class place))"]
    unless_fr: "(x :ARG2 (b :class human))"
  - en: "(x / tamper.v)"
    fr: "(x / bricoler.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / serrure.n))"
  - en: "(x / burn_down.v)"
    fr: "(x / brûler.v)"
    mainly: fr-en
    cost: -2
    if_fr:
      - "(x :ARG1 (b / école.n|maison.n|bâtiment.n|église.n|usine.n|grange.n|hôtel.n|immeuble.n|\
        château.n|temple.n))"
      - "(x :tense past)"
    unless_fr: ["(x :aspect imperfective)", "(x :ARG2 y)"]
  - en: "(x / burn.v :ARG1 (y :poss z))"
    fr: "(x / brûler.v :ARG1 (y :det def) :ARG2 z)"
    mainly: fr-en
    cost: -3
    if_fr:
      - "(y / œil.n|gorge.n|pied.n|peau.n)"
      - "(z / je.pron|tu.pron|il.pron|elle.pron|nous.pron|vous.pron|ils.pron|elles.pron)"
  - en: "(x / stumble_upon.v :ARG2 y)"
    fr: "(x / buter.v :ARG1-of (b / sur.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(y / problème.n|difficulté.n|mot.n)"
  - en: "(x / leave.v)"
    fr: "(x / se_casser.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (b / je.pron|nous.pron|on.pron|tu.pron|vous.pron))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / leave.v :tense present :progressive +)"
    fr: "(x / se_casser.v :tense present)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG1 (b / je.pron|nous.pron|on.pron))"
    unless_fr: "(x :ARG2 y)"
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
  - en: "(x / want.v :tense present :ARG1 y :ARG2 s)"
    fr: "(x / chanter.v :tense present :ARG1 s :ARG2 y)"
    mainly: fr-en
    cost: -3.7
    if_fr: ["(y / je.pron|tu.pron|nous.pron|vous.pron)", "(s / quoi.pron|celui.n|tout.pron)"]
  - en: "(x / want.v :ARG1 y)"
    fr: "(x / chanter.v :ARG1 (b / ce.pron) :ARG2 y)"
    mainly: fr-en
    cost: -3
    if_fr: "(y / je.pron|tu.pron|nous.pron|vous.pron)"
  - en: "(x / want.v :tense present :ARG1 y)"
    fr: "(x / chanter.v :tense present :ARG1 (b / ce.pron) :ARG2 y)"
    mainly: fr-en
    cost: -3.7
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
  - en: "(x / add_up.v :tense present)"
    fr: "(x / coller.v :tense present)"
    mainly: fr-en
    cost: -2.7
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
  - en: "(x / fit.v :tense present)"
    fr: "(x / coller.v :tense present)"
    mainly: fr-en
    cost: -2.7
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
  - en: "(x / consist.v :tense present :ARG1 y :ARG2 z)"
    fr: "(x / constituer.v :tense present :ARG2 y :ARG1-of (b / de.prep :ARG2 z))"
    mainly: fr-en
    cost: -3.7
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

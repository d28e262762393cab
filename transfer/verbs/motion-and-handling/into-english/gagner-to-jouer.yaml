# French verbs of motion and handling in their contexts: gagner to jouer.
format: 1

rules:
  - en: "(x / earn.v)"
    fr: "(x / gagner.v)"
    mainly: fr-en
    cost: -2
    if_fr:
      - "(x :ARG2 (b / quoi.pron))"
      - "(c / économiser.v|dépenser.v :ARG2 (d / quoi.pron :rel x))"
  - en: "(x / win.v :ARG2 (y / lottery.n))"
    fr: "(x / gagner.v :ARG1-of (b / à.prep :ARG2 (y / loto.n|loterie.n)))"
    mainly: fr-en
    cost: -3
    unless_fr: "(x :ARG2 z)"
  - en: "(x / gain.v)"
    fr: "(x / gagner.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(b / peu.det|rien.pron|tout.pron|beaucoup.det|quoi.pron :task x)"
  - en: "(x / keep.v)"
    fr: "(x / garder.v)"
    mainly: fr-en
    cost: -2.5
    if_fr:
      - "(x :ARG1-of (b / à_l'intérieur.adv|dehors.adv|à_l'écart.adv|en_vie.adj|éveillé.adj))"
      - "(x :ARG2 y)"
  - en: "(x / keep_something_on.v)"
    fr: "(x / garder.v)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG2 (b / vêtement.n|vêtements.n|manteau.n|veste.n|chemise.n|robe.n|chapeau.n|\
        chaussure.n|chaussette.n|gant.n|pull.n|pantalon.n|jupe.n|cravate.n|botte.n|lunettes.n|\
        casquette.n|chandail.n|masque.n|chausson.n|pantoufle.n|pyjama.n|maillot.n|\
        maillot_de_bain.n|costume.n|uniforme.n|écharpe.n|casque.n|jean.n|short.n|imperméable.n|\
        t-shirt.n|robe_de_soirée.n|blouson.n|tablier.n|perruque.n))"
      - "(x :ARG2 (f :poss p))"
    unless_fr:
      - "(x :ARG1-of (c / dans.prep|pour.prep|sous.prep|sur.prep))"
      - "(x :ARG2 (d :ARG1-of (e / *.prep)))"
  - en: "(x / keep_calm.v)"
    fr: "(x / garder.v :ARG2 (b / calme.n :number sg :poss (c / je.pron|tu.pron|il.pron|elle.pron|\
      nous.pron|vous.pron|ils.pron|elles.pron)))"
    mainly: fr-en
    cost: -4
  - en: "(x / keep_up.v)"
    fr: "(x / garder.v :ARG2 (b / rythme.n :det def :number sg))"
    mainly: fr-en
    cost: -3.5
  - en: "(x / watch.v)"
    fr: "(x / garder.v)"
    mainly: fr-en
    cost: -2.5
    if_fr:
      - "(x :ARG2 (b / affaire.n|sac.n|valise.n|bagage.n))"
      - "(x :ARG1-of (c / un_instant.adv|un_moment.adv|pendant.prep|pendant_que.conj|\
        une_minute.adv))"
  - en: "(x / keep.v :ARG2 (a :ARG1 y))"
    fr: "(x / garder.v :ARG2 (y :ARG1-of a))"
    mainly: fr-en
    cost: -3
    if_fr: ["(a / verrouillé.adj|fermé.adj|ouvert.adj|propre.adj)", "(y :det def)"]
  - en: "(x / save.v)"
    fr: "(x / garder.v)"
    mainly: fr-en
    cost: -2.5
    if_fr:
      - "(x :ARG2 (b / part.n|morceau.n|tranche.n|place.n|celui.n))"
      - "(x :ARG1-of (c / pour.prep))"
  - en: "(x / keep_between_us.v)"
    fr: "(x / garder.v :ARG1-of (b / pour.prep :ARG2 (c / nous.pron :count (d / deux.num))))"
    mainly: fr-en
    cost: -4
  - en: "(x / guard.v)"
    fr: "(x / garder.v)"
    mainly: fr-en
    cost: -2
    if_fr:
      - "(x :voice passive)"
      - "(x :ARG1-of (b / fortement.adv|bien.adv|étroitement.adv|lourdement.adv))"
  - en: "(x / watch.v)"
    fr: "(x / garder.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (b / maison.n))"
    unless_fr: "(x :ARG1-of (c / *.adj|*.prep))"
  - en: "(x / keep_apart.v :ARG2 y)"
    fr: "(x / garder.v :ARG2 (b / éloigné.adj :ARG1 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(y / nous.pron|vous.pron|ils.pron|elles.pron)"
  - en: "(x / grow_up.v)"
    fr: "(x / grandir.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :mood imperative)"
  - en: "(x / itch.v :ARG1 (y :poss z))"
    fr: "(x / gratter.v|démanger.v :ARG1 (y :det def) :ARG2 z)"
    mainly: fr-en
    cost: -3
    if_fr:
      - "(y / nez.n|dos.n|œil.n|tête.n|pied.n|peau.n|bras.n|jambe.n)"
      - "(z / je.pron|tu.pron|il.pron|elle.pron|nous.pron|vous.pron|ils.pron|elles.pron)"
  - en: "(x / climb.v :ARG2 y)"
    fr: "(x / grimper.v :ARG1-of (b / sur.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(y / colline.n|montagne.n)"
  - en: "(x / live.v :ARG1-of (b / on.prep :ARG2 y))"
    fr: "(x / habiter.v :ARG2 y)"
    mainly: fr-en
    cost: -3
    if_fr: "(y / étage.n|rez-de-chaussée.n|île.n)"
  - en: "(x / live.v :ARG1-of (d / next_door.adv))"
    fr: "(x / habiter.v :ARG2 (b / porte.n :det def :number sg) :ARG1-of (c / d'à_côté.adv))"
    mainly: fr-en
    cost: -5
  - en: "(x / live.v :ARG1-of (b / in.prep :ARG2 y))"
    fr: "(x / habiter.v :ARG2 y)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(y / *.n)"
    unless_fr: "(y / étage.n|rez-de-chaussée.n|île.n|porte.n)"
  - en: "(x / make.v :ARG2 (y / guess.n))"
    fr: "(x / hasarder.v|risquer.v :ARG2 (y / hypothèse.n|supposition.n))"
    mainly: fr-en
    cost: -3
  - en: "(x / come_true.v)"
    fr: "(x / incarner.v :ARG2 (b / se.pron))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (c / rêve.n))"
  - en: "(x / interfere.v :ARG1-of (d / in.prep :ARG2 y))"
    fr: "(x / ingérer.v :ARG2 (b / se.pron) :ARG1-of (c / dans.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
  - en: "(x / set.v)"
    fr: "(x / installer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / piège.n))"
  - en: "(x / settle.v)"
    fr: "(x / s'installer.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1-of (b / le_long_de.prep|près_de.adv|au_bord_de.prep))"
  - en: "(x / put.v)"
    fr: "(x / installer.v)"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :ARG2 (b :class human))", "(x :ARG1-of (c / dans.prep|sur.prep))"]
    unless_fr: "(x :ARG2 (d / se.pron))"
  - en: "(x / include.v :ARG1-of (b / in.prep :ARG2 r))"
    fr: "(x / intégrer_dans.v :ARG3 r)"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG2 (c :class human|pronoun))"
  - en: "(x / fit_in.v)"
    fr: "(x / s'intégrer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (b :class human))"
    unless_fr: ["(x :ARG2 y)", "(x :ARG1-of (c / *.prep))"]
  - en: "(x / break_into.v :ARG2 y)"
    fr: "(x / s'introduire.v :ARG1-of (b / dans.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(y / maison.n|appartement.n|voiture.n|bâtiment.n|bureau.n|magasin.n|banque.n|\
      ordinateur.n|système.n|chambre.n|domicile.n)"
  - en: "(x / break_into.v :ARG2 y)"
    fr: "(x / s'introduire.v|entrer.v :ARG1-of (b / par.prep :ARG2 (c / effraction.n :det none \
      :number sg)) :ARG1-of (d / dans.prep :ARG2 y))"
    mainly: fr-en
    cost: -5
  - en: "(x / throw_away.v)"
    fr: "(x / jeter.v :ARG1-of (b / par.prep :ARG2 (c / fenêtre.n :det def :number pl)))"
    mainly: fr-en
    cost: -4
    if_fr: "(x :ARG2 (d / argent.n))"
  - en: "(x / take_a_look.v :ARG2 (c / this.pron))"
    fr: "(x / jeter_un_coup_d'œil.v|jeter_un_œil.v :ARG1-of (b / là-dessus.adv))"
    mainly: fr-en
    cost: -4
  - en: "(x / throw.v :ARG1-of (b / at.prep :ARG2 r))"
    fr: "(x / jeter.v|lancer.v :ARG3 r)"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG2 (c / pierre.n|caillou.n|tomate.n|œuf.n|boule_de_neige.n))"
  - en: "(x / join_in.v)"
    fr: "(x / joindre.v :ARG2 (b / se.pron))"
    mainly: fr-en
    cost: -3
    unless_fr: ["(x :ARG1-of (c / à.prep))", "(x :ARG3 r)"]
  - en: "(x / play.v :ARG1-of (c / with.prep :ARG2 (d / doll.n :det indef :number pl)))"
    fr: "(x / jouer_à.v :ARG2 (b / poupée.n :det def :number sg))"
    mainly: fr-en
    cost: -5
  - en: "(x / play.v :ARG2 y)"
    fr: "(x / jouer.v :ARG1-of (b / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(y / adulte.adj|chef.n|docteur.n|héros.n|soldat.n|idiot.adj|victime.n|détective.n)"
    unless_fr: "(x :ARG2 z)"

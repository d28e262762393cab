# French verbs of motion and handling in their contexts: ficher to installer.
format: 1

rules:
  - en: "(x / get_out.v)"
    fr: "(x / ficher.v|foutre.v :ARG2 (b / camp.n :det def :number sg))"
    mainly: fr-en
    cost: -4
    unless_fr: "(x :ARG1-of (c / d'ici.adv))"
  - en: "(x / care.v :polarity -)"
    fr: "(x / ficher.v|foutre.v :ARG2 (b / se.pron))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1-of (c / que_ou_non.conj))"
    unless_fr: "(x :polarity -)"
  - en: "(x / get_out_of_here.v)"
    fr: "(x / ficher.v|foutre.v :ARG2 (b / camp.n :det def :number sg) :ARG1-of (c / d'ici.adv))"
    mainly: fr-en
    cost: -5
  - en: "(x / done.adj :tense present)"
    fr: "(x / en_finir.v :tense past)"
    mainly: fr-en
    cost: -2.5
    unless_fr: "(x :ARG1-of (b / hier.adv|avant.adv))"
  - en: "(x / done.adj :tense present)"
    fr: "(x / finir.v|terminer.v :tense past :ARG2 (b / en.pron))"
    mainly: fr-en
    cost: -2.5
    unless_fr: "(x :ARG2 (c :count n))"
  - en: "(x / get_it_over_with.v)"
    fr: "(x / finir.v :ARG2 (b / en.pron))"
    mainly: fr-en
    cost: -2
    unless_fr: ["(x :tense past)", "(x :ARG2 (c :count n))"]
  - en: "(x / get_it_over_with.v)"
    fr: "(x / en_finir.v)"
    mainly: fr-en
    cost: -1
    unless_fr: ["(x :tense past)", "(x :ARG2 y)", "(x :ARG1-of (b / avec.prep))"]
  - en: "(x / put_an_end.v :ARG2 y)"
    fr: "(x / en_finir.v :ARG1-of (b / avec.prep :ARG2 y))"
    mainly: fr-en
    cost: -2
    unless_fr: "(x :tense past)"
  - en: "(x / end.v)"
    fr: "(x / finir.v :ARG2 (b / se.pron))"
    mainly: fr-en
    cost: -3
  - en: "(x / die.v)"
    fr: "(x / flancher.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (b / batterie.n|pile.n))"
  - en: "(x / blow.v)"
    fr: "(x / fondre.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (b / fusible.n|plomb.n))"
  - en: "(x / form.v)"
    fr: "(x / former.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / équipe.n|groupe.n|cercle.n|gouvernement.n|comité.n|alliance.n|couple.n|\
      club.n|phrase.n))"
  - en: "(x / get_into.v :ARG2 y)"
    fr: "(x / fourrer.v :ARG2 (b / se.pron) :ARG1-of (c / dans.prep :ARG2 y))"
    mainly: fr-en
    cost: -4
  - en: "(x / make_fun.v :ARG2 y)"
    fr: "(x / foutre.v|ficher.v :ARG2 (b / se.pron) :ARG1-of (c / de.prep :ARG2 (d / gueule.n \
      :number sg :poss y)))"
    mainly: fr-en
    cost: -5
  - en: "(x / strike.v :ARG1-of (b / in.prep :ARG2 y))"
    fr: "(x / frapper_à.v :ARG2 y)"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (c / foudre.n))"
  - en: "(x / strike.v)"
    fr: "(x / frapper.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG1 (b / foudre.n|tempête.n|malheur.n|ouragan.n|séisme.n|tremblement_de_terre.n|\
      maladie.n|tragédie.n|typhon.n))"
  - en: "(x / date.v)"
    fr: "(x / fréquenter.v)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :ARG2 (b / fille.n|garçon.n|quelqu'un.pron|femme.n|homme.n))"
  - en: "(x / strike.v)"
    fr: "(x / frotter.v|gratter.v|craquer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / allumette.n))"
  - en: "(x / run_away.v :ARG2 y)"
    fr: "(x / fuir.v :ARG2 y)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(y / je.pron|tu.pron|nous.pron|vous.pron)"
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
      - "(x :ARG1-of (b / à_l'intérieur.adv|dehors.adv|à_l'écart.adv|au_chaud.adv|en_vie.adj|\
        éveillé.adj))"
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
      - "(x :ARG2 (d :poss p))"
    unless_fr: "(x :ARG1-of (c / dans.prep|pour.prep|sous.prep|sur.prep))"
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

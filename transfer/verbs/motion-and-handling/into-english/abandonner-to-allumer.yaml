# French verbs of motion and handling in their contexts: abandonner to allumer.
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
  - en: "(x / agree.v)"
    fr: "(x / accorder.v :ARG2 (b / se.pron))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (c / ils.pron|elles.pron|nous.pron|tout_le_monde.pron|expert.n|\
      scientifique.n))"
    unless_fr: ["(x :ARG3 r)", "(x :ARG1-of (d / pour.prep))"]
  - en: "(x / agree.v :ARG1 s :ARG2 (v :ARG1 s))"
    fr: "(x / accorder.v :ARG1 s :ARG2 (b / se.pron) :ARG1-of (c / pour.prep :ARG2 (v :ARG1 s)))"
    mainly: fr-en
    cost: -4
  - en: "(x / go_well_with.v)"
    fr: "(x / s'accorder.v :ARG1-of (b / bien.adv))"
    mainly: fr-en
    cost: -3.5
    if_fr: "(x :ARG2 y)"
  - en: "(x / give.v :ARG3 y :ARG2 (c / second.n :det indef :number sg) :hint-dative shifted)"
    fr: "(x / accorder.v :ARG2 y :ARG1-of (b / une_seconde.adv))"
    mainly: fr-en
    cost: -4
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
  - en: "(x / go.v)"
    fr: "(x / aller_à_lieu.v :ARG2 (b / ce.pron))"
    mainly: fr-en
    cost: -0.2
    unless_fr: ["(x :tense past)", "(x :perfect +)"]
  - en: "(x / go.v :ARG1-of (c / there.adv))"
    fr: "(x / aller_à_lieu.v :ARG2 (b / ce.pron))"
    mainly: fr-en
    cost: 0
  - en: "(x / go_ahead.v)"
    fr: "(x / aller_à_lieu.v :ARG2 (b / ce.pron))"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :mood imperative)", "(x :ARG1-of (c / si.conj))"]
  - en: "(x / go_ahead.v)"
    fr: "(x / aller.v :ARG1-of (b / y.adv))"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :mood imperative)", "(x :ARG1 (c / tu.pron|vous.pron))", "(d / et.conj :op1 x)"]
    unless_fr: "(x :polarity -)"
  - en: "(x / get_there.v)"
    fr: "(x / aller.v :ARG1-of (b / y.adv))"
    mainly: fr-en
    cost: -3.5
    if_fr: "(x :ARG1-of (c / comment.adv))"
  - en: "(x / go.v :ARG1-of (c / to.conj :ARG2 (v / take_a_walk.v)))"
    fr: "(x / aller.v :ARG1-of (b / pour.prep :ARG2 (v / faire_une_promenade.v|faire_un_tour.v|\
      faire_une_balade.v|se_balader.v)))"
    mainly: fr-en
    cost: -2.5
  - en: "(x / go_for_a_walk.v :ARG1 s)"
    fr: "(x / aller.v :ARG1 s :ARG1-of (b / pour.prep :ARG2 (c / marcher.v|se_balader.v :ARG1 \
      s)))"
    mainly: fr-en
    cost: -3
  - en: "(x / fine.adj)"
    fr: "(x / aller.v :ARG1-of (b / bien.adv))"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (c :class human|pronoun))"
    unless_fr:
      - "(x :ARG1-of (d / à.prep|avec.prep|ensemble.adv|dans.prep|y.adv|pour.prep))"
      - "(b :ARG1-of (e / assez.adv))"
  - en: "(x / well.adj :ARG1-of (d / sufficiently_so.adv))"
    fr: "(x / aller.v :ARG1-of (b / bien.adv :ARG1-of (c / assez.adv)))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (e :class human|pronoun))"
  - en: "(x / fine.adj)"
    fr: "(x / aller.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (b / ce.pron))"
    unless_fr:
      - "(x :polarity -)"
      - "(x :ARG1-of (c / pour.prep :ARG2 (d / *.v|*.adj)))"
      - "(x :ARG2 y)"
      - "(x :ARG1-of (e / à.prep|avec.prep|ensemble.adv|dans.prep|y.adv|où.adv|comment.adv|\
        vite.adv|loin.adv|mieux.adv|mal.adv|bien.adv|de.prep|jusque.prep|vers.prep|sur.prep|\
        sans.prep|ici.adv|là.adv|lentement.adv|plus_temps.adv|de_mal_en_pis.adv))"
  - en: "(x / go.v :ARG1-of (b / well.adv) :ARG1-of (e / together.adv))"
    fr: "(x / aller_bien.v :ARG1-of (e / ensemble.adv))"
    mainly: fr-en
    cost: -3
  - en: "(x / go.v :progressive + :ARG1-of (c / how.adv))"
    fr: "(x / aller.v :ARG1-of (c / comment.adv))"
    mainly: fr-en
    cost: -3
    if_fr:
      - "(x :tense present)"
      - "(x :ARG1 (b / réparation.n|travail.n|étude.n|recherche.n|projet.n|négociation.n|\
        préparatif.n|enquête.n|régime.n))"
  - en: "(x / fit.v)"
    fr: "(x / aller_à.v)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :ARG1 (b / chaussure.n|botte.n|gant.n|pantalon.n|jean.n|bague.n))"
    unless_fr: "(x :ARG1-of (c / bien.adv))"
  - en: "(x / go_ahead.v)"
    fr: "(x / aller.v :ARG1-of (b / en_avant.adv))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (c / je.pron|nous.pron|tu.pron|vous.pron))"
  - en: "(x / go.v)"
    fr: "(x / s'en_aller.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1-of (b / où.adv))"
  - en: "(x / travel.v :ARG1-of (v / fast.adv))"
    fr: "(x / aller.v :ARG1-of (v / vite.adv))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (b / nouvelle.n|rumeur.n|lumière.n|son.n))"
  - en: "(x / go_hunting.v :ARG1-of (c / for.prep :ARG2 (y :det indef)))"
    fr: "(x / aller_à_la_chasse.v :ARG1-of (b / à.prep :ARG2 (y :det def)))"
    mainly: fr-en
    cost: -3
    if_fr: "(y :class animal)"
  - en: "(x / fine.adj :tense present)"
    fr: "(x / aller.v :tense present :ARG1-of (b / bien.adv))"
    mainly: fr-en
    cost: -2.8
    if_fr: "(x :ARG1 (c :class human|pronoun))"
    unless_fr:
      - "(x :ARG1-of (d / à.prep|avec.prep|ensemble.adv|dans.prep|y.adv|pour.prep))"
      - "(b :ARG1-of (e / assez.adv))"
  - en: "(x / go_climbing.v :ARG1 s)"
    fr: "(x / aller.v :ARG1 s :ARG1-of (b / pour.prep :ARG2 (c / faire_de_l'escalade.v :ARG1 s)))"
    mainly: fr-en
    cost: -4
  - en: "(x / go_skating.v :ARG1 s)"
    fr: "(x / aller.v :ARG1 s :ARG1-of (b / pour.prep :ARG2 (c / faire_du_patinage.v|patiner.v \
      :ARG1 s)))"
    mainly: fr-en
    cost: -4
  - en: "(x / go_surfing.v :ARG1 s)"
    fr: "(x / aller.v :ARG1 s :ARG1-of (b / pour.prep :ARG2 (c / faire_du_surf.v|surfer.v :ARG1 \
      s)))"
    mainly: fr-en
    cost: -4
  - en: "(x / go_sailing.v :ARG1 s)"
    fr: "(x / aller.v :ARG1 s :ARG1-of (b / pour.prep :ARG2 (c / faire_de_la_voile.v :ARG1 s)))"
    mainly: fr-en
    cost: -4
  - en: "(x / fine.adj :ARG1-of (c / at_home.adv))"
    fr: "(x / aller_bien_à.v :ARG2 (b / maison.n :det def :number sg))"
    mainly: fr-en
    cost: -4
    if_fr: "(x :ARG1 (d / tout.pron))"
  - en: "(x / all_right.adj :tense present :polarity - :ARG1 (c / it.pron))"
    fr: "(x / aller.v :tense present :polarity - :ARG1 (b / ce.pron))"
    mainly: fr-en
    cost: -1.5
    unless_fr: ["(x :ARG1-of m)", "(x :ARG2 y)"]
  - en: "(x / go.v :tense present :progressive + :ARG1-of (m / badly.adv))"
    fr: "(x / aller.v :tense present :ARG1-of (m / mal.adv))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (b / ce.pron|tout.pron|chose.n|affaire.n))"
  - en: "(x / stretch_out.v)"
    fr: "(x / allonger.v|étendre.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / jambe.n|bras.n))"
  - en: "(x / light.v)"
    fr: "(x / allumer.v|enflammer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / feu_de_camp.n|allumette.n|barbecue.n|lanterne.n|poêle.n|mèche.n))"

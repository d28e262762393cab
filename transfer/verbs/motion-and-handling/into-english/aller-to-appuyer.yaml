# French verbs of motion and handling in their contexts: aller to appuyer.
format: 1

rules:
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
    if_fr: "(s / je.pron|tu.pron|il.pron|elle.pron|nous.pron|vous.pron|ils.pron|elles.pron|\
      et.conj)"
  - en: "(x / fine.adj)"
    fr: "(x / aller.v :ARG1-of (b / bien.adv))"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (c :class human|pronoun))"
    unless_fr:
      - "(x :ARG1-of (d / à.prep|avec.prep|ensemble.adv|dans.prep|y.adv|pour.prep))"
      - "(b :ARG1-of (e / assez.adv))"
  - en: "(x / fine.adj :tense present)"
    fr: "(x / aller.v :tense present :ARG1-of (b / bien.adv))"
    mainly: fr-en
    cost: -2.7
    if_fr: "(x :ARG1 (c :class human|pronoun))"
    unless_fr:
      - "(x :ARG1-of (d / à.prep|avec.prep|ensemble.adv|dans.prep|y.adv|pour.prep))"
      - "(b :ARG1-of (e / assez.adv))"
  - en: "(x / fine.adj :tense past)"
    fr: "(x / aller.v :tense past :aspect imperfective :ARG1-of (b / bien.adv))"
    mainly: fr-en
    cost: -2.7
    if_fr: "(x :ARG1 (c :class human|pronoun))"
    unless_fr:
      - "(x :ARG1-of (d / à.prep|avec.prep|ensemble.adv|dans.prep|y.adv|pour.prep))"
      - "(b :ARG1-of (e / assez.adv))"
  - en: "(x / well.adj :ARG1-of (d / sufficiently_so.adv))"
    fr: "(x / aller.v :ARG1-of (b / bien.adv :ARG1-of (c / assez.adv)))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (e :class human|pronoun))"
  - en: "(x / well.adj :tense present :ARG1-of (d / sufficiently_so.adv))"
    fr: "(x / aller.v :tense present :ARG1-of (b / bien.adv :ARG1-of (c / assez.adv)))"
    mainly: fr-en
    cost: -3.7
    if_fr: "(x :ARG1 (e :class human|pronoun))"
  - en: "(x / well.adj :tense past :ARG1-of (d / sufficiently_so.adv))"
    fr: "(x / aller.v :tense past :aspect imperfective :ARG1-of (b / bien.adv :ARG1-of (c / \
      assez.adv)))"
    mainly: fr-en
    cost: -3.7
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
  - en: "(x / fine.adj :tense present)"
    fr: "(x / aller.v :tense present)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG1 (b / ce.pron))"
    unless_fr:
      - "(x :polarity -)"
      - "(x :ARG1-of (c / pour.prep :ARG2 (d / *.v|*.adj)))"
      - "(x :ARG2 y)"
      - "(x :ARG1-of (e / à.prep|avec.prep|ensemble.adv|dans.prep|y.adv|où.adv|comment.adv|\
        vite.adv|loin.adv|mieux.adv|mal.adv|bien.adv|de.prep|jusque.prep|vers.prep|sur.prep|\
        sans.prep|ici.adv|là.adv|lentement.adv|plus_temps.adv|de_mal_en_pis.adv))"
  - en: "(x / fine.adj :tense past)"
    fr: "(x / aller.v :tense past :aspect imperfective)"
    mainly: fr-en
    cost: -2.2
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
  - en: "(x / fit.v :tense present)"
    fr: "(x / aller_à.v :tense present)"
    mainly: fr-en
    cost: -1.9
    if_fr: "(x :ARG1 (b / chaussure.n|botte.n|gant.n|pantalon.n|jean.n|bague.n))"
    unless_fr: "(x :ARG1-of (c / bien.adv))"
  - en: "(x / fit.v :tense past)"
    fr: "(x / aller_à.v :tense past :aspect imperfective)"
    mainly: fr-en
    cost: -1.9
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
  - en: "(x / fine.adj :tense present :ARG1-of (c / at_home.adv))"
    fr: "(x / aller_bien_à.v :tense present :ARG2 (b / maison.n :det def :number sg))"
    mainly: fr-en
    cost: -4.7
    if_fr: "(x :ARG1 (d / tout.pron))"
  - en: "(x / fine.adj :tense past :ARG1-of (c / at_home.adv))"
    fr: "(x / aller_bien_à.v :tense past :aspect imperfective :ARG2 (b / maison.n :det def \
      :number sg))"
    mainly: fr-en
    cost: -4.7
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
  - en: "(x / lean.v)"
    fr: "(x / appuyer_thèse.v|appuyer.v)"
    mainly: fr-en
    cost: -3
    if_fr:
      - "(x :ARG2 (b / tête.n|front.n|dos.n|coude.n|échelle.n|vélo.n))"
      - "(x :ARG1-of (c / contre.prep|sur.prep))"

# Verbs whose translation turns on their neighbours, or changes them: handling.
format: 1

rules:
  - en: "(x / get_down_someone.v)"
    fr: "(x / abattre.v)"
    mainly: fr-en
    cost: -2
    if_fr: ["(u / laisser.v :ARG2 x)", "(x :ARG2 (y :class human|pronoun))"]
    unless_fr: "(x :ARG2 (y / ce.pron))"
  - en: "(x / knock_down.v)"
    fr: "(x / abattre.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG1 (s / tempête.n|vent.n|orage.n|ouragan.n|typhon.n|tornade.n))"
  - en: "(x / light.v)"
    fr: "(x / allumer.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / cierge.n|bougie.n|chandelle.n|feu.n|cigarette.n|allumette.n|pipe.n|\
      cigare.n|torche.n|mèche.n|cheminée.n))"
  - en: "(x / support.v)"
    fr: "(x / appuyer.v)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :ARG2 (y / compromis.n|proposition.n|projet.n|candidat.n|idée.n|décision.n|\
      demande.n|candidature.n|plan.n))"
  - en: "(x / tear_off.v)"
    fr: "(x / arracher.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / toit.n|page.n|étiquette.n|affiche.n|pansement.n|bras.n|bouton.n))"
  - en: "(x / fasten.v)"
    fr: "(x / attacher.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / ceinture.n|ceinture_de_sécurité.n))"
  - en: "(x / fill.v)"
    fr: "(x / boucher.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / trou.n|fissure.n))"
  - en: "(x / bedridden.adj :ARG1 y)"
    fr: "(x / clouer.v :ARG2 y :ARG1-of (m / au_lit.adv))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :voice passive)"
    unless_fr: "(x :ARG1 s)"
  - en: "(x / add_up.v)"
    fr: "(x / coller.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (s / ce.pron|histoire.n|chiffre.n|quelque_chose.pron))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / consist.v :ARG1 y :ARG2 z)"
    fr: "(x / composer.v :ARG2 y :ARG1-of (p / de.prep :ARG2 z))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :voice passive)"
    unless_fr: "(x :ARG1 s)"
  - en: "(x / use.v)"
    fr: "(x / consommer.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / drogue.n|électricité.n|énergie.n|essence.n|carburant.n|eau.n))"
  - en: "(x / turn_off.v)"
    fr: "(x / couper.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / phare.n|moteur.n|son.n|radio.n|lumière.n|chauffage.n|gaz.n|eau.n|\
      micro.n|alarme.n|télé.n|téléphone.n|musique.n|climatisation.n))"
  - en: "(x / unclog.v)"
    fr: "(x / déboucher.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG2 (y / toilettes.n|évier.n|lavabo.n|tuyau.n|canalisation.n|douche.n))"
  - en: "(x / defeat.v)"
    fr: "(x / défaire.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :voice passive)", "(x :ARG2 (y :class human))"]
  - en: "(x / rob.v)"
    fr: "(x / dépouiller.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (y :class human|pronoun))"
    unless_fr: "(x :ARG2 (y / ce.pron))"
  - en: "(x / go.v)"
    fr: "(x / se_dérouler.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1-of (m / comment.adv|bien.adv|mal.adv|comme_prévu.adv))"
  - en: "(x / have.v)"
    fr: "(x / détenir.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / arme.n|information.n|preuve.n|réponse.n|document.n|drogue.n))"
  - en: "(x / disperse.v)"
    fr: "(x / disperser.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / foule.n|manifestant.n))"
  - en: "(x / train.v)"
    fr: "(x / dresser.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (y :class animal))"
  - en: "(x / train.v)"
    fr: "(x / dresser.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (y / *.v))"
  - en: "(x / win.v)"
    fr: "(x / emporter.v :ARG2 (y / ce.pron|il.pron))"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG1 (s :class human|pronoun))"
      - "(y :class pronoun)"
      - "(x :ARG1 (s / nous.pron|équipe.n|ils.pron|on.pron|candidat.n|parti.n|armée.n))"
    unless_fr: ["(x :ARG1 (s / ce.pron))", "(x :ARG1-of m)", "(x :mood imperative)"]
  - en: "(x / cause.v)"
    fr: "(x / engendrer.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / problème.n|difficulté.n|conflit.n|stress.n|violence.n))"
  - en: "(x / lie_down.v)"
    fr: "(x / s'étendre.v)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :ARG1 (s :class human|pronoun))"
    unless_fr: "(x :ARG1 (s / ce.pron))"
  - en: "(x / carry_out.v)"
    fr: "(x / exécuter.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / plan.n|ordre.n|mission.n|tâche.n|projet.n|instruction.n))"
  - en: "(x / go_wrong.v)"
    fr: "(x / foirer.v)"
    mainly: fr-en
    cost: -1.5
    unless_fr: ["(x :ARG2 y)", "(x :ARG1 (s :class human))"]

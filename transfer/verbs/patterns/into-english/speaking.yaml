# Verbs whose translation turns on their neighbours, or changes them: speaking.
format: 1

rules:
  - en: "(x / lure.v)"
    fr: "(x / attirer.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG1-of (p / dans.prep :ARG2 (z / piège.n)))"
  - en: "(x / get_someone_in_trouble.v :ARG2 r)"
    fr: "(x / attirer.v|causer.v :ARG2 (y / ennui.n :number pl :det indef) :ARG3 r)"
    mainly: fr-en
    cost: -3
    unless_fr: "(x :ARG3 (r / se.pron))"
  - {en: "(x / say.v)", fr: "(x / dire.v)", mainly: fr-en, cost: -0.2, unless_fr: "(x :ARG3 r)"}
  - en: "(x / help.v :ARG2 (y / it.pron))"
    fr: "(x / s'empêcher.v :ARG2 (y / ce.pron))"
    mainly: fr-en
    cost: -3
  - en: "(x / speak.v)"
    fr: "(x / s'exprimer.v)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1 (s :class human|pronoun))"
    unless_fr: ["(x :ARG1 (s / ce.pron))", "(x :ARG1-of m)"]
  - en: "(x / run_on.v)"
    fr: "(x / fonctionner_à.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG2 (y / essence.n|électricité.n|gaz.n|diesel.n|pile.n|alcool.n|charbon.n|\
      énergie.n|pétrole.n|batterie.n|gazole.n))"
  - en: "(x / howl.v)"
    fr: "(x / hurler.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG1 (s / vent.n|loup.n|chien.n|tempête.n))"
  - en: "(x / work.v)"
    fr: "(x / marcher.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1 (s / quoi.pron|ce.pron|ceci.pron|idée.n|truc.n|méthode.n|stratégie.n|celui.n|\
      astuce.n|solution.n))"
  - en: "(x / run_on.v)"
    fr: "(x / marcher_à.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG2 (y / essence.n|électricité.n|gaz.n|diesel.n|pile.n|alcool.n|charbon.n|\
      énergie.n|pétrole.n|batterie.n|gazole.n))"
  - en: "(x / have_to.v :ARG2 (v / do_so.v :ARG1 s))"
    fr: "(x / obliger.v :ARG2 s :ARG1-of (m / y.adv))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :voice passive)"
    unless_fr: "(x :ARG1 s)"
  - en: "(x / allow.v :ARG3 s :ARG2 (v :ARG1 s))"
    fr: "(x / permettre.v :ARG2 (v :ARG1 s))"
    mainly: fr-en
    cost: -1
    unless_fr: "(x :ARG3 r)"
  - en: "(x / put.v)"
    fr: "(x / poser.v)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x :ARG1-of (p / sur.prep|dans.prep|sous.prep|à_côté_de.prep|près_de.prep|devant.prep))"
      - "(x :ARG2 y)"
    unless_fr: "(x :ARG2 (y / question.n))"
  - en: "(x / warn.v)"
    fr: "(x / prévenir.v)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :ARG2 (y :class human|pronoun))", "(x :tense past)"]
    unless_fr: ["(x :ARG2 (y / ce.pron))", "(x :ARG3 r)"]
  - en: "(x / offer.v)"
    fr: "(x / proposer.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / prix.n|aide.n|emploi.n|poste.n|travail.n|service.n|café.n|verre.n|\
      place.n|argent.n|somme.n|marché.n))"
  - en: "(x / suggest.v)"
    fr: "(x / proposer.v)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x :ARG2 (y / quoi.pron))"
  - en: "(x / call_back.v)"
    fr: "(x / rappeler.v)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(x :ARG2 (y :class human|pronoun))"
    unless_fr: "(x :ARG2 (y / ce.pron))"
  - en: "(x / remember.v)"
    fr: "(x / se_rappeler.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (y / *.v))"
  - en: "(x / earn.v)"
    fr: "(x / rapporter.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / argent.n|sou.n|dollar.n|euro.n|fortune.n|intérêt.n))"
  - en: "(x / prove.v)"
    fr: "(x / se_révéler.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (y / *.adj))"
  - en: "(x / turn_out_to_be.v)"
    fr: "(x / se_révéler.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (y / *.n))"
  - en: "(x / take_care_of_yourself.v)"
    fr: "(x / se_soigner.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :mood imperative)"
  - en: "(x / keep_quiet.v)"
    fr: "(x / se_taire.v)"
    mainly: fr-en
    cost: -1.2
    unless_fr: "(x :mood imperative)"

# Verbs whose translation turns on their neighbours, or changes them: having.
format: 1

rules:
  - en: "(x / keep_in_mind.v :ARG2 y)"
    fr: "(x / garder.v :ARG2 y :ARG3 (z / esprit.n :det def :number sg))"
    mainly: fr-en
    cost: -3
  - en: "(x / keep_in_mind.v :ARG2 y)"
    fr: "(x / garder.v :ARG2 y :ARG1-of (p / en.prep :ARG2 (z / tête.n|mémoire.n :det none \
      :number sg)))"
    mainly: fr-en
    cost: -3
  - en: "(x / keep.v)"
    fr: "(x / garder.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1-of (p / loin_de.prep|à_l'écart_de.prep|hors_de.prep|hors_de_portée_de.prep))"
  - en: "(x / guard.v)"
    fr: "(x / garder.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / porte.n|entrée.n|prisonnier.n|frontière.n|château.n|pont.n|trésor.n))"
  - en: "(x / keep_my_eyes_closed.v)"
    fr: "(x / garder_les_yeux_fermés.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG1 (s / je.pron))"
  - en: "(x / keep_your_eyes_closed.v)"
    fr: "(x / garder_les_yeux_fermés.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG1 (s / tu.pron|vous.pron))"
  - en: "(x / keep_my_eyes_open.v)"
    fr: "(x / garder_les_yeux_ouverts.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG1 (s / je.pron))"
  - en: "(x / keep_your_eyes_open.v)"
    fr: "(x / garder_les_yeux_ouverts.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG1 (s / tu.pron|vous.pron))"
  - en: "(x / save.v)"
    fr: "(x / garder.v)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :ARG3 r)"
    unless_fr: "(x :ARG3 (r / esprit.n))"
  - en: "(x / leave_alone.v)"
    fr: "(x / lâcher.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :ARG2 (y / je.pron))", "(u / pouvoir.v|vouloir.v :ARG2 x)"]
  - {en: "(x / get.v)", fr: "(x / obtenir.v)", mainly: fr-en, cost: -1, if_fr: "(x :ARG3 r)"}
  - en: "(x / have.v :ARG2 (y / time.n :number sg :det indef :ARG1-of a))"
    fr: "(x / passer.v :ARG2 (y / moment.n :number sg :det indef :ARG1-of a))"
    mainly: fr-en
    cost: -3.5
    if_fr: "(a / bon.adj|mauvais.adj|agréable.adj|excellent.adj|merveilleux.adj|super.adj|\
      formidable.adj)"
  - en: "(x / have.v)"
    fr: "(x / passer.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG2 (y :class time :ARG1-of (a / délicieux.adj|charmant.adj|horrible.adj|\
      affreux.adj|terrible.adj|magnifique.adj|fantastique.adj|génial.adj|sale.adj|beau.adj)))"
  - en: "(x / come_by.v)"
    fr: "(x / passer.v)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(x :ARG1 (s :class human|pronoun))"
      - "(u / devoir.v|pouvoir.v|vouloir.v|aller_faire.v :ARG2 x)"
    unless_fr: ["(x :ARG1 (s / ce.pron))", "(x :ARG2 y)", "(x :ARG1-of m)"]
  - en: "(x / spend.v)"
    fr: "(x / passer.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: ["(x :ARG2 (y / vacances.n|été.n|hiver.n|week-end.n|nuit.n))", "(x :ARG3 r)"]
  - en: "(x / enjoy.v)"
    fr: "(x / profiter.v)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :ARG2 (y / ce.pron))", "(x :mood imperative)"]
  - en: "(x / stick_to.v)"
    fr: "(x / suivre.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / régime.n))"
  - en: "(x / take_place.v)"
    fr: "(x / se_tenir.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG1 (s / réunion.n|conférence.n|sommet.n|élection.n|concert.n|cérémonie.n|\
      festival.n|fête.n|exposition.n|match.n|procès.n|congrès.n))"
  - en: "(x / last.v)"
    fr: "(x / tenir.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1-of (m / longtemps.adv|temps.prep|pendant.prep|jusque.prep))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / get_from_source.v)"
    fr: "(x / tenir_de_quelqu'un.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (y / ce.pron|information.n|nouvelle.n|histoire.n))"

# Translations for a frame, a number or a place in the sentence that the usual ones lack.
format: 1

nouns:
  best: {fr: mieux, cost: 6}
  laugh: {fr: rigolade, mainly: fr-en, cost: 3}

pronouns:
  not everyone: {fr: pas tout le monde, cost: 4}
  not everything: {fr: pas tout, cost: 4}

adverbs:
  again never: {fr: de nouveau, mainly: en-fr, cost: 6}
  almost:
    - {fr: pratiquement, mainly: fr-en, cost: 3, if_fr: "(y :focus x)"}
    - {fr: quasiment, mainly: fr-en, cost: 3, if_fr: "(y :focus x)"}

determiners:
  any: {fr: tout chaque, mainly: fr-en, cost: 4} # with what English has as a mass

verbs:
  apply:
    - {fr: s'appliquer, mainly: en-fr, cost: 1, unless_en: "(x :ARG2 y)"}
    - {fr: postuler, mainly: fr-en, cost: 2, unless_fr: "(x :ARG2 y)"}
  complain: {fr: trouver à redire, mainly: fr-en, cost: 2, unless_fr: "(x :ARG2 y)"}
  do:
    - {fr: faire l'affaire, mainly: en-fr, cost: 6, unless_en: "(x :ARG2 y)"}
    - {fr: faire de, mainly: fr-en, cost: 8}
    - {fr: se porter, mainly: fr-en, cost: 6}
  help: {fr: apporter son soutien, mainly: fr-en, cost: 4}
  pitiful.adj: {fr: faire pitié, mainly: fr-en, cost: 1, unless_fr: "(x :ARG2 y)"}
  remind: {fr: prévenir, mainly: en-fr, cost: 6}

rules:
  - en: "(x / call.v :ARG1 s :ARG2 (y / self.pron))"
    fr: "(x / s'appeler.v :ARG1 s)"
    mainly: fr-en
    cost: 6
    unless_fr: "(x :ARG2 z)"
  - {en: "(x / possible.adj :ARG1 v)", fr: "(x / se_pouvoir.v :ARG2 v)", mainly: fr-en, cost: 6}
  - en: "(x / have_a_premonition.v)"
    fr: "(x / avoir.v :ARG2 (y / pressentiment.n :det indef :number sg))"
    mainly: en-fr
    cost: 1
    unless_en: "(x :ARG2 z)"

  # English "some" takes no singular that is counted.
  - en: "(x :number sg :det indef)"
    fr: "(x :number sg :quant (d / quelque.det))"
    mainly: fr-en
    cost: 3

  # These prepositions take no article, which is how a mass or an indefinite noun is written there.
  - en: "(y :det def)"
    fr: "(y :det indef)"
    mainly: en-fr
    cost: 1
    if_en: "(x / in_case_of.prep|in_the_event_of.prep|as_a_sign_of.prep|as_a_token_of.prep|\
      for_lack_of.prep|for_want_of.prep|in_terms_of.prep :ARG2 y)"
    if_fr: "(x / en_cas_de.prep|en_signe_de.prep|en_gage_de.prep|faute_de.prep|\
      par_manque_de.prep|en_termes_de.prep :ARG2 y)"
  - en: "(y :det def)"
    fr: "(y :det mass)"
    mainly: en-fr
    cost: 1
    if_en: "(x / in_case_of.prep|in_the_event_of.prep|as_a_sign_of.prep|as_a_token_of.prep|\
      for_lack_of.prep|for_want_of.prep|in_terms_of.prep :ARG2 y)"
    if_fr: "(x / en_cas_de.prep|en_signe_de.prep|en_gage_de.prep|faute_de.prep|\
      par_manque_de.prep|en_termes_de.prep :ARG2 y)"

  # After "depuis que", a present began in the past, whatever the other verbs are.
  - en: "(x :tense present :perfect +)"
    fr: "(x :tense present)"
    mainly: en-fr
    cost: 4
    if_en: "(x :ARG1-of (w / since.conj))"
    if_fr: "(x :ARG1-of (w / depuis_que.conj))"

  # English has only a plural for these.
  - en: "(x :number pl)"
    fr: "(x :number sg)"
    mainly: fr-en
    cost: 3
    if_fr: "(x / ameublement.n|charcuterie.n|dentier.n|local.n|média.n|objet_de_valeur.n|\
      remerciement.n|soufflet.n)"

  # What English has as a mass is counted in pieces.
  - en: "(p / piece.n :number pl :count c :ARG1-of (o / of.prep :ARG2 (x :number sg :det mass)))"
    fr: "(x :number pl :count c)"
    mainly: fr-en
    cost: 3
    if_fr: "(x / bagages_à_main.n|bagage.n|meuble.n|conseil.n|renseignement.n|information.n|\
      preuve.n|équipement.n|bijou.n)"

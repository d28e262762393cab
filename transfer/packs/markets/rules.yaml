# Market reports: where the two languages differ by more than a word.
format: 1

rules:
  # A sentence that both grammars can read is a report.
  - {en: "(x :mood report)", fr: "(x :mood report)", cost: -1}

  # No changes: aucun changement
  - en: "(x :article no :plural +)"
    fr: "(x :article no)"
    cost: {en-fr: -0.5, fr-en: 0.1}

  # After rising: après avoir augmenté
  - en: "(x / after_doing.mk.conj :event v)"
    fr: "(x / après_avoir_fait.mk.conj :event (v :when past))"
    cost: -0.5

adjectives:
  strong.mk:
    fr: soutenu.mk
    if_en: "(v :subject (y / market.mk.n|trade.mk.n|demand.mk.n|trading.mk.n) :state x)"
    cost: -0.01
    if_fr: "(v :state x)"
  mixed.mk:
    fr: en ordre dispersé.mk
    if_en: "(v / close.mk.v|end.mk.v|open.mk.v :state x)"
    cost: {en-fr: -0.01}
  small.mk:
    fr: petit.mk
    if_en: "(y / producer.mk.n|farm.mk.n|operation.mk.n|lot.mk.n|feedlot.mk.n :quality x)"
    cost: {en-fr: -0.01}

# French does not compare with "il y a un an".
adverbs:
  a year ago.mk:
    fr: an dernier.mk
    if_en: "(p / relative_to.mk.prep|compared_with.mk.prep :object x)"
    cost: {en-fr: -0.01, fr-en: 1}
  a month ago.mk:
    fr: mois précédent.mk
    if_en: "(p / relative_to.mk.prep|compared_with.mk.prep :object x)"
    cost: {en-fr: -0.01, fr-en: 1}
  a week ago.mk:
    fr: semaine précédente.mk
    if_en: "(p / relative_to.mk.prep|compared_with.mk.prep :object x)"
    cost: {en-fr: -0.01, fr-en: 1}

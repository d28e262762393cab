# English and French verbs: French pronominal verbs and their English.
format: 1

verbs:
  boil down: {fr: se résumer, cost: {en-fr: -1, fr-en: -0.3}}
  change: {fr: se modifier, mainly: fr-en, cost: -0.3}
  cloud over: {fr: se couvrir ciel, cost: {en-fr: -1, fr-en: 0.5}}
  cool down: {fr: se rafraîchir, mainly: fr-en, cost: -0.3}
  curl up: {fr: se recroqueviller, cost: {en-fr: -1, fr-en: -0.3}}
  decrease: {fr: se réduire, mainly: fr-en, cost: -0.3}
  do without: {fr: se priver, mainly: fr-en, cost: -0.3}
  drift off: {fr: s'assoupir, mainly: en-fr, cost: -1}
  embark on: {fr: se lancer, cost: {en-fr: -1, fr-en: -0.3}}
  freeze: {fr: se figer, mainly: fr-en, cost: -0.3}
  get bogged down: {fr: s'enliser, cost: {en-fr: -1, fr-en: -0.3}}
  get bored: {fr: s'emmerder, mainly: fr-en, cost: -0.3}
  get drunk: {fr: se saouler, mainly: fr-en, cost: -0.3}
  get tangled: {fr: s'emmêler, cost: {en-fr: -1, fr-en: -0.3}}
  go: {fr: s'acheminer, mainly: fr-en, cost: -0.3}
  hold back: {fr: se retenir, mainly: fr-en}
  increase: {fr: s'accroître, mainly: fr-en, cost: -0.3}
  lean: {fr: s'adosser, mainly: fr-en, cost: -0.3}
  pounce: {fr: se jeter sur, cost: {fr-en: -1}}
  seize: {fr: s'emparer, mainly: fr-en, cost: -0.3}
  sneak away: {fr: s'esquiver, cost: {en-fr: -1, fr-en: -0.3}}
  stick: {fr: se coller, mainly: fr-en, cost: -0.3}
  surprised.adj: {fr: s'étonner, mainly: fr-en, cost: -0.5}
  swoop down: {fr: s'abattre, cost: {en-fr: -1, fr-en: -0.3}}
  team up: {fr: s'associer, mainly: fr-en, cost: -0.3}
  wear out: {fr: s'abîmer, mainly: fr-en, cost: -0.3}

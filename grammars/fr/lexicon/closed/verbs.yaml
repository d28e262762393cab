# French auxiliaries and modals, and the main verbs that are spelt like them.
format: 1

auxiliaries:
  être: [frame=copula avoir inverts, frame=perfect être]
  avoir: [frame=perfect avoir, frame=exist avoir]
  faire: frame=undergo reflexive

verbs:
  avoir: np no_passive state inverts
  avoir (à): raising:à state
  avoir (le droit): inf:de particle:le_droit state
  pouvoir: raising state inverts
  devoir: raising state inverts
  falloir: must it_np state
  aller (faire): raising state inverts
  venir (de): raising:de state
  faillir: raising
  faire: cause
  faire (mieux): raising:de particle:mieux
  valoir (mieux): must particle:mieux state
  être (sur le point): raising:de particle:sur_le_point state
  penser: que_doubt
  croire: que_doubt state
  trouver: que_doubt
  aller: purpose être inverts
  venir: purpose être

adjectives:
  censé: inf
  obligé: inf:de

comparatives:
  bon: {forms: {meilleur: m sg, meilleure: f sg, meilleurs: m pl, meilleures: f pl}}

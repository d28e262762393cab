# French auxiliaries and modals, and the main verbs that are spelt like them.
format: 1

auxiliaries:
  être: [frame=copula avoir, frame=perfect être]
  avoir: [frame=perfect avoir, frame=exist avoir]

verbs:
  avoir: np no_passive state
  pouvoir: raising state
  devoir: raising state
  falloir: must state
  aller (faire): raising state
  venir (de): raising:de state

comparatives:
  bon: {forms: {meilleur: m sg, meilleure: f sg, meilleurs: m pl, meilleures: f pl}}

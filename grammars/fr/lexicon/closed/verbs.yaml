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
  pouvoir: raising intr state literary
  (se) pouvoir: it_subjunctive reflexive state
  savoir: np wh state no_passive literary
  savoir (faire): inf state literary
  oser: inf literary
  cesser: raising:de literary
  (s'en) aller: intr reflexive with_en
  (s'en) faire: intr pp:pour reflexive with_en
  (s'en) sortir: intr reflexive with_en
  (en) avoir (assez): intr pp:de inf:de particle:assez with_en state
  (en) avoir (marre): intr pp:de inf:de particle:marre with_en state
  (en) finir: intr pp:avec with_en
  (en) vouloir: dat with_en state
  (y) arriver: intr être with_y
  (s')agir: it_de reflexive state
  devoir: raising state inverts
  falloir: must it_np state
  aller (faire): raising state inverts
  venir (de): raising:de state
  faillir: raising
  (s')arrêter: raising:de reflexive
  faire: cause
  faire (mieux): raising:de particle:mieux
  valoir (mieux): must particle:mieux state
  être (sur le point): raising:de particle:sur_le_point state
  faire (beau): weather particle:beau state
  faire (chaud): weather particle:chaud state
  faire (froid): weather particle:froid state
  faire (frais): weather particle:frais state
  faire (nuit): weather particle:nuit state
  faire (sombre): weather particle:sombre state
  être (tard): weather particle:tard state
  être (tôt): weather particle:tôt state
  déranger: affects
  gêner: affects
  ennuyer: affects
  étonner: affects
  surprendre: affects
  inquiéter: affects
  intéresser: affects
  plaire: affects:à
  faire (plaisir): affects:à particle:plaisir
  penser: que_doubt inf
  croire: que_doubt inf state
  trouver: que_doubt
  aller: purpose être inverts
  venir: purpose être

adjectives:
  censé: inf
  occupé: inf:à
  supposé: inf
  doué: pp:pour inf:pour
  obligé: inf:de

comparatives:
  bon: {forms: {meilleur: m sg, meilleure: f sg, meilleurs: m pl, meilleures: f pl}}

adverbs:
  depuis longtemps: when

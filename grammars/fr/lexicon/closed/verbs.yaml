# French auxiliaries and modals, and the main verbs that are spelt like them.
format: 1

auxiliaries:
  être: [frame=copula avoir inverts, frame=perfect être]
  avoir: [frame=perfect avoir, frame=exist avoir]
  faire: frame=undergo reflexive invariable

verbs:
  avoir: np no_passive state inverts
  avoir (à): raising:à state
  pouvoir: raising intr state literary
  (se) pouvoir: it_subjunctive reflexive state
  devoir: raising state inverts
  falloir: must it_np state
  aller (faire): raising state inverts form=present|imperfect|infinitive
  venir (de): raising:de state
  faillir: raising
  arriver (parfois): it_de être
  faire (mieux): raising:de particle:mieux
  faire (aussi bien): raising:de particle:aussi_bien
  valoir (mieux): must particle:mieux state
  être (sur le point): raising:de particle:sur_le_point state
  être (tard): weather particle:tard state
  être (tôt): weather particle:tôt state

  # "Je me souviens avoir lu" is read, and written with "de".
  (se) souvenir (sans de): {is: inf reflexive, concept: se_souvenir.v, generating cost: 2}

  # An "en" that says nothing: "je n'en sais rien".
  (en) savoir: {is: np with_en state, concept: savoir.v, cost: 0.3, generating cost: 4}
  (en) croire: {is: np with_en state, concept: croire.v, cost: 1, generating cost: 4}
  # Second entries, for a subject that follows: "il se passe quelque chose".
  arriver (sujet inversé): {is: it_subject:à être, concept: arriver_à.v}
  exister (impersonnel): {is: it_subject state, concept: exister.v}
  (se) passer (sujet inversé): {is: it_subject reflexive, concept: se_passer.v}
  (se) produire (impersonnel): {is: it_subject reflexive, concept: se_produire.v}

adjectives:
  censé: inf
  supposé: inf

comparatives:
  bon: {forms: {meilleur: m sg, meilleure: f sg, meilleurs: m pl, meilleures: f pl}}

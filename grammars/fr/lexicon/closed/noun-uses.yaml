# Second entries for the French nouns that enter a construction which most do not.
format: 1

nouns:
  # Before a name: M. Smith, le docteur Smith.
  M.: {is: m human sg countable=title article=none, also: [Monsieur, monsieur, Mr., Mr]}
  Mme: {is: f human sg countable=title article=none, also: [Madame, madame, Mme.]}
  Mlle: {is: f human sg countable=title article=none, also: [Mademoiselle, mademoiselle, Mlle.]}
  docteur (titre): {is: m human sg countable=title article=the, also: [Dr, Dr., Docteur]}
  professeur: m human sg countable=title article=the
  président: m human sg countable=title article=the
  capitaine: m human sg countable=title article=the
  oncle: m human sg countable=title article=the
  roi: m human sg countable=title article=the
  tante: f human sg countable=title article=the
  reine: f human sg countable=title article=the

  # As a name: Maman est ici.
  maman: {is: f human sg countable=kin, also: [Maman]}
  papa: {is: m human sg countable=kin, also: [Papa]}
  mère: {is: f human sg countable=kin, also: [Mère]}
  père: {is: m human sg countable=kin, also: [Père]}
  grand-mère: {is: f human sg countable=kin, also: [Grand-mère]}
  grand-père: {is: m human sg countable=kin, also: [Grand-père]}
  mamie: {is: f human sg countable=kin, also: [Mamie]}
  papy: {is: m human sg countable=kin, also: [Papy, Papi]}

  # Before a number: la chambre 5.
  chambre: f sg countable=label
  salle: f sg countable=label
  page: f sg countable=label
  leçon: f sg countable=label
  version: f sg countable=label
  ligne: f sg countable=label
  porte: f sg countable=label
  poste: m sg countable=label
  vol: m sg countable=label
  voie: f sg countable=label
  piste: f sg countable=label
  chaîne: f sg countable=label
  section: f sg countable=label
  figure: f sg countable=label
  étape: f sg countable=label
  chapitre: m sg countable=label
  numéro: m sg countable=label
  quai: m sg countable=label
  article: m sg countable=label
  niveau: m sg countable=label

  # Before a que-clause: le fait qu'elle chante.
  fait: m kind=factual
  sentiment: m kind=factual
  signe: m kind=factual
  doute: m kind=factual
  espoir: m kind=factual
  idée: f kind=factual
  impression: f kind=factual
  possibilité: f kind=factual
  rumeur: f kind=factual
  preuve: f kind=factual
  nouvelle: f kind=factual
  croyance: f kind=factual
  sensation: f kind=factual

  # After "parler": parler français.
  français: m sg countable=language
  anglais: m sg countable=language
  japonais: m sg countable=language
  chinois: m sg countable=language
  allemand: m sg countable=language
  espagnol: m sg countable=language
  italien: m sg countable=language
  russe: m sg countable=language
  portugais: m sg countable=language
  arabe: m sg countable=language
  coréen: m sg countable=language

  # Owned by a dative pronoun: se laver les mains.
  main: f countable=body
  esprit: m countable=body
  tête: f countable=body
  jambe: f countable=body
  dent: f countable=body
  épaule: f countable=body
  cheville: f countable=body
  joue: f countable=body
  oreille: f countable=body
  gorge: f countable=body
  langue: f countable=body
  vie: f countable=body
  bras: m countable=body
  pied: m countable=body
  doigt: m countable=body
  cheveu: m countable=body
  visage: m countable=body
  nez: m countable=body
  genou: m countable=body
  dos: m countable=body
  cou: m countable=body
  poignet: m countable=body
  cœur: m countable=body
  œil: m countable=body
  barbe: f countable=body
  bouche: f countable=body
  côte: f countable=body
  cuisse: f countable=body
  hanche: f countable=body
  lèvre: f countable=body
  moustache: f countable=body
  peau: f countable=body
  coude: m countable=body
  crâne: m countable=body
  front: m countable=body
  menton: m countable=body
  ongle: m countable=body
  orteil: m countable=body
  pouce: m countable=body
  ventre: m countable=body
  cheveux: m pl countable=body

verbs:
  parler: frame=language

adjectives:
  # Before a subject: seul Tom.
  seul (seulement): side=focus

  # Also read before the noun: un énorme succès.
  agréable: side=either
  affreux: side=either
  ancien: side=either
  brave: side=either
  quelconque: side=either
  noir: {is: side=either, cost: 1}
  brillant: side=either
  chouette: side=either
  sacré: side=either
  bref: side=either
  célèbre: side=either
  charmant: side=either
  cher: side=either
  court: side=either
  curieux: side=either
  délicieux: side=either
  délicat: side=either
  difficile: side=either
  doux: side=either
  dur: side=either
  énorme: side=either
  épais: side=either
  étrange: side=either
  excellent: side=either
  extraordinaire: side=either
  faible: side=either
  fameux: side=either
  faux: side=either
  fidèle: side=either
  fort: side=either
  futur: side=either
  grave: side=either
  heureux: side=either
  horrible: side=either
  immense: side=either
  important: side=either
  incroyable: side=either
  intéressant: side=either
  large: side=either
  léger: side=either
  lourd: side=either
  magnifique: side=either
  merveilleux: side=either
  mince: side=either
  nombreux: side=either
  parfait: side=either
  pauvre: side=either
  précieux: side=either
  principal: side=either
  profond: side=either
  puissant: side=either
  pur: side=either
  rare: side=either
  récent: side=either
  riche: side=either
  sale: side=either
  sérieux: side=either
  simple: side=either
  sincère: side=either
  splendide: side=either
  stupide: side=either
  superbe: side=either
  terrible: side=either
  triste: side=either
  véritable: side=either
  violent: side=either
  vrai: side=either

comparatives:
  mauvais: {forms: {pire: sg, pires: pl}}

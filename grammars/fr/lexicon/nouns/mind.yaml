# French nouns: mind.
format: 1

nouns:
  âme: f
  amitié: f count mass
  amour: m count mass
  attention: f mass
  attitude: f
  avis: m
  beauté: f count mass
  besoin: m
  bonheur: m mass
  but: m
  caractère: m count mass
  cauchemar: m
  chance: f count mass
  choix: m count mass
  colère: f mass
  comportement: m count mass
  confiance: f mass
  connaissance: f count mass
  courage: m mass
  décision: f
  désir: m count mass
  doute: m count mass
  émotion: f count mass
  espoir: m count mass
  esprit: m
  fierté: f mass count
  foi: f mass count
  gentillesse: f mass
  habitude: f
  haine: f h mass
  honnêteté: f mass
  honneur: m count mass
  honte: f h mass count
  humeur: f
  humour: m mass
  idée: f
  imagination: f mass count
  impression: f
  intention: f
  intérêt: m count mass
  joie: f count mass
  mémoire: f count mass
  objectif: m
  opinion: f
  orgueil: m sg mass
  patience: f mass
  pensée: f
  personnage: m
  peur: f count mass
  pitié: f mass
  plaisir: m count mass
  respect: m mass
  rêve: m
  sentiment: m
  souhait: m
  souvenir: m
  stress: m mass sg count
  surprise: f
  talent: m count mass
  tristesse: f mass

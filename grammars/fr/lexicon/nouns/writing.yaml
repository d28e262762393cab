# French nouns: writing.
format: 1

nouns:
  abonnement: m
  actualité: f
  affiche: f
  affranchissement: m mass
  agenda: m
  annuaire: m
  archive: f
  atlas: m
  autobiographie: f
  autocollant: m
  autographe: m
  bande dessinée: {is: f, head: 1 2}
  banderole: f
  bannière: f
  BD: {is: f, like: prix}
  best-seller: {is: m, head: 2}
  Bible: f
  biographie: f
  bouquin: m
  brochure: f
  brouillon: m
  carnet: m
  carte d'identité: f
  carte de visite: f
  catalogue: m
  certificat: m
  chef-d'œuvre: m
  classeur: m
  classique: {is: m, cost: 1}
  code postal: {is: m, head: 1 2}
  communiqué: {is: m, cost: 1}
  composition: f
  conte: m
  conte de fées: m
  contenu: m count mass
  contour: m
  correspondance: f mass
  couplet: m
  craie: f mass count
  crayon de couleur: m
  croquis: m
  CV: {is: m, like: prix}
  dépliant: m
  diagramme: m
  diffusion: f
  dissertation: f
  drap: m
  écriteau: m
  écriture: f mass count
  éditeur: m human
  édition: f
  éditorial: m
  éditrice: f human
  encre: f mass
  encyclopédie: f
  épisode: m
  esquisse: f
  étiquette: f
  exemplaire: m
  extrait: {is: m, cost: 1}
  fable: f
  faute d'impression: f
  faute de frappe: f
  feuille de papier: f
  feutre: m
  fiche: {is: f, cost: 2}
  fiction: f mass
  formulaire: m
  gomme: f
  graffiti: m
  graphique: m
  gros titre: {is: m, head: 1 2}
  haïku: {is: m h, also: [haiku]}
  illustration: f
  index: m
  initiale: {is: f, cost: 1}
  inventaire: m
  journal intime: {is: m, head: 1 2}
  journalisme: m mass
  lecture: f count mass
  lettre d'amour: f
  liste de contrôle: f
  littérature: f mass
  livret: m
  machine à écrire: f
  manga: m
  manuel: m
  manuscrit: m
  marque-page: {is: m, head: 2}
  marqueur: m
  média: m
  mémo: m
  note de bas de page: f
  note de service: f
  ordre du jour: m
  original: {is: m, cost: 1}
  ouvrage: m
  pancarte: f
  paperasse: f mass
  photocopie: f
  pièce d'identité: f
  podcast: m
  poésie: f mass
  poster: m
  préavis: m
  préface: f
  presse: f
  profil: m
  prose: f mass
  prospectus: m
  pub: f
  publicité: f count mass
  récit: m
  rédacteur: m human
  rédaction: f
  rédactrice: f human
  registre: m
  reportage: m
  résumé: m
  revue: f
  rime: f
  roman policier: {is: m, head: 1 2}
  schéma: m
  science-fiction: f mass
  signature: f
  signet: m
  sous-titre: {is: m, head: 2}
  souverain: m human
  stylo à bille: m
  stylo-plume: {is: m, head: 1}
  tableau noir: {is: m, head: 1 2}
  tabloïd: m
  taille-crayon: {is: m, head: 2}
  télégramme: m
  thème: m
  thèse: f
  tract: m
  transcription: f
  trousse: f
  vers: {is: m, cost: 2}

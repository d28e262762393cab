# French nouns: writing.
format: 1

nouns:
  agenda: m
  annuaire: m
  Bible: f
  bouquin: m
  brochure: f
  brouillon: m
  carnet: m
  chef-d'œuvre: m
  composition: f
  conte: m
  conte de fées: m
  contenu: m count mass
  craie: f mass
  dissertation: f
  drap: m
  écriture: f mass
  édition: f
  encre: f mass
  étiquette: f
  exemplaire: m
  formulaire: m
  gomme: f
  journal intime: {is: m, head: 1 2}
  lecture: f count mass
  littérature: f mass
  machine à écrire: f
  manuel: m
  manuscrit: m
  original: {is: m, cost: 1}
  ouvrage: m
  paperasse: f mass
  poésie: f mass
  préavis: m
  presse: f
  pub: f
  publicité: f count mass
  récit: m
  rédaction: f
  résumé: m
  revue: f
  signature: f
  tableau noir: {is: m, head: 1 2}
  télégramme: m
  thème: m
  thèse: f

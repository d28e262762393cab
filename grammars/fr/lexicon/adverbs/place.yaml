# French adverbs: place.
format: 1

adverbs:
  à bord: where
  à côté: where
  à droite: where
  à gauche: where
  à l'école: where
  à l'église:
  à l'étage: where
  à l'étranger: where
  à l'extérieur: where
  à l'intérieur: where
  à l'université:
  à la maison: where
  à la radio: where
  à la télé: where
  à la télévision: where
  à mi-chemin: where
  à proximité: where
  à terre: where
  ailleurs: where
  alentour: where
  au lit: where
  au loin: where
  au travail: where
  au-dessus: where
  autour: where
  çà et là: where
  ci-dessous: where
  d'avant en arrière:
  dans le monde entier: where
  dans les parages: where
  de côté:
  de loin:
  dedans: where
  dehors: where
  derrière: where
  dessous: where
  devant: where
  en amont: where
  en aval: where
  en bas: where
  en chemin: where
  en classe: where
  en dessous: where
  en face: where
  en haut: where
  en mer: where
  en plein air: where
  en prison: where
  en route: where
  en ville: where
  ici: where
  ici même: where
  juste ici: where
  là: where
  là-bas: where
  là-dedans: where
  là-haut: where
  loin: where
  outre-mer: where
  par ici: where
  par terre: where
  partout: where
  près: where
  quelque part: where
  sous l'eau: where
  sous terre: where
  tout près: where
  vers l'est:
  vers l'ouest:
  vers le bas:
  vers le haut:
  vers le nord:
  vers le sud:

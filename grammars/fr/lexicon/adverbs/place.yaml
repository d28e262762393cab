# French adverbs: place.
format: 1

adverbs:
  à l'étranger: where
  à l'intérieur: where
  à la maison: where
  à proximité: where
  ailleurs: where
  dedans: where
  dehors: where
  en bas: where
  en haut: where
  en ville: where
  ici: where
  là: where
  là-bas: where
  loin: where
  nulle part: where
  partout: where
  quelque part: where

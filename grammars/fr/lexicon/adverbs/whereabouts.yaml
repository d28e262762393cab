# Fixed phrases that say where.
format: 1

adverbs:
  au bord de la mer: where
  au bout de la rue: where
  au bout du couloir: where
  au centre-ville: where
  au clair de lune: where
  au coin de la rue: where
  au coin du feu: where
  au grand air: where
  au large: {is: where, cost: 0.6}
  au lycée: where
  au milieu de nulle part: where
  au paradis: where
  au premier plan: where
  au premier rang: where
  au tribunal: where
  au volant: where
  au-dehors: where
  autre part: where
  bras dessus bras dessous:
  bredouille:
  chemin faisant:
  d'en bas:
  d'en haut:
  d'un bout à l'autre:
  d'un côté à l'autre:
  d'un endroit à l'autre:
  dans l'autre sens: {is: manner, cost: 0.5}
  dans l'espace: where
  dans le coin: where
  dans le mauvais sens: {is: manner, cost: 0.5}
  dans le sens des aiguilles d'une montre:
  dans les environs: where
  dans tous les sens:
  dans tout le pays: where
  dans toute la ville: where
  dans toutes les directions:
  de bout en bout:
  de fond en comble:
  de haut en bas:
  de l'autre côté de la rue: where
  de l'étranger: manner where
  de la maison:
  de la tête aux pieds:
  de long en large:
  de porte en porte:
  de tous côtés:
  de tous les côtés:
  de toutes parts:
  derrière les barreaux: where
  dos à dos: manner where
  en banlieue: {is: where, cost: 0.6}
  en cercle:
  en coulisse: where
  en coulisses: where
  en cours de route:
  en enfer: where
  en extérieur: where
  en file indienne:
  en intérieur: where
  en ligne droite:
  en montagne: {is: where, cost: 0.6}
  en rond:
  en salle: where
  en scène: where
  en sens inverse: manner where
  en tailleur:
  en tête: {is: where, cost: 0.6}
  en tête à tête: manner where
  en tête-à-tête: manner where
  ici et là: where
  juste là: where
  la tête la première:
  les mains vides:
  là-dessous: where
  nez à nez: manner where
  par derrière: {is: manner, cost: 0.6}
  par la fenêtre:
  par là-bas: where
  par-ci par-là: where
  par-derrière: {is: manner, cost: 0.6}
  par-dessus bord:
  partout ailleurs: where
  partout dans le monde: where
  plus loin: where
  sous la main: where
  sur la droite: where
  sur la gauche: where
  sur la toile: where
  sur le campus: where
  sur le côté: {is: where, cost: 1.2}
  sur le net: where
  sur scène: where
  sur terre: where
  tout autour: where
  un peu partout: where
  à bras ouverts:
  à distance:
  à domicile: where
  à découvert: {is: where, cost: 0.6}
  à genoux: manner where
  à huis clos:
  à l'antenne: where
  à l'arrière-plan: where
  à l'horizon: where
  à l'intérieur des terres: where
  à l'écart: where
  à l'état sauvage: where
  à la fac: where
  à la montagne: {is: where, cost: 0.6}
  à partir de zéro:
  à plat ventre:
  à portée de main: {is: where, cost: 0.6}
  à quatre pattes: manner where
  à travers le monde: where

# French adverbs: place.
format: 1

adverbs:
  dessus: where
  à bord: where
  à côté: where
  à droite: where
  à gauche: where
  à l'arrière: where
  à l'école: where
  à l'église: manner where
  à l'étage: where
  à l'étranger: where
  à l'extérieur: where
  à l'intérieur: where
  à l'ombre: manner where
  à l'université: manner where
  à la campagne: where
  à la maison: where
  à la porte: where
  à la radio: where
  à la télé: where
  à la télévision: where
  à mi-chemin: where
  à proximité: where
  à terre: where
  ailleurs: where
  alentour: where
  au fond: where
  au lit: where
  au loin: where
  au milieu: where
  au retour: when
  au soleil: manner where
  au travail: where
  au-dessus: where
  autour: where
  çà et là: where
  ci-dessous: where
  d'avant en arrière:
  dans le monde entier: where
  dans le noir: where
  dans les parages: where
  de côté:
  de loin: manner sentence degree
  de par le monde: where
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
  en déplacement: where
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
  sous la pluie: manner where
  sous terre: where
  sur Internet: where
  sur le chemin du retour: when
  tout près: where
  vers l'est:
  vers l'ouest:
  vers le bas:
  vers le haut:
  vers le nord:
  vers le sud:

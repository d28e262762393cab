# Fixed phrases that say how.
format: 1

adverbs:
  au crayon:
  au pied de la lettre: {is: manner, cost: 1}
  au premier coup d'œil: when
  au premier regard: when
  au quotidien: when
  au ralenti:
  au stylo:
  avec modération:
  comptant: {is: manner, cost: 0.6}
  coûte que coûte:
  d'expérience: {is: manner, cost: 1}
  d'un cheveu:
  d'un coup d'œil: when
  d'une voix forte:
  dans l'ordre alphabétique:
  dans la vie réelle: when
  dans la vraie vie: when
  dans une certaine mesure: when
  dans une large mesure: manner mid degree
  de bonne foi: manner where
  de mauvaise foi: manner where
  de moitié:
  de mémoire: {is: manner, cost: 1.5}
  de métier:
  de naissance: {is: manner, cost: 1.5}
  de nom:
  de profession:
  deux par deux:
  du premier coup d'œil: when
  en chair et en os:
  en connaissance de cause: manner mid
  en couleur: manner where
  en couleurs: manner where
  en grande partie: manner mid degree
  en gras:
  en hâte:
  en lettres majuscules:
  en légitime défense:
  en majuscules:
  en marche arrière: {is: manner, cost: 0.5}
  en moto:
  en noir et blanc: manner where
  en profondeur:
  en temps réel:
  en toute confidentialité:
  en un coup d'œil: when
  en vitesse:
  en vélo:
  involontairement: manner mid
  jusqu'à un certain point: when
  l'un après l'autre:
  l'une après l'autre:
  le ventre vide:
  les uns après les autres:
  mot pour mot:
  mot à mot:
  par avion:
  par carte:
  par carte de crédit:
  par deux:
  par défaut:
  par définition: manner sentence
  par expérience: {is: manner, cost: 1}
  par inadvertance:
  par la mer:
  par le train:
  par mensualités:
  par mégarde:
  par principe:
  par surprise:
  plus en détail:
  pour plaisanter: {is: manner, cost: 0.5}
  pour rire: {is: manner, cost: 0.5}
  sans faire exprès:
  sans le vouloir:
  sciemment: manner mid
  selon la loi:
  sur demande:
  sur le papier:
  sur un coup de tête:
  tout bas:
  tout haut:
  un à la fois:
  un à un:
  une par une:
  une à la fois:
  une à une:
  à bicyclette:
  à bout portant:
  à ce rythme: when
  à grande vitesse:
  à grande échelle:
  à jeun:
  à l'encre:
  à l'oreille: {is: manner, cost: 1.5}
  à la douzaine:
  à la lettre: {is: manner, cost: 1}
  à la perfection:
  à merveille:
  à mi-voix:
  à moitié prix:
  à moto:
  à n'importe quel prix:
  à pleine vitesse:
  à pleins poumons:
  à point nommé:
  à tes risques et périls:
  à toute allure:
  à tue-tête:
  à une condition:
  à volonté:
  à vos risques et périls:
  étape par étape:

# "Do" with no object, and its idioms, into French.
format: 1

verbs:
  faire (agir): {is: intr, cost: 2.5}
  faire (de bonnes affaires): intr pp:avec particle:de_bonnes_affaires
  faire (de leur mieux): {is: intr particle:de_leur_mieux, cost: 1}
  faire (de notre mieux): {is: intr particle:de_notre_mieux, cost: 1}
  faire (de son mieux): {is: intr particle:de_son_mieux, cost: 1}

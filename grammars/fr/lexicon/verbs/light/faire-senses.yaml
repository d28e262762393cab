format: 1

verbs:
  faire (gagner): np np_dat particle:gagner
  faire (économiser): np np_dat particle:économiser

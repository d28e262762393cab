format: 1

verbs:
  avoir (mal au crâne): intr particle:mal_au_crâne state
  faire (gagner): np np_dat particle:gagner
  faire (économiser): np np_dat particle:économiser

# French verbs: speech.
format: 1

verbs:
  convaincre: np np_inf:de np_que
  écrire: intr np np_dat que
  lire: intr np
  parler: intr np dat
  parler (de): pp:de
  persuader: np np_inf:de np_que
  promettre: np np_dat que dat_que inf:de promise:de
  rapporter: np que
  signaler: np que

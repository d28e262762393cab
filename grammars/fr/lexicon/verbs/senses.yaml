# French verbs: senses.
format: 1

verbs:
  briller: intr
  cacher: np
  (se) cacher: intr reflexive
  chercher: intr np
  écouter: intr np
  entendre: intr np que let
  fixer: np
  goûter: np
  montrer: np np_dat que wh dat_wh
  observer: np
  regarder: intr np let
  ressentir: np
  sentir: np que
  (se) sentir: adj reflexive
  sonner: intr
  toucher: np
  trouver: np que np_adj
  voir: intr np que wh let

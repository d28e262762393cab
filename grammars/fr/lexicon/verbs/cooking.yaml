# French verbs: cooking.
format: 1

verbs:
  assaisonner: np
  beurrer: np
  brasser: np
  consommer: np
  consumer: np
  couper (en tranches): np split particle:en_tranches
  croquer: np
  cuire (à la vapeur): np split particle:à_la_vapeur
  déboucher: np
  décongeler: intr np
  déguster: np
  dévorer: np
  engloutir: np
  éplucher: np
  faire (frire): intr np particle:frire
  faire (griller): np particle:griller
  faire (rôtir): intr np particle:rôtir
  fermenter: intr
  festoyer: intr
  frire: intr np
  garnir: np
  grignoter: intr np
  griller: np intr
  infuser: np
  mariner: intr np
  mijoter: intr np
  moudre: np
  peler: np
  pétrir: np
  pique-niquer: intr
  râper: np
  réfrigérer: np
  (se) régaler: intr reflexive
  remuer: intr np
  rôtir: intr np
  saler: np
  savourer: np inf:de
  siroter: intr np
  sucrer: np
  trancher: intr np

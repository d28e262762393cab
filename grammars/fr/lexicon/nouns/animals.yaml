# French nouns: animals.
format: 1

nouns:
  abeille: f animal
  aigle: m animal
  aile: f
  animal: m animal
  animal de compagnie: m animal
  animal domestique: {is: m animal, head: 1 2}
  appât: m count mass
  aquarium: m
  araignée: f animal
  baleine: f animal
  bec: m
  bestiole: f animal
  bétail: m mass animal
  bête: {is: f animal, cost: 1}
  bogue: m
  cafard: m animal
  cage: f
  carpe: f animal
  cerf: m animal
  chameau: m animal
  chat: m animal
  chaton: m animal
  chien: m animal
  chiot: m animal
  cobra: m animal
  colombe: f animal
  coquillage: m
  coquille: f
  corbeau: m animal
  crocodile: m animal
  dauphin: m animal
  dinde: f count mass animal
  dinosaure: m animal
  écureuil: m animal
  éléphant: m animal
  escargot: m animal
  fourmi: f animal
  fourrure: f count mass
  girafe: f animal
  grenouille: f animal
  griffe: f
  hibou: m h animal
  huître: f animal
  insecte: m animal
  lapin: m animal
  lézard: m animal
  lion: m animal
  loup: m animal
  mammifère: m animal
  méduse: f animal
  mouche: f animal
  moustique: m animal
  mule: f animal
  niche: f
  nid: m
  oiseau: m animal
  ours: m animal
  papillon: m animal
  perroquet: m animal
  pigeon: m animal
  plume: f
  poisson: m count mass animal
  poney: m animal
  prédateur: m animal
  puce: f animal
  queue: f
  rat: m animal
  renard: m animal
  reptile: m animal
  requin: m animal
  saumon: m count mass animal
  serpent: m animal
  singe: m animal
  souris: f animal
  taupe: f animal
  tigre: m animal
  tortue: f animal
  truite: f count mass animal
  ver: m animal

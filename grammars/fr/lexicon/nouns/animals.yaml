# French nouns: animals.
format: 1

nouns:
  abeille: f animal
  aile: f
  animal: m animal
  araignée: f animal
  baleine: f animal
  cage: f
  cerf: m animal
  chat: m animal
  chaton: m animal
  chien: m animal
  chiot: m animal
  éléphant: m animal
  fourmi: f animal
  grenouille: f animal
  hibou: m h animal
  insecte: m animal
  lapin: m animal
  lion: m animal
  loup: m animal
  mouche: f animal
  moustique: m animal
  nid: m
  oiseau: m animal
  ours: m animal
  papillon: m animal
  plume: f
  poisson: m count mass animal
  queue: f
  rat: m animal
  renard: m animal
  requin: m animal
  serpent: m animal
  singe: m animal
  souris: f animal
  tigre: m animal
  tortue: f animal

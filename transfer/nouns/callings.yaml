# English and French nouns: people by what they do.
format: 1

nouns:
  brain surgeon: {fr: neurochirurgien, mainly: en-fr}
  coal miner: {fr: mineur de fond, cost: {fr-en: -0.8}}
  computer nerd: mordu d'informatique
  computer programmer: {fr: programmeur, mainly: en-fr}
  crooked cop: ripou
  electrical engineer: ingénieur électricien
  football fan: {fr: fan de football, cost: {fr-en: -0.8}}
  head of security: {fr: chef de la sécurité, cost: -0.8}
  HR consultant: consultant RH
  militiaman: milicien
  organ donor: donneur d'organes
  sun god: [dieu soleil, {fr: dieu du soleil, mainly: fr-en, cost: -0.8}]
  suspect: {fr: suspecte, mainly: fr-en}
  ugly duckling:
    - {fr: vilain petit canard, cost: {fr-en: -0.8}}
    - {fr: affreux petit canard, mainly: fr-en, cost: -0.8}
  weight lifter: haltérophile
  workaholic:
    - {fr: accro du travail, mainly: fr-en, cost: -0.8}
    - {fr: accro au travail, mainly: fr-en, cost: -0.8}
  younger brother: frère cadet
  younger sister: sœur cadette

# French nouns: figures of history, crime and daily life.
format: 1

nouns:
  andouille: f human
  anesthésiste: m f human
  banlieusard: m human
  baryton: m human
  bon à rien: m human
  botaniste: m f human
  chaperon: m human
  charlatan: m human
  commis: {is: m human, cost: 1}
  commis de salle: m human
  condamné: {is: m human, cost: 1}
  crack: m human
  cœur tendre: {is: m human, head: 1 2}
  empoisonneur: m human
  enchérisseur: m human
  envoyé: {is: m human, cost: 1.5}
  groom: m human
  habitant du Sud: m human
  hippie: m f human
  homologue: m f human
  hypnotiseur: m human
  initié: {is: m human, cost: 0.5}
  justicier: m human
  jésuite: m human
  lambin: m human
  loyaliste: m f human
  légiste: m f human
  mafieux: m human
  magnat: m human
  maraudeur: m human
  matelot: m human
  mignonne: {is: f human, cost: 1}
  paria: m human
  planificateur: m human
  proie facile: {is: f human, head: 1 2}
  protégé: {is: m human, cost: 1.5}
  préposé: m human
  préposée: f human
  prétendant: {is: m human, cost: 0.7}
  prévenu: {is: m human, cost: 1.5}
  punk: m f human
  radical: {is: m human, cost: 1}
  rescapé: m human
  rescapée: f human
  revenant: {is: m human, cost: 1.5}
  seigneur de guerre: m human
  théoricien: m human
  théoricienne: f human
  torero: m human
  troll: m human
  émeutier: m human
  émissaire: m human
  étudiant de premier cycle: m human

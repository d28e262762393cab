# French nouns: house.
format: 1

nouns:
  alarme: f
  ampoule: f
  armoire: f
  arrière-cour: {is: f place, head: 2}
  baignoire: f
  balai: m
  balcon: m place
  berceau: m
  bocal: m
  boîte aux lettres: f
  boîte de conserve: f
  brosse à dents: f
  canette: f
  cave: f place
  cendrier: m
  chauffage: m
  cheminée: f
  climatisation: f mass
  climatiseur: m
  commode: {is: f, cost: 1}
  congélateur: m
  couvercle: m
  cuisinière (appareil): f
  dentifrice: m mass
  éponge: f
  évier: m
  interrupteur: m
  lavabo: m
  lave-linge: {is: m, like: prix}
  lave-vaisselle: {is: m, like: prix}
  lessive: f mass
  linge: m mass
  machine à laver: f
  matelas: m
  ménage: m mass
  micro-ondes: {is: m, like: prix}
  mobilier: m mass
  ordure: f
  papier toilette: m mass
  peigne: m
  pendule: f
  plateau: m
  poêle: f
  poêle (chauffage): {is: m, cost: 1}
  poignée: f
  porte d'entrée: f
  pot: m
  poubelle: f
  radiateur: m
  rasoir: m
  réveil: m
  robinet: m
  salle à manger: f place
  shampooing: {is: m count mass, also: [shampoing]}
  sonnette: f
  tabouret: m
  télécommande: f
  terrasse: f place
  vaisselle: f mass
  vitre: f
  volet: m

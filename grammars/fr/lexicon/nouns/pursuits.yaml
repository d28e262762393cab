# French nouns: pursuits, troubles and turns of events.
format: 1

nouns:
  accusation de meurtre: f
  acidification: f mass
  acte de bravoure: m
  autre engagement: {is: m, head: 1 2}
  avenir proche: {is: m, head: 1 2}
  changement de plan: m
  charade: f
  commerce illégal: {is: m mass, head: 1 2}
  conception de sites web: f mass
  courrier aérien: {is: m mass, head: 1 2}
  croissance démographique: {is: f mass, head: 1 2}
  dactylographie: f mass
  dernier jour d'école: {is: m, head: 1 2}
  deuxième année: {is: f, head: 1 2}
  droits d'inscription: m pl
  façon de vivre: f
  fraction de seconde: f time
  futur proche: {is: m, head: 1 2}
  idée fixe: {is: f, head: 1 2}
  idée maîtresse: {is: f, head: 1 2}
  manière de vivre: f
  marge de progression: f count mass
  matière principale: {is: f, head: 1 2}
  mois civil: {is: m time, head: 1 2}
  moment de la journée: m time
  opération arithmétique: {is: f, head: 1 2}
  petite enfance: {is: f mass, head: 1 2}
  plates excuses: f pl
  premier jour d'école: {is: m, head: 1 2}
  première impression: {is: f, head: 1 2}
  prime enfance: {is: f mass, head: 1 2}
  période de l'année: f time
  record mondial: {is: m, head: 1 2}
  rénovation urbaine: {is: f mass, head: 1 2}
  résignation: f mass
  saut à l'élastique: m mass
  situation dans son ensemble: {is: f, head: 1}
  situation difficile: {is: f, head: 1 2}
  solution de facilité: f
  souffle court: {is: m mass, head: 1 2}
  temps de chien: m mass
  temps de trajet: m
  trajet quotidien: {is: m, head: 1 2}
  transport en commun: m
  travail bien fait: {is: m, head: 1 3}
  trouble de la vision: m
  trouble de la vue: m
  vie conjugale: {is: f count mass, head: 1 2}

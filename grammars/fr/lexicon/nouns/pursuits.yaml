# French nouns: pursuits, troubles and turns of events.
format: 1

nouns:
  acidification: f mass
  acte de bravoure: m
  autre engagement: {is: m, head: 1 2}
  avenir proche: {is: m, head: 1 2}
  bonne chance: {is: f mass, head: 1 2}
  charade: f
  commerce illégal: {is: m mass, head: 1 2}
  conception de sites web: f mass
  courrier aérien: {is: m mass, head: 1 2}
  dactylographie: f mass
  deuxième année: {is: f, head: 1 2}
  façon de vivre: f
  futur proche: {is: m, head: 1 2}
  idée fixe: {is: f, head: 1 2}
  idée maîtresse: {is: f, head: 1 2}
  manière de vivre: f
  matière principale: {is: f, head: 1 2}
  moment de la journée: m time
  opération arithmétique: {is: f, head: 1 2}
  petite enfance: {is: f mass, head: 1 2}
  plates excuses: f pl
  prime enfance: {is: f mass, head: 1 2}
  période de l'année: f time
  record mondial: {is: m, head: 1 2}
  rénovation urbaine: {is: f mass, head: 1 2}
  résignation: f mass
  saut à l'élastique: m mass
  situation dans son ensemble: {is: f, head: 1}
  situation difficile: {is: f, head: 1 2}
  temps de chien: m mass
  temps de trajet: m
  trajet quotidien: {is: m, head: 1 2}
  transport en commun: m
  travail bien fait: {is: m, head: 1 3}

# English and French nouns: pursuits, troubles and turns of events.
format: 1

nouns:
  acceptance: résignation
  acidification: acidification
  act of bravery: {fr: acte de bravoure, cost: -0.8}
  airmail: {fr: courrier aérien, mainly: fr-en}
  arithmetic operation: opération arithmétique
  awful weather: {fr: temps de chien, cost: {fr-en: -0.8}}
  big picture: {fr: situation dans son ensemble, mainly: en-fr}
  bullying: {fr: harcèlement, mainly: en-fr}
  bungee jumping: {fr: saut à l'élastique, cost: {fr-en: -0.8}}
  calendar month: mois civil
  change of plan: {fr: changement de plan, cost: -0.8}
  charade: charade
  commute: trajet quotidien
  commute time: {fr: temps de trajet, cost: {fr-en: -0.8}}
  crowning achievement: {fr: chef-d'œuvre, mainly: en-fr}
  early childhood: [petite enfance, {fr: prime enfance, mainly: fr-en}]
  easy way out: {fr: solution de facilité, cost: -0.8}
  fear of heights: {fr: vertige, mainly: en-fr, cost: -0.8}
  first day of school: {fr: premier jour d'école, cost: -0.8}
  first impression: première impression
  gun shot: {fr: coup de feu, mainly: en-fr}
  humble apologies: plates excuses
  illegal trading: commerce illégal
  job well done: {fr: travail bien fait, cost: -0.8}
  key idea: idée maîtresse
  last day of school: {fr: dernier jour d'école, cost: -0.8}
  major subject: matière principale
  married life: vie conjugale
  murder charge: {fr: accusation de meurtre, cost: {fr-en: -0.8}}
  near future: [futur proche, {fr: avenir proche, mainly: fr-en}]
  one-track mind: idée fixe
  population growth: croissance démographique
  predicament: situation difficile
  previous engagement: autre engagement
  prior engagement: {fr: autre engagement, mainly: en-fr}
  public transportation: {fr: transport en commun, mainly: fr-en, cost: -0.8}
  room for improvement: {fr: marge de progression, cost: -0.8}
  shortness of breath: {fr: souffle court, cost: {en-fr: -0.8}}
  sophomore year: deuxième année
  spat: {fr: prise de bec, mainly: en-fr}
  split second: {fr: fraction de seconde, cost: {fr-en: -0.8}}
  time of day: {fr: moment de la journée, cost: -0.8}
  time of year: {fr: période de l'année, cost: -0.8}
  tuition fees: droits d'inscription
  typing: dactylographie
  urban renewal: rénovation urbaine
  vision problem:
    - {fr: trouble de la vision, mainly: fr-en, cost: -0.8}
    - {fr: trouble de la vue, mainly: fr-en, cost: -0.8}
  way of life:
    - {fr: manière de vivre, mainly: fr-en, cost: -0.8}
    - {fr: façon de vivre, mainly: fr-en, cost: -0.8}
  web design: {fr: conception de sites web, cost: {fr-en: -0.8}}
  whole picture: {fr: situation dans son ensemble, cost: {fr-en: -0.8}}
  world record: {fr: record mondial, mainly: fr-en}

# English and French nouns: pursuits, troubles and turns of events.
format: 1

nouns:
  acceptance: résignation
  acidification: acidification
  act of bravery: {fr: acte de bravoure, cost: -0.8}
  airmail: {fr: courrier aérien, mainly: fr-en}
  arithmetic operation: opération arithmétique
  awful weather: {fr: temps de chien, cost: {fr-en: -0.8}}
  best of luck: {fr: bonne chance, cost: {en-fr: -0.8}}
  big picture: {fr: situation dans son ensemble, mainly: en-fr}
  bullying: {fr: harcèlement, mainly: en-fr}
  bungee jumping: {fr: saut à l'élastique, cost: {fr-en: -0.8}}
  charade: charade
  commute: trajet quotidien
  commute time: {fr: temps de trajet, cost: {fr-en: -0.8}}
  crowning achievement: {fr: chef-d'œuvre, mainly: en-fr}
  early childhood: [petite enfance, {fr: prime enfance, mainly: fr-en}]
  fear of heights: {fr: vertige, mainly: en-fr, cost: -0.8}
  humble apologies: plates excuses
  illegal trading: commerce illégal
  job well done: {fr: travail bien fait, cost: -0.8}
  key idea: idée maîtresse
  major subject: matière principale
  near future: [futur proche, {fr: avenir proche, mainly: fr-en}]
  one-track mind: idée fixe
  predicament: situation difficile
  previous engagement: autre engagement
  prior engagement: {fr: autre engagement, mainly: en-fr}
  public transportation: {fr: transport en commun, mainly: fr-en, cost: -0.8}
  sophomore year: deuxième année
  spat: {fr: prise de bec, mainly: en-fr}
  time of day: {fr: moment de la journée, cost: -0.8}
  time of year: {fr: période de l'année, cost: -0.8}
  typing: dactylographie
  urban renewal: rénovation urbaine
  way of life:
    - {fr: manière de vivre, mainly: fr-en, cost: -0.8}
    - {fr: façon de vivre, mainly: fr-en, cost: -0.8}
  web design: {fr: conception de sites web, cost: {fr-en: -0.8}}
  whole picture: {fr: situation dans son ensemble, cost: {fr-en: -0.8}}
  world record: {fr: record mondial, mainly: fr-en}

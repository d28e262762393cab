# English and French nouns: crime.
format: 1

nouns:
  abuse: abus, maltraitance
  accomplice: complice
  accusation: accusation
  aggression: {fr: agression, cost: {fr-en: 1}}
  alibi: alibi
  arrest: arrestation
  arson: incendie criminel
  assassin: assassin
  assassination: assassinat
  assault: agression, assaut
  attacker: agresseur
  bail: caution
  ban, prohibition: interdiction
  bandit: bandit
  beating: raclée
  betrayal, treason: trahison
  blackmail: chantage
  blackmailer: maître chanteur
  break-in: effraction
  burglar: cambrioleur, cambrioleuse
  burglary: cambriolage
  captivity: captivité
  cellmate: compagnon de cellule
  charge: [{fr: accusation, cost: {fr-en: 1}}, {fr: charge, mainly: fr-en, cost: 1}]
  commissioner: commissaire
  conspiracy:
    - {fr: complot, cost: {fr-en: 1}}
    - {fr: conspiration, cost: {fr-en: 1}}
    - {fr: intrigue, cost: {fr-en: 1}}
  corruption, bribery: corruption
  courthouse: palais de justice
  courtroom: salle d'audience
  crime scene: scène de crime, lieu du crime
  crook, swindler, con man: escroc
  culprit: coupable
  curfew: couvre-feu
  death penalty: peine de mort
  defendant, accused: accusé, accusée
  detention: [détention, {fr: retenue, cost: {fr-en: 1}}]
  drug dealer: dealer, trafiquant de drogue
  dungeon: cachot
  espionage: espionnage
  execution: exécution
  executioner: bourreau
  eyewitness: témoin oculaire
  fingerprint: [empreinte digitale, {fr: empreinte, cost: {fr-en: 1}}]
  fraud: fraude
  fugitive: fugitif, fugitive
  gangster: gangster
  gendarme: gendarme
  hacker: pirate informatique
  handcuff: menotte
  harassment: harcèlement
  hideout: planque, repaire
  holdup, heist: braquage, hold-up
  homicide: homicide
  hostage: otage
  imprisonment: emprisonnement
  informant, informer: informateur, informatrice, indic
  injustice: injustice
  inmate, convict: détenu, détenue
  interrogation: interrogatoire
  juror: juré
  jury: jury
  kidnapper: [ravisseur, ravisseuse, {fr: kidnappeur, mainly: fr-en}]
  kidnapping, abduction: enlèvement
  killer: tueur, tueuse
  legislation: législation
  loot: butin
  mafia: mafia
  magistrate: magistrat
  murderer: [meurtrier, meurtrière, {fr: assassin, cost: {fr-en: 1}}]
  offender, delinquent: délinquant, délinquante
  offense: délit, infraction, offense
  outlaw: hors-la-loi
  pardon: [{fr: pardon, cost: {fr-en: 1}}, {fr: grâce, cost: {fr-en: 1}}]
  parole: liberté conditionnelle
  patrol: patrouille
  penalty: [pénalité, {fr: sanction, cost: {fr-en: 1}}, {fr: peine, cost: {fr-en: 4}}]
  pickpocket: pickpocket
  pirate: pirate
  plot: complot, conspiration, intrigue, parcelle
  police car: voiture de police
  police station: commissariat, poste de police
  prosecutor: procureur
  prostitution: prostitution
  punishment: punition, châtiment
  raid: [raid, {fr: descente, cost: {fr-en: 1}}]
  rape: viol
  rapist: violeur
  regulation: [{fr: règlement, cost: {fr-en: 1}}, {fr: réglementation, mainly: fr-en}]
  robber: {fr: voleur, cost: {fr-en: 1}}
  robbery: {fr: vol, cost: {fr-en: 2}}
  sabotage: sabotage
  sanction: sanction
  scam: arnaque, escroquerie
  scandal: scandale
  self-defense: légitime défense
  serial killer: tueur en série
  sheriff: shérif
  shoplifting: vol à l'étalage
  smuggler: contrebandier, contrebandière, trafiquant
  smuggling: contrebande
  speeding: excès de vitesse
  terrorism: terrorisme
  terrorist: terroriste
  terrorist attack: attentat
  testimony: témoignage
  theft:
    - {fr: vol, cost: {fr-en: 1}}
    - fr: vol
      if_fr: "(v / commettre.v|signaler.v :ARG2 x)"
      mainly: fr-en
      cost: -1
  torture: torture
  trace: trace
  vandalism: vandalisme
  verdict: verdict
  violation: [violation, {fr: infraction, cost: {fr-en: 1}}]
  warrant: mandat

# English and French nouns: crime.
format: 1

nouns:
  accusation, charge: accusation
  alibi: alibi
  arrest: arrestation
  blackmail: chantage
  burglar: cambrioleur, cambrioleuse
  burglary: cambriolage
  crook: escroc
  curfew: couvre-feu
  death penalty: peine de mort
  defendant, accused: accusé, accusée
  fingerprint: empreinte digitale, empreinte
  fugitive: fugitif, fugitive
  hostage: otage
  injustice: injustice
  jury: jury
  killer: tueur, tueuse
  murderer: meurtrier, meurtrière, assassin
  pirate: pirate
  plot, conspiracy: complot, conspiration, intrigue
  police station: commissariat, poste de police
  punishment: punition, châtiment
  regulation: règlement
  robber: {fr: voleur, cost: {fr-en: 1}}
  scam: arnaque, escroquerie
  scandal: scandale
  terrorist: terroriste
  torture: torture
  trace: trace
  verdict: verdict
  warrant: mandat

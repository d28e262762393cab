# English and French nouns: changes.
format: 1

nouns:
  acquisition: acquisition
  adaptation: adaptation
  adjustment: ajustement, réglage
  admission: [admission, {fr: entrée, cost: {fr-en: 3}}]
  adoption: adoption
  alert: alerte
  blunder: gaffe, bévue
  breakthrough: percée
  breakup: rupture
  calamity: calamité
  cancellation: annulation
  checkup: bilan de santé, bilan
  cleaning: [nettoyage, {fr: ménage, cost: {fr-en: 2}}]
  closure, closing: fermeture
  collapse: effondrement
  confirmation: confirmation
  conquest: conquête
  consultation: consultation
  continuation: suite
  correction: correction
  demolition: démolition
  destruction: destruction
  disruption: perturbation
  distribution: distribution
  division: division
  drowning: noyade
  estimate: estimation, devis
  evacuation: évacuation
  evaluation, assessment: évaluation
  evolution: évolution
  expansion: expansion
  exploitation: exploitation
  exploration: exploration
  extension: extension, prolongation
  extinction: extinction
  famine, starvation: famine
  feat: exploit
  fluke: coup de chance
  foundation: fondation, fondement
  hazard: [{fr: danger, cost: {fr-en: 1}}, {fr: risque, cost: {fr-en: 1}}]
  identification: identification
  imitation: imitation
  innovation: innovation
  inspection: inspection
  installation, facility: installation
  intervention: intervention
  introduction: [introduction, {fr: présentation, cost: {fr-en: 1}}]
  intrusion: intrusion
  launch: lancement
  maintenance: [{fr: entretien, cost: {fr-en: 1}}, {fr: maintenance, mainly: fr-en}]
  manufacture, manufacturing: fabrication
  merger: fusion
  mishap: [mésaventure, {fr: incident, cost: {fr-en: 1}}]
  modification: modification
  neglect, negligence, carelessness: négligence, imprudence
  outage, blackout:
    - panne de courant
    - {fr: panne, cost: {fr-en: 1}}
    - {fr: coupure, cost: {fr-en: 1}}
  oversight, oblivion: oubli
  peril: péril
  presentation: présentation
  preservation, conservation: préservation, conservation
  prevention: prévention
  publication: publication
  pursuit, chase: poursuite
  quest: quête
  ravage: ravage
  reduction: {fr: réduction, cost: {fr-en: 1}}
  reform: réforme
  registration: [inscription, {fr: enregistrement, cost: {fr-en: 1}}]
  rehearsal: répétition
  release: [libération, {fr: sortie, cost: {fr-en: 2}}]
  renewal: renouvellement
  renovation: rénovation
  repetition: {fr: répétition, cost: {fr-en: 1}}
  replacement: [remplacement, {fr: remplaçant, cost: {fr-en: 1}}, remplaçante]
  reproduction: reproduction
  restoration: restauration
  selection: sélection
  separation: séparation
  sequel: {fr: suite, cost: {fr-en: 1}}
  setback: revers, contretemps
  sharing: partage
  shipwreck: naufrage
  stimulation: stimulation
  substitute: remplaçant, substitut
  suite: {fr: suite, cost: {fr-en: 2}}
  transfer: transfert
  transformation: transformation
  transition: transition
  transmission: transmission
  triumph: triomphe
  turning point: tournant
  update: mise à jour
  variation: variation
  verification: vérification
  washing: [{fr: lessive, cost: {fr-en: 1}}, lavage]
  withdrawal: retrait
  wreckage, debris: débris

# Nouns that are singular in one language and plural in the other.

rules:
  - en: "(x / debris.n :number sg)"
    fr: "(x / débris.n :number pl)"
    cost: {fr-en: 1}
  - en: "(x / debris.n :number sg :det mass)"
    fr: "(x / débris.n :number pl :det indef)"
    cost: {fr-en: 1}
  - en: "(x / wreckage.n :number sg)"
    fr: "(x / débris.n :number pl)"
  - en: "(x / wreckage.n :number sg :det mass)"
    fr: "(x / débris.n :number pl :det indef)"

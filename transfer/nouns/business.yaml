# English and French nouns: business.
format: 1

nouns:
  admission fee: {fr: droit d'entrée, cost: {fr-en: 1}}
  application form: formulaire de candidature
  backup plan: plan de secours
  bank clerk: employé de banque, employée de banque
  bank employee:
    - {fr: employé de banque, cost: {fr-en: 2}}
    - {fr: employée de banque, cost: {fr-en: 2}}
  bank teller:
    - {fr: employé de banque, cost: {fr-en: 1}}
    - {fr: employée de banque, cost: {fr-en: 1}}
  board of directors: conseil d'administration
  branch office: succursale
  business hours: heures d'ouverture
  business model: modèle économique
  business partner: {fr: associé, mainly: en-fr}
  car dealer: concessionnaire
  caterer: traiteur
  checking account: compte courant
  clearance sale: liquidation
  clientele: clientèle
  coordinator: coordinateur, coordinatrice
  customer service: service client
  debit card: carte de débit
  down payment: acompte
  dream job: travail de rêve
  driving instructor: moniteur d'auto-école
  editor-in-chief: rédacteur en chef
  entrance fee: droit d'entrée
  family business: entreprise familiale
  family doctor: médecin de famille
  food product: produit alimentaire
  full-time job: emploi à plein temps
  garbage collector: éboueur
  garbage man: {fr: éboueur, cost: {fr-en: 1}}
  general practitioner: médecin généraliste, généraliste
  good deal: bonne affaire
  handyman: bricoleur
  hard worker: gros travailleur
  head office: siège social
  insurance company: compagnie d'assurance
  insurance policy: police d'assurance
  job hunting: {fr: recherche d'emploi, cost: {fr-en: 1}}
  job offer: offre d'emploi
  job search: recherche d'emploi
  labor union: {fr: syndicat, mainly: en-fr}
  life insurance: assurance vie
  line of work: {fr: métier, mainly: en-fr}
  living conditions: conditions de vie
  main office: {fr: siège social, cost: {fr-en: 1}}
  mass production: production de masse
  maternity leave: congé de maternité
  membership fee: cotisation
  negotiator: négociateur, négociatrice
  night shift: service de nuit
  odd job: petit boulot
  office hours: {fr: heures de travail, cost: {fr-en: 1}}
  opening hours: {fr: heures d'ouverture, cost: {fr-en: 1}}
  overwork: surmenage
  paid vacation: congés payés
  pay cut: réduction de salaire
  pay raise: augmentation de salaire
  person in charge: responsable
  press conference: conférence de presse
  profit margin: marge bénéficiaire
  race car driver: pilote de course
  racing driver: {fr: pilote de course, cost: {fr-en: 1}}
  repairman: réparateur
  room service: service de chambre
  safe deposit box: {fr: coffre-fort, mainly: en-fr}
  safety deposit box: {fr: coffre-fort, mainly: en-fr}
  salary increase: {fr: augmentation de salaire, cost: {fr-en: 1}}
  sales bargains: soldes
  sales team: équipe de vente
  savings account: compte d'épargne
  share price: {fr: cours de l'action, cost: {fr-en: 1}}
  small business: petite entreprise
  small change: {fr: monnaie, mainly: en-fr}
  stock price: cours de l'action
  supermodel: top-modèle
  tax return: déclaration d'impôts, déclaration de revenus
  time off: {fr: congé, mainly: en-fr}
  tour guide: guide touristique
  trade deficit: déficit commercial
  trade union: {fr: syndicat, mainly: en-fr}
  traveler's check: chèque de voyage
  unemployed person: chômeur, chômeuse
  volunteer work: bénévolat
  week off: semaine de congé
  working conditions: conditions de travail
  working hours: heures de travail

rules:
  - {en: "(x / paid_vacation.n :number sg)", fr: "(x / congés_payés.n :number pl)"}
  - en: "(x / paid_vacation.n :number sg :det mass)"
    fr: "(x / congés_payés.n :number pl :det indef)"
  - {en: "(x / shopping.n :number sg)", fr: "(x / emplettes.n :number pl)", mainly: fr-en}
  - en: "(x / shopping.n :number sg :det mass)"
    fr: "(x / emplettes.n :number pl :det indef)"
    mainly: fr-en

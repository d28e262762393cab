# English and French nouns: work.
format: 1

nouns:
  accounting: comptabilité
  administration: administration
  agency: agence
  application: [candidature, {fr: application, cost: {fr-en: 1}}, {fr: demande, cost: {fr-en: 4}}]
  appointment: rendez-vous
  architect: architecte
  assignment: [{fr: mission, cost: {fr-en: 1}}, {fr: devoir, cost: {fr-en: 1}}]
  assistant: assistant, assistante
  association: association
  baker: boulanger, boulangère
  boss: patron, patronne, chef
  business:
    - affaire
    - {fr: commerce, cost: {fr-en: 2}}
    - {fr: entreprise, cost: {fr-en: 6}}
    - fr: affaire
      if_fr: "(x :number pl :det def)"
      mainly: fr-en
      cost: -1
  business trip: voyage d'affaires
  butcher: boucher
  captain: capitaine
  career, quarry: carrière
  chief: {fr: chef, cost: {fr-en: 2}}
  chore: corvée
  collaboration: collaboration
  colleague: [collègue, {fr: confrère, mainly: fr-en}]
  company:
    - entreprise
    - société
    - compagnie
    - fr: compagnie
      if_en: "(x :det mass)"
      mainly: en-fr
      cost: -4
  construction site: chantier
  contract: contrat
  convention: [convention, {fr: congrès, cost: {fr-en: 1}}]
  cook: [cuisinier, cuisinière, {fr: cuistot, mainly: fr-en}]
  copyright: droit d'auteur
  corporation: [{fr: société, cost: {fr-en: 3}}, {fr: entreprise, cost: {fr-en: 4}}]
  coworker: {fr: collègue, cost: {fr-en: 1}}
  day off: [jour de congé, {fr: congé, cost: {fr-en: 2}}]
  deadline: [date limite, {fr: délai, cost: {fr-en: 1}}, échéance]
  dentist: dentiste
  department: [département, {fr: service, cost: {fr-en: 1}}, {fr: rayon, cost: {fr-en: 1}}]
  director: [directeur, directrice, metteur en scène, {fr: réalisateur, cost: {fr-en: 2}}]
  dismissal, layoff: licenciement
  doctor: médecin, docteur, toubib
  driver: chauffeur, conducteur, conductrice
  duty: devoir
  effort: effort
  employee: employé, employée
  employment: {fr: emploi, cost: {fr-en: 1}}
  endeavor: [{fr: entreprise, cost: {fr-en: 5}}, {fr: effort, cost: {fr-en: 2}}]
  engineer: ingénieur
  enterprise: {fr: entreprise, cost: {fr-en: 2}}
  equipment: équipement, matériel
  establishment: établissement
  experience: expérience
  expert: expert, experte
  expertise: expertise
  factory: usine
  failure: échec
  firm:
    - {fr: entreprise, cost: {fr-en: 1}}
    - {fr: société, cost: {fr-en: 2}}
    - {fr: compagnie, cost: {fr-en: 1}}
    - cabinet
  fisherman: pêcheur
  guard: garde, gardien
  guide, guidebook: guide
  hassle: tracas
  headquarters: [{fr: siège, cost: {fr-en: 1}}, quartier général]
  hierarchy: hiérarchie
  hiring: embauche
  hunter: chasseur
  industry: industrie
  internship: stage
  interview: entretien, entrevue, interview
  job: [{fr: travail, cost: {fr-en: 1}}, emploi, boulot, poste, job, {fr: métier, mainly: fr-en}]
  job interview: entretien d'embauche
  journalist: journaliste
  labor: [{fr: travail, cost: {fr-en: 2}}, {fr: main-d'œuvre, cost: {fr-en: 1}}, labeur]
  lawyer, attorney: avocat, avocate
  leader:
    - {fr: chef, cost: {fr-en: 1}}
    - dirigeant
    - dirigeante
    - meneur
    - meneuse
    - leader
    - {fr: chef de file, mainly: fr-en}
  leave: congé
  management: [{fr: direction, cost: {fr-en: 2}}, gestion]
  manager:
    - {fr: directeur, cost: {fr-en: 1}}
    - {fr: directrice, cost: {fr-en: 1}}
    - gérant
    - gérante
    - manager
  manpower: {fr: main-d'œuvre, cost: {fr-en: 2}}
  marketing: marketing
  mechanic: [mécanicien, {fr: garagiste, mainly: fr-en}]
  meeting: réunion, rencontre
  membership: adhésion
  nurse: infirmière, infirmier
  obligation: obligation
  occupation: [occupation, {fr: profession, cost: {fr-en: 1}}]
  office: [bureau, {fr: cabinet, cost: {fr-en: 1}}]
  overtime: heures supplémentaires
  owner, landlord, landlady: propriétaire
  part-time job: emploi à temps partiel
  partnership: partenariat
  patent: brevet
  performance: [performance, représentation, {fr: prestation, mainly: fr-en}]
  pilot: pilote
  plan: [plan, {fr: projet, cost: {fr-en: 1}}]
  planning: planification
  production: production
  productivity: productivité
  profession: [profession, {fr: métier, cost: {fr-en: 1}}]
  project: projet
  promotion: promotion
  prototype: prototype
  qualification: qualification
  raise: {fr: augmentation, cost: {fr-en: 1}}
  reporter: [{fr: journaliste, cost: {fr-en: 1}}, reporter]
  resignation: démission
  responsibility: responsabilité
  retirement, retreat: retraite
  sailor: marin
  scientist: scientifique
  secretary: secrétaire
  seminar: séminaire
  service: [service, {fr: office, mainly: fr-en}]
  session: séance, session
  shift:
    - {fr: service, mainly: en-fr}
    - {fr: poste, cost: {fr-en: 2}}
    - {fr: équipe, cost: {fr-en: 1}}
    - {fr: changement, cost: {fr-en: 1}}
  sick leave: congé maladie
  specialty: spécialité
  staff, personnel: personnel
  strike: grève
  subsidiary: filiale
  success: succès, réussite
  supervision, surveillance: surveillance
  task: tâche
  team: équipe
  teamwork: travail d'équipe
  training: [entraînement, {fr: formation, cost: {fr-en: 1}}]
  translator: traducteur, traductrice
  undertaking: [{fr: entreprise, cost: {fr-en: 3}}, {fr: effort, cost: {fr-en: 1}}]
  unemployment: chômage
  union: syndicat, union
  vacancy: poste vacant
  waiter: serveur
  waitress: serveuse
  warehouse: entrepôt
  work: [travail, œuvre, {fr: boulot, cost: {fr-en: 1}}, {fr: ouvrage, cost: {fr-en: 1}}]
  worker: travailleur, ouvrier, travailleuse
  workforce: main-d'œuvre
  workload: charge de travail
  workplace: lieu de travail
  workshop: atelier

# Nouns that are singular in one language and plural in the other.

rules:
  - en: "(x / business.n :number sg)"
    fr: "(x / affaire.n :number pl)"
  - en: "(x / business.n :number sg :det mass)"
    fr: "(x / affaire.n :number pl :det indef)"
  - en: "(x / overtime.n :number sg)"
    fr: "(x / heures_supplémentaires.n :number pl)"
  - en: "(x / overtime.n :number sg :det mass)"
    fr: "(x / heures_supplémentaires.n :number pl :det indef)"

# English and French nouns: work.
format: 1

nouns:
  administration: administration
  agency: agence
  application: [candidature, application, {fr: demande, cost: {fr-en: 3}}]
  appointment: rendez-vous
  architect: architecte
  assignment: [{fr: mission, cost: {fr-en: 1}}, {fr: devoir, cost: {fr-en: 1}}]
  assistant: assistant, assistante
  association: association
  baker: boulanger
  boss: patron, patronne
  business: affaire
  butcher: boucher
  captain: capitaine
  career: carrière
  chief: {fr: chef, cost: {fr-en: 1}}
  chore: corvée
  colleague, coworker: collègue
  company, firm: [entreprise, {fr: société, cost: {fr-en: 1}}, compagnie]
  contract: contrat
  cook: cuisinier, cuisinière
  day off: [jour de congé, {fr: congé, cost: {fr-en: 1}}]
  deadline: date limite, délai, échéance
  dentist: dentiste
  department: [département, {fr: service, cost: {fr-en: 1}}, {fr: rayon, cost: {fr-en: 1}}]
  director: [{fr: directeur, cost: {fr-en: 1}}, {fr: directrice, cost: {fr-en: 1}}]
  doctor: médecin, docteur, toubib
  driver: conducteur, chauffeur
  duty: devoir
  effort: effort
  employee: employé, employée
  engineer: ingénieur
  equipment: équipement, matériel
  experience, experiment: expérience
  expert: expert
  factory: usine
  failure: échec
  fisherman: pêcheur
  guard: garde, gardien
  guide: guide
  hunter: chasseur
  industry: industrie
  interview: entretien, entrevue, interview
  job: [emploi, {fr: travail, cost: {fr-en: 1}}, boulot, poste, job]
  journalist: journaliste
  lawyer, attorney: avocat, avocate
  leader: chef, dirigeant, dirigeante, meneur, meneuse
  leave: congé
  manager: directeur, directrice, gérant, gérante, manager
  mechanic: mécanicien
  meeting: réunion, rencontre
  nurse: infirmière, infirmier
  obligation: obligation
  office, desk: bureau
  owner: propriétaire
  performance: performance, représentation
  pilot: pilote
  plan: plan
  production: production
  profession: profession, métier
  project: projet
  promotion: promotion
  raise: {fr: augmentation, cost: {fr-en: 1}}
  reporter: [{fr: journaliste, cost: {fr-en: 1}}, reporter]
  resignation: démission
  responsibility: responsabilité
  retirement: retraite
  sailor: marin
  scientist: scientifique
  secretary: secrétaire
  service: service
  session: séance, session
  specialty: spécialité
  staff: personnel
  strike: grève
  success: succès, réussite
  task: tâche
  team: équipe
  training: entraînement, formation
  translator: traducteur, traductrice
  unemployment: chômage
  union: syndicat, union
  waiter: serveur
  waitress: serveuse
  work: travail
  worker: travailleur, ouvrier

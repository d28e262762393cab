# English and French nouns: work.
format: 1

nouns:
  appointment: rendez-vous
  architect: architecte
  assistant: assistant, assistante
  baker: boulanger
  boss: patron, patronne
  business: affaire
  butcher: boucher
  captain: capitaine
  career: carrière
  colleague: collègue
  company, firm: [entreprise, {fr: société, cost: {fr-en: 1}}, compagnie]
  contract: contrat
  cook: cuisinier, cuisinière
  dentist: dentiste
  doctor: médecin, docteur
  driver: conducteur, chauffeur
  duty: devoir
  effort: effort
  employee: employé, employée
  engineer: ingénieur
  experience: expérience
  expert: expert
  factory: usine
  failure: échec
  fisherman: pêcheur
  guard: garde, gardien
  guide: guide
  hunter: chasseur
  industry: industrie
  interview: entretien
  job: [emploi, {fr: travail, cost: {fr-en: 1}}, boulot]
  journalist, reporter: journaliste
  lawyer: avocat, avocate
  leader, chief: chef
  manager, director: directeur, directrice
  mechanic: mécanicien
  meeting: réunion
  nurse: infirmière, infirmier
  office: bureau
  owner: propriétaire
  pilot: pilote
  plan: plan
  profession: profession, métier
  project: projet
  responsibility: responsabilité
  sailor: marin
  scientist: scientifique
  secretary: secrétaire
  service: service
  staff: personnel
  strike: grève
  success: succès
  task: tâche
  team: équipe
  translator: traducteur, traductrice
  waiter: serveur
  waitress: serveuse
  work: travail
  worker: travailleur, ouvrier

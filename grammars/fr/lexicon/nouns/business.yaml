# French nouns: business.
format: 1

nouns:
  acompte: m
  association caritative: {is: f, head: 1 2}
  assurance vie: f count mass
  augmentation de salaire: f
  bénévolat: m mass
  bonne affaire: {is: f, head: 1 2}
  bricoleur: m human
  caisse enregistreuse: {is: f, head: 1 2}
  carte bancaire: {is: f, head: 1 2}
  carte bleue: {is: f, head: 1 2}
  carte de débit: f
  chauffeur de camion: m human
  chèque de voyage: m
  chômeur: m human
  chômeuse: f human
  clientèle: f
  compagnie d'assurance: f
  compte courant: {is: m, head: 1 2}
  compte d'épargne: m
  concessionnaire: m human
  conditions de travail: f pl
  conditions de vie: f pl
  conducteur de bus: m human
  conférence de presse: f
  confrère: m human
  congé de maternité: m count mass
  congés payés: m pl
  conseil d'administration: m
  coordinateur: m human
  coordinatrice: f human
  cotisation: f
  cours de l'action: m
  cuistot: m human
  déclaration d'impôts: f
  déclaration de revenus: f
  déficit commercial: {is: m, head: 1 2}
  distributeur de billets: m
  droit d'entrée: m
  éboueur: m human
  emplettes: f pl
  emploi à plein temps: m
  employé de banque: m human
  employée de banque: f human
  entreprise familiale: {is: f, head: 1 2}
  équipe de vente: f
  formulaire de candidature: m
  garagiste: m f human
  généraliste: m f human
  gros travailleur: {is: m human, head: 1 2}
  guide touristique: {is: m f human, head: 1 2}
  heures d'ouverture: f pl
  heures de travail: f pl
  imprésario: m human
  liquidation: f
  maintenance: f mass
  marge bénéficiaire: {is: f, head: 1 2}
  médecin de famille: m human
  médecin généraliste: {is: m human, head: 1 2}
  modèle économique: {is: m, head: 1 2}
  moniteur d'auto-école: m human
  négociateur: m human
  négociatrice: f human
  œuvre caritative: {is: f, head: 1 2}
  œuvre de charité: f
  officier de police: m human
  offre d'emploi: f
  petit boulot: {is: m, head: 1 2}
  petite entreprise: {is: f, head: 1 2}
  pilote de course: m f human
  plan de secours: m
  pognon: m mass sg
  police d'assurance: f
  prestation: f
  production de masse: f mass
  produit alimentaire: {is: m, head: 1 2}
  recherche d'emploi: f
  rédacteur en chef: m human
  réduction de salaire: f
  rémunération: f
  réparateur: m human
  responsable: {is: m f human, cost: 0.5, generating cost: -0.5}
  semaine de congé: {is: f, also: [semaine de congés]}
  service client: m count mass
  service de chambre: m mass
  service de nuit: m
  siège social: {is: m place, head: 1 2}
  SMIC: m
  soldes: m pl
  succursale: f place
  surmenage: m mass
  top-modèle: m human
  traiteur: m human
  travail de rêve: m

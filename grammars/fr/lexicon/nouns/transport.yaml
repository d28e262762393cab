# French nouns: transport.
format: 1

nouns:
  accident d'avion: m
  accident de circulation: m
  attraction touristique: {is: f, head: 1 2}
  autostoppeur: m human
  avion à réaction: m
  avion de ligne: m
  avion de papier: m
  avion en papier: m
  bagages à main: m pl
  bateau de croisière: m
  bifurcation: f
  boîte de vitesses: {is: f, also: [boîte de vitesse]}
  boîte manuelle: {is: f, head: 1 2}
  campeur: m human
  campeuse: f human
  carte du monde: f
  carte routière: {is: f, head: 1 2}
  clignotant: m
  embranchement: m
  examen de conduite: m
  feu vert: {is: m, head: 1 2}
  galerie de toit: f
  guimbarde: f
  heure d'arrivée: f
  heure de départ: f
  heure de fermeture: f count mass
  machine à vapeur: f
  maquette d'avion: f
  motard: m human
  navette spatiale: {is: f, head: 1 2}
  parcmètre: m
  passage à niveau: m
  place côté couloir: f
  place côté fenêtre: f
  pneu à plat: m
  portière: f
  première classe: {is: f mass, head: 1 2}
  ralentissement: m
  règle de circulation: f
  réservoir d'essence: m
  siège auto: m
  siège avant: m
  siège de derrière: m
  ticket de bus: m
  train à vapeur: m
  train de marchandises: m
  travaux routiers: m pl
  visite guidée: {is: f, head: 1 2}
  voie de chemin de fer: f
  voie ferrée: {is: f, head: 1 2}
  voiture de course: f
  voiture de location: f
  voyage en avion: m count
  voyage scolaire: {is: m, head: 1 2}
  wagon-restaurant: m

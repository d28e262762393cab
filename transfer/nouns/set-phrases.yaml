# English and French nouns: set phrases of everyday life.
format: 1

nouns:
  age difference: différence d'âge
  age limit: limite d'âge
  animal life: vie animale
  assumed name: [{fr: nom d'emprunt, cost: {fr-en: 1}}, {fr: faux nom, cost: {fr-en: 1}}]
  baby sitter: {fr: baby-sitter, mainly: en-fr}
  back exit: sortie de derrière
  back wheel: {fr: roue arrière, cost: {fr-en: 1}}
  bad habit: mauvaise habitude
  bank loan: prêt bancaire
  bank robber: braqueur de banque
  bank robbery: braquage de banque
  bass guitar: {fr: basse, mainly: en-fr}
  benefit of the doubt: bénéfice du doute
  best regards: {fr: amitiés, mainly: en-fr}
  best wishes: meilleurs vœux
  bird cage: cage à oiseaux
  bird watching: observation des oiseaux
  birthday card: carte d'anniversaire
  blood loss: perte de sang
  book report: fiche de lecture
  burst of laughter: éclat de rire
  bus fare: prix du bus
  bus schedule: horaire des bus
  cab fare: prix du taxi
  center of attention: centre de l'attention
  change of clothes: vêtements de rechange
  change of heart: {fr: revirement, mainly: en-fr}
  change of scenery: changement de décor
  check mark: coche
  chess game: {fr: partie d'échecs, cost: {fr-en: 1}}
  chess piece: pièce d'échecs
  chess player: joueur d'échecs
  child's play: jeu d'enfant
  Christmas card: carte de Noël
  Christmas carol: chant de Noël
  Christmas gift: {fr: cadeau de Noël, cost: {fr-en: 1}}
  Christmas present: cadeau de Noël
  Christmas vacation: vacances de Noël
  city life: vie citadine
  close call: {fr: coup de chance, mainly: en-fr}
  coat of paint: couche de peinture
  collect call: appel en PCV
  common ground: terrain d'entente
  country music: musique country
  customs office: bureau des douanes
  day of rest: jour de repos
  deck of cards: {fr: jeu de cartes, mainly: en-fr}
  defense attorney: {fr: avocat de la défense, cost: {fr-en: 1}}
  defense lawyer: avocat de la défense
  developing country: pays en voie de développement
  dirty trick: sale tour
  diving board: plongeoir
  ear infection: otite
  English-speaking country: pays anglophone
  exclamation mark: point d'exclamation
  exclamation point: {fr: point d'exclamation, cost: {fr-en: 1}}
  false name: nom d'emprunt, faux nom
  final round: {fr: finale, mainly: en-fr}
  finishing touch: touche finale
  fish tank: {fr: aquarium, mainly: en-fr}
  folk song: chanson folklorique
  food court: aire de restauration
  food supply: réserve de nourriture
  foreign student: étudiant étranger
  free trade: libre-échange
  French horn: cor d'harmonie
  fresh start: nouveau départ
  front wheel: roue avant
  full name: nom complet
  game of chance: jeu de hasard
  game of chess: partie d'échecs
  gas bill: facture de gaz
  gas mask: masque à gaz
  gay marriage: {fr: mariage homosexuel, cost: {fr-en: 1}}
  golden rule: règle d'or
  good deed: bonne action
  good manners: bonnes manières
  good sense: {fr: bon sens, mainly: en-fr}
  grocery list: {fr: liste de courses, mainly: en-fr}
  guest list: liste des invités
  happy ending: fin heureuse
  hard work: {fr: travail acharné, mainly: en-fr}
  head start: longueur d'avance
  home country: pays natal
  home town: {fr: ville natale, mainly: en-fr}
  human nature: nature humaine
  human race: espèce humaine
  ice skate: patin à glace
  ice skating: patinage sur glace
  information desk: bureau des renseignements
  jazz band: groupe de jazz
  last resort: dernier recours
  laughing matter: {fr: sujet de plaisanterie, mainly: en-fr}
  laughing stock: risée
  leg of lamb: gigot
  leisure time: {fr: temps libre, mainly: en-fr}
  life style: {fr: mode de vie, mainly: en-fr}
  little toe: petit orteil
  long-distance call: appel interurbain
  loss of memory: {fr: perte de mémoire, cost: {fr-en: 1}}
  lost and found: objets trouvés
  love affair: {fr: liaison, mainly: en-fr}
  love life: vie amoureuse
  love song: chanson d'amour
  lucky day: jour de chance
  mail carrier: {fr: facteur, mainly: en-fr}
  main thing: essentiel
  marriage proposal: demande en mariage
  memory loss: perte de mémoire
  middle age: âge mûr
  middle name: deuxième prénom
  music band: {fr: groupe, mainly: en-fr}
  nail file: lime à ongles
  national anthem: hymne national
  native country: {fr: pays natal, cost: {fr-en: 1}}
  new start: {fr: nouveau départ, cost: {fr-en: 1}}
  New Year's resolution: bonne résolution
  outer space: {fr: espace, mainly: en-fr}
  pack of cards: {fr: jeu de cartes, mainly: en-fr}
  paper bag: sac en papier
  pay phone: téléphone public
  peace of mind: tranquillité d'esprit
  pen name: pseudonyme
  phone bill: facture de téléphone
  piece of cake: {fr: jeu d'enfant, mainly: en-fr}
  piece of evidence: {fr: preuve, mainly: en-fr}
  piece of information: élément d'information
  piece of news: {fr: nouvelle, mainly: en-fr}
  pipe dream: chimère
  playing card: carte à jouer
  pocket watch: montre de poche
  pop music: musique pop
  practical joke: {fr: farce, mainly: en-fr}
  price tag: {fr: étiquette, mainly: en-fr}
  private life: {fr: vie privée, mainly: en-fr}
  public phone: {fr: téléphone public, cost: {fr-en: 1}}
  quotation mark: guillemet
  rainy day: jour de pluie
  ray of sunshine: rayon de soleil
  real life: vraie vie
  real name: vrai nom
  rear wheel: roue arrière
  rock band: groupe de rock
  roller skate: patin à roulettes
  round of applause: salve d'applaudissements
  sales tax: {fr: taxe, mainly: en-fr}
  same-sex marriage: mariage homosexuel
  scuba diving: plongée sous-marine
  second chance: seconde chance, deuxième chance
  selfie stick: perche à selfie
  sense of direction: sens de l'orientation
  sense of duty: sens du devoir
  sense of hearing: {fr: ouïe, mainly: en-fr}
  sense of responsibility: sens des responsabilités
  sense of smell: odorat
  sense of taste: {fr: goût, mainly: en-fr}
  sense of touch: {fr: toucher, mainly: en-fr}
  shoe box: {fr: boîte à chaussures, cost: {fr-en: 1}}
  sigh of relief: soupir de soulagement
  sixth sense: sixième sens
  snow shovel: pelle à neige
  sock drawer: tiroir à chaussettes
  special treatment: traitement de faveur
  standing ovation: {fr: ovation, mainly: en-fr}
  starting point: point de départ
  stone's throw: jet de pierre
  stroke of luck: {fr: coup de chance, mainly: en-fr}
  strong point: point fort
  student discount: remise étudiant, réduction étudiant
  student loan: prêt étudiant
  suggestion box: boîte à idées
  supreme court: cour suprême
  swim team: équipe de natation
  table manners: {fr: bonnes manières, mainly: en-fr}
  taxi fare: {fr: prix du taxi, cost: {fr-en: 1}}
  temper tantrum: crise de colère
  time difference: {fr: décalage horaire, mainly: en-fr}
  time limit: limite de temps
  time machine: machine à voyager dans le temps
  to-do list: liste des choses à faire, liste de choses à faire
  toilet seat: siège des toilettes
  train schedule: horaire des trains
  turn of phrase: tournure
  ulterior motive: arrière-pensée
  waiting list: liste d'attente
  wake-up call: réveil téléphonique
  walking distance: distance de marche
  waste of money: gaspillage d'argent
  watch dog: {fr: chien de garde, mainly: en-fr}
  way back: {fr: chemin du retour, mainly: en-fr}
  way home: chemin du retour
  way out: issue
  weak point: point faible
  weather warning: {fr: alerte météo, mainly: en-fr}
  wedding day: jour du mariage
  white lie: pieux mensonge
  will power: {fr: volonté, mainly: en-fr}
  winter sport: sport d'hiver
  wish list: liste de souhaits
  work experience: expérience professionnelle
  wrong number: faux numéro
  yard measure: yard

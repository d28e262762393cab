# English and French nouns: matters.
format: 1

nouns:
  age difference: différence d'âge
  age limit: limite d'âge
  aid: {fr: aide, mainly: en-fr}
  animal life: vie animale
  aspiration: aspiration
  assumed name: [{fr: nom d'emprunt, cost: {fr-en: 1}}, {fr: faux nom, cost: {fr-en: 1}}]
  assurance: {fr: assurance, cost: {fr-en: 1}}
  baby sitter: {fr: baby-sitter, mainly: en-fr}
  back exit: sortie de derrière
  back wheel: {fr: roue arrière, cost: {fr-en: 1}}
  bad habit: mauvaise habitude
  bank loan: prêt bancaire
  bank robber: braqueur de banque
  bank robbery: braquage de banque
  barometer: baromètre
  bass guitar: {fr: basse, mainly: en-fr}
  bead: {fr: perle, mainly: en-fr}
  benefit of the doubt: bénéfice du doute
  best regards: {fr: amitiés, mainly: en-fr}
  best wishes: meilleurs vœux
  bird cage: cage à oiseaux
  bird watching: observation des oiseaux
  birdcage: {fr: cage à oiseaux, cost: {fr-en: 1}}
  birthday card: carte d'anniversaire
  blink: clignement
  blood loss: perte de sang
  book report: fiche de lecture
  bore: raseur
  burst of laughter: éclat de rire
  bus fare: prix du bus
  bus schedule: horaire des bus
  cab fare: prix du taxi
  center of attention: centre de l'attention
  change of clothes: vêtements de rechange
  change of heart: {fr: revirement, mainly: en-fr}
  change of scenery: changement de décor
  check mark: coche
  cheerfulness: gaieté
  chess game: {fr: partie d'échecs, cost: {fr-en: 1}}
  chess piece: pièce d'échecs
  chess player: joueur d'échecs
  chessboard: échiquier
  child's play: jeu d'enfant
  Christmas card: carte de Noël
  Christmas carol: chant de Noël
  Christmas gift: {fr: cadeau de Noël, cost: {fr-en: 1}}
  Christmas present: cadeau de Noël
  Christmas vacation: vacances de Noël
  city life: vie citadine
  clap: claquement
  clause: clause
  clipping: coupure de presse
  close call: {fr: coup de chance, mainly: en-fr}
  coat of paint: couche de peinture
  collect call: appel en PCV
  common ground: terrain d'entente
  companionship: {fr: compagnie, mainly: en-fr}
  complexity: complexité
  contrary: {fr: contraire, mainly: en-fr}
  country music: musique country
  customs office: bureau des douanes
  cynicism: cynisme
  day of rest: jour de repos
  deck of cards: {fr: jeu de cartes, mainly: en-fr}
  defense attorney: {fr: avocat de la défense, cost: {fr-en: 1}}
  defense lawyer: avocat de la défense
  developing country: pays en voie de développement
  dirty trick: sale tour
  discontent: {fr: mécontentement, cost: {fr-en: 1}}
  disrespect: manque de respect
  dissatisfaction: mécontentement
  diving board: plongeoir
  dollhouse: maison de poupée
  domain: {fr: domaine, cost: {fr-en: 3}}
  dowry: dot
  drums: {fr: batterie, cost: {fr-en: 2}}
  ear infection: otite
  English-speaking country: pays anglophone
  entry: {fr: entrée, cost: {fr-en: 6}}
  estuary: embouchure
  eventuality: éventualité
  exclamation mark: point d'exclamation
  exclamation point: {fr: point d'exclamation, cost: {fr-en: 1}}
  false name: nom d'emprunt, faux nom
  final round: {fr: finale, mainly: en-fr}
  finishing touch: touche finale
  fish tank: {fr: aquarium, mainly: en-fr}
  fit: {fr: crise, mainly: fr-en, cost: 2}
  flop: bide
  folk song: chanson folklorique
  fondness: penchant
  food court: aire de restauration
  food supply: réserve de nourriture
  foreign student: étudiant étranger
  framework: {fr: cadre, cost: {fr-en: 3}}
  free trade: libre-échange
  freeze: {fr: gel, cost: {fr-en: 2}}
  French horn: cor d'harmonie
  fresh start: nouveau départ
  front wheel: roue avant
  full name: nom complet
  functioning: fonctionnement
  gag: gag
  gall: {fr: culot, mainly: en-fr}
  gamble: {fr: pari, mainly: en-fr}
  game of chance: jeu de hasard
  game of chess: partie d'échecs
  gas bill: facture de gaz
  gas mask: masque à gaz
  gay marriage: {fr: mariage homosexuel, cost: {fr-en: 1}}
  gel: {fr: gel, cost: {fr-en: 1}}
  gig: {fr: concert, mainly: en-fr}
  gist: {fr: essentiel, mainly: en-fr}
  glitch: {fr: problème, mainly: en-fr}
  golden rule: règle d'or
  good deed: bonne action
  good manners: bonnes manières
  good sense: {fr: bon sens, mainly: en-fr}
  gorge: {fr: gorge, cost: {fr-en: 1}}
  grocery list: {fr: liste de courses, mainly: en-fr}
  guest list: liste des invités
  half-marathon: semi-marathon
  halt: {fr: arrêt, mainly: en-fr}
  happy ending: fin heureuse
  hard work: {fr: travail acharné, mainly: en-fr}
  head start: longueur d'avance
  helplessness: impuissance
  heroism: héroïsme
  hindsight: recul
  home country: pays natal
  home town: {fr: ville natale, mainly: en-fr}
  human nature: nature humaine
  human race: espèce humaine
  ice skate: patin à glace
  ice skating: patinage sur glace
  inattention: inattention
  inauguration: inauguration
  indiscretion: indiscrétion
  inferiority: infériorité
  infidelity: infidélité
  information desk: bureau des renseignements
  insufficiency: insuffisance
  jazz band: groupe de jazz
  last resort: dernier recours
  lateness: {fr: retard, cost: {fr-en: 1}}
  laughing matter: {fr: sujet de plaisanterie, mainly: en-fr}
  laughing stock: risée
  laughingstock: {fr: risée, cost: {fr-en: 1}}
  layout: agencement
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
  meanness: méchanceté
  memory loss: perte de mémoire
  middle age: âge mûr
  middle name: deuxième prénom
  miscalculation: erreur de calcul
  moral: {fr: morale, cost: {fr-en: 1}}
  music band: {fr: groupe, mainly: en-fr}
  must: {fr: nécessité, mainly: en-fr}
  nail file: lime à ongles
  national anthem: hymne national
  native country: {fr: pays natal, cost: {fr-en: 1}}
  new start: {fr: nouveau départ, cost: {fr-en: 1}}
  New Year's resolution: bonne résolution
  nugget: pépite
  originality: originalité
  outer space: {fr: espace, mainly: en-fr}
  pack of cards: {fr: jeu de cartes, mainly: en-fr}
  paper bag: sac en papier
  pay phone: téléphone public
  peace of mind: tranquillité d'esprit
  pen name: pseudonyme
  phone bill: facture de téléphone
  physique: physique corps
  piece of cake: {fr: jeu d'enfant, mainly: en-fr}
  piece of evidence: {fr: preuve, mainly: en-fr}
  piece of information: élément d'information
  piece of news: {fr: nouvelle, mainly: en-fr}
  pipe dream: chimère
  playing card: carte à jouer
  pocket watch: montre de poche
  pop music: musique pop
  porthole: hublot
  practical joke: {fr: farce, mainly: en-fr}
  price tag: {fr: étiquette, mainly: en-fr}
  private life: {fr: vie privée, mainly: en-fr}
  pseudonym: {fr: pseudonyme, cost: {fr-en: 1}}
  public phone: {fr: téléphone public, cost: {fr-en: 1}}
  quirk: manie
  quotation mark: guillemet
  rainy day: jour de pluie
  ray of sunshine: rayon de soleil
  real life: vraie vie
  real name: vrai nom
  rear wheel: roue arrière
  rebirth: renaissance
  regards: {fr: amitiés, mainly: en-fr}
  remains: {fr: restes, mainly: en-fr}
  removal: {fr: retrait, mainly: en-fr}
  repayment: {fr: remboursement, cost: {fr-en: 1}}
  resumption: {fr: reprise, cost: {fr-en: 1}}
  revival: renouveau
  rigor: rigueur
  rip-off: {fr: arnaque, mainly: en-fr}
  rock band: groupe de rock
  roller skate: patin à roulettes
  round of applause: salve d'applaudissements
  ruckus: {fr: vacarme, mainly: en-fr}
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
  shoebox: boîte à chaussures
  sigh of relief: soupir de soulagement
  sixth sense: sixième sens
  snow shovel: pelle à neige
  sock drawer: tiroir à chaussettes
  solicitude: sollicitude
  special treatment: traitement de faveur
  spin: {fr: tour, mainly: en-fr}
  splash: éclaboussure
  spread: propagation
  standing ovation: {fr: ovation, mainly: en-fr}
  standpoint: {fr: point de vue, mainly: en-fr}
  starting point: point de départ
  stone's throw: jet de pierre
  stroke of luck: {fr: coup de chance, mainly: en-fr}
  strong point: point fort
  student discount: remise étudiant, réduction étudiant
  student loan: prêt étudiant
  suggestion box: boîte à idées
  sunbathing: bain de soleil
  sunbeam: {fr: rayon de soleil, cost: {fr-en: 1}}
  supreme court: cour suprême
  swim team: équipe de natation
  table manners: {fr: bonnes manières, mainly: en-fr}
  tantrum: {fr: crise de colère, cost: {fr-en: 1}}
  taxi fare: {fr: prix du taxi, cost: {fr-en: 1}}
  temper tantrum: crise de colère
  tense: {fr: temps, cost: {fr-en: 2}}
  time difference: {fr: décalage horaire, mainly: en-fr}
  time limit: limite de temps
  time machine: machine à voyager dans le temps
  to-do list: liste des choses à faire, liste de choses à faire
  toilet seat: siège des toilettes
  train schedule: horaire des trains
  turn of phrase: tournure
  twist: rebondissement
  ulterior motive: arrière-pensée
  upheaval: bouleversement
  waiting list: liste d'attente
  wake-up call: réveil téléphonique
  walking distance: distance de marche
  wash: {fr: lavage, mainly: en-fr}
  waste of money: gaspillage d'argent
  watch dog: {fr: chien de garde, mainly: en-fr}
  way back: {fr: chemin du retour, mainly: en-fr}
  way home: chemin du retour
  way out: issue
  weak point: point faible
  weather warning: {fr: alerte météo, mainly: en-fr}
  wedding day: jour du mariage
  whereabouts: {fr: localisation, mainly: en-fr}
  whiff: {fr: bouffée, mainly: en-fr}
  white lie: pieux mensonge
  whole: {fr: ensemble, mainly: fr-en}
  will power: {fr: volonté, mainly: en-fr}
  windsurfing: planche à voile
  winter sport: sport d'hiver
  wish list: liste de souhaits
  work experience: expérience professionnelle
  wrong number: faux numéro
  yard measure: yard
  yo-yo: yo-yo

rules:
  - {en: "(x / change_of_clothes.n :number sg)", fr: "(x / vêtements_de_rechange.n :number pl)"}
  - {en: "(x / nonsense.n :number sg)", fr: "(x / balivernes.n :number pl)", mainly: fr-en}
  - en: "(x / nonsense.n :number sg :det mass)"
    fr: "(x / balivernes.n :number pl :det indef)"
    mainly: fr-en
  - {en: "(x / nonsense.n :number sg)", fr: "(x / idioties.n :number pl)", mainly: fr-en}
  - en: "(x / nonsense.n :number sg :det mass)"
    fr: "(x / idioties.n :number pl :det indef)"
    mainly: fr-en
  - {en: "(x / nonsense.n :number sg)", fr: "(x / sornettes.n :number pl)", mainly: fr-en}
  - en: "(x / nonsense.n :number sg :det mass)"
    fr: "(x / sornettes.n :number pl :det indef)"
    mainly: fr-en
  - {en: "(x / whereabouts.n :number pl)", fr: "(x / localisation.n :number sg)", mainly: en-fr}
  - {en: "(x / drums.n :number pl)", fr: "(x / batterie.n :number sg)", cost: {fr-en: 2}}
  - {en: "(x / tense.n :number sg)", fr: "(x / temps.n :number pl)", cost: {fr-en: 2}}
  - {en: "(x / period.n :number sg)", fr: "(x / règles.n :number pl)", mainly: fr-en}
  - {en: "(x / fee.n :number sg)", fr: "(x / honoraires.n :number pl)", mainly: fr-en}
  - en: "(x / higher_education.n :number sg)"
    fr: "(x / études_supérieures.n :number pl)"
    mainly: fr-en
  - en: "(x / higher_education.n :number sg :det mass)"
    fr: "(x / études_supérieures.n :number pl :det indef)"
    mainly: fr-en
  - {en: "(x / christmas_vacation.n :number sg)", fr: "(x / vacances_de_noël.n :number pl)"}
  - en: "(x / christmas_vacation.n :number sg :det mass)"
    fr: "(x / vacances_de_noël.n :number pl :det indef)"
  - {en: "(x / lost_and_found.n :number sg)", fr: "(x / objets_trouvés.n :number pl)"}
  - en: "(x / lost_and_found.n :number sg :det mass)"
    fr: "(x / objets_trouvés.n :number pl :det indef)"

# Words that are otherwise translated only in a context, or only the other way.
format: 1

adjectives:
  live: {fr: en direct, mainly: fr-en, cost: 4}
  worth trying: {fr: valoir le coup d'essayer.v, mainly: fr-en, cost: 4}

conjunctions:
  when: {fr: où temps, mainly: fr-en, cost: 6}

nouns:
  laughing matter: {fr: sujet de plaisanterie, mainly: fr-en, cost: 4}
  regards: {fr: amitiés, mainly: fr-en, cost: 4}
  remains: {fr: restes, mainly: fr-en, cost: 4}
  team player: {fr: équipier, mainly: fr-en, cost: 4}
  weather warning: {fr: alerte météo, mainly: fr-en, cost: 4}

verbs:
  learn more: {fr: en apprendre plus, mainly: fr-en, cost: 4}
  let off steam: {fr: se défouler, mainly: fr-en, cost: 4}
  live apart: {fr: vivre séparément, mainly: fr-en, cost: 4}
  live close by: {fr: habiter tout près, mainly: fr-en, cost: 4}
  lock himself out: {fr: s'enfermer à l'extérieur, mainly: fr-en, cost: 4}
  lock myself out: {fr: s'enfermer dehors, mainly: fr-en, cost: 4}
  look a bit like: {fr: ressembler un peu, mainly: fr-en, cost: 4}
  look a lot like: {fr: ressembler beaucoup, mainly: fr-en, cost: 4}
  look exactly like: {fr: ressembler trait pour trait, mainly: fr-en, cost: 4}
  look great: {fr: avoir l'air en pleine forme, mainly: fr-en, cost: 4}
  look in the face: {fr: regarder en face, mainly: fr-en, cost: 4}
  look on the bright side: {fr: voir le bon côté, mainly: fr-en, cost: 4}
  look so well: {fr: avoir très bonne mine, mainly: fr-en, cost: 4}
  lose your cool: {fr: perdre votre sang-froid, mainly: fr-en, cost: 4}
  love it here: {fr: se plaire beaucoup ici, mainly: fr-en, cost: 4}
  lower your voice: {fr: baisser la voix, mainly: fr-en, cost: 4}
  make a comeback: {fr: faire un retour, mainly: fr-en, cost: 4}
  make a confession: {fr: faire un aveu, mainly: fr-en, cost: 4}
  make a fool of himself: {fr: se ridiculiser, mainly: fr-en, cost: 4}
  make a lot of sense: {fr: avoir beaucoup de sens, mainly: fr-en, cost: 4}
  make himself heard: {fr: se faire entendre, mainly: fr-en, cost: 4}
  make himself understood: {fr: se faire comprendre, mainly: fr-en, cost: 4}
  make history: {fr: entrer dans l'histoire, mainly: fr-en, cost: 4}
  make it in time: {fr: arriver à temps, mainly: fr-en, cost: 4}
  make it up: {fr: se racheter, mainly: fr-en, cost: 4}
  make myself useful: {fr: se rendre utile, mainly: fr-en, cost: 4}
  make off: {fr: s'enfuir avec, mainly: fr-en, cost: 4}
  make out of: {fr: faire avec quelque chose, mainly: fr-en, cost: 4}
  make sense: {fr: être clair, mainly: fr-en, cost: 4}
  make up my own mind: {fr: décider par moi-même, mainly: fr-en, cost: 4}
  make up your own mind: {fr: décider par vous-même, mainly: fr-en, cost: 4}
  marry to: {fr: marier à, mainly: fr-en, cost: 4}
  mean by: {fr: entendre par, mainly: fr-en, cost: 4}
  mean it as a joke: {fr: dire ça pour rire, mainly: fr-en, cost: 4}
  narrow it down: {fr: réduire les possibilités, mainly: fr-en, cost: 4}
  pass: {fr: réussir à, mainly: fr-en, cost: 6}
  play:
    - {fr: jouer de, mainly: fr-en, cost: 4}
    - {fr: jouer à, mainly: fr-en, cost: 4}
  play computer games: {fr: jouer aux jeux vidéo, mainly: fr-en, cost: 4}
  practice: {fr: travailler un instrument, mainly: fr-en, cost: 4}
  promote to: {fr: promouvoir nom, mainly: fr-en, cost: 4}
  punish by death: {fr: punir de mort, mainly: fr-en, cost: 4}
  put first: {fr: faire passer en premier, mainly: fr-en, cost: 4}
  put in a good word: {fr: glisser un mot, mainly: fr-en, cost: 4}
  put in charge: {fr: charger de, mainly: fr-en, cost: 4}
  put through: {fr: mettre en communication, mainly: fr-en, cost: 4}
  raise your voice: {fr: élever la voix, mainly: fr-en, cost: 4}
  reconsider: {fr: reconsidérer la question, mainly: fr-en, cost: 4}
  risk it: {fr: prendre le risque, mainly: fr-en, cost: 4}
  roll across: {fr: traverser en roulant, mainly: fr-en, cost: 4}
  run down something: {fr: descendre en courant, mainly: fr-en, cost: 4}
  run home: {fr: rentrer en courant, mainly: fr-en, cost: 4}
  run in: {fr: entrer en courant, mainly: fr-en, cost: 4}
  run into trouble: {fr: rencontrer des difficultés, mainly: fr-en, cost: 4}
  run on:
    - {fr: fonctionner à, mainly: fr-en, cost: 4}
    - {fr: marcher à, mainly: fr-en, cost: 6}
  run out of time: {fr: manquer de temps, mainly: fr-en, cost: 4}
  run up something: {fr: monter en courant, mainly: fr-en, cost: 4}
  see a lot: {fr: voir beaucoup, mainly: fr-en, cost: 4}
  see for himself: {fr: voir par lui-même, mainly: fr-en, cost: 4}
  see for myself: {fr: voir par moi-même, mainly: fr-en, cost: 4}
  see for yourself: {fr: voir par vous-même, mainly: fr-en, cost: 4}
  sell myself short: {fr: se sous-estimer, mainly: fr-en, cost: 4}
  set a good example: {fr: donner le bon exemple, mainly: fr-en, cost: 4}
  set eyes: {fr: poser les yeux, mainly: fr-en, cost: 4}
  ski down something: {fr: descendre à ski, mainly: fr-en, cost: 4}
  sleep a wink: {fr: fermer l'œil, mainly: fr-en, cost: 4}
  sleep standing up: {fr: dormir debout, mainly: fr-en, cost: 4}
  slide down something: {fr: descendre en glissant, mainly: fr-en, cost: 4}
  slur: {fr: bafouiller, mainly: fr-en, cost: 4}
  smell funny: {fr: avoir une drôle d'odeur, mainly: fr-en, cost: 4}
  smell so good: {fr: sentir si bon, mainly: fr-en, cost: 4}
  stand in my way: {fr: se mettre en travers de mon chemin, mainly: fr-en, cost: 4}
  stand in our way: {fr: se mettre en travers de notre chemin, mainly: fr-en, cost: 4}
  stand in your way: {fr: se mettre en travers de votre chemin, mainly: fr-en, cost: 4}
  stick out like a sore thumb: {fr: faire tache, mainly: fr-en, cost: 4}
  stick to: {fr: se tenir à, mainly: fr-en, cost: 6}
  stop by: {fr: passer par chez, mainly: fr-en, cost: 4}
  surrender: {fr: se rendre à l'ennemi, mainly: fr-en, cost: 6}
  take a cab home: {fr: rentrer en taxi, mainly: fr-en, cost: 4}
  take a rain check: {fr: remettre ça à une autre fois, mainly: fr-en, cost: 4}
  take a toll: {fr: peser sur, mainly: fr-en, cost: 4}
  take care of yourself:
    - {fr: prendre soin de vous, mainly: fr-en, cost: 4}
    - {fr: se soigner, mainly: fr-en, cost: 6}
  take his mind off things: {fr: se changer les idées, mainly: fr-en, cost: 4}
  take it out: {fr: se défouler sur, mainly: fr-en, cost: 4}
  take longer: {fr: prendre plus de temps, mainly: fr-en, cost: 4}
  take medicine: {fr: prendre des médicaments, mainly: fr-en, cost: 4}
  take much longer: {fr: prendre beaucoup de temps, mainly: fr-en, cost: 4}
  take my hat off: {fr: tirer mon chapeau, mainly: fr-en, cost: 4}
  take refuge: {fr: se réfugier, mainly: fr-en, cost: 4}
  take the bus home: {fr: rentrer en bus, mainly: fr-en, cost: 4}
  take the cake: {fr: remporter la palme, mainly: fr-en, cost: 4}
  take the easy way out: {fr: choisir la facilité, mainly: fr-en, cost: 4}
  take the rap: {fr: porter le chapeau, mainly: fr-en, cost: 4}
  take the train home: {fr: rentrer en train, mainly: fr-en, cost: 4}
  take turns doing: {fr: se relayer pour, mainly: fr-en, cost: 4}
  throw out of: {fr: jeter hors, mainly: fr-en, cost: 4}
  tighten: {fr: se resserrer, mainly: fr-en, cost: 4}
  toy with: {fr: jouer avec, mainly: fr-en, cost: 4}
  travel fast: {fr: aller vite, mainly: fr-en, cost: 4}
  turn back the clock: {fr: revenir en arrière, mainly: fr-en, cost: 4}
  turn gray: {fr: grisonner, mainly: fr-en, cost: 4}
  turn himself in: {fr: se livrer à la police, mainly: fr-en, cost: 4}
  turn over a new leaf: {fr: tourner la page, mainly: fr-en, cost: 4}
  turn upside down: {fr: mettre sens dessus dessous, mainly: fr-en, cost: 4}
  vary from day to day: {fr: varier d'un jour à l'autre, mainly: fr-en, cost: 4}
  vary from person to person: {fr: varier d'une personne à l'autre, mainly: fr-en, cost: 4}
  walk all the way home: {fr: rentrer à pied jusqu'à la maison, mainly: fr-en, cost: 4}
  walk that fast: {fr: marcher aussi vite, mainly: fr-en, cost: 4}
  walk through the door: {fr: franchir la porte, mainly: fr-en, cost: 4}
  watch my back: {fr: couvrir mes arrières, mainly: fr-en, cost: 4}
  watch your back: {fr: surveiller vos arrières, mainly: fr-en, cost: 4}
  wave his hand: {fr: faire signe de la main, mainly: fr-en, cost: 4}
  weigh on: {fr: peser à quelqu'un, mainly: fr-en, cost: 6}

# Words that are otherwise translated only in a context, or only the other way.
format: 1

adjectives:
  absorbed in: {fr: se plonger.v, mainly: fr-en, cost: 4}
  bound to: {fr: aller forcément.v, mainly: fr-en, cost: 4}
  devoted to: {fr: se consacrer.v, mainly: fr-en, cost: 4}

nouns:
  change of heart: {fr: revirement, mainly: fr-en, cost: 4}
  fire brigade: {fr: pompiers, mainly: fr-en, cost: 4}
  goggles: {fr: lunettes de protection, mainly: fr-en, cost: 4}
  graduate student: {fr: doctorant, mainly: fr-en, cost: 4}
  hard work: {fr: travail acharné, mainly: fr-en, cost: 4}

verbs:
  ache all over: {fr: avoir mal partout, mainly: fr-en, cost: 4}
  act on: {fr: agir selon, mainly: fr-en, cost: 4}
  agree: {fr: réussir à quelqu'un, mainly: fr-en, cost: 6}
  backfire: {fr: avoir l'effet inverse, mainly: fr-en, cost: 4}
  beg to differ: {fr: se permettre d'être d'un autre avis, mainly: fr-en, cost: 4}
  believe a word: {fr: croire un mot, mainly: fr-en, cost: 4}
  billow: {fr: se gonfler, mainly: fr-en, cost: 4}
  break down: {fr: décomposer, mainly: fr-en, cost: 4}
  break into a run: {fr: se mettre à courir, mainly: fr-en, cost: 4}
  break into a smile: {fr: se mettre à sourire, mainly: fr-en, cost: 4}
  break the habit: {fr: perdre l'habitude, mainly: fr-en, cost: 4}
  bring to light: {fr: mettre en lumière, mainly: fr-en, cost: 4}
  burn to the ground: {fr: réduire en cendres, mainly: fr-en, cost: 4}
  buy time: {fr: faire gagner du temps, mainly: fr-en, cost: 4}
  call: {fr: traiter de nom, mainly: fr-en, cost: 4}
  clear off: {fr: se casser partir, mainly: fr-en, cost: 6}
  cloud over: {fr: se couvrir, mainly: fr-en, cost: 6}
  come after: {fr: venir après, mainly: fr-en, cost: 4}
  come by all means: {fr: venir sans faute, mainly: fr-en, cost: 4}
  come in to work: {fr: venir au travail, mainly: fr-en, cost: 4}
  come into being: {fr: voir le jour, mainly: fr-en, cost: 4}
  come straight home: {fr: rentrer directement à la maison, mainly: fr-en, cost: 4}
  come this way: {fr: venir par ici, mainly: fr-en, cost: 4}
  come to a conclusion: {fr: parvenir à une conclusion, mainly: fr-en, cost: 4}
  come to a decision: {fr: prendre une décision, mainly: fr-en, cost: 4}
  come to his senses: {fr: revenir à la raison, mainly: fr-en, cost: 4}
  concern: {fr: regarder concerner, mainly: fr-en, cost: 6}
  consist in: {fr: consister en, mainly: fr-en, cost: 4}
  cut down on drinking: {fr: boire moins, mainly: fr-en, cost: 4}
  cut down on smoking: {fr: fumer moins, mainly: fr-en, cost: 4}
  do a favor someone:
    - {fr: faire une faveur, mainly: fr-en, cost: 6}
    - {fr: rendre un service, mainly: fr-en, cost: 6}
  do as you like: {fr: faire comme vous voulez, mainly: fr-en, cost: 4}
  do some checking: {fr: faire quelques vérifications, mainly: fr-en, cost: 4}
  do the math: {fr: faire le calcul, mainly: fr-en, cost: 4}
  do the right thing: {fr: faire ce qu'il faut, mainly: fr-en, cost: 4}
  drive across: {fr: traverser en voiture, mainly: fr-en, cost: 4}
  elbow: {fr: donner un coup de coude, mainly: fr-en, cost: 4}
  expect better: {fr: attendre mieux, mainly: fr-en, cost: 4}
  feel chilly: {fr: avoir un peu froid, mainly: fr-en, cost: 4}
  feel left out: {fr: se sentir exclu, mainly: fr-en, cost: 4}
  feel nice: {fr: être agréable, mainly: fr-en, cost: 4}
  feel reborn: {fr: se sentir renaître, mainly: fr-en, cost: 4}
  feel strongly: {fr: avoir un avis tranché, mainly: fr-en, cost: 4}
  feel very hungry: {fr: avoir très faim, mainly: fr-en, cost: 4}
  feel very strongly: {fr: avoir un avis très tranché, mainly: fr-en, cost: 4}
  fill in the blanks: {fr: remplir les blancs, mainly: fr-en, cost: 4}
  find a way out: {fr: trouver une issue, mainly: fr-en, cost: 4}
  find the way out: {fr: trouver la sortie, mainly: fr-en, cost: 4}
  find time: {fr: trouver le temps, mainly: fr-en, cost: 4}
  get a cold: {fr: attraper un rhume, mainly: fr-en, cost: 4}
  get a good night's sleep: {fr: passer une bonne nuit, mainly: fr-en, cost: 4}
  get a grip: {fr: se ressaisir, mainly: fr-en, cost: 4}
  get a little closer: {fr: s'approcher un peu, mainly: fr-en, cost: 4}
  get a lucky break: {fr: avoir un coup de chance, mainly: fr-en, cost: 4}
  get a shave: {fr: se faire raser, mainly: fr-en, cost: 4}
  get ahead of: {fr: devancer, mainly: fr-en, cost: 4}
  get an early start: {fr: partir tôt, mainly: fr-en, cost: 4}
  get back to: {fr: revenir à, mainly: fr-en, cost: 4}
  get darker and darker: {fr: faire de plus en plus sombre, mainly: fr-en, cost: 4}
  get dinner ready: {fr: préparer le dîner, mainly: fr-en, cost: 4}
  get down to: {fr: se mettre à, mainly: fr-en, cost: 4}
  get enough sleep: {fr: dormir suffisamment, mainly: fr-en, cost: 4}
  get far: {fr: aller loin, mainly: fr-en, cost: 4}
  get from source: {fr: tenir de quelqu'un, mainly: fr-en, cost: 4}
  get help: {fr: obtenir de l'aide, mainly: fr-en, cost: 4}
  get lonely: {fr: se sentir seul, mainly: fr-en, cost: 4}
  get louder: {fr: s'amplifier, mainly: fr-en, cost: 4}
  get more exercise: {fr: faire plus d'exercice, mainly: fr-en, cost: 4}
  get off duty: {fr: finir le travail, mainly: fr-en, cost: 4}
  get off easy: {fr: s'en tirer à bon compte, mainly: fr-en, cost: 4}
  get on board: {fr: monter à bord, mainly: fr-en, cost: 4}
  get on the phone: {fr: prendre le téléphone, mainly: fr-en, cost: 4}
  get out of my sight: {fr: disparaître de ma vue, mainly: fr-en, cost: 4}
  get over here: {fr: venir ici, mainly: fr-en, cost: 4}
  get over there: {fr: aller là-bas, mainly: fr-en, cost: 4}
  get real: {fr: redescendre sur terre, mainly: fr-en, cost: 4}
  get soaked to the skin: {fr: se faire tremper jusqu'aux os, mainly: fr-en, cost: 4}
  get someone back home: {fr: ramener à la maison, mainly: fr-en, cost: 4}
  get someone drunk: {fr: soûler, mainly: fr-en, cost: 4}
  get something wrong: {fr: se tromper sur, mainly: fr-en, cost: 4}
  get the hang: {fr: prendre le coup, mainly: fr-en, cost: 4}
  get there: {fr: arriver là, mainly: fr-en, cost: 6}
  get through customs: {fr: passer la douane, mainly: fr-en, cost: 4}
  get to class: {fr: arriver en cours, mainly: fr-en, cost: 4}
  get to school: {fr: arriver à l'école, mainly: fr-en, cost: 4}
  get to the bottom: {fr: tirer au clair, mainly: fr-en, cost: 4}
  get tongue-tied: {fr: perdre la parole, mainly: fr-en, cost: 4}
  get very far: {fr: aller très loin, mainly: fr-en, cost: 4}
  get warmer: {fr: faire plus chaud, mainly: fr-en, cost: 4}
  give a bath: {fr: donner un bain, mainly: fr-en, cost: 4}
  give a great deal of thought: {fr: réfléchir beaucoup, mainly: fr-en, cost: 4}
  give a hand someone:
    - {fr: donner un petit coup de main, mainly: fr-en, cost: 6}
    - {fr: filer un coup de main, mainly: fr-en, cost: 6}
  give access: {fr: donner accès, mainly: fr-en, cost: 4}
  give it my all: {fr: se donner à fond, mainly: fr-en, cost: 4}
  give it my best: {fr: faire de mon mieux, mainly: fr-en, cost: 4}
  give it your best shot: {fr: faire de votre mieux, mainly: fr-en, cost: 4}
  go according to plan: {fr: se passer comme prévu, mainly: fr-en, cost: 4}
  go any farther: {fr: aller plus loin, mainly: fr-en, cost: 4}
  go back to bed: {fr: se recoucher, mainly: fr-en, cost: 4}
  go faster: {fr: aller plus vite, mainly: fr-en, cost: 4}
  go hungry: {fr: souffrir de la faim, mainly: fr-en, cost: 4}
  go into battle: {fr: aller au combat, mainly: fr-en, cost: 4}
  go over to: {fr: aller à lieu, mainly: fr-en, cost: 4}
  go right ahead: {fr: y aller, mainly: fr-en, cost: 4}
  go slow: {fr: aller doucement, mainly: fr-en, cost: 4}
  go straight to bed: {fr: aller directement au lit, mainly: fr-en, cost: 4}
  go that way: {fr: aller par là, mainly: fr-en, cost: 4}
  go this way: {fr: aller par ici, mainly: fr-en, cost: 4}
  go through with: {fr: mener à bien, mainly: fr-en, cost: 4}
  go well with: {fr: aller bien avec, mainly: fr-en, cost: 4}
  hate it here: {fr: détester cet endroit, mainly: fr-en, cost: 4}
  have a bad headache: {fr: avoir très mal à la tête, mainly: fr-en, cost: 4}
  have a bit of a problem: {fr: avoir un petit problème, mainly: fr-en, cost: 4}
  have a closer look: {fr: regarder de plus près, mainly: fr-en, cost: 4}
  have a clue: {fr: avoir un indice, mainly: fr-en, cost: 4}
  have a few drinks: {fr: prendre quelques verres, mainly: fr-en, cost: 4}
  have a good cry: {fr: pleurer un bon coup, mainly: fr-en, cost: 4}
  have a little chat: {fr: avoir une petite discussion, mainly: fr-en, cost: 4}
  have a rough time: {fr: passer un mauvais moment, mainly: fr-en, cost: 4}
  have a say: {fr: avoir voix au chapitre, mainly: fr-en, cost: 4}
  have a sweet tooth: {fr: aimer les sucreries, mainly: fr-en, cost: 4}
  have another look: {fr: regarder encore, mainly: fr-en, cost: 4}
  have any difficulty: {fr: avoir de mal, mainly: fr-en, cost: 4}
  have no clue: {fr: ignorer totalement, mainly: fr-en, cost: 4}
  have the faintest idea: {fr: avoir la moindre idée, mainly: fr-en, cost: 4}
  hear more: {fr: en savoir plus, mainly: fr-en, cost: 4}
  hold captive: {fr: retenir prisonnier, mainly: fr-en, cost: 4}
  hold true: {fr: rester vrai, mainly: fr-en, cost: 4}
  hold your position: {fr: tenir votre position, mainly: fr-en, cost: 4}
  housesit: {fr: garder la maison, mainly: fr-en, cost: 4}
  hurry downstairs: {fr: descendre en vitesse, mainly: fr-en, cost: 4}
  hurry home: {fr: se dépêcher de rentrer, mainly: fr-en, cost: 4}
  hurry to place: {fr: se précipiter vers, mainly: fr-en, cost: 4}
  hurry upstairs: {fr: monter en vitesse, mainly: fr-en, cost: 4}
  interfere: {fr: s'en mêler, mainly: fr-en, cost: 4}
  jump into: {fr: sauter dans, mainly: fr-en, cost: 4}
  keep a close eye: {fr: surveiller de près, mainly: fr-en, cost: 4}
  keep awake: {fr: empêcher de dormir, mainly: fr-en, cost: 4}
  keep away from: {fr: éloigner de, mainly: fr-en, cost: 4}
  keep between us: {fr: garder entre nous, mainly: fr-en, cost: 4}
  keep calm: {fr: rester calme, mainly: fr-en, cost: 4}
  keep fit: {fr: rester en forme, mainly: fr-en, cost: 4}
  keep it a secret: {fr: garder le secret, mainly: fr-en, cost: 4}
  keep it down: {fr: faire moins de bruit, mainly: fr-en, cost: 4}
  keep it up: {fr: continuer comme ça, mainly: fr-en, cost: 4}
  keep left: {fr: serrer à gauche, mainly: fr-en, cost: 4}
  keep moving: {fr: continuer d'avancer, mainly: fr-en, cost: 4}
  keep my fingers crossed: {fr: croiser les doigts, mainly: fr-en, cost: 4}
  keep out of: {fr: tenir hors de, mainly: fr-en, cost: 4}
  keep right: {fr: serrer à droite, mainly: fr-en, cost: 4}
  keep something out: {fr: empêcher d'entrer, mainly: fr-en, cost: 4}
  keep time: {fr: garder le rythme, mainly: fr-en, cost: 4}
  keep to the left: {fr: rester à gauche, mainly: fr-en, cost: 4}
  keep to the right: {fr: rester à droite, mainly: fr-en, cost: 4}
  keep your chin up: {fr: garder le moral, mainly: fr-en, cost: 4}
  keep your cool: {fr: garder votre sang-froid, mainly: fr-en, cost: 4}
  keep your voice down: {fr: parler moins fort, mainly: fr-en, cost: 4}
  kid myself: {fr: se leurrer, mainly: fr-en, cost: 4}

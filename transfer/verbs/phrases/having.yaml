# English and French verbs and verb phrases: having.
format: 1

verbs:
  do as you like: {fr: faire comme vous voulez, mainly: en-fr, cost: -2}
  do as you please:
    - {fr: faire comme vous voulez, mainly: en-fr, cost: -2}
    - {fr: faire comme il te plaira, mainly: fr-en, cost: -1.5}
    - {fr: faire comme il vous plaira, mainly: fr-en, cost: -1.5}
    - {fr: faire comme bon te semble, mainly: fr-en, cost: -1.5}
    - {fr: faire comme bon vous semble, mainly: fr-en, cost: -1.5}
  do as you want: {fr: faire comme vous voulez, mainly: en-fr, cost: -2}
  do as you wish: {fr: faire comme vous voulez, mainly: en-fr, cost: -2}
  do some checking: {fr: faire quelques vérifications, mainly: en-fr, cost: -2}
  do the dishes: {fr: faire la plonge, mainly: fr-en, cost: -1.5}
  do the right thing: {fr: faire ce qu'il fallait, mainly: fr-en, cost: -2}
  get: {fr: écoper, mainly: fr-en}
  get a little closer: {fr: s'approcher un peu, mainly: en-fr, cost: -2}
  get a lucky break: {fr: avoir un coup de chance, mainly: en-fr, cost: -2}
  get a move on: {fr: s'activer, mainly: fr-en}
  get a refund: {fr: se faire rembourser, cost: -2}
  get a shave: {fr: se faire raser, mainly: en-fr, cost: -1.5}
  get ahead of: {fr: devancer, mainly: en-fr, cost: -1.5}
  get any ideas: {fr: se faire des idées, mainly: en-fr, cost: -2.5}
  get anywhere: {fr: avancer, mainly: en-fr, cost: -2}
  get carried away: {fr: se laisser emporter, mainly: en-fr, cost: -2.5}
  get caught in weather: {fr: se faire surprendre, mainly: fr-en}
  get cracking: {fr: s'y mettre, mainly: en-fr, cost: -1.5}
  get darker and darker: {fr: faire de plus en plus sombre, mainly: en-fr, cost: -2}
  get dizzy: {fr: avoir le vertige, mainly: en-fr, cost: -1.5}
  get enough sleep: {fr: dormir suffisamment, mainly: en-fr, cost: -1}
  get far: {fr: aller loin, mainly: en-fr, cost: -2}
  get help:
    - {fr: obtenir de l'aide, mainly: en-fr}
    - {fr: chercher de l'aide, mainly: fr-en, cost: -0.5}
  get homesick: {fr: avoir le mal du pays, mainly: en-fr, cost: -1.5}
  get hot: {fr: chauffer, mainly: en-fr}
  get into difficulties: {fr: avoir des ennuis, mainly: en-fr, cost: -1.5}
  get light: {fr: faire jour, mainly: en-fr, cost: -2}
  get more exercise: {fr: faire plus d'exercice, mainly: en-fr, cost: -2}
  get nauseous: {fr: avoir la nausée, mainly: en-fr, cost: -1.5}
  get nowhere: {fr: piétiner, mainly: en-fr, cost: -2}
  get on: {fr: monter sur, mainly: fr-en}
  get on all right: {fr: s'en sortir, mainly: en-fr, cost: -1.5}
  get out of control: {fr: échapper à tout contrôle, mainly: fr-en, cost: -1.5}
  get photographed: {fr: se faire prendre en photo, mainly: fr-en}
  get poorer: {fr: s'appauvrir, cost: {en-fr: -1.2}}
  get real: {fr: redescendre sur terre, mainly: en-fr, cost: -2}
  get rolling: {fr: démarrer, mainly: en-fr, cost: -2}
  get soaked to the skin: {fr: se faire tremper jusqu'aux os, mainly: en-fr, cost: -2.5}
  get some fresh air:
    - {fr: prendre un bol d'air frais, mainly: fr-en, cost: -2.5}
    - {fr: prendre un bol d'air, mainly: fr-en, cost: -2.5}
  get someone in trouble:
    - {fr: attirer d'ennuis, mainly: fr-en, cost: -2}
    - {fr: attirer des ennuis, mainly: fr-en, cost: -2}
  get sweaty: {fr: transpirer, mainly: en-fr, cost: -1.5}
  get the wrong date: {fr: se tromper de date, mainly: fr-en, cost: -1.5}
  get the wrong day: {fr: se tromper de jour, mainly: fr-en, cost: -1.5}
  get the wrong door: {fr: se tromper de porte, mainly: fr-en, cost: -1.5}
  get the wrong room: {fr: se tromper de chambre, mainly: fr-en, cost: -1.5}
  get through customs: {fr: passer la douane, mainly: en-fr, cost: -1.5}
  get through with: {fr: terminer, mainly: en-fr, cost: -1.5}
  get to know: {fr: faire davantage connaissance, mainly: fr-en, cost: -1.5}
  get tongue-tied: {fr: perdre la parole, mainly: en-fr, cost: -1.5}
  get too excited: {fr: s'emballer, mainly: en-fr, cost: -2}
  get up on the wrong side of the bed: {fr: se lever du pied gauche, mainly: en-fr, cost: -2.5}
  get used: {fr: s'accoutumer, mainly: fr-en}
  get very far: {fr: aller très loin, mainly: en-fr, cost: -2}
  get warmer: {fr: faire plus chaud, mainly: en-fr, cost: -0.3}
  get wet: {fr: se mouiller, mainly: en-fr, cost: -2}
  get wet to the skin: {fr: se faire tremper jusqu'aux os, mainly: en-fr, cost: -2.5}
  get worked up: {fr: s'énerver, mainly: en-fr, cost: -2}
  have a bad feeling: {fr: avoir un mauvais pressentiment, cost: -1.5}
  have a clue: {fr: avoir un indice, mainly: en-fr}
  have a good feeling: {fr: avoir un bon pressentiment, cost: -1.5}
  have a good time:
    - {fr: passer un très bon moment, mainly: fr-en, cost: -1.5}
    - {fr: prendre du bon temps, mainly: fr-en, cost: -1.5}
  have a hunch: {fr: avoir le pressentiment, mainly: en-fr, cost: -1.5}
  have a long way to go: {fr: avoir beaucoup de chemin à parcourir, cost: -2.5}
  have a lot to do: {fr: avoir fort à faire, mainly: fr-en, cost: -1.5}
  have a premonition: {fr: avoir le pressentiment, cost: -1.5}
  have an accident: {fr: avoir un accident, cost: -1.5}
  have another look: {fr: regarder encore, mainly: en-fr, cost: -2}
  have any idea: {fr: avoir idée, mainly: fr-en, cost: -1}
  have fooled: {fr: duper, mainly: en-fr, cost: -2}
  have it in: {fr: en vouloir, mainly: en-fr, cost: -1.5}
  have much choice: {fr: avoir grand choix, mainly: fr-en, cost: -1.5}
  have no clue: {fr: ignorer totalement, mainly: en-fr, cost: -1.5}
  have some more: {fr: reprendre, mainly: en-fr}
  have something better to do: {fr: avoir mieux à faire, mainly: fr-en, cost: -1.5}
  have the faintest idea:
    - {fr: avoir la moindre idée, mainly: en-fr, cost: -1.5}
    - {fr: en avoir la moindre idée, mainly: fr-en, cost: -1}
  have the slightest idea: {fr: avoir la moindre idée, mainly: en-fr, cost: -1.5}
  have the wrong person: {fr: se tromper de personne, mainly: fr-en, cost: -1.5}
  keep at bay: {fr: tenir en respect, cost: -1.5}
  keep between us: {fr: garder entre nous, mainly: en-fr, cost: -1.5}
  keep her cool: {fr: garder son sang-froid, mainly: en-fr, cost: -1.5}
  keep his cool: {fr: garder son sang-froid, cost: -1.5}
  keep his eyes closed: {fr: garder les yeux fermés, mainly: fr-en, cost: -1}
  keep his eyes open: {fr: garder les yeux ouverts, mainly: fr-en, cost: -1}
  keep in the loop: {fr: laisser dans la boucle, mainly: fr-en, cost: -1.5}
  keep it short: {fr: faire court, mainly: en-fr, cost: -2.5}
  keep my cool: {fr: garder mon sang-froid, cost: -1.5}
  keep secret:
    - {fr: tenir secret, mainly: fr-en, cost: -1.5}
    - {fr: garder en secret, mainly: fr-en, cost: -1.5}
  keep the noise down: {fr: faire moins de bruit, mainly: en-fr, cost: -2.5}
  keep to the left: {fr: rester à gauche, mainly: en-fr, cost: -1.5}
  keep to the right: {fr: rester à droite, mainly: en-fr, cost: -1.5}
  keep your cool: {fr: garder votre sang-froid, mainly: en-fr, cost: -1.5}
  keep your eyes closed: {fr: garder les yeux fermés, mainly: en-fr, cost: -1}
  keep your eyes open: {fr: garder les yeux ouverts, mainly: en-fr, cost: -1}
  keep your voice down: {fr: parler moins fort, mainly: en-fr, cost: -2.5}
  make a deal: {fr: faire affaire, mainly: fr-en, cost: -1.5}
  make dinner: {fr: préparer à dîner, mainly: fr-en, cost: -1.5}
  make feel at ease: {fr: mettre à l'aise, mainly: en-fr, cost: -2.5}
  make feel at home: {fr: mettre à l'aise, mainly: en-fr, cost: -2.5}
  make friends with them: {fr: s'en faire des amis, mainly: fr-en, cost: -2.5}
  make his point: {fr: se faire comprendre, mainly: en-fr, cost: -2.5}
  make it brief: {fr: faire court, mainly: en-fr, cost: -2.5}
  make it happen: {fr: y arriver, mainly: en-fr, cost: -2}
  make it short: {fr: faire court, cost: -2.5}
  make lunch: {fr: préparer à déjeuner, mainly: fr-en, cost: -1.5}
  make my point: {fr: se faire comprendre, mainly: en-fr, cost: -2.5}
  make of someone: {fr: faire de quelqu'un, mainly: fr-en}
  make up my own mind: {fr: décider par moi-même, mainly: en-fr, cost: -1.5}
  make up your own mind: {fr: décider par vous-même, mainly: en-fr, cost: -1.5}
  make your point: {fr: se faire comprendre, mainly: en-fr, cost: -2.5}
  take a cab home: {fr: rentrer en taxi, mainly: en-fr, cost: -3}
  take a look:
    - {fr: jeter un coup d'œil, mainly: fr-en, cost: -2}
    - {fr: jeter un œil, mainly: fr-en, cost: -2}
  take a lot out: {fr: épuiser, mainly: en-fr, cost: -2.5}
  take a rain check: {fr: remettre ça à une autre fois, mainly: en-fr, cost: -3}
  take a taxi home: {fr: rentrer en taxi, mainly: en-fr, cost: -3}
  take another look: {fr: regarder encore, mainly: en-fr, cost: -2}
  take as: {fr: prendre comme, cost: -1}
  take by surprise: {fr: prendre par surprise, mainly: en-fr, cost: -3}
  take care of yourself: {fr: prendre soin de vous, mainly: en-fr, cost: -1}
  take chances: {fr: prendre de risques, mainly: fr-en}
  take downstairs: {fr: descendre, mainly: en-fr, cost: -2}
  take his side: {fr: se mettre de son côté, mainly: fr-en, cost: -1.5}
  take it easy: {fr: se ménager, mainly: fr-en}
  take leave: {fr: prendre congé, mainly: fr-en, cost: -1.5}
  take medicine: {fr: prendre de médicaments, mainly: fr-en}
  take my hat off: {fr: tirer mon chapeau, mainly: en-fr, cost: -1.5}
  take my side: {fr: se mettre de mon côté, mainly: fr-en, cost: -1.5}
  take note: {fr: prendre note, mainly: fr-en, cost: -1.5}
  take the bait:
    - {fr: mordre à l'hameçon, cost: -1.5}
    - {fr: mordre à l'appât, mainly: fr-en, cost: -1.5}
  take the bus home: {fr: rentrer en bus, mainly: en-fr, cost: -3}
  take the train home: {fr: rentrer en train, mainly: en-fr, cost: -3}
  take the wrong bus: {fr: se tromper de bus, cost: -1.5}
  take the wrong plane: {fr: se tromper d'avion, mainly: fr-en, cost: -1.5}
  take the wrong road: {fr: se tromper de route, cost: -1.5}
  take the wrong train: {fr: se tromper de train, cost: -1.5}
  take time: {fr: prendre du temps, mainly: fr-en, cost: -1}
  take upstairs: {fr: monter, mainly: en-fr, cost: -2}
  take your side:
    - {fr: se mettre de ton côté, mainly: fr-en, cost: -1.5}
    - {fr: se mettre de votre côté, mainly: fr-en, cost: -1.5}

# Words that are otherwise translated only in a context, or only the other way.
format: 1

adverbs:
  live on air: {fr: en direct, mainly: en-fr, cost: 4}
  seriously gravely: {fr: gravement, mainly: en-fr, cost: 4}

nouns:
  fit: {fr: crise, mainly: en-fr, cost: 4}
  measurements: {fr: mensurations, mainly: en-fr, cost: 4}
  rest: {fr: suite, mainly: en-fr, cost: 4}
  small town: {fr: bourgade, mainly: en-fr, cost: 4}

verbs:
  aim at audience: {fr: destiner, mainly: en-fr, cost: 6}
  arrive late: {fr: arriver en retard, mainly: en-fr, cost: 4}
  arrive on time: {fr: arriver à l'heure, mainly: en-fr, cost: 4}
  ask for advice: {fr: demander conseil, mainly: en-fr, cost: 4}
  ask to: {fr: inviter, mainly: en-fr, cost: 6}
  bang on: {fr: taper sur, mainly: en-fr, cost: 4}
  belong here: {fr: avoir sa place ici, mainly: en-fr, cost: 4}
  bring lunch: {fr: apporter à déjeuner, mainly: en-fr, cost: 4}
  bring something to drink: {fr: apporter à boire, mainly: en-fr, cost: 4}
  bring something to eat: {fr: apporter à manger, mainly: en-fr, cost: 4}
  build on: {fr: s'appuyer sur, mainly: en-fr, cost: 6}
  burn with: {fr: brûler de, mainly: en-fr, cost: 4}
  burst into: {fr: faire irruption, mainly: en-fr, cost: 4}
  buy something to eat: {fr: acheter à manger, mainly: en-fr, cost: 4}
  call for action: {fr: appeler à faire, mainly: en-fr, cost: 4}
  call on appeal: {fr: en appeler, mainly: en-fr, cost: 4}
  call on someone: {fr: rendre visite, mainly: en-fr, cost: 6}
  change into: {fr: se transformer, mainly: en-fr, cost: 6}
  change rooms: {fr: changer de chambre, mainly: en-fr, cost: 4}
  change shirts: {fr: changer de chemise, mainly: en-fr, cost: 4}
  cheat on test: {fr: tricher à, mainly: en-fr, cost: 6}
  check on: {fr: prendre des nouvelles, mainly: en-fr, cost: 4}
  come to nothing: {fr: se réduire à rien, mainly: en-fr, cost: 4}
  come to this: {fr: en arriver là, mainly: en-fr, cost: 4}
  deal with: {fr: avoir affaire, mainly: en-fr, cost: 4}
  die for craving: {fr: avoir très envie, mainly: en-fr, cost: 6}
  die to: {fr: mourir d'envie, mainly: en-fr, cost: 6}
  dispel: {fr: dissiper, mainly: en-fr, cost: 4}
  do it on purpose: {fr: faire exprès, mainly: en-fr, cost: 4}
  do silly things: {fr: faire des bêtises, mainly: en-fr, cost: 4}
  do to: {fr: faire, mainly: en-fr, cost: 6}
  drive at: {fr: vouloir dire, mainly: en-fr, cost: 6}
  drive badly: {fr: conduire comme un pied, mainly: en-fr, cost: 4}
  drive crazy: {fr: rendre dingue, mainly: en-fr, cost: 4}
  drop by to see: {fr: passer voir, mainly: en-fr, cost: 4}
  exchange glances: {fr: se jeter des coups d'œil, mainly: en-fr, cost: 4}
  fail in: {fr: manquer à quelque chose, mainly: en-fr, cost: 4}
  feel down: {fr: avoir le cafard, mainly: en-fr, cost: 4}
  feel nice: {fr: être agréable, mainly: en-fr, cost: 6}
  feel sick: {fr: avoir mal au cœur, mainly: en-fr, cost: 4}
  feel up to it: {fr: se sentir à la hauteur, mainly: en-fr, cost: 4}
  finish first: {fr: terminer première, mainly: en-fr, cost: 4}
  get caught in weather: {fr: se faire surprendre, mainly: en-fr, cost: 4}
  get down someone: {fr: abattre, mainly: en-fr, cost: 4}
  get from source: {fr: tenir de quelqu'un, mainly: en-fr, cost: 4}
  get photographed: {fr: se faire prendre en photo, mainly: en-fr, cost: 4}
  get punished: {fr: se faire punir, mainly: en-fr, cost: 4}
  get something wrong: {fr: se tromper sur, mainly: en-fr, cost: 6}
  get the wrong date: {fr: se tromper de date, mainly: en-fr, cost: 4}
  get the wrong day: {fr: se tromper de jour, mainly: en-fr, cost: 4}
  get the wrong door: {fr: se tromper de porte, mainly: en-fr, cost: 4}
  get the wrong room: {fr: se tromper de chambre, mainly: en-fr, cost: 4}
  get up someone: {fr: réveiller, mainly: en-fr, cost: 6}
  get used to it: {fr: s'y faire, mainly: en-fr, cost: 4}
  give a boost: {fr: faire la courte échelle, mainly: en-fr, cost: 4}
  give change: {fr: rendre la monnaie, mainly: en-fr, cost: 4}
  go dancing: {fr: aller danser, mainly: en-fr, cost: 4}
  go on tv: {fr: passer à la télévision, mainly: en-fr, cost: 4}
  go out together: {fr: sortir ensemble, mainly: en-fr, cost: 4}
  go straight: {fr: aller tout droit, mainly: en-fr, cost: 4}
  go swimming: {fr: aller nager, mainly: en-fr, cost: 4}
  go wild: {fr: se déchaîner, mainly: en-fr, cost: 4}
  go without saying: {fr: aller de soi, mainly: en-fr, cost: 6}
  grow on: {fr: plaire de plus en plus, mainly: en-fr, cost: 6}
  hang on depend: {fr: dépendre, mainly: en-fr, cost: 6}
  have a beard: {fr: porter la barbe, mainly: en-fr, cost: 4}
  have a good night's sleep: {fr: passer une bonne nuit de sommeil, mainly: en-fr, cost: 4}
  have a heart attack: {fr: avoir une attaque cardiaque, mainly: en-fr, cost: 4}
  have a lot to do: {fr: avoir fort à faire, mainly: en-fr, cost: 4}
  have class: {fr: avoir cours, mainly: en-fr, cost: 4}
  have much choice: {fr: avoir grand choix, mainly: en-fr, cost: 4}
  have something better to do: {fr: avoir mieux à faire, mainly: en-fr, cost: 4}
  have the wrong person: {fr: se tromper de personne, mainly: en-fr, cost: 4}
  hear from him: {fr: avoir de ses nouvelles, mainly: en-fr, cost: 4}
  hear from me: {fr: avoir de mes nouvelles, mainly: en-fr, cost: 4}
  hear from them: {fr: avoir de leurs nouvelles, mainly: en-fr, cost: 4}
  hear from you: {fr: avoir de vos nouvelles, mainly: en-fr, cost: 4}
  help doing: {fr: s'empêcher, mainly: en-fr, cost: 6}
  help myself: {fr: se servir, mainly: en-fr, cost: 4}
  hold it: {fr: attendre, mainly: en-fr, cost: 6}
  jump on: {fr: sauter dessus, mainly: en-fr, cost: 4}
  keep his eyes closed: {fr: garder les yeux fermés, mainly: en-fr, cost: 4}
  keep his eyes open: {fr: garder les yeux ouverts, mainly: en-fr, cost: 4}
  keep in the loop: {fr: laisser dans la boucle, mainly: en-fr, cost: 4}
  keep my eyes closed: {fr: garder les yeux fermés, mainly: en-fr, cost: 4}
  keep my eyes open: {fr: garder les yeux ouverts, mainly: en-fr, cost: 4}
  keep something doing: {fr: laisser, mainly: en-fr, cost: 6}
  know a lot: {fr: s'y connaître, mainly: en-fr, cost: 4}
  know how to go about it: {fr: savoir y faire, mainly: en-fr, cost: 4}
  let it happen: {fr: se laisser faire, mainly: en-fr, cost: 4}
  lie in consist: {fr: résider, mainly: en-fr, cost: 6}
  live on: {fr: vivre de, mainly: en-fr, cost: 6}
  live with accept: {fr: s'accommoder, mainly: en-fr, cost: 6}
  look great: {fr: avoir l'air en pleine forme, mainly: en-fr, cost: 6}
  look through: {fr: parcourir, mainly: en-fr, cost: 6}
  look to: {fr: se tourner, mainly: en-fr, cost: 6}
  look unwell: {fr: avoir mauvaise mine, mainly: en-fr, cost: 4}
  make a deal: {fr: faire affaire, mainly: en-fr, cost: 4}
  make a mistake: {fr: faire erreur, mainly: en-fr, cost: 4}
  make an appearance: {fr: faire son apparition, mainly: en-fr, cost: 4}
  make dinner: {fr: préparer à dîner, mainly: en-fr, cost: 4}
  make friends with them: {fr: s'en faire des amis, mainly: en-fr, cost: 4}
  make it attend: {fr: venir à lieu, mainly: en-fr, cost: 6}
  make lunch: {fr: préparer à déjeuner, mainly: en-fr, cost: 4}
  make money: {fr: se faire de l'argent, mainly: en-fr, cost: 4}
  make of someone: {fr: faire de quelqu'un, mainly: en-fr, cost: 4}
  make some room: {fr: faire un peu de place, mainly: en-fr, cost: 4}
  marry to: {fr: marier à, mainly: en-fr, cost: 6}
  mean for: {fr: destiner, mainly: en-fr, cost: 6}
  open wide: {fr: ouvrir grand, mainly: en-fr, cost: 4}
  place an order: {fr: passer commande, mainly: en-fr, cost: 4}
  play again: {fr: rejouer, mainly: en-fr, cost: 4}
  put into language: {fr: traduire, mainly: en-fr, cost: 6}
  refer to: {fr: se reporter, mainly: en-fr, cost: 4}
  run on: {fr: fonctionner à, mainly: en-fr, cost: 4}
  sail on: {fr: naviguer sur, mainly: en-fr, cost: 4}
  save someone: {fr: faire gagner, mainly: en-fr, cost: 4}
  see in someone: {fr: trouver à quelqu'un, mainly: en-fr, cost: 4}
  see through: {fr: percer à jour, mainly: en-fr, cost: 6}
  seek advice: {fr: prendre conseil, mainly: en-fr, cost: 4}
  sing badly: {fr: chanter comme un pied, mainly: en-fr, cost: 4}
  sit for: {fr: passer, mainly: en-fr, cost: 6}
  speak for: {fr: parler au nom, mainly: en-fr, cost: 6}
  speak for yourself: {fr: parler pour toi, mainly: en-fr, cost: 4}
  spit on: {fr: cracher dessus, mainly: en-fr, cost: 4}
  spread fast: {fr: se répandre vite, mainly: en-fr, cost: 4}
  stand there: {fr: rester planté là, mainly: en-fr, cost: 4}
  start it: {fr: commencer, mainly: en-fr, cost: 6}
  study for: {fr: préparer, mainly: en-fr, cost: 4}
  take a picture: {fr: prendre en photo, mainly: en-fr, cost: 4}
  take his side: {fr: se mettre de son côté, mainly: en-fr, cost: 4}
  take my side: {fr: se mettre de mon côté, mainly: en-fr, cost: 4}
  take someone time: {fr: prendre, mainly: en-fr, cost: 4}
  take the wrong plane: {fr: se tromper d'avion, mainly: en-fr, cost: 4}
  take time: {fr: prendre du temps, mainly: en-fr, cost: 4}
  take your side: {fr: se mettre de ton côté, mainly: en-fr, cost: 4}
  tell from: {fr: distinguer, mainly: en-fr, cost: 6}
  turn out somehow: {fr: se passer, mainly: en-fr, cost: 6}
  turn out to be: {fr: se révéler, mainly: en-fr, cost: 4}
  win the jackpot: {fr: gagner le gros lot, mainly: en-fr, cost: 4}
  wish any harm: {fr: vouloir de mal, mainly: en-fr, cost: 4}
  wish harm: {fr: vouloir du mal, mainly: en-fr, cost: 4}
  work through: {fr: surmonter, mainly: en-fr, cost: 6}

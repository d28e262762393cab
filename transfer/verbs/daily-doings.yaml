# English and French verbs: everyday doings.
format: 1

verbs:
  act as: {fr: servir de, mainly: en-fr, cost: -0.5}
  act on:
    - fr: suivre
      mainly: en-fr
      cost: -1
      if_en: "(x :ARG2 (y / advice.n|order.n|instruction.n|suggestion.n))"
  allow for: {fr: tenir compte, mainly: en-fr, cost: -0.3}
  appear: {fr: comparaître, mainly: fr-en}
  bear with: {fr: patienter avec, cost: {en-fr: -1, fr-en: 3}}
  bear witness: {fr: témoigner de, cost: -1}
  beat it: {fr: déguerpir, mainly: en-fr, cost: -2, if_en: "(x :mood imperative)"}
  become accustomed: {fr: s'habituer, mainly: en-fr, cost: -1}
  become acquainted: {fr: faire la connaissance, mainly: en-fr, cost: -1}
  become angry: {fr: se mettre en colère, mainly: en-fr, cost: -1}
  become aware: {fr: prendre conscience, mainly: en-fr, cost: -1}
  become extinct: {fr: disparaître, mainly: en-fr, cost: -1}
  become interested: {fr: s'intéresser, mainly: en-fr, cost: -1}
  become used: {fr: s'habituer, mainly: en-fr, cost: -1}
  begin with: {fr: commencer par, mainly: en-fr, cost: -0.7}
  boss around: {fr: donner des ordres, cost: {en-fr: -1, fr-en: 3}}
  brace for: {fr: se préparer, mainly: en-fr, cost: -1}
  burst in: {fr: faire irruption, mainly: en-fr, cost: -1}
  buy time: {fr: gagner du temps, cost: {en-fr: -1}}
  catch hold: {fr: saisir, mainly: en-fr, cost: -1}
  change color: {fr: changer de couleur, cost: -1}
  change course: {fr: changer de cap, cost: -1}
  change hands: {fr: changer de mains, cost: -1}
  change into:
    - fr: se transformer
      mainly: en-fr
      cost: -0.3
      unless_en: "(x :ARG1 (s :class human|pronoun))"
  change jobs: {fr: changer de travail, cost: -1}
  change places: {fr: changer de place, cost: -1}
  change seats: {fr: changer de place, mainly: en-fr, cost: -1}
  change to: {fr: passer à, mainly: en-fr, cost: -0.3}
  change trains: {fr: changer de train, cost: -1}
  cheer for: {fr: encourager, mainly: en-fr, cost: -1}
  cheer on: {fr: encourager, mainly: en-fr, cost: -1}
  chip in: {fr: participer, mainly: en-fr, cost: -1}
  commit to: {fr: s'engager, mainly: en-fr, cost: -1}
  communicate with: {fr: communiquer avec, cost: -0.3}
  compete in: {fr: participer, mainly: en-fr, cost: -1}
  cost more: {fr: coûter plus cher, cost: -0.3}
  cover for:
    - fr: remplacer
      mainly: en-fr
      cost: -1
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
  date from: {fr: dater de, mainly: en-fr, cost: -1}
  declare war: {fr: déclarer la guerre, cost: -1}
  develop into: {fr: devenir, mainly: en-fr, cost: -0.5}
  die laughing: {fr: mourir de rire, cost: -1}
  die young: {fr: mourir jeune, cost: -1}
  dispense with: {fr: se passer de, mainly: en-fr, cost: -1}
  drink to: {fr: boire à, cost: {en-fr: -0.3}}
  eat in: {fr: manger sur place, cost: {fr-en: -1}}
  eat supper: {fr: dîner, mainly: en-fr, cost: -1}
  end in:
    - fr: se solder
      cost: {en-fr: -0.5, fr-en: -0.3}
      if_en: "(x :ARG2 (y / failure.n|disaster.n|tragedy.n|divorce.n|draw.n|tie.n|defeat.n|\
        victory.n))"
  end with: {fr: se terminer par, cost: -0.5}
  enter into:
    - fr: entamer
      mainly: en-fr
      cost: -1
      if_en: "(x :ARG2 (y / discussion.n|negotiation.n|conversation.n|relationship.n))"
  fight over: {fr: se disputer à propos, mainly: en-fr, cost: -1}
  fight with: {fr: se battre avec, cost: {en-fr: -0.5, fr-en: -0.3}}
  file for: {fr: demander, mainly: en-fr, cost: -1}
  find fault: {fr: critiquer, mainly: en-fr, cost: -1}
  find guilty: {fr: déclarer coupable, cost: -1}
  find time: {fr: trouver le temps, mainly: en-fr, cost: -1}
  finish with: {fr: en finir, mainly: en-fr, cost: -0.3}
  fit into: {fr: rentrer dans, mainly: en-fr, cost: -0.5}
  gain access: {fr: accéder, mainly: en-fr, cost: -1}
  gain ground: {fr: gagner du terrain, cost: -1}
  grow:
    - {fr: se laisser pousser, mainly: fr-en, cost: -1}
    - {fr: s'agrandir, mainly: fr-en, cost: -0.3}
  grow accustomed: {fr: s'habituer, mainly: en-fr, cost: -1}
  grow apart: {fr: s'éloigner, mainly: en-fr, cost: -1}
  grow back: {fr: repousser, mainly: en-fr, cost: -1}
  grow closer: {fr: se rapprocher, mainly: en-fr, cost: -1}
  grow into: {fr: devenir, mainly: en-fr, cost: -0.5}
  grow on:
    - fr: plaire de plus en plus
      cost: -1
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
  grow tired: {fr: se lasser, mainly: en-fr, cost: -1}
  join forces: {fr: s'associer, mainly: en-fr, cost: -1}
  join hands: {fr: se donner la main, cost: -1}
  last long: {fr: durer longtemps, cost: {en-fr: -1}}
  laugh about: {fr: rire de, mainly: en-fr, cost: -1}
  live through: {fr: vivre, mainly: en-fr, cost: -1}
  look ahead: {fr: regarder devant, cost: {en-fr: -1, fr-en: 3}}
  look everywhere: {fr: chercher partout, cost: {en-fr: -1, fr-en: 3}}
  look on: {fr: regarder, mainly: en-fr, cost: -1}
  lose confidence: {fr: perdre confiance, cost: -1}
  lose count: {fr: perdre le compte, cost: -1}
  lose courage: {fr: perdre courage, mainly: en-fr, cost: -1}
  lose faith: {fr: perdre foi, cost: -1}
  lose it: {fr: perdre les pédales, cost: {en-fr: -1.3, fr-en: -1}}
  lose sleep: {fr: perdre le sommeil, cost: -1}
  lose to: {fr: perdre contre, cost: -0.5}
  marry young: {fr: se marier jeune, cost: -1}
  name after: {fr: nommer d'après, cost: -1}
  pay dearly: {fr: payer cher, cost: -1}
  pitch in: {fr: participer, mainly: en-fr, cost: -1}
  play along: {fr: jouer le jeu, cost: -1}
  play around: {fr: s'amuser, mainly: en-fr, cost: -1}
  play cards: {fr: jouer aux cartes, cost: -1}
  play catch: {fr: jouer à la balle, cost: {en-fr: -1, fr-en: 3}}
  play fair: {fr: jouer franc jeu, cost: -1}
  play house: {fr: jouer au papa et à la maman, cost: -1}
  plead guilty: {fr: plaider coupable, cost: -1}
  rise early: {fr: se lever tôt, cost: {en-fr: -1, fr-en: 3}}
  root for: {fr: soutenir, mainly: en-fr, cost: -1}
  save face: {fr: sauver la face, cost: -1}
  save for: {fr: économiser pour, cost: -0.3}
  save money: {fr: économiser de l'argent, cost: {fr-en: -1}}
  save time: {fr: gagner du temps, mainly: en-fr, cost: -1}
  screw around: {fr: déconner, mainly: en-fr, cost: -1}
  see about: {fr: s'occuper, mainly: en-fr}
  see as: {fr: considérer, mainly: en-fr, cost: -0.3}
  see fit: {fr: juger bon, cost: -1}
  see home: {fr: raccompagner, mainly: en-fr, cost: -1}
  see red: {fr: voir rouge, cost: -1}
  see things: {fr: avoir des visions, cost: -1, if_en: "(x :progressive +)"}
  see through:
    - fr: percer à jour
      cost: -1
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
  serve time: {fr: faire de la prison, mainly: en-fr, cost: -1}
  shed light: {fr: éclairer, mainly: en-fr, cost: -1}
  shop around: {fr: comparer les prix, cost: {en-fr: -1, fr-en: 3}}
  shop for: {fr: acheter, mainly: en-fr, cost: -0.5}
  show in: {fr: faire entrer, mainly: en-fr, cost: -1}
  sign in: {fr: se connecter, mainly: en-fr, cost: -1}
  sleep over: {fr: passer la nuit, mainly: en-fr, cost: -1}
  sleep soundly: {fr: dormir profondément, cost: -1}
  sleep tight: {fr: dormir bien, cost: {en-fr: -1, fr-en: 3}}
  sneak in: {fr: se faufiler, mainly: en-fr, cost: -1}
  stare into: {fr: fixer, mainly: en-fr, cost: -1}
  start with: {fr: commencer par, cost: -0.7}
  stay clear: {fr: éviter, mainly: en-fr, cost: -1}
  stay indoors: {fr: rester à l'intérieur, mainly: en-fr, cost: -1}
  stay tuned: {fr: rester à l'écoute, cost: -1}
  steer clear: {fr: éviter, mainly: en-fr, cost: -1}
  stop in: {fr: passer, mainly: en-fr, cost: -1}
  stop it: {fr: arrêter, mainly: en-fr, cost: -1.8, if_en: "(x :mood imperative)"}
  stop over: {fr: faire escale, cost: -1}
  switch places: {fr: changer de place, mainly: en-fr, cost: -1}
  switch seats: {fr: changer de place, mainly: en-fr, cost: -1}
  switch to: {fr: passer à, mainly: en-fr, cost: -1}
  tag along: {fr: venir, mainly: en-fr, cost: -1}
  testify against: {fr: témoigner contre, cost: -0.3}
  trade places: {fr: changer de place, mainly: en-fr, cost: -1}
  tune in: {fr: écouter, mainly: en-fr, cost: -1}
  turn into: {fr: se changer en, mainly: fr-en, cost: -1.7}
  vote for: {fr: voter pour, cost: -0.3}
  wage war: {fr: faire la guerre, mainly: fr-en}
  win back: {fr: reconquérir, cost: {en-fr: -1}}
  win over: {fr: convaincre, mainly: en-fr, cost: -1}

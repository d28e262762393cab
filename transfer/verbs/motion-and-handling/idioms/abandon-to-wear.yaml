# Idioms of motion and handling: abandon to wear.
format: 1

verbs:
  abandon: {fr: laisser en plan, mainly: fr-en, cost: -1.5}
  bend over backward: {fr: se mettre en quatre, cost: -2.5}
  bend over backwards: {fr: se mettre en quatre, mainly: en-fr, cost: -2.5}
  block off: {fr: bloquer, mainly: en-fr, cost: -1.5}
  break off stop: {fr: s'interrompre, mainly: en-fr, cost: -0.5}
  bring in: {fr: rentrer quelque chose, mainly: fr-en}
  carry a tune: {fr: chanter juste, mainly: en-fr, cost: -2}
  catch on fire: {fr: prendre feu, mainly: en-fr, cost: -2}
  chew out: {fr: engueuler, mainly: en-fr, cost: -1.5}
  come across as: {fr: paraître, mainly: en-fr, cost: -1.5}
  come any closer: {fr: s'approcher, mainly: en-fr, cost: -2}
  come of: {fr: résulter, mainly: en-fr}
  come to matter: {fr: arriver lieu, mainly: en-fr, cost: 2}
  cut out stop: {fr: caler, mainly: en-fr, cost: -1}
  cut to the chase: {fr: aller droit au but, mainly: en-fr, cost: -2.5}
  drive around: {fr: rouler, mainly: en-fr, cost: -1}
  drop around: {fr: passer, mainly: en-fr, cost: -1.5}
  escape avoid: {fr: sortir de la tête, mainly: fr-en}
  expensive.adj: {fr: revenir cher, mainly: fr-en, cost: -1.5}
  fall out of fashion: {fr: passer de mode, mainly: en-fr, cost: -2}
  fall out of style: {fr: passer de mode, mainly: en-fr, cost: -2}
  fall right to sleep: {fr: s'endormir, mainly: en-fr}
  flap: {fr: battre, mainly: en-fr}
  freeze over: {fr: geler, mainly: en-fr, cost: -1.5}
  give up: {fr: baisser les bras, mainly: fr-en, cost: -1.5}
  go: {fr: y_aller, mainly: fr-en, cost: 0.5}
  go horribly wrong: {fr: échouer, mainly: en-fr}
  go public: {fr: entrer en bourse, cost: -1.5}
  go sailing: {fr: faire de la voile, mainly: en-fr}
  go skating: {fr: patiner, mainly: en-fr}
  go surfing: {fr: surfer, mainly: en-fr}
  go terribly wrong: {fr: échouer, mainly: en-fr}
  go too far:
    - {fr: dépasser les bornes, mainly: fr-en, cost: -2}
    - {fr: pousser le bouchon, mainly: fr-en, cost: -2}
    - {fr: pousser le bouchon trop loin, mainly: fr-en, cost: -2.5}
  go very wrong: {fr: échouer, mainly: en-fr}
  go with the flow: {fr: suivre le mouvement, cost: -2}
  hang on tight: {fr: s'accrocher, mainly: en-fr, cost: -2.5}
  hang onto: {fr: garder, mainly: en-fr, cost: -1.5}
  hold on a minute: {fr: patienter, mainly: en-fr}
  hold on a second: {fr: patienter, mainly: en-fr}
  hold onto: {fr: s'accrocher, mainly: en-fr, cost: -1.5}
  interrupt: {fr: couper la parole, mainly: fr-en, cost: -2}
  jump: {fr: faire un bond, mainly: fr-en, cost: -1}
  jump to any conclusions: {fr: tirer des conclusions hâtives, mainly: en-fr, cost: -2}
  jump to conclusions: {fr: sauter aux conclusions, mainly: fr-en, cost: -1.5}
  keep in check: {fr: tenir en échec, cost: -1.5}
  keep something on: {fr: garder, mainly: en-fr}
  keep up: {fr: rester dans le coup, mainly: fr-en, cost: -1.5}
  melt away: {fr: fondre, mainly: en-fr, cost: -1.5}
  mix: {fr: mêler, mainly: fr-en}
  obvious.adj: {fr: sauter aux yeux, mainly: fr-en, cost: -2}
  paint: {fr: vernir, mainly: fr-en}
  pass judgement: {fr: juger, mainly: en-fr, cost: -2}
  pass judgment: {fr: juger, mainly: en-fr, cost: -2}
  pull a fast one: {fr: rouler, mainly: en-fr, cost: -2.5}
  pull up vehicle: {fr: s'arrêter, mainly: en-fr, cost: -1}
  recommend: {fr: pistonner, mainly: fr-en}
  reflect: {fr: se refléter, mainly: fr-en}
  restore: {fr: remettre en vigueur, mainly: fr-en, cost: -1.5}
  retrace: {fr: suivre, mainly: en-fr}
  run along: {fr: filer, mainly: en-fr, cost: -1.5}
  run around: {fr: courir, mainly: en-fr}
  run for mayor: {fr: se présenter à la mairie, cost: -1.5}
  run for president: {fr: se présenter à la présidence, cost: -1.5}
  set out things: {fr: disposer, mainly: en-fr, cost: -0.5}
  set out to: {fr: entreprendre, mainly: en-fr, cost: -1.5}
  set the record straight: {fr: remettre les pendules à l'heure, cost: -2.5}
  sit on the fence: {fr: ménager la chèvre et le chou, cost: -1}
  skip: {fr: zapper, mainly: fr-en}
  skip a beat: {fr: faire un bond, mainly: en-fr, cost: -2}
  slip off: {fr: enlever, mainly: en-fr, cost: -0.5}
  smash: {fr: se fracasser, mainly: fr-en}
  smell like something burning: {fr: sentir le brûlé, cost: -1.5}
  stay back: {fr: rester en arrière, mainly: en-fr, cost: -2}
  stay out of trouble: {fr: éviter les ennuis, cost: -2.5}
  stretch: {fr: se dégourdir les jambes, mainly: fr-en}
  stunned.adj: {fr: tomber des nues, mainly: fr-en, cost: -1.5}
  throw up hands: {fr: lever, mainly: en-fr}
  try harder than ever:
    - {fr: redoubler d'effort, mainly: fr-en, cost: -2}
    - {fr: redoubler d'efforts, cost: -2}
  turn in for the night: {fr: se coucher, mainly: en-fr}
  turn on someone: {fr: attaquer, mainly: en-fr}
  vent: {fr: exprimer, mainly: en-fr}
  wash out stain: {fr: partir, mainly: en-fr, cost: -1}
  wear: {fr: se mettre vêtement, mainly: fr-en}

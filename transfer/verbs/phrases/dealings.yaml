# English and French verbs and verb phrases: dealings.
format: 1

verbs:
  act as role: {fr: servir de, mainly: en-fr, cost: -1}
  act on: {fr: agir selon, mainly: en-fr, cost: -0.5}
  amount to the same thing: {fr: revenir au même, cost: -1.5}
  back out:
    - {fr: faire machine arrière, mainly: fr-en, cost: -1.5}
    - {fr: sortir à reculons, mainly: fr-en, cost: -1}
  bargain for: {fr: s'attendre, mainly: en-fr, cost: -1.5}
  bring downstairs: {fr: descendre, mainly: en-fr, cost: -2}
  bring lunch: {fr: apporter à déjeuner, mainly: fr-en, cost: -1.5}
  bring shame: {fr: déshonorer, mainly: en-fr, cost: -1.5}
  bring something to drink: {fr: apporter à boire, mainly: fr-en, cost: -1.5}
  bring something to eat: {fr: apporter à manger, mainly: fr-en, cost: -1.5}
  bring upstairs: {fr: monter, mainly: en-fr, cost: -2}
  bully: {fr: tyranniser, mainly: fr-en}
  buy some time: {fr: gagner du temps, mainly: en-fr, cost: -1.5}
  buy something to eat: {fr: acheter à manger, mainly: fr-en, cost: -1.5}
  charge for: {fr: faire payer, mainly: en-fr, cost: -1.5}
  compensate for: {fr: compenser, mainly: en-fr, cost: -1.5}
  compromise: {fr: transiger, mainly: fr-en}
  cover for: {fr: remplacer, mainly: en-fr, cost: -0.5}
  deal: {fr: traiter avec, mainly: fr-en}
  educate: {fr: scolariser, mainly: fr-en}
  exchange glances: {fr: se jeter des coups d'œil, mainly: fr-en, cost: -1.5}
  face: {fr: faire l'objet, mainly: fr-en, cost: -1}
  fail: {fr: recaler, mainly: fr-en}
  fail in: {fr: manquer à quelque chose, mainly: fr-en}
  file charges: {fr: porter plainte, mainly: en-fr, cost: -1.5}
  file for bankruptcy: {fr: déposer le bilan, cost: -1.5}
  file for divorce: {fr: demander le divorce, cost: -1.5}
  fill in the blanks: {fr: remplir les blancs, mainly: en-fr, cost: -1.5}
  fill it up: {fr: faire le plein, mainly: en-fr, cost: -0.5}
  give a great deal of thought: {fr: réfléchir beaucoup, mainly: en-fr, cost: -2.5}
  give a lot of thought: {fr: réfléchir beaucoup, mainly: en-fr, cost: -2.5}
  give access: {fr: donner accès, mainly: en-fr, cost: -1.5}
  give birth: {fr: mettre bas, mainly: fr-en, cost: -1.5}
  give it my all: {fr: se donner à fond, mainly: en-fr, cost: -3}
  give it my best: {fr: faire de mon mieux, mainly: en-fr, cost: -3}
  give it my best shot: {fr: faire de mon mieux, mainly: en-fr, cost: -3}
  give it your all: {fr: se donner à fond, mainly: en-fr, cost: -3}
  give it your best shot: {fr: faire de votre mieux, mainly: en-fr, cost: -3}
  give much thought: {fr: réfléchir beaucoup, mainly: en-fr, cost: -2.5}
  give some thought: {fr: réfléchir à, mainly: en-fr, cost: -2}
  give the creeps:
    - {fr: foutre la chair de poule, mainly: fr-en, cost: -1.5}
    - {fr: ficher la chair de poule, mainly: fr-en, cost: -1.5}
  give the impression: {fr: donner l'impression, cost: -1.5}
  give to charity: {fr: donner aux œuvres, cost: -1.5}
  govern: {fr: régir, mainly: fr-en}
  grant: {fr: octroyer, mainly: fr-en}
  lend a hand: {fr: prêter main-forte, mainly: fr-en, cost: -1.5}
  light up: {fr: s'éclairer, mainly: fr-en}
  lock: {fr: fermer à clé, mainly: fr-en, cost: -3}
  lock herself out: {fr: s'enfermer à l'extérieur, mainly: en-fr, cost: -2}
  lock himself out: {fr: s'enfermer à l'extérieur, mainly: en-fr, cost: -2}
  lock myself out: {fr: s'enfermer à l'extérieur, mainly: en-fr, cost: -2}
  lose her cool: {fr: perdre son sang-froid, mainly: en-fr, cost: -1.5}
  lose his cool: {fr: perdre son sang-froid, cost: -1.5}
  lose my cool: {fr: perdre mon sang-froid, cost: -1.5}
  lose sight: {fr: quitter des yeux, mainly: fr-en, cost: -1.5}
  lose your cool: {fr: perdre votre sang-froid, mainly: en-fr, cost: -1.5}
  major in: {fr: étudier, mainly: en-fr, cost: -1.5}
  name: [{fr: dénommer, mainly: fr-en}, {fr: prénommer, mainly: fr-en}]
  open wide:
    - {fr: ouvrir grand, mainly: fr-en, cost: -1.5}
    - {fr: ouvrir en grand, mainly: fr-en, cost: -1.5}
  owe an apology:
    - {fr: devoir des excuses, cost: -1.5}
    - {fr: devoir de plates excuses, mainly: fr-en, cost: -1.5}
  proclaim: {fr: clamer, mainly: fr-en}
  promote to: {fr: promouvoir nom, mainly: en-fr, cost: -1.5}
  question: {fr: remettre en question, mainly: fr-en, cost: -2.5}
  recover consciousness: {fr: reprendre connaissance, mainly: en-fr, cost: -1.5}
  risk: {fr: hasarder, mainly: fr-en}
  risk it: {fr: prendre le risque, mainly: en-fr, cost: -2}
  rob blind: {fr: dépouiller, mainly: en-fr, cost: -1.5}
  sell myself short: {fr: se sous-estimer, mainly: en-fr, cost: -1.5}
  sell yourself short: {fr: se sous-estimer, mainly: en-fr, cost: -1.5}
  send for: {fr: envoyer chercher, mainly: fr-en, cost: -1.5}
  sentence to death: {fr: condamner à mort, cost: -2}
  settle: {fr: se déposer, mainly: fr-en}
  settle down: {fr: s'assagir, mainly: fr-en}
  shake: {fr: ébranler, mainly: fr-en}
  shut your mouth: {fr: se taire, mainly: en-fr, cost: -2}
  side with: {fr: prendre le parti, mainly: en-fr, cost: -1.5}
  supply: {fr: ravitailler, mainly: fr-en}
  try hard: {fr: faire des efforts, mainly: en-fr, cost: -1.5}
  try harder: {fr: faire plus d'efforts, mainly: en-fr, cost: -1.5}

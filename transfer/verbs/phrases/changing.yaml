# English and French verbs and verb phrases: changing.
format: 1

verbs:
  appear from nowhere: {fr: surgir de nulle part, mainly: en-fr, cost: -1.5}
  appear on television: {fr: passer à la télévision, mainly: en-fr, cost: -2}
  appear on tv: {fr: passer à la télévision, mainly: en-fr, cost: -2}
  appear out of nowhere: {fr: surgir de nulle part, mainly: en-fr, cost: -1.5}
  arise from: {fr: provenir, mainly: en-fr, cost: -1}
  become dizzy: {fr: avoir le vertige, mainly: en-fr, cost: -1.5}
  brighten up: {fr: enjoliver, mainly: fr-en}
  burst into place: {fr: faire irruption, mainly: en-fr}
  cause: {fr: occasionner, mainly: fr-en}
  change channels: {fr: changer de chaîne, cost: -1.5}
  change clothes: {fr: changer de vêtements, mainly: fr-en, cost: -1.5}
  change direction: {fr: changer de direction, cost: -1.5}
  change gears: {fr: changer de vitesse, cost: -1.5}
  change jobs:
    - {fr: changer d'emploi, mainly: fr-en, cost: -1.5}
    - {fr: changer de boulot, mainly: fr-en, cost: -1.5}
  change lanes: {fr: changer de voie, cost: -1.5}
  change planes: {fr: changer d'avion, cost: -1.5}
  change rooms: {fr: changer de chambre, mainly: fr-en, cost: -1.5}
  change schools: {fr: changer d'école, cost: -1.5}
  change seats: {fr: changer de place, cost: -1.5}
  change shirts: {fr: changer de chemise, mainly: fr-en, cost: -1.5}
  change sides: {fr: changer de camp, cost: -1.5}
  change the channel: {fr: changer de chaîne, mainly: en-fr, cost: -1.5}
  change the subject: {fr: passer du coq à l'âne, mainly: fr-en, cost: -1.5}
  consist in: [{fr: consister à, cost: -1.5}, {fr: consister en, mainly: en-fr, cost: -1.5}]
  darken: {fr: s'obscurcir, mainly: fr-en}
  decline: {fr: péricliter, mainly: fr-en}
  deserve better: {fr: mériter mieux, cost: -1.5}
  emerge: {fr: se dégager, mainly: fr-en}
  end in: {fr: se terminer par, mainly: en-fr}
  finish first:
    - {fr: terminer première, mainly: fr-en, cost: -1.5}
    - {fr: terminer premier, mainly: fr-en, cost: -1.5}
  freeze: {fr: crever de froid, mainly: fr-en, cost: -1.5}
  grow back: {fr: repousser cheveux, cost: -1}
  grow old:
    - {fr: devenir vieux, mainly: fr-en, cost: -1.5}
    - {fr: devenir vieille, mainly: fr-en, cost: -1.5}
  increase speed: {fr: accélérer, mainly: en-fr, cost: -1.5}
  lower: {fr: faire baisser, mainly: fr-en}
  lower your voice:
    - {fr: baisser la voix, mainly: en-fr, cost: -1}
    - {fr: baisser le ton, mainly: fr-en, cost: -0.5}
  narrow it down: {fr: réduire les possibilités, mainly: en-fr, cost: -1.5}
  prevail over: {fr: primer sur, cost: -1.5}
  reform: {fr: s'amender, mainly: fr-en}
  sound like a broken record: {fr: radoter, mainly: en-fr, cost: -1.5}
  stay away:
    - {fr: se tenir éloignée, mainly: fr-en, cost: -1.5}
    - {fr: se tenir éloignés, mainly: fr-en, cost: -1.5}
  stop it: {fr: arrêter, mainly: en-fr, cost: -0.5}
  survive: {fr: réchapper, mainly: fr-en}
  thicken: {fr: s'épaissir, mainly: fr-en}
  vary from day to day: {fr: varier d'un jour à l'autre, mainly: en-fr, cost: -1.5}
  vary from person to person: {fr: varier d'une personne à l'autre, mainly: en-fr, cost: -1.5}
  weigh on: {fr: peser sur, mainly: en-fr}

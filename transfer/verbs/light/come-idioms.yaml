# Fixed phrases with "come", "venir", "arriver", "tomber", "rester" and "sortir".
format: 1

verbs:
  arrive late: {fr: arriver en retard, mainly: fr-en, cost: -2}
  arrive on time: {fr: arriver à l'heure, mainly: fr-en, cost: -1.5}
  come a long way: {fr: faire du chemin, cost: -2}
  come about: {fr: se produire, mainly: en-fr, cost: -1.2}
  come as a surprise: {fr: surprendre, mainly: en-fr, cost: -2}
  come at a bad time: {fr: tomber mal, cost: {en-fr: -2, fr-en: -1.2}}
  come at the right time:
    - {fr: tomber à pic, cost: -2}
    - {fr: tomber bien, mainly: fr-en, cost: -1.2}
  come back home: {fr: rentrer, mainly: en-fr, cost: -2}
  come downstairs: {fr: descendre, mainly: en-fr, cost: -1.2}
  come into being: {fr: voir le jour, mainly: en-fr, cost: -2}
  come into contact: {fr: entrer en contact, mainly: en-fr, cost: -2}
  come into existence: {fr: voir le jour, mainly: en-fr, cost: -2}
  come into play: {fr: entrer en jeu, cost: -2}
  come into view: {fr: apparaître, mainly: en-fr, cost: -2}
  come late: {fr: arriver en retard, mainly: en-fr, cost: -1.2}
  come loose: {fr: se défaire, mainly: en-fr, cost: -1.2}
  come on time: {fr: arriver à l'heure, mainly: en-fr, cost: -2}
  come out:
    - fr: sortir
      mainly: fr-en
      cost: -1
      if_fr: "(x :ARG1 (y / album.n|disque.n|film.n|livre.n|soleil.n))"
  come to a conclusion: {fr: parvenir à une conclusion, mainly: en-fr, cost: -2}
  come to a decision: {fr: prendre une décision, mainly: en-fr, cost: -2}
  come to a halt: {fr: s'arrêter, mainly: en-fr, cost: -2}
  come to a stop: {fr: s'arrêter, mainly: en-fr, cost: -2}
  come to an agreement:
    - {fr: parvenir à un accord, cost: -2}
    - {fr: arriver à un accord, mainly: fr-en, cost: -2}
    - {fr: tomber d'accord, mainly: fr-en, cost: -1.2}
  come to an end:
    - {fr: arriver à son terme, mainly: fr-en, cost: -2}
    - {fr: toucher à sa fin, mainly: fr-en, cost: -2}
  come to her senses: {fr: revenir à la raison, mainly: en-fr, cost: -2}
  come to his senses: {fr: revenir à la raison, mainly: en-fr, cost: -2}
  come to mind: {fr: venir en tête, mainly: fr-en, cost: -2}
  come to my senses: {fr: revenir à la raison, mainly: en-fr, cost: -2}
  come to the conclusion: {fr: arriver à la conclusion, cost: -2}
  come to the rescue: {fr: venir à la rescousse, cost: -2}
  come to your senses: {fr: revenir à la raison, mainly: en-fr, cost: -2}
  come undone: {fr: se défaire, mainly: en-fr, cost: -1.2}
  come up: {fr: arriver, mainly: en-fr, cost: -0.5, if_en: "(x :ARG1 (y / something.pron))"}
  come up to: {fr: s'approcher, mainly: en-fr, cost: -0.3}
  come upstairs: {fr: monter, mainly: en-fr, cost: -1.2}
  faint: {fr: tomber dans les pommes, mainly: fr-en, cost: -2}
  fall: {fr: tomber, mainly: fr-en, cost: -0.3, unless_fr: "(x :ARG2 y)"}
  fall for it: {fr: tomber dans le panneau, cost: -2}
  fall into ruin: {fr: tomber en ruine, cost: -2}
  fall to the ground:
    - {fr: tomber par terre, cost: -2}
    - {fr: tomber au sol, mainly: fr-en, cost: -2}
    - {fr: tomber à terre, mainly: fr-en, cost: -2}
  go out:
    - fr: sortir
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1 (s :class human|pronoun))"
      unless_fr: "(x :ARG2 y)"
  hold still: {fr: rester tranquille, mainly: en-fr, cost: -0.6}
  keep calm: {fr: rester calme, mainly: en-fr, cost: -0.3}
  keep still: {fr: rester tranquille, mainly: en-fr, cost: -0.6}
  leave a lot to be desired: {fr: laisser à désirer, mainly: en-fr, cost: -2}
  leave much to be desired: {fr: laisser à désirer, cost: -2}
  let in: {fr: laisser rentrer, mainly: fr-en, cost: -1.2}
  let through: {fr: laisser passer, cost: -1.2}
  overcome: {fr: venir à bout, mainly: fr-en, cost: -2}
  reach an agreement: {fr: parvenir à un accord, mainly: en-fr, cost: -2}
  remain to be seen: {fr: rester à voir, cost: -2}
  run out of gas:
    - {fr: tomber en panne d'essence, cost: -2}
    - {fr: tomber en panne sèche, mainly: fr-en, cost: -2}
  sit still: {fr: rester tranquille, mainly: en-fr, cost: -0.6}
  stand there:
    - {fr: rester planté là, mainly: fr-en, cost: -2}
    - {fr: rester plantée là, mainly: fr-en, cost: -2}
    - {fr: rester plantés là, mainly: fr-en, cost: -2}
    - {fr: rester plantées là, mainly: fr-en, cost: -2}
  stay away: {fr: rester à distance, mainly: fr-en, cost: -2}
  stay in bed:
    - {fr: rester au lit, cost: -2}
    - {fr: rester alité, mainly: fr-en, cost: -1.2}
    - {fr: rester couché, mainly: fr-en, cost: -1.2}
  stay still:
    - {fr: rester tranquille, cost: -0.6}
    - {fr: rester immobile, mainly: fr-en, cost: -0.6}

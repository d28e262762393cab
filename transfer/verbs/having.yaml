# English and French verbs: having.
format: 1

verbs:
  do a favor someone: {fr: rendre service, mainly: en-fr, cost: -1.5}
  earn a living: {fr: gagner de quoi vivre, cost: -1.5}
  give a break: {fr: laisser tranquille, mainly: en-fr, cost: -0.3}
  give a call: {fr: passer un coup de fil, cost: -1.5}
  give a call someone: {fr: appeler, mainly: en-fr, cost: -1.5}
  give a hand someone:
    - {fr: donner un coup de main, mainly: en-fr, cost: -0.3}
    - {fr: aider, mainly: en-fr, cost: -0.3}
  give a hand, lend a hand: {fr: donner un coup de main, cost: {en-fr: -0.3, fr-en: 0.7}}
  give a hug: {fr: serrer, mainly: en-fr, cost: -0.3}
  give a kiss: {fr: embrasser, mainly: en-fr, cost: -0.3}
  give a lift: [{fr: conduire, mainly: en-fr, cost: -1.5}, {fr: déposer, mainly: en-fr, cost: -1.5}]
  give a party: {fr: organiser une fête, cost: {en-fr: -0.3, fr-en: 1.7}}
  give a ride: [{fr: conduire, mainly: en-fr, cost: -1.5}, {fr: déposer, mainly: en-fr, cost: -1.5}]
  give a shot: {fr: essayer, mainly: en-fr, cost: -0.3}
  give a try: {fr: essayer, mainly: en-fr, cost: -0.3}
  give it a shot: {fr: essayer, cost: {en-fr: -1.5, fr-en: 2}}
  give it a try: [{fr: essayer, cost: {en-fr: -1.5, fr-en: 2}}, {fr: tenter le coup, cost: -1.5}]
  give up:
    - {fr: "abandonner, renoncer", cost: {en-fr: -1.2}}
    - {fr: arrêter, mainly: en-fr, cost: -1.2}
    - {fr: laisser tomber, cost: {en-fr: -1.2, fr-en: 1}}
    - {fr: céder, cost: {en-fr: -1.2, fr-en: 2}}
  have a backache: {fr: avoir mal au dos, cost: -1.5}
  have a chat: {fr: discuter avec, cost: {en-fr: -1.5, fr-en: 1.7}}
  have a cold: {fr: avoir un rhume, cost: {en-fr: -1.5, fr-en: -0.3}}
  have a crush: {fr: avoir le béguin, cost: -1.5}
  have a dream: {fr: faire un rêve, cost: {en-fr: -0.3, fr-en: -1.5}}
  have a fever: {fr: avoir de la fièvre, cost: {en-fr: -0.3, fr-en: -1.5}}
  have a fight: {fr: se disputer, cost: {en-fr: -1.5, fr-en: 1.7}}
  have a good time:
    - {fr: passer du bon temps, cost: -1.5}
    - {fr: s'amuser, cost: {en-fr: -1.5, fr-en: 0.7}}
    - {fr: passer un bon moment, cost: -1.5}
  have a great time:
    - {fr: s'amuser, cost: {en-fr: -1.5, fr-en: 1.7}}
    - {fr: "passer un bon moment, passer du bon temps", cost: {en-fr: -1.5, fr-en: 0.7}}
  have a hard time: {fr: "avoir du mal, avoir des difficultés", cost: {en-fr: -1.5, fr-en: 1.7}}
  have a headache: {fr: avoir mal à la tête, cost: -1.5}
  have a nightmare: {fr: faire un cauchemar, cost: {en-fr: -0.3, fr-en: -1.5}}
  have a party: {fr: organiser une fête, cost: {en-fr: -0.3, fr-en: -1.5}}
  have a sore throat: {fr: avoir mal à la gorge, cost: -1.5}
  have a stomachache: {fr: avoir mal au ventre, cost: -1.5}
  have a talk: {fr: discuter avec, cost: {en-fr: -1.5, fr-en: 1.7}}
  have a toothache: {fr: avoir mal aux dents, cost: -1.5}
  have a try: {fr: essayer, cost: {en-fr: -1.5, fr-en: 2}}
  have a word: {fr: dire un mot, cost: -1.5}
  have access: {fr: avoir accès, cost: -1.5}
  have an appointment: {fr: avoir rendez-vous, cost: -1.5}
  have an argument: {fr: se disputer, cost: {en-fr: -1.5, fr-en: 1.7}}
  have difficulty: {fr: "avoir des difficultés, avoir du mal", cost: {en-fr: -1.5, fr-en: 0.7}}
  have faith: {fr: avoir foi, cost: -1.5}
  have fun: {fr: "s'amuser, se marrer", cost: {en-fr: -1.5, fr-en: -0.3}}
  have in common: {fr: avoir en commun, cost: -1.5}
  have in mind: {fr: "avoir en tête, avoir à l'esprit", cost: -1.5}
  have mercy: {fr: avoir pitié, cost: {en-fr: -1.5, fr-en: 2}}
  have on: {fr: porter, cost: {fr-en: 2}}
  have reason: {fr: avoir des raisons, cost: -1.5}
  have sex:
    - {fr: avoir des relations sexuelles, cost: -1.5}
    - {fr: coucher, cost: {en-fr: -1.5, fr-en: 1}}
  have the chance, have a chance, have the opportunity:
    - {fr: avoir l'occasion, cost: {en-fr: -0.3, fr-en: -1.5}}
  have the choice, have a choice: {fr: avoir le choix, cost: {en-fr: -0.3, fr-en: -1.5}}
  have the courage: {fr: avoir le courage, cost: -1.5}
  have the feeling, have a feeling:
    - {fr: avoir le sentiment, cost: -1.5}
    - {fr: avoir l'impression, cost: {en-fr: -1.5, fr-en: 0.7}}
  have the impression: {fr: avoir l'impression, cost: {en-fr: -1.5, fr-en: 1.7}}
  have the nerve: {fr: avoir le culot, cost: -1.5}
  have the right: {fr: avoir le droit, cost: -1.5}
  have time: {fr: avoir le temps, cost: {en-fr: -0.3, fr-en: -1.5}}
  have trouble: {fr: "avoir du mal, avoir des difficultés", cost: {en-fr: -0.3, fr-en: -1.5}}
  kill time: {fr: tuer le temps, cost: {en-fr: -0.3, fr-en: -1.5}}
  lose control: {fr: perdre le contrôle, cost: -1.5}
  lose face: {fr: perdre la face, cost: -1.5}
  lose track: {fr: perdre le fil, cost: -1.5}
  lose weight: [{fr: perdre du poids, cost: -1.5}, {fr: maigrir, cost: {en-fr: -1.5}}]
  pay cash: {fr: payer en liquide, cost: -1.5}
  pay tribute: {fr: rendre hommage, cost: -1.5}
  spend time: {fr: passer du temps, cost: -0.3}
  take a chance, take chances:
    - {fr: "prendre un risque, prendre des risques", cost: {en-fr: -0.3, fr-en: -1.5}}
  take a day off: {fr: prendre un jour de congé, cost: -1.5}
  take a deep breath:
    - {fr: respirer profondément, cost: -1.5}
    - {fr: prendre une profonde inspiration, cost: -1.5}
  take a look:
    - {fr: jeter un œil, cost: -1.5}
    - {fr: jeter un coup d'œil, cost: {en-fr: -1.5, fr-en: 0.7}}
  take a rest:
    - {fr: se reposer, cost: {en-fr: -1.5, fr-en: 1.7}}
    - {fr: prendre du repos, cost: -1.5}
  take a seat:
    - {fr: s'asseoir, cost: {en-fr: -1.5, fr-en: 1.7}}
    - {fr: prendre place, cost: {en-fr: -1.5}}
  take action: [{fr: agir, cost: {en-fr: -1.5, fr-en: 1}}, {fr: prendre des mesures, cost: -1.5}]
  take an interest: {fr: s'intéresser, cost: {en-fr: -1.5, fr-en: -0.3}}
  take by the hand: {fr: prendre par la main, cost: -1.5}
  take control: {fr: prendre le contrôle, cost: -1.5}
  take flight: {fr: prendre la fuite, cost: -1.5}
  take hostage: {fr: prendre en otage, cost: -1.5}
  take long:
    - {fr: prendre longtemps, cost: -1.5}
    - {fr: prendre du temps, cost: {en-fr: -1.5, fr-en: -0.3}}
  take offense: {fr: "s'offenser, s'offusquer", cost: {en-fr: -1.5, fr-en: -0.3}}
  take personally: {fr: prendre personnellement, cost: -1.5}
  take the trouble: {fr: prendre la peine, cost: {en-fr: -1.5, fr-en: 0.7}}
  take time off: {fr: prendre des congés, cost: -1.5}
  waste time: {fr: perdre du temps, cost: -0.3}

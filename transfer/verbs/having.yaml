# English and French verbs: having.
format: 1

verbs:
  do a favor someone: {fr: rendre service, mainly: en-fr, cost: -0.3}
  earn a living: {fr: gagner de quoi vivre, cost: -0.3}
  give a break: {fr: laisser tranquille, mainly: en-fr, cost: -0.3}
  give a call: {fr: passer un coup de fil, cost: -0.3}
  give a call someone: {fr: appeler, mainly: en-fr, cost: -0.3}
  give a hand someone:
    - {fr: donner un coup de main, mainly: en-fr, cost: -0.3}
    - {fr: aider, mainly: en-fr, cost: -0.3}
  give a hand, lend a hand: {fr: donner un coup de main, cost: {en-fr: -0.3, fr-en: 0.7}}
  give a hug: {fr: serrer, mainly: en-fr, cost: -0.3}
  give a kiss: {fr: embrasser, mainly: en-fr, cost: -0.3}
  give a lift: [{fr: conduire, mainly: en-fr, cost: -0.3}, {fr: déposer, mainly: en-fr, cost: -0.3}]
  give a party: {fr: organiser une fête, cost: {en-fr: -0.3, fr-en: 1.7}}
  give a ride: [{fr: conduire, mainly: en-fr, cost: -0.3}, {fr: déposer, mainly: en-fr, cost: -0.3}]
  give a shot: {fr: essayer, mainly: en-fr, cost: -0.3}
  give a try: {fr: essayer, mainly: en-fr, cost: -0.3}
  give it a shot: {fr: essayer, cost: {en-fr: -0.3, fr-en: 2}}
  give it a try: [{fr: essayer, cost: {en-fr: -0.3, fr-en: 2}}, {fr: tenter le coup, cost: -0.3}]
  give up:
    - abandonner, renoncer
    - {fr: arrêter, mainly: en-fr}
    - {fr: laisser tomber, cost: {fr-en: 1}}
    - {fr: céder, cost: {fr-en: 2}}
  have a backache: {fr: avoir mal au dos, cost: -0.3}
  have a chat: {fr: discuter avec, cost: {en-fr: -0.3, fr-en: 1.7}}
  have a cold: {fr: avoir un rhume, cost: -0.3}
  have a crush: {fr: avoir le béguin, cost: -0.3}
  have a dream: {fr: faire un rêve, cost: -0.3}
  have a fever: {fr: avoir de la fièvre, cost: -0.3}
  have a fight: {fr: se disputer, cost: {en-fr: -0.3, fr-en: 1.7}}
  have a good time:
    - {fr: passer du bon temps, cost: -0.3}
    - {fr: s'amuser, cost: {en-fr: -0.3, fr-en: 0.7}}
    - {fr: passer un bon moment, cost: -0.3}
  have a great time:
    - {fr: s'amuser, cost: {en-fr: -0.3, fr-en: 1.7}}
    - {fr: "passer un bon moment, passer du bon temps", cost: {en-fr: -0.3, fr-en: 0.7}}
  have a hard time: {fr: "avoir du mal, avoir des difficultés", cost: {en-fr: -0.3, fr-en: 1.7}}
  have a headache: {fr: avoir mal à la tête, cost: -0.3}
  have a nightmare: {fr: faire un cauchemar, cost: -0.3}
  have a party: {fr: organiser une fête, cost: -0.3}
  have a sore throat: {fr: avoir mal à la gorge, cost: -0.3}
  have a stomachache: {fr: avoir mal au ventre, cost: -0.3}
  have a talk: {fr: discuter avec, cost: {en-fr: -0.3, fr-en: 1.7}}
  have a toothache: {fr: avoir mal aux dents, cost: -0.3}
  have a try: {fr: essayer, cost: {en-fr: -0.3, fr-en: 2}}
  have a word: {fr: dire un mot, cost: -0.3}
  have access: {fr: avoir accès, cost: {en-fr: -0.3}}
  have an appointment: {fr: avoir rendez-vous, cost: {en-fr: -0.3}}
  have an argument: {fr: se disputer, cost: {en-fr: -0.3, fr-en: 1.7}}
  have difficulty: {fr: "avoir des difficultés, avoir du mal", cost: {en-fr: -0.3, fr-en: 0.7}}
  have faith: {fr: avoir foi, cost: {en-fr: -0.3}}
  have fun: {fr: "s'amuser, se marrer", cost: -0.3}
  have in common: {fr: avoir en commun, cost: -0.3}
  have in mind: {fr: "avoir en tête, avoir à l'esprit", cost: -0.3}
  have mercy: {fr: avoir pitié, cost: {en-fr: -0.3, fr-en: 2}}
  have on: {fr: porter, cost: {fr-en: 2}}
  have reason: {fr: avoir des raisons, cost: -0.3}
  have sex:
    - {fr: avoir des relations sexuelles, cost: -0.3}
    - {fr: coucher, cost: {en-fr: -0.3, fr-en: 1}}
  have the chance, have a chance, have the opportunity: {fr: avoir l'occasion, cost: -0.3}
  have the choice, have a choice: {fr: avoir le choix, cost: -0.3}
  have the courage: {fr: avoir le courage, cost: -0.3}
  have the feeling, have a feeling:
    - {fr: avoir le sentiment, cost: -0.3}
    - {fr: avoir l'impression, cost: {en-fr: -0.3, fr-en: 0.7}}
  have the impression: {fr: avoir l'impression, cost: {en-fr: -0.3, fr-en: 1.7}}
  have the nerve: {fr: avoir le culot, cost: -0.3}
  have the right: {fr: avoir le droit, cost: -0.3}
  have time: {fr: avoir le temps, cost: -0.3}
  have trouble: {fr: "avoir du mal, avoir des difficultés", cost: -0.3}
  kill time: {fr: tuer le temps, cost: -0.3}
  lose control: {fr: perdre le contrôle, cost: -0.3}
  lose face: {fr: perdre la face, cost: -0.3}
  lose track: {fr: perdre le fil, cost: -0.3}
  lose weight: [{fr: perdre du poids, cost: -0.3}, {fr: maigrir, cost: {en-fr: -0.3}}]
  pay cash: {fr: payer en liquide, cost: -0.3}
  pay tribute: {fr: rendre hommage, cost: {en-fr: -0.3}}
  spend time: {fr: passer du temps, cost: -0.3}
  take a chance, take chances: {fr: "prendre un risque, prendre des risques", cost: -0.3}
  take a day off: {fr: prendre un jour de congé, cost: -0.3}
  take a deep breath:
    - {fr: respirer profondément, cost: {en-fr: -0.3}}
    - {fr: prendre une profonde inspiration, cost: -0.3}
  take a look:
    - {fr: jeter un œil, cost: -0.3}
    - {fr: jeter un coup d'œil, cost: {en-fr: -0.3, fr-en: 0.7}}
  take a rest:
    - {fr: se reposer, cost: {en-fr: -0.3, fr-en: 1.7}}
    - {fr: prendre du repos, cost: -0.3}
  take a seat:
    - {fr: s'asseoir, cost: {en-fr: -0.3, fr-en: 1.7}}
    - {fr: prendre place, cost: {en-fr: -0.3}}
  take action: [{fr: agir, cost: {en-fr: -0.3, fr-en: 1}}, {fr: prendre des mesures, cost: -0.3}]
  take an interest: {fr: s'intéresser, cost: -0.3}
  take by the hand: {fr: prendre par la main, cost: -0.3}
  take control: {fr: prendre le contrôle, cost: -0.3}
  take flight: {fr: prendre la fuite, cost: -0.3}
  take hostage: {fr: prendre en otage, cost: -0.3}
  take long: [{fr: prendre longtemps, cost: {en-fr: -0.3}}, {fr: prendre du temps, cost: -0.3}]
  take offense: {fr: "s'offenser, s'offusquer", cost: -0.3}
  take personally: {fr: prendre personnellement, cost: {en-fr: -0.3}}
  take the trouble: {fr: prendre la peine, cost: {en-fr: -0.3, fr-en: 0.7}}
  take time off: {fr: prendre des congés, cost: -0.3}
  waste time: {fr: perdre du temps, cost: -0.3}

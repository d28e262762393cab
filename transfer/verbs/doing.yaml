# English and French verbs: doing.
format: 1

verbs:
  do: [{fr: faire, cost: 1}, {fr: foutre, cost: {en-fr: 2, fr-en: 1}}]
  do again: {fr: refaire, cost: {en-fr: -0.3}}
  do away: {fr: supprimer, cost: {fr-en: 2}}
  do business: {fr: faire des affaires, cost: -1.5}
  do exercise: {fr: faire de l'exercice, cost: {en-fr: -0.3, fr-en: 1.7}}
  do good: {fr: faire du bien, cost: {en-fr: -0.3, fr-en: -1.5}}
  do harm: {fr: faire du mal, cost: {en-fr: -1.5, fr-en: 0.7}}
  do over: {fr: refaire, cost: {fr-en: 2}}
  do research: {fr: faire des recherches, cost: {en-fr: -1.5, fr-en: 0.7}}
  do sports, play sports: {fr: faire du sport, cost: -1.5}
  do the cooking: {fr: faire la cuisine, cost: {en-fr: -1.5, fr-en: 0.7}}
  do the dishes: {fr: faire la vaisselle, cost: -1.5}
  do the housework: {fr: faire le ménage, cost: -1.5}
  do the trick, do the job: {fr: faire l'affaire, cost: {en-fr: -0.3, fr-en: -2}}
  do the laundry: {fr: faire la lessive, cost: -1.5}
  do the shopping: {fr: faire les courses, cost: {en-fr: -1.5, fr-en: 0.7}}
  do time: {fr: faire de la prison, cost: {en-fr: -0.3, fr-en: -1.5}}
  do well:
    - {fr: se débrouiller, cost: {en-fr: -0.3, fr-en: 0.7}}
    - {fr: réussir, mainly: en-fr, cost: -0.3}
  make:
    - faire, rendre adjectif, fabriquer
    - {fr: préparer, mainly: en-fr}
    - {fr: gagner, mainly: en-fr}
    - {fr: commettre, mainly: en-fr}
    - confectionner
    - {fr: rendre adjectif, if_en: "(x :ARG2 (y / *.adj))", mainly: en-fr, cost: -8}
    - fr: prendre
      if_en: "(x :ARG2 (y / appointment.n|decision.n))"
      if_fr: "(x :ARG2 (y / décision.n|rendez-vous.n))"
      cost: {en-fr: -9, fr-en: -1}
    - {fr: gagner, if_en: "(x :ARG2 (y / dollar.n|euro.n|money.n))", mainly: en-fr, cost: -10}
    - fr: passer
      if_en: "(x :ARG2 (y / call.n|phone_call.n))"
      if_fr: "(x :ARG2 (y / appel.n))"
      cost: {en-fr: -11, fr-en: -1}
    - {fr: commettre, if_fr: "(x :ARG2 (y / erreur.n|faute.n))", mainly: fr-en, cost: -1}
    - fr: faire
      if_fr: "(x :ARG2 (y / bruit.n|café.n|choix.n|différence.n|discours.n|déclaration.n|effort.n|\
        erreur.n|faute.n|feu.n|film.n|fortune.n|gâteau.n|liste.n|lit.n|offre.n|progrès.n|\
        promesse.n|proposition.n|réservation.n|suggestion.n|thé.n|vœu.n))"
      mainly: fr-en
      cost: -1
  make a difference: {fr: faire une différence, cost: {en-fr: -0.3, fr-en: -1.5}}
  make a face, make faces:
    - {fr: faire la grimace, cost: {en-fr: -0.3, fr-en: -1.5}}
    - {fr: grimacer, cost: {en-fr: -0.3, fr-en: 1}}
  make a fool: {fr: ridiculiser, cost: {en-fr: -1.5, fr-en: 1}}
  make a living: {fr: gagner de quoi vivre, cost: {en-fr: -1.5, fr-en: 0.7}}
  make a mess: {fr: mettre le bazar, cost: -1.5}
  make a phone call, make a call: {fr: passer un appel, cost: -1.5}
  make it a rule: {fr: se faire une règle, cost: {en-fr: -0.3, fr-en: -1.5}}
  make amends: {fr: faire amende honorable, cost: -1.5}
  make an appointment: {fr: prendre rendez-vous, cost: {en-fr: -0.3, fr-en: -1.5}}
  make an effort: {fr: faire un effort, cost: {en-fr: -0.3, fr-en: -1.5}}
  make believe: {fr: faire semblant, mainly: en-fr, cost: -1.5}
  make clear:
    - {fr: clarifier, cost: {en-fr: -0.3, fr-en: 1}}
    - {fr: préciser, cost: {en-fr: -0.3, fr-en: 2}}
  make do: [{fr: se contenter, cost: -0.3}, {fr: se débrouiller, mainly: en-fr, cost: -0.3}]
  make ends meet: {fr: joindre les deux bouts, cost: -1.5}
  make friends:
    - {fr: se faire des amis, cost: {en-fr: -0.3, fr-en: -1.5}}
    - {fr: se lier d'amitié, cost: {en-fr: -0.3, fr-en: 0.7}}
  make fun: {fr: se moquer, cost: {en-fr: -1.5, fr-en: -0.3}}
  make haste: {fr: se hâter, cost: {en-fr: -1.5, fr-en: 0.7}}
  make into: {fr: transformer, cost: {en-fr: -0.3, fr-en: 2}}
  make love: {fr: faire l'amour, cost: -1.5}
  make noise: {fr: faire du bruit, cost: -0.3}
  make out: {fr: distinguer, cost: {en-fr: -1.2, fr-en: 1}}
  make peace: {fr: faire la paix, cost: -1.5}
  make progress:
    - {fr: faire des progrès, cost: {en-fr: -0.3, fr-en: -1.5}}
    - {fr: progresser, cost: {en-fr: -0.3, fr-en: 1}}
  make room: {fr: faire de la place, cost: -1.5}
  make sense: {fr: avoir du sens, cost: {en-fr: -0.3, fr-en: -1.5}}
  make sure:
    - {fr: s'assurer, cost: {en-fr: -1.5, fr-en: -0.3}}
    - {fr: vérifier, cost: {en-fr: -1.5, fr-en: 2}}
    - {fr: veiller à, cost: {en-fr: -1.5, fr-en: 0.7}}
    - {fr: faire en sorte, cost: -1.5}
  make the most: {fr: profiter au maximum, cost: -1.5}
  make trouble: {fr: faire des histoires, cost: {en-fr: -0.3, fr-en: 0.7}}
  make up: [{fr: inventer, cost: {fr-en: 1}}, {fr: se réconcilier, cost: {fr-en: -0.3}}]
  make up for: [compenser, {fr: rattraper, cost: {fr-en: 1}}]
  make use: [{fr: faire usage, cost: -1.5}, {fr: utiliser, mainly: en-fr, cost: -1.5}]
  make way: {fr: faire place, cost: -1.5}
  play a trick, play a joke: {fr: jouer un tour, cost: -1.5}
  play dead: {fr: faire le mort, cost: -1.5}
  play dumb: {fr: faire l'idiot, cost: -1.5}
  play hooky: {fr: "faire l'école buissonnière, sécher les cours", cost: -1.5}

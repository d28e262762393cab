# English and French verbs: taking.
format: 1

verbs:
  get:
    - obtenir
    - {fr: recevoir, cost: {fr-en: 1}}
    - {fr: avoir, mainly: en-fr}
    - {fr: prendre, mainly: en-fr}
    - {fr: trouver, mainly: en-fr}
    - {fr: acheter, mainly: en-fr}
    - {fr: se procurer, cost: {fr-en: -0.3}}
    - {fr: comprendre, mainly: en-fr}
    - {fr: attraper, mainly: en-fr}
    - {fr: apporter, mainly: en-fr}
    - aller chercher
    - {fr: décrocher, cost: {fr-en: 2}}
    - fr: recevoir
      if_en: "(x :ARG2 (y / answer.n|call.n|email.n|gift.n|invitation.n|letter.n|mail.n|message.n|\
        news.n|package.n|present.n|prize.n|reply.n))"
      mainly: en-fr
      cost: -13
    - {fr: trouver, if_en: "(x :ARG2 (y / job.n))", mainly: en-fr, cost: -14}
  get back: {fr: "revenir, rentrer, récupérer", cost: {fr-en: 2}}
  get persuade: {fr: convaincre, mainly: en-fr}
  get rid: {fr: se débarrasser, cost: {en-fr: -1.5, fr-en: -0.3}}
  have a seat:
    - {fr: s'asseoir, cost: {en-fr: -1.5, fr-en: 1.7}}
    - {fr: prendre place, cost: {en-fr: -1.5, fr-en: 1}}
  keep:
    - garder, conserver
    - {fr: "tenir, maintenir", cost: {fr-en: 1}}
    - fr: tenir
      if_en: "(x :ARG2 (y / diary.n|promise.n|word.n))"
      if_fr: "(x :ARG2 (y / journal.n|parole.n|promesse.n))"
      cost: {en-fr: -5, fr-en: -1}
  keep an eye: [{fr: garder un œil, cost: -1.5}, {fr: surveiller, cost: {en-fr: -1.5, fr-en: 1}}]
  keep away: [{fr: se tenir à l'écart, cost: {fr-en: -1.5}}, {fr: s'éloigner, cost: {fr-en: 0.7}}]
  keep back: {fr: retenir, cost: {fr-en: 2}}
  keep company: {fr: tenir compagnie, cost: {en-fr: -0.3, fr-en: -1.5}}
  keep down: {fr: baisser, cost: {fr-en: 2}}
  keep going: {fr: continuer, cost: {en-fr: -1.5, fr-en: 2}}
  keep in mind, bear in mind: {fr: garder à l'esprit, cost: -1.5}
  keep in touch, stay in touch: {fr: "rester en contact, garder le contact", cost: -1.5}
  keep informed, keep posted: [{fr: tenir au courant, cost: -1.5}, {fr: tenir informé, cost: -1.5}]
  keep out, keep off: {fr: rester à l'écart, cost: {fr-en: 0.7}}
  keep quiet: [{fr: se taire, cost: {en-fr: -1.5, fr-en: 0.7}}, {fr: garder le silence, cost: -1.5}]
  keep safe: {fr: protéger, cost: {en-fr: -1.5, fr-en: 2}}
  keep silent:
    - {fr: garder le silence, cost: {en-fr: -1.5, fr-en: 0.7}}
    - {fr: se taire, cost: {en-fr: -1.5, fr-en: 1.7}}
  keep stay: {fr: rester, cost: {fr-en: 2}}
  keep track: {fr: suivre, cost: {en-fr: -1.5, fr-en: 2}}
  keep up:
    - {fr: continuer, cost: {fr-en: 2}}
    - {fr: suivre, cost: {fr-en: 1}}
    - {fr: maintenir, cost: {fr-en: 2}}
  keep waiting: {fr: faire attendre, cost: {en-fr: -0.3}}
  keep watch: {fr: monter la garde, cost: -1.5}
  leave alone: [{fr: laisser tranquille, cost: -1.5}, {fr: laisser en paix, cost: -1.5}]
  leave behind:
    - {fr: "laisser, abandonner", cost: {en-fr: -0.3, fr-en: 2}}
    - {fr: oublier, cost: {en-fr: -0.3, fr-en: 1}}
  leave for: {fr: partir pour, cost: -0.3}
  leave home:
    - {fr: quitter la maison, cost: {en-fr: -0.3, fr-en: -1.5}}
    - {fr: partir, cost: {en-fr: -0.3, fr-en: 2}}
  leave in peace: {fr: laisser en paix, cost: {en-fr: -1.5, fr-en: 0.7}}
  leave out: [{fr: omettre, cost: {fr-en: 1}}, {fr: exclure, cost: {fr-en: 2}}]
  leave school: {fr: quitter l'école, cost: {en-fr: -0.3, fr-en: -1.5}}
  leave town: {fr: quitter la ville, cost: -1.5}
  leave work: {fr: quitter le travail, cost: -1.5}
  let down: [{fr: décevoir, cost: {fr-en: 1}}, {fr: laisser tomber, cost: {fr-en: 2}}]
  let go: {fr: "lâcher, lâcher prise, laisser partir", cost: {en-fr: -0.3}}
  let in: [{fr: laisser entrer, cost: {fr-en: -1.5}}, {fr: faire entrer, cost: {fr-en: 1}}]
  let know: [{fr: faire savoir, cost: {en-fr: -0.3}}, {fr: prévenir, cost: {en-fr: -0.3, fr-en: 1}}]
  let out: {fr: laisser sortir, cost: {fr-en: -1.5}}
  let slip: {fr: laisser échapper, cost: -1.5}
  take:
    - prendre
    - {fr: "emporter, amener", cost: 1}
    - {fr: accepter, mainly: en-fr, cost: 1}
    - {fr: supporter, mainly: en-fr, cost: 1}
    - {fr: mettre, mainly: en-fr, cost: 1}
    - {fr: emmener, cost: {en-fr: 1}}
    - {fr: emmener, if_en: "(x :ARG2 (y :class human))", mainly: en-fr, cost: -8}
    - fr: passer
      if_en: "(x :ARG2 (y / exam.n|examination.n|test.n))"
      if_fr: "(x :ARG2 (y / examen.n|test.n))"
      cost: {en-fr: -9, fr-en: -1}
    - fr: faire
      if_en: "(x :ARG2 (y / break.n|nap.n|step.n|stroll.n|tour.n|trip.n|walk.n))"
      if_fr: "(x :ARG2 (y / pause.n|promenade.n|sieste.n|voyage.n))"
      cost: {en-fr: -10, fr-en: -1}
    - fr: suivre
      if_en: "(x :ARG2 (y / advice.n|class.n|course.n))"
      if_fr: "(x :ARG2 (y / conseil.n|cours.n))"
      cost: {en-fr: -11, fr-en: -1}
  take advantage: {fr: profiter, cost: {en-fr: -1.5}}
  take after: [{fr: tenir de, cost: -0.3}, {fr: ressembler, cost: {en-fr: -0.3, fr-en: 2}}]
  take apart: démonter
  take away: {fr: "emporter, enlever, retirer, emmener", cost: {fr-en: 2}}
  take back:
    - {fr: reprendre, cost: {fr-en: 1}}
    - {fr: retirer, cost: {fr-en: 2}}
    - {fr: ramener, cost: {fr-en: 1}}
  take by surprise: {fr: prendre par surprise, cost: -1.5}
  take charge: {fr: "prendre en charge, se charger", cost: {en-fr: -1.5, fr-en: -0.3}}
  take down: [décrocher, {fr: démonter, cost: {fr-en: 1}}]
  take effect: [{fr: prendre effet, cost: -1.5}, {fr: entrer en vigueur, cost: -1.5}]
  take for: {fr: prendre pour, cost: -0.3}
  take for granted: {fr: "tenir pour acquis, prendre pour acquis", cost: -1.5}
  take hold: {fr: saisir, cost: {en-fr: -0.3, fr-en: 2}}
  take in: [{fr: accueillir, cost: {fr-en: 1}}, {fr: tromper, mainly: en-fr}]
  take into account, take into consideration:
    - {fr: prendre en compte, cost: -1.5}
    - {fr: tenir compte, cost: {en-fr: -1.5, fr-en: 1}}
    - {fr: prendre en considération, cost: -1.5}
  take it easy: {fr: se détendre, cost: {en-fr: -1.5, fr-en: 0.7}}
  take note: {fr: prendre note, cost: -1.5}
  take on: [assumer, {fr: embaucher, cost: {fr-en: 1}}]
  take over: [{fr: prendre le relais, cost: {fr-en: -1.5}}, {fr: reprendre, cost: {fr-en: 2}}]
  take pity: {fr: avoir pitié, cost: -1.5}
  take pride: {fr: tirer fierté, cost: -1.5}
  take revenge: {fr: se venger, cost: {en-fr: -1.5, fr-en: -0.3}}
  take seriously: {fr: prendre au sérieux, cost: -1.5}
  take shelter, take cover: {fr: s'abriter, cost: {en-fr: -1.5, fr-en: -0.3}}
  take turns: {fr: se relayer, cost: -0.3}
  take up:
    - {fr: occuper, cost: {fr-en: 1}}
    - {fr: commencer, mainly: en-fr}
    - {fr: relever, cost: {fr-en: 1}}

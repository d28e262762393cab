# English and French verbs: taking.
format: 1

verbs:
  get:
    - obtenir
    - {fr: recevoir, cost: {fr-en: 1}}
    - {fr: avoir, only: en-fr}
    - {fr: prendre, only: en-fr}
    - {fr: trouver, only: en-fr}
    - {fr: acheter, only: en-fr}
    - se procurer
    - {fr: comprendre, only: en-fr}
    - {fr: attraper, only: en-fr}
    - {fr: apporter, only: en-fr}
    - aller chercher
    - fr: recevoir
      if_en: "(x :ARG2 (y / answer.n|call.n|email.n|gift.n|invitation.n|letter.n|mail.n|message.n|\
        news.n|package.n|present.n|prize.n|reply.n))"
      only: en-fr
      cost: -12
    - {fr: trouver, if_en: "(x :ARG2 (y / job.n))", only: en-fr, cost: -13}
  get back:
    - {fr: revenir, cost: {fr-en: 2}}
    - {fr: rentrer, cost: {fr-en: 2}}
    - {fr: récupérer, cost: {fr-en: 2}}
  get persuade: {fr: convaincre, only: en-fr}
  get rid: se débarrasser
  keep:
    - garder, conserver
    - {fr: tenir, cost: {fr-en: 1}}
    - {fr: maintenir, cost: {fr-en: 1}}
    - fr: tenir
      if_en: "(x :ARG2 (y / diary.n|promise.n|word.n))"
      if_fr: "(x :ARG2 (y / journal.n|parole.n|promesse.n))"
      cost: {en-fr: -5, fr-en: -1}
  keep an eye: [garder un œil, {fr: surveiller, cost: {fr-en: 1}}]
  keep away: [se tenir à l'écart, {fr: s'éloigner, cost: {fr-en: 1}}]
  keep company: tenir compagnie
  keep going: {fr: continuer, cost: {fr-en: 2}}
  keep in mind, bear in mind: garder à l'esprit
  keep in touch, stay in touch: rester en contact, garder le contact
  keep out: {fr: rester à l'écart, cost: {fr-en: 1}}
  keep quiet: [{fr: se taire, cost: {fr-en: 1}}, garder le silence]
  keep silent: [{fr: garder le silence, cost: {fr-en: 1}}, {fr: se taire, cost: {fr-en: 2}}]
  keep stay: {fr: rester, cost: {fr-en: 2}}
  keep track: {fr: suivre, cost: {fr-en: 2}}
  keep up:
    - {fr: suivre, cost: {fr-en: 1}}
    - {fr: continuer, cost: {fr-en: 2}}
    - {fr: maintenir, cost: {fr-en: 2}}
  keep waiting: faire attendre
  keep watch: monter la garde
  leave alone: laisser tranquille, laisser en paix
  leave behind:
    - {fr: laisser, cost: {fr-en: 2}}
    - {fr: abandonner, cost: {fr-en: 2}}
    - {fr: oublier, cost: {fr-en: 1}}
  leave for: partir pour
  leave out: [{fr: omettre, cost: {fr-en: 1}}, {fr: exclure, cost: {fr-en: 2}}]
  let down: [{fr: décevoir, cost: {fr-en: 1}}, {fr: laisser tomber, cost: {fr-en: 2}}]
  let go: lâcher, lâcher prise, laisser partir
  let in: [laisser entrer, {fr: faire entrer, cost: {fr-en: 1}}]
  let know: [faire savoir, {fr: prévenir, cost: {fr-en: 1}}]
  let out: laisser sortir
  take:
    - prendre
    - {fr: emporter, cost: 1}
    - {fr: amener, cost: 1}
    - {fr: accepter, only: en-fr, cost: 1}
    - {fr: supporter, only: en-fr, cost: 1}
    - {fr: mettre, only: en-fr, cost: 1}
    - {fr: emmener, cost: {en-fr: 1}}
    - {fr: emmener, if_en: "(x :ARG2 (y :class human))", only: en-fr, cost: -8}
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
  take a look: [jeter un œil, {fr: jeter un coup d'œil, cost: {fr-en: 1}}]
  take advantage: profiter
  take after: [tenir de, {fr: ressembler, cost: {fr-en: 2}}]
  take apart: démonter
  take away:
    - {fr: emporter, cost: {fr-en: 2}}
    - {fr: enlever, cost: {fr-en: 2}}
    - {fr: retirer, cost: {fr-en: 2}}
    - {fr: emmener, cost: {fr-en: 2}}
  take back:
    - {fr: reprendre, cost: {fr-en: 1}}
    - {fr: retirer, cost: {fr-en: 2}}
    - {fr: ramener, cost: {fr-en: 1}}
  take by surprise: prendre par surprise
  take charge: prendre en charge, se charger
  take down: [décrocher, {fr: démonter, cost: {fr-en: 1}}]
  take effect: prendre effet, entrer en vigueur
  take for: prendre pour
  take for granted: tenir pour acquis, prendre pour acquis
  take hold: {fr: saisir, cost: {fr-en: 2}}
  take in: [{fr: accueillir, cost: {fr-en: 1}}, {fr: tromper, only: en-fr}]
  take into account, take into consideration:
    - prendre en compte
    - {fr: tenir compte, cost: {fr-en: 1}}
    - prendre en considération
  take it easy: {fr: se détendre, cost: {fr-en: 1}}
  take note: prendre note
  take on: [assumer, {fr: embaucher, cost: {fr-en: 1}}]
  take over: [prendre le relais, {fr: reprendre, cost: {fr-en: 2}}]
  take pity: avoir pitié
  take pride: tirer fierté
  take revenge: se venger
  take seriously: prendre au sérieux
  take shelter, take cover: s'abriter
  take turns: se relayer
  take up: [{fr: occuper, cost: {fr-en: 1}}, {fr: commencer, only: en-fr}]

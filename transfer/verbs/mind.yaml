# English and French verbs: mind.
format: 1

verbs:
  agree: {fr: "être d'accord, se mettre d'accord", cost: {fr-en: -0.3}}
  agree on:
    - {fr: se mettre d'accord, cost: {en-fr: -0.3, fr-en: 0.7}}
    - {fr: être d'accord sur, cost: -0.3}
    - {fr: convenir de, cost: {en-fr: -0.3, fr-en: 0.7}}
    - {fr: s'accorder sur, mainly: fr-en, cost: -0.7}
  assume: {fr: "supposer, présumer, assumer", cost: {fr-en: 1}}
  believe: [croire, {fr: penser, cost: {fr-en: 1}}]
  believe in: [{fr: croire en, cost: {en-fr: -0.7}}, {fr: croire à, mainly: fr-en, cost: -0.3}]
  bring someone to: {fr: amener, cost: {fr-en: 2}}
  calculate: calculer
  check: [vérifier, {fr: contrôler, cost: {fr-en: 1}}, {fr: consulter, cost: {fr-en: 2}}]
  check in: {fr: s'enregistrer, cost: {fr-en: -0.3}}
  check out:
    - {fr: vérifier, cost: {en-fr: -0.7, fr-en: 2}}
    - {fr: regarder, cost: {en-fr: -0.7, fr-en: 2}}
    - {fr: mater, cost: {en-fr: -0.7}}
    - {fr: jeter un œil, cost: {en-fr: -0.7, fr-en: 1.7}}
    - {fr: quitter l'hôtel, mainly: fr-en, cost: 1}
  check something for:
    - {fr: rechercher dans, cost: 2}
    - fr: rechercher dans
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG2 (y / error.n|mistake.n|damage.n|leak.n|virus.n|defect.n|weapon.n))"
  choose: choisir
  compare: comparer
  concentrate, focus: {fr: se concentrer, cost: {fr-en: -0.3}}
  consider:
    - considérer, envisager
    - {fr: estimer, cost: {fr-en: 1}}
    - {fr: réfléchir à, cost: {fr-en: 1.7}}
  count: compter
  count on:
    - {fr: compter sur, cost: {en-fr: -1, fr-en: -0.3}}
    - {fr: compter faire, cost: {en-fr: -1, fr-en: 2}}
  decide: [décider, {fr: se décider, cost: {fr-en: -0.3}}, {fr: trancher, cost: {fr-en: 1}}]
  depend on: {fr: compter sur, mainly: en-fr, cost: -0.3}
  desire: {fr: désirer, cost: {fr-en: 1}}
  disagree: [{fr: être en désaccord, cost: {fr-en: -0.3}}, {fr: désapprouver, cost: {fr-en: 1}}]
  discover: découvrir
  doubt: douter
  dream: rêver
  escape avoid: échapper
  examine: examiner
  expect:
    - {fr: s'attendre, cost: {fr-en: -0.3}}
    - {fr: attendre, cost: {fr-en: 2}}
    - {fr: "espérer, compter faire", cost: {fr-en: 1}}
    - {fr: penser, mainly: fr-en, cost: 3}
  feel like:
    - fr: avoir envie
      cost: {en-fr: -1}
      unless_en:
        - "(x :ARG2 (y :class human))"
        - "(x :ARG2 (y / it.pron|this.pron|that.pron|failure.n|idiot.n|fool.n|stranger.n))"
    - {fr: avoir l'impression de, cost: {en-fr: -1, fr-en: -0.3}}
    - {fr: avoir l'impression, cost: {en-fr: -1, fr-en: 1.7}}
  find out:
    - {fr: découvrir, cost: {en-fr: -0.7, fr-en: 1}}
    - {fr: apprendre, cost: {en-fr: -0.7, fr-en: 1}}
    - {fr: savoir, mainly: en-fr, cost: -0.7}
  foresee: {fr: prévoir, cost: {fr-en: 1}}
  forget: oublier
  get a hold:
    - {fr: joindre, cost: {en-fr: -0.3, fr-en: 2}}
    - {fr: mettre la main, cost: {en-fr: -0.3, fr-en: 0.7}}
  go back up: {fr: remonter, cost: {en-fr: -0.3, fr-en: 2}}
  guess: [{fr: supposer, cost: {fr-en: 2}}, deviner, {fr: imaginer, cost: {fr-en: 1}}]
  hesitate: hésiter
  hope: espérer
  hope for: {fr: espérer, cost: {en-fr: -1, fr-en: 2}}
  identify with: {fr: s'identifier, cost: {en-fr: -1, fr-en: -0.3}}
  ignore: [ignorer, {fr: négliger, cost: {fr-en: 1}}]
  imagine: [imaginer, {fr: s'imaginer, cost: {fr-en: -0.3}}]
  intend: [{fr: avoir l'intention, cost: {fr-en: -0.3}}, compter faire]
  invent: inventer
  judge: juger
  keep from: {fr: empêcher, cost: {en-fr: -0.3, fr-en: 1}}
  know:
    - savoir
    - {fr: connaître, cost: {en-fr: 1}}
    - {fr: connaître, if_en: "(x :ARG2 (y :class human|place))", mainly: en-fr, cost: -3}
    - {fr: connaître, if_en: "(x :ARG2 (y :number n))", mainly: en-fr, cost: -4}
  know about:
    - {fr: être au courant, cost: {en-fr: -1, fr-en: -0.3}}
    - {fr: connaître, cost: {en-fr: -1, fr-en: 1}}
    - {fr: savoir, cost: {en-fr: -1, fr-en: 2}, unless_en: "(x :ARG2 (y / *.n))"}
    - {fr: s'y connaître, mainly: fr-en, cost: -1}
  know how: savoir faire
  learn: apprendre
  learn how: {fr: apprendre, cost: {fr-en: 2}}
  mean:
    - {fr: vouloir dire, cost: {fr-en: -0.7}}
    - signifier
    - {fr: avoir l'intention, cost: {fr-en: 0.7}}
  measure: mesurer
  meet up with: {fr: retrouver, cost: {en-fr: -0.7, fr-en: 2}}
  mind: {fr: faire attention, mainly: en-fr, cost: 1}
  misunderstand: {fr: "comprendre de travers, se méprendre", cost: {fr-en: -0.3}}
  need:
    - fr: avoir besoin
      unless_en: "(x :ARG2 (v / *.v :ARG1 (n / help.n|money.n|time.n|medicine.n|permission.n|\
        information.n|water.n|advice.n|key.n|tool.n|knife.n|pen.n|passport.n|visa.n|ticket.n|\
        glasses.n|courage.n|minute.n|hour.n|day.n|week.n|dollar.n|signature.n|password.n|license.n|\
        ladder.n|support.n|paper.n|room.n|space.n|reason.n|excuse.n|cooperation.n|patience.n|\
        energy.n|oxygen.n|food.n)))"
  nickname: surnommer
  notice:
    - remarquer
    - {fr: s'apercevoir, cost: {fr-en: -0.3}}
    - {fr: constater, mainly: fr-en, cost: -0.3}
  pay attention: {fr: faire attention, cost: {en-fr: -1}}
  plan:
    - prévoir, planifier
    - {fr: compter faire, cost: {fr-en: 2}}
    - projeter
    - {fr: avoir l'intention, cost: {fr-en: 1.7}}
    - {fr: envisager, cost: {fr-en: 1}}
  predict: prédire
  prove: prouver
  prove be: {fr: "s'avérer, se révéler", cost: {fr-en: 0.7}}
  realize:
    - {fr: se rendre compte, cost: {fr-en: -0.3}}
    - réaliser
    - prendre conscience
    - {fr: s'apercevoir, cost: {fr-en: 0.7}}
    - {fr: comprendre, cost: {fr-en: 2}}
    - {fr: s'aviser, mainly: fr-en, cost: -0.3}
  recall: {fr: "se rappeler, se souvenir", cost: {fr-en: 0.7}}
  recognize: reconnaître
  reflect on: {fr: réfléchir à, cost: {en-fr: -1, fr-en: 1.7}}
  rely:
    - {fr: compter sur, cost: {fr-en: 0.7}}
    - {fr: se fier, cost: {fr-en: 0.7}}
    - {fr: dépendre, cost: {fr-en: 1}}
    - {fr: se baser, mainly: fr-en, cost: -0.3}
    - {fr: se fonder, mainly: fr-en, cost: -0.3}
    - {fr: se reposer sur, mainly: fr-en, cost: -1}
  remember: [{fr: "se souvenir, se rappeler", cost: {fr-en: -0.3}}, {fr: retenir, cost: {fr-en: 2}}]
  remember to: penser à faire
  solve: [résoudre, {fr: régler, cost: {fr-en: 2}}]
  study: [étudier, réviser, {fr: bûcher, mainly: fr-en}]
  suppose: [supposer, {fr: présumer, cost: {fr-en: 2}}]
  suspect: [soupçonner, suspecter, {fr: se douter, cost: {fr-en: -0.3}}]
  talk into: {fr: convaincre, cost: {en-fr: -0.3, fr-en: 1}}
  talk out: {fr: dissuader, cost: {en-fr: -0.7, fr-en: 2}}
  teach: enseigner, apprendre à
  tell about: {fr: parler de, cost: {en-fr: -0.3, fr-en: 1.7}}
  think:
    - penser
    - {fr: réfléchir, cost: {en-fr: 1}}
    - {fr: croire, cost: 1}
    - {fr: estimer, cost: {en-fr: 1, fr-en: 2}}
  think about: [{fr: "penser à, réfléchir à", cost: -0.3}, {fr: songer, cost: {en-fr: -0.3}}]
  think of: {fr: penser de, cost: {en-fr: -1, fr-en: -0.3}}
  think over: {fr: réfléchir à, cost: {en-fr: -1.5, fr-en: 0.7}}
  understand: [comprendre, {fr: saisir, cost: {fr-en: 2}}, piger, capter]
  verify: {fr: vérifier, cost: {fr-en: 1}}
  want: [vouloir, {fr: avoir envie, cost: {fr-en: 1}}, désirer]
  wish: [souhaiter, {fr: désirer, cost: {fr-en: 2}}, {fr: aimer, mainly: en-fr}]
  wish for: {fr: souhaiter, cost: {en-fr: -1, fr-en: 1}}
  wonder: {fr: "se demander, s'interroger", cost: {fr-en: -0.3}}

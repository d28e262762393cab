# English and French verbs: exchange.
format: 1

verbs:
  accept: [accepter, {fr: se résigner, mainly: fr-en, cost: -0.3}]
  afford: {fr: "avoir les moyens, se permettre, s'offrir", cost: {fr-en: -0.3}}
  agree to:
    - {fr: accepter, cost: {en-fr: -0.7, fr-en: 1}}
    - {fr: consentir, cost: {en-fr: -0.7, fr-en: 1}}
  borrow: emprunter
  bring:
    - apporter, amener
    - {fr: "emmener, rapporter", cost: {fr-en: 1}}
    - {fr: amener, if_en: "(x :ARG2 (y :class human))", mainly: en-fr, cost: -5}
  bring about: {fr: provoquer, cost: {en-fr: -0.3, fr-en: 1}}
  bring along: {fr: amener, cost: {fr-en: 2}}
  bring back: [ramener, {fr: rapporter, cost: {fr-en: 2}}]
  bring down: {fr: "abattre, descendre", cost: {fr-en: 2}}
  bring in: [faire entrer, {fr: rapporter, cost: {fr-en: 2}}]
  bring out: {fr: sortir, cost: {fr-en: 2}}
  bring together: réunir
  bring up:
    - {fr: élever, cost: {fr-en: 1}}
    - {fr: soulever, cost: {fr-en: 2}}
    - {fr: évoquer, cost: {fr-en: 1}}
  buy: acheter
  deliver: livrer
  distribute: distribuer, répartir
  earn:
    - {fr: gagner, cost: {fr-en: 1}}
    - {fr: toucher, cost: {fr-en: 2}}
    - fr: gagner
      if_fr: "(x :ARG2 (y / argent.n|dollar.n|euro.n|salaire.n|vie.n|yen.n))"
      mainly: fr-en
      cost: -1
  exchange: échanger
  give:
    - donner
    - {fr: offrir, cost: {fr-en: 1}}
    - {fr: accorder, cost: {fr-en: 1}}
    - {fr: faire, mainly: en-fr}
    - fr: faire
      cost: {en-fr: -5, fr-en: -1}
      if_en: "(x :ARG2 (y / discount.n|presentation.n|speech.n))"
      if_fr: "(x :ARG2 (y / discours.n))"
    - {fr: prodiguer, mainly: fr-en}
  give away: {fr: "donner, révéler", cost: {fr-en: 1}}
  give back: rendre
  give birth: {fr: "donner naissance, accoucher", cost: {en-fr: -0.3}}
  give in: {fr: céder à, cost: {fr-en: -0.3}}
  give out, hand out: {fr: distribuer, cost: {fr-en: 1}}
  give rise: {fr: donner lieu, cost: {en-fr: -0.3}}
  give way, yield to: {fr: céder à, cost: {en-fr: -0.3, fr-en: 0.7}}
  hand: [{fr: "passer, donner, remettre", cost: {fr-en: 2}}, {fr: tendre, cost: {fr-en: 1}}]
  hand in: {fr: "remettre, rendre", cost: {fr-en: 2}}
  hand over: {fr: remettre, cost: {en-fr: -0.7, fr-en: 2}}
  have a look:
    - {fr: jeter un œil, cost: {en-fr: -0.3, fr-en: 0.7}}
    - {fr: jeter un coup d'œil, cost: {en-fr: -0.3, fr-en: 1.7}}
  invest: investir
  lend, loan: prêter
  lose: perdre, égarer, paumer
  obtain: {fr: obtenir, cost: {fr-en: 1}}
  offer: [offrir, {fr: proposer, cost: {fr-en: 1}}]
  owe: devoir argent
  pass out give: {fr: distribuer, cost: {en-fr: -0.7, fr-en: 2}}
  pay: [payer, {fr: régler, cost: {fr-en: 2}}, {fr: rétribuer, mainly: fr-en}]
  pay a visit: {fr: rendre visite, cost: {en-fr: -1, fr-en: 1}}
  pay back: {fr: rembourser, cost: {en-fr: -0.7}}
  pay for: {fr: payer, cost: {en-fr: -1, fr-en: 1}}
  pay off: [{fr: rembourser, cost: {en-fr: -0.7, fr-en: 1}}, {fr: payer, mainly: en-fr, cost: -0.7}]
  provide: fournir, procurer
  provide with: {fr: fournir, cost: {en-fr: -0.7, fr-en: 2}}
  receive: recevoir
  receive from: recevoir de
  refuse: [refuser, {fr: se refuser, mainly: fr-en, cost: -0.3}]
  reject: rejeter
  rent: louer
  reserve, book: réserver
  rob:
    - {fr: voler dérober, cost: {fr-en: 1}}
    - dévaliser
    - {fr: cambrioler, cost: {fr-en: 2}}
    - {fr: braquer, cost: {fr-en: 1}}
  save up: {fr: économiser, cost: {en-fr: -0.7, fr-en: 1}}
  save up for: {fr: économiser pour, mainly: en-fr}
  sell: [vendre, {fr: se vendre, cost: {fr-en: -0.3}}]
  sell out: {fr: vendre, mainly: en-fr, cost: -0.7}
  send: envoyer
  send away: {fr: renvoyer, cost: {en-fr: -0.7, fr-en: 2}}
  send back: {fr: renvoyer, cost: {en-fr: -0.7, fr-en: 2}}
  send for: [{fr: faire venir, cost: {en-fr: -1}}, {fr: appeler, mainly: en-fr, cost: -1}]
  send out, send off:
    - {fr: envoyer, cost: {en-fr: -0.7, fr-en: 1}}
    - {fr: expédier, cost: {en-fr: -0.7, fr-en: 1}}
  serve: servir
  serve as: {fr: servir de, cost: {fr-en: -0.3}}
  share: partager
  spend:
    - dépenser
    - {fr: consacrer, cost: {fr-en: 1}}
    - {fr: passer, cost: {fr-en: 2}}
    - fr: passer
      if_en: "(x :ARG2 (y :class time))"
      if_fr: "(x :ARG2 (y :class time))"
      cost: {en-fr: -4, fr-en: -1}
    - fr: passer
      if_en: "(x :ARG2 (y / holiday.n|life.n|rest.n|vacation.n))"
      if_fr: "(x :ARG2 (y / reste.n|vacances.n|vie.n))"
      cost: {en-fr: -5, fr-en: -1}
  steal: [voler dérober, dérober, {fr: piquer, cost: {fr-en: 2}}, chiper]
  supply: [{fr: fournir, cost: {fr-en: 1}}, approvisionner]
  waste:
    - gaspiller
    - {fr: perdre, mainly: en-fr}
    - {fr: gâcher, cost: {fr-en: 2}}
    - {fr: perdre, if_en: "(x :ARG2 (y / time.n))", mainly: en-fr, cost: -4}

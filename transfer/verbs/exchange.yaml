# English and French verbs: exchange.
format: 1

verbs:
  accept: accepter
  agree to: {fr: accepter, cost: {fr-en: 1}}
  borrow: emprunter
  bring: apporter, amener
  bring back: ramener
  buy: acheter
  deliver: livrer
  distribute: distribuer
  earn: {fr: gagner, cost: {fr-en: 1}}
  exchange: échanger
  get: [obtenir, {fr: recevoir, cost: {fr-en: 1}}]
  get rid: se débarrasser
  give: donner
  give back: rendre
  invest: investir
  keep: garder
  lend: prêter
  lose: perdre
  obtain: {fr: obtenir, cost: {fr-en: 1}}
  offer: offrir
  owe: devoir argent
  pay: payer
  pay for: {fr: payer, cost: {fr-en: 1}}
  provide, supply: fournir
  receive: recevoir
  refuse: refuser
  reject: rejeter
  rent: louer
  reserve, book: réserver
  sell: vendre
  send: envoyer
  serve: servir
  share: partager
  spend:
    - dépenser
    - {fr: passer, if_en: "(x :ARG2 (y :class time))", if_fr: "(x :ARG2 (y :class time))", cost: -2}
  steal: voler dérober
  take: prendre, emmener
  waste: gaspiller

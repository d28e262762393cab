# Idioms and governed prepositions of speech, thought and dealings.
format: 1

verbs:
  leaf through: {fr: feuilleter, mainly: fr-en, cost: -1}
  learn of: {fr: apprendre, mainly: en-fr, cost: -0.3}
  let his guard down: {fr: baisser la garde, mainly: en-fr, cost: -2.5}
  let my guard down: {fr: baisser la garde, mainly: en-fr, cost: -2.5}
  let your guard down: {fr: baisser la garde, cost: -2.5}
  look around: {fr: regarder aux alentours, mainly: fr-en, cost: -1}
  look at the big picture: {fr: prendre du recul, mainly: en-fr, cost: -3}
  look familiar: {fr: dire quelque chose, mainly: en-fr, cost: -2}
  look great on: {fr: aller bien à, mainly: en-fr, cost: -2.5}
  look her age: {fr: faire son âge, mainly: en-fr, cost: -2}
  look his age: {fr: faire son âge, cost: -2}
  look in the mirror: {fr: se regarder dans le miroir, cost: -1.5}
  look it: {fr: en avoir l'air, cost: 0}
  look like rain: {fr: menacer de pleuvoir, cost: -2.5}
  look nice on: {fr: aller bien à, mainly: en-fr, cost: -1.5}
  look out for: {fr: faire attention, mainly: en-fr, cost: 0}
  look so much alike: {fr: se ressembler tellement, cost: {en-fr: -2, fr-en: 0}}
  look very much alike: {fr: se ressembler beaucoup, cost: {en-fr: -2, fr-en: 0}}
  look your age:
    - {fr: faire votre âge, cost: -2}
    - {fr: faire ton âge, mainly: fr-en, cost: -2}
  lose his marbles: {fr: perdre la boule, mainly: en-fr, cost: -2.5}
  lose my marbles: {fr: perdre la boule, mainly: en-fr, cost: -2.5}
  lose track of the time: {fr: perdre la notion du temps, mainly: en-fr, cost: -3}
  lose your marbles: {fr: perdre la boule, cost: {en-fr: -2.5, fr-en: 0}}
  mean any harm: {fr: penser à mal, cost: -1}
  mean for someone: {fr: vouloir, mainly: en-fr, cost: -1}
  motion someone to: {fr: faire signe de, cost: -0.5}
  order around: {fr: donner des ordres, mainly: en-fr, cost: -1.5}
  oversleep: {fr: louper le réveil, mainly: fr-en, cost: -2}
  owe big time: {fr: devoir une fière chandelle, cost: -3}
  pay attention: {fr: prêter attention, mainly: fr-en, cost: -1}
  pay my own way: {fr: payer ma part, cost: -2}
  point at: {fr: pointer du doigt, mainly: fr-en, cost: -2}
  point her finger: {fr: montrer du doigt, mainly: en-fr, cost: -2.5}
  read lips: {fr: lire sur les lèvres, cost: -2}
  receive orders: {fr: recevoir l'ordre, cost: 0}
  remember me to: {fr: saluer de ma part, cost: {en-fr: -2, fr-en: 0}}
  repeat itself: {fr: se répéter, mainly: en-fr, cost: -0.5}
  save:
    - {fr: faire gagner, mainly: fr-en, cost: 1.5}
    - {fr: faire économiser, mainly: fr-en, cost: 0}
  say otherwise: {fr: dire le contraire, cost: -1}
  say thanks: {fr: dire merci, mainly: en-fr, cost: -1.5}
  scare the hell: {fr: faire une peur bleue, mainly: en-fr, cost: -3}
  scare the living daylights: {fr: faire une peur bleue, mainly: en-fr, cost: -3}
  see: {fr: voir voir, mainly: fr-en, cost: 3}
  see better days: {fr: connaître des jours meilleurs, cost: -2}
  see the big picture: {fr: avoir une vue d'ensemble, cost: {en-fr: -3, fr-en: 0}}
  sell like hot cakes: {fr: se vendre comme des petits pains, cost: -3}
  send up: {fr: faire monter, mainly: en-fr, cost: -1.5}
  set the tone: {fr: donner le ton, cost: -1.5}
  show the ropes: {fr: mettre au courant, mainly: en-fr, cost: -2.5}
  smell a rat: {fr: se douter de quelque chose, cost: -2}
  stare: {fr: fixer du regard, mainly: fr-en, cost: -2}
  stay in bed: {fr: garder le lit, mainly: fr-en, cost: -2}
  steal a glance: {fr: jeter un coup d'œil, mainly: en-fr, cost: -2}
  swear in: {fr: faire prêter serment, cost: {en-fr: -1.5, fr-en: 0}}
  take good care: {fr: s'occuper bien, mainly: fr-en, cost: -1.5}
  talk nonsense:
    - {fr: raconter des conneries, mainly: fr-en, cost: -2}
    - {fr: raconter de conneries, mainly: fr-en, cost: -2}
    - {fr: raconter n'importe quoi, mainly: fr-en, cost: -2}
  taste funny: {fr: avoir un drôle de goût, cost: -2}
  taste weird: {fr: avoir un drôle de goût, mainly: en-fr, cost: -2}
  tell all about: {fr: parler de, mainly: en-fr, cost: -1}
  think of something: {fr: penser à, mainly: en-fr, cost: 0}
  threaten to kill: {fr: menacer de mort, cost: -1}
  touch a nerve: {fr: toucher un point sensible, cost: -2}
  touch down: {fr: atterrir, mainly: en-fr, cost: -1.5}
  trouble oneself: {fr: se déranger, cost: 0}
  turn green: {fr: virer au vert, mainly: fr-en, cost: -2}
  turn red: {fr: virer au rouge, mainly: fr-en, cost: -2}
  turn white: {fr: virer au blanc, mainly: fr-en, cost: -2}
  turn yellow: {fr: virer au jaune, mainly: fr-en, cost: -2}
  watch after: {fr: surveiller, mainly: en-fr, cost: -1}
  watch for: {fr: guetter, cost: {en-fr: -0.5, fr-en: 0}}
  watch too much tv: {fr: regarder trop la télévision, cost: {en-fr: -2, fr-en: 0}}
  wave at: {fr: saluer de la main, cost: {en-fr: 0, fr-en: -2}}
  win the lottery: {fr: gagner à la loterie, cost: -2}

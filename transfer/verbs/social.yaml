# English and French verbs: social.
format: 1

verbs:
  adopt: adopter
  allow, permit: permettre, autoriser
  approve: approuver
  arrest: {fr: arrêter, cost: {fr-en: 1}}
  attack: attaquer
  attend: assister
  attract: attirer
  beat: battre
  behave: se comporter
  bet: parier
  betray: trahir
  cancel: annuler
  celebrate: célébrer, fêter
  cheat: tricher
  commit: commettre
  consult: consulter
  control: contrôler
  deceive: tromper
  defend: défendre
  despise: mépriser
  divorce: divorcer
  elect: élire
  employ: employer
  encourage: encourager
  fight: se battre, combattre
  fire, dismiss: licencier, renvoyer
  forbid: interdire
  force: forcer, obliger
  get married: se marier
  help: aider
  hire: engager, embaucher
  hurt, injure: blesser
  invite: inviter
  involve: impliquer
  join: rejoindre
  kill: tuer
  let: laisser
  manage: gérer, diriger
  marry: épouser
  meet: rencontrer, se rencontrer
  obey: obéir
  offend: offenser
  organize: organiser
  participate, take part: participer
  postpone: reporter
  prevent: empêcher
  protect: protéger
  punish: punir
  release: libérer
  resign: démissionner
  resist: résister
  save: [sauver, économiser, {fr: enregistrer, cost: {fr-en: 1}}]
  scold: gronder
  support: soutenir
  take care, look after: s'occuper, prendre soin
  treat: traiter
  visit: [visiter, {fr: rendre visite, if_en: "(x :ARG2 (y :class human))", cost: {en-fr: -2}}]
  vote: voter
  welcome: accueillir
  win: gagner
  work: travailler, fonctionner

# English and French verbs: social.
format: 1

verbs:
  adopt: adopter
  allow, permit: permettre, autoriser
  approve: approuver
  arrest: {fr: arrêter, cost: {fr-en: 1}}
  associate: associer
  associate with: {fr: fréquenter, cost: {fr-en: 2}}
  attack: attaquer
  attend: [assister, {fr: fréquenter, cost: {fr-en: 1}}]
  attract: attirer
  beat: [battre, {fr: vaincre, cost: {fr-en: 1}}]
  beat up: tabasser
  befriend: se lier d'amitié
  behave: se comporter, se conduire
  belittle, put down belittle: rabaisser, dénigrer
  benefit someone: profiter à
  bet: parier
  betray: trahir
  cancel: annuler
  celebrate: fêter, célébrer, faire la fête
  cheat: [tricher, {fr: tromper, cost: {fr-en: 1}}]
  comfort: [réconforter, {fr: consoler, cost: {fr-en: 1}}]
  commemorate: commémorer
  commit: commettre
  communicate: communiquer
  compliment: complimenter
  confide: [se confier, {fr: confier, cost: {fr-en: 1}}]
  consent: consentir
  console: consoler
  consult: consulter
  control: [contrôler, {fr: maîtriser, cost: {fr-en: 1}}]
  correspond: correspondre
  deceive: tromper
  defend: défendre
  despise: mépriser
  disapprove: désapprouver
  discourage: décourager
  disdain: [{fr: mépriser, cost: {fr-en: 2}}, {fr: dédaigner, cost: {fr-en: 1}}]
  dismiss: [{fr: licencier, cost: {fr-en: 1}}, {fr: renvoyer, cost: {fr-en: 1}}]
  disown: renier
  disrespect: manquer de respect
  ditch: [{fr: larguer, cost: {fr-en: 1}}, {fr: abandonner, cost: {fr-en: 2}}]
  divorce: divorcer
  elect: élire
  employ: employer
  encourage: encourager
  engage: {fr: engager, cost: {fr-en: 1}}
  engage in: [{fr: s'engager, cost: {fr-en: 2}}, se livrer]
  enroll in: {fr: s'inscrire, cost: {fr-en: 2}}
  familiarize: familiariser
  favor: favoriser, privilégier
  fight: [se battre, combattre, {fr: lutter, cost: {fr-en: 1}}, {fr: se disputer, cost: {fr-en: 1}}]
  fight back: riposter
  fire:
    - virer
    - {fr: renvoyer, cost: {en-fr: 1}}
    - {fr: tirer feu, cost: 1}
    - {fr: licencier, cost: {en-fr: 1, fr-en: 2}}
  flatter: flatter
  forbid: [interdire, {fr: défendre, cost: {fr-en: 2}}]
  force: forcer, obliger, contraindre
  get married: se marier
  help: aider
  help out: [{fr: aider, cost: {fr-en: 1}}, donner un coup de main]
  hire: engager, embaucher, recruter
  honor: honorer
  humiliate: humilier
  hurt: blesser, faire mal, faire du mal
  inaugurate: inaugurer
  incite: inciter
  indulge: [{fr: gâter, cost: {fr-en: 1}}, s'adonner]
  injure: {fr: blesser, cost: {fr-en: 1}}
  inspire: inspirer
  interact: interagir
  invite: inviter
  involve: impliquer
  join: [rejoindre, se joindre, adhérer, {fr: joindre, cost: {fr-en: 2}}]
  join in: {fr: participer, cost: {fr-en: 2}}
  keep up with: {fr: suivre, cost: {fr-en: 2}}
  kill: tuer
  let: laisser
  look after:
    - {fr: s'occuper, cost: {fr-en: 1}}
    - {fr: prendre soin, cost: {fr-en: 1}}
    - {fr: garder, cost: {fr-en: 2}}
    - {fr: veiller sur, cost: {fr-en: 1}}
  manage: [{fr: gérer, cost: {fr-en: 1}}, {fr: diriger, cost: {fr-en: 1}}, se débrouiller]
  marry, wed: [épouser, {fr: se marier, cost: {fr-en: 1}}]
  meet:
    - rencontrer, se rencontrer
    - {fr: retrouver, cost: {fr-en: 1}}
    - se retrouver, se réunir, faire la connaissance, se voir, faire connaissance ensemble
  meet up: [{fr: retrouver, cost: {fr-en: 2}}, {fr: se retrouver, cost: {fr-en: 1}}]
  mingle: {fr: se mêler, cost: {fr-en: 2}}
  misbehave: se conduire mal
  mock: [{fr: se moquer, cost: {fr-en: 2}}, railler]
  motivate: motiver
  obey: obéir
  offend: [offenser, vexer, {fr: froisser, cost: {fr-en: 1}}]
  organize: organiser
  pamper: dorloter, choyer
  part: {fr: se séparer, cost: {fr-en: 2}}
  participate: participer
  plead with: {fr: supplier, cost: {fr-en: 1}}
  postpone: [reporter, {fr: repousser, cost: {fr-en: 2}}, {fr: décaler, cost: {fr-en: 1}}]
  praise:
    - {fr: féliciter, cost: {fr-en: 1}}
    - {fr: faire l'éloge, cost: {en-fr: 1}}
    - {fr: louer éloge, cost: {en-fr: 1}}
  prevent: [empêcher, {fr: prévenir, cost: {fr-en: 2}}, {fr: éviter, cost: {fr-en: 1}}]
  prompt: [{fr: inciter, cost: {fr-en: 2}}, {fr: pousser, cost: {fr-en: 2}}]
  protect: protéger
  punish: punir
  reassure: rassurer
  register for: {fr: s'inscrire, cost: {fr-en: 2}}
  relate to: {fr: se rapporter, cost: {fr-en: 1}}
  release: [relâcher, libérer, {fr: publier, cost: {fr-en: 1}}]
  remarry: se remarier
  reprimand, rebuke: réprimander
  reproach: [{fr: reprocher, cost: {fr-en: 1}}, faire des reproches, {fr: blâmer, cost: {fr-en: 1}}]
  resign: démissionner
  resist: résister
  ridicule: ridiculiser
  salute: {fr: saluer, cost: {fr-en: 2}}
  save:
    - sauver, économiser
    - {fr: enregistrer, cost: {fr-en: 1}}
    - épargner, sauvegarder
    - {fr: garder, cost: {fr-en: 1}}
    - fr: économiser
      if_en: "(x :ARG2 (y / dollar.n|electricity.n|energy.n|money.n|water.n))"
      only: en-fr
      cost: -7
    - {fr: gagner, if_en: "(x :ARG2 (y / time.n))", only: en-fr, cost: -8}
  scold: [gronder, {fr: réprimander, cost: {fr-en: 2}}, {fr: sermonner, cost: {fr-en: 1}}]
  scorn: [{fr: mépriser, cost: {fr-en: 2}}, dédaigner]
  shame, disgrace, dishonor: faire honte, déshonorer
  snub: snober
  submit to: {fr: se soumettre, cost: {fr-en: 1}}
  support: [soutenir, {fr: supporter, cost: {fr-en: 2}}]
  sympathize: compatir, sympathiser
  take care: [prendre soin, s'occuper, {fr: faire attention, cost: {fr-en: 1}}]
  take part: [{fr: participer, cost: {fr-en: 1}}, prendre part]
  tease: taquiner
  tempt: {fr: tenter, cost: {fr-en: 2}}
  treat: traiter, soigner
  urge: [exhorter, {fr: presser, cost: {fr-en: 2}}]
  visit:
    - visiter, rendre visite
    - {fr: rendre visite, if_en: "(x :ARG2 (y :class human))", cost: {en-fr: -3}}
    - {fr: rendre visite, if_en: "(x :ARG2 (y :class pronoun))", only: en-fr, cost: -4}
  vote: voter
  welcome: accueillir
  win: gagner, remporter
  withdraw from: {fr: se retirer, cost: {fr-en: 2}}
  work:
    - travailler, fonctionner
    - {fr: marcher, cost: {fr-en: 2}}
    - bosser
    - fr: fonctionner
      if_en: "(x :ARG1 (y / it.pron|this.pron|that.pron|machine.n|plan.n|computer.n|phone.n|\
        radio.n|television.n|elevator.n|watch.n|clock.n|system.n|method.n|engine.n|printer.n|\
        camera.n|brake.n))"
      only: en-fr
      cost: -5
    - fr: marcher
      if_fr: "(x :ARG1 (y / ce.pron|ceci.pron|machine.n|plan.n|ordinateur.n|téléphone.n|radio.n|\
        télévision.n|ascenseur.n|montre.n|système.n|méthode.n|moteur.n))"
      only: fr-en
      cost: -1

# English and French verbs: social.
format: 1

verbs:
  adhere: {fr: adhérer, cost: {fr-en: 2}}
  adopt: adopter
  allow, permit: permettre, autoriser
  approve: approuver
  arrest: {fr: arrêter, cost: {fr-en: 1}}
  attack: attaquer
  attend: [assister, {fr: fréquenter, cost: {fr-en: 1}}]
  attract: attirer
  beat: [battre, {fr: vaincre, cost: {fr-en: 1}}]
  beat up: {fr: tabasser, cost: {en-fr: -0.7}}
  behave: {fr: "se comporter, se conduire", cost: {fr-en: -0.3}}
  benefit someone: {fr: profiter à, cost: {fr-en: -0.3}}
  bet: parier
  break free: {fr: se libérer, cost: -0.3}
  cancel: annuler, décommander
  celebrate: [fêter, célébrer, {fr: faire la fête, cost: {fr-en: -0.3}}]
  cheat: [tricher, {fr: tromper, cost: {fr-en: 1}}]
  commemorate: commémorer
  commit: commettre
  condone: [cautionner, {fr: tolérer, cost: {fr-en: 2}}]
  consent: consentir
  consult: consulter
  control: [contrôler, {fr: maîtriser, cost: {fr-en: 1}}]
  deceive: tromper
  defend: défendre
  disapprove: désapprouver
  discourage: décourager
  dismiss: {fr: "licencier, renvoyer", cost: {fr-en: 1}}
  drive home:
    - {fr: raccompagner, cost: {en-fr: -1, fr-en: 1}}
    - {fr: reconduire, cost: {en-fr: -1}}
    - {fr: ramener, cost: {en-fr: -1, fr-en: 2}}
  elect: élire
  employ: employer
  empower: habiliter
  encourage: encourager
  engage: {fr: engager, cost: {fr-en: 1}}
  engage in: [{fr: s'engager, cost: {fr-en: 1.7}}, {fr: se livrer, cost: {fr-en: -0.3}}]
  enroll in: {fr: s'inscrire, cost: {en-fr: -0.7, fr-en: 1.7}}
  familiarize: familiariser
  fend off: {fr: repousser, cost: {en-fr: -0.7, fr-en: 2}}
  fight:
    - {fr: se battre, cost: {fr-en: -0.3}}
    - combattre
    - {fr: lutter, cost: {fr-en: 1}}
    - {fr: se disputer, cost: {fr-en: 0.7}}
    - {fr: se battre contre, mainly: fr-en, cost: -1}
    - {fr: lutter contre, mainly: fr-en, cost: -1}
    - {fr: se bagarrer, mainly: fr-en, cost: -0.3}
  fight back: {fr: riposter, cost: {en-fr: -0.7}}
  fire:
    - virer
    - {fr: renvoyer, cost: {en-fr: 1}}
    - {fr: tirer feu, cost: 1}
    - {fr: licencier, cost: {en-fr: 1, fr-en: 2}}
  forbid: [interdire, {fr: défendre, cost: {fr-en: 2}}]
  force: forcer, obliger, contraindre
  help: [aider, {fr: rendre service, cost: {fr-en: 1}}]
  help out:
    - {fr: aider, cost: {en-fr: -0.7, fr-en: 1}}
    - {fr: donner un coup de main, cost: {en-fr: -0.7, fr-en: -0.3}}
  help with: aider pour
  hire: engager, embaucher, recruter
  huddle: {fr: se blottir, cost: {fr-en: -0.3}}
  hurt: [blesser, faire mal, {fr: faire du mal, cost: {fr-en: -0.3}}]
  inaugurate: inaugurer
  incite: inciter
  inform of: {fr: faire part, cost: {en-fr: -0.3}}
  injure: {fr: blesser, cost: {fr-en: 1}}
  inspire: inspirer
  involve: impliquer
  join:
    - rejoindre
    - {fr: se joindre, cost: {fr-en: -0.3}}
    - adhérer
    - {fr: joindre, cost: {fr-en: 2}}
    - {fr: s'enrôler, mainly: fr-en, cost: -0.3}
  join in: {fr: participer, cost: {fr-en: 2}}
  keep up with: {fr: suivre, cost: {fr-en: 2}}
  kill: tuer
  let: laisser
  look after:
    - {fr: s'occuper, cost: {en-fr: -1, fr-en: 0.7}}
    - {fr: prendre soin, cost: {en-fr: -1, fr-en: 1}}
    - {fr: garder, cost: {en-fr: -1, fr-en: 2}}
    - {fr: veiller sur, cost: {en-fr: -1, fr-en: 0.7}}
  manage: [{fr: "gérer, diriger", cost: {fr-en: 1}}, {fr: se débrouiller, cost: {fr-en: -0.3}}]
  misbehave: {fr: se conduire mal, cost: {fr-en: -0.3}}
  motivate: motiver
  obey: obéir
  organize: organiser
  outrank: surclasser
  overstep: outrepasser
  participate: participer
  plead with: {fr: supplier, cost: {en-fr: -1, fr-en: 1}}
  postpone: [reporter, {fr: repousser, cost: {fr-en: 2}}, {fr: décaler, cost: {fr-en: 1}}]
  prevent: [empêcher, {fr: prévenir, cost: {fr-en: 2}}, {fr: éviter, cost: {fr-en: 1}}]
  prompt: {fr: "inciter, pousser", cost: {fr-en: 2}}
  protect: protéger
  punish: punir
  register for: {fr: s'inscrire, cost: {en-fr: -1, fr-en: 1.7}}
  relate to: {fr: se rapporter, cost: {en-fr: -0.3, fr-en: 0.7}}
  release: [relâcher, libérer, {fr: publier, cost: {fr-en: 1}}]
  resign: démissionner
  resist: résister
  save:
    - "sauver, économiser"
    - {fr: enregistrer, cost: {fr-en: 1}}
    - "épargner, sauvegarder"
    - {fr: garder, mainly: en-fr}
    - fr: économiser
      if_en: "(x :ARG2 (y / dollar.n|electricity.n|energy.n|money.n|water.n))"
      mainly: en-fr
      cost: -7
    - {fr: gagner, if_en: "(x :ARG2 (y / time.n))", mainly: en-fr, cost: -8}
  shake off: {fr: se débarrasser, cost: {en-fr: -0.7, fr-en: 1.7}}
  stand up to: {fr: tenir tête, cost: {en-fr: -0.7}}
  submit to: {fr: se soumettre, cost: {en-fr: -1, fr-en: 0.7}}
  support:
    - soutenir
    - {fr: supporter, cost: {fr-en: 2}}
    - subvenir
    - {fr: subvenir aux besoins, mainly: fr-en, cost: -1}
  take care:
    - {fr: prendre soin, cost: {en-fr: -0.3}}
    - {fr: s'occuper, cost: -0.3}
    - {fr: faire attention, cost: {en-fr: -0.3, fr-en: 1}}
  take home:
    - {fr: raccompagner, cost: {en-fr: -0.3, fr-en: 2}}
    - {fr: reconduire, cost: {en-fr: -0.3, fr-en: 1}}
    - {fr: ramener, cost: {en-fr: -0.3, fr-en: 2}}
  take part:
    - {fr: participer, cost: {en-fr: -0.3, fr-en: 1}}
    - {fr: prendre part, cost: {en-fr: -0.3}}
  tempt: {fr: tenter, cost: {fr-en: 2}}
  treat: traiter, soigner
  urge: [exhorter, {fr: presser, cost: {fr-en: 2}}]
  vote: voter
  wait up: {fr: attendre, cost: {en-fr: -0.7, fr-en: 2}}
  win: gagner, remporter
  withdraw from: {fr: se retirer, cost: {en-fr: -1, fr-en: 1.7}}
  work:
    - travailler
    - {fr: fonctionner, cost: {fr-en: -0.3}}
    - {fr: marcher, cost: {fr-en: 2}}
    - bosser
    - œuvrer
    - fr: fonctionner
      mainly: en-fr
      cost: -6
      if_en: "(x :ARG1 (y / it.pron|this.pron|that.pron|machine.n|plan.n|computer.n|phone.n|\
        radio.n|television.n|elevator.n|watch.n|clock.n|system.n|method.n|engine.n|printer.n|\
        camera.n|brake.n))"
    - fr: marcher
      mainly: fr-en
      cost: -1
      if_fr: "(x :ARG1 (y / ce.pron|ceci.pron|machine.n|plan.n|ordinateur.n|téléphone.n|radio.n|\
        télévision.n|ascenseur.n|montre.n|système.n|méthode.n|moteur.n))"

# English and French verbs: coming and going.
format: 1

verbs:
  arrive: arriver
  come: [venir, {fr: arriver, cost: {fr-en: 2}}]
  come across: {fr: tomber sur, cost: {fr-en: 1}}
  come again: {fr: revenir, cost: {fr-en: 2}}
  come along: {fr: venir, cost: {fr-en: 2}}
  come around: {fr: passer, cost: {fr-en: 2}}
  come back: [revenir, {fr: rentrer, cost: {fr-en: 1}}]
  come close: {fr: s'approcher, cost: {fr-en: 2}}
  come closer: {fr: s'approcher, cost: {fr-en: 2}}
  come down with: {fr: attraper, cost: {fr-en: 1}}
  come down, get down from: {fr: descendre, cost: {fr-en: 1}}
  come forward: s'avancer, se manifester
  come from: venir origine, provenir
  come home: [{fr: rentrer, cost: {fr-en: 2}}, rentrer à la maison]
  come in handy: {fr: servir, cost: {fr-en: 1}}
  come in, come into: {fr: entrer, cost: {fr-en: 1}}
  come off: se détacher
  come out: [{fr: sortir, cost: {fr-en: 1}}, {fr: sortir de, cost: {fr-en: 1}}]
  come over: [{fr: venir, cost: {fr-en: 1}}, {fr: passer, cost: {fr-en: 2}}]
  come to do: venir faire
  come to mind: {fr: venir à l'esprit, cost: {fr-en: 1}}
  come up: [{fr: monter, cost: {fr-en: 2}}, {fr: survenir, cost: {fr-en: 2}}]
  come up with: [{fr: trouver, cost: {fr-en: 2}}, {fr: proposer, cost: {fr-en: 2}}]
  do without, go without: se passer de
  enter: [entrer, pénétrer, {fr: saisir, cost: {fr-en: 2}}]
  get a haircut: se faire couper les cheveux
  get aboard: {fr: monter, cost: {fr-en: 2}}
  get along: s'entendre
  get around: {fr: se déplacer, cost: {fr-en: 1}}
  get arrive: [arriver lieu, {fr: se rendre, cost: {fr-en: 2}}, {fr: parvenir, cost: {fr-en: 2}}]
  get away:
    - {fr: s'échapper, cost: {fr-en: 1}}
    - {fr: s'enfuir, cost: {fr-en: 1}}
    - {fr: s'éloigner, cost: {fr-en: 2}}
  get by: {fr: se débrouiller, cost: {fr-en: 2}}
  get close, get closer: [{fr: s'approcher, cost: {fr-en: 1}}, se rapprocher]
  get down: [{fr: descendre, cost: {fr-en: 2}}, {fr: se baisser, cost: {fr-en: 1}}]
  get here: {fr: arriver, only: en-fr}
  get hold: [mettre la main, {fr: joindre, cost: {fr-en: 1}}]
  get home: [{fr: rentrer, cost: {fr-en: 2}}, {fr: rentrer à la maison, cost: {fr-en: 1}}]
  get in: [{fr: entrer, cost: {fr-en: 2}}, {fr: monter, cost: {fr-en: 2}}]
  get in touch: [{fr: contacter, cost: {fr-en: 1}}, prendre contact, entrer en contact]
  get in trouble, get into trouble: s'attirer des ennuis
  get into: [{fr: entrer, cost: {fr-en: 2}}, {fr: monter dans, cost: {fr-en: 2}}]
  get off: descendre de
  get on: monter dans
  get out: [{fr: sortir, cost: {fr-en: 2}}, sortir de]
  get out of bed: [sortir du lit, {fr: se lever, cost: {fr-en: 2}}]
  get over: [{fr: se remettre, cost: {fr-en: 2}}, {fr: surmonter, cost: {fr-en: 1}}]
  get some rest: {fr: se reposer, cost: {fr-en: 1}}
  get some sleep: {fr: dormir, only: en-fr}
  get there: {fr: arriver, only: en-fr}
  get through: [{fr: traverser, cost: {fr-en: 1}}, {fr: surmonter, cost: {fr-en: 2}}]
  get to know: apprendre à connaître, faire connaissance
  get to sleep: {fr: s'endormir, cost: {fr-en: 1}}
  get to work: se mettre au travail
  get together: [{fr: se réunir, cost: {fr-en: 1}}, {fr: se retrouver, cost: {fr-en: 2}}]
  get up: se lever
  go: [aller, {fr: partir, cost: {fr-en: 2}}, se rendre, {fr: se passer, only: en-fr}]
  go ahead: [{fr: continuer, cost: {fr-en: 2}}, {fr: avancer, only: en-fr}]
  go along: {fr: accompagner, cost: {fr-en: 1}}
  go around: [faire le tour, {fr: circuler, cost: {fr-en: 1}}]
  go away: {fr: partir, cost: {fr-en: 1}}
  go back: [retourner, {fr: rentrer, cost: {fr-en: 2}}, {fr: revenir, cost: {fr-en: 2}}, repartir]
  go doing: aller pour faire
  go down: [descendre, {fr: baisser, cost: {fr-en: 2}}]
  go for a walk, take a walk:
    - faire une promenade
    - {fr: se promener, cost: {fr-en: 1}}
    - faire un tour
  go home: [rentrer, {fr: rentrer à la maison, cost: {fr-en: 2}}]
  go in: {fr: entrer, cost: {fr-en: 2}}
  go into: {fr: entrer, cost: {fr-en: 2}}
  go on a diet: se mettre au régime
  go on a trip: partir en voyage
  go on strike: se mettre en grève
  go on vacation: partir en vacances
  go out: [sortir, {fr: s'éteindre, only: en-fr}]
  go over: [{fr: revoir, cost: {fr-en: 1}}, passer en revue]
  go shopping: faire les courses, faire des courses, faire les magasins
  go through: [{fr: traverser, cost: {fr-en: 2}}, {fr: subir, cost: {fr-en: 2}}, parcourir]
  go to bed: [se coucher, {fr: aller au lit, cost: {en-fr: 1}}]
  go to sleep: [{fr: dormir, only: en-fr}, {fr: s'endormir, cost: {fr-en: 2}}]
  go up: [monter, {fr: augmenter, cost: {fr-en: 2}}]
  go with: aller avec
  leave:
    - partir, quitter
    - {fr: laisser, cost: {fr-en: 1}}
    - {fr: oublier, only: en-fr}
    - fr: laisser
      if_en: "(x :ARG2 (y / bag.n|book.n|dog.n|door.n|key.n|light.n|message.n|money.n|note.n|\
        tip.n|trace.n|umbrella.n|wallet.n|window.n))"
      only: en-fr
      cost: -5
  return:
    - {fr: revenir, cost: {fr-en: 1}}
    - {fr: retourner, cost: {fr-en: 1}}
    - {fr: rendre, cost: {fr-en: 1}}
    - {fr: rentrer, cost: {fr-en: 2}}
    - {fr: renvoyer, cost: {fr-en: 2}}
  return home: [{fr: rentrer, cost: {fr-en: 2}}, {fr: rentrer à la maison, cost: {fr-en: 2}}]
  show up: [se montrer, {fr: se présenter, cost: {fr-en: 2}}, {fr: venir, only: en-fr}, se pointer]
  take out: {fr: sortir, cost: {fr-en: 2}}

# English and French verbs: coming and going.
format: 1

verbs:
  arrive: arriver
  come: [venir, {fr: arriver, cost: {fr-en: 2}}]
  come across: {fr: tomber sur, cost: {en-fr: -0.3, fr-en: 0.7}}
  come again: {fr: revenir, cost: {en-fr: -0.3, fr-en: 2}}
  come along: {fr: venir, cost: {fr-en: 2}}
  come apart: {fr: se défaire, cost: {fr-en: -0.3}}
  come around: {fr: passer, cost: {fr-en: 2}}
  come back: [revenir, {fr: rentrer, cost: {fr-en: 1}}]
  come by: {fr: passer, cost: {fr-en: 2}}
  come clean: {fr: avouer, cost: {en-fr: -1.5, fr-en: 2}}
  come close: {fr: s'approcher, cost: {en-fr: -1.5, fr-en: 1.7}}
  come closer: {fr: s'approcher, cost: {en-fr: -1.5, fr-en: 1.7}}
  come down with: {fr: attraper, cost: {fr-en: 1}}
  come down, get down from: {fr: descendre, cost: {fr-en: 1}}
  come first: {fr: passer en premier, cost: {en-fr: -0.3, fr-en: -1.5}}
  come forward: {fr: "s'avancer, se manifester", cost: {fr-en: -0.3}}
  come from: {fr: "venir origine, provenir", cost: {en-fr: -0.3}}
  come home:
    - {fr: rentrer, cost: {en-fr: -0.3, fr-en: 2}}
    - {fr: rentrer à la maison, cost: {en-fr: -0.3, fr-en: -1.5}}
  come in handy: {fr: servir, cost: {en-fr: -1.5, fr-en: 1}}
  come in, come in place: {fr: entrer, cost: {fr-en: 1}}
  come into: {fr: entrer, cost: {en-fr: -0.3, fr-en: 2}}
  come of age: {fr: atteindre la majorité, cost: -1.5}
  come off: {fr: se détacher, cost: {fr-en: -0.3}}
  come out: [{fr: sortir, cost: {fr-en: 1}}, {fr: sortir de, cost: {fr-en: 0.7}}]
  come over: [{fr: venir, cost: {fr-en: 1}}, {fr: passer, cost: {fr-en: 2}}]
  come running: {fr: accourir, cost: {en-fr: -1.5}}
  come through: {fr: réussir, cost: {en-fr: -0.3, fr-en: 2}}
  come to do: venir faire
  come to light: {fr: se révéler, cost: {en-fr: -1.5, fr-en: 1.7}}
  come to mind: {fr: venir à l'esprit, cost: {en-fr: -1.5, fr-en: 0.7}}
  come to pass: {fr: advenir, cost: {en-fr: -1.5}}
  come to power: {fr: arriver au pouvoir, cost: -1.5}
  come to terms: {fr: accepter, cost: {en-fr: -1.5, fr-en: 2}}
  come up: {fr: "monter, survenir", cost: {fr-en: 2}}
  come up with: {fr: "trouver, proposer", cost: {fr-en: 2}}
  come upon: {fr: tomber sur, cost: {fr-en: 1.7}}
  do without, go without: {fr: se passer de, cost: {fr-en: -0.3}}
  enter: [entrer, pénétrer, {fr: saisir, cost: {fr-en: 2}}]
  fall through: {fr: tomber à l'eau, cost: {en-fr: -0.3, fr-en: -1.5}}
  get a haircut: {fr: se faire couper les cheveux, cost: -1.5}
  get a move on: {fr: se dépêcher, cost: {en-fr: -1.5, fr-en: 1.7}}
  get aboard: {fr: monter, cost: {fr-en: 2}}
  get ahead: {fr: progresser, cost: {en-fr: -1.2, fr-en: 2}}
  get along: {fr: s'entendre, cost: {fr-en: -0.3}}
  get around: {fr: se déplacer, cost: {fr-en: 0.7}}
  get arrive: [arriver lieu, {fr: se rendre, cost: {fr-en: 1.7}}, {fr: parvenir, cost: {fr-en: 2}}]
  get away: [{fr: "s'échapper, s'enfuir", cost: {fr-en: 0.7}}, {fr: s'éloigner, cost: {fr-en: 1.7}}]
  get away with: {fr: se tirer, cost: {fr-en: -0.3}}
  get back to: [{fr: retourner à, cost: {fr-en: -0.3}}, recontacter]
  get by: {fr: se débrouiller, cost: {fr-en: 1.7}}
  get close, get closer:
    - {fr: s'approcher, cost: {en-fr: -1.5, fr-en: 0.7}}
    - {fr: se rapprocher, cost: {en-fr: -1.5, fr-en: -0.3}}
  get down: [{fr: descendre, cost: {fr-en: 2}}, {fr: se baisser, cost: {fr-en: 0.7}}]
  get here: {fr: arriver, mainly: en-fr, cost: -0.3}
  get hold:
    - {fr: mettre la main, cost: {en-fr: -0.3, fr-en: -1.5}}
    - {fr: joindre, cost: {en-fr: -0.3, fr-en: 1}}
  get home:
    - {fr: rentrer, cost: {en-fr: -0.3, fr-en: 2}}
    - {fr: rentrer à la maison, cost: {en-fr: -0.3, fr-en: 0.7}}
  get in: {fr: "entrer, monter", cost: {fr-en: 2}}
  get in the way: {fr: gêner, cost: {en-fr: -1.5, fr-en: 2}}
  get in touch:
    - {fr: contacter, cost: {en-fr: -1.5, fr-en: 1}}
    - {fr: prendre contact, cost: -1.5}
    - {fr: entrer en contact, cost: -1.5}
  get in trouble, get into trouble: {fr: s'attirer des ennuis, cost: -1.5}
  get in vehicle: [{fr: monter dans, cost: {fr-en: 1.7}}, {fr: entrer, cost: {fr-en: 2}}]
  get into:
    - {fr: entrer, cost: {en-fr: -0.3, fr-en: 2}}
    - {fr: monter dans, cost: {en-fr: -0.3, fr-en: 1.7}}
  get moving: {fr: se bouger, cost: {en-fr: -1.5, fr-en: -0.3}}
  get off: {fr: descendre de, cost: {fr-en: -0.3}}
  get on: {fr: monter dans, cost: -0.3}
  get out: [{fr: sortir, cost: {fr-en: 2}}, {fr: sortir de, cost: {fr-en: -0.3}}]
  get out of bed: [{fr: sortir du lit, cost: -1.5}, {fr: se lever, cost: {en-fr: -1.5, fr-en: 1.7}}]
  get out of the way: {fr: s'écarter, cost: {en-fr: -1.5, fr-en: 1.7}}
  get over:
    - {fr: se remettre, cost: {en-fr: -0.3, fr-en: 1.7}}
    - {fr: surmonter, cost: {en-fr: -0.3, fr-en: 1}}
  get some rest: {fr: se reposer, cost: {en-fr: -1.5, fr-en: 0.7}}
  get some sleep: {fr: dormir, mainly: en-fr, cost: -1.5}
  get there: {fr: arriver, mainly: en-fr, cost: -0.3}
  get through:
    - {fr: traverser, cost: {en-fr: -0.3, fr-en: 1}}
    - {fr: surmonter, cost: {en-fr: -0.3, fr-en: 2}}
  get to know:
    - {fr: apprendre à connaître, cost: {en-fr: -0.3, fr-en: -1.5}}
    - {fr: faire connaissance, cost: {en-fr: -0.3, fr-en: -1.5}}
  get to sleep: {fr: s'endormir, cost: {en-fr: -1.5, fr-en: 0.7}}
  get to work: {fr: se mettre au travail, cost: {en-fr: -0.3, fr-en: -1.5}}
  get together: [{fr: se réunir, cost: {fr-en: 0.7}}, {fr: se retrouver, cost: {fr-en: 1.7}}]
  get up: {fr: se lever, cost: {fr-en: -0.3}}
  go:
    - aller
    - {fr: partir, cost: {fr-en: 2}}
    - {fr: se rendre, cost: {fr-en: -0.3}}
    - {fr: se passer, mainly: en-fr}
  go after: {fr: poursuivre, cost: {en-fr: -0.3, fr-en: 2}}
  go against: {fr: aller à l'encontre, cost: {fr-en: -1.5}}
  go ahead:
    - {fr: continuer, cost: {en-fr: -1.2, fr-en: 2}}
    - {fr: avancer, mainly: en-fr, cost: -1.2}
  go along: {fr: accompagner, cost: {fr-en: 1}}
  go around: [{fr: faire le tour, cost: {fr-en: -0.3}}, {fr: circuler, cost: {fr-en: 1}}]
  go away: {fr: partir, cost: {fr-en: 1}}
  go back: [retourner, {fr: "rentrer, revenir", cost: {fr-en: 2}}, repartir]
  go back on: {fr: revenir sur, cost: {fr-en: -0.3}}
  go doing: aller pour faire
  go down: [descendre, {fr: baisser, cost: {fr-en: 2}}]
  go for: [{fr: choisir, cost: {en-fr: -0.3, fr-en: 2}}, {fr: opter, cost: {en-fr: -0.3, fr-en: 1}}]
  go for a drive: {fr: faire un tour, cost: {en-fr: -1.5, fr-en: 1.7}}
  go for a ride: {fr: faire un tour, cost: {en-fr: -1.5, fr-en: 1.7}}
  go for a run: {fr: aller courir, cost: {en-fr: -1.5}}
  go for a swim: {fr: aller nager, cost: {en-fr: -1.5}}
  go for a walk, take a walk:
    - {fr: faire une promenade, cost: -1.5}
    - {fr: se promener, cost: {en-fr: -1.5, fr-en: 0.7}}
    - {fr: faire un tour, cost: -1.5}
  go home:
    - {fr: rentrer, cost: {en-fr: -0.3}}
    - {fr: rentrer à la maison, cost: {en-fr: -0.3, fr-en: 1.7}}
  go in: {fr: entrer, cost: {fr-en: 2}}
  go in place: {fr: entrer, cost: {fr-en: 2}}
  go into: {fr: entrer, cost: {en-fr: -0.3, fr-en: 2}}
  go missing: {fr: disparaître, cost: {en-fr: -1.5, fr-en: 2}}
  go on a date: {fr: sortir avec, cost: {en-fr: -1.5, fr-en: 0.7}}
  go on a diet: {fr: se mettre au régime, cost: -1.5}
  go on a picnic: {fr: aller pique-niquer, cost: -1.5}
  go on a trip: {fr: partir en voyage, cost: -1.5}
  go on strike: {fr: se mettre en grève, cost: -1.5}
  go on vacation: {fr: partir en vacances, cost: -1.5}
  go out: [sortir, {fr: s'éteindre, mainly: en-fr}]
  go over:
    - {fr: revoir, cost: {en-fr: -0.3, fr-en: 1}}
    - {fr: passer en revue, cost: {en-fr: -0.3, fr-en: -1.5}}
  go shopping: {fr: "faire les courses, faire des courses, faire les magasins", cost: -1.5}
  go through:
    - {fr: "traverser, subir", cost: {en-fr: -0.3, fr-en: 2}}
    - {fr: parcourir, cost: {en-fr: -0.3}}
  go to bed:
    - {fr: se coucher, cost: {en-fr: -1.5, fr-en: -0.3}}
    - {fr: "aller au lit, se mettre au lit", cost: {en-fr: -0.5, fr-en: -1.5}}
  go to sleep:
    - {fr: dormir, mainly: en-fr, cost: -1.5}
    - {fr: s'endormir, cost: {en-fr: -1.5, fr-en: 1.7}}
  go to the bathroom, go to the toilet: {fr: aller aux toilettes, cost: -1.5}
  go to the movies: {fr: aller au cinéma, cost: -1.5}
  go to war: {fr: entrer en guerre, cost: {en-fr: -0.3, fr-en: -1.5}}
  go too far: {fr: aller trop loin, cost: -1.5}
  go under: {fr: couler, cost: {en-fr: -0.3, fr-en: 2}}
  go unnoticed: {fr: passer inaperçu, cost: -1.5}
  go up: [monter, {fr: augmenter, cost: {fr-en: 2}}]
  go with: {fr: aller avec, cost: -0.3}
  leave:
    - partir, quitter
    - {fr: laisser, cost: {fr-en: 1}}
    - {fr: oublier, mainly: en-fr}
    - fr: laisser
      if_en: "(x :ARG2 (y / bag.n|book.n|dog.n|door.n|key.n|light.n|message.n|money.n|note.n|\
        tip.n|trace.n|umbrella.n|wallet.n|window.n))"
      mainly: en-fr
      cost: -5
    - fr: laisser
      if_en: "(x :ARG2 y :ARG1-of (m / here.adv|there.adv|at_home.adv|on.prep|in.prep|at.prep))"
      mainly: en-fr
      cost: -6
  return:
    - {fr: "revenir, retourner, rendre", cost: {fr-en: 1}}
    - {fr: "rentrer, renvoyer", cost: {fr-en: 2}}
  return home:
    - {fr: rentrer, cost: {en-fr: -0.3, fr-en: 2}}
    - {fr: rentrer à la maison, cost: {en-fr: -0.3, fr-en: 1.7}}
  run short: {fr: être à court, cost: {en-fr: -1.5, fr-en: 0.7}}
  run the risk: {fr: courir le risque, cost: -1.5}
  show up:
    - {fr: se montrer, cost: {fr-en: -0.3}}
    - {fr: se présenter, cost: {fr-en: 1.7}}
    - {fr: venir, mainly: en-fr}
    - {fr: se pointer, cost: {fr-en: -0.3}}
  stay behind: {fr: rester en arrière, cost: {en-fr: -0.3, fr-en: -1.5}}
  stay in: {fr: rester à l'intérieur, cost: {fr-en: -1.5}}
  stay out: {fr: rester en dehors, cost: {fr-en: -1.5}}
  stay over: {fr: passer la nuit, cost: {fr-en: 0.7}}
  stay overnight: {fr: passer la nuit, cost: {en-fr: -1.5, fr-en: -0.3}}
  stay put: {fr: rester en place, cost: -1.5}
  stay up late: {fr: veiller tard, cost: -1.5}
  take out: {fr: sortir, cost: {fr-en: 2}}

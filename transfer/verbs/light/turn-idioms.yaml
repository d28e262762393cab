# "Turn", "hold", "run" and "set" with their objects.
format: 1

verbs:
  hold:
    - fr: organiser
      mainly: en-fr
      cost: -1
      if_en:
        - "(x :ARG1 s)"
        - "(x :ARG2 (y / ceremony.n|concert.n|conference.n|contest.n|election.n|event.n|\
          exhibition.n|festival.n|meeting.n|party.n))"
    - {fr: détenir, mainly: en-fr, cost: -2.2, if_en: "(x :ARG2 (y / record.n))"}
    - fr: occuper
      mainly: en-fr
      cost: -3.2
      if_en: "(x :ARG2 (y / job.n|office.n|position.n|post.n))"
    - fr: contenir
      mainly: en-fr
      cost: -4.2
      if_en: "(x :ARG1 (s / bottle.n|box.n|tank.n|hall.n|room.n|stadium.n|bucket.n|car.n|\
        elevator.n))"
    - fr: retenir
      mainly: en-fr
      cost: -5.8
      if_en: "(x :ARG2 y :ARG1-of (p / in.prep :ARG2 (z / captivity.n|custody.n)))"
    - fr: serrer
      mainly: en-fr
      cost: -6.2
      if_en: "(x :ARG2 (y :class human|pronoun) :ARG1-of (p / in.prep :ARG2 (z / arm.n)))"
  hold a grudge: {fr: en vouloir, mainly: en-fr, cost: -2}
  hold back: {fr: retenir, mainly: en-fr, cost: -0.3}
  hold captive: {fr: retenir prisonnier, mainly: en-fr, cost: -1.2}
  hold it against: {fr: en vouloir, mainly: en-fr, cost: -0.3}
  hold off: {fr: attendre, mainly: en-fr, cost: -1.2}
  hold on: {fr: attendre, mainly: en-fr, cost: -0.5, if_en: "(x :mood imperative :ARG1-of m)"}
  hold on tight: {fr: s'accrocher, mainly: en-fr, cost: -2}
  hold prisoner: {fr: retenir prisonnier, mainly: en-fr, cost: -1.2}
  hold that against: {fr: en vouloir, mainly: en-fr, cost: -0.3}
  hold the line: {fr: rester en ligne, mainly: en-fr, cost: -2}
  hold tight: {fr: s'accrocher, mainly: en-fr, cost: -1.2}
  hold true: {fr: rester vrai, mainly: en-fr, cost: -1.2}
  hold up:
    - {fr: lever, mainly: en-fr, cost: -1.2, if_en: "(x :ARG2 (y / arm.n|finger.n|hand.n))"}
    - {fr: braquer, mainly: en-fr, cost: -2.2, if_en: "(x :ARG2 (y / bank.n|shop.n|store.n))"}
  let be: {fr: laisser tranquille, mainly: en-fr, cost: -0.1}
  let it go: {fr: laisser tomber, mainly: en-fr, cost: -0.8}
  let know: {fr: faire savoir, mainly: en-fr, cost: -1.2, if_en: "(x :ARG3 y)"}
  let off steam: {fr: se défouler, mainly: en-fr, cost: -2}
  let up: {fr: se calmer, mainly: en-fr, cost: -0.3}
  run:
    - fr: couler
      mainly: en-fr
      cost: -1.2
      unless_en: "(x :ARG2 z)"
      if_en: "(x :ARG1 (y / blood.n|faucet.n|nose.n|river.n|sweat.n|tap.n|tear.n|water.n))"
    - fr: circuler
      mainly: en-fr
      cost: -2.2
      unless_en: "(x :ARG2 z)"
      if_en: "(x :ARG1 (y / bus.n|subway.n|train.n))"
    - fr: tourner
      mainly: en-fr
      cost: -3.2
      unless_en: "(x :ARG2 z)"
      if_en: "(x :ARG1 (y / engine.n|motor.n))"
    - fr: fonctionner
      mainly: en-fr
      cost: -4.2
      unless_en: "(x :ARG2 z)"
      if_en: "(x :ARG1 (y / car.n|clock.n|computer.n|machine.n|program.n))"
    - {fr: faire, mainly: en-fr, cost: -5.2, if_en: "(x :ARG2 (y / errand.n|experiment.n|test.n))"}
  run a bath: {fr: faire couler un bain, cost: -2}
  run a fever: {fr: avoir de la fièvre, mainly: en-fr, cost: -2}
  run aground: {fr: s'échouer, cost: {en-fr: -1.2, fr-en: -0.3}}
  run away from home:
    - {fr: fuguer, cost: -1.5}
    - {fr: faire une fugue, mainly: fr-en, cost: -1.5}
  run dry: {fr: s'assécher, mainly: en-fr, cost: -1.2}
  run errands: {fr: faire des courses, mainly: en-fr, cost: -1.2}
  run for it: {fr: courir, mainly: en-fr, cost: -2}
  run home: {fr: rentrer en courant, mainly: en-fr, cost: -1.2}
  run in the family: {fr: être de famille, cost: -2}
  run into:
    - fr: percuter
      mainly: en-fr
      cost: -1.2
      if_en: "(x :ARG2 (y / car.n|fence.n|pole.n|tree.n|truck.n|wall.n))"
    - fr: rencontrer
      mainly: en-fr
      cost: -2.2
      if_en: "(x :ARG2 (y / difficulty.n|obstacle.n|problem.n))"
  run into trouble: {fr: rencontrer des difficultés, mainly: en-fr, cost: -2}
  run low: {fr: manquer de, mainly: en-fr, cost: -1.2}
  run out:
    - fr: expirer
      mainly: en-fr
      cost: -1.2
      unless_en: "(x :ARG2 z)"
      if_en: "(x :ARG1 (y / contract.n|lease.n|license.n|visa.n))"
  run out of time: {fr: manquer de temps, mainly: en-fr, cost: -2}
  run outside: {fr: sortir en courant, mainly: en-fr, cost: -1.2}
  run over: {fr: renverser, mainly: en-fr, cost: -1, if_en: "(x :ARG2 (y :class human))"}
  run some errands: {fr: faire des courses, mainly: en-fr, cost: -2}
  set:
    - fr: fixer
      mainly: en-fr
      cost: -1.2
      if_en: "(x :ARG2 (y / condition.n|date.n|deadline.n|goal.n|limit.n|objective.n|price.n|\
        rule.n|time.n))"
    - fr: régler
      mainly: en-fr
      cost: -2.2
      if_en: "(x :ARG2 (y / alarm.n|alarm_clock.n|clock.n|timer.n|watch.n))"
    - {fr: tendre, mainly: en-fr, cost: -3.2, if_en: "(x :ARG2 (y / trap.n))"}
    - {fr: établir, mainly: en-fr, cost: -4.2, if_en: "(x :ARG2 (y / record.n))"}
  set a bad example: {fr: donner le mauvais exemple, cost: -2}
  set a good example: {fr: donner le bon exemple, mainly: en-fr, cost: -2}
  set apart: {fr: distinguer, mainly: en-fr, cost: -1.2}
  set eyes: {fr: poser les yeux, mainly: en-fr, cost: -1.2}
  set in motion: {fr: mettre en marche, mainly: en-fr, cost: -2}
  set sail: {fr: prendre la mer, mainly: en-fr, cost: -1.2}
  set the record straight: {fr: mettre les choses au clair, mainly: en-fr, cost: -2}
  set to work: {fr: se mettre au travail, mainly: en-fr, cost: -2}
  set up:
    - fr: créer
      mainly: en-fr
      cost: -1.2
      if_en: "(x :ARG2 (y / account.n|business.n|committee.n|company.n|fund.n))"
    - fr: organiser
      mainly: en-fr
      cost: -2.2
      if_en: "(x :ARG2 (y / appointment.n|interview.n|meeting.n))"
    - {fr: monter, mainly: en-fr, cost: -3.2, if_en: "(x :ARG2 (y / tent.n))"}
    - fr: piéger
      mainly: en-fr
      cost: -4.2
      if_en: "(x :ARG2 (y / i.pron|you.pron|he.pron|she.pron|we.pron))"
  turn down:
    - fr: baisser
      mainly: en-fr
      cost: -1.2
      if_en: "(x :ARG2 (y / heat.n|light.n|music.n|radio.n|sound.n|television.n|tv.n|volume.n))"
    - fr: refuser
      mainly: en-fr
      cost: -2.2
      if_en: "(x :ARG2 (y / application.n|demand.n|he.pron|i.pron|invitation.n|job.n|offer.n|\
        proposal.n|request.n|she.pron|suggestion.n|we.pron|you.pron))"
    - {fr: refuser, mainly: en-fr, cost: -3, unless_en: "(x :ARG2 (y / *.n|it.pron|that.pron))"}
  turn gray: {fr: grisonner, mainly: en-fr, cost: -1.2}
  turn herself in: {fr: se livrer à la police, mainly: en-fr, cost: -2}
  turn himself in: {fr: se livrer à la police, mainly: en-fr, cost: -2}
  turn in:
    - fr: rendre
      mainly: en-fr
      cost: -1.2
      if_en: "(x :ARG2 (y / assignment.n|essay.n|homework.n|paper.n|report.n))"
  turn inside out: {fr: retourner, mainly: en-fr, cost: -2}
  turn myself in: {fr: se livrer à la police, mainly: en-fr, cost: -2}
  turn off:
    - fr: couper
      mainly: en-fr
      cost: -1.2
      if_en: "(x :ARG2 (y / electricity.n|engine.n|gas.n|power.n|water.n))"
    - {fr: fermer, mainly: en-fr, cost: -2.2, if_en: "(x :ARG2 (y / faucet.n|tap.n))"}
  turn on: {fr: ouvrir, mainly: en-fr, cost: -1.2, if_en: "(x :ARG2 (y / faucet.n|tap.n|water.n))"}
  turn out somehow: {fr: se passer, mainly: en-fr, cost: -1.2, if_en: "(x :ARG1-of m)"}
  turn over a new leaf: {fr: tourner la page, mainly: en-fr, cost: -2}
  turn the corner: {fr: tourner au coin, cost: -2}
  turn to:
    - fr: se transformer
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / ash.n|dust.n|ice.n|rain.n|snow.n|stone.n|water.n))"
  turn up: {fr: se présenter, mainly: en-fr, cost: -0.6, unless_en: "(x :ARG2 y)"}
  turn upside down: {fr: mettre sens dessus dessous, mainly: en-fr, cost: -2}
  turn white: {fr: blanchir, mainly: en-fr, cost: -1.2}
  turn yellow: {fr: jaunir, mainly: en-fr, cost: -1.2}
  turn yourself in: {fr: se livrer à la police, mainly: en-fr, cost: -2}

rules:
  - en: "(x / hold.v :ARG2 y)"
    fr: "(x / avoir_lieu.v :ARG1 y)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :voice passive)"
    unless_en:
      - "(x :ARG1 s)"
      - "(y :class human)"
      - "(y / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron)"
  - en: "(x / turn_out_well.v|turn_out_fine.v|turn_out_all_right.v|turn_out_ok.v)"
    fr: "(x / finir.v :ARG1-of (m / bien.adv))"
    mainly: en-fr
    cost: -2
  - en: "(x / turn_out_badly.v|turn_sour.v|go_sour.v)"
    fr: "(x / tourner.v :ARG1-of (m / mal.adv))"
    mainly: en-fr
    cost: -1.5
  - en: "(x / turn_become.v :ARG2 (o / old.adj :ARG1 s :measure (y / year.n :number pl :count \
    n)))"
    fr: "(x / avoir.v :ARG1 s :ARG2 (y / an.n :number pl :count n))"
    mainly: en-fr
    cost: -3

# English verbs whose sense turns on their neighbours: moving about.
format: 1

verbs:
  back up:
    - fr: sauvegarder
      mainly: en-fr
      cost: -1.2
      if_en: "(x :ARG2 (y / data.n|file.n|computer.n|work.n|document.n|photo.n))"
    - fr: soutenir
      mainly: en-fr
      cost: -2.2
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
    - fr: appuyer thèse
      mainly: en-fr
      cost: -3.2
      if_en: "(x :ARG2 (y / claim.n|story.n|theory.n|argument.n))"
  climb:
    - fr: escalader
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / mountain.n|wall.n|fence.n|cliff.n|rock.n))"
    - {fr: monter, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 (y / stairs.n|step.n|hill.n))"}
    - {fr: grimper à, mainly: en-fr, cost: -2.5, if_en: "(x :ARG2 (y / tree.n|ladder.n|rope.n))"}
  commute: {fr: se rendre, mainly: en-fr, cost: -0.5, if_en: "(x :ARG1-of (p / to.prep))"}
  cross:
    - {fr: croiser, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / arm.n|leg.n|finger.n))"}
    - fr: franchir
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / border.n|line.n|limit.n|threshold.n))"
  drop:
    - fr: baisser
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1 (s / price.n|temperature.n|rate.n|sale.n|number.n|level.n|value.n|dollar.n|\
        stock.n))"
      unless_en: "(x :ARG2 y)"
    - {fr: tomber, mainly: en-fr, cost: -1.5, unless_en: "(x :ARG2 y)"}
    - fr: faire tomber
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG2 (y / key.n|wallet.n|glass.n|cup.n|plate.n|fork.n|spoon.n|phone.n|pen.n|\
        pencil.n|book.n|coin.n|vase.n|something.pron))"
    - fr: lâcher
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG2 (y / gun.n|weapon.n|knife.n|bomb.n))"
    - fr: déposer
      mainly: en-fr
      cost: -4.5
      if_en: ["(x :ARG2 (y :class human|pronoun))", "(x :ARG1-of (p / at.prep))"]
      unless_en: "(y / it.pron)"
    - fr: abandonner
      mainly: en-fr
      cost: -5.5
      if_en: "(x :ARG2 (y / charge.n|plan.n|idea.n|class.n|course.n))"
  escape: {fr: s'évader, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / prison.n|jail.n))"}
  fall:
    - fr: baisser
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1 (s / price.n|temperature.n|rate.n|sale.n|number.n|level.n|value.n|dollar.n))"
  fall for:
    - fr: craquer pour
      mainly: en-fr
      cost: -1.2
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
    - fr: se laisser avoir
      mainly: en-fr
      cost: -2.2
      unless_en: "(x :ARG2 (y :class human|pronoun))"
  fly:
    - fr: prendre l'avion
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1 (s :class human))"
      unless_en: ["(x :ARG2 y)", "(u / can.v :ARG2 x)"]
    - {fr: faire voler, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 (y / kite.n))"}
    - fr: piloter
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG2 (y / plane.n|airplane.n|helicopter.n|jet.n))"
  hurry:
    - fr: presser
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
  land: {fr: décrocher, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / job.n|contract.n|role.n))"}
  lay:
    - {fr: pondre, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / egg.n))"}
    - {fr: mettre, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 (y / table.n))"}
  lead:
    - fr: diriger
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / team.n|group.n|company.n|country.n|army.n|orchestra.n|meeting.n|\
        party.n))"
    - {fr: amener, mainly: en-fr, cost: -1.5, if_en: ["(x :ARG3 r)", "(x :ARG2 (y / *.v))"]}
  lie:
    - fr: s'allonger
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / on.prep|in.prep :ARG2 (z / bed.n|floor.n|ground.n|grass.n|sofa.n|\
        couch.n|beach.n|sand.n|back.n|stomach.n|side.n|bench.n)))"
    - fr: se trouver
      mainly: en-fr
      cost: -1.5
      if_en:
        - "(x :ARG1 (s / *.n))"
        - "(x :ARG1-of (p / in.prep|on.prep|to.prep|between.prep|at.prep|under.prep|behind.prep))"
      unless_en: "(x :ARG1 (s :class human))"
  move:
    - fr: déménager
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / to.prep|from.prep :ARG2 (z :class place)))"
      unless_en: "(x :ARG2 y)"
    - fr: déménager
      mainly: en-fr
      cost: -1.5
      if_en: ["(x :ARG1-of (p / to.prep))", "(x :ARG1 (s :class human|pronoun))"]
      unless_en: ["(x :ARG2 y)", "(s / it.pron)"]
    - fr: emménager
      mainly: en-fr
      cost: -2.5
      if_en:
        - "(x :ARG1-of (m / here.adv|there.adv))"
        - "(x :tense past)"
        - "(x :ARG1 (s :class human|pronoun))"
      unless_en: ["(x :ARG2 y)", "(s / it.pron)"]
    - fr: émouvoir
      mainly: en-fr
      cost: -3.5
      if_en: ["(x :ARG2 (y :class human|pronoun))", "(x :voice passive)"]
      unless_en: "(y / it.pron)"
    - fr: émouvoir
      mainly: en-fr
      cost: -4.5
      if_en:
        - "(x :ARG2 (y :class human|pronoun))"
        - "(x :ARG1 (s / story.n|speech.n|music.n|movie.n|word.n|song.n|kindness.n|film.n|\
          letter.n))"
      unless_en: "(y / it.pron)"
    - fr: déplacer
      mainly: en-fr
      cost: -5.5
      if_en: "(x :ARG2 (y / *.n))"
      unless_en:
        - "(x :ARG2 (y / hand.n|arm.n|leg.n|foot.n|head.n|finger.n|toe.n|knee.n|back.n|neck.n|\
          shoulder.n|face.n|eye.n|nose.n|ankle.n|wrist.n|elbow.n|tooth.n|hair.n|ear.n|mouth.n|\
          stomach.n|throat.n|chest.n))"
        - "(x :ARG2 (y :class human))"
  move on:
    - fr: passer à autre chose
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1 (s :class human|pronoun))"
      unless_en: "(s / it.pron)"

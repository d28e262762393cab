# English verbs whose sense turns on their neighbours: work and effort.
format: 1

verbs:
  originate: {fr: naître, mainly: en-fr, cost: -0.5, if_en: "(x :ARG1-of (p / in.prep))"}
  perform:
    - fr: jouer
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / play.n|song.n|piece.n|concert.n|role.n|music.n))"
    - fr: se produire sur scène
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1 (s :class human|pronoun))"
      unless_en: ["(x :ARG2 y)", "(s / it.pron)"]
    - fr: célébrer
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG2 (y / ceremony.n|wedding.n|marriage.n))"
    - fr: pratiquer
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG2 (y / surgery.n|operation.n|autopsy.n))"
    - {fr: accomplir, mainly: en-fr, cost: -4.5, if_en: "(x :ARG2 (y / duty.n|task.n|miracle.n))"}
  practice:
    - {fr: s'entraîner, mainly: en-fr, cost: -0.5, unless_en: "(x :ARG2 y)"}
    - fr: travailler un instrument
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG2 (y / guitar.n|piano.n|violin.n|flute.n|drum.n|trumpet.n|cello.n|saxophone.n|\
        clarinet.n|harp.n|harmonica.n|organ.n|banjo.n|trombone.n|accordion.n|bass.n|instrument.n|\
        musical_instrument.n|oboe.n|ukulele.n|tuba.n))"
  proceed: {fr: continuer, mainly: en-fr, cost: -0.5, unless_en: "(x :ARG2 y)"}
  quit:
    - {fr: arrêter, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / *.v))"}
    - fr: démissionner
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / *.prep))"
      unless_en: ["(x :ARG2 y)", "(u / try.v|want.v :ARG2 x)"]
  remember: {fr: se rappeler, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y :tense t))"}
  require:
    - fr: demander
      mainly: en-fr
      cost: -0.8
      if_en: "(x :ARG2 (y / time.n|patience.n|effort.n|practice.n|attention.n|skill.n|work.n|\
        courage.n|concentration.n))"
  run out: {fr: manquer de, mainly: en-fr, cost: -1.2, if_en: "(x :ARG2 y)"}
  settle: {fr: régler, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 y)"}
  skip: {fr: sécher, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / class.n|lesson.n|lecture.n))"}
  start: {fr: allumer, mainly: en-fr, cost: -0.8, if_en: "(x :ARG2 (y / fire.n))"}
  struggle: {fr: lutter contre, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 y)"}
  support:
    - fr: subvenir aux besoins
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / family.n|child.n|wife.n|parent.n))"
    - {fr: supporter, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 (y / weight.n))"}
  train:
    - fr: entraîner
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / horse.n|team.n|athlete.n|player.n))"
    - {fr: dresser, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 (y / dog.n|animal.n|lion.n))"}
  treat:
    - fr: soigner
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / patient.n|wound.n|injury.n|disease.n|illness.n|cancer.n|infection.n|\
        burn.n|cold.n))"
  try:
    - fr: goûter
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / cake.n|soup.n|wine.n|food.n|dish.n|pie.n|cookie.n|cheese.n|sushi.n|\
        beer.n|sauce.n|fish.n|meat.n|candy.n|coffee.n|tea.n|bread.n|salad.n))"
    - fr: juger
      mainly: en-fr
      cost: -1.5
      if_en: ["(x :voice passive)", "(x :ARG2 (y :class human|pronoun))"]
      unless_en: "(y / it.pron)"
  wait on:
    - fr: servir
      mainly: en-fr
      cost: -1.3
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
  work:
    - fr: fonctionner
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1 (s / *.n))"
      unless_en:
        - "(x :ARG2 y)"
        - "(x :ARG1 (s :class human|animal))"
        - "(x :ARG1 (s / one_thing.n|people.n|company.n|team.n|police.n|government.n|family.n|\
          staff.n|crew.n|group.n|firm.n|couple.n|class.n|committee.n|army.n|country.n))"
    - fr: fonctionner
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1 (s / nothing.pron|everything.pron|something.pron))"
      unless_en: "(x :ARG2 y)"
    - fr: fonctionner
      mainly: en-fr
      cost: -2.5
      if_en: ["(x :ARG1-of (m / how.adv))", "(x :ARG1 (s / they.pron))"]
    - fr: marcher
      mainly: en-fr
      cost: -3.7
      if_en: "(x :ARG1 (s / marriage.n|relationship.n|plan.n|diet.n|excuse.n))"
      unless_en: "(x :ARG2 y)"
  work out:
    - fr: faire de l'exercice
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1 (s :class human|pronoun))"
      unless_en: ["(x :ARG2 y)", "(s / it.pron)"]
    - fr: s'arranger
      mainly: en-fr
      cost: -1.7
      if_en: "(x :ARG1 (s / thing.n|everything.pron))"
      unless_en: "(x :ARG2 y)"
    - fr: marcher
      mainly: en-fr
      cost: -2.5
      unless_en: ["(x :ARG2 y)", "(x :ARG1 (s :class human|pronoun))"]
    - fr: marcher
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG1 (s / it.pron|this.pron|that.pron))"
      unless_en: "(x :ARG2 y)"
    - fr: trouver
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG2 (y / solution.n|plan.n|way.n|answer.n|something.pron|deal.n|compromise.n))"
    - fr: régler
      mainly: en-fr
      cost: -5.5
      if_en: "(x :ARG2 (y / problem.n|detail.n|difference.n|thing.n|it.pron|this.pron|that.pron))"

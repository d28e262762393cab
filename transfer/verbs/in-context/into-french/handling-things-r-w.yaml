# English verbs whose sense turns on their neighbours: handling things.
format: 1

verbs:
  raise:
    - fr: augmenter
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / price.n|tax.n|salary.n|rent.n|rate.n|wage.n|fee.n|temperature.n|pay.n))"
    - fr: soulever
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / question.n|issue.n|problem.n|objection.n|point.n|doubt.n|subject.n|\
        concern.n))"
    - {fr: collecter, mainly: en-fr, cost: -2.5, if_en: "(x :ARG2 (y / money.n|fund.n))"}
    - fr: susciter
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG2 (y / hope.n|suspicion.n|interest.n|expectation.n))"
    - fr: élever
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
    - {fr: élever, mainly: en-fr, cost: -5.5, if_en: "(x :ARG2 (y :class animal))"}
    - {fr: hisser, mainly: en-fr, cost: -6.5, if_en: "(x :ARG2 (y / flag.n|sail.n))"}
  shake:
    - {fr: trembler, mainly: en-fr, cost: -0.5, unless_en: "(x :ARG2 y)"}
    - {fr: secouer, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 (y / head.n))"}
  shoot:
    - fr: tirer sur
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
    - fr: tourner
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / movie.n|film.n|scene.n|video.n))"
    - {fr: tirer, mainly: en-fr, cost: -2.5, if_en: "(x :ARG2 (y / arrow.n|bullet.n))"}
  stick:
    - fr: mettre
      mainly: en-fr
      cost: -0.5
      if_en: ["(x :ARG2 y)", "(x :ARG1-of (p / in.prep|into.prep))"]
  stick out: {fr: tirer, mainly: en-fr, cost: -0.5, if_en: "(x :ARG2 (y / tongue.n))"}
  stick to:
    - fr: s'en tenir
      mainly: en-fr
      cost: -0.8
      if_en: "(x :ARG2 (y / plan.n|fact.n|schedule.n|rule.n|subject.n|truth.n|story.n|budget.n|\
        decision.n))"
    - {fr: coller à, mainly: en-fr, cost: -1.8, unless_en: "(x :ARG1 (s :class human|pronoun))"}
  strike:
    - {fr: sonner, mainly: en-fr, cost: -0.5, if_en: "(x :ARG1 (s / clock.n))"}
    - {fr: craquer, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 (y / match.n))"}
  tap:
    - fr: mettre sur écoute
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / phone.n|line.n|telephone.n))"
  throw:
    - fr: lancer
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / ball.n|stone.n|rock.n|dice.n|snowball.n|grenade.n|spear.n))"
    - {fr: organiser, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 (y / party.n))"}
  throw out:
    - fr: mettre dehors
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y :class human|pronoun))"
      unless_en: "(y / it.pron)"
  tie:
    - fr: nouer
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG2 (y / tie.n|scarf.n|shoelace.n|knot.n|ribbon.n))"
    - {fr: lacer, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 (y / shoe.n))"}
  wash: {fr: se laver, mainly: en-fr, cost: -0.5, unless_en: "(x :ARG2 y)"}

# English verbs of motion and handling in their contexts: grow to hit.
format: 1

rules:
  - en: "(x / grow.v)"
    fr: "(x / augmenter.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / debt.n|demand.n|deficit.n|tension.n|interest.n|cost.n|unemployment.n|\
      popularity.n|pressure.n|sale.n|income.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / grow.v)"
    fr: "(x / pousser_plante.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1-of (b / in.prep :ARG2 (c / soil.n|garden.n|desert.n|field.n|pot.n|ground.n|\
      forest.n)))"
    unless_en: ["(x :ARG2 y)", "(x :ARG1 (d :class human))"]
  - en: "(x / grow_become.v :ARG2 (b / old.adj :degree comparative :ARG1 s))"
    fr: "(x / vieillir.v :ARG1 s)"
    mainly: en-fr
    cost: -3
  - en: "(x / grow_up.v :tense present)"
    fr: "(x / grand.adj :tense future)"
    mainly: en-fr
    cost: -3
    if_en:
      - "(b / when.conj :ARG2 x)"
      - "(x :ARG1 (c / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron))"
  - en: "(x / grow.v)"
    fr: "(x / pousser_plante.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / plant.n|flower.n|poppy.n|weed.n|tulip.n|daisy.n|lily.n|moss.n|mold.n|\
      ivy.n|cactus.n|palm_tree.n|oak.n|pine.n|bush.n|vine.n|herb.n|grape.n|strawberry.n|banana.n|\
      coffee.n|tea.n|cherry.n|carrot.n|lettuce.n|sunflower.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / grow.v)"
    fr: "(x / pousser_plante.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / fingernail.n|toenail.n|tooth.n|seed.n|root.n|leaf.n|branch.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / handle.v)"
    fr: "(x / manipuler.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG1-of (b / with.prep :ARG2 (c / care.n|caution.n)))"
  - en: "(x / handle.v)"
    fr: "(x / manipuler.v)"
    mainly: en-fr
    cost: -2
    if_en:
      - "(x :ARG1-of (b / carefully.adv|gently.adv))"
      - "(x :ARG2 (c / it.pron|box.n|package.n|glass.n|vase.n|book.n|chemical.n))"
  - en: "(x / handle.v)"
    fr: "(x / s'occuper.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (b :class human))"
  - en: "(x / handle.v)"
    fr: "(x / manipuler.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / dynamite.n|explosive.n|chemical.n|gun.n|weapon.n|knife.n|food.n|snake.n|\
      acid.n|firearm.n|material.n|tool.n))"
  - en: "(x / handle.v)"
    fr: "(x / manier.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / saw.n|sword.n|hammer.n|bat.n|brush.n|chopstick.n|rifle.n|needle.n))"
  - en: "(x / hang.v :ARG1 y)"
    fr: "(x / accrocher.v :hint-voice passive :ARG2 y)"
    mainly: en-fr
    cost: -3
    if_en: "(y / picture.v|painting.n|portrait.n|clock.n|mirror.n|photo.n|map.n|poster.n)"
    unless_en: "(x :ARG2 z)"
  - en: "(x / hang.v :ARG1-of (b / with.prep :ARG2 y))"
    fr: "(x / traîner.v :ARG1-of (c / avec.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: "(y :class human|pronoun)"
    unless_en: ["(x :ARG1-of (d / out.adv|around.adv))", "(x :ARG2 z)"]
  - en: "(x / happen.v :ARG1-of (b / to.prep :ARG2 y))"
    fr: "(x / arriver_à.v :ARG2 y)"
    mainly: en-fr
    cost: -3
    unless_en: "(y / *.v)"
  - en: "(x / happen.v)"
    fr: "(x / se_produire.v)"
    mainly: en-fr
    cost: -1.2
    if_en: "(x :ARG1 (b / accident.n|incident.n|explosion.n|miracle.n|earthquake.n|crash.n|\
      disaster.n|tragedy.n))"
    unless_en: ["(x :ARG1-of (c / to.prep))", "(d / may.v|can.v :ARG2 x)"]
  - en: "(x / happen.v)"
    fr: "(x / arriver.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :ARG1 (b / accident.n|mistake.n))", "(c / may.v|can.v :ARG2 x)"]
  - en: "(x / happen.v)"
    fr: "(x / avoir_lieu.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1 (b / conversation.n|robbery.n|meeting.n|murder.n|attack.n|battle.n|wedding.n|\
      theft.n|crime.n|event.n|party.n))"
    unless_en: "(x :ARG1-of (c / to.prep))"
  - en: "(x / happen.v)"
    fr: "(x / arriver.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :ARG1 (b / that.pron|this.pron|it.pron))", "(c / if.conj :ARG2 x)"]
    unless_en: "(x :ARG1-of (d / *.prep|*.adv))"
  - en: "(x / happen.v)"
    fr: "(x / arriver.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :ARG1 (b / that.pron|this.pron|it.pron))", "(x :tense conditional)"]
    unless_en: "(x :ARG1-of (c / *.prep|how.adv))"
  - en: "(x / happen.v :ARG1-of (b / for.prep :ARG2 (c / reason.n :det indef :number sg)))"
    fr: "(x / avoir.v :ARG2 (d / raison.n :det indef :number sg))"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG1 (e / everything.pron|thing.n))"
  - en: "(x / happen.v)"
    fr: "(x / arriver.v)"
    mainly: en-fr
    cost: -1.2
    if_en: ["(x :ARG1 (b / something.pron|anything.pron))", "(c / if.conj :ARG2 x)"]
    unless_en: "(x :ARG1-of (d / *.prep))"
  - en: "(x / head.v :ARG1-of (b / for.prep :ARG2 y))"
    fr: "(x / se_diriger.v :ARG2 y)"
    mainly: en-fr
    cost: -2.5
  - en: "(x / head.v :tense past :ARG2 s)"
    fr: "(x / aller.v :tense past :aspect imperfective :ARG1 s)"
    mainly: en-fr
    cost: -3
    if_en: ["(x :voice passive)", "(x :ARG1-of (b / where.adv))"]
  - en: "(x / head.v :ARG1-of (b / to.prep :ARG2 y))"
    fr: "(x / se_diriger.v :ARG2 y)"
    mainly: en-fr
    cost: -2
  - en: "(x / head.v :tense present :ARG2 s :ARG1-of (b / to.prep|for.prep :ARG2 y))"
    fr: "(x / se_diriger.v :tense present :ARG1 s :ARG2 y)"
    mainly: en-fr
    cost: -3.5
    if_en: "(x :voice passive)"
  - en: "(x / hit.v)"
    fr: "(x / toucher.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / blood_vessel.n|vein.n|artery.n|nerve.n|bone.n|bottom.n|ground.n))"
  - en: "(x / hit_on.v)"
    fr: "(x / avoir.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 (b / idea.n))"
  - en: "(x / hit_on.v)"
    fr: "(x / trouver.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 (b / solution.n|plan.n|answer.n))"
  - en: "(x / hit.v :ARG2 (b / hay.n :det def :number sg))"
    fr: "(x / se_coucher.v)"
    mainly: en-fr
    cost: -4
  - en: "(x / hit.v :ARG2 (b / shower.n :det def :number pl))"
    fr: "(x / se_doucher.v)"
    mainly: en-fr
    cost: -4
  - en: "(x / hit.v)"
    fr: "(x / éteindre.v)"
    mainly: en-fr
    cost: -2
    if_en: ["(x :ARG2 (b / light.n))", "(x :mood imperative)"]

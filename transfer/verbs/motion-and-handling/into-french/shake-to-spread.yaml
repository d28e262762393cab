# English verbs of motion and handling in their contexts: shake to spread.
format: 1

rules:
  - en: "(x / shake.v)"
    fr: "(x / serrer.v)"
    mainly: en-fr
    cost: -2
    if_en:
      - "(x :ARG2 (b / it.pron))"
      - "(c / put_out.v|hold_out.v|extend.v|offer.v :ARG2 (d / hand.n))"
  - en: "(x / shoot.v)"
    fr: "(x / tirer_dessus.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron))"
    unless_en: ["(x :voice passive)", "(x :ARG1-of (c / in.prep|with.prep))"]
  - en: "(x / shoot_at.v)"
    fr: "(x / tirer_dessus.v)"
    mainly: en-fr
    cost: -1.8
    if_en: "(x :ARG2 (b / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron))"
  - en: "(x / shoot.v :ARG1-of (b / to_death.adv))"
    fr: "(x / abattre.v)"
    mainly: en-fr
    cost: -4
    if_en: "(x :ARG2 y)"
  - en: "(x / shoot.v)"
    fr: "(x / tirer_sur.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / target.n|lock.n|tire.n|window.n|can.n|bottle.n))"
  - en: "(x / shop_for.v :ARG2 (b / groceries.n :det indef :number pl))"
    fr: "(x / faire_les_courses.v)"
    mainly: en-fr
    cost: -4
  - en: "(x / shut_off.v)"
    fr: "(x / couper.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / water.n|gas.n|engine.n|electricity.n|power.n|motor.n))"
  - en: "(x / shut.v)"
    fr: "(x / enfermer.v)"
    mainly: en-fr
    cost: -2
    if_en: ["(x :ARG2 (b :class human|animal))", "(x :ARG1-of (c / in.prep))"]
  - en: "(x / shut_out.v)"
    fr: "(x / étouffer.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG2 (b / noise.n|sound.n))"
  - en: "(x / sit.v :tense past)"
    fr: "(x / assis.adj :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1-of (b / participial.prep))"
    unless_en: "(x :progressive +)"
  - en: "(x / sit.v)"
    fr: "(x / rester_assis.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1-of (b / without.prep|all_day.adv|for.prep))"
    unless_en: ["(x :mood imperative)", "(x :progressive +)"]
  - en: "(x / sit_up.v)"
    fr: "(x / veiller.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1-of (b / late.adv|all_night.adv|until.prep))"
  - en: "(x / sit.v)"
    fr: "(x / rester_assis.v)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :ARG1-of (b / how_long.adv|all_night.adv|there.adv|here.adv))"
      - "(x :ARG1-of (c / just.adv|how_long.adv|all_night.adv))"
    unless_en: ["(x :mood imperative)", "(x :progressive +)"]
  - en: "(x / sit_back.v)"
    fr: "(x / s'installer.v)"
    mainly: en-fr
    cost: -2
    if_en: "(b / and.conj|comma.conj :op1 x)"
  - en: "(x / sit.v)"
    fr: "(x / se_trouver.v)"
    mainly: en-fr
    cost: -1
    if_en: ["(x :ARG1 (b / *.n))", "(x :tense present)"]
    unless_en:
      - "(x :ARG1 (c :class human|animal))"
      - "(x :ARG1 (d / and.conj|family.n|audience.n|class.n|jury.n|couple.n|group.n|crowd.n))"
  - en: "(x / sit.v|sit_down.v)"
    fr: "(x / rester_assis.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1-of (b / all_day.adv))"
    unless_en: ["(x :mood imperative)", "(x :progressive +)"]
  - en: "(x / slap.v :ARG1-of (b / on.prep :ARG2 (c / back.n :det def :number sg)))"
    fr: "(x / donner_une_tape.v :ARG1-of (d / dans.prep :ARG2 (e / dos.n :det def :number sg)))"
    mainly: en-fr
    cost: -4
  - en: "(x / sleep.v :ARG1-of (b / through.prep :ARG2 y))"
    fr: "(x / dormir.v :ARG1-of (c / pendant.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
  - en: "(x / slip_on.v :ARG2 y)"
    fr: "(x / glisser.v :ARG1-of (b / sur.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: "(y / ice.n|banana_peel.n|floor.n|stairs.n|snow.v|step.v|rock.v|mud.n|sidewalk.n|\
      road.n|peel.v)"
  - en: "(x / smash.v)"
    fr: "(x / se_fracasser.v)"
    mainly: en-fr
    cost: -2
    unless_en: "(x :ARG2 y)"
  - en: "(x / snap.v :ARG2 (b / finger.n :number pl :poss (c / i.pron|you.pron|he.pron|she.pron|\
      we.pron|they.pron)))"
    fr: "(x / claquer.v :ARG1-of (d / de.prep :ARG2 (e / doigt.n :det def :number pl)))"
    mainly: en-fr
    cost: -4
  - en: "(x / sound_like.v :ARG2 y)"
    fr: "(x / parler.v :ARG1-of (b / comme.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: ["(y / native_speaker.n|speaker.n|native.adj)", "(x :ARG1 (c :class human|pronoun))"]
  - en: "(x / sound_like.v)"
    fr: "(x / ressembler.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (b / gunshot.n|thunder.n|explosion.n|french.n|english.n|german.n|music.n|\
      scream.n|shot.n|bell.n|noise.n|voice.n))"
  - en: "(x / sound_like.v :ARG2 y)"
    fr: "(x / parler.v :ARG1-of (b / comme.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en:
      - "(y :class human)"
      - "(x :ARG1 (c / you.pron))"
      - "(y :poss p)"
      - "(y / mother.n|father.n|mom.n|dad.n|wife.n|husband.n|teacher.n|parent.n|boss.n)"
  - en: "(x / spill.v)"
    fr: "(x / déverser.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1-of (b / into.prep :ARG2 (c / ocean.n|sea.n|river.n)))"
  - en: "(x / spin.v)"
    fr: "(x / tisser.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / web.n))"
  - en: "(x / spit_out.v :ARG2 (b / it.pron))"
    fr: "(x / cracher.v :ARG2 (c / morceau.n :det def :number sg))"
    mainly: en-fr
    cost: -3
    if_en: "(x :mood imperative)"
    unless_en: "(x :polarity -)"
  - en: "(x / split.v)"
    fr: "(x / se_séparer.v)"
    mainly: en-fr
    cost: -1.2
    if_en: "(x :ARG1 (b / we.pron|they.pron))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / split.v)"
    fr: "(x / fendre.v :ARG2 (b / se.pron))"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (c / wood.n|rock.n|log.n|ice.n|seam.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / spread_out.v)"
    fr: "(x / s'étendre.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG1 (b / landscape.n|city.n|plain.n|field.n|forest.n|sea.n|desert.n))"
  - en: "(x / spread.v :ARG2 (b / word.n :det def :number sg))"
    fr: "(x / passer.v :ARG2 (c / mot.n :det def :number sg))"
    mainly: en-fr
    cost: -4

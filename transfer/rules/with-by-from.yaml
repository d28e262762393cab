# The French for "with", "by" and "from".
format: 1

rules:
  # "With" a cause or an instrument that is part of oneself.
  - {en: "(x / with.prep)", fr: "(x / de.prep)", mainly: en-fr, cost: -1.5,
     if_en: [
       "(x :ARG2 (y :det mass))",
       "(y / sweat.n|fear.n|anger.n|rage.n|joy.n|pain.n|cold.n|excitement.n|envy.n|shame.n|\
         emotion.n|laughter.n|delight.n|fever.n|hunger.n|impatience.n|jealousy.n|happiness.n|\
         grief.n|terror.n)",
       "(v / drip.v|tremble.v|shake.v|shiver.v|burn.v|cry.v|weep.v|jump.v|scream.v|shout.v|\
         blush.v|die.v|dance.v|red.adj|green.adj|pale.adj|white.adj|mad.adj|wild.adj|numb.adj|\
         roar.v|burst.v :ARG1-of x)"]}
  - en: "(x / with.prep :ARG2 (y :det mass))"
    fr: "(x / avec.prep :ARG2 (y :det none))"
    mainly: en-fr
    cost: -2
    if_en: "(y / anger.n|attention.n|kindness.n|dignity.n|passion.n|love.n|force.n|precision.n|\
        skill.n|grace.n|elegance.n|impatience.n|suspicion.n|contempt.n|admiration.n|\
        astonishment.n|amazement.n|surprise.n|curiosity.n|sadness.n|regret.n|relief.n|\
        satisfaction.n|success.n|tact.n|humor.n|calm.n|determination.n|energy.n|violence.n|\
        tenderness.n|affection.n|gratitude.n|horror.n|envy.n|certainty.n)"
    unless_en: "(y :ARG1-of m)"
  - {en: "(x / with.prep)", fr: "(x / de.prep)", mainly: en-fr, cost: -0.8,
     if_en: "(v / fill.v|cover.v|decorate.v|load.v|surround.v|equip.v|crawl.v|swarm.v|overflow.v|\
       stuff.v|stain.v|crowded.adj|packed.adj|loaded.adj|stained.adj|armed.adj|content.adj|\
       thrilled.adj|sprinkle.v|threaten.v|bombard.v :ARG1-of x)"}
  - {en: "(x / with.prep)", fr: "(x / de.prep)", mainly: en-fr, cost: -1,
     if_en: ["(v / do.v :ARG1-of x)", "(v :ARG2 (w / what.pron))"]}
  - {en: "(x / with.prep)", fr: "(x / sur.prep)", mainly: en-fr, cost: -1,
     if_en: [
       "(v / have.v|carry.v :ARG1-of x)",
       "(v :ARG2 (o / money.n|cash.n|pen.n|key.n|passport.n|change.n|wallet.n|license.n))",
       "(x :ARG2 (y :class pronoun))"]}
  - en: "(x / with.prep :ARG2 (y :det mass|indef))"
    fr: "(x / à.prep :ARG2 (y :det def))"
    mainly: en-fr
    cost: -1
    if_en:
      - "(v / girl.n|woman.n|man.n|boy.n|lady.n|guy.n|person.n :ARG1-of x)"
      - "(y / hair.n|eye.n)"
      - "(y :ARG1-of (a / *.adj))"
  - {en: "(x / with.prep)", fr: "(x / chez.prep)", mainly: en-fr, cost: -0.8,
     if_en: [
       "(v / stay.v|live.v :ARG1-of x)",
       "(x :ARG2 (y / parent.n|uncle.n|aunt.n|grandparent.n|grandmother.n|grandfather.n|\
         relative.n))"]}
  - {en: "(x / with.prep)", fr: "(x / pour.prep)", mainly: en-fr, cost: -0.6,
     if_en: ["(v / help.v :ARG1-of x)", "(v :ARG2 z)"]}
  - {en: "(x / with.prep)", fr: "(x / contre.prep)", mainly: en-fr, cost: -0.6,
     if_en: "(v / angry.adj|mad.adj|furious.adj|upset.adj|fight.v|collide.v :ARG1-of x)"}
  - {en: "(x / with.prep)", fr: "(x / à.prep)", mainly: en-fr, cost: -0.7,
     if_en: "(v / confront.v|face.v|compare.v :ARG1-of x)"}

  # "By" a time, a place or an amount.
  - {en: "(x / by.prep)", fr: "(x / avant.prep)", mainly: en-fr, cost: -1.3,
     if_en: "(x :ARG2 (y / clock.n|noon.n|midnight.n|*.num|*0|*1|*2|*3|*4|*5|*6|*7|*8|*9))",
     unless_en: [
       "(y :of z)",
       "(v / multiply.v|divide.v|increase.v|decrease.v|win.v|lose.v :ARG1-of x)",
       "(y :ARG1-of m)"]}
  - {en: "(x / by.prep)", fr: "(x / près_de.prep)", mainly: en-fr, cost: -0.8,
     if_en: [
       "(x :ARG2 (y / window.n|door.n|fire.n|fireplace.n|river.n|lake.n|road.n|pool.n|phone.n|\
         bed.n|table.n|wall.n|side.n|station.n))",
       "(v / sit.v|stand.v|sit_down.v|live.v|wait.v|stay.v|lie.v|sleep.v|walk.v|park.v|put.v|\
         seat.n|table.n|house.n :ARG1-of x)"]}
  - {en: "(x / by.prep)", fr: "(x / près_de.prep)", mainly: en-fr, cost: -0.12,
     if_en: [
       "(n :number k :ARG1-of x)",
       "(x :ARG2 (y / window.n|door.n|fireplace.n|river.n|lake.n|road.n|pool.n|bed.n|station.n|\
         entrance.n))"]}
  - {en: "(x / by.prep)", fr: "(x / près_de.prep)", mainly: en-fr, cost: -0.8,
     if_en: ["(v / sit.v|sit_down.v|stand.v :ARG1-of x)", "(x :ARG2 (y :class human|pronoun))"]}
  - {en: "(x / by.prep)", fr: "(x / de.prep)", mainly: en-fr, cost: -0.8,
     if_en: [
       "(v / increase.v|decrease.v|rise.v|fall.v|drop.v|grow.v|reduce.v|raise.v|cut.v|exceed.v|\
         miss.v|lower.v|go_up.v|go_down.v :ARG1-of x)",
       "(x :ARG2 (y :count n))"]}
  - {en: "(x / by.prep)", fr: "(x / à.prep)", mainly: en-fr, cost: -0.7,
     if_en: ["(v / judge.v|recognize.v|tell.v|know.v :ARG1-of x)", "(x :ARG2 (y :poss z))"],
     unless_en: "(y :class human)"}
  - {en: "(x / by.prep)", fr: "(x / de.prep)", mainly: en-fr, cost: -0.8,
     if_en: "(v / book.n|novel.n|poem.n|song.n|painting.n|play.n|movie.n|work.n|story.n|\
       surround.v|follow.v|accompany.v|precede.v :ARG1-of x)",
     unless_en: ["(v :tense t :ARG1 s)", "(x :ARG2 (y :class time))"]}
  - {en: "(x / by.prep)", fr: "(x / à.prep)", mainly: en-fr, cost: -0.8,
     if_en: [
       "(x :ARG2 (y / hour.n|day.n|week.n|month.n|kilo.n|pound.n :det def))",
       "(v / pay.v|rent.v|sell.v|buy.v|charge.v :ARG1-of x)"]}

  # "From" a beginning.
  - {en: "(x / from.prep)", fr: "(x / à_partir_de.prep)", mainly: en-fr, cost: -0.2,
     if_en: "(x :ARG2 (y / tomorrow.adv|today.adv|monday.n|tuesday.n|wednesday.n|thursday.n|\
       friday.n|saturday.n|sunday.n|clock.n|week.n|month.n))",
     unless_en: "(v :ARG1-of x :ARG1-of (q / to.prep|until.prep|through.prep))"}
  - {en: "(x / from.prep)", fr: "(x / à_partir_de.prep)", mainly: en-fr, cost: -0.6,
     if_en: "(v / make.v|produce.v|create.v|extract.v :ARG1-of x)"}
  - {en: "(x / from.prep)", fr: "(x / dans.prep)", mainly: en-fr, cost: -0.8,
     if_en: [
       "(v / eat.v|drink.v :ARG1-of x)",
       "(x :ARG2 (y / cup.n|glass.n|bottle.n|bowl.n|plate.n|can.n))"]}
  - {en: "(x / from.prep)", fr: "(x / à.prep)", mainly: en-fr, cost: -0.8,
     if_en: [
       "(v / buy.v|borrow.v|steal.v|hide.v|order.v|rent.v :ARG1-of x)",
       "(x :ARG2 (y :class human))"],
     unless_en: "(y :class pronoun)"}
  - {en: "(x / from.prep)", fr: "(x / d'après.prep)", mainly: en-fr, cost: -0.2,
     if_en: "(x :position front :ARG2 (y / what.pron))"}

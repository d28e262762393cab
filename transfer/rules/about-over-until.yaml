# The French for the rarer English prepositions.
format: 1

rules:
  - {en: "(x / about.prep)", fr: "(x / sur.prep)", mainly: en-fr, cost: -0.6,
     if_en: "(v / know.v|learn.v|write.v|read.v|doubt.n|detail.n|documentary.n|film.n|novel.n|\
       poem.n|song.n|essay.n|lecture.n|theory.n|rumor.n|joke.n|fact.n|research.n|speech.n|\
       discussion.n|debate.n|idea.n|thought.n|comment.n|remark.n|advice.n|lie.v|question.v|\
       agree.v :ARG1-of x)"}
  - {en: "(x / about.prep)", fr: "(x / de.prep)", mainly: en-fr, cost: -0.6,
     if_en: "(v / happy.adj|glad.adj|sad.adj|proud.adj|pleased.adj|unhappy.adj|dream.v|hear.v|\
       complain.v|boast.v|brag.v|talk.v|speak.v|laugh.v :ARG1-of x)",
     unless_en: "(x :ARG2 (y / *.v))"}
  - {en: "(x / about.prep)", fr: "(x / pour.prep)", mainly: en-fr, cost: -0.6,
     if_en: "(v / sorry.adj|worried.adj|nervous.adj|do.v|fight.v|argue.v|cry.v :ARG1-of x)",
     unless_en: "(x :ARG2 (y / *.v))"}
  - {en: "(x / about.prep)", fr: "(x / chez.prep)", mainly: en-fr, cost: -0.8,
     if_en: [
       "(v / like.v|love.v|hate.v|there_be.v :ARG1-of x)",
       "(x :ARG2 (y / you.pron|he.pron|she.pron|i.pron|they.pron))"]}
  - en: "(x / about.prep :ARG2 (y / it.pron|that.pron|this.pron))"
    fr: "(x / à_ce_sujet.adv)"
    mainly: en-fr
    cost: -0.1
  - en: "(x / about.prep :ARG2 (y / it.pron|that.pron|this.pron))"
    fr: "(x / à_ce_sujet.adv)"
    mainly: en-fr
    cost: -2.5
    if_en: "(v / know.v|read.v|learn.v|write.v|lie.v|doubt.n|question.n|information.n|opinion.n \
        :ARG1-of x)"
  - {en: "(x / over.prep)", fr: "(x / par-dessus.prep)", mainly: en-fr, cost: -0.8,
     if_en: "(v / jump.v|climb.v|leap.v|throw.v|look.v|step.v|go.v|hop.v :ARG1-of x)"}
  - {en: "(x / over.prep)", fr: "(x / sur.prep)", mainly: en-fr, cost: -0.8,
     if_en: "(v / advantage.n|control.n|power.n|authority.n|influence.n|victory.n|bridge.n|\
       build.v|spill.v|pour.v|spread.v|put.v|cry.v|trip.v|stumble.v|rule.v|reign.v|lean.v|bend.v|\
       fall.v|weep.v :ARG1-of x)"}
  - {en: "(x / over.prep)", fr: "(x / pour.prep)", mainly: en-fr, cost: -0.8,
     if_en: "(v / fight.v|argue.v|quarrel.v|argument.n :ARG1-of x)"}
  - {en: "(x / over.prep)", fr: "(x / au_cours_de.prep)", mainly: en-fr, cost: -0.2,
     if_en: "(x :ARG2 (y :class time))"}
  - {en: "(x / over.prep)", fr: "(x / autour_de.prep)", mainly: en-fr, cost: -0.8,
     if_en: [
       "(x :ARG2 (y / cup.n|coffee.n|drink.n|beer.n|glass.n|meal.n|lunch.n|dinner.n))",
       "(v / talk.v|discuss.v|chat.v :ARG1-of x)"]}
  - {en: "(x / over.prep)", fr: "(x / à.prep)", mainly: en-fr, cost: -0.2,
     if_en: "(x :ARG2 (y / phone.n|telephone.n|radio.n))"}
  - {en: "(x / over.prep)", fr: "(x / à.prep)", mainly: en-fr, cost: -0.8,
     if_en: "(v / prefer.v :ARG1-of x)"}
  - {en: "(x / through.prep)", fr: "(x / par.prep)", mainly: en-fr, cost: -0.2,
     if_en: "(x :ARG2 (y / window.n|door.n|nose.n|mouth.n|hole.n|roof.n|chimney.n|gate.n|trunk.n|\
       back_door.n|keyhole.n))"}
  - {en: "(x / through.prep)", fr: "(x / par_l'intermédiaire_de.prep)", mainly: en-fr, cost: -0.2,
     if_en: "(x :ARG2 (y / interpreter.n|friend.n|agent.n|lawyer.n|agency.n))"}
  - {en: "(x / through.prep)", fr: "(x / grâce_à.prep)", mainly: en-fr, cost: -0.2,
     if_en: "(x :ARG2 (y / work.n|effort.n|experience.n|practice.n))"}
  - {en: "(x / through.prep)", fr: "(x / jusque.prep)", mainly: en-fr, cost: -0.2,
     if_en: "(x :ARG2 (y / friday.n|saturday.n|sunday.n|thursday.n))"}
  - {en: "(x / under.prep)", fr: "(x / dans.prep)", mainly: en-fr, cost: -0.2,
     if_en: "(x :ARG2 (y / condition.n|circumstance.n))"}
  - {en: "(x / around.prep)", fr: "(x / dans.prep)", mainly: en-fr, cost: -0.7,
     if_en: [
       "(x :ARG2 (y / house.n|town.n|city.n|room.n|park.n|country.n|neighborhood.n|office.n|\
         garden.n))",
       "(v / walk.v|wander.v|run.v|look.v|drive.v|stroll.v|roam.v|help.v|work.v :ARG1-of x)"]}
  - {en: "(x / around.prep)", fr: "(x / à_travers.prep)", mainly: en-fr, cost: -0.7,
     if_en: "(v / travel.v :ARG1-of x)",
     unless_en: "(x :ARG2 (y / world.n))"}
  - {en: "(x / across.prep)", fr: "(x / de_l'autre_côté_de.prep)", mainly: en-fr, cost: -0.2,
     if_en: "(x :tense t)"}
  - {en: "(x / across.prep)", fr: "(x / de_l'autre_côté_de.prep)", mainly: en-fr, cost: -0.8,
     if_en: "(v / live.v|stand.v|park.v :ARG1-of x)"}
  - {en: "(x / down.prep)", fr: "(x / dans.prep)", mainly: en-fr, cost: -0.6,
     if_en: [
       "(x :ARG2 (y / stairs.n|street.n|staircase.n|hall.n))",
       "(v / fall.v|walk.v :ARG1-of x)"]}
  - {en: "(x / out_of.prep)", fr: "(x / par.prep)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG2 (y / window.n|curiosity.n|pity.n|love.n|fear.n|habit.n|necessity.n|\
       respect.n|jealousy.n|kindness.n|spite.n|boredom.n))"}
  - {en: "(x / out_of.prep)", fr: "(x / sur.prep)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG2 (y / *.num|*0|*1|*2|*3|*4|*5|*6|*7|*8|*9))",
     unless_en: "(y :of z)"}
  - en: "(x / out_of.prep :ARG2 (y :det mass))"
    fr: "(x / par.prep :ARG2 (y :det none))"
    mainly: en-fr
    cost: -2.5
    if_en: "(y / pity.n|love.n|fear.n|necessity.n|respect.n|jealousy.n|kindness.n|spite.n|\
        boredom.n|politeness.n|ignorance.n|anger.n)"
    unless_en: "(x :tense t)"
  - {en: "(x / out_of.prep)", fr: "(x / être_à_court.v)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 s :ARG2 (y :det mass|indef))",
     unless_en: [
       "(s / *.v)",
       "(y :det indef :number sg)",
       "(y :class place)",
       "(y / practice.n|luck.n|shape.n|control.n|bed.n|danger.n|fashion.n|style.n|order.n|\
         breath.n|trouble.n|work.n|sight.n|reach.n|range.n|debt.n|business.n|date.n|season.n|\
         service.n|stock.n|touch.n|line.n|balance.n|context.n|character.n)"]}
  - {en: "(x / until.prep)", fr: "(x / avant.prep)", mainly: en-fr, cost: -1,
     if_en: "(v :polarity - :ARG1-of x)",
     unless_en: "(v / wait.v|last.v|stay.v|sleep.v|work.v)"}
  - {en: "(x / until.prep)", fr: "(x / avant.prep)", mainly: en-fr, cost: -1,
     if_en: "(w :polarity - :ARG2 (v :ARG1-of x))",
     unless_en: "(v / wait.v|last.v|stay.v|sleep.v|work.v)"}
  - {en: "(x / until.prep)", fr: "(x / à.prep)", mainly: en-fr, cost: -1,
     if_en: "(v / put_off.v|postpone.v :ARG1-of x)"}
  - {en: "(x / instead_of.prep)", fr: "(x / plutôt_que.prep)", mainly: en-fr, cost: -0.07,
     if_en: "(x :ARG2 (y / one_thing.n))"}
  - {en: "(x / instead_of.prep)", fr: "(x / à_la_place_de.prep)", mainly: en-fr, cost: -0.12,
     if_en: "(x :ARG2 (y :class human))"}
  - {en: "(x / within.prep)", fr: "(x / d'ici.prep)", mainly: en-fr, cost: -0.12,
     if_en: [
       "(x :ARG2 (y / second.n|minute.n|hour.n|day.n|week.n|month.n|year.n|moment.n|instant.n|\
         half_hour.n|decade.n))",
       "(v :tense future :ARG1-of x)"]}
  - {en: "(x / within.prep)", fr: "(x / dans.prep)", mainly: en-fr, cost: -0.12,
     unless_en: "(x :ARG2 (y :class time))"}
  - {en: "(x / below.prep)", fr: "(x / sous.prep)", mainly: en-fr, cost: -0.12,
     if_en: "(x :ARG2 (y / horizon.n|surface.n|window.n|knee.n))"}

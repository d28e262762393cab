# The French for an English adjective in its less usual senses.
format: 1

rules:
  - {en: "(x / hard.adj)", fr: "(x / difficile.adj)", mainly: en-fr, cost: -0.6,
     if_en: "(x :ARG1 (y / *.v|question.n|problem.n|decision.n|test.n|exam.n|task.n|choice.n|\
       language.n|lesson.n|time.n))"}
  - {en: "(x / hard.adj)", fr: "(x / acharné.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / worker.n|work.n))",
     unless_en: "(x :tense t)"}
  - {en: "(x / free.adj)", fr: "(x / gratuit.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / soup.n|bread.n|water.n|tea.n|wine.n|breakfast.n|dinner.n|book.n|\
       museum.n|class.n|lesson.n|advice.n|bus.n|drink.n|ticket.n|admission.n|sample.n|meal.n|\
       food.n|coffee.n|beer.n|parking.n|service.n|software.n|app.n|lunch.n|entrance.n|delivery.n|\
       copy.n|education.n|wifi.n|concert.n|ride.n|gift.n|it.pron|that.pron|this.pron))"}
  - en: "(x / cheap.adj :degree comparative)"
    fr: "(x / cher.adj :degree less)"
    mainly: en-fr
    cost: -1.5
  - en: "(x / cheap.adj :degree superlative)"
    fr: "(x / cher.adj :degree least)"
    mainly: en-fr
    cost: -1.5
  - {en: "(x / common.adj)", fr: "(x / courant.adj)", mainly: en-fr, cost: -0.6,
     if_en: "(x :ARG1 (y / mistake.n|error.n|name.n|word.n|expression.n|problem.n|practice.n|\
       disease.n|phrase.n|it.pron|that.pron|this.pron))"}
  - {en: "(x / dark.adj)", fr: "(x / noir.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / chocolate.n|night.n|cloud.n))"}
  - {en: "(x / dark.adj)", fr: "(x / foncé.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / color.n|hair.n|skin.n|suit.n|eye.n))"}
  - {en: "(x / cool.adj)", fr: "(x / cool.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y :class human))"}
  - {en: "(x / cool.adj)", fr: "(x / cool.adj)", mainly: en-fr, cost: -0.6,
     if_en: "(x :ARG1 (y / that.pron|this.pron|car.n|idea.n|thing.n|song.n|shirt.n|hat.n))"}
  - {en: "(x / sweet.adj)", fr: "(x / gentil.adj)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG1 (y :class human))"}
  - {en: "(x / sweet.adj)", fr: "(x / gentil.adj)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG1-of (m / on_the_part_of.prep))"}
  - {en: "(x / sweet.adj)", fr: "(x / doux.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / voice.n|smell.n|dream.n|smile.n|scent.n|melody.n|revenge.n|memory.n))"}
  - {en: "(x / hot.adj)", fr: "(x / épicé.adj)", mainly: en-fr, cost: -0.7,
     if_en: "(x :ARG1 (y / sauce.n|curry.n|pepper.n))"}
  - {en: "(x / warm.adj)", fr: "(x / chaleureux.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / welcome.n|smile.n|greeting.n|person.n|atmosphere.n|reception.n))"}
  - {en: "(x / bright.adj)", fr: "(x / intelligent.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y :class human))"}
  - {en: "(x / bright.adj)", fr: "(x / vif.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / color.n|light.n))"}
  - {en: "(x / bright.adj)", fr: "(x / lumineux.adj)", mainly: en-fr, cost: -0.6,
     if_en: "(x :ARG1 (y / room.n))"}
  - {en: "(x / clear.adj)", fr: "(x / dégagé.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / sky.n|road.n))"}
  - {en: "(x / sharp.adj)", fr: "(x / vif.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / pain.n|mind.n))"}
  - {en: "(x / sharp.adj)", fr: "(x / serré.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / turn.n|curve.n))"}
  - {en: "(x / rough.adj)", fr: "(x / agité.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / sea.n))"}
  - {en: "(x / rough.adj)", fr: "(x / difficile.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / day.n|night.n|time.n|week.n))"}
  - {en: "(x / rough.adj)", fr: "(x / approximatif.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / idea.n|estimate.n|translation.n))"}
  - {en: "(x / severe.adj)", fr: "(x / grave.adj)", mainly: en-fr, cost: -0.6,
     if_en: "(x :ARG1 (y / illness.n|injury.n|damage.n|problem.n|shortage.n|crisis.n|disease.n|\
       burn.n))"}
  - {en: "(x / severe.adj)", fr: "(x / violent.adj)", mainly: en-fr, cost: -0.6,
     if_en: "(x :ARG1 (y / storm.n|pain.n|headache.n|earthquake.n))"}
  - {en: "(x / serious.adj)", fr: "(x / grave.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / consequence.n|disease.n|damage.n|condition.n|wound.n|danger.n|\
       threat.n|situation.n|nothing.pron|something.pron|anything.pron|it.pron))"}
  - {en: "(x / quiet.adj)", fr: "(x / calme.adj)", mainly: en-fr, cost: -0.4,
     if_en: "(x :ARG1 (y / night.n|street.n|place.n|neighborhood.n|room.n|town.n|life.n))"}
  - {en: "(x / quiet.adj :ARG1 y)", fr: "(x / se_taire.v :ARG1 y)", mainly: en-fr, cost: -0.8,
     if_en: "(x :mood imperative)",
     unless_en: "(x :ARG1-of (m / very.adv))"}
  - {en: "(x / lonely.adj)", fr: "(x / isolé.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / house.n|place.n|road.n|island.n|village.n))"}
  - {en: "(x / lonely.adj)", fr: "(x / solitaire.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / life.n|existence.n|night.n))"}
  - {en: "(x / confused.adj)", fr: "(x / perdu.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y :class human))"}
  - {en: "(x / mixed.adj)", fr: "(x / mitigé.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / review.n|feeling.n|result.n|reaction.n))"}
  - {en: "(x / final.adj)", fr: "(x / dernier.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / word.n|chapter.n|day.n|question.n|chance.n|warning.n))"}
  - {en: "(x / late.adj)", fr: "(x / tardif.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / hour.n))",
     unless_en: "(x :tense t)"}
  - en: "(x / late.adj :hint-subject impersonal :ARG1 v :ARG1-of (m / too.adv))"
    fr: "(x / être_trop_tard.v :ARG2 v)"
    cost: -2
    if_en: "(v / *.v)"
  - en: "(x / early.adj :hint-subject impersonal :ARG1 v :ARG1-of (m / too.adv))"
    fr: "(x / être_trop_tôt.v :ARG2 v)"
    cost: -2
    if_en: "(v / *.v)"
  - {en: "(x / mad.adj)", fr: "(x / fou.adj)", mainly: en-fr, cost: -1,
     if_en: "(y :number n :ARG1-of x)",
     unless_en: "(x :tense t)"}
  - {en: "(x / mad.adj)", fr: "(x / fou.adj)", mainly: en-fr, cost: -1,
     if_en: "(v / go.v|drive.v :ARG2 x)"}
  - {en: "(x / attached.adj)", fr: "(x / joint.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / file.n|document.n|photo.n))"}
  - {en: "(x / single.adj)", fr: "(x / simple.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / room.n|bed.n|ticket.n))"}
  - {en: "(x / spare.adj)", fr: "(x / libre.adj)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG1 (y / time.n|moment.n))"}
  - {en: "(x / busy.adj)", fr: "(x / chargé.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / day.n|week.n|schedule.n|morning.n|year.n|month.n|weekend.n))"}
  - {en: "(x / busy.adj)", fr: "(x / animé.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / street.n|city.n|town.n|place.n))"}
  - {en: "(x / tight.adj)", fr: "(x / chargé.adj)", mainly: en-fr, cost: -0.6,
     if_en: "(x :ARG1 (y / schedule.n))"}
  - {en: "(x / native.adj)", fr: "(x / natif.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / speaker.n))"}
  - {en: "(x / next.adj)", fr: "(x / suivant.adj)", mainly: en-fr, cost: -0.6,
     if_en: "(x :ARG1 (y / page.n|day.n|morning.n|question.n|sentence.n|chapter.n))"}
  - {en: "(x / next.adj)", fr: "(x / voisin.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / room.n))"}
  - {en: "(x / familiar.adj)", fr: "(x / connaître.v)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1 (s :class human) :ARG2 y)"}
  - {en: "(x / aware.adj)", fr: "(x / au_courant.adj)", mainly: en-fr, cost: -0.5,
     if_en: "(x :ARG2 (y / it.pron|that.pron|this.pron))"}
  - {en: "(x / careful.adj)", fr: "(x / faire_attention.v)", mainly: en-fr, cost: -1.2,
     if_en: "(x :mood imperative)"}
  - {en: "(x / careful.adj)", fr: "(x / faire_attention.v)", mainly: en-fr, cost: -1.8,
     if_en: "(x :ARG2 y)"}
  - {en: "(x / careful.adj)", fr: "(x / minutieux.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / examination.n|study.n|analysis.n|planning.n|preparation.n|research.n))"}
  - {en: "(x / dead.adj)", fr: "(x / à_plat.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / battery.n))"}
  - {en: "(x / flat.adj)", fr: "(x / crevé.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / tire.n))"}
  - {en: "(x / broken.adj)", fr: "(x / en_panne.adj)", mainly: en-fr, cost: -0.6,
     if_en: "(x :ARG1 (y / car.n|elevator.n|machine.n|computer.n|air_conditioner.n|\
       refrigerator.n|television.n|tv.n|washing_machine.n|heater.n|printer.n))"}
  - {en: "(x / happy.adj)", fr: "(x / content.adj)", mainly: en-fr, cost: -0.5,
     if_en: "(x :ARG2 (y :number n))"}
  - {en: "(x / happy.adj)", fr: "(x / joyeux.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / birthday.n))"}
  - {en: "(x / excited.adj)", fr: "(x / impatient.adj)", mainly: en-fr, cost: -0.6,
     if_en: "(x :ARG2 (y / *.v))"}
  - {en: "(x / anxious.adj)", fr: "(x / impatient.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG2 (y / *.v))"}
  - {en: "(x / comfortable.adj)", fr: "(x / à_l'aise.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y :class human))"}
  - {en: "(x / uncomfortable.adj)", fr: "(x / inconfortable.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y :number n))",
     unless_en: "(y :class human)"}
  - {en: "(x / suspicious.adj)", fr: "(x / méfiant.adj)", mainly: en-fr, cost: -0.4,
     if_en: "(x :ARG1 (y / i.pron|we.pron))"}
  - {en: "(x / friendly.adj)", fr: "(x / sympathique.adj)", mainly: en-fr, cost: -0.4,
     if_en: "(x :ARG1 (y :class human))",
     unless_en: "(x :ARG2 z)"}
  - {en: "(x / emotional.adj)", fr: "(x / émouvant.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1 (y / moment.n|speech.n|scene.n|story.n))"}
  - {en: "(x / real.adj)", fr: "(x / réel.adj)", mainly: en-fr, cost: -0.5,
     if_en: "(x :tense t)"}
  - en: "(x / up.adj :ARG1 (s / it.pron|that.pron) :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / dépendre.v :ARG1 (s / ce.pron) :ARG2 y)"
    mainly: en-fr
    cost: -2.5
  - en: "(x / up.adj :ARG1 s :ARG1-of (p / to.prep :ARG2 (y / what.pron)))"
    fr: "(x / faire.v :ARG1 s :ARG2 (y / quoi.pron))"
    mainly: en-fr
    cost: -2.5
  - {en: "(x / up.adj)", fr: "(x / écoulé.adj)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG1 (y / time.n))"}
  - en: "(x / afraid.adj|scared.adj|frightened.adj :ARG2 (y :det indef|mass))"
    fr: "(x / avoir_peur.v :ARG2 (y :det def))"
    mainly: en-fr
    cost: -1.2
    unless_en: "(y :det indef :number sg)"

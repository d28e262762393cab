# Adjectives that their noun chooses, into French.
format: 1

rules:
  - {en: "(x / new.adj)", fr: "(x / neuf.adj)", mainly: en-fr, cost: -1.5,
     if_en: [
       "(x :tense t)",
       "(x :ARG1 (k / hat.n|book.n|scissors.n|car.n|bicycle.n|bike.n|shoe.n|dress.n|coat.n|\
         shirt.n|suit.n|camera.n|watch.n|computer.n|desk.n|bag.n|furniture.n|tire.n|battery.n|\
         library.n|building.n|house.n|bed.n|carpet.n|sofa.n|umbrella.n|jacket.n|pants.n|boot.n|\
         television.n|piano.n))"]}
  - {en: "(x / old.adj)", fr: "(x / ancien.adj)", mainly: en-fr, cost: -2.5,
     if_en: "(x :ARG1 (k / art.n|custom.n|tradition.n|language.n|civilization.n|coin.n|legend.n|\
       manuscript.n))"}
  - {en: "(x / nice.adj|lovely.adj)", fr: "(x / beau.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / day.n|morning.n))",
     unless_en: "(v / have.v :ARG2 k)"}
  - {en: "(x / nice.adj)", fr: "(x / bon.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / restaurant.n|hotel.n|meal.n|dinner.n|wine.n|bath.n|cup.n|nap.n|\
       water.n))"}
  - {en: "(x / nice.adj)", fr: "(x / agréable.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / atmosphere.n|feeling.n|breeze.n|climate.n))"}
  - {en: "(x / cool.adj)", fr: "(x / cool.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :tense t)",
     unless_en: "(x :ARG1 (k / weather.n|air.n|water.n|breeze.n|wind.n|night.n|morning.n|\
       evening.n|day.n|room.n|climate.n|drink.n|temperature.n|place.n|it.pron|summer.n|autumn.n))"}
  - {en: "(x / cool.adj)", fr: "(x / cool.adj)", mainly: en-fr, cost: -2,
     if_en: "(v / look_seem.v|sound.v|seem.v :ARG2 x)"}
  - {en: "(x / cool.adj)", fr: "(x / calme.adj)", mainly: en-fr, cost: -2.5,
     if_en: "(x :mood imperative)"}
  - {en: "(x / neat.adj)", fr: "(x / bien_rangé.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / room.n|house.n|desk.n|apartment.n|kitchen.n|office.n|bedroom.n))"}
  - {en: "(x / shallow.adj)", fr: "(x / superficiel.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k :class human))"}
  - {en: "(x / vacant.adj)", fr: "(x / libre.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / seat.n|room.n|table.n|chair.n))"}
  - {en: "(x / stuff.v :ARG2 s)", fr: "(x / repu.adj :ARG1 s)", mainly: en-fr, cost: -2.5,
     if_en: ["(x :voice passive)", "(s :class human)"],
     unless_en: "(x :ARG1 a)"}
  - {en: "(x / full.adj)", fr: "(x / repu.adj)", mainly: fr-en}
  - {en: "(x / even.adj)", fr: "(x / quitte.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k :class human))"}
  - {en: "(x / economical.adj)", fr: "(x / économe.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k :class human))"}
  - {en: "(x / sensible.adj)", fr: "(x / raisonnable.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k :class human))"}
  - {en: "(x / sensible.adj)", fr: "(x / raisonnable.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / you.pron|they.pron|we.pron))"}
  - {en: "(x / unhealthy.adj)", fr: "(x / en_mauvaise_santé.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k :class human))"}
  - {en: "(x / related.adj)", fr: "(x / apparenté.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k :class human))"}
  - {en: "(x / related.adj)", fr: "(x / apparenté.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / you.pron|they.pron|we.pron))"}
  - {en: "(x / confused.adj)", fr: "(x / perdu.adj)", mainly: en-fr, cost: -1.5,
     if_en: ["(x :ARG1 (k :class human))", "(x :tense t)"]}
  - {en: "(x / confused.adj)", fr: "(x / perdu.adj)", mainly: en-fr, cost: -1.5,
     if_en: ["(x :ARG1 (k / you.pron|they.pron|we.pron))", "(x :tense t)"]}
  - {en: "(x / hopeless.adj)", fr: "(x / irrécupérable.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k :class human))"}
  - {en: "(x / healthy.adj)", fr: "(x / sain.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / form.n|way.n|habit.n|diet.n|lifestyle.n|food.n|meal.n|snack.n|\
       breakfast.n|relationship.n|environment.n|attitude.n|life.n|choice.n|economy.n))"}
  - {en: "(x / wet.adj)", fr: "(x / pluvieux.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / weather.n|day.n|season.n|summer.n|climate.n|spring.n|autumn.n))"}
  - {en: "(x / burning.adj)", fr: "(x / en_flammes.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / house.n|building.n|car.n|ship.n|barn.n|forest.n))",
     unless_en: "(x :tense t)"}
  - {en: "(x / grown.adj)", fr: "(x / adulte.adj)", mainly: en-fr, cost: -2}
  - {en: "(x / alcoholic.adj)", fr: "(x / alcoolisé.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / drink.n|beverage.n))"}
  - {en: "(x / classified.adj)", fr: "(x / confidentiel.adj)", mainly: en-fr, cost: -1}
  - {en: "(x / childish.adj)", fr: "(x / enfantin.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / laughter.n|voice.n|face.n|smile.n|game.n))"}
  - {en: "(x / subject.adj)", fr: "(x / soumis.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG2 (y / law.n|rule.n|tax.n|approval.n|regulation.n|control.n))"}
  - {en: "(x / acute.adj|keen.adj|sharp.adj)", fr: "(x / fin.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / hearing.n|ear.n|sense_of_smell.n|nose.n|sense.n))"}
  - {en: "(x / gross.adj)", fr: "(x / grossier.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / mistake.n|error.n|exaggeration.n))"}
  - {en: "(x / high.adj)", fr: "(x / élevé.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / loss.n|cost.n|rate.n|price.n|risk.n|salary.n|wage.n|tax.n|rent.n|\
       temperature.n|percentage.n))"}
  - {en: "(x / missing.adj)", fr: "(x / disparu.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / cat.n|dog.n|pet.n|plane.n|ship.n|child.n|boy.n|girl.n))"}
  - {en: "(x / full.adj)", fr: "(x / complet.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / investigation.n|report.n|refund.n|explanation.n|name.n|list.n|story.n|\
       recovery.n|description.n|analysis.n|support.n|version.n))"}
  - {en: "(x / brown.adj)", fr: "(x / brun.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / hair.n|beard.n|bear.n))"}
  - {en: "(x / basic.adj)", fr: "(x / fondamental.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :degree d)"}
  - {en: "(x / accurate.adj)", fr: "(x / exact.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / information.n|report.n|statement.n|figure.n))"}
  - {en: "(x / terrible.adj)", fr: "(x / affreux.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / music.n|food.n|coffee.n|soup.n|smell.n|taste.n|handwriting.n|movie.n|\
       song.n|haircut.n|weather.n))"}
  - en: "(x / terrible.adj|awful.adj|poor.adj|lousy.adj)"
    fr: "(x / nul.adj)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG2 y)"
  - en: "(x / terrible.adj|awful.adj|poor.adj|lousy.adj :ARG1-of (p / at.prep :ARG2 (y :det mass|\
      indef)))"
    fr: "(x / nul.adj :ARG1-of (p / en.prep :ARG2 (y :det none)))"
    mainly: en-fr
    cost: -2.5
  - {en: "(x / terrible.adj)", fr: "(x / piètre.adj)", mainly: en-fr, cost: -2.5,
     if_en: "(x :ARG1 (k / dancer.n|singer.n|cook.n|liar.n|driver.n|swimmer.n|player.n|actor.n|\
       teacher.n))",
     unless_en: "(x :tense t)"}
  - {en: "(x / poor.adj)", fr: "(x / mauvais.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / crop.n|harvest.n|health.n|result.n|quality.n|performance.n|memory.n|\
       grade.n|eyesight.n|condition.n|choice.n|excuse.n))"}
  - {en: "(x / registered.adj)", fr: "(x / inscrit.adj)", mainly: en-fr}
  - {en: "(x / registered.adj)", fr: "(x / recommandé.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / letter.n|mail.n|parcel.n|package.n))"}
  - {en: "(x / advisable.adj)", fr: "(x / recommandé.adj)", mainly: fr-en}
  - {en: "(x / registered.adj)", fr: "(x / recommandé.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k / lettre.n|courrier.n|colis.n))"}
  - {en: "(x / dull.adj|blunt.adj)", fr: "(x / émoussé.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / knife.n|blade.n|razor.n|scissors.n|axe.n|saw.n|pencil.n))"}
  - {en: "(x / organic.adj)", fr: "(x / organique.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / chemistry.n|matter.n|compound.n|molecule.n))"}
  - {en: "(x / spoiled.adj)", fr: "(x / avarié.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / food.n|meat.n|fish.n|milk.n))"}
  - {en: "(x / private.adj)", fr: "(x / particulier.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / lesson.n|tutor.n|teacher.n|class.n))"}
  - {en: "(x / skilled.adj)", fr: "(x / qualifié.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / labor.n|worker.n|workforce.n|job.n))"}
  - {en: "(x / strenuous.adj)", fr: "(x / éprouvant.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / sport.n|exercise.n|activity.n|work.n|day.n))"}
  - {en: "(x / jammed.adj)", fr: "(x / coincé.adj)", mainly: en-fr}
  - {en: "(x / jammed.adj)", fr: "(x / enrayé.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / gun.n|rifle.n|pistol.n|weapon.n))"}
  - {en: "(x / harsh.adj)", fr: "(x / sévère.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / critic.n|criticism.n|judge.n|punishment.n|sentence.n|teacher.n))"}
  - {en: "(x / bright.adj)", fr: "(x / lumineux.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / sky.n|room.n|day.n|kitchen.n|apartment.n|screen.n))"}
  - {en: "(x / strong.adj)", fr: "(x / solide.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / string.n|cord.n|cable.n|net.n|glue.n|fence.n))"}
  - {en: "(x / icy.adj)", fr: "(x / verglacé.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / sidewalk.n|road.n|street.n|step.n|path.n|bridge.n|pavement.n))"}
  - {en: "(x / soft.adj)", fr: "(x / tendre.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / heart.n|meat.n|wood.n))"}
  - {en: "(x / sloppy.adj)", fr: "(x / bâclé.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / work.n|job.n|report.n|translation.n))"}
  - {en: "(x / gold.adj|golden.adj)", fr: "(x / en_or.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / coin.n|ring.n|watch.n|chain.n|necklace.n|bracelet.n|tooth.n))"}
  - {en: "(x / silver.adj)", fr: "(x / en_argent.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / coin.n|ring.n|watch.n|chain.n|necklace.n|bracelet.n|spoon.n))"}
  - {en: "(x / northern.adj)", fr: "(x / nord.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / part.n|coast.n|side.n|hemisphere.n|end.n))"}
  - {en: "(x / southern.adj)", fr: "(x / sud.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / part.n|coast.n|side.n|hemisphere.n|end.n))"}
  - {en: "(x / growing.adj)", fr: "(x / en_pleine_croissance.adj)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1 (k / child.n|boy.n|girl.n|company.n|business.n|economy.n))"}
  - {en: "(x / major.adj)", fr: "(x / principal.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / credit_card.n|city.n|cause.n|source.n|reason.n|road.n))",
     unless_en: "(k :det indef :number sg)"}
  - {en: "(x / next.adj)", fr: "(x / suivant.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / person.n|question.n|page.n|customer.n))"}
  - {en: "(x / complete.adj|total.adj)", fr: "(x / parfait_devant.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / idiot.n|fool.n|stranger.n|moron.n|jerk.n|beginner.n))"}
  - {en: "(x / good.adj)", fr: "(x / bien.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / man.n|guy.n|person.n|woman.n|people.n))",
     unless_en: ["(x :tense t)", "(x :degree d)", "(x :ARG1-of m)"]}
  - {en: "(x / true.adj)", fr: "(x / véridique.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / story.n))",
     unless_en: ["(x :tense t)", "(v :ARG2 x)"]}
  - {en: "(x / bad.adj)", fr: "(x / grave.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :polarity - :ARG1 (k / it.pron|that.pron|thing.n|situation.n|injury.n) :ARG1-of \
       (m / so.adv))"}
  - {en: "(x / safe.adj)", fr: "(x / prudent.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (v / swim.v|drive.v|walk.v|go_out.v|travel.v|go.v|stay.v|leave.v|cross.v))"}
  - {en: "(x / safe.adj)", fr: "(x / sûr.adj)", mainly: en-fr, cost: -7,
     if_en: "(x :degree d)",
     unless_en: "(x :ARG1 (k :class human))"}
  - {en: "(x / safe.adj)", fr: "(x / sûr.adj)", mainly: en-fr, cost: -7,
     if_en: "(x :ARG1-of (m / quite.adv|very.adv|pretty.adv|too.adv|so.adv|fairly.adv))",
     unless_en: "(x :ARG1 (k :class human))"}
  - {en: "(x / due.adj)", fr: "(x / à_rendre.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / homework.n|assignment.n|report.n|paper.n|essay.n|book.n|application.n))"}
  - {en: "(x / due.adj)", fr: "(x / attendu.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / train.n|plane.n|bus.n|ship.n|baby.n|flight.n))"}
  - {en: "(x / duty-free.adj)", fr: "(x / hors_taxes.adj)", mainly: en-fr, cost: -2}
  - {en: "(x / up.adj)", fr: "(x / hissé.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / flag.n|sail.n))"}
  - {en: "(x / over.adj)", fr: "(x / passé.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / danger.n|storm.n))"}
  - {en: "(x / out.adv)", fr: "(x / sorti.adj)", mainly: en-fr, cost: -2,
     if_en: ["(x :tense t)", "(x :ARG1 (k :class human))"],
     unless_en: "(x :ARG1-of m)"}
  - {en: "(x / tall.adj)", fr: "(x / grand.adj)", mainly: en-fr, cost: -2.5,
     if_en: ["(x :ARG1-of m)", "(x :ARG1 (k :class human))"]}
  - {en: "(x / tall.adj)", fr: "(x / grand.adj)", mainly: en-fr, cost: -2.5,
     if_en: ["(x :degree d)", "(x :ARG1 (k :class human))"]}
  - {en: "(x / hard.adj)", fr: "(x / dur.adj)", mainly: en-fr, cost: -2.5,
     if_en: ["(x :ARG1 (k / work.n))", "(x :ARG1-of (m / too.adv|very.adv|so.adv))"]}
  - {en: "(x / great.adj)", fr: "(x / grand_devant.adj)", mainly: en-fr, cost: -2.5,
     if_en: "(x :ARG1 (k / painter.n|artist.n|writer.n|poet.n|scientist.n|musician.n|composer.n|\
       leader.n|scholar.n|philosopher.n|novelist.n))",
     unless_en: ["(x :tense t)", "(x :degree d)"]}
  - {en: "(x / next_door.adv)", fr: "(x / d'à_côté.adv)", mainly: en-fr, cost: -2.5,
     if_en: "(v / *.n :ARG1-of x)"}
  - {en: "(x / old.adj)", fr: "(x / ancien_précédent.adj)", mainly: en-fr, cost: -2.5,
     if_en: "(k / one_thing.n :det def :ARG1-of x)",
     unless_en: "(x :degree d)"}

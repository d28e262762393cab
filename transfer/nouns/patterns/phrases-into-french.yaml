# English noun phrases that French builds in another way.
format: 1

rules:
  # Other people, Japanese people.
  - en: "(x / people.n :det indef :number pl :ARG1-of (a / other.adj))"
    fr: "(x / celui.n :det def :number pl :ARG1-of (a / autre.adj))"
    mainly: en-fr
    cost: -1.6
    unless_en:
      - "(x :rel y2)"
      - "(y3 / there_be.v|have.v|meet.v|know.v|see.v|find.v|invite.v :ARG2 x)"
      - "(x :quant y4)"
      - "(x :count y5)"
  - en: "(x / people.n :number pl :ARG1-of (a / japanese.adj))"
    fr: "(x / japonais_homme.n :number pl)"
    mainly: en-fr
    cost: -1
    unless_en: "(a :tense t)"
  - en: "(x / people.n :number pl :ARG1-of (a / french.adj))"
    fr: "(x / français_homme.n :number pl)"
    mainly: en-fr
    cost: -1
    unless_en: "(a :tense t)"
  - en: "(x / people.n :number pl :ARG1-of (a / chinese.adj))"
    fr: "(x / chinois_homme.n :number pl)"
    mainly: en-fr
    cost: -1
    unless_en: "(a :tense t)"
  - en: "(x / people.n :number pl :ARG1-of (a / american.adj))"
    fr: "(x / américain.n :number pl)"
    mainly: en-fr
    cost: -1
    unless_en: "(a :tense t)"
  - en: "(x / people.n :number pl :ARG1-of (a / english.adj))"
    fr: "(x / anglais_homme.n :number pl)"
    mainly: en-fr
    cost: -1
    unless_en: "(a :tense t)"
  - en: "(x / people.n :number pl :ARG1-of (a / german.adj))"
    fr: "(x / allemand_homme.n :number pl)"
    mainly: en-fr
    cost: -1
    unless_en: "(a :tense t)"
  - en: "(x / people.n :number pl :ARG1-of (a / italian.adj))"
    fr: "(x / italien_homme.n :number pl)"
    mainly: en-fr
    cost: -1
    unless_en: "(a :tense t)"
  - en: "(x / people.n :number pl :ARG1-of (a / spanish.adj))"
    fr: "(x / espagnol_homme.n :number pl)"
    mainly: en-fr
    cost: -1
    unless_en: "(a :tense t)"
  - en: "(x / people.n :number pl :ARG1-of (a / canadian.adj))"
    fr: "(x / canadien.n :number pl)"
    mainly: en-fr
    cost: -1
    unless_en: "(a :tense t)"
  - en: "(x / people.n :number pl :ARG1-of (a / russian.adj))"
    fr: "(x / russe_personne.n :number pl)"
    mainly: en-fr
    cost: -1
    unless_en: "(a :tense t)"
  - en: "(x / people.n :number pl :ARG1-of (a / korean.adj))"
    fr: "(x / coréen_homme.n :number pl)"
    mainly: en-fr
    cost: -1
    unless_en: "(a :tense t)"
  - en: "(x / one_thing.n :number pl :ARG1-of (a / elderly.adj))"
    fr: "(x / personne.n :number pl :ARG1-of (a / âgé.adj))"
    mainly: en-fr
    cost: -0.8
  - en: "(x / guy.n :ARG1-of (a / new.adj))"
    fr: "(x / celui.n :ARG1-of (a / nouveau.adj))"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :det def)", "(x :number sg)"]
    unless_en: "(a :tense t)"
  - en: "(x / part.n :ARG1-of (a / bad.adj :degree superlative))"
    fr: "(x / celui.n :ARG1-of (a / mauvais.adj :degree superlative))"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :det def)", "(x :number sg)"]
    unless_en: ["(x :ARG1-of (p3 / *.prep))", "(a :tense t)"]
  - en: "(x / luck.n :ARG1-of (a / good.adj))"
    fr: "(x / chance.n)"
    mainly: en-fr
    cost: -0.8
    unless_en: ["(x :mood fragment)", "(y2 / wish.v :ARG2 x)", "(a :tense t)", "(a :degree d)"]
  - en: "(x / lady.n :ARG1-of (a / old.adj))"
    fr: "(x / femme.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :poss y1)"
    unless_en: "(a :tense t)"
  - en: "(x / thumb.n :det indef :ARG1-of (a / green.adj))"
    fr: "(x / main.n :det def :ARG1-of (a / vert.adj))"
    mainly: en-fr
    cost: -1.5
  - en: "(x / inch.n)"
    fr: "(x / recoin.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :quant (y1 / every.det))", "(x :ARG1-of (p2 / of.prep))"]
  - en: "(x / year.n :ARG1-of (p / of.prep :ARG2 (y / age.n :det mass :number sg)))"
    fr: "(x / an.n)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :count y1)"
  - en: "(x / degree.n :number pl)"
    fr: "(x / degré.n :number sg)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :count (n / zero.num))"
  - en: "(x / manual.n)"
    fr: "(x / voiture.n :ARG1-of (a / manuel.adj))"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / drive.v :ARG2 x)"

  # The first noun of a compound is an adjective or stands beside the other.
  - en: "(x :compound (y / enemy.n :number sg))"
    fr: "(x :ARG1-of (y / ennemi.adj))"
    mainly: en-fr
    cost: -0.8
    unless_en: "(x / floor.n|view.n|water.n)"
  - en: "(x :compound (y / kidney.n :number sg))"
    fr: "(x :ARG1-of (y / rénal.adj))"
    mainly: en-fr
    cost: -1
    if_en: "(x / trouble.n|problem.n|disease.n|failure.n)"
  - en: "(x / form.n :compound (y / questionnaire.n :number sg))"
    fr: "(x / questionnaire.n)"
    mainly: en-fr
    cost: -0.8
  - en: "(x :ARG1-of (y / english.adj))"
    fr: "(x :compound (y / anglais.n :number sg))"
    mainly: en-fr
    cost: -0.8
    if_en: "(x / club.n)"
    unless_en: "(y :tense t)"
  - en: "(x :ARG1-of (y / french.adj))"
    fr: "(x :compound (y / français.n :number sg))"
    mainly: en-fr
    cost: -0.8
    if_en: "(x / club.n)"
    unless_en: "(y :tense t)"
  - en: "(x / student.n :ARG1-of (p / of.prep :ARG2 (y :det mass)))"
    fr: "(x / étudiant.n :ARG1-of (p / en.prep :ARG2 (y :det none)))"
    mainly: en-fr
    cost: -1

  # To be a doer of some kind is to do it in that way.
  - en: "(v / be.v :ARG2 (x / walker.n :det indef :number sg :ARG1-of (a / slow.adj)))"
    fr: "(v / marcher.v :ARG1-of (a / lentement.adv))"
    mainly: en-fr
    cost: -1.5
  - en: "(v / be.v :ARG2 (x / walker.n :det indef :number sg :ARG1-of (a / fast.adj)))"
    fr: "(v / marcher.v :ARG1-of (a / vite.adv))"
    mainly: en-fr
    cost: -1.5
  - en: "(v / be.v :ARG2 (x / reader.n :det indef :number sg :ARG1-of (a / slow.adj)))"
    fr: "(v / lire.v :ARG1-of (a / lentement.adv))"
    mainly: en-fr
    cost: -1.5
  - en: "(v / be.v :ARG2 (x / reader.n :det indef :number sg :ARG1-of (a / fast.adj)))"
    fr: "(v / lire.v :ARG1-of (a / vite.adv))"
    mainly: en-fr
    cost: -1.5
  - en: "(v / be.v :ARG2 (x / eater.n :det indef :number sg :ARG1-of (a / slow.adj)))"
    fr: "(v / manger.v :ARG1-of (a / lentement.adv))"
    mainly: en-fr
    cost: -1.5
  - en: "(v / be.v :ARG2 (x / eater.n :det indef :number sg :ARG1-of (a / fast.adj)))"
    fr: "(v / manger.v :ARG1-of (a / vite.adv))"
    mainly: en-fr
    cost: -1.5
  - en: "(v / be.v :ARG2 (x / learner.n :det indef :number sg :ARG1-of (a / slow.adj)))"
    fr: "(v / apprendre.v :ARG1-of (a / lentement.adv))"
    mainly: en-fr
    cost: -1.5
  - en: "(v / be.v :ARG2 (x / sleeper.n :det indef :number sg :ARG1-of (a / light.adj)))"
    fr: "(v / avoir.v :ARG2 (x / sommeil.n :det def :number sg :ARG1-of (a / léger.adj)))"
    mainly: en-fr
    cost: -2
  - en: "(v / be.v :ARG2 (x / sleeper.n :det indef :number sg :ARG1-of (a / heavy.adj)))"
    fr: "(v / avoir.v :ARG2 (x / sommeil.n :det def :number sg :ARG1-of (a / lourd.adj)))"
    mainly: en-fr
    cost: -2
  - en: "(v / be.v :ARG2 (x / person.n :det indef :number sg :compound (y / cat.n :number sg)))"
    fr: "(v / aimer.v :ARG2 (x / chat.n :det def :number pl))"
    mainly: en-fr
    cost: -2
  - en: "(v / be.v :ARG2 (x / person.n :det indef :number sg :compound (y / dog.n :number sg)))"
    fr: "(v / aimer.v :ARG2 (x / chien.n :det def :number pl))"
    mainly: en-fr
    cost: -2
  - en: "(v / be.v :ARG2 (x / help.n :det indef :ARG1-of (a / great.adj|big.adj)))"
    fr: "(v / de.prep :ARG2 (x / secours.n :det indef :ARG1-of (a / grand.adj)))"
    mainly: en-fr
    cost: -2

  # Died at 65: an age, not an hour.
  - en: "(p / at.prep :ARG2 n)"
    fr: "(p / à.prep :ARG2 (y / an.n :number pl :count n))"
    mainly: en-fr
    cost: -1.6
    if_en: "(v / die.v|retire.v|marry.v|get_married.v|graduate.v :ARG1-of p)"
    unless_en: ["(n :number m)", "(n / *.n)", "(n / *.pron)", "(n :class c)", "(n :det d)"]

  # She is an American: the adjective.

  # A word with, no match for, afraid of heights.
  - en: "(v / like.v :ARG1 s :ARG2 (x / word.n :det indef :number sg :ARG1-of (p / with.prep \
      :ARG2 y)))"
    fr: "(v / aimer.v :ARG1 s :ARG2 (x / dire_un_mot.v :ARG1 s :ARG2 y))"
    mainly: en-fr
    cost: -2
  - en: "(v / like.v :ARG1 s :ARG1-of (p / with.prep :ARG2 y) :ARG2 (x / word.n :det indef \
      :number sg))"
    fr: "(v / aimer.v :ARG1 s :ARG2 (x / dire_un_mot.v :ARG1 s :ARG2 y))"
    mainly: en-fr
    cost: -2
  - en: "(v / be.v :ARG1-of (p / for.prep) :ARG2 (x / match.n :number sg :quant (d / no.det)))"
    fr: "(v / faire.v :ARG1-of (p / face_à.prep) :ARG2 (x / poids.n :det def :number sg))"
    mainly: en-fr
    cost: -2.5
  - en: "(v / afraid.adj|scared.adj|frightened.adj :ARG2 (x / height.n :det indef :number pl))"
    fr: "(v / avoir_le_vertige.v)"
    mainly: en-fr
    cost: -3.5
  - en: "(v / there_be.v :ARG2 (x / hurry.n|rush.n :number sg :quant (d / no.det)))"
    fr: "(v / presser.v :ARG1 (x / rien.pron))"
    mainly: en-fr
    cost: -2.5
  - en: "(v / need.v :ARG1 s :ARG2 (x / lift.n|ride.n :det indef :number sg))"
    fr: "(v / avoir_besoin.v :ARG1 s :ARG2 (x / chauffeur.n :det indef :number sg))"
    mainly: en-fr
    cost: -1
    unless_en: "(x :ARG1-of m)"
  - en: "(x / point.n :number sg :poss y)"
    fr: "(x / argument.n :number sg :poss y)"
    mainly: en-fr
    cost: -1
    if_en: "(y2 / see.v|understand.v|get.v :ARG2 x)"
  - en: "(v / be.v :ARG2 (x / shame.n :det indef :number sg :ARG1-of (a / real.adj)))"
    fr: "(v / dommage.adj :ARG1-of (a / vraiment.adv))"
    mainly: en-fr
    cost: -2
  - en: "(v / have.v :ARG2 (x / chance.n :det indef :number sg))"
    fr: "(v / avoir.v :ARG2 (x / chance.n :number sg :quant (d / aucun.det)))"
    mainly: en-fr
    cost: -1.2
    if_en: "(v :polarity -)"
    unless_en:
      - "(v :perfect +)"
      - "(v :tense past)"
      - "(x :ARG2 y5)"
      - "(x :ARG1-of y6)"
      - "(x :task t)"
  - en: "(p / in.prep :ARG2 (x / shoe.n :number pl))"
    fr: "(p / à.prep :ARG2 (x / place.n :number sg))"
    mainly: en-fr
    cost: -2
    if_en:
      - "(x :poss y2)"
      - "(p :ARG1 (s / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron|one.pron))"
  - en: "(p / in.prep :ARG2 (x / childbirth.n :det mass :number sg))"
    fr: "(p / pendant.prep :ARG2 (x / accouchement.n :det def :number sg))"
    mainly: en-fr
    cost: -1
  - en: "(p / on.prep :ARG2 (x / air.n :det mass :number sg))"
    fr: "(p / à.prep :ARG2 (x / antenne.n :det def :number sg))"
    mainly: en-fr
    cost: -1.5
  - en: "(p / on.prep :ARG2 (x / news.n :det def :number sg))"
    fr: "(p / à.prep :ARG2 (x / information.n :det def :number pl))"
    mainly: en-fr
    cost: -2
    unless_en: "(x :ARG1-of y2)"
  - en: "(x / kind.n|sort.n :number pl)"
    fr: "(x / genre.n :number sg)"
    mainly: en-fr
    cost: -1
    if_en: ["(x :quant (y1 / this.det|that.det))", "(x :ARG1-of (p2 / of.prep))"]
  - en: "(x / sibling.n :number pl)"
    fr: "(x / frères_et_sœurs.n :number pl)"
    mainly: en-fr
    cost: -1
    if_en: "(x :number pl)"
  - en: "(x / appointment.n :poss (y / doctor.n|dentist.n :det indef :number sg))"
    fr: "(x / rendez-vous.n :det indef :ARG1-of (p / chez.prep :ARG2 (y / médecin.n :det def \
      :number sg)))"
    mainly: en-fr
    cost: -1.5
    if_en: "(y / doctor.n)"
  - en: "(x / citizenship.n :det mass :ARG1-of (a / dual.adj))"
    fr: "(x / double_nationalité.n :det def)"
    mainly: en-fr
    cost: -1.5
  - en: "(x / music.n :compound (y / rock_music.n :number sg))"
    fr: "(x / rock.n)"
    mainly: en-fr
    cost: -2.5
  - {en: "(x / way.n :ARG1-of (a / out.adv))", fr: "(x / issue.n)", mainly: en-fr, cost: -1.5}
  - en: "(v :ARG1-of (a / out.adv) :ARG2 (x / way.n))"
    fr: "(v :ARG2 (x / issue.n))"
    mainly: en-fr
    cost: -2
    if_en: "(v / be.v|there_be.v|find.v|see.v|have.v|look_for.v)"
  - en: "(x / year.n)"
    fr: "(x / année.n)"
    mainly: en-fr
    cost: -3
    if_en: "(x :count (n / million.num|billion.num))"
  - en: "(x / nonsense.n :det mass :number sg :ARG1-of (a / complete.adj|total.adj|absolute.adj|\
      utter.adj|pure.adj|sheer.adj))"
    fr: "(x / n'importe_quoi.pron)"
    mainly: en-fr
    cost: -2
    if_en: "(y2 / be.v :ARG2 x)"

  # No desire to: aucune envie de.
  - en: "(x / desire.n :quant (d / no.det) :ARG2 v)"
    fr: "(x / envie.n :quant (d / aucun.det) :ARG2 v)"
    mainly: en-fr
    cost: -2.5

  # The first noun of these compounds is an adjective in French.
  - en: "(x :compound (y / world.n :number sg))"
    fr: "(x :ARG1-of (y / mondial.adj))"
    mainly: en-fr
    cost: -0.4
    if_en: "(x / government.n|mythology.n|literature.n|market.n|trade.n|leader.n|power.n|order.n|\
      crisis.n)"
  - en: "(x :compound (y / pet.n :number sg))"
    fr: "(x :ARG1-of (y / domestique.adj))"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :class animal)"
  - en: "(x :compound (y / surprise.n :number sg))"
    fr: "(x :ARG1-of (y / inattendu.adj))"
    mainly: en-fr
    cost: -0.8
    if_en: "(x / ending.n|result.n|guest.n|victory.n|announcement.n)"
  - en: "(x :compound (y / monster.n :number sg))"
    fr: "(x :ARG1-of (y / énorme.adj))"
    mainly: en-fr
    cost: -0.8
    if_en: "(x / storm.n|wave.n|hit.n|headache.n)"
  - en: "(x :compound (y / toy.n :number sg))"
    fr: "(x :ARG1-of (y / miniature.adj))"
    mainly: en-fr
    cost: -0.8
    if_en: "(x / car.n|train.n|boat.n|plane.n|truck.n|mouse.n)"

  # What is usually many is plural after "de": un magasin de bonbons.
  - en: "(x :compound (y :number sg))"
    fr: "(x :compound (y :number pl))"
    mainly: en-fr
    cost: -0.3
    if_en:
      - "(x / species.n|repairman.n|shop.n|store.n|production.n|harvest.n|race.n|show.n|club.n|\
        sale.n|rental.n|box.n|jam.n)"
      - "(y / insect.n|bird.n|machine.n|candy.n|car.n|apple.n|horse.n|boat.n|strawberry.n|book.n|\
        toy.n|dog.n|shoe.n)"
    unless_en: "(y :ARG1-of m)"

  # The price or the health of a whole kind has the article: le prix du blé.
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det def)))"
    mainly: en-fr
    cost: -0.4
    if_en:
      - "(x / price.n|market.n|cost.n|industry.n)"
      - "(y / wheat.n|rice.n|food.n|coffee.n|oil.n|gas.n|gasoline.n|gold.n|meat.n|milk.n|sugar.n|\
        energy.n|electricity.n|steel.n|housing.n|music.n|fashion.n|tobacco.n)"
  - en: "(x :compound (y :number sg))"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det def :number pl)))"
    mainly: en-fr
    cost: -0.4
    if_en:
      - "(x / price.n)"
      - "(y / house.n|land.n|vegetable.n|fruit.n|car.n|book.n|ticket.n|drug.n)"
  - en: "(x :compound (y :number sg))"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det def :number pl)))"
    mainly: en-fr
    cost: -0.4
    if_en:
      - "(x / control.n|reduction.n|decline.n|increase.n|rise.n|drop.n)"
      - "(y / price.n|cost.n|wage.n|tax.n)"

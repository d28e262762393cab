# What "get" means with each kind of object.
format: 1

verbs:
  get:
    - fr: prendre
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / appointment.n|bath.n|breakfast.n|bus.n|cab.n|coat.n|coffee.n|\
          dinner.n|drink.n|exercise.n|lunch.n|photo.n|picture.n|plane.n|shower.n|taxi.n|train.n|\
          umbrella.n|vacation.n))"
    - fr: acheter
      mainly: en-fr
      cost: -2.5
      unless_en: "(x :ARG1-of (f / from.prep))"
      if_en: "(x :ARG2 (y / bicycle.n|bike.n|bread.n|camera.n|car.n|cat.n|computer.n|dog.n|\
          dress.n|house.n|milk.n|phone.n|shoe.n|sofa.n|souvenir.n|television.n|ticket.n))"
    - fr: attraper
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG2 (y / cancer.n|cold.n|disease.n|fever.n|flu.n|infection.n|measles.n|\
          pneumonia.n|sunburn.n|virus.n))"
    - fr: avoir
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG2 (y / accident.n|blister.n|chance.n|choice.n|cramp.n|discount.n|feeling.n|\
          grade.n|headache.n|hiccup.n|idea.n|impression.n|luck.n|mark.n|opportunity.n|problem.n|\
          raise.n|rash.n|right.n|score.n|share.n|time.n|wrinkle.n))"
    - fr: recevoir
      mainly: en-fr
      cost: -5.5
      if_en: "(x :ARG2 (y / award.n|bill.n|blow.n|card.n|complaint.n|compliment.n|education.n|\
          medal.n|offer.n|order.n|ovation.n|parcel.n|phone_call.n|postcard.n|request.n|\
          response.n|shock.n|telegram.n|text.n|treatment.n|visit.n|visitor.n|warning.n))"
    - fr: comprendre
      mainly: en-fr
      cost: -6.5
      if_en: "(x :ARG2 (y / joke.n|meaning.n|question.n))"
    - fr: trouver
      mainly: en-fr
      cost: -7.5
      if_en: "(x :ARG2 (y / apartment.n|boyfriend.n|girlfriend.n|place.n|seat.n|solution.n|\
          work.n))"
    - fr: appeler
      mainly: en-fr
      cost: -8
      if_en: "(x :ARG2 (y / ambulance.n|doctor.n|lawyer.n|police.n))"
    - fr: comprendre
      mainly: en-fr
      cost: -9.5
      if_en: "(x :ARG2 (y / what.pron :rel (r / mean.v|say.v)))"
    - {fr: aller chercher, mainly: en-fr, cost: -9.8, if_en: "(x :mood imperative :ARG3 y)"}
    - {fr: apporter, mainly: en-fr, cost: -10.7, if_en: "(x :ARG3 y)", unless_en: "(y / self.pron)"}
    - {fr: avoir, mainly: en-fr, cost: -11.3, if_en: "(x :ARG2 (y :class human))"}
    - fr: chercher
      mainly: en-fr
      cost: -13.7
      if_en: "(v / come.v|go.v :ARG1-of (t / to.conj :ARG2 x))"
  get become:
    - fr: commencer
      mainly: en-fr
      cost: -1.5
      if_en: "(x :progressive + :ARG2 (y / hungry.adj|thirsty.adj|sleepy.adj|tired.adj|\
          worried.adj|bored.adj|hot.adj|dark.adj|cold.adj))"
    - fr: commencer
      mainly: en-fr
      cost: -2.2
      if_en: "(x :ARG2 (y / hungry.adj|sleepy.adj|thirsty.adj))"

rules:
  - en: "(x / get.v :ARG2 (y / it.pron))"
    fr: "(x / comprendre.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :tense present)"
    unless_en:
      - "(x :perfect +)"
      - "(x :ARG1-of (m / *.prep))"
      - "(x :ARG3 z)"
  - en: "(x / get.v :ARG2 (y / point.n :number sg :poss (p / i.pron|you.pron|he.pron|she.pron|\
      we.pron|they.pron)))"
    fr: "(x / comprendre.v)"
    mainly: en-fr
    cost: -2
  - en: "(x / get.v :ARG2 (y / ticket.n))"
    fr: "(x / avoir.v :ARG2 (y / contravention.n))"
    mainly: en-fr
    cost: -2
    if_en:
      - "(y :compound c)"
      - "(c / parking.n|speeding.n)"
  - en: "(x / get.v :ARG2 (y / check.n|bill.n))"
    fr: "(x / payer.v :ARG2 (y / addition.n))"
    mainly: en-fr
    cost: -1.6
    if_en: "(x :tense future)"

  # "Get it done" is to do it oneself.
  - en: "(x / get_done.v :ARG2 (v / do.v|finish.v :ARG2 o))"
    fr: "(x / terminer.v :ARG2 o)"
    mainly: en-fr
    cost: -2.5
    unless_en: "(o / hair.n|nail.n)"
  - en: "(x / get_done.v :ARG2 (v / do.v :ARG2 o))"
    fr: "(x / faire.v :ARG2 o)"
    mainly: en-fr
    cost: -2.7
    if_en: "(o / anything.pron|nothing.pron|something.pron|everything.pron|thing.n|homework.n)"
  - en: "(x / get_done.v|have_done.v :ARG2 (v / cut.v :ARG2 (y / hair.n :number sg :poss (p / \
      i.pron|you.pron|he.pron|she.pron|we.pron|they.pron))))"
    fr: "(x / se_faire_couper_les_cheveux.v)"
    mainly: en-fr
    cost: -2.5
  - en: "(x / get_done.v|have_done.v :ARG2 (v / do.v :ARG2 (y / hair.n :number sg :poss (p / \
      i.pron|you.pron|he.pron|she.pron|we.pron|they.pron))))"
    fr: "(x / se_faire_coiffer.v)"
    mainly: en-fr
    cost: -2.5

  # A state that comes on by degrees.
  - en: "(x / get_become.v :ARG2 (a / angry.adj|mad.adj|upset.adj :ARG1 s :ARG1-of (m / very.adv|\
      really.adv)))"
    fr: "(x / se_fâcher.v :ARG1 s :ARG1-of (m / vraiment.adv))"
    mainly: en-fr
    cost: -2
  - en: "(x / get_become.v :ARG2 (a / angry.adj|mad.adj :ARG1 s :ARG2 o :ARG1-of (m / very.adv|\
      really.adv)))"
    fr: "(x / se_fâcher.v :ARG1 s :ARG2 o :ARG1-of (m / vraiment.adv))"
    mainly: en-fr
    cost: -2
  - en: "(x / get_become.v :ARG2 (a / angry.adj|mad.adj|upset.adj|nervous.adj :ARG1 s :ARG1-of \
      (m / so.adv)))"
    fr: "(x / s'énerver.v :ARG1 s :ARG1-of (m / autant.adv))"
    mainly: en-fr
    cost: -2
  - en: "(x / get_become.v :ARG2 (a / excited.adj :ARG1 s :ARG1-of (m / too.adv|so.adv)))"
    fr: "(x / s'emballer.v :ARG1 s :ARG1-of (m / trop.adv))"
    mainly: en-fr
    cost: -2
  - en: "(x / get_become.v :ARG2 (a / close.adj :ARG1 s :ARG1-of (m / too.adv)))"
    fr: "(x / s'approcher.v :ARG1 s :ARG1-of (m / trop.adv))"
    mainly: en-fr
    cost: -2
  - en: "(x / get_become.v :progressive + :ARG2 (a / dark.adj :ARG1 (i / it.pron)))"
    fr: "(x / commencer_à_faire_nuit.v)"
    cost: -2.5
  - en: "(x / get_become.v :ARG2 (a / dark.adj :ARG1 (i / it.pron)))"
    fr: "(x / faire_nuit.v)"
    mainly: en-fr
    cost: -2

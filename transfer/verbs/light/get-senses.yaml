# What "get" means with each kind of object.
format: 1

verbs:
  get:
    - fr: prendre
      mainly: en-fr
      cost: -1.5
      unless_en:
        - "(x :ARG3 z)"
        - "(x :tense present :perfect +)"
      if_en: "(x :ARG2 (y / appointment.n|bath.n|bus.n|cab.n|coat.n|coffee.n|drink.n|photo.n|\
        picture.n|plane.n|shower.n|taxi.n|train.n|umbrella.n|vacation.n))"
    - fr: faire
      mainly: en-fr
      cost: -2.5
      unless_en: "(x :tense present :perfect +)"
      if_en: "(x :ARG2 (y / exercise.n))"
    - fr: servir
      mainly: en-fr
      cost: -3.5
      if_en:
        - "(x :ARG3 z)"
        - "(x :ARG2 (y / beer.n|coffee.n|cup.n|drink.n|glass.n|tea.n))"
      unless_en: "(x :tense present :perfect +)"
    - fr: attraper
      mainly: en-fr
      cost: -4.5
      unless_en: "(x :tense present :perfect +)"
      if_en: "(x :ARG2 (y / cold.n|disease.n|fever.n|flu.n|infection.n|measles.n|pneumonia.n|\
        sunburn.n|virus.n))"
    - fr: avoir
      mainly: en-fr
      cost: -5.5
      unless_en: "(x :tense present :perfect +)"
      if_en: "(x :ARG2 (y / accident.n|blister.n|chance.n|choice.n|cramp.n|discount.n|feeling.n|\
        grade.n|headache.n|hiccup.n|idea.n|impression.n|luck.n|mark.n|opportunity.n|problem.n|\
        raise.n|rash.n|right.n|score.n|share.n|time.n|wrinkle.n))"
    - fr: recevoir
      mainly: en-fr
      cost: -6.5
      unless_en: "(x :tense present :perfect +)"
      if_en: "(x :ARG2 (y / award.n|bill.n|blow.n|card.n|complaint.n|compliment.n|education.n|\
        medal.n|offer.n|order.n|ovation.n|parcel.n|phone_call.n|postcard.n|request.n|response.n|\
        shock.n|telegram.n|text.n|treatment.n|visit.n|visitor.n|warning.n))"
    - fr: comprendre
      mainly: en-fr
      cost: -7.5
      unless_en: "(x :tense present :perfect +)"
      if_en: "(x :ARG2 (y / joke.n|meaning.n|question.n))"
    - fr: trouver
      mainly: en-fr
      cost: -8.5
      unless_en: "(x :tense present :perfect +)"
      if_en: "(x :ARG2 (y / apartment.n|boyfriend.n|girlfriend.n|seat.n|solution.n|work.n))"
    - fr: appeler
      mainly: en-fr
      cost: -9
      unless_en: "(x :tense present :perfect +)"
      if_en: "(x :ARG2 (y / ambulance.n|doctor.n|lawyer.n|police.n))"
    - fr: comprendre
      mainly: en-fr
      cost: -10.5
      if_en: "(x :ARG2 (y / what.pron :rel (r / mean.v|say.v)))"
      unless_en: "(x :tense present :perfect +)"
    - {fr: aller chercher, mainly: en-fr, cost: -10.8, if_en: "(x :mood imperative :ARG3 y)"}
    - fr: chercher
      mainly: en-fr
      cost: -12.7
      if_en: "(v / come.v|go.v :ARG1-of (t / to.conj :ARG2 x))"
      unless_en: "(x :tense present :perfect +)"
    - fr: acheter
      mainly: en-fr
      cost: -13.5
      unless_en:
        - "(x :ARG1-of (f / from.prep))"
        - "(y :compound c)"
        - "(x :tense past)"
        - "(x :tense present :perfect +)"
      if_en: "(x :ARG2 (y / bicycle.n|bike.n|bread.n|camera.n|car.n|cat.n|computer.n|dog.n|\
        dress.n|gift.n|house.n|milk.n|newspaper.n|phone.n|present.n|shoe.n|sofa.n|souvenir.n|\
        television.n|ticket.n))"
    - fr: offrir
      mainly: en-fr
      cost: -14.8
      if_en: "(x :ARG3 y :ARG1-of (p / for.prep :ARG2 (z / birthday.n)))"
      unless_en: "(x :tense present :perfect +)"
    - fr: apporter
      mainly: en-fr
      cost: -14.7
      if_en: "(x :ARG3 (y :class human|pronoun))"
      unless_en:
        - "(y / self.pron)"
        - "(x :tense past)"
        - "(x :tense present :perfect +)"
    - fr: attirer
      mainly: en-fr
      cost: -16.5
      unless_en: "(x :tense present :perfect +)"
      if_en: "(x :ARG2 (y / attention.n))"
    - fr: décrocher
      mainly: en-fr
      cost: -17.8
      if_en:
        - "(y :det def)"
        - "(x :ARG2 (y / job.n))"
      unless_en: "(x :tense present :perfect +)"
    - fr: prendre
      mainly: en-fr
      cost: -18
      unless_en: "(x :tense present :perfect +)"
      if_en: "(x :ARG2 (y / bag.n|coat.n|insurance.n|key.n|stuff.n|thing.n))"
    - fr: avoir
      mainly: en-fr
      cost: -19
      unless_en: "(x :tense present :perfect +)"
      if_en: "(x :ARG2 (y / ache.n|cancer.n|cavity.n|diabetes.n|experience.n|kiss.n|\
        lung_cancer.n|nosebleed.n|punishment.n|sting.n|stomach.n|stomachache.n|toothache.n))"
    - fr: avoir
      mainly: en-fr
      cost: -20
      if_en: "(x :ARG2 (y / ticket.n :compound (c / traffic.n|parking.n|speeding.n)))"
      unless_en: "(x :tense present :perfect +)"
    - fr: avoir
      mainly: en-fr
      cost: -20.8
      if_en: "(x :ARG2 y :ARG1-of (w / where.adv))"
      unless_en: "(x :tense present :perfect +)"
    - fr: avoir
      mainly: fr-en
      cost: -1
      if_fr: "(x :tense past :ARG2 (y / note.n|amende.n|contravention.n|augmentation.n|\
        promotion.n|cadeau.n|appel.n|message.n|lettre.n|poste.n|diplôme.n|permis.n|réponse.n|\
        billet.n))"
      unless_fr: "(x :aspect imperfective)"
    - {fr: aller chercher, mainly: fr-en, cost: -1.5}
    - fr: acheter
      mainly: en-fr
      cost: -24.5
      if_en:
        - "(x :ARG3 z)"
        - "(x :ARG2 (y / bicycle.n|bike.n|book.n|camera.n|car.n|cat.n|computer.n|dog.n|dress.n|\
          gift.n|phone.n|present.n|ring.n|toy.n|watch.n))"
      unless_en: "(x :tense present :perfect +)"
  get become:
    - fr: commencer
      mainly: en-fr
      cost: -1.5
      if_en: "(x :progressive + :ARG2 (y / hungry.adj|thirsty.adj|sleepy.adj|tired.adj|\
        worried.adj|bored.adj|hot.adj|cold.adj))"
    - fr: commencer
      mainly: en-fr
      cost: -2.2
      if_en: "(x :ARG2 (y / hungry.adj|sleepy.adj|thirsty.adj))"
  get something together: {fr: rassembler, mainly: en-fr, cost: -0.3}
  pass:
    - fr: avoir
      mainly: fr-en
      cost: -1
      if_fr:
        - "(x :tense past)"
        - "(x :ARG2 (y / examen.n))"
      unless_fr:
        - "(x :aspect imperfective)"
        - "(y :det indef)"
  win: {fr: avoir gain de cause, mainly: fr-en, cost: -2}

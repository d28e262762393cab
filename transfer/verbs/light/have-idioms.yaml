# "Have" as a light verb.
format: 1

verbs:
  have:
    - fr: passer
      mainly: en-fr
      cost: -1.5
      if_en:
        - "(y :ARG1-of (a / good.adj|great.adj|wonderful.adj|nice.adj|bad.adj|terrible.adj|\
          pleasant.adj|lovely.adj|awful.adj|rough.adj|hard.adj|fantastic.adj))"
        - "(x :ARG2 (y / afternoon.n|day.n|evening.n|holiday.n|morning.n|night.n|summer.n|\
          vacation.n|week.n|weekend.n|year.n))"
    - fr: faire
      mainly: en-fr
      cost: -2.5
      if_en:
        - "(y :ARG1-of (a / good.adj|great.adj|nice.adj|pleasant.adj|safe.adj))"
        - "(x :ARG2 (y / journey.n|trip.n))"
    - fr: prendre
      mainly: en-fr
      cost: -3.5
      if_en:
        - "(x :tense future)"
        - "(x :ARG2 (y / cake.n|cookie.n|cup.n|dessert.n|fruit.n|glass.n|juice.n|meal.n|piece.n|\
          pizza.n|salad.n|sandwich.n|slice.n|snack.n|soup.n|steak.n|wine.n))"
    - fr: prendre
      mainly: en-fr
      cost: -4.5
      if_en:
        - "(x :mood imperative)"
        - "(x :ARG2 (y / cake.n|cookie.n|cup.n|dessert.n|fruit.n|glass.n|juice.n|meal.n|piece.n|\
          pizza.n|salad.n|sandwich.n|slice.n|snack.n|soup.n|steak.n|wine.n))"
    - fr: prendre
      mainly: en-fr
      cost: -5
      unless_en: "(y :det mass)"
      if_en: "(x :ARG2 (y / breakfast.n|dinner.n|lunch.n|meal.n|snack.n))"
    - fr: manger
      mainly: en-fr
      cost: -6.6
      if_en:
        - "(x :mood imperative)"
        - "(x :ARG2 (y / cake.n|cookie.n|pizza.n|salad.n|sandwich.n|soup.n|steak.n|sushi.n))"
  have a bad cold: {fr: avoir un gros rhume, cost: -2}
  have a bad dream: {fr: faire un mauvais rêve, cost: -2}
  have a bad headache: {fr: avoir très mal à la tête, mainly: en-fr, cost: -2}
  have a ball: {fr: s'amuser, mainly: en-fr, cost: -2}
  have a bit of a problem: {fr: avoir un petit problème, mainly: en-fr, cost: -2}
  have a blast: {fr: s'amuser, mainly: en-fr, cost: -2}
  have a bone to pick: {fr: avoir un compte à régler, cost: -2}
  have a close call: {fr: frôler la catastrophe, mainly: en-fr, cost: -2}
  have a cough: {fr: tousser, mainly: en-fr, cost: -2}
  have a day off: {fr: avoir congé, mainly: en-fr, cost: -0.8}
  have a difficult time: {fr: avoir du mal, mainly: en-fr, cost: -2}
  have a fever:
    - {fr: avoir de la fièvre, cost: -2}
    - {fr: avoir de fièvre, cost: {en-fr: -3.4, fr-en: -2}, if_en: "(x :polarity -)"}
  have a good cry: {fr: pleurer un bon coup, mainly: en-fr, cost: -2}
  have a good memory: {fr: avoir bonne mémoire, cost: -2}
  have a hangover: {fr: avoir la gueule de bois, cost: -2}
  have a little chat: {fr: avoir une petite discussion, mainly: en-fr, cost: -2}
  have a little fun: {fr: s'amuser, mainly: en-fr, cost: -2}
  have a little talk: {fr: avoir une petite discussion, mainly: en-fr, cost: -2}
  have a little trouble: {fr: avoir du mal, mainly: en-fr, cost: -2}
  have a lot of difficulty: {fr: avoir beaucoup de mal, mainly: en-fr, cost: -2}
  have a lot of trouble: {fr: avoir beaucoup de mal, cost: -2}
  have a miscarriage: {fr: faire une fausse couche, cost: -2}
  have a narrow escape: {fr: frôler la catastrophe, cost: -2}
  have a point: {fr: avoir raison, mainly: en-fr, cost: -0.3}
  have a problem: {fr: avoir du mal, mainly: en-fr, cost: -2}
  have a quarrel: {fr: se disputer, mainly: en-fr, cost: -2}
  have a rest: {fr: se reposer, mainly: en-fr, cost: -2}
  have a right: {fr: avoir le droit, mainly: en-fr, cost: -2}
  have a rough time: {fr: passer un mauvais moment, mainly: en-fr, cost: -2}
  have a runny nose: {fr: avoir le nez qui coule, cost: -2}
  have a say: {fr: avoir voix au chapitre, mainly: en-fr, cost: -2}
  have a slight headache: {fr: avoir un léger mal de tête, cost: -2}
  have a smoke: {fr: fumer, mainly: en-fr, cost: -2}
  have a splitting headache: {fr: avoir très mal à la tête, mainly: en-fr, cost: -2}
  have a stomachache: {fr: avoir mal à l'estomac, mainly: fr-en, cost: -2}
  have a stuffy nose: {fr: avoir le nez bouché, cost: -2}
  have a sweet tooth: {fr: aimer les sucreries, mainly: en-fr, cost: -2}
  have a swim: {fr: se baigner, mainly: en-fr, cost: -2}
  have a temperature:
    - {fr: avoir de la fièvre, mainly: en-fr, cost: -2}
    - {fr: avoir de fièvre, mainly: en-fr, cost: -3.4, if_en: "(x :polarity -)"}
  have a tendency: {fr: avoir tendance, mainly: en-fr, cost: -2}
  have a terrible headache: {fr: avoir très mal à la tête, mainly: en-fr, cost: -2}
  have a tough time: {fr: passer un mauvais moment, mainly: en-fr, cost: -2}
  have a walk: {fr: se promener, mainly: en-fr, cost: -2}
  have an abortion: {fr: avorter, mainly: en-fr, cost: -2}
  have an earache:
    - {fr: avoir mal aux oreilles, cost: -2}
    - {fr: avoir mal à l'oreille, mainly: fr-en, cost: -2}
  have an eye: {fr: avoir l'œil, cost: {en-fr: -2, fr-en: -1.2}}
  have an operation: {fr: se faire opérer, mainly: en-fr, cost: -2}
  have any difficulty:
    - {fr: avoir du mal, mainly: en-fr, cost: -2}
    - {fr: avoir de mal, mainly: en-fr, cost: -3.4, if_en: "(x :polarity -)"}
  have any fun: {fr: s'amuser, mainly: en-fr, cost: -2}
  have any trouble:
    - {fr: avoir du mal, mainly: en-fr, cost: -2}
    - {fr: avoir de mal, mainly: en-fr, cost: -3.4, if_en: "(x :polarity -)"}
  have every right:
    - {fr: avoir parfaitement le droit, cost: -2}
    - {fr: avoir tous les droits, mainly: fr-en, cost: -2}
  have great difficulty: {fr: avoir beaucoup de mal, mainly: en-fr, cost: -2}
  have nightmares:
    - {fr: faire des cauchemars, cost: {en-fr: -1.2, fr-en: -2}}
    - {fr: faire de cauchemars, cost: {en-fr: -2.6, fr-en: -2}, if_en: "(x :polarity -)"}
  have problems: {fr: avoir du mal, mainly: en-fr, cost: -1.2}
  have second thoughts: {fr: hésiter, mainly: en-fr, cost: -2}
  have some fun: {fr: s'amuser, mainly: en-fr, cost: -2}
  have some trouble: {fr: avoir du mal, mainly: en-fr, cost: -2}
  have surgery: {fr: se faire opérer, cost: {en-fr: -1.2, fr-en: -2}}
  have the day off: {fr: avoir congé, cost: -0.8}
  have the guts: {fr: avoir le cran, cost: -2}
  have the operation: {fr: se faire opérer, mainly: en-fr, cost: -2}
  have the surgery: {fr: se faire opérer, mainly: en-fr, cost: -2}
  have the time: {fr: avoir le temps, mainly: en-fr, cost: -0.4}
  have the wrong number: {fr: se tromper de numéro, cost: -2}
  have trouble:
    - {fr: avoir du mal, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 v)"}
    - fr: avoir de mal
      mainly: en-fr
      cost: -2.9
      if_en:
        - "(x :ARG2 v)"
        - "(x :polarity -)"

rules:
  - en: "(x / have.v :ARG2 (y / dream.n))"
    fr: "(x / faire.v :ARG2 (y / rêve.n))"
    mainly: en-fr
    cost: -1.6
    unless_en: "(x :tense present)"
  - en: "(x / have.v :ARG2 (y / nightmare.n))"
    fr: "(x / faire.v :ARG2 (y / cauchemar.n))"
    cost: -1.6
  - en: "(x / have.v :ARG2 (y / heart_attack.n))"
    fr: "(x / faire.v :ARG2 (y / crise_cardiaque.n))"
    cost: -1.6
  - en: "(x / have.v :ARG2 (y / deal.n))"
    fr: "(x / avoir.v :ARG2 (y / accord.n))"
    mainly: en-fr
    cost: -1.6
  - en: "(x / have.v :ARG2 (y / date.n))"
    fr: "(x / avoir.v :ARG2 (y / rendez-vous.n))"
    mainly: en-fr
    cost: -1.6
  - en: "(x / have.v :ARG2 (y / talk.n|chat.n))"
    fr: "(x / avoir.v :ARG2 (y / discussion.n))"
    mainly: en-fr
    cost: -1.6
  - en: "(x / have.v :ARG2 (y / party.n))"
    fr: "(x / faire.v :ARG2 (y / fête.n))"
    mainly: en-fr
    cost: -1.6
  - en: "(x / have.v :ARG2 (y / picnic.n))"
    fr: "(x / faire.v :ARG2 (y / pique-nique.n))"
    mainly: en-fr
    cost: -1.6
  - en: "(x / have.v :ARG2 (y / nap.n))"
    fr: "(x / faire.v :ARG2 (y / sieste.n))"
    mainly: en-fr
    cost: -1.6
  - en: "(x / have.v :ARG2 (y / time.n))"
    fr: "(x / passer.v :ARG2 (y / moment.n))"
    mainly: en-fr
    cost: -1.6
    if_en: "(y :det indef :ARG1-of (a / good.adj|great.adj|wonderful.adj|nice.adj|bad.adj|\
      terrible.adj|pleasant.adj|lovely.adj|awful.adj|fantastic.adj))"
  - en: "(x / have.v :ARG2 (y / drink.n))"
    fr: "(x / prendre.v :ARG2 (y / verre.n))"
    mainly: en-fr
    cost: -2
    if_en: "(y :number sg)"
  - en: "(x / have_a_lot_of_fun.v|have_lots_of_fun.v|have_great_fun.v|have_so_much_fun.v)"
    fr: "(x / s'amuser.v :ARG1-of (m / beaucoup.adv))"
    mainly: en-fr
    cost: -2
  - en: "(x / have_a_really_good_time.v|have_a_really_great_time.v|have_a_very_good_time.v)"
    fr: "(x / s'amuser.v :ARG1-of (m / beaucoup.adv))"
    mainly: en-fr
    cost: -2.5
  - en: "(x / have_no_trouble.v|have_no_difficulty.v|have_no_problem.v :ARG2 v)"
    fr: "(x / avoir_de_mal.v :polarity - :ARG2 v)"
    mainly: en-fr
    cost: -2
  - en: "(x / have.v :ARG2 (y / trouble.n :number sg :det mass))"
    fr: "(x / avoir.v :ARG2 (y / problème.n :number pl :det indef))"
    mainly: en-fr
    cost: -1.5
  - en: "(x / have.v :ARG2 (y / way.n :quant q :ARG1-of (o / of.prep :ARG2 v)))"
    fr: "(x / avoir.v :ARG2 (y / moyen.n :quant q :ARG1-of (o / de.prep :ARG2 v)))"
    mainly: en-fr
    cost: -1

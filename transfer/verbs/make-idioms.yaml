# "Make" and "do" with their objects.
format: 1

verbs:
  make:
    - fr: préparer
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (y / breakfast.n|dinner.n|lunch.n|meal.n|salad.n|sandwich.n|supper.n))"
    - {fr: fixer, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 (y / rule.n))"}
    - {fr: tourner, mainly: en-fr, cost: -2.2, if_en: "(x :ARG2 (y / film.n|movie.n))"}
    - fr: gagner
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG2 (y / cent.n|living.n|salary.n|yen.n))"
  make a U-turn: {fr: faire demi-tour, mainly: en-fr, cost: -1.2}
  make a bad impression: {fr: faire mauvaise impression, cost: -1.2}
  make a big deal:
    - {fr: faire des histoires, mainly: en-fr, cost: -1.2}
    - {fr: faire d'histoires, mainly: en-fr, cost: -2.6, if_en: "(x :polarity -)"}
  make a difference:
    - {fr: faire une différence, cost: -1.2}
    - {fr: faire de différence, cost: {en-fr: -2.6, fr-en: -1.2}, if_en: "(x :polarity -)"}
    - {fr: faire la différence, mainly: fr-en, cost: -1.2}
  make a fool of herself: {fr: se ridiculiser, mainly: en-fr, cost: -2}
  make a fool of himself: {fr: se ridiculiser, mainly: en-fr, cost: -2}
  make a fool of myself: {fr: se ridiculiser, mainly: en-fr, cost: -2}
  make a fool of yourself: {fr: se ridiculiser, mainly: en-fr, cost: -2}
  make a fortune: {fr: faire fortune, cost: -1.2}
  make a fuss:
    - {fr: faire des histoires, mainly: en-fr, cost: -1.2}
    - {fr: faire d'histoires, mainly: en-fr, cost: -2.6, if_en: "(x :polarity -)"}
  make a good impression: {fr: faire bonne impression, cost: -1.2}
  make a mess of: {fr: gâcher, mainly: en-fr, cost: -2}
  make a point: {fr: tenir beaucoup à, mainly: en-fr, cost: -1.4}
  make a scene:
    - {fr: faire une scène, cost: -1.2}
    - {fr: faire de scène, cost: {en-fr: -2.6, fr-en: -1.2}, if_en: "(x :polarity -)"}
  make a toast: {fr: porter un toast, cost: -1.2}
  make an effort:
    - {fr: faire un effort, cost: -1.2}
    - {fr: faire d'effort, cost: {en-fr: -2.6, fr-en: -1.2}, if_en: "(x :polarity -)"}
  make angry: {fr: mettre en colère, mainly: en-fr, cost: -1.2}
  make certain: {fr: s'assurer, mainly: en-fr, cost: -1.2}
  make comfortable: {fr: mettre à l'aise, mainly: en-fr, cost: -1.2}
  make contact: {fr: prendre contact, mainly: en-fr, cost: -1.2}
  make dizzy: {fr: donner le vertige, cost: -1.2}
  make easier: {fr: faciliter, cost: -0.8}
  make feel better: {fr: réconforter, mainly: en-fr, cost: -1.2}
  make good: {fr: tenir, mainly: en-fr, cost: -1.2}
  make good use: {fr: faire bon usage, cost: -1.2}
  make headlines: {fr: faire la une, mainly: en-fr, cost: -1.2}
  make herself heard: {fr: se faire entendre, mainly: en-fr, cost: -2}
  make herself understood: {fr: se faire comprendre, mainly: en-fr, cost: -2}
  make himself heard: {fr: se faire entendre, mainly: en-fr, cost: -2}
  make himself understood: {fr: se faire comprendre, mainly: en-fr, cost: -2}
  make history: {fr: entrer dans l'histoire, mainly: en-fr, cost: -1.2}
  make hungry: {fr: donner faim, cost: -1.2}
  make it:
    - fr: y arriver
      mainly: en-fr
      cost: -1.2
      unless_en:
        - "(x :ARG1-of (m / *.prep))"
        - "(x :tense past)"
  make it a point: {fr: se faire une règle, mainly: en-fr, cost: -1.2}
  make it big: {fr: percer, mainly: en-fr, cost: -1.2}
  make it clear: {fr: préciser, mainly: en-fr, cost: -1.2}
  make it home: {fr: rentrer, mainly: en-fr, cost: -1.2}
  make it in time: {fr: arriver à temps, mainly: en-fr, cost: -1.2}
  make it on time: {fr: arriver à temps, mainly: en-fr, cost: -1.2}
  make it plain: {fr: préciser, mainly: en-fr, cost: -1.2}
  make it quick: {fr: faire vite, mainly: en-fr, cost: -1.2}
  make it to: {fr: arriver lieu, mainly: en-fr, cost: -1.5}
  make it up: {fr: se racheter, mainly: en-fr, cost: -1.2}
  make known: {fr: faire connaître, cost: -1.2}
  make late: {fr: mettre en retard, cost: -1.2}
  make light: {fr: prendre à la légère, mainly: en-fr, cost: -1.2}
  make mad: {fr: mettre en colère, mainly: en-fr, cost: -1.2}
  make matters worse: {fr: aggraver les choses, cost: -1.2}
  make myself clear: {fr: se faire comprendre, mainly: en-fr, cost: -2}
  make myself comfortable: {fr: se mettre à l'aise, mainly: en-fr, cost: -1.2}
  make myself heard: {fr: se faire entendre, mainly: en-fr, cost: -2}
  make myself understood: {fr: se faire comprendre, mainly: en-fr, cost: -2}
  make myself useful: {fr: se rendre utile, mainly: en-fr, cost: -1.2}
  make noise:
    - {fr: faire du bruit, cost: -1.2}
    - {fr: faire de bruit, cost: {en-fr: -2.6, fr-en: -1.2}, if_en: "(x :polarity -)"}
  make off: {fr: s'enfuir avec, mainly: en-fr, cost: -1.2}
  make progress:
    - {fr: faire des progrès, cost: -1.2}
    - {fr: faire de progrès, cost: {en-fr: -2.6, fr-en: -1.2}, if_en: "(x :polarity -)"}
  make public: {fr: rendre public, cost: -0.5}
  make sense of: {fr: comprendre, mainly: en-fr, cost: -2.5}
  make sleepy: {fr: donner sommeil, cost: -1.2}
  make small talk: {fr: bavarder, mainly: en-fr, cost: -1.2}
  make the best: {fr: tirer le meilleur parti, cost: -1.2}
  make the headlines: {fr: faire la une, cost: -1.2}
  make themselves understood: {fr: se faire comprendre, mainly: en-fr, cost: -2}
  make things worse: {fr: aggraver les choses, mainly: en-fr, cost: -1.2}
  make thirsty: {fr: donner soif, cost: -1.2}
  make uncomfortable: {fr: mettre mal à l'aise, cost: -1.2}
  make uneasy: {fr: mettre mal à l'aise, mainly: en-fr, cost: -1.2}
  make up for lost time: {fr: rattraper le temps perdu, cost: -2}
  make wait: {fr: faire attendre, mainly: en-fr, cost: -1.2}
  make worse: {fr: aggraver, mainly: en-fr, cost: -1.2}
  make yourself at home:
    - {fr: faire comme chez vous, cost: -1.2}
    - {fr: faire comme chez toi, mainly: fr-en, cost: -1.2}
  make yourself comfortable: {fr: se mettre à l'aise, mainly: en-fr, cost: -1.2}
  make yourself heard: {fr: se faire entendre, mainly: en-fr, cost: -2}
  make yourself understood: {fr: se faire comprendre, mainly: en-fr, cost: -2}
  make yourself useful: {fr: se rendre utile, mainly: en-fr, cost: -1.2}
  make yourselves comfortable: {fr: se mettre à l'aise, mainly: en-fr, cost: -1.2}
  put at ease: {fr: mettre à l'aise, cost: -1.2}

rules:
  - en: "(x / make.v :ARG2 (y / deal.n))"
    fr: "(x / conclure.v :ARG2 (y / marché.n))"
    cost: -1.6
  - en: "(x / make.v :ARG2 (y / complaint.n))"
    fr: "(x / déposer.v :ARG2 (y / plainte.n))"
    cost: -1.2
  - en: "(x / make.v :ARG2 (y / profit.n))"
    fr: "(x / faire.v :ARG2 (y / bénéfice.n|profit.n))"
    cost: -1.6
  - en: "(x / make.v :ARG2 (y / point.n))"
    fr: "(x / marquer.v :ARG2 (y / point.n))"
    mainly: en-fr
    cost: -1.6
    if_en: "(y :count n)"
  - en: "(x / make.v :ARG2 (y / wish.n))"
    fr: "(x / faire.v :ARG2 (y / vœu.n))"
    cost: -1.6
  - en: "(x / make.v :ARG2 (y / plan.n))"
    fr: "(x / faire.v :ARG2 (y / projet.n))"
    cost: -1.6
    if_en: "(y :number pl)"
  - en: "(x / make.v :ARG2 (y / arrangement.n))"
    fr: "(x / prendre.v :ARG2 (y / disposition.n))"
    cost: -1.6
  - en: "(x / make.v :ARG2 (y / excuse.n))"
    fr: "(x / trouver.v :ARG2 (y / excuse.n))"
    mainly: en-fr
    cost: -1.6
  - en: "(x / make.v :ARG2 (y / change.n))"
    fr: "(x / apporter.v :ARG2 (y / modification.n|changement.n))"
    cost: -0.6
  - en: "(x / make.v :ARG2 (y / move.n))"
    fr: "(x / faire.v :ARG2 (y / geste.n))"
    mainly: en-fr
    cost: -0.8
  - en: "(x / make.v :ARG2 (y / sound.n))"
    fr: "(x / faire.v :ARG2 (y / bruit.n))"
    mainly: en-fr
    cost: -1.6
  - en: "(x / make.v :ARG2 (y / discovery.n))"
    fr: "(x / faire.v :ARG2 (y / découverte.n))"
    cost: -1.6
  - en: "(x / make.v :ARG2 (y / way.n :number sg :poss (p / i.pron|you.pron|he.pron|she.pron|\
      we.pron|they.pron)))"
    fr: "(x / se_frayer_un_chemin.v)"
    mainly: en-fr
    cost: -2
  - en: "(x / make.v :ARG2 (y / day.n :number sg :poss p))"
    fr: "(x / illuminer.v :ARG2 (y / journée.n :number sg :poss p))"
    mainly: en-fr
    cost: -2

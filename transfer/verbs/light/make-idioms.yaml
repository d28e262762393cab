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
    - {fr: causer, mainly: en-fr, cost: -5, if_en: "(x :ARG2 (y / problem.n))"}
    - fr: formuler
      mainly: en-fr
      cost: -5.6
      if_en: "(x :ARG2 (y / accusation.n|demand.n|request.n))"
  make a U-turn: {fr: faire demi-tour, mainly: en-fr, cost: -2}
  make a bad impression: {fr: faire mauvaise impression, cost: -2}
  make a bet: {fr: parier, mainly: en-fr, cost: -2}
  make a big deal:
    - {fr: faire des histoires, mainly: en-fr, cost: -2}
    - {fr: faire d'histoires, mainly: en-fr, cost: -3.4, if_en: "(x :polarity -)"}
  make a comeback: {fr: faire un retour, mainly: en-fr, cost: -2}
  make a confession: {fr: faire un aveu, mainly: en-fr, cost: -2}
  make a difference:
    - {fr: faire une différence, cost: -2}
    - {fr: faire de différence, cost: {en-fr: -3.4, fr-en: -2}, if_en: "(x :polarity -)"}
    - {fr: faire la différence, mainly: fr-en, cost: -2}
  make a fool of herself: {fr: se ridiculiser, mainly: en-fr, cost: -2}
  make a fool of himself: {fr: se ridiculiser, mainly: en-fr, cost: -2}
  make a fool of myself: {fr: se ridiculiser, mainly: en-fr, cost: -2}
  make a fool of yourself: {fr: se ridiculiser, mainly: en-fr, cost: -2}
  make a fortune: {fr: faire fortune, cost: {en-fr: -2, fr-en: -1.2}}
  make a fuss:
    - {fr: faire des histoires, mainly: en-fr, cost: -2}
    - {fr: faire d'histoires, mainly: en-fr, cost: -3.4, if_en: "(x :polarity -)"}
  make a good impression: {fr: faire bonne impression, cost: -2}
  make a guess: {fr: deviner, mainly: en-fr, cost: -2}
  make a habit: {fr: prendre l'habitude, mainly: en-fr, cost: -2}
  make a left turn: {fr: tourner à gauche, mainly: en-fr, cost: -2}
  make a lot of friends: {fr: se faire beaucoup d'amis, cost: -2}
  make a mess: {fr: mettre le bazar, mainly: en-fr, cost: -1.4}
  make a mess of: {fr: gâcher, mainly: en-fr, cost: -2}
  make a note: {fr: noter, mainly: en-fr, cost: -2}
  make a point: {fr: tenir à, mainly: en-fr, cost: -2.5}
  make a right turn: {fr: tourner à droite, mainly: en-fr, cost: -2}
  make a run for it: {fr: s'enfuir, mainly: en-fr, cost: -2}
  make a scene:
    - {fr: faire une scène, cost: -2}
    - {fr: faire de scène, cost: {en-fr: -3.4, fr-en: -2}, if_en: "(x :polarity -)"}
  make a toast: {fr: porter un toast, cost: -2}
  make an apology: {fr: présenter des excuses, mainly: en-fr, cost: -2}
  make an appearance:
    - {fr: faire son apparition, mainly: fr-en, cost: -2}
    - {fr: faire une apparition, mainly: fr-en, cost: -2}
  make an effort:
    - {fr: faire un effort, cost: -2}
    - {fr: faire d'effort, cost: {en-fr: -3.4, fr-en: -2}, if_en: "(x :polarity -)"}
  make angry: {fr: mettre en colère, mainly: en-fr, cost: -1.2}
  make better use: {fr: faire meilleur usage, cost: -2}
  make certain: {fr: s'assurer, mainly: en-fr, cost: -1.2}
  make comfortable: {fr: mettre à l'aise, mainly: en-fr, cost: -1.2}
  make contact: {fr: prendre contact, mainly: en-fr, cost: -1.2}
  make dizzy: {fr: donner le vertige, cost: {en-fr: -1.2, fr-en: -2}}
  make easier: {fr: faciliter, cost: -0.8}
  make enemies: {fr: se faire des ennemis, cost: {en-fr: -1.2, fr-en: -2}}
  make feel better: {fr: faire du bien, mainly: en-fr, cost: -1.5}
  make feel good: {fr: faire du bien, mainly: en-fr, cost: -1.5}
  make friends with: {fr: se lier d'amitié, mainly: en-fr, cost: -1.6}
  make good: {fr: tenir, mainly: en-fr, cost: -1.2}
  make good use: {fr: faire bon usage, cost: -2}
  make headlines: {fr: faire la une, mainly: en-fr, cost: -1.2}
  make herself heard: {fr: se faire entendre, mainly: en-fr, cost: -2}
  make herself understood: {fr: se faire comprendre, mainly: en-fr, cost: -2}
  make himself heard: {fr: se faire entendre, mainly: en-fr, cost: -2}
  make himself understood: {fr: se faire comprendre, mainly: en-fr, cost: -2}
  make history: {fr: entrer dans l'histoire, mainly: en-fr, cost: -1.2}
  make hungry: {fr: donner faim, cost: -1.2}
  make into: {fr: transformer, mainly: en-fr, cost: -1.5}
  make it a point: {fr: se faire une règle, mainly: en-fr, cost: -2}
  make it big: {fr: percer, mainly: en-fr, cost: -2}
  make it clear: {fr: préciser, mainly: en-fr, cost: -2}
  make it home: {fr: rentrer, mainly: en-fr, cost: -2}
  make it in time: {fr: arriver à temps, mainly: en-fr, cost: -2}
  make it on time: {fr: arriver à temps, mainly: en-fr, cost: -2}
  make it plain: {fr: préciser, mainly: en-fr, cost: -2}
  make it quick: {fr: faire vite, mainly: en-fr, cost: -2}
  make it to: {fr: arriver lieu, mainly: en-fr, cost: -1.5}
  make it up: {fr: se racheter, mainly: en-fr, cost: -2}
  make known: {fr: faire connaître, cost: -1.2}
  make late: {fr: mettre en retard, cost: {en-fr: -1.2, fr-en: -2}}
  make light: {fr: prendre à la légère, mainly: en-fr, cost: -1.2}
  make mad: {fr: mettre en colère, mainly: en-fr, cost: -1.2}
  make many friends: {fr: se faire beaucoup d'amis, mainly: en-fr, cost: -2}
  make matters worse: {fr: aggraver les choses, cost: -2}
  make myself clear: {fr: se faire comprendre, mainly: en-fr, cost: -2}
  make myself comfortable: {fr: se mettre à l'aise, mainly: en-fr, cost: -2}
  make myself heard: {fr: se faire entendre, mainly: en-fr, cost: -2}
  make myself understood: {fr: se faire comprendre, mainly: en-fr, cost: -2}
  make myself useful: {fr: se rendre utile, mainly: en-fr, cost: -2}
  make new friends:
    - {fr: se faire de nouveaux amis, cost: {en-fr: -0.3, fr-en: -2}}
    - {fr: se faire de nouvelles amies, mainly: fr-en, cost: -2}
  make noise:
    - {fr: faire du bruit, cost: {en-fr: -1.2, fr-en: -2}}
    - {fr: faire de bruit, cost: {en-fr: -2.6, fr-en: -2}, if_en: "(x :polarity -)"}
  make off: {fr: s'enfuir avec, mainly: en-fr, cost: -1.2}
  make one thing clear: {fr: mettre les choses au clair, mainly: en-fr, cost: -2}
  make out of: {fr: faire avec quelque chose, mainly: en-fr, cost: -1}
  make progress:
    - {fr: faire des progrès, cost: {en-fr: -1.2, fr-en: -2}}
    - {fr: faire de progrès, cost: {en-fr: -2.6, fr-en: -2}, if_en: "(x :polarity -)"}
  make public: {fr: rendre public, cost: -0.5}
  make sense of: {fr: comprendre, mainly: en-fr, cost: -2.5}
  make sleepy: {fr: donner sommeil, cost: -1.2}
  make small talk: {fr: bavarder, mainly: en-fr, cost: -2}
  make something clear: {fr: mettre les choses au clair, mainly: en-fr, cost: -2}
  make the best: {fr: tirer le meilleur parti, cost: -2}
  make the headlines: {fr: faire la une, cost: -2}
  make themselves understood: {fr: se faire comprendre, mainly: en-fr, cost: -2}
  make things clear: {fr: mettre les choses au clair, mainly: en-fr, cost: -2}
  make things worse: {fr: aggraver les choses, mainly: en-fr, cost: -2}
  make thirsty: {fr: donner soif, cost: -1.2}
  make time: {fr: trouver le temps, mainly: en-fr, cost: -1.2}
  make trouble:
    - {fr: faire des histoires, mainly: en-fr, cost: -1.2}
    - {fr: faire d'histoires, mainly: en-fr, cost: -2.6, if_en: "(x :polarity -)"}
  make uncomfortable: {fr: mettre mal à l'aise, cost: {en-fr: -1.2, fr-en: -2}}
  make uneasy: {fr: mettre mal à l'aise, mainly: en-fr, cost: -1.2}
  make up:
    - fr: constituer
      mainly: en-fr
      cost: -1.2
      if_en: "(x :ARG2 (y / part.n|majority.n|half.n|third.n))"
  make up for lost time: {fr: rattraper le temps perdu, cost: -2}
  make up her mind: {fr: se décider, mainly: en-fr, cost: -2}
  make up his mind: {fr: se décider, mainly: en-fr, cost: -2}
  make up my mind: {fr: se décider, mainly: en-fr, cost: -2}
  make up our minds: {fr: se décider, mainly: en-fr, cost: -2}
  make up their minds: {fr: se décider, mainly: en-fr, cost: -2}
  make up your mind: {fr: se décider, mainly: en-fr, cost: -2}
  make wait: {fr: faire attendre, mainly: en-fr, cost: -1.2}
  make waves:
    - {fr: faire des vagues, cost: {en-fr: -1.2, fr-en: -2}}
    - {fr: faire de vagues, cost: {en-fr: -2.6, fr-en: -2}, if_en: "(x :polarity -)"}
  make worse: {fr: aggraver, mainly: en-fr, cost: -1.2}
  make yourself at home:
    - {fr: faire comme chez vous, cost: -2}
    - {fr: faire comme chez toi, mainly: fr-en, cost: -2}
  make yourself comfortable: {fr: se mettre à l'aise, mainly: en-fr, cost: -2}
  make yourself heard: {fr: se faire entendre, mainly: en-fr, cost: -2}
  make yourself understood: {fr: se faire comprendre, mainly: en-fr, cost: -2}
  make yourself useful: {fr: se rendre utile, mainly: en-fr, cost: -2}
  make yourselves comfortable: {fr: se mettre à l'aise, mainly: en-fr, cost: -2}
  put at ease: {fr: mettre à l'aise, cost: -2}

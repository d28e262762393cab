# "Keep", "leave", "put", "turn", "hold", "run" and "set" with their objects.
format: 1

verbs:
  feel left out: {fr: se sentir exclu, mainly: en-fr, cost: -2}
  keep:
    - fr: tenir
      mainly: en-fr
      cost: -1
      if_en: "(x :ARG2 (y / account.n|appointment.n|journal.n|list.n|record.n))"
    - fr: élever
      mainly: en-fr
      cost: -2
      if_en: "(x :ARG2 (y / bee.n|chicken.n|cow.n|pig.n|sheep.n))"
  keep a close eye: {fr: surveiller de près, mainly: en-fr, cost: -2}
  keep a cool head: {fr: garder la tête froide, cost: -2}
  keep a secret: {fr: garder un secret, cost: -0.1}
  keep alive: {fr: maintenir en vie, cost: {en-fr: -1.2, fr-en: -2}}
  keep awake: {fr: empêcher de dormir, mainly: en-fr, cost: -1.2}
  keep away from: {fr: éloigner de, mainly: en-fr, cost: -1.5}
  keep busy: {fr: occuper, mainly: en-fr, cost: -1.2}
  keep company: {fr: tenir compagnie, mainly: en-fr, cost: -1.2}
  keep fit: {fr: rester en forme, mainly: en-fr, cost: -1.2}
  keep from: {fr: empêcher, mainly: en-fr, cost: -1}
  keep from doing: {fr: s'empêcher, mainly: en-fr, cost: -0.3}
  keep in shape: {fr: rester en forme, mainly: en-fr, cost: -2}
  keep it a secret: {fr: garder le secret, mainly: en-fr, cost: -2}
  keep it down: {fr: faire moins de bruit, mainly: en-fr, cost: -2}
  keep it up: {fr: continuer comme ça, mainly: en-fr, cost: -2}
  keep left: {fr: serrer à gauche, mainly: en-fr, cost: -1.2}
  keep moving: {fr: continuer d'avancer, mainly: en-fr, cost: -1.2}
  keep my fingers crossed: {fr: croiser les doigts, mainly: en-fr, cost: -2}
  keep our fingers crossed: {fr: croiser les doigts, mainly: en-fr, cost: -2}
  keep out of: {fr: tenir hors de, mainly: en-fr, cost: -1.2}
  keep pace: {fr: suivre le rythme, cost: {en-fr: -1.2, fr-en: -2}}
  keep right: {fr: serrer à droite, mainly: en-fr, cost: -1.2}
  keep secret from: {fr: cacher, mainly: en-fr, cost: -0.5}
  keep something away:
    - {fr: tenir à l'écart, mainly: en-fr, cost: -0.3}
    - {fr: tenir à l'écart, mainly: fr-en, cost: -2}
    - {fr: tenir à distance, mainly: fr-en, cost: -2}
    - {fr: tenir éloigné, mainly: fr-en, cost: -1.2}
  keep something doing:
    - fr: laisser
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG2 (v / run.v|burn.v|boil.v|work.v|turn.v))"
  keep something out: {fr: empêcher d'entrer, mainly: en-fr, cost: -0.3}
  keep this a secret: {fr: garder le secret, mainly: en-fr, cost: -2}
  keep time: {fr: garder le rythme, mainly: en-fr, cost: -1.2}
  keep to myself: {fr: garder pour moi, cost: -2}
  keep to yourself:
    - {fr: garder pour vous, cost: -2}
    - {fr: garder pour toi, mainly: fr-en, cost: -2}
  keep up all night: {fr: empêcher de dormir, mainly: en-fr, cost: -2}
  keep up appearances: {fr: sauver les apparences, cost: -2}
  keep up the good work: {fr: continuer comme ça, mainly: en-fr, cost: -2}
  keep waiting: {fr: faire attendre, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 y)"}
  keep your chin up: {fr: garder le moral, mainly: en-fr, cost: -2}
  keep your fingers crossed: {fr: croiser les doigts, mainly: en-fr, cost: -2}
  leave:
    - {fr: laisser, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 (y / *.adj))"}
    - {fr: laisser, mainly: en-fr, cost: -2.5, if_en: "(x :ARG3 y)"}
    - fr: laisser
      mainly: en-fr
      cost: -3.3
      if_en: "(x :ARG2 (y / address.n|anything.pron|camera.n|card.n|choice.n|coat.n|comment.n|\
        decision.n|doubt.n|everything.pron|fingerprint.n|food.n|footprint.n|fortune.n|glove.n|\
        hat.n|impression.n|letter.n|luggage.n|mark.n|nothing.pron|number.n|passport.n|phone.n|\
        rest.n|review.n|scar.n|something.pron|stain.n|suitcase.n))"
    - fr: quitter
      mainly: en-fr
      cost: -4
      unless_en: "(x :ARG1-of (p / to.prep))"
      if_en: "(x :ARG2 (y / building.n|city.n|company.n|country.n|family.n|hospital.n|hotel.n|\
        house.n|husband.n|island.n|meeting.n|movie.n|office.n|party.n|place.n|restaurant.n|\
        room.n|station.n|table.n|team.n|theater.n|village.n|wife.n))"
    - fr: oublier
      mainly: en-fr
      cost: -5.8
      if_en:
        - "(x :tense past :ARG1-of (p / on.prep|in.prep|at.prep|at_home.adv))"
        - "(p :ARG2 (z / train.n|bus.n|taxi.n|cab.n))"
        - "(x :ARG2 (y / bag.n|camera.n|glasses.n|key.n|passport.n|phone.n|umbrella.n|wallet.n))"
    - {fr: laisser, mainly: en-fr, cost: -5.8, if_en: "(x :ARG2 (y / it.pron|this.pron|that.pron))"}
    - {fr: partir, mainly: en-fr, cost: -6.4, unless_en: "(x :ARG2 y)"}
  leave alone:
    - {fr: laisser tranquille, mainly: fr-en, cost: -2}
    - {fr: laisser tranquilles, mainly: fr-en, cost: -2}
    - fr: laisser seul
      mainly: en-fr
      cost: -3.9
      if_en: "(x :ARG1-of (p / with.prep|at_home.adv|in.prep|at.prep|here.adv))"
  leave doing: {fr: laisser, mainly: en-fr, cost: -1.2}
  put:
    - fr: poser
      mainly: en-fr
      cost: -0.6
      if_en:
        - "(x :ARG1-of (p / on.prep))"
        - "(x :ARG2 (y / gun.n|hand.n|pen.n|question.n|weapon.n))"
  put a stop: {fr: mettre un terme, mainly: en-fr, cost: -2}
  put back together: {fr: remonter, mainly: en-fr, cost: -2}
  put down:
    - fr: noter
      mainly: en-fr
      cost: -1.2
      if_en: "(x :ARG2 (y / address.n|idea.n|name.n|note.n|number.n|thought.n))"
    - {fr: poser, mainly: en-fr, cost: -1.3, if_en: "(x :ARG2 y)"}
  put emphasis: {fr: mettre l'accent, mainly: en-fr, cost: -1.2}
  put first: {fr: faire passer en premier, mainly: en-fr, cost: -1.2}
  put in:
    - fr: installer
      mainly: en-fr
      cost: -1
      if_en: "(x :ARG2 (y / elevator.n|pool.n|system.n|window.n))"
  put in a good word: {fr: glisser un mot, mainly: en-fr, cost: -2}
  put in prison: {fr: mettre en prison, mainly: en-fr, cost: -2}
  put in writing: {fr: mettre par écrit, cost: -2}
  put into language:
    - fr: traduire
      mainly: en-fr
      cost: -2
      if_en: "(x :ARG3 (y / english.n|french.n|japanese.n|german.n|spanish.n))"
  put into words: {fr: exprimer, mainly: en-fr, cost: -2}
  put off:
    - fr: reporter
      mainly: en-fr
      cost: -1.2
      if_en: "(x :ARG2 (y / appointment.n|decision.n|departure.n|game.n|match.n|meeting.n|\
        party.n|trip.n|wedding.n))"
  put on:
    - {fr: prendre, mainly: en-fr, cost: -1.2, if_en: "(x :ARG2 (y / kilo.n|kilogram.n|pound.n))"}
    - {fr: monter, mainly: en-fr, cost: -2.2, if_en: "(x :ARG2 (y / play.n|show.n))"}
  put on airs: {fr: se donner des airs, cost: -2}
  put out:
    - {fr: tendre, mainly: en-fr, cost: -1.2, if_en: "(x :ARG2 (y / arm.n|hand.n))"}
    - fr: sortir
      mainly: en-fr
      cost: -2.2
      if_en: "(x :ARG2 (y / cat.n|dog.n|garbage.n|trash.n))"
    - fr: éteindre
      mainly: en-fr
      cost: -3.2
      if_en: "(x :ARG2 (y / candle.n|cigarette.n|fire.n|flame.n|light.n))"
  put the blame: {fr: rejeter la faute, cost: -2}
  put the cart before the horse: {fr: mettre la charrue avant les bœufs, cost: -2}
  put through: {fr: mettre en communication, mainly: en-fr, cost: -0.3}
  put to good use: {fr: mettre à profit, mainly: en-fr, cost: -2}
  put to shame: {fr: faire honte, mainly: en-fr, cost: -2}
  put to the test: {fr: mettre à l'épreuve, mainly: en-fr, cost: -2}
  put to use: {fr: mettre à profit, mainly: en-fr, cost: -2}
  put to work: {fr: mettre au travail, cost: -2}
  put up: {fr: supporter, mainly: en-fr, cost: -0.8, if_en: "(x :ARG2 y)"}
  put up a fight: {fr: résister, mainly: en-fr, cost: -2}
  put up hang:
    - {fr: monter, mainly: en-fr, cost: -1.2, if_en: "(x :ARG2 (y / tent.n))"}
    - {fr: lever, mainly: en-fr, cost: -2.2, if_en: "(x :ARG2 (y / hand.n))"}

rules:
  - en: "(x / keep.v :ARG2 (y / temper.n :number sg :poss p))"
    fr: "(x / garder.v :ARG2 (y / calme.n|sang-froid.n :number sg :poss p))"
    cost: -1.5
  - en: "(x / keep.v :ARG2 (v / shut.adj|closed.adj :ARG1 (y / mouth.n :number sg :poss (p / \
    i.pron|you.pron|he.pron|she.pron|we.pron|they.pron))))"
    fr: "(x / se_taire.v)"
    mainly: en-fr
    cost: -3
  - en: "(x / keep.v :ARG2 (y / hand.n :number pl :poss (p / i.pron|you.pron|he.pron|she.pron|\
    we.pron|they.pron)) :ARG1-of (f / off.prep :ARG2 o))"
    fr: "(x / toucher.v :polarity - :ARG2 o)"
    mainly: en-fr
    cost: -3
    unless_en: "(x :polarity -)"

# "Give" and "bring", "donner", "rendre" and "porter" with their objects.
format: 1

verbs:
  about.prep: {fr: porter sur, mainly: fr-en}
  account: {fr: rendre compte, mainly: fr-en, cost: -1.2}
  agree:
    - {fr: donner son accord, mainly: fr-en, cost: -2}
    - {fr: donner mon accord, mainly: fr-en, cost: -2}
    - {fr: donner leur accord, mainly: fr-en, cost: -2}
    - {fr: donner votre accord, mainly: fr-en, cost: -2}
    - {fr: donner ton accord, mainly: fr-en, cost: -2}
  bear:
    - fr: porter
      mainly: fr-en
      cost: -1
      if_fr: "(x :ARG2 (y / marque.n|nom.n|responsabilité.n|signature.n|trace.n))"
  bear fruit:
    - {fr: porter ses fruits, cost: {en-fr: -1.2, fr-en: -2}}
    - {fr: porter leurs fruits, mainly: fr-en, cost: -2}
  bring:
    - fr: amener
      mainly: en-fr
      cost: -1
      if_en: "(x :ARG2 (y / i.pron|you.pron|he.pron|she.pron|we.pron))"
  bring back:
    - {fr: rappeler, mainly: en-fr, cost: -1, if_en: "(x :ARG2 (y / memory.n))"}
    - fr: rapporter
      mainly: en-fr
      cost: -1.6
      if_en: "(x :ARG2 (y / book.n|gift.n|it.pron|money.n|souvenir.n))"
  bring back to life: {fr: ramener à la vie, cost: -2}
  bring bad luck: {fr: porter malheur, cost: {en-fr: -2, fr-en: -1.2}}
  bring down:
    - fr: descendre
      mainly: en-fr
      cost: -1.2
      if_en: "(x :ARG2 (y / bag.n|box.n|luggage.n|suitcase.n|trunk.n))"
    - fr: faire baisser
      mainly: en-fr
      cost: -2.2
      if_en: "(x :ARG2 (y / cost.n|fever.n|price.n|temperature.n))"
  bring good luck: {fr: porter chance, mainly: en-fr, cost: -2}
  bring herself: {fr: se résoudre, mainly: en-fr, cost: -2}
  bring himself: {fr: se résoudre, mainly: en-fr, cost: -2}
  bring home: {fr: ramener à la maison, mainly: en-fr, cost: -0.6}
  bring luck:
    - {fr: porter chance, cost: -1.2}
    - {fr: porter bonheur, mainly: fr-en, cost: -1.2}
  bring myself: {fr: se résoudre, mainly: en-fr, cost: -2}
  bring themselves: {fr: se résoudre, mainly: en-fr, cost: -2}
  bring to a boil: {fr: porter à ébullition, cost: -2}
  bring to an end: {fr: mettre fin, mainly: en-fr, cost: -2}
  bring to justice: {fr: traduire en justice, cost: -2}
  bring to light: {fr: mettre en lumière, mainly: en-fr, cost: -2}
  bring under control: {fr: maîtriser, mainly: en-fr, cost: -2}
  bring up:
    - fr: aborder
      mainly: en-fr
      cost: -1
      if_en: "(x :ARG2 (y / issue.n|it.pron|matter.n|subject.n|that.pron|this.pron|topic.n))"
  bring up to date: {fr: mettre au courant, mainly: en-fr, cost: -2}
  bring up to speed: {fr: mettre au courant, mainly: en-fr, cost: -2}
  bring yourself: {fr: se résoudre, mainly: en-fr, cost: -2}
  call:
    - {fr: donner un coup de fil, mainly: fr-en, cost: -2}
    - {fr: donner un coup de téléphone, mainly: fr-en, cost: -2}
  carry:
    - fr: porter
      mainly: fr-en
      cost: -1
      if_fr: "(x :ARG2 (y / arme.n|caisse.n|chaise.n|charge.n|colis.n|enfant.n|livre.n|\
        parapluie.n|plateau.n|poids.n|seau.n|table.n))"
  drive crazy: {fr: rendre dingue, mainly: fr-en, cost: -0.5}
  file a complaint: {fr: porter plainte, mainly: en-fr, cost: -2}
  give:
    - {fr: laisser, mainly: en-fr, cost: -1, if_en: "(x :ARG2 (y / choice.n|tip.n))"}
    - {fr: organiser, mainly: en-fr, cost: -2, if_en: "(x :ARG2 (y / party.n))"}
    - fr: faire
      mainly: en-fr
      cost: -3
      if_en: "(x :ARG2 (y / compliment.n|hug.n|injection.n|massage.n|report.n))"
    - {fr: transmettre, mainly: en-fr, cost: -3.8, if_en: "(x :ARG2 (y / message.n))"}
    - fr: accorder
      mainly: en-fr
      cost: -4.6
      if_en: "(x :ARG2 (y / interview.n|loan.n|minute.n|moment.n|permission.n|raise.n|second.n))"
    - {fr: offrir, mainly: en-fr, cost: -6, if_en: "(x :ARG2 (y / flower.n|gift.n|present.n))"}
  give a bath: {fr: donner un bain, mainly: en-fr, cost: -2}
  give a cry: {fr: pousser un cri, cost: -2}
  give a fright: {fr: faire peur, mainly: en-fr, cost: -2}
  give a hand someone:
    - {fr: donner un coup de main, mainly: fr-en, cost: -2, if_fr: "(x :ARG2 y)"}
    - {fr: donner un petit coup de main, mainly: fr-en, cost: -2, if_fr: "(x :ARG2 y)"}
    - {fr: filer un coup de main, mainly: fr-en, cost: -2, if_fr: "(x :ARG2 y)"}
  give a hard time:
    - {fr: mener la vie dure, cost: -2}
    - {fr: donner du fil à retordre, mainly: fr-en, cost: -2}
    - {fr: donner du mal, mainly: fr-en, cost: -2}
  give a headache: {fr: donner mal à la tête, cost: -2}
  give a hug: {fr: faire un câlin, cost: -2}
  give a kiss:
    - {fr: faire un bisou, mainly: fr-en, cost: -2}
    - {fr: donner un baiser, mainly: fr-en, cost: -2}
    - {fr: embrasser, mainly: en-fr, cost: -4}
  give a lift home: {fr: raccompagner, mainly: en-fr, cost: -2}
  give a ride home: {fr: raccompagner, mainly: en-fr, cost: -2}
  give a ring: {fr: appeler, mainly: en-fr, cost: -0.6}
  give a scare: {fr: faire peur, mainly: en-fr, cost: -2}
  give a sigh: {fr: pousser un soupir, cost: -2}
  give change: {fr: rendre la monnaie, mainly: fr-en, cost: -2}
  give it a go: {fr: essayer, mainly: en-fr, cost: -2}
  give it a rest: {fr: arrêter, mainly: en-fr, cost: -2}
  give it some thought: {fr: y réfléchir, mainly: en-fr, cost: -2}
  give notice: {fr: démissionner, mainly: en-fr, cost: -1.2}
  give some thought: {fr: réfléchir, mainly: en-fr, cost: -2}
  give thanks: {fr: remercier, mainly: en-fr, cost: -1.2}
  give the cold shoulder: {fr: snober, mainly: en-fr, cost: -2}
  give the creeps: {fr: donner la chair de poule, cost: -2}
  give up:
    - {fr: arrêter, mainly: en-fr, cost: -1, if_en: "(x :ARG2 (v / *.v))"}
    - {fr: céder, mainly: en-fr, cost: -2, if_en: "(x :ARG2 (y / place.n|seat.n))"}
    - {fr: perdre, mainly: en-fr, cost: -3.2, if_en: "(x :ARG2 (y / hope.n))"}
    - {fr: donner sa langue au chat, mainly: fr-en, cost: -2}
    - {fr: donner ma langue au chat, mainly: fr-en, cost: -2}
  harm:
    - {fr: porter atteinte, mainly: fr-en, cost: -1.2}
    - {fr: porter préjudice, mainly: fr-en, cost: -1.2}
  have a beard: {fr: porter la barbe, mainly: fr-en, cost: -2}
  have a few drinks: {fr: prendre quelques verres, mainly: en-fr, cost: -2}
  have a good flight: {fr: faire bon voyage, mainly: en-fr, cost: -2}
  have a good trip: {fr: faire bon voyage, cost: -2}
  have a nice flight: {fr: faire bon voyage, mainly: en-fr, cost: -2}
  have a nice trip: {fr: faire bon voyage, mainly: en-fr, cost: -2}
  have a race: {fr: faire la course, mainly: en-fr, cost: -2}
  have a safe trip: {fr: faire bon voyage, mainly: en-fr, cost: -2}
  have a taste: {fr: goûter, mainly: en-fr, cost: -2}
  have a thing: {fr: avoir un faible, cost: -2}
  help:
    - {fr: porter secours, mainly: fr-en, cost: -1.2}
    - {fr: porter assistance, mainly: fr-en, cost: -1.2}
    - {fr: venir en aide, mainly: fr-en, cost: -2}
  make:
    - fr: rendre adjectif
      mainly: fr-en
      cost: -0.7
      if_fr: "(x :ARG2 (a / *.adj))"
      unless_fr: "(a / fou.adj|dingue.adj)"
  pay a visit: {fr: rendre une visite, mainly: fr-en, cost: -2}
  pay attention:
    - {fr: porter attention, mainly: fr-en, cost: -1.2}
    - {fr: prêter attention, mainly: fr-en, cost: -1.2}
  press charges: {fr: porter plainte, cost: -1.2}
  prove right: {fr: donner raison, cost: -1.2}
  prove wrong: {fr: donner tort, cost: -1.2}
  resign:
    - {fr: donner sa démission, mainly: fr-en, cost: -2}
    - {fr: donner ma démission, mainly: fr-en, cost: -2}
    - {fr: donner ta démission, mainly: fr-en, cost: -2}
    - {fr: donner votre démission, mainly: fr-en, cost: -2}
  return the favor: {fr: rendre la pareille, cost: -2}
  wear the pants: {fr: porter la culotte, cost: -2}

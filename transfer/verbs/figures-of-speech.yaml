# English and French verbs: figures of speech and other long phrases.
format: 1

verbs:
  bear a grudge: {fr: en vouloir, mainly: en-fr, cost: -1}
  bore to death: {fr: ennuyer à mourir, cost: -1}
  break the bank: {fr: se ruiner, cost: {en-fr: -1, fr-en: 3}}
  break the news: {fr: annoncer la nouvelle, cost: {en-fr: -1, fr-en: 3}}
  burst into flames: {fr: prendre feu, mainly: en-fr, cost: -1}
  burst into laughter: {fr: éclater de rire, mainly: en-fr, cost: -1}
  cheat on test:
    - fr: tricher à
      cost: {en-fr: -0.5, fr-en: -0.3}
      if_en: "(x :ARG2 (y / test.n|exam.n|examination.n))"
  cost a lot: {fr: coûter cher, cost: {en-fr: -0.7, fr-en: -1}}
  cost an arm and a leg: {fr: coûter les yeux de la tête, cost: -1}
  cost too much: {fr: coûter trop cher, cost: -1}
  draw a blank: {fr: faire chou blanc, cost: -1}
  draw the line: {fr: fixer une limite, cost: {en-fr: -1, fr-en: 3}}
  drink like a fish: {fr: boire comme un trou, cost: -1}
  eat like a bird: {fr: avoir un appétit d'oiseau, cost: -1}
  eat like a horse: {fr: manger comme quatre, cost: -1}
  end up with: {fr: se retrouver avec, cost: -1}
  face the music: {fr: assumer les conséquences, cost: {en-fr: -1, fr-en: 3}}
  fight a losing battle: {fr: mener un combat perdu d'avance, cost: -1}
  follow the crowd: {fr: suivre le troupeau, cost: -1}
  foot the bill: {fr: payer la note, cost: {en-fr: -1, fr-en: 3}}
  have a drink: {fr: boire un coup, cost: {fr-en: -1}}
  hit rock bottom: {fr: toucher le fond, cost: -1}
  hit the books: {fr: étudier, mainly: en-fr, cost: -1}
  hit the nail on the head: {fr: mettre le doigt dessus, cost: -1}
  jump the gun: {fr: aller trop vite, cost: {en-fr: -1, fr-en: 3}}
  learn the ropes: {fr: apprendre les ficelles, cost: -1}
  lend an ear: {fr: prêter l'oreille, cost: -1}
  lighten the mood: {fr: détendre l'atmosphère, cost: -1}
  listen in on: {fr: écouter, mainly: en-fr, cost: -1}
  live up to: {fr: être à la hauteur, cost: {en-fr: -1}}
  look all over: {fr: chercher partout, mainly: en-fr, cost: -1}
  look back on: {fr: repenser à, mainly: en-fr, cost: -1}
  look both ways: {fr: regarder des deux côtés, cost: -1}
  look in the eye: {fr: regarder dans les yeux, cost: -1}
  look on as: {fr: considérer, mainly: en-fr, cost: -1}
  look out of: {fr: regarder par, cost: {en-fr: -1}}
  look out through: {fr: regarder par, mainly: en-fr, cost: -1}
  look the other way: {fr: fermer les yeux, cost: {en-fr: -1, fr-en: 3}}
  lose track of time: {fr: perdre la notion du temps, cost: -1}
  part with something: {fr: se séparer, mainly: en-fr, cost: -1}
  pay close attention: {fr: faire très attention, cost: {en-fr: -1, fr-en: -0.5}}
  pay in cash: {fr: payer en liquide, mainly: en-fr, cost: -1}
  pay more attention: {fr: faire plus attention, cost: -1}
  pay someone for: {fr: payer, mainly: en-fr, cost: -0.3}
  play it safe: {fr: jouer la prudence, cost: {en-fr: -2.3, fr-en: -1}}
  play with fire: {fr: jouer avec le feu, cost: -1}
  plead not guilty: {fr: plaider non coupable, cost: -1}
  pop the question: {fr: faire sa demande, cost: {fr-en: -1}}
  rest in peace: {fr: reposer en paix, cost: -1}
  ring the doorbell: {fr: sonner à la porte, cost: -1}
  rock the boat: {fr: faire des vagues, cost: -1}
  save the day: {fr: sauver la situation, cost: -1}
  scare to death: {fr: faire une peur bleue, cost: -1}
  search high and low: {fr: chercher partout, mainly: en-fr, cost: -1}
  see eye to eye: {fr: être d'accord, mainly: en-fr, cost: -1}
  see the point: {fr: voir l'intérêt, cost: -1}
  see to it: {fr: faire en sorte, mainly: en-fr, cost: -2.3}
  sell like hotcakes: {fr: se vendre comme des petits pains, cost: -1}
  serve a purpose: {fr: servir à quelque chose, cost: {en-fr: -1}}
  sleep like a log: {fr: dormir comme une souche, cost: -1}
  sleep on it: {fr: y réfléchir, cost: {en-fr: -2.3, fr-en: 3}}
  smoke like a chimney: {fr: fumer comme un pompier, cost: -1}
  sneak up on: {fr: surprendre, mainly: en-fr, cost: -1}
  start all over: {fr: recommencer, mainly: en-fr, cost: -1}
  start from scratch: {fr: repartir de zéro, cost: -1}
  stay up all night: {fr: veiller toute la nuit, cost: -1}
  use the bathroom: {fr: aller aux toilettes, mainly: en-fr, cost: -1}
  win hands down: {fr: gagner haut la main, cost: -1}
  wind up doing: {fr: finir par, mainly: en-fr, cost: -1}
  work like a dog: {fr: travailler comme un forçat, cost: -1}
